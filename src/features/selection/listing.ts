import type { ItemId, ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { includes } from './ranges.js';
import { type Selected, sparseIndexesOf } from './selection.js';

export interface Listing<T> {
  readonly selected: ItemId[];
  readonly items: T[];
}

/** The loaded items of a source as they are now, with the index and the id of each by its index in that array. */
function noteOf<T>(
  model: ItemModel<T>,
  source: Source<T> | undefined,
): { items: readonly T[]; indexAt(itemIndex: number): number; idAt(itemIndex: number): ItemId } {
  const items = source?.items ?? [];
  // Only where the source is sparse or in another order does an item's index in `items` differ from the one that it is shown at.
  const indexes = source && sparseIndexesOf(source);
  const givenIndexes = source?.givenIndex && items.map((_, index) => source.givenIndex?.(index));
  const indexAt = (itemIndex: number): number => indexes?.[itemIndex] ?? itemIndex;
  return {
    items,
    indexAt,
    idAt: (itemIndex) => model.idOf(items[itemIndex] as T, givenIndexes?.[itemIndex] ?? indexAt(itemIndex)),
  };
}

/**
 * The ids and the items of a selection, hidden ones too, as they are now. Each array is built when it is first read,
 * from the items of this moment, so a later change of the list does not show in it.
 */
export function listingOf<T>(model: ItemModel<T>, { keys, ranges, waiting }: Selected): Listing<T> {
  const given = noteOf(model, keys.size ? model.given : undefined);
  const shown = noteOf(model, ranges.length ? model.source : undefined);

  const indexesInRanges = (): number[] =>
    [...shown.items.keys()].filter((itemIndex) => includes(ranges, shown.indexAt(itemIndex)));
  let keyIndexes: Map<unknown, number> | undefined;
  const indexOfKey = (key: unknown): number[] => {
    if (!keyIndexes) {
      keyIndexes = new Map();
      for (let itemIndex = 0; itemIndex < given.items.length && keyIndexes.size < keys.size; itemIndex++) {
        const itemKey = model.keyOf(given.items[itemIndex] as T);
        if (keys.has(itemKey) && !keyIndexes.has(itemKey)) keyIndexes.set(itemKey, itemIndex);
      }
    }
    return keyIndexes.has(key) ? [keyIndexes.get(key) as number] : [];
  };
  const idOfKey = ([key, item]: [unknown, unknown]): ItemId | ItemId[] =>
    model.ownId(item as T) ?? indexOfKey(key).map(given.idAt);

  let selected: ItemId[] | undefined;
  let items: T[] | undefined;
  return {
    get selected() {
      return (selected ??= [...[...keys].flatMap(idOfKey), ...waiting, ...indexesInRanges().map(shown.idAt)]);
    },
    get items() {
      return (items ??= [
        ...[...keys.keys()].flatMap(indexOfKey).map((itemIndex) => given.items[itemIndex] as T),
        ...indexesInRanges().map((itemIndex) => shown.items[itemIndex] as T),
      ]);
    },
  };
}
