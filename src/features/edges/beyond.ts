import type { FeatureContext } from '../../builder/context.js';
import type { Edge, EdgeState } from '../../builder/extensions.js';
import type { Model } from '../../core/data/model.js';
import { restorerOf } from '../snapshots/restorer.js';

export const EDGES: readonly Edge[] = ['start', 'end'];

export function stateAt<T>({ points }: FeatureContext<T>, edge: Edge): EdgeState {
  return points.view.beyond?.(edge) ?? 'nothing';
}

/** For a source to call when its `beyond` gives something else. */
export function tellOfEdges<T>({ points, events }: FeatureContext<T>): void {
  events.call(points.view.all.flatMap(({ onEdgeChange }) => onEdgeChange ?? []));
}

/** While more may follow the items in memory, a jump beyond the last one waits, and screen readers are told no total. */
export function setOpenEnded<T>(context: FeatureContext<T>, isOpenEnded: boolean): void {
  const { array } = context.model as Model<T>;
  if (array.isOpenEnded === isOpenEnded) return;
  array.isOpenEnded = isOpenEnded;
  if (context.isDestroyed) return;
  context.update(() => {
    context.renderer.invalidate();
    restorerOf(context).advance();
  });
}

/** Whether the page has content of its own for a wait, which then takes the place of the bar. */
export function loadingContentOf<T>({ retain }: FeatureContext<T>): { isGiven: boolean } {
  return retain('vlist:loading content', () => ({ isGiven: false }));
}
