import type { SourceQuery } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import type { Edge, EdgeState } from '../../builder/extensions.js';
import { clamp } from '../../common/numbers.js';
import { type Range, rangeOf } from '../../core/layout/layout.js';
import { setAttribute } from '../../core/render/dom.js';
import type { AsyncConfig } from './adapter.js';
import { type Page, pageOf } from './page.js';
import { Pages, type Read } from './pages.js';

const PARALLEL_READS = 4;
/** A read for rows more than this many pages from the view is aborted. */
const ABORT_DISTANCE = 2;
/** Milliseconds before each further try of a page that failed. */
const RETRY_DELAYS = [250, 1000, 4000];

interface Failure {
  read: Read;
  count: number;
  /** Whether the pause after it is over. */
  isDue: boolean;
  /** Unset once the tries are used up. */
  timer?: ReturnType<typeof setTimeout>;
}

/** Reads that make the list grow share a key, since only one can run at a time. */
function keyOf(read: Read): number {
  return read.start ?? -1;
}

export function covers({ start = NaN, limit }: Read, index: number): boolean {
  return index >= start && index < start + limit;
}

/** Decides which pages to read, and when. */
export class Loader<T> {
  readonly pages: Pages<T>;
  config!: AsyncConfig<T>;
  query: SourceQuery = { sorts: [], filter: '' };
  /** True from a reload that skips its first load until the next reload, retry or restore. */
  isPaused = false;
  /** Set while the rows are read again out of sight, and nothing else is read. */
  refreshing: AbortController | undefined;
  readonly #pending = new Map<number, { read: Read; controller: AbortController }>();
  readonly failures = new Map<number, Failure>();
  /** The `reload` calls that wait for the reads to finish. */
  readonly #waiting: (() => void)[] = [];
  /** What the features last heard of the two edges. */
  #toldEdges = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    const pages = (this.pages = new Pages(context));
    pages.source.onEdit = (index, removed, added) => {
      pages.shift(index, removed, added, true);
      // Their answers would land on the wrong rows.
      if (removed !== added)
        this.#abort((read) => (read.start === undefined ? !read.cursor : read.start + read.limit > index));
    };
    pages.source.onReplace = () => {
      this.stop();
      pages.forgetReads('given');
    };
  }

  /** Forgets every page. No answer to an earlier read will be shown. */
  reset(total: number | undefined, access?: 'guessed'): void {
    this.stop();
    this.isPaused = false;
    this.pages.reset(total, access);
  }

  /** Resolves when the reads that start now have ended, well or badly. */
  whenQuiet(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** @param edge Leaves out every page but the one beyond it. */
  retry(edge?: Edge): void {
    const read = edge && this.pages.readBeyond(edge);
    this.isPaused = false;
    this.#forgetFailures((key) => !edge || (!!read && key === keyOf(read)));
    this.#context.update(this.pump);
  }

  beyond(edge: Edge): EdgeState {
    const read = this.pages.readBeyond(edge);
    if (!read) return 'nothing';
    const failure = this.failures.get(keyOf(read));
    if (this.#pending.has(keyOf(read)) || failure?.timer) return 'awaited';
    return failure ? 'failed' : 'unread';
  }

  stop(): void {
    this.refreshing?.abort();
    this.refreshing = undefined;
    this.#abort(() => true);
    this.#forgetFailures(() => true);
    if (this.#context.isDestroyed) this.#settle();
  }

  /** Starts the reads that the view needs, and aborts those that it has left behind. */
  readonly pump = (): void => {
    const { frame, place, dom, isDestroyed } = this.#context;
    if (isDestroyed) return;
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
    const isMissing = (key: number): boolean => missing.some((read) => keyOf(read) === key);
    // The search for the true end reads far from the view.
    this.#abort((read) => !isMissing(keyOf(read)) && distance(read, wanted) > pages.pageSize * ABORT_DISTANCE);
    // A page that has left the view gets fresh tries when the reader comes back to it.
    this.#forgetFailures((key) => !isMissing(key));

    // Out of sight, a list reads only what it needs to have anything at all.
    const isWanted =
      frame.isVisible || (!pages.source.loadedCount && (dom.root.isConnected || this.#waiting.length > 0));
    if (isWanted && !this.isPaused && speed <= cancelThreshold) {
      const visibleRange = rangeOf(place.visible);
      for (const read of missing.sort((one, other) => distance(one, visibleRange) - distance(other, visibleRange))) {
        const key = keyOf(read);
        const isCovered = this.#pending.has(key) || [...this.#pending.values()].some(({ read }) => covers(read, key));
        const isDue = this.failures.get(key)?.isDue ?? true;
        if (isDue && !isCovered && this.#pending.size < PARALLEL_READS) void this.#read(read);
      }
    }
    setAttribute(dom.viewport, 'aria-busy', this.#pending.size > 0 || undefined);
    if (!this.#pending.size) this.#settle();
    this.#tellOfEdges();
  };

  /** The rows that are drawn; before any are, the one that the view is tied to. */
  range(): Range {
    const { frame, place, geometry } = this.#context;
    if (frame.isVisible && place.isSettled && place.shown.length) return rangeOf(place.shown);
    const index = clamp(place.anchor.index, 0, geometry.count - 1);
    return { start: index, end: index };
  }

  async ask({ offset, limit, cursor }: Read, signal: AbortSignal): Promise<Page<T>> {
    this.#context.emitter.emit('load:start', { offset, limit });
    const { filter } = this.query;
    const facets = structuredClone(this.query.facets) as Record<string, string[]> | undefined;
    const sorts = this.query.sorts?.map((sort) => ({ ...sort })) ?? [];
    const query = { ...(sorts[0] && { sort: sorts[0], sorts }), ...(filter && { filter }), ...(facets && { facets }) };
    return pageOf(await this.config.adapter.read({ offset, limit, cursor, signal, ...query }), offset);
  }

  /** Stores an answer and tells of it. Throws if the list cannot go on from it. */
  take(read: Read, page: Page<T>): void {
    const { total, body } = page;
    const items = this.pages.accept(read, page);
    this.#context.emitter.emit('load:end', { items, ...(total !== undefined && { total }), offset: read.offset, body });
  }

  /** Takes in how a read has ended. */
  finish(read: Read, outcome: PromiseSettledResult<Page<T>>): void {
    try {
      if ('reason' in outcome) throw outcome.reason;
      this.take(read, outcome.value);
      this.pages.evict(this.range(), this.config.maxCachedItems ?? 10_000);
      this.#forgetFailures((failed) => failed === keyOf(read));
    } catch (error) {
      this.#fail(read, error);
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

  #fail(read: Read, error: unknown): void {
    const key = keyOf(read);
    const count = this.failures.get(key)?.count ?? 0;
    const failure: Failure = { read, count: count + 1, isDue: false };
    this.failures.set(key, failure);
    if (!count) this.#context.events.report(error, 'adapter.read');
    const delay = RETRY_DELAYS[count];
    const asked = Number((error as { retryAfter?: number } | undefined)?.retryAfter) || 0;
    // A timer fires at once for a delay beyond 32 bits.
    if (delay === undefined || asked >= 2 ** 31) return;
    failure.timer = setTimeout(
      () => {
        failure.isDue = true;
        this.#context.update(this.pump);
      },
      Math.max(delay, asked),
    );
  }

  #abort(test: (read: Read) => boolean): void {
    for (const [key, { read, controller }] of this.#pending) {
      if (!test(read)) continue;
      this.#pending.delete(key);
      controller.abort();
    }
  }

  #forgetFailures(test: (key: number) => boolean): void {
    for (const [key, { timer }] of this.failures) {
      if (!test(key)) continue;
      clearTimeout(timer);
      this.failures.delete(key);
    }
  }

  #tellOfEdges(): void {
    const { events, points } = this.#context;
    const edges = `${this.beyond('start')} ${this.beyond('end')}`;
    if (edges === this.#toldEdges) return;
    this.#toldEdges = edges;
    events.call(points.view.all.flatMap(({ onEdgeChange }) => onEdgeChange ?? []));
  }

  #settle(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
