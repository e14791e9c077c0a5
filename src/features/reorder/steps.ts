// Where a key takes the marker.
import type { FeatureContext } from '../../builder/context.js';
import { Navigation, type Step } from '../listbox/navigation.js';
import type { Gap, Leaving } from './gap.js';
import { groupAt } from './groups.js';
import { isGrid } from './sight.js';
import { treeGapsOf } from './tree-gaps.js';

/** `along` the scroll axis, `across` it, a `page` along it, or to an `end`. */
export interface Stride {
  kind: 'along' | 'across' | 'page' | 'end';
  step: Step;
}

const STEPS: Record<string, Step> = {
  ArrowDown: 1,
  ArrowRight: 1,
  PageDown: 1,
  End: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  PageUp: -1,
  Home: -1,
};

export function strideOf(key: string, horizontal: boolean, isLeftward: boolean): Stride | undefined {
  const step = STEPS[key];
  if (!step) return undefined;
  if (!key.startsWith('Arrow')) return { kind: key.startsWith('Page') ? 'page' : 'end', step };
  const isSideways = /Left|Right/.test(key);
  return {
    kind: isSideways === horizontal ? 'along' : 'across',
    step: (isSideways && isLeftward ? -step : step) as Step,
  };
}

const sideToward = (step: number): Gap['side'] => (step > 0 ? 'after' : 'before');

/** The gap beyond the next row that stays. The first stop in another group is before any of its rows. */
function pastNext<T>(
  context: FeatureContext<T>,
  gap: Gap,
  step: Step,
  leaving: Leaving,
  nextOf: (index: number) => number,
): Gap | undefined {
  let index = gap.side === sideToward(step) ? nextOf(gap.index) : gap.index;
  const isInGroup = (): boolean => groupAt(context, index) === groupAt(context, gap.index);
  while (index >= 0 && leaving.has(index) && isInGroup()) index = nextOf(index);
  return index < 0 ? undefined : { index, side: sideToward(isInGroup() ? step : -step) };
}

/**
 * The gap that a stride leads to from another. Unset where there is none.
 *
 * @param home The index of the grabbed row, or Infinity if that is in another list.
 */
export function gapAfter<T>(
  context: FeatureContext<T>,
  gap: Gap,
  { kind, step }: Stride,
  leaving: Leaving,
  home: number,
): Gap | undefined {
  const { count, lanes } = context.geometry;
  const navigation = new Navigation(context);
  if (!count) return undefined;
  if (kind === 'across' && lanes < 2) return treeGapsOf(context, leaving)?.across(gap, step);
  const end: Gap = { index: step > 0 ? count - 1 : 0, side: sideToward(step), ...(step > 0 && { depth: 0 }) };
  if (kind === 'end') return end;
  const flowsAcross = isGrid(context);
  if (kind === (flowsAcross ? 'across' : 'along'))
    return pastNext(context, gap, step, leaving, (index) => navigation[kind](index, step));

  // The items take the place of another. The rows between that and their own make way, toward where they came from.
  const sideAt = (index: number): Gap['side'] => sideToward(index - home);
  const isSettled = gap.index === home || gap.side === sideAt(gap.index) || kind === 'across';
  const cell = isSettled ? gap.index : Math.min(count - 1, gap.index + (gap.side === 'after' ? 1 : -1));
  const index = navigation[kind](cell, step);
  if (index < 0 || index === cell)
    return kind === 'page' || (flowsAcross && step > 0 && home === Infinity) ? end : undefined;
  return { index, side: kind === 'across' ? 'before' : sideAt(index) };
}
