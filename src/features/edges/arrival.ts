import type { FeatureContext } from '../../builder/context.js';

/** What other features need to know of items in memory that are still coming, from a file or from next pages. */
export interface Arrival {
  /** True while such items are being added. Any other insert is the page's. */
  isAdding: boolean;
  /** The ids of the nodes that were removed meanwhile, as text. Their children may yet come. */
  readonly removedNodes: Set<string>;
}

export function arrivalOf<T>({ retain }: FeatureContext<T>): Arrival {
  return retain('vlist:arrival', () => ({ isAdding: false, removedNodes: new Set<string>() }));
}

/** Runs `work`, which adds items that have come. */
export function addArrived<T>(context: FeatureContext<T>, work: () => void): void {
  const arrival = arrivalOf(context);
  arrival.isAdding = true;
  try {
    work();
  } finally {
    arrival.isAdding = false;
  }
}

export function isArriving<T>({ model: { given } }: FeatureContext<T>): boolean {
  return !!given.isOpenEnded && given.loadedCount === undefined;
}
