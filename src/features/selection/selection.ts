import { isSameCode } from '../../common/same-code.js';
import type { ItemId, ItemKey, Model } from '../../data/model.js';
import type { DataChange, Source } from '../../data/source.js';
import type { Range } from '../../layout/layout.js';
import { includes, lengthOf, normalized, type Ranges, spliced, without } from './ranges.js';

/**
 * What is selected. No item is in more than one part, and a state is never changed once made, so an
 * event can hold on to one.
 */
export interface Selected {
  /** Items chosen one by one, by identity, with the id that each carries itself. */
  keys: ReadonlyMap<unknown, ItemId | undefined>;
  /** Items chosen together, by index. They take no memory each, and need not be loaded. */
  ranges: Ranges;
  /** Ids that were asked for and match no item yet. */
  waiting: ReadonlySet<ItemId>;
}

/** What the indexes of a state stood for before the items were replaced. */
export interface RowsBefore<T> {
  source: Source<T>;
  key: ItemKey<T>;
  total: number;
  items: readonly T[];
  indexes: number[] | undefined;
}

/** The index of each of a source's `items`; unset where all are loaded. */
export function sparseIndexesOf<T>(source: Source<T>): number[] | undefined {
  if (source.loadedCount === undefined) return undefined;
  const indexes: number[] = [];
  source.findIndex((_, index) => !indexes.push(index));
  return indexes;
}

export const NOTHING: Selected = { keys: new Map(), ranges: [], waiting: new Set() };

export function countOf({ keys, ranges, waiting }: Selected): number {
  return keys.size + waiting.size + lengthOf(ranges);
}

/** Makes one selection state from another, over the list's current items. */
export class Selector<T> {
  readonly #model: Model<T>;

  constructor(model: Model<T>) {
    this.#model = model;
  }

  has({ keys, ranges }: Selected, index: number): boolean {
    return (
      includes(ranges, index) ||
      (keys.size > 0 && this.#model.source.isLoaded(index) && keys.has(this.#model.keyAt(index)))
    );
  }

  /** Whether two states select the same items. */
  isSame(one: Selected, other: Selected): boolean {
    if (one === other) return true;
    if (countOf(one) !== countOf(other)) return false;
    // Of two equally large sets, the union is no larger only if they are equal.
    const keys = new Map([...one.keys, ...other.keys]);
    const waiting = new Set([...one.waiting, ...other.waiting]);
    return countOf(this.withRanges({ keys, waiting, ranges: one.ranges }, other.ranges)) === countOf(one);
  }

  withIndex(state: Selected, index: number, isOn: boolean): Selected {
    return this.#edit(state, (draft) => this.#set(draft, index, isOn));
  }

  withIds(state: Selected, ids: Iterable<ItemId>, isOn: boolean): Selected {
    return this.#edit(state, (draft) => {
      for (const id of ids) {
        const index = this.#model.indexOf(id);
        draft.waiting.delete(id);
        if (index >= 0) this.#set(draft, index, isOn);
        else if (!isOn) draft.keys.delete(id);
        else if (!draft.keys.has(id)) draft.waiting.add(id);
      }
    });
  }

  withRanges(state: Selected, added: readonly Range[]): Selected {
    const ranges = normalized([...state.ranges, ...added]);
    if (!state.keys.size || !ranges.length) return { ...state, ranges };
    const keys = new Map(state.keys);
    const model = this.#model;
    model.source.findIndex((item, index) => {
      if (includes(ranges, index)) keys.delete(model.keyOf(item));
      return !keys.size;
    });
    return { ...state, keys, ranges };
  }

  /** Takes note of the rows that the ranges stand for, before the items are replaced. */
  noteRows({ keys, ranges }: Selected): RowsBefore<T> | undefined {
    const { source, key } = this.#model;
    if (!ranges.length && !keys.size) return undefined;
    return { source, key, total: source.total, items: source.items, indexes: sparseIndexesOf(source) };
  }

  /** Keeps the ranges if they still stand for the same rows. Otherwise their loaded items go on by identity. */
  afterReplacing(given: Selected, before: RowsBefore<T>): Selected {
    const model = this.#model;
    const { source } = model;
    const { source: old, total, items, indexes } = before;
    const state = isSameCode(before.key, model.key) ? given : this.#underNewKey(given, before);
    if (!state.ranges.length) return state;
    // Unloaded rows have no identity. Their ranges hold if the pages are the same ones, or if they cover every row.
    const holds = indexes
      ? source === old && (source.loadedCount || lengthOf(state.ranges) === total)
      : source.items === items || items.every((item, index) => item === source.get(index));
    if (holds && source.total === total) return state;
    const keys = new Map(state.keys);
    items.forEach((item, place) => {
      if (includes(state.ranges, indexes?.[place] ?? place)) keys.set(model.keyOf(item), model.ownId(item));
    });
    return { ...state, keys, ranges: [] };
  }

  /** The same items after a change, with the ids that it brought. */
  follow(state: Selected, { splice }: DataChange): Selected {
    const moved = splice && state.ranges.length ? { ...state, ranges: spliced(state.ranges, splice) } : state;
    const found = moved.waiting.size ? this.withIds(moved, moved.waiting, true) : moved;
    // A page may have brought an item that is both chosen by id and inside a range.
    return this.#model.source.loadedCount === undefined ? found : this.withRanges(found, []);
  }

  /** The indexes of the loaded items that were chosen one by one, in the order of their choosing. */
  indexesOfKeys({ keys }: Selected): Map<unknown, number> {
    const indexes = new Map([...keys.keys()].map((key) => [key, -1]));
    let left = indexes.size;
    const model = this.#model;
    if (left) {
      model.source.findIndex((item, index) => {
        const key = model.keyOf(item);
        if (indexes.get(key) !== -1) return false;
        indexes.set(key, index);
        return !--left;
      });
    }
    return indexes;
  }

  #underNewKey(state: Selected, { items, key }: RowsBefore<T>): Selected {
    const model = this.#model;
    const chosen = items.filter((item) => state.keys.has(model.keyOf(item, key)));
    const keys = new Map(state.keys);
    for (const item of chosen) keys.delete(model.keyOf(item, key));
    for (const item of chosen) keys.set(model.keyOf(item), model.ownId(item));
    return { ...state, keys };
  }

  #set(draft: Draft, index: number, isOn: boolean): void {
    const model = this.#model;
    if (includes(draft.ranges, index)) {
      if (!isOn) draft.ranges = without(draft.ranges, index, 1);
    } else if (!model.source.isLoaded(index)) {
      if (isOn) draft.ranges = normalized([...draft.ranges, { start: index, end: index }]);
    } else if (isOn) {
      draft.keys.set(model.keyAt(index), model.ownId(model.source.get(index) as T));
    } else {
      draft.keys.delete(model.keyAt(index));
    }
  }

  #edit({ keys, ranges, waiting }: Selected, change: (draft: Draft) => void): Selected {
    const draft = { keys: new Map(keys), ranges, waiting: new Set(waiting) };
    change(draft);
    return draft;
  }
}

interface Draft {
  keys: Map<unknown, ItemId | undefined>;
  ranges: Ranges;
  waiting: Set<ItemId>;
}
