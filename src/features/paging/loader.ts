import type { SourceQuery } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { Edge, EdgeState } from '../../builder/extensions.js';
import { clamp } from '../../common/numbers.js';
import { type Range, rangeOf } from '../../core/layout/layout.js';
import { setAttribute } from '../../core/render/dom.js';
import { EDGES, tellOfEdges } from '../edges/beyond.js';
import type { AsyncConfig } from './adapter.js';
import { PagedArrivals } from './arrivals.js';
import { AwaitedCall } from './awaited-call.js';
import { Failures } from './failures.js';
import { type Page, pageOf } from './page.js';
import { Pages } from './pages.js';
import { covers, keyOf, type Read } from './read.js';
import { withRetries } from './retries.js';

const PARALLEL_READS = 4;
/** A read for rows more than this many pages from the view is aborted. */
const ABORT_DISTANCE = 2;

export type Answer<T> = [read: Read, page: Page<T>];

/** Decides which pages to read, and when. */
export class Loader<T> {
  readonly pages: Pages<T>;
  readonly arrivals: PagedArrivals<T>;
  config!: AsyncConfig<T>;
  query: SourceQuery = { sorts: [], filter: '' };
  /** True from a reload that skips its first load until the next reload, retry or restore. */
  isPaused = false;
  /** Set while the rows are read again out of sight, and nothing else is read. */
  refreshing: AbortController | undefined;
  /** Hears that a snapshot's page cannot be read directly, with the number of rows that the view holds. */
  onWrongGuess: ((rowsInView: number) => void) | undefined;
  readonly call: AwaitedCall;
  /** Set while the page for a jump is read. */
  #seeking: AbortController | undefined;
  /** Set while the first read waits for a jump that may follow in the same task. */
  #isStarting = false;
  readonly #pending = new Map<number, { read: Read; controller: AbortController }>();
  readonly failures = new Failures();
  /** The `reload` calls that wait for the reads to finish. */
  readonly #waiting: (() => void)[] = [];
  /** What the features last heard of the two edges. */
  #toldEdges = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.call = new AwaitedCall(context.place);
    const pages = (this.pages = new Pages(context));
    this.arrivals = new PagedArrivals(context, pages);
    pages.source.onEdit = (index, removed, added) => {
      pages.shift(index, removed, added, true);
      // An append moves no row, and to start again for each would starve the last page of a busy chat.
      const isAppend = !removed && index + added === pages.source.total;
      if (isAppend) pages.appendedCount += added;
      const wouldLandWrong = ({ start, limit, offset, cursor }: Read): boolean => {
        if (start !== undefined) return !isAppend && start + limit > index;
        // The offsets of a chat with no total count from its newest item.
        return !cursor && (!isAppend || (offset > 0 && (context.config.reverse || pages.knownTotal !== undefined)));
      };
      if (removed !== added) this.#abort(wouldLandWrong);
    };
    pages.source.onReplace = () => {
      this.endSeek();
      this.stop();
      this.arrivals.clear();
      pages.forgetReads('given');
    };
  }

  /** Forgets every page. No answer to an earlier read will be shown. */
  reset(total: number | undefined, access?: 'guessed'): void {
    this.stop();
    this.isPaused = false;
    this.arrivals.clear();
    this.pages.reset(total, access);
  }

  /**
   * Puts pages that were read out of sight in the place of all rows. Throws if the list cannot go on from them.
   * The added rows stay with `keepsArrivals`, and otherwise only the last `keptCount` that were appended.
   */
  swapIn(
    answers: readonly Answer<T>[],
    options: { total?: number | undefined; keepsArrivals?: boolean; keptCount?: number },
  ): void {
    const { pages, arrivals } = this;
    pages.replace(() => {
      if (options.keepsArrivals) arrivals.holdShown();
      else arrivals.holdLast(options.keptCount ?? 0);
      this.stop();
      this.isPaused = false;
      pages.reset(options.total);
      for (const answer of answers) this.take(...answer);
    });
  }

  /** Ends all reads, and starts no others until the signal's own have been swapped in. */
  startRefresh(): AbortSignal {
    this.stop();
    this.#context.dom.viewport.ariaBusy = 'true';
    return (this.refreshing = new AbortController()).signal;
  }

  get isSeeking(): boolean {
    return !!this.#seeking;
  }

  /** A list with no rows reads nothing else meanwhile, since that would show other items first. */
  startSeek(): AbortSignal {
    this.endSeek();
    this.isPaused = false;
    if (this.pages.isBlank) this.#abort(() => true);
    this.#context.dom.viewport.ariaBusy = 'true';
    return (this.#seeking = new AbortController()).signal;
  }

  endSeek(): void {
    const seeking = this.#seeking;
    if (!this.call.end() && !seeking) return;
    this.#seeking = undefined;
    seeking?.abort();
    this.#context.events.defer(this.pump);
  }

  putOffFirstRead(): void {
    this.#isStarting = true;
    queueMicrotask(() => {
      this.#isStarting = false;
      this.pump();
    });
  }

  /** Resolves when the reads that start now have ended, well or badly. */
  whenQuiet(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** @param edge Leaves out every page but the one beyond it. */
  retry(edge?: Edge): void {
    const read = edge && this.pages.readBeyond(edge);
    this.isPaused = false;
    this.failures.forget((key) => !edge || (!!read && key === keyOf(read)));
    this.#context.update(() => {
      this.call.retry(edge);
      this.pump();
    });
  }

  beyond(edge: Edge): EdgeState {
    const read = this.pages.readBeyond(edge);
    if (!read) return 'nothing';
    const failure = this.failures.get(read);
    if (this.#pending.has(keyOf(read)) || failure?.timer) return 'awaited';
    return failure ? 'failed' : 'unread';
  }

  stop(): void {
    this.refreshing?.abort();
    this.refreshing = undefined;
    this.#abort(() => true);
    this.failures.forget(() => true);
    if (this.#context.isDestroyed) this.#settle();
  }

  /** Starts the reads that the view needs, and aborts those that it has left behind. */
  readonly pump = (): void => {
    const { frame, place, dom, isDestroyed, uses } = this.#context;
    if (isDestroyed || !uses('withAsync')) return;
    this.call.endIfLeft();
    if (this.refreshing) return this.#tellOfEdges();
    const { pages } = this;
    const { cancelThreshold = 5, preloadThreshold = 2, preloadAhead = 50 } = this.config.loading ?? {};
    const { velocity, reliable } = frame.speed;
    const speed = reliable ? velocity : 0;
    const range = this.range();
    const ahead = speed > preloadThreshold ? preloadAhead : 0;
    const wanted =
      frame.direction === 'up' ? { ...range, start: range.start - ahead } : { ...range, end: range.end + ahead };

    const distance = ({ start = range.start, limit }: Read, to: Range): number =>
      Math.max(0, start - to.end, to.start - (start + limit - 1));
    const missing = pages.missing(wanted);
    const check = this.arrivals.findUnchecked();
    // A total may have counted an item before it was appended. Only the page at that place can tell.
    if (check !== undefined && !missing.some((read) => covers(read, check)))
      missing.push(...pages.missing({ start: check, end: check }));
    const isMissing = (key: number): boolean => missing.some((read) => keyOf(read) === key);
    // The search for the true end reads far from the view.
    this.#abort((read) => !isMissing(keyOf(read)) && distance(read, wanted) > pages.pageSize * ABORT_DISTANCE);
    // A page that has left the view gets fresh tries when the reader comes back to it.
    this.failures.forget((key) => !isMissing(key));

    // Out of sight, a list reads only what it needs to have anything at all.
    const isWanted =
      frame.isVisible || (!pages.source.loadedCount && (dom.root.isConnected || this.#waiting.length > 0));
    const isPutOff = this.#isStarting || (this.isSeeking && pages.isBlank);
    if (isWanted && !this.isPaused && !isPutOff && speed <= cancelThreshold) {
      const visibleRange = rangeOf(place.visible);
      for (const read of missing.sort((one, other) => distance(one, visibleRange) - distance(other, visibleRange))) {
        const key = keyOf(read);
        const isCovered = this.#pending.has(key) || [...this.#pending.values()].some(({ read }) => covers(read, key));
        const isDue = this.failures.get(read)?.isDue ?? true;
        if (isDue && !isCovered && this.#pending.size < PARALLEL_READS) void this.#read(read);
      }
    }
    const isBusy = this.#pending.size > 0 || this.isSeeking;
    setAttribute(dom.viewport, 'aria-busy', isBusy || undefined);
    if (!isBusy && !this.#isStarting) this.#settle();
    this.#tellOfEdges();
  };

  /** The rows that are drawn; before any are, the one that the view is tied to. */
  range(): Range {
    const { frame, place, geometry } = this.#context;
    if (frame.isVisible && place.isSettled && place.shown.length) return rangeOf(place.shown);
    const index = clamp(place.anchor.index, 0, geometry.count - 1);
    return { start: index, end: index };
  }

  async ask(read: Read, signal: AbortSignal): Promise<Page<T>> {
    const { offset, limit, cursor, around, backward } = read;
    read.askedAt = { appendedCount: this.pages.appendedCount, total: this.pages.source.total };
    this.#context.emitter.emit('load:start', { offset, limit });
    const { filter } = this.query;
    const facets = structuredClone(this.query.facets) as Record<string, string[]> | undefined;
    const sorts = this.query.sorts?.map((sort) => ({ ...sort })) ?? [];
    const query = { ...(sorts[0] && { sort: sorts[0], sorts }), ...(filter && { filter }), ...(facets && { facets }) };
    const isAround = around !== undefined;
    const where = { offset, limit, cursor, ...(isAround && { around }), ...(backward && { backward }) };
    return pageOf(await this.config.adapter.read({ ...where, signal, ...query }), offset, isAround);
  }

  /** For a read out of sight. Gives nothing if it has failed, which is reported, or has been aborted. */
  async askWithRetries(read: Read, signal: AbortSignal): Promise<Answer<T> | undefined> {
    const report = (error: unknown): void => this.#context.events.report(error, 'adapter.read');
    const page = await withRetries(() => this.ask(read, signal), signal, report);
    return page && [read, page];
  }

  /** Stores an answer and tells of it. Throws if the list cannot go on from it. */
  take(read: Read, page: Page<T>): void {
    const { total, body } = page;
    const unchecked = this.arrivals.findUnchecked();
    const before = this.pages.source.total;
    const items = this.pages.accept(read, page);
    if (unchecked !== undefined && this.pages.source.total < before) this.arrivals.unloadAfter(unchecked, items);
    this.arrivals.meet(items);
    this.#context.emitter.emit('load:end', { items, ...(total !== undefined && { total }), offset: read.offset, body });
  }

  /** Takes in how a read has ended. */
  finish(read: Read, outcome: PromiseSettledResult<Page<T>>): void {
    try {
      if ('reason' in outcome) throw outcome.reason;
      const rowsInView = this.#context.place.visible.length;
      const wasGuess = this.pages.isGuessed;
      this.take(read, outcome.value);
      if (wasGuess && this.pages.knownTotal === undefined) this.onWrongGuess?.(rowsInView);
      // A page that has come only in part would be dropped and read for the check again and again.
      if (!covers(read, this.arrivals.findUnchecked() ?? NaN))
        this.pages.evict(this.range(), this.config.maxCachedItems ?? 10_000);
      this.failures.forget((failed) => failed === keyOf(read));
    } catch (error) {
      const isFirst = this.failures.add(read, error, () => this.#context.update(this.pump));
      if (isFirst) this.#context.events.report(error, 'adapter.read');
    }
    if (!this.#context.frame.isVisible) this.pump();
  }

  async #read(read: Read): Promise<void> {
    const context = this.#context;
    const key = keyOf(read);
    const controller = new AbortController();
    const { signal } = controller;
    this.#pending.set(key, { read, controller });
    const [outcome] = await Promise.allSettled([this.ask(read, signal)]);
    context.update(() => {
      if (signal.aborted) return;
      this.#pending.delete(key);
      this.finish(read, outcome);
    });
  }

  #abort(test: (read: Read) => boolean): void {
    for (const [key, { read, controller }] of this.#pending) {
      if (!test(read)) continue;
      this.#pending.delete(key);
      controller.abort();
    }
  }

  #tellOfEdges(): void {
    const edges = EDGES.map((edge) => `${this.beyond(edge)} ${this.call.stateAt(edge)}`).join();
    if (edges === this.#toldEdges) return;
    this.#toldEdges = edges;
    tellOfEdges(this.#context);
  }

  #settle(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
