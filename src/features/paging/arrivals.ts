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
  readonly #context: FeatureContext<T>;
  readonly #pages: Pages<T>;

  constructor(context: FeatureContext<T>, pages: Pages<T>) {
    this.#context = context;
    this.#pages = pages;
  }

  get heldCount(): number {
    return this.#held.end.size;
  }

  admit(edge: Edge, items: readonly T[]): readonly T[] {
    // What is put before a chat is its history, and no news.
    if (edge === 'start' && this.#context.config.reverse) return items;
    const near = this.#pages.keysAt(edge, this.#pages.pageSize * PAGES_SEARCHED);
    const isBrought = (key: unknown): boolean => near.has(key) && !this.#shown.has(key);
    const fresh = items.filter((item) => !this.#hasId(item) || !isBrought(this.#keyOf(item)));
    if (edge === 'end') this.appendedCount += items.length;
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
  }

  /** Takes the added rows back, before all rows give way to others. */
  holdShown(): void {
    for (const edge of EDGES) {
      const rows = this.#pages.source.items.filter((item) => this.#shown.get(this.#keyOf(item)) === edge);
      const entries = outward(edge, rows).map((item) => [this.#keyOf(item), item] as const);
      this.#held[edge] = new Map([...entries, ...this.#held[edge]]);
    }
    this.#shown.clear();
  }

  /** Follows the storing of a page. */
  meet(items: readonly T[]): void {
    const { start, end } = this.#held;
    if (!(this.#shown.size + start.size + end.size + this.#edits.size)) return;
    const keys = items.map((item) => this.#keyOf(item));
    for (const key of keys) {
      this.#giveWay(key);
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
  #giveWay(key: unknown): void {
    const edge = this.#shown.get(key);
    if (!edge) return;
    this.#shown.delete(key);
    const indexes = outward(edge, this.#indexesOf(key));
    if (indexes.length > 1) this.#splice(indexes.at(-1), 1, []);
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
  }

  #splice(index: number | undefined, removed: number, items: readonly T[]): void {
    const pages = this.#pages;
    if (index !== undefined)
      pages.splice({ index, removed, added: items.length }, () => pages.source.splice(index, removed, items));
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
