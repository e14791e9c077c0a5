import { someItemNearEnds, twinOf } from '../../core/data/ids.js';
import type { ItemId, ItemKey, ItemModel } from '../../core/data/model.js';
import { type DataChange, loadedIndexesOf, type Source } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import type { Range } from '../../core/layout/layout.js';
import { followedMarks, forEachShown, marked, type Marks, type Shown, unmarked } from './marks.js';
import { followed, includes, lengthOf, normalized, type Ranges, removedOf, without } from './ranges.js';

/** For more ids than this, one pass over the items is cheaper than a search for each. */
const FEW = 100;
/** Ranges of more items than this become marks when they are scattered, and not keys. */
const MANY_ITEMS = 10_000;
/** Items that arrive in a sorted list cut its ranges into pieces. More than this many become marks too. */
const MANY_RANGES = 1000;

/**
 * What select-all leaves in a selection. Over an adapter, the ids that were taken out since are the truth, and the
 * ranges only show where they lie among the rows at present. So it needs no row to be loaded, and outlasts a sort.
 */
export interface All {
  /** Which rows it means. */
  scope: unknown;
  /** By their text, since an id may come back as its twin. Empty for items in memory, whose ids are all known. */
  except: ReadonlyMap<string, ItemId>;
  /** The indexes at which exceptions lie, or lay when they were last loaded. */
  gaps: readonly number[];
  /** Over an adapter, how many rows it stands for. The ranges also cover the exceptions whose place is not known. */
  count?: number;
}

/**
 * What is selected. No item is in more than one part, and a state is never changed once made, so an
 * event can hold on to one.
 */
export interface Selected {
  /** Items chosen one by one, by identity, each as it was then. */
  keys: ReadonlyMap<unknown, unknown>;
  /** Items chosen together, by index. They take no memory each, and need not be loaded. */
  ranges: Ranges;
  /** Items that were in long ranges before the list was arranged anew. */
  marks?: Marks | undefined;
  /** Ids that were asked for and match no item yet. */
  waiting: ReadonlySet<ItemId>;
  /** Set from a select-all on. */
  all?: All | undefined;
}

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

/** The index of each of a source's `items`; unset where all are loaded. */
export function sparseIndexesOf<T>(source: Source<T>): number[] | undefined {
  return source.loadedCount === undefined ? undefined : loadedIndexesOf(source);
}

/** The loaded items that a source shows at one moment. Taking note of them costs little, also in a view of millions. */
export interface ShownItems<T> {
  length: number;
  at(itemIndex: number): T;
  /** Set where each is found in the array as given, by these. */
  sourceIndexes: Int32Array | undefined;
}

export function shownItemsOf<T>(source: Source<T>): ShownItems<T> {
  const { given } = source;
  const sourceIndexes = given && !given.givenIndex ? source.sourceIndexes?.slice() : undefined;
  const { items } = given && sourceIndexes ? given : source;
  const at = (itemIndex: number): T => items[sourceIndexes?.[itemIndex] ?? itemIndex] as T;
  return { length: (sourceIndexes ?? items).length, at, sourceIndexes };
}

export const NOTHING: Selected = { keys: new Map(), ranges: [], waiting: new Set() };

export function countOf({ keys, ranges, marks, waiting, all }: Selected): number {
  return keys.size + waiting.size + (all?.count ?? lengthOf(ranges)) + (marks?.count ?? 0);
}

/** Makes one selection state from another, over the list's current items. */
export class Selector<T> {
  readonly #model: ItemModel<T>;
  /** The edition of the items that was last searched for twins. A sort or a filter brings none. */
  #editionSearched: object | undefined;
  #editionFollowed: object | undefined;

  constructor(model: ItemModel<T>) {
    this.#model = model;
  }

  has({ keys, ranges, marks }: Selected, index: number): boolean {
    return (
      includes(ranges, index) ||
      !!marks?.flags[this.#model.sourceIndexAt(index)] ||
      (keys.size > 0 && this.#model.source.isLoaded(index) && keys.has(this.#model.keyAt(index)))
    );
  }

  /** Whether two states select the same items. */
  isSame(one: Selected, other: Selected): boolean {
    if (one === other) return true;
    if (countOf(one) !== countOf(other)) return false;
    if (one.all ?? other.all) return this.isSame({ ...one, all: undefined }, { ...other, all: undefined });
    if (one.marks ?? other.marks) {
      const { items } = this.#model.given;
      const isAll = (state: Selected): boolean =>
        countOf(state) - state.keys.size - state.waiting.size === items.length;
      return (isAll(one) && isAll(other)) || this.isSame(this.#byKeys(one, items), this.#byKeys(other, items));
    }
    // Of two equally large sets, the union is no larger only if they are equal.
    const keys = new Map([...one.keys, ...other.keys]);
    const waiting = new Set([...one.waiting, ...other.waiting]);
    return countOf(this.withRanges({ keys, waiting, ranges: one.ranges }, other.ranges)) === countOf(one);
  }

  withIndex(state: Selected, index: number, isOn: boolean): Selected {
    return this.#edit(state, (draft) => this.#set(draft, index, isOn));
  }

  withIds(state: Selected, ids: Iterable<ItemId>, isOn: boolean): Selected {
    const model = this.#model;
    return this.#edit(state, (draft) => {
      for (const id of ids) {
        const sourceIndex = model.sourceIndexOf(id);
        const index = sourceIndex >= 0 && draft.ranges.length ? model.indexOf(id) : -1;
        draft.waiting.delete(id);
        if (draft.marks?.flags[sourceIndex]) this.#setMarked(draft, sourceIndex, isOn);
        else if (index >= 0) this.#set(draft, index, isOn);
        else if (sourceIndex >= 0) this.#setItem(draft, model.given.get(sourceIndex) as T, isOn);
        else if (!isOn) draft.keys.delete(id);
        else if (!draft.keys.has(id)) draft.waiting.add(id);
      }
    });
  }

  /** For items that are in no range. */
  withItems(state: Selected, items: readonly T[], isOn: boolean): Selected {
    if (items.every((item) => state.keys.has(this.#model.keyOf(item)) === isOn)) return state;
    return this.#edit(state, (draft) => items.forEach((item) => this.#setItem(draft, item, isOn)));
  }

  withRanges(given: Selected, added: readonly Range[]): Selected {
    const ranges = normalized([...given.ranges, ...added]);
    const state = given.marks ? { ...given, marks: marked(given.marks, ranges, this.#shown, false) } : given;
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
  noteRows({ keys, ranges, marks }: Selected): RowsBefore<T> | undefined {
    const { source, given, key } = this.#model;
    this.#editionSearched = given.edition;
    if (!ranges.length && !keys.size && !marks) return undefined;
    const shown = ranges.length ? shownItemsOf(source) : undefined;
    return { source, key, total: source.total, shown, allItems: given.items, indexes: sparseIndexesOf(source) };
  }

  /** Keeps the ranges if they still stand for the same rows. Otherwise their loaded items go on as marks or by identity. */
  afterReplacing(given: Selected, before: RowsBefore<T>): Selected {
    const model = this.#model;
    const { source } = model;
    const { source: old, total, shown, allItems, indexes } = before;
    const hasSameItems =
      !indexes && model.given.items === allItems && model.given.total === (given.marks?.flags ?? allItems).length;
    const rekeyed = before.key === model.key ? given : this.#underNewKey(given, before);
    const state = hasSameItems ? rekeyed : this.#byKeys(rekeyed, allItems);
    if (!shown || !state.ranges.length) return state;

    // Unloaded rows have no identity. Their ranges hold if the pages are the same ones, or if they cover every row.
    const holds = indexes
      ? source === old && (source.loadedCount || lengthOf(state.ranges) === total)
      : (hasSameItems && source === old && !old.given) || this.#shows(shown);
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

  /** The same marked items after an edit, which is given by source indexes. It comes before `follow`. */
  followMarks(state: Selected, edit: DataChange): Selected {
    return state.marks ? { ...state, marks: followedMarks(state.marks, edit) } : state;
  }

  /** The same items after a change, with the ids that it brought. */
  follow(state: Selected, change: DataChange): Selected {
    const moved = this.#withTwins(this.#followRanges(state, change), change);
    const found = moved.waiting.size ? this.withIds(moved, moved.waiting, true) : moved;
    // A page may have brought an item that is both chosen by id and inside a range.
    if (this.#model.source.loadedCount !== undefined) return this.withRanges(found, []);
    if (found.ranges.length <= MANY_RANGES || !this.#model.source.sourceIndexes) return found;
    return { ...found, ranges: [], marks: marked(found.marks, found.ranges, this.#shown, true) };
  }

  /** The items of the ranges that the change hides go on by identity, or as marks if they are many. */
  #followRanges(state: Selected, change: DataChange): Selected {
    if (!state.ranges.length) return state;
    const next = { ...state, ranges: followed(state.ranges, change) };
    if (change.hiddenSourceIndexes && lengthOf(state.ranges) - lengthOf(next.ranges) > MANY_ITEMS) {
      const shown = { total: this.#model.given.total, sourceIndexes: change.hiddenSourceIndexes() };
      return { ...next, marks: marked(state.marks, removedOf(state.ranges, change.splices ?? []), shown, true) };
    }
    const isAnyLost = lengthOf(next.ranges) < lengthOf(state.ranges);
    const hidden = isAnyLost ? [...(change.hidden ?? [])] : [];
    return this.withItems(
      next,
      hidden.flatMap(([index, item]) => (includes(state.ranges, index) ? [item as T] : [])),
      true,
    );
  }

  /** The selected items that are shown. */
  rangesOf(state: Selected): Ranges {
    const singles = [...this.indexesOfKeys(state).values()].filter((index) => index >= 0);
    const runs: Range[] = [];
    if (state.marks) {
      forEachShown(state.marks, this.#shown, (index) => {
        const last = runs.at(-1);
        if (last?.end === index - 1) last.end = index;
        else runs.push({ start: index, end: index });
      });
    }
    return normalized([...state.ranges, ...runs, ...singles.map((index) => ({ start: index, end: index }))]);
  }

  countShown({ marks, ...rest }: Selected): number {
    const { source, given } = this.#model;
    let count = Math.min(rest.all?.count ?? Infinity, lengthOf(this.rangesOf(rest)));
    if (marks && source.total === given.total) count += marks.count;
    else if (marks) forEachShown(marks, this.#shown, () => count++);
    return count;
  }

  /** Without the ids that no item has. */
  pruned(state: Selected): Selected {
    const sourceIndexes = this.indexesOfKeys(state, this.#model.given);
    return {
      ...state,
      keys: new Map([...state.keys].filter(([key]) => sourceIndexes.get(key) !== -1)),
      waiting: new Set(),
    };
  }

  /** The indexes of the loaded items that were chosen one by one, in the order of their choosing. */
  indexesOfKeys({ keys }: Selected, source = this.#model.source): Map<unknown, number> {
    const model = this.#model;
    const ids =
      source === model.source && keys.size <= FEW
        ? [...keys.values()].map((item) => model.ownId(item as T))
        : [undefined];
    if (!ids.includes(undefined)) return new Map(ids.map((id) => [id, model.indexOf(id as ItemId)]));
    const indexes = new Map([...keys.keys()].map((key) => [key, -1]));
    let left = indexes.size;
    if (left) {
      source.findIndex((item, index) => {
        const key = model.keyOf(item);
        if (indexes.get(key) !== -1) return false;
        indexes.set(key, index);
        return !--left;
      });
    }
    return indexes;
  }

  get #shown(): Shown {
    const { source, given } = this.#model;
    const sourceIndexes =
      source.sourceIndexes ??
      (source.given && new Int32Array(source.total).map((_, index) => this.#model.sourceIndexAt(index)));
    return { total: given.total, sourceIndexes };
  }

  /** Whether the list shows these items first, in this order. */
  #shows(shown: ShownItems<T>): boolean {
    const { source } = this.#model;
    for (let index = 0; index < shown.length; index++) if (shown.at(index) !== source.get(index)) return false;
    return true;
  }

  /** With keys in place of the marks, which are for `items`. */
  #byKeys({ marks, ...state }: Selected, items: readonly T[]): Selected {
    if (!marks) return state;
    const keys = new Map(state.keys);
    items.forEach((item, sourceIndex) => marks.flags[sourceIndex] && keys.set(this.#model.keyOf(item), item));
    return { ...state, keys };
  }

  /** A selected item whose id has come back as its twin, `'7'` for `7`, is still selected. */
  #withTwins(state: Selected, { splices }: DataChange): Selected {
    const model = this.#model;
    const { source, given } = model;
    const { keys } = state;
    // Rows that come with no edit of the items, as a branch opens, bring no new id.
    const isSameItems = given.edition && given.edition === this.#editionFollowed;
    this.#editionFollowed = given.edition;
    if (splices && isSameItems) return state;
    if (!keys.size || (!splices && given.edition && given.edition === this.#editionSearched)) return state;
    const arrivals: T[] = [];
    if (splices) {
      for (const index of addedBy(splices)) {
        const id = source.isLoaded(index) ? model.ownId(source.get(index) as T) : undefined;
        if (!keys.has(id) && keys.has(twinOf(id))) arrivals.push(source.get(index) as T);
      }
    } else {
      this.#editionSearched = given.edition;
      const twins = new Set([...keys.keys()].map(twinOf).filter((twin) => !keys.has(twin)));
      const types = new Set([...twins].map((twin) => typeof twin));
      if (someItemNearEnds(given, (item) => types.has(typeof model.ownId(item)))) {
        given.findIndex((item) => {
          if (twins.has(model.ownId(item))) arrivals.push(item);
          return arrivals.length === twins.size;
        });
      }
    }
    if (!arrivals.length) return state;
    return this.#edit(state, (draft) => {
      for (const item of arrivals) {
        const oldId = twinOf(model.ownId(item)) as ItemId;
        // An item that has the old id itself is the one that was selected.
        if (given.get(model.sourceIndexOf(oldId)) !== item) continue;
        draft.keys.delete(oldId);
        this.#setItem(draft, item, true);
      }
    });
  }

  #underNewKey(state: Selected, { allItems, key }: RowsBefore<T>): Selected {
    const model = this.#model;
    // A framework gives the same function anew with each render.
    if ([...state.keys].every(([old, item]) => model.keyOf(item as T) === old)) return state;
    const chosen = allItems.filter((item) => state.keys.has(model.keyOf(item, key)));
    const keys = new Map(state.keys);
    for (const item of chosen) keys.delete(model.keyOf(item, key));
    for (const item of chosen) keys.set(model.keyOf(item), item);
    return { ...state, keys };
  }

  #set(draft: Draft, index: number, isOn: boolean): void {
    const model = this.#model;
    if (draft.marks?.flags[model.sourceIndexAt(index)]) {
      this.#setMarked(draft, model.sourceIndexAt(index), isOn);
    } else if (includes(draft.ranges, index)) {
      if (!isOn) draft.ranges = without(draft.ranges, index, 1);
    } else if (!model.source.isLoaded(index)) {
      if (isOn) draft.ranges = normalized([...draft.ranges, { start: index, end: index }]);
    } else {
      this.#setItem(draft, model.source.get(index) as T, isOn);
    }
  }

  #setMarked({ losing }: Draft, sourceIndex: number, isOn: boolean): void {
    if (!isOn) losing.add(sourceIndex);
  }

  #setItem({ keys }: Draft, item: T, isOn: boolean): void {
    if (isOn) keys.set(this.#model.keyOf(item), item);
    else keys.delete(this.#model.keyOf(item));
  }

  #edit({ keys, ranges, marks, waiting, all }: Selected, change: (draft: Draft) => void): Selected {
    const draft = { keys: new Map(keys), ranges, marks, all, waiting: new Set(waiting), losing: new Set<number>() };
    change(draft);
    const { losing, ...state } = draft;
    return marks && losing.size ? { ...state, marks: unmarked(marks, losing) } : state;
  }
}

interface Draft {
  keys: Map<unknown, unknown>;
  ranges: Ranges;
  marks: Marks | undefined;
  /** The source indexes that are to lose their marks. */
  losing: Set<number>;
  waiting: Set<ItemId>;
}
