import type { FeatureContext } from '../../builder/context.js';
import type { SelectionSummary } from '../../builder/methods.js';
import { ascending } from '../../common/numbers.js';
import type { ItemId } from '../../core/data/model.js';
import { type DataChange, loadedIndexesOf } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import type { Range } from '../../core/layout/layout.js';
import { isArriving } from '../edges/arrival.js';
import { listingOf } from './listing.js';
import type { RowsBefore } from './replacing.js';
import { countOf, type Selected } from './selected.js';
import type { Selector } from './selector.js';

/** Keeps the `all` of a selection, and its ranges, in step with each other and with the rows. */
export class AllRows<T> {
  readonly #context: FeatureContext<T>;
  readonly #selector: Selector<T>;

  constructor(context: FeatureContext<T>, selector: Selector<T>) {
    this.#context = context;
    this.#selector = selector;
  }

  /** A snapshot gives the exceptions, and the ranges that lay between them. */
  start(state: Selected, ids: readonly ItemId[] = [], ranges: readonly Range[] = []): Selected {
    const gaps: number[] = [];
    let index = 0;
    for (const { start, end } of ranges) {
      while (index < start && gaps.length < ids.length) gaps.push(index++);
      index = end + 1;
    }
    const all = { scope: this.#scope, except: new Map(ids.map((id) => [String(id), id])), gaps };
    return this.place({ ...state, all });
  }

  /** Whether "all" still means the same rows, and can still tell its exceptions. */
  holds({ all }: Selected, before: RowsBefore<T> | undefined): boolean {
    const { model } = this.#context;
    if (!all || all.scope !== this.#scope) return false;
    const [item] = before && all.except.size && !model.source.loadedCount ? before.allItems : [];
    return item === undefined || model.ownId(item) !== undefined;
  }

  /** Takes the exceptions from the loaded rows of a state that has just been chosen. With none left, "all" ends. */
  afterChoice(state: Selected): Selected {
    const { model } = this.#context;
    let chosen = state;
    if (state.all && this.#isPaged) {
      const except = new Map(state.all.except);
      model.source.findIndex((_, index) => {
        const id = model.idAt(index);
        if (this.#selector.has(state, index)) except.delete(String(id));
        else except.set(String(id), id);
        return false;
      });
      chosen = this.place({ ...state, all: { ...state.all, except } });
    }
    return chosen.all && !countOf(chosen) ? { ...chosen, all: undefined } : chosen;
  }

  /** As the selector's, where an id that is not loaded is taken to be that of one of the rows. */
  withIds(state: Selected, ids: readonly ItemId[], isOn: boolean): Selected {
    const { model } = this.#context;
    if (!state.all || !(this.#isPaged || isArriving(this.#context))) return this.#selector.withIds(state, ids, isOn);
    const except = new Map(state.all.except);
    const others = ids.filter((id) => {
      if (model.sourceIndexOf(id) >= 0 || state.keys.has(id) || state.waiting.has(id)) return true;
      if (isOn) except.delete(String(id));
      else except.set(String(id), id);
      return false;
    });
    return this.afterChoice(this.#selector.withIds({ ...state, all: { ...state.all, except } }, others, isOn));
  }

  /** "All" also means the rows that have just arrived. `edit` has their source indexes, and `change` their rows. */
  withArrived(state: Selected, edit: DataChange, change: DataChange): Selected {
    const { model } = this.#context;
    const arrived = edit.splices?.find(({ added, removed }) => added > removed);
    if (!state.all || !arrived) return state;
    const except = new Map(state.all.except);
    const ranges: Range[] = [];
    // The new rows may have changed the order of the old ones too.
    for (const index of addedBy(change.splices ?? [{ index: 0, removed: 0, added: model.source.total }])) {
      const place = model.sourceIndexAt(index) - arrived.index;
      if (place < 0 || place >= arrived.added || (except.size && except.delete(String(model.idAt(index))))) continue;
      const last = ranges.at(-1);
      if (last?.end === index - 1) last.end = index;
      else ranges.push({ start: index, end: index });
    }
    return this.#selector.withRanges({ ...state, all: { ...state.all, except } }, ranges);
  }

  /** Items that an edit has removed are no exceptions any more. */
  forget(state: Selected, removed: readonly T[]): Selected {
    if (!state.all?.except.size) return state;
    const except = new Map(state.all.except);
    for (const item of removed) except.delete(String(this.#context.model.ownId(item)));
    return this.place({ ...state, all: { ...state.all, except } });
  }

  /** Makes the ranges for the rows as they are now. */
  place(state: Selected): Selected {
    const { model } = this.#context;
    const { total, isOpenEnded } = model.source;
    const { all } = state;
    if (!all || !this.#isPaged) return state;
    // The count stays while the list waits for its first page.
    if (!total && isOpenEnded) return { ...state, ranges: [] };
    const loaded = loadedIndexesOf(model.source);
    const found = all.except.size ? loaded.filter((index) => all.except.has(String(model.idAt(index)))) : [];
    const unfound = Math.max(0, Math.min(all.except.size - found.length, total - loaded.length));
    const lastSeen = all.gaps.filter((index) => index >= 0 && index < total && !model.source.isLoaded(index));
    const gaps = [...found, ...lastSeen.slice(0, unfound)].sort(ascending);
    const ranges = [...gaps, total].map((gap, rank) => ({ start: (gaps[rank - 1] ?? -1) + 1, end: gap - 1 }));
    const count = total - found.length - unfound;
    return this.#selector.withRanges({ ...state, ranges: [], all: { ...all, gaps, count } }, ranges);
  }

  /** Rows that are read anew may be in any order. */
  follow(state: Selected, { splices, map }: DataChange): Selected {
    const { all } = state;
    if (!all) return state;
    const gaps = splices ? all.gaps.map(map) : this.#context.model.source.loadedCount ? all.gaps : [];
    return this.place({ ...state, all: { ...all, gaps } });
  }

  summaryOf(state: Selected): SelectionSummary {
    const { model } = this.#context;
    const ids = listingOf(model, state).selected;
    const except = [...(state.all?.except.values() ?? [])];
    if (state.all && !this.#isPaged) {
      for (let index = 0; index < model.source.total; index++)
        if (!this.#selector.has(state, index)) except.push(model.idAt(index));
    }
    return { all: !!state.all, ids, except, unloaded: Math.max(0, countOf(state) - ids.length) };
  }

  get #isPaged(): boolean {
    return !!this.#context.model.source.scope;
  }

  get #scope(): unknown {
    const { model, points } = this.#context;
    return model.source.scope ?? points.view.filter;
  }
}
