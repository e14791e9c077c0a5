// Edits of many items, by their source indexes. Each has to run inside an update.
import type { FeatureContext } from '../../builder/context.js';
import type { Splice } from '../../core/data/source.js';
import { addedBy, changeOf, pushSplice, spliced } from '../../core/data/splices.js';

/** Up to this many splices are made one by one. For more, an array is copied once. */
const FEW = 8;

export const ascending = (one: number, other: number): number => one - other;

function removalsOf(sourceIndexes: readonly number[]): Splice[] {
  const splices: Splice[] = [];
  for (const sourceIndex of [...sourceIndexes].sort(ascending)) pushSplice(splices, sourceIndex, 1, 0);
  return splices;
}

/** Makes splices of the items as given. `added` holds their new items, in order. */
export function edit<T>(
  context: FeatureContext<T>,
  splices: readonly Splice[],
  added: readonly T[],
  movedTo?: (sourceIndex: number) => number,
): void {
  const { given } = context.model;
  context.edit(changeOf(splices, movedTo), () => {
    let next = 0;
    if (given.edition && splices.length > FEW)
      return given.replace(spliced(given.items.slice(), splices, () => added[next++] as T));
    let end = added.length;
    for (const { index, removed, added: count } of [...splices].reverse()) {
      given.splice(index, removed, added.slice(end - count, end));
      end -= count;
    }
  });
}

export function removeAt<T>(context: FeatureContext<T>, sourceIndexes: readonly number[]): void {
  const items = sourceIndexes.map((sourceIndex) => context.model.given.get(sourceIndex) as T);
  edit(context, removalsOf(sourceIndexes), []);
  context.edited('remove', items);
}

/**
 * Puts items, in the order of `sourceIndexes`, before the one at the source index `index`.
 *
 * @param items Those items, or the copies that are to take their place.
 */
export function moveAt<T>(
  context: FeatureContext<T>,
  sourceIndexes: readonly number[],
  index: number,
  items: readonly T[],
): void {
  const before = removalsOf(sourceIndexes.filter((sourceIndex) => sourceIndex < index));
  const after = removalsOf(sourceIndexes.filter((sourceIndex) => sourceIndex >= index));
  const splices = [...before, { index, removed: 0, added: sourceIndexes.length }, ...after];
  const targets = new Map(addedBy(splices).map((target, count) => [sourceIndexes[count], target]));
  edit(context, splices, items, (sourceIndex) => targets.get(sourceIndex) as number);
  context.edited('move');
}
