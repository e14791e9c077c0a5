import type { ItemId, ItemModel } from '../../core/data/model.js';

/** A map of all ids costs as much as several scans, so it pays only for a list that goes on getting batches. */
const SCANS_BEFORE_MAP = 4;
/** A batch with more than this share of the items costs a pass over them all in any case. */
const LARGE_SHARE = 0.005;

/** The source indexes of as many ids as come in the order of the items. This hashes nothing, which is most of a scan's cost. */
function findInOrder<T>(model: ItemModel<T>, ids: readonly ItemId[]): number[] {
  const { items, total } = model.given;
  const sourceIndexes: number[] = [];
  for (let sourceIndex = 0; sourceIndex < total && sourceIndexes.length < ids.length; sourceIndex++)
    if (model.ownId(items[sourceIndex] as T) === ids[sourceIndexes.length]) sourceIndexes.push(sourceIndex);
  return sourceIndexes;
}

function findInAnyOrder<T>(model: ItemModel<T>, ids: readonly ItemId[]): (number | undefined)[] {
  const { items, total } = model.given;
  const sourceIndexes = new Map<unknown, number>();
  const wanted = new Set<unknown>(ids);
  for (let sourceIndex = 0; sourceIndex < total && sourceIndexes.size < wanted.size; sourceIndex++) {
    const id = model.ownId(items[sourceIndex] as T);
    if (wanted.has(id) && !sourceIndexes.has(id)) sourceIndexes.set(id, sourceIndex);
  }
  return ids.map((id) => sourceIndexes.get(id));
}

/** Makes a function that gives the source index of each of many ids, or -1. */
export function sourceIndexFinder<T>(model: ItemModel<T>): (ids: readonly ItemId[]) => number[] {
  let scans = 0;
  return (ids) => {
    const { given } = model;
    const isOwnIndex = (id: ItemId): boolean =>
      typeof id === 'number' && (model.ownId(given.get(id) as T) ?? id) === id;
    const mayScan =
      given.loadedCount === undefined && !ids.every((id) => given.isLoaded(id as number) && isOwnIndex(id));
    const isSmall = ids.length <= given.total * LARGE_SHARE;
    if (!mayScan || (isSmall && scans++ >= SCANS_BEFORE_MAP)) return ids.map((id) => model.sourceIndexOf(id));
    // A few ids are seldom in order, and one that is not would cost a second pass.
    const first = isSmall ? [] : findInOrder(model, ids);
    const sourceIndexes = [...first, ...findInAnyOrder(model, ids.slice(first.length))];
    return ids.map((id, count) => sourceIndexes[count] ?? model.sourceIndexOf(id));
  };
}
