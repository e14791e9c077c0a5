import { twinOf } from '../../core/data/ids.js';
import type { ItemId, ItemModel } from '../../core/data/model.js';
import type { DataChange } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';
import { followedMarks, forEachShown, marked, type Marks, type Shown, unmarked } from './marks.js';
import { followed, includes, lengthOf, normalized, type Ranges, removedOf, without } from './ranges.js';
import { afterReplacing, byKeys, type RowsBefore, rowsBefore } from './replacing.js';
import { countOf, MANY_ITEMS, type Selected } from './selected.js';
import { Twins } from './twins.js';

/** For more ids than this, one pass over the items is cheaper than a search for each. */
const FEW = 100;
/** Items that arrive in a sorted list cut its ranges into pieces. More than this many become marks too. */
const MANY_RANGES = 1000;

/** Makes one selection state from another, over the list's current items. */
export class Selector<T> {
  readonly #twins: Twins<T>;
  readonly #model: ItemModel<T>;

  constructor(model: ItemModel<T>) {
    this.#model = model;
    this.#twins = new Twins(model);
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
      return (
        (isAll(one) && isAll(other)) || this.isSame(byKeys(this.#model, one, items), byKeys(this.#model, other, items))
      );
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

  /** Call it before the items are replaced, and give the result to `afterReplacing`. */
  noteRows(state: Selected): RowsBefore<T> | undefined {
    this.#twins.passOver();
    return rowsBefore(this.#model, state);
  }

  afterReplacing(state: Selected, before: RowsBefore<T>): Selected {
    return afterReplacing(this.#model, state, before);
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

  /** A selected item whose id has come back as its twin is still selected. */
  #withTwins(state: Selected, change: DataChange): Selected {
    const model = this.#model;
    const { given } = model;
    const arrivals = this.#twins.broughtBy(change, state.keys);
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
