import type { ItemId, ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { includes } from './ranges.js';
import type { Selected } from './selected.js';
import { type ShownItems, shownItemsOf, sparseIndexesOf } from './shown-items.js';

export interface Listing<T> {
  readonly selected: ItemId[];
  readonly items: T[];
}

/** The loaded items of a source as they are now, with the index and the id of each by its index in that array. */
function noteOf<T>(
  model: ItemModel<T>,
  source: Source<T> | undefined,
): ShownItems<T> & { indexAt(itemIndex: number): number; idAt(itemIndex: number): ItemId } {
  const shown = source ? shownItemsOf(source) : { length: 0, at: () => undefined as T, sourceIndexes: undefined };
  // Only where the source is sparse or in another order does an item's index in `items` differ from the one that it is shown at.
  const indexes = source && sparseIndexesOf(source);
  const givenIndexes =
    shown.sourceIndexes ?? (source?.givenIndex && source.items.map((_, index) => source.givenIndex?.(index)));
  const indexAt = (itemIndex: number): number => indexes?.[itemIndex] ?? itemIndex;
  return {
    ...shown,
    indexAt,
    idAt: (itemIndex) => model.idOf(shown.at(itemIndex), givenIndexes?.[itemIndex] ?? indexAt(itemIndex)),
  };
}

function indexesWhere(count: number, test: (index: number) => unknown): number[] {
  const indexes: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) indexes.push(index);
  return indexes;
}

/**
 * The ids and the items of a selection, hidden ones too, as they are now. Each array is built when it is first read,
 * from the items of this moment, so a later change of the list does not show in it.
 */
export function listingOf<T>(model: ItemModel<T>, { keys, ranges, marks, waiting }: Selected): Listing<T> {
  const given = noteOf(model, keys.size || marks ? model.given : undefined);
  const shown = noteOf(model, ranges.length ? model.source : undefined);

  const indexesInRanges = (): number[] =>
    indexesWhere(shown.length, (itemIndex) => includes(ranges, shown.indexAt(itemIndex)));
  const markedIndexes = (): number[] => indexesWhere(marks ? given.length : 0, (itemIndex) => marks?.flags[itemIndex]);
  let keyIndexes: Map<unknown, number> | undefined;
  const indexOfKey = (key: unknown): number[] => {
    if (!keyIndexes) {
      keyIndexes = new Map();
      for (let itemIndex = 0; itemIndex < given.length && keyIndexes.size < keys.size; itemIndex++) {
        const itemKey = model.keyOf(given.at(itemIndex));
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
      return (selected ??= [
        ...[...keys].flatMap(idOfKey),
        ...markedIndexes().map(given.idAt),
        ...waiting,
        ...indexesInRanges().map(shown.idAt),
      ]);
    },
    get items() {
      return (items ??= [
        ...[...keys.keys()].flatMap(indexOfKey).map(given.at),
        ...markedIndexes().map(given.at),
        ...indexesInRanges().map(shown.at),
      ]);
    },
  };
}
