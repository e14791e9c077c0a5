import type { FeatureContext } from '../../builder/context.js';
import type { Edge } from '../../builder/extensions.js';
import { listError } from '../../common/errors.js';
import { type Splice, spliceChange } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';
import { AdapterEnding, type JudgedPage } from './adapter-ending.js';
import { readsOn } from './ending.js';
import type { Page } from './page.js';
import { type PlacedRead, PlacedReads, type Span } from './placed-reads.js';
import type { Read } from './read.js';
import { SparseSource } from './sparse-source.js';

/** Changes the rows without telling the list. */
const unseen: Pages<unknown>['splice'] = (_, edit) => edit();

function emptyPageError({ offset }: Read): Error {
  return listError(`the page at offset ${offset} is empty, though items were promised.`);
}

/**
 * A page that extends rows from the middle. Their indexes are not the server's, so its total is dropped. Its `cursor` is
 * the one that leads further in the direction of the read.
 */
function asStep<T>({ backward }: Read, page: Page<T>): Page<T> {
  return { ...page, total: undefined, ...(backward && { cursor: page.previousCursor, hasMore: undefined }) };
}

/** What is known of a paged source: its rows, how it is read, and what is missing. */
export class Pages<T> {
  readonly source = new SparseSource<T>();
  pageSize = 50;
  /** Whether the source is known to give the page around an item. */
  takesAround = false;
  /** Whether the rows began with such a page, and not with the first. Only cursors lead on from there. */
  isFromMiddle = false;
  /** Counts the edits that have moved rows. */
  shiftCount = 0;
  /** Counts the rows that edits have put at the end. */
  appendedCount = 0;
  /** Makes a change to the rows, and tells the list. */
  splice: (splice: Splice, edit: () => void) => void;
  /** `given` and `guessed` totals allow reading anywhere; a guess comes from a snapshot and awaits the source's word. */
  #access: 'sequential' | 'given' | 'guessed' = 'sequential';
  /** How to read the page beyond the last. */
  #next: { offset: number; cursor: string | undefined } = { offset: 0, cursor: undefined };
  /** How to read the page beyond the other edge, for rows from the middle. */
  #previous: { offset: number; cursor: string | undefined } = { offset: 0, cursor: undefined };
  readonly #placed = new PlacedReads();
  /** The rows that were appended while pages were still to come. On the server they lie beyond those pages. */
  #early: number[] = [];
  readonly #cursors = new Map<number, string>();
  /** The total that the source last claimed. The same claim again says nothing new, and may have proved wrong. */
  #claimedTotal: number | undefined;
  /** True while the end is known only to lie somewhere before `total`. */
  #isEndUnsure = false;
  /** One for each way, made when a user's adapter first answers. */
  #adapterEndings: { forward?: AdapterEnding<T>; backward?: AdapterEnding<T> } = {};
  /** False until the source has answered. Edits made before that have no known place on the server. */
  #hasAnswer = false;
  #chasesEnd = false;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.splice = (splice, edit) => context.edit(spliceChange(splice), edit);
  }

  /** The total to start again with, when the same rows come in another order. */
  get knownTotal(): number | undefined {
    return this.#access === 'given' ? this.source.total : undefined;
  }

  /** Whether the source has brought no rows, though some may have been appended. */
  get isBlank(): boolean {
    return !this.#hasAnswer || !this.source.loadedCount;
  }

  get isGuessed(): boolean {
    return this.#access === 'guessed';
  }

  /** The read that would make the list grow at an edge, if there is more. */
  readBeyond(edge: Edge): Read | undefined {
    const { source, pageSize: limit } = this;
    if (edge !== this.#edgeOf({})) return source.hasPrevious ? { ...this.#previous, limit, backward: true } : undefined;
    return source.hasNext ? { ...this.#next, offset: this.#next.offset - this.#early.length, limit } : undefined;
  }

  /** Whether the rows are from the middle, and pages are unread between them and this edge of the source. */
  isCutOff(edge: Edge): boolean {
    return this.isFromMiddle && !!this.readBeyond(edge);
  }

  /** Lets a view that keeps to the end do so though that is cut off, until the rows are replaced. */
  chaseEnd(): void {
    this.#chasesEnd = true;
    this.#noteEdges();
  }

  /** What tells items apart, where an id may have become text on its way from the server. */
  keyOf(item: T): unknown {
    const key = this.#context.model.keyOf(item);
    return typeof key === 'number' ? `${key}` : key;
  }

  /** The keys of the loaded items among the `count` rows at an edge. */
  keysAt(edge: Edge, count: number): Set<unknown> {
    const { source } = this;
    const keys = new Set();
    const first = edge === 'start' ? 0 : Math.max(0, source.total - count);
    for (let index = first; index < Math.min(first + count, source.total); index++)
      if (source.isLoaded(index)) keys.add(this.keyOf(source.get(index) as T));
    return keys;
  }

  /** Empty pages of the same source, of which the list is told nothing. */
  draft(): Pages<T> {
    const draft = Object.assign(new Pages(this.#context), { pageSize: this.pageSize, splice: unseen });
    draft.reset(this.knownTotal);
    return draft;
  }

  /** Runs `work` inside a replacement, which finds out by itself where the rows went. */
  replace(work: () => void): void {
    const { splice } = this;
    this.#context.replace(() => {
      this.splice = unseen;
      try {
        work();
      } finally {
        this.splice = splice;
      }
    });
  }

  reset(total: number | undefined, access: 'given' | 'guessed' = 'given'): void {
    this.source.clear(total ?? 0);
    this.forgetReads(total ? access : 'sequential');
    this.#hasAnswer = false;
  }

  forgetReads(access = this.#access): void {
    this.#access = access;
    this.source.hasNext = access === 'sequential';
    this.isFromMiddle = this.#chasesEnd = this.source.hasPrevious = false;
    this.#noteEdges();
    this.#previous = { offset: 0, cursor: undefined };
    this.#next = { offset: this.source.total, cursor: undefined };
    this.#placed.clear();
    this.#early = [];
    this.#cursors.clear();
    this.#claimedTotal = undefined;
    this.#isEndUnsure = false;
    this.#adapterEndings = {};
  }

  /** Takes in rows that moved. An edit through the list is taken to have happened on the server too. */
  shift(index: number, removed: number, added: number, isEdit: boolean): void {
    const { map } = spliceChange({ index, removed, added });
    if (isEdit) this.#placed.forgetEdited(index, removed);
    if (index + added < this.source.total || removed) this.#placed.shift(index + removed, added - removed);
    // The early rows ascend, so an append need not go through them.
    if (index <= (this.#early.at(-1) ?? -1)) this.#early = this.#early.map(map).filter((index) => index >= 0);
    if (isEdit && this.#hasAnswer) {
      const { total, hasNext } = this.source;
      if (removed !== added && index + added < total) this.shiftCount++;
      this.#next.offset += added - removed;
      if (hasNext && !this.#growsAtStart && !removed && index + added === total)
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
  accept(read: Read, given: Page<T>): T[] {
    const context = this.#context;
    const { source } = this;
    const isMiddle = read.around !== undefined && read.start === undefined && given.previousCursor !== undefined;
    if (isMiddle) this.#leadBack(given.previousCursor, 0);
    this.isFromMiddle ||= isMiddle;
    this.takesAround ||= isMiddle || !!given.takesAround;
    const page = this.isFromMiddle ? asStep(read, given) : given;
    let later: T[] = [];
    if (page.total !== undefined) {
      context.geometry.checkTotal(page.total);
      // The answer says where items belong that were added before it was asked for. Of later ones it may not know.
      if (this.#access === 'sequential' && !this.#hasAnswer && source.total) {
        later = source.items.slice(source.total - this.#appendedSince(read));
        context.replace(() => source.clear(0));
      } else if (this.#access === 'guessed') later = this.#takeLastRows();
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
    const index = source.total;
    if (later.length) this.splice({ index, removed: 0, added: later.length }, () => source.splice(index, 0, later));
    // Only after the rows are stored. Sooner, a reader at an edge that is no longer cut off would be carried past them.
    this.#noteEdges();
    return judged.items;
  }

  /** Drops the pages furthest from `range` until at most `limit` items are loaded. Drawn rows stay. */
  evict(range: Range, limit: number): void {
    const { source, pageSize } = this;
    if (source.loadedCount <= limit) return;
    const pages =
      this.#access === 'sequential'
        ? [...this.#placed.cached]
        : [...new Set(source.indexes.map((index) => index - (index % pageSize)))].map((start) => ({
            start,
            length: pageSize,
          }));
    const distance = ({ start, length }: Span): number =>
      Math.max(start - range.end, range.start - (start + length - 1));
    for (const page of pages.sort((one, other) => distance(other) - distance(one))) {
      if (source.loadedCount <= limit || distance(page) <= 0) break;
      this.#cursors.delete(page.start + page.length);
      this.#placed.cached.delete(page);
      for (let index = page.start; index < page.start + page.length; index++) {
        if (!this.#context.renderer.rows.has(index)) source.drop(index);
      }
    }
    this.#context.model.forgetIndexes();
  }

  get #growsAtStart(): boolean {
    return this.#access === 'sequential' && this.#context.config.reverse;
  }

  #appendedSince({ askedAt }: Read): number {
    return askedAt ? Math.max(0, this.appendedCount - askedAt.appendedCount) : 0;
  }

  #hasGrownSince({ askedAt }: Read): boolean {
    return !!askedAt && this.source.total > askedAt.total;
  }

  /** Takes off the loaded rows at the end. They were appended to a total that may be long out of date. */
  #takeLastRows(): T[] {
    const { source } = this;
    let index = source.total;
    while (source.isLoaded(index - 1)) index--;
    const items = source.items.slice(source.loadedCount - (source.total - index));
    if (items.length)
      this.splice({ index, removed: items.length, added: 0 }, () => source.splice(index, items.length, []));
    return items;
  }

  #edgeOf({ backward }: Pick<Read, 'backward'>): Edge {
    return this.#growsAtStart === !backward ? 'start' : 'end';
  }

  #leadBack(cursor: string | undefined, length: number): void {
    this.#previous = { offset: this.#previous.offset + length, cursor };
    this.source.hasPrevious = cursor !== undefined;
  }

  #noteEdges(): void {
    this.source.lacksStart = this.isCutOff('start');
    this.source.lacksEnd = this.isCutOff('end') && !this.#chasesEnd;
  }

  #readFor(index: number): Read | undefined {
    const { source, pageSize } = this;
    if (this.#access === 'sequential') return this.#placed.holding(index);
    // A server may give less than it is asked for, so a page is read from its first gap on.
    const pageStart = index - (index % pageSize);
    let offset = index;
    while (offset > pageStart && !source.isLoaded(offset - 1)) offset--;
    return { offset, start: offset, limit: pageStart + pageSize - offset, cursor: this.#cursors.get(offset) };
  }

  #judge({ offset, cursor, start, backward }: Read, page: Page<T>): JudgedPage<T> {
    if (page.verdict) return { ...page, verdict: page.verdict };
    const context = this.#context;
    const ending = (this.#adapterEndings[backward ? 'backward' : 'forward'] ??= new AdapterEnding<T>(
      (item) => context.model.keyOf(item),
      (message) => context.events.warn(message),
    ));
    const { knownTotal, isFromMiddle: needsCursor } = this;
    const isBeyond = start === undefined;
    return ending.judge(page, { offset, cursor, isBeyond, knownTotal, needsCursor });
  }

  /** Stores a page whose rows are known by their index. */
  #fill(read: Read, page: JudgedPage<T>): void {
    const { source } = this;
    const { start = read.start ?? read.offset, surplus = 0, size = this.pageSize } = page.numberedRows ?? {};
    this.pageSize = size;

    // A page of a growing list that is read again gets the rows that it had.
    const known = this.#placed.startingAt(start);
    const items = known ? this.#itemsFor(known, page.items) : page.items;
    if (known && !items.length) throw emptyPageError(read);
    if (known) this.#placed.cached.add(known);
    // The rows that were appended meanwhile stay, though this answer knows nothing of them.
    // In a chat, so do those of a newer answer.
    const hasGrown = this.#context.place.follows && this.#hasGrownSince(read);
    const isOutrun =
      (hasGrown || this.#appendedSince(read) > 0) && (page.total ?? 0) < source.total && items.length > 0;
    if (this.#access === 'given' && !isOutrun) this.#takeTotal(start, page);
    const end = start + items.length;
    // The rows after a numbered page move by its surplus, as far as there are any.
    if (end < source.total) this.#resize(Math.min(end, end - surplus), Math.max(surplus, end - source.total));
    this.splice({ index: start, removed: items.length, added: items.length }, () => source.store(start, items));
  }

  /** A page may have grown since it was first read, at the side away from its cursor. */
  #itemsFor(read: PlacedRead, items: T[]): T[] {
    const own = items.filter((item) => !read.shared?.has(this.keyOf(item)));
    return this.#edgeOf(read) === 'start' ? own.slice(-read.length) : own.slice(0, read.length);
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
    if (end >= total) source.hasNext = items.length > 0 && readsOn(verdict);
    else if (total !== source.total) source.hasNext = false;
    this.#next = { offset: total, cursor: this.#cursors.get(total) };

    this.#resize(Math.min(total, source.total), total - source.total);
  }

  /** Adds unloaded rows, or with a negative `growth` removes rows. */
  #resize(index: number, growth: number): void {
    const [removed, added] = [Math.max(0, -growth), Math.max(0, growth)];
    if (growth) this.splice({ index, removed, added }, () => this.source.resize(index, removed, added));
  }

  /** Adds a page beyond an edge of a list that has no total. */
  #grow(read: Read, { items: given, cursor, verdict }: JudgedPage<T>): void {
    const { source } = this;
    const edge = this.#edgeOf(read);
    // The cursors of a page around an item need not fall between the same items as those of other pages.
    const near = this.isFromMiddle ? this.keysAt(edge, given.length + this.pageSize) : undefined;
    const items = near ? given.filter((item) => !near.has(this.keyOf(item))) : given;
    const { length } = items;
    // The next read would be this one again.
    if (readsOn(verdict) && !length && cursor === read.cursor) throw emptyPageError(read);
    this.#context.geometry.checkTotal(source.total + length);
    if (read.backward) {
      this.#leadBack(readsOn(verdict) ? cursor : undefined, length);
    } else {
      source.hasNext = readsOn(verdict);
      this.#next = { offset: this.#next.offset + length, cursor };
    }
    if (!length) return;

    const index = edge === 'start' ? 0 : source.total;
    this.splice({ index, removed: 0, added: length }, () => {
      source.resize(index, 0, length);
      source.store(index, items);
      this.shift(index, 0, length, false);
      // The newest page of a chat is another one by the time it would be read again, and so may the page around an item.
      if (read.around !== undefined || (this.#growsAtStart && !read.offset && !read.backward)) return;
      const shared =
        length < given.length
          ? new Set(given.map((item) => this.keyOf(item)).filter((key) => near?.has(key)))
          : undefined;
      this.#placed.add({ ...read, start: index, length, shared });
    });
    // A row that was appended early gives way to the page that brings it.
    const { keyOf } = this.#context.model;
    for (const item of items) {
      const index = this.#early.find((index) => keyOf(source.get(index) as T) === keyOf(item)) ?? -1;
      if (index >= 0) this.splice({ index, removed: 1, added: 0 }, () => source.splice(index, 1, []));
    }
  }
}
