// How a selection outlasts the replacement of the items.
import type { ItemKey, ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { marked } from './marks.js';
import { includes, lengthOf } from './ranges.js';
import { MANY_ITEMS, type Selected } from './selected.js';
import { type ShownItems, shownItemsOf, sparseIndexesOf } from './shown-items.js';

/** What the indexes of a state stood for before the items were replaced. */
export interface RowsBefore<T> {
  source: Source<T>;
  key: ItemKey<T>;
  total: number;
  /** Set if there are ranges. */
  shown: ShownItems<T> | undefined;
  allItems: readonly T[];
  indexes: number[] | undefined;
}

/** Takes note of the rows that the ranges stand for, before the items are replaced. */
export function rowsBefore<T>(model: ItemModel<T>, { keys, ranges, marks }: Selected): RowsBefore<T> | undefined {
  const { source, given, key } = model;
  if (!ranges.length && !keys.size && !marks) return undefined;
  const shown = ranges.length ? shownItemsOf(source) : undefined;
  return { source, key, total: source.total, shown, allItems: given.items, indexes: sparseIndexesOf(source) };
}

/** Keeps the ranges if they still stand for the same rows. Otherwise their loaded items go on as marks or by identity. */
export function afterReplacing<T>(model: ItemModel<T>, given: Selected, before: RowsBefore<T>): Selected {
  const { source } = model;
  const { source: old, total, shown, allItems, indexes } = before;
  const hasSameItems =
    !indexes && model.given.items === allItems && model.given.total === (given.marks?.flags ?? allItems).length;
  const rekeyed = before.key === model.key ? given : underNewKey(model, given, before);
  const state = hasSameItems ? rekeyed : byKeys(model, rekeyed, allItems);
  if (!shown || !state.ranges.length) return state;

  // Unloaded rows have no identity. Their ranges hold if the pages are the same ones, or if they cover every row.
  const holds = indexes
    ? source === old && (source.loadedCount || lengthOf(state.ranges) === total)
    : (hasSameItems && source === old && !old.given) || shows(model, shown);
  if (holds && source.total === total) return state;
  const { sourceIndexes } = shown;
  if (hasSameItems && (sourceIndexes ?? !old.given) && lengthOf(state.ranges) > MANY_ITEMS)
    return {
      ...state,
      ranges: [],
      marks: marked(state.marks, state.ranges, { total: allItems.length, sourceIndexes }, true),
    };
  const keys = new Map(state.keys);
  const keep = (itemIndex: number): unknown => keys.set(model.keyOf(shown.at(itemIndex)), shown.at(itemIndex));
  if (indexes) indexes.forEach((index, itemIndex) => includes(state.ranges, index) && keep(itemIndex));
  else for (const { start, end } of state.ranges) for (let at = start; at <= end && at < shown.length; at++) keep(at);
  return { ...state, keys, ranges: [] };
}

/** With keys in place of the marks, which are for `items`. */
export function byKeys<T>(model: ItemModel<T>, { marks, ...state }: Selected, items: readonly T[]): Selected {
  if (!marks) return state;
  const keys = new Map(state.keys);
  items.forEach((item, sourceIndex) => marks.flags[sourceIndex] && keys.set(model.keyOf(item), item));
  return { ...state, keys };
}

/** Whether the list shows these items first, in this order. */
function shows<T>(model: ItemModel<T>, shown: ShownItems<T>): boolean {
  const { source } = model;
  for (let index = 0; index < shown.length; index++) if (shown.at(index) !== source.get(index)) return false;
  return true;
}

function underNewKey<T>(model: ItemModel<T>, state: Selected, { allItems, key }: RowsBefore<T>): Selected {
  // A framework gives the same function anew with each render.
  if ([...state.keys].every(([old, item]) => model.keyOf(item as T) === old)) return state;
  const chosen = allItems.filter((item) => state.keys.has(model.keyOf(item, key)));
  const keys = new Map(state.keys);
  for (const item of chosen) keys.delete(model.keyOf(item, key));
  for (const item of chosen) keys.set(model.keyOf(item), item);
  return { ...state, keys };
}
