import type { ItemId, ItemModel } from '../../core/data/model.js';

/** A map of all ids costs as much as several scans, so it pays only for a list that goes on getting batches. */
const SCANS_BEFORE_MAP = 3;
/** A batch with more than this share of the items costs a pass over them all in any case. */
const LARGE_SHARE = 0.005;

/** The places of as many ids as come in the order of the items. This hashes nothing, which is most of a scan's cost. */
function placesInOrder<T>(model: ItemModel<T>, ids: readonly ItemId[]): number[] {
  const { items, total } = model.given;
  const places: number[] = [];
  for (let place = 0, next = ids[0]; place < total && places.length < ids.length; place++)
    if (model.ownId(items[place] as T) === next) next = ids[places.push(place)];
  return places;
}

function placesInAnyOrder<T>(model: ItemModel<T>, ids: readonly ItemId[]): (number | undefined)[] {
  const { items, total } = model.given;
  const places = new Map<unknown, number>();
  const wanted = new Set<unknown>(ids);
  for (let place = 0; place < total && places.size < wanted.size; place++) {
    const id = model.ownId(items[place] as T);
    if (wanted.has(id) && !places.has(id)) places.set(id, place);
  }
  return ids.map((id) => places.get(id));
}

/** Makes a function that gives the place of each of many ids, or -1. */
export function placeFinder<T>(model: ItemModel<T>): (ids: readonly ItemId[]) => number[] {
  let scans = 0;
  return (ids) => {
    const { given } = model;
    const isOwnPlace = (id: ItemId): boolean =>
      typeof id === 'number' && (model.ownId(given.get(id) as T) ?? id) === id;
    const mayScan =
      given.loadedCount === undefined && !ids.every((id) => given.isLoaded(id as number) && isOwnPlace(id));
    if (!mayScan || (ids.length <= given.total * LARGE_SHARE && scans++ >= SCANS_BEFORE_MAP))
      return ids.map((id) => model.placeOf(id));
    const first = placesInOrder(model, ids);
    const places = [...first, ...placesInAnyOrder(model, ids.slice(first.length))];
    return ids.map((id, count) => places[count] ?? model.placeOf(id));
  };
}
