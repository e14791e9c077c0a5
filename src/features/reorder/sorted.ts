// Under a sort, a drop chooses only the list, and in it the group or the parent. The sort chooses the place there.
import type { FeatureContext } from '../../builder/context.js';
import type { ReorderMove } from '../../builder/events.js';

/** The `toIndex` of such a drop. */
export const BY_SORT = -1;

/** Whether something else than the items' own order decides where they are shown. */
export function isSorted<T>({ points }: FeatureContext<T>): boolean {
  const { sorter, sort, filter } = points.view;
  return !!(sorter?.sorts.length || sort || filter?.closenessOf);
}

/** Where the first `count` items of a drop are shown. One that the list does not show yet is left out. */
export function landedIndexes<T>(
  { model }: FeatureContext<T>,
  { items, toIndex }: Pick<ReorderMove<T>, 'items' | 'toIndex'>,
  count = 1,
): number[] {
  const keys = items.slice(0, count).map((item) => model.keyOf(item));
  if (toIndex !== BY_SORT) return model.keyAt(toIndex) === keys[0] ? keys.map((_, rank) => toIndex + rank) : [];
  const wanted = new Set(keys);
  const found = new Map<unknown, number>();
  model.source.findIndex((item, index) => {
    const key = model.keyOf(item);
    if (wanted.has(key)) found.set(key, index);
    return found.size === wanted.size;
  });
  return keys.flatMap((key) => found.get(key) ?? []);
}
