import type { FeatureContext } from '../../builder/context.js';
import type { Edge } from '../../builder/extensions.js';
import { listError } from '../../common/errors.js';
import { type Splice, spliceChange } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';
import { AdapterEnding, type JudgedPage } from './adapter-ending.js';
import { readsOn } from './ending.js';
import type { Page } from './page.js';
import { SparseSource } from './sparse-source.js';

export interface Read {
  offset: number;
  limit: number;
  cursor: string | undefined;
  /** Where its items go; unset for a page that makes the list grow. */
  start?: number;
}

function emptyPageError({ offset }: Read): Error {
  return listError(`the page at offset ${offset} is empty, though items were promised.`);
}

/** What is known of a paged source: its rows, how it is read, and what is missing. */
export class Pages<T> {
  readonly source = new SparseSource<T>();
  pageSize = 50;
  /** Makes a change to the rows, and tells the list. */
  splice: (splice: Splice, edit: () => void) => void;
  /** `given` and `guessed` totals allow reading anywhere; a guess comes from a snapshot and awaits the source's word. */
  #access: 'sequential' | 'given' | 'guessed' = 'sequential';
  /** How to read the page beyond the last. */
  #next: { offset: number; cursor: string | undefined } = { offset: 0, cursor: undefined };
  /** For a sequential source, how each page was read, so that one that was dropped can be read again. */
  #reads: (Read & { start: number; length: number })[] = [];
  /** The rows that were appended while pages were still to come. On the server they lie beyond those pages. */
  #early: number[] = [];
  readonly #cursors = new Map<number, string>();
  /** The total that the source last claimed. The same claim again says nothing new, and may have proved wrong. */
  #claimedTotal: number | undefined;
  /** True while the end is known only to lie somewhere before `total`. */
  #isEndUnsure = false;
  /** Made when a user's adapter first answers. */
  #adapterEnding: AdapterEnding<T> | undefined;
  /** False until the source has answered. Edits made before that have no known place on the server. */
  #hasAnswer = false;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.splice = (splice, edit) => context.edit(spliceChange(splice), edit);
  }

  /** The total to start again with, when the same rows come in another order. */
  get knownTotal(): number | undefined {
    return this.#access === 'given' ? this.source.total : undefined;
  }

  /** The read that would make the list grow at an edge, if there is more. */
  readBeyond(edge: Edge): Read | undefined {
    if (!this.source.isOpenEnded || edge !== (this.#growsAtStart ? 'start' : 'end')) return undefined;
    return { ...this.#next, offset: this.#next.offset - this.#early.length, limit: this.pageSize };
  }

  reset(total: number | undefined, access: 'given' | 'guessed' = 'given'): void {
    this.source.clear(total ?? 0);
    this.forgetReads(total ? access : 'sequential');
    this.#hasAnswer = false;
  }

  forgetReads(access = this.#access): void {
    this.#access = access;
    this.source.isOpenEnded = access === 'sequential';
    this.#next = { offset: this.source.total, cursor: undefined };
    this.#reads = [];
    this.#early = [];
    this.#cursors.clear();
    this.#claimedTotal = undefined;
    this.#isEndUnsure = false;
    this.#adapterEnding = undefined;
  }

  /** Takes in rows that moved. An edit through the list is taken to have happened on the server too. */
  shift(index: number, removed: number, added: number, isEdit: boolean): void {
    const { map } = spliceChange({ index, removed, added });
    // An edited page could not be read again as it is now, so it is never dropped.
    this.#reads = this.#reads.filter(({ start, length }) => index + removed <= start || index >= start + length);
    for (const read of this.#reads) read.start = map(read.start);
    // The early rows ascend, so an append need not go through them.
    if (index <= (this.#early.at(-1) ?? -1)) this.#early = this.#early.map(map).filter((index) => index >= 0);
    if (isEdit && this.#hasAnswer) {
      const { total, isOpenEnded } = this.source;
      this.#next.offset += added - removed;
      if (isOpenEnded && !this.#growsAtStart && !removed && index + added === total)
        while (index < total) this.#early.push(index++);
    }
    if (removed !== added) this.#cursors.clear();
  }

  /** The reads that would fill `range`, and the one beyond the last row if `range` reaches it. */
  missing({ start, end }: Range): Read[] {
    const { source, pageSize } = this;
    const reads: Read[] = [];
    const lastLoaded = this.#isEndUnsure ? (source.indexes.at(-1) ?? -1) : source.total;
    if (end > lastLoaded && source.total - lastLoaded > pageSize * 2) {
      // Halving finds the true end of a source whose total was far too high in a few reads.
      const middle = Math.floor((lastLoaded + source.total) / 2);
      return [{ offset: middle, start: middle, limit: pageSize, cursor: undefined }];
    }
    for (let index = Math.max(0, start); index <= end && index < source.total; index++) {
      const read = source.isLoaded(index) ? undefined : this.#readFor(index);
      if (!read) continue;
      reads.push(read);
      index = Math.max(index, (read.start as number) + read.limit - 1);
    }
    const before = start <= 0 || !source.total ? this.readBeyond('start') : undefined;
    const after = end >= source.total - 1 || !source.total ? this.readBeyond('end') : undefined;
    return [...reads, before, after].filter((read) => !!read);
  }

  /** Stores an answer, and returns the items that count. Throws if the list cannot go on from it. */
  accept(read: Read, page: Page<T>): T[] {
    const context = this.#context;
    const { source } = this;
    if (page.total !== undefined) {
      context.geometry.checkTotal(page.total);
      // The answer says where items that were added before it belong.
      if (this.#access === 'sequential' && !this.#hasAnswer && source.total) context.replace(() => source.clear(0));
      this.#access = 'given';
    } else if (this.#access === 'guessed') {
      // The source cannot be read from the middle after all.
      context.replace(() => this.reset(undefined));
      return page.items;
    }
    this.#hasAnswer = true;
    const judged = this.#judge(read, page);
    if (judged.verdict === 'stalled') throw emptyPageError(read);
    if (this.#access === 'sequential' && read.start === undefined) this.#grow(read, judged);
    else this.#fill(read, judged);
    return judged.items;
  }

  /** Drops the pages furthest from `range` until at most `limit` items are loaded. Drawn rows stay. */
  evict(range: Range, limit: number): void {
    const { source, pageSize } = this;
    if (source.loadedCount <= limit) return;
    const starts = new Set(source.indexes.map((index) => index - (index % pageSize)));
    const pages =
      this.#access === 'sequential'
        ? this.#reads.filter(({ start }) => source.isLoaded(start))
        : [...starts].map((start) => ({ start, length: pageSize }));
    const distance = ({ start, length }: { start: number; length: number }): number =>
      Math.max(start - range.end, range.start - (start + length - 1));
    for (const page of pages.sort((one, other) => distance(other) - distance(one))) {
      if (source.loadedCount <= limit || distance(page) <= 0) break;
      this.#cursors.delete(page.start + page.length);
      for (let index = page.start; index < page.start + page.length; index++) {
        if (!this.#context.renderer.rows.has(index)) source.drop(index);
      }
    }
    this.#context.model.forgetIndexes();
  }

  get #growsAtStart(): boolean {
    return this.#access === 'sequential' && this.#context.config.reverse;
  }

  #readFor(index: number): Read | undefined {
    const { source, pageSize } = this;
    if (this.#access === 'sequential')
      return this.#reads.find(({ start, length }) => index >= start && index < start + length);
    // A server may give less than it is asked for, so a page is read from its first gap on.
    const pageStart = index - (index % pageSize);
    let offset = index;
    while (offset > pageStart && !source.isLoaded(offset - 1)) offset--;
    return { offset, start: offset, limit: pageStart + pageSize - offset, cursor: this.#cursors.get(offset) };
  }

  #judge({ offset, cursor, start }: Read, page: Page<T>): JudgedPage<T> {
    if (page.verdict) return { ...page, verdict: page.verdict };
    const context = this.#context;
    this.#adapterEnding ??= new AdapterEnding<T>(
      (item) => context.model.keyOf(item),
      (message) => context.events.warn(message),
    );
    const isBeyond = start === undefined;
    return this.#adapterEnding.judge(page, { offset, cursor, isBeyond, knownTotal: this.knownTotal });
  }

  /** Stores a page whose rows are known by their index. */
  #fill(read: Read, page: JudgedPage<T>): void {
    const { source } = this;
    const { start = read.start ?? read.offset, surplus = 0, size = this.pageSize } = page.numberedRows ?? {};
    this.pageSize = size;

    // A page of a growing list that is read again gets the rows that it had.
    const room = this.#reads.find((known) => known.start === start)?.length;
    const items = page.items.slice(0, room);
    if (room !== undefined && !items.length) throw emptyPageError(read);
    if (this.#access === 'given') this.#takeTotal(start, page);
    const end = start + items.length;
    // The rows after a numbered page move by its surplus, as far as there are any.
    if (end < source.total) this.#resize(Math.min(end, end - surplus), Math.max(surplus, end - source.total));
    this.splice({ index: start, removed: items.length, added: items.length }, () => source.store(start, items));
  }

  /** Brings the number of rows into line with what a page claims, and with what it shows. */
  #takeTotal(start: number, { items, total: claimed, verdict, cursor, numberedRows }: JudgedPage<T>): void {
    const { source } = this;
    const end = start + items.length;
    const isNewClaim = claimed !== undefined && claimed !== this.#claimedTotal;
    let total = isNewClaim ? claimed : source.total;
    if (isNewClaim) this.#isEndUnsure = false;
    // A numbered page can be empty in the middle.
    if (!items.length && !(numberedRows && readsOn(verdict)) && start < total) {
      total = start;
      this.#isEndUnsure = true;
    } else if (items.length && (verdict === 'end' || end > total)) {
      total = end;
      this.#isEndUnsure = false;
    }
    this.#claimedTotal = claimed ?? this.#claimedTotal;
    if (cursor !== undefined) this.#cursors.set(end, cursor);
    if (end >= total) source.isOpenEnded = items.length > 0 && readsOn(verdict);
    else if (total !== source.total) source.isOpenEnded = false;
    this.#next = { offset: total, cursor: this.#cursors.get(total) };

    this.#resize(Math.min(total, source.total), total - source.total);
  }

  /** Adds unloaded rows, or with a negative `growth` removes rows. */
  #resize(index: number, growth: number): void {
    const [removed, added] = [Math.max(0, -growth), Math.max(0, growth)];
    if (growth) this.splice({ index, removed, added }, () => this.source.resize(index, removed, added));
  }

  /** Adds a page beyond the last row of a list that has no total. */
  #grow(read: Read, { items, cursor, verdict }: JudgedPage<T>): void {
    const { source } = this;
    const { length } = items;
    // The next read would be this one again.
    if (readsOn(verdict) && !length && cursor === read.cursor) throw emptyPageError(read);
    this.#context.geometry.checkTotal(source.total + length);
    source.isOpenEnded = readsOn(verdict);
    this.#next = { offset: this.#next.offset + length, cursor };
    if (!length) return;

    const index = this.#growsAtStart ? 0 : source.total;
    this.splice({ index, removed: 0, added: length }, () => {
      source.resize(index, 0, length);
      source.store(index, items);
      this.shift(index, 0, length, false);
      // The newest page of a chat is another one by the time it would be read again.
      if (read.offset || !this.#growsAtStart) this.#reads.push({ ...read, start: index, length });
    });
    // A row that was appended early gives way to the page that brings it.
    const { keyOf } = this.#context.model;
    for (const item of items) {
      const index = this.#early.find((index) => keyOf(source.get(index) as T) === keyOf(item)) ?? -1;
      if (index >= 0) this.splice({ index, removed: 1, added: 0 }, () => source.splice(index, 1, []));
    }
  }
}
