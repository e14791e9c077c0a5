import type { FeatureContext } from '../../builder/context.js';

/** What other features need to know of a file whose rows are still coming. */
export interface Arrival {
  /** True while rows of the file are being added. Any other insert is the page's. */
  isAdding: boolean;
  /** The ids of the nodes that were removed meanwhile, as text. Their children may yet come. */
  readonly removedNodes: Set<string>;
}

export function arrivalOf<T>({ retain }: FeatureContext<T>): Arrival {
  return retain('arrival', () => ({ isAdding: false, removedNodes: new Set<string>() }));
}

export function isArriving<T>({ model: { given } }: FeatureContext<T>): boolean {
  return !!given.isOpenEnded && given.loadedCount === undefined;
}
