import type { FeatureContext } from '../../builder/context.js';
import type { Arrivals, Edge } from '../../builder/extensions.js';
import type { ItemId } from '../../core/data/model.js';
import { EDGES } from '../edges/beyond.js';
import type { Pages } from './pages.js';

/** An added item is looked for among this many pages' worth of rows at its edge. */
const PAGES_SEARCHED = 2;

/**
 * Makes each item that is appended or prepended to a paged list show once and in its place. Such an item is on the
 * server too, so a page may bring it before or after it is added, or may have been answered just too early to have it.
 * While pages are unread between the rows and its edge, it is held.
 */
export class PagedArrivals<T> implements Arrivals<T> {
  appendedCount = 0;
  /** The rows that were added and that no page has brought, with the edge at which each was added. */
  readonly #shown = new Map<unknown, Edge>();
  /** Each is in order from the rows outward. */
  readonly #held = { start: new Map<unknown, T>(), end: new Map<unknown, T>() };
  /** What was done to held items. A page that is on its way knows nothing of it. */
  readonly #edits = new Map<unknown, 'updated' | 'removed'>();
  /** The item at the end of the source, when the rows last reached that. */
  #lastId: ItemId | undefined;
  /** Set from an append until the rows before the appended ones have been read. */
  #isUnchecked = false;
  readonly #context: FeatureContext<T>;
  readonly #pages: Pages<T>;

  constructor(context: FeatureContext<T>, pages: Pages<T>) {
    this.#context = context;
    this.#pages = pages;
  }

  get heldCount(): number {
    return this.#held.end.size;
  }

  /** The ids of the items that are known to lie nearest to the end, the newest first. */
  get newestIds(): ItemId[] {
    const held = [...this.#held.end.values()].map((item) => this.#context.model.ownId(item));
    return [held.filter((id) => id !== undefined).at(-1), this.#lastId].filter((id) => id !== undefined);
  }

  /** In a chat or a log with a total, gives the row before the appended ones, until it has once been loaded. */
  findUnchecked(): number | undefined {
    const { source, knownTotal } = this.#pages;
    if (!this.#isUnchecked || knownTotal === undefined || !this.#context.place.follows) return undefined;
    let index = source.total - 1;
    while (source.isLoaded(index) && this.#shown.has(this.#keyOf(source.get(index) as T))) index--;
    this.#isUnchecked = index >= 0 && !source.isLoaded(index);
    return this.#isUnchecked ? index : undefined;
  }

  admit(edge: Edge, items: readonly T[]): readonly T[] {
    // What is put before a chat is its history, and no news.
    if (edge === 'start' && this.#context.config.reverse) return items;
    const near = this.#pages.keysAt(edge, this.#pages.pageSize * PAGES_SEARCHED);
    const fresh = items.filter((item) => !this.#hasId(item) || !near.has(this.#keyOf(item)));
    // One's own message comes as the answer to sending it, and again with those of everyone.
    const isRepeat = (item: T): boolean =>
      this.#held[edge].has(this.#keyOf(item)) || (near.has(this.#keyOf(item)) && this.#shown.has(this.#keyOf(item)));
    const repeats = items.filter(isRepeat);
    if (edge === 'end') this.appendedCount += items.length - repeats.length;
    for (const item of repeats) this.#splice(this.#indexesOf(this.#keyOf(item))[0], 1, [item]);
    if (!this.#pages.isCutOff(edge)) {
      this.#noteShown(edge, fresh);
      return fresh;
    }
    for (const item of outward(edge, fresh)) {
      this.#held[edge].set(this.#keyOf(item), item);
      this.#edits.delete(this.#keyOf(item));
    }
    return [];
  }

  update(id: ItemId, changes: Partial<T>): void {
    const key = `${id}`;
    for (const held of Object.values(this.#held)) {
      if (!held.has(key)) continue;
      held.set(key, this.#context.model.edited(held.get(key) as T, changes));
      this.#edits.set(key, 'updated');
    }
  }

  remove(id: ItemId): boolean {
    const key = `${id}`;
    const edge = EDGES.find((each) => this.#held[each].delete(key));
    if (edge) this.#edits.set(key, 'removed');
    if (edge === 'end') this.appendedCount--;
    return !!edge;
  }

  clear(): void {
    for (const each of [this.#shown, this.#held.start, this.#held.end, this.#edits]) each.clear();
    this.#lastId = undefined;
    this.#isUnchecked = false;
  }

  /** Takes the added rows back, before all rows give way to others. */
  holdShown(): void {
    const { source } = this.#pages;
    if (!this.#pages.readBeyond('end') && source.isLoaded(source.total - 1))
      this.#lastId = this.#context.model.ownId(source.get(source.total - 1) as T);
    for (const edge of EDGES) {
      const rows = this.#pages.source.items.filter((item) => this.#shown.get(this.#keyOf(item)) === edge);
      const entries = outward(edge, rows).map((item) => [this.#keyOf(item), item] as const);
      this.#held[edge] = new Map([...entries, ...this.#held[edge]]);
    }
    this.#shown.clear();
  }

  /** The same for the last `count` rows alone. All others are forgotten. */
  holdLast(count: number): void {
    const rows = count ? this.#pages.source.items.slice(-count) : [];
    const added = rows.filter((item) => this.#shown.get(this.#keyOf(item)) === 'end');
    this.clear();
    for (const item of added) this.#held.end.set(this.#keyOf(item), item);
  }

  /** A lower total shows that the appended rows lay too far on. They are read again, but for those that it came with. */
  unloadAfter(index: number, brought: readonly T[]): void {
    const { source } = this.#pages;
    for (const each of source.indexes) if (each > index && !brought.includes(source.get(each) as T)) this.#unload(each);
  }

  /** Follows the storing of a page. */
  meet(items: readonly T[]): void {
    const { start, end } = this.#held;
    if (!(this.#shown.size + start.size + end.size + this.#edits.size)) return;
    const keys = items.map((item) => this.#keyOf(item));
    for (const item of items) {
      const key = this.#keyOf(item);
      this.#giveWay(item);
      if (this.#edits.get(key) !== 'removed') continue;
      this.#edits.delete(key);
      this.#splice(this.#indexesOf(key)[0], 1, []);
    }
    for (const edge of EDGES) {
      const held = this.#held[edge];
      if (held.size && (!this.#pages.isCutOff(edge) || keys.some((key) => held.has(key)))) this.#release(edge);
    }
  }

  /** An added row goes when a page has brought its item. */
  #giveWay(item: T): void {
    const pages = this.#pages;
    const key = this.#keyOf(item);
    const edge = this.#shown.get(key);
    if (!edge) return;
    this.#shown.delete(key);
    const indexes = outward(edge, this.#indexesOf(key));
    if (indexes.length < 2) return;
    const index = indexes[0] as number;
    // Some items before it were never appended, so it has taken the row of one of those.
    if (edge === 'end' && pages.knownTotal !== undefined && pages.source.get(index) !== item) this.#unload(index);
    else this.#splice(indexes.at(-1), 1, []);
  }

  /** Goes through the held items up to the last that pages have brought, or through all if the rows reach the edge. */
  #release(edge: Edge): void {
    const { source } = this.#pages;
    const held = this.#held[edge];
    const brought = new Set(source.items.map((item) => this.#keyOf(item)));
    /** Those that no page has brought, since the last that one has. */
    let passed: T[] = [];
    const show = (index: number | undefined): void => {
      for (const item of passed) held.delete(this.#keyOf(item));
      if (index !== undefined) this.#noteShown(edge, passed);
      if (passed.length) this.#splice(index, 0, outward(edge, passed));
      passed = [];
    };
    for (const [key, item] of [...held]) {
      if (!brought.has(key)) {
        passed.push(item);
        continue;
      }
      held.delete(key);
      const isUpdated = this.#edits.delete(key);
      if (!isUpdated && !passed.length) continue;
      const index = this.#indexesOf(key)[0] as number;
      if (isUpdated) this.#splice(index, 1, [item]);
      // More of them than there are rows on the inner side belong to pages that have not been read.
      const room = edge === 'end' ? index : source.total - 1 - index;
      const isInUnread = passed.length > room && !!this.#pages.readBeyond(edge === 'end' ? 'start' : 'end');
      show(isInUnread ? undefined : index + Number(edge === 'start'));
    }
    if (!this.#pages.isCutOff(edge)) show(edge === 'end' ? source.total : 0);
  }

  #noteShown(edge: Edge, items: readonly T[]): void {
    for (const item of items) if (this.#hasId(item)) this.#shown.set(this.#keyOf(item), edge);
    if (edge === 'end' && items.length) this.#isUnchecked = true;
  }

  #splice(index: number | undefined, removed: number, items: readonly T[]): void {
    const pages = this.#pages;
    if (index !== undefined)
      pages.splice({ index, removed, added: items.length }, () => pages.source.splice(index, removed, items));
  }

  #unload(index: number): void {
    this.#pages.splice({ index, removed: 1, added: 1 }, () => this.#pages.source.drop(index));
  }

  #indexesOf(key: unknown): number[] {
    const { source } = this.#pages;
    return source.indexes.filter((index) => this.#keyOf(source.get(index) as T) === key);
  }

  #hasId(item: T): boolean {
    return this.#context.model.ownId(item) !== undefined;
  }

  #keyOf(item: T): unknown {
    return this.#pages.keyOf(item);
  }
}

/** Turns the order of the rows into that from the middle to an edge, and back. */
function outward<Entry>(edge: Edge, entries: readonly Entry[]): readonly Entry[] {
  return edge === 'end' ? entries : [...entries].reverse();
}
