import type { ItemId, ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { includes } from './ranges.js';
import { type Selected, sparseIndexesOf } from './selection.js';

export interface Listing<T> {
  readonly selected: ItemId[];
  readonly items: T[];
}

/** The loaded items of a source as they are now, with the index and the id of each by its place among them. */
function noteOf<T>(
  model: ItemModel<T>,
  source: Source<T> | undefined,
): { items: readonly T[]; indexAt(place: number): number; idAt(place: number): ItemId } {
  const items = source?.items ?? [];
  // Only where the source is sparse or in another order does an item's place among these differ from its index.
  const indexes = source && sparseIndexesOf(source);
  const givenIndexes = source?.givenIndex && items.map((_, index) => source.givenIndex?.(index));
  const indexAt = (place: number): number => indexes?.[place] ?? place;
  return { items, indexAt, idAt: (place) => model.ownId(items[place] as T) ?? givenIndexes?.[place] ?? indexAt(place) };
}

/**
 * The ids and the items of a selection, hidden ones too, as they are now. Each array is built when it is first read,
 * from the items of this moment, so a later change of the list does not show in it.
 */
export function listingOf<T>(model: ItemModel<T>, { keys, ranges, waiting }: Selected): Listing<T> {
  const given = noteOf(model, keys.size ? model.given : undefined);
  const shown = noteOf(model, ranges.length ? model.source : undefined);

  const placesInRanges = (): number[] =>
    [...shown.items.keys()].filter((place) => includes(ranges, shown.indexAt(place)));
  let keyPlaces: Map<unknown, number> | undefined;
  const placeOfKey = (key: unknown): number[] => {
    if (!keyPlaces) {
      keyPlaces = new Map();
      for (let place = 0; place < given.items.length && keyPlaces.size < keys.size; place++) {
        const itemKey = model.keyOf(given.items[place] as T);
        if (keys.has(itemKey) && !keyPlaces.has(itemKey)) keyPlaces.set(itemKey, place);
      }
    }
    return keyPlaces.has(key) ? [keyPlaces.get(key) as number] : [];
  };
  const idOfKey = ([key, item]: [unknown, unknown]): ItemId | ItemId[] =>
    model.ownId(item as T) ?? placeOfKey(key).map(given.idAt);

  let selected: ItemId[] | undefined;
  let items: T[] | undefined;
  return {
    get selected() {
      return (selected ??= [...[...keys].flatMap(idOfKey), ...waiting, ...placesInRanges().map(shown.idAt)]);
    },
    get items() {
      return (items ??= [
        ...[...keys.keys()].flatMap(placeOfKey).map((place) => given.items[place] as T),
        ...placesInRanges().map((place) => shown.items[place] as T),
      ]);
    },
  };
}
