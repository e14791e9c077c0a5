import type { ItemId, Model } from '../../data/model.js';
import { includes } from './ranges.js';
import { type Selected, sparseIndexesOf } from './selection.js';

export interface Listing<T> {
  readonly selected: ItemId[];
  readonly items: T[];
}

/**
 * The ids and the items of a selection, as they are now. Each array is built when it is first read,
 * from the items of this moment, so a later change of the list does not show in it.
 */
export function listingOf<T>(model: Model<T>, { keys, ranges, waiting }: Selected): Listing<T> {
  const { source } = model;
  const all = source.items;
  // Only where the source is sparse or in another order does an item's place among these differ from its index.
  const indexes = sparseIndexesOf(source) ?? [];
  const givenIndexes = source.givenIndex && all.map((_, index) => model.givenIndex(index));
  const idAt = (place: number): ItemId =>
    model.ownId(all[place] as T) ?? givenIndexes?.[place] ?? indexes[place] ?? place;

  const placesInRanges = (): number[] => {
    const places: number[] = [];
    if (ranges.length)
      for (let place = 0; place < all.length; place++)
        if (includes(ranges, indexes[place] ?? place)) places.push(place);
    return places;
  };
  let keyPlaces: Map<unknown, number> | undefined;
  const placeOfKey = (key: unknown): number | undefined => {
    if (!keyPlaces) {
      keyPlaces = new Map();
      for (let place = 0; place < all.length && keyPlaces.size < keys.size; place++) {
        const itemKey = model.keyOf(all[place] as T);
        if (keys.has(itemKey) && !keyPlaces.has(itemKey)) keyPlaces.set(itemKey, place);
      }
    }
    return keyPlaces.get(key);
  };
  const idOfKey = ([key, id]: [unknown, ItemId | undefined]): ItemId | [] => {
    const place = id === undefined ? placeOfKey(key) : undefined;
    return id ?? (place === undefined ? [] : idAt(place));
  };

  let selected: ItemId[] | undefined;
  let items: T[] | undefined;
  return {
    get selected() {
      return (selected ??= [...[...keys].flatMap(idOfKey), ...waiting, ...placesInRanges().map(idAt)]);
    },
    get items() {
      return (items ??= [...[...keys.keys()].flatMap((key) => placeOfKey(key) ?? []), ...placesInRanges()].map(
        (place) => all[place] as T,
      ));
    },
  };
}
