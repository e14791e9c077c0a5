import { clamp } from '../../common/numbers.js';
import type { Engine } from '../../engine/engine.js';
import type { TableSort } from '../../engine/methods.js';
import type { Range } from '../../layout/layout.js';
import { setAttribute } from '../../render/dom.js';
import { type AdapterResponse, type AsyncConfig, checkedPage } from './adapter.js';
import { Pages, type Read } from './pages.js';

const PARALLEL_READS = 4;
/** A read for rows more than this many pages from the view is aborted. */
const ABORT_DISTANCE = 2;
/** Milliseconds before each further try of a page that failed. */
const RETRY_DELAYS = [250, 1000, 4000];

interface Failure {
  count: number;
  /** Whether the pause after it is over. */
  isDue: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

/** Reads that make the list grow share a key, since only one can run at a time. */
function keyOf(read: Read): number {
  return read.start ?? -1;
}

/** Decides which pages to read, and when. */
export class Loader<T> {
  readonly pages: Pages<T>;
  config!: AsyncConfig<T>;
  sort: TableSort | null = null;
  /** True from a reload that skips its first load until the next reload, retry or restore. */
  isPaused = false;
  readonly #pending = new Map<number, { read: Read; controller: AbortController }>();
  readonly #failures = new Map<number, Failure>();
  /** The `reload` calls that wait for the reads to finish. */
  readonly #waiting: (() => void)[] = [];
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
    const pages = (this.pages = new Pages(engine));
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

  retry(): void {
    this.isPaused = false;
    this.#forgetFailures(() => true);
    this.#engine.update(this.pump);
  }

  stop(): void {
    this.#abort(() => true);
    this.#forgetFailures(() => true);
    if (this.#engine.isDestroyed) this.#settle();
  }

  /** Starts the reads that the view needs, and aborts those that it has left behind. */
  readonly pump = (): void => {
    const { frame, announcer, dom, isDestroyed } = this.#engine;
    if (isDestroyed) return;
    const { pages } = this;
    const { cancelThreshold = 5, preloadThreshold = 2, preloadAhead = 50 } = this.config.loading ?? {};
    const { velocity, reliable } = announcer.velocity;
    const speed = reliable ? velocity : 0;
    const range = this.#range();
    const ahead = speed > preloadThreshold ? preloadAhead : 0;
    const wanted =
      announcer.direction === 'up' ? { ...range, start: range.start - ahead } : { ...range, end: range.end + ahead };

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
      const { visibleRange } = announcer;
      for (const read of missing.sort((one, other) => distance(one, visibleRange) - distance(other, visibleRange))) {
        const isCovered = [...this.#pending.values()].some(
          ({ read: other }) =>
            keyOf(other) === keyOf(read) ||
            (keyOf(other) >= 0 && clamp(keyOf(read), keyOf(other), keyOf(other) + other.limit - 1) === keyOf(read)),
        );
        const isDue = this.#failures.get(keyOf(read))?.isDue ?? true;
        if (isDue && !isCovered && this.#pending.size < PARALLEL_READS) void this.#read(read);
      }
    }
    setAttribute(dom.viewport, 'aria-busy', this.#pending.size > 0 || undefined);
    if (!this.#pending.size) this.#settle();
  };

  /** The rows that are drawn; before any are, the one that the view is tied to. */
  #range(): Range {
    const { frame, place, announcer, geometry } = this.#engine;
    if (frame.isVisible && place.isSettled && place.shown.length) return announcer.renderRange;
    const index = clamp(place.anchor.index, 0, geometry.count - 1);
    return { start: index, end: index };
  }

  async #read(read: Read): Promise<void> {
    const engine = this.#engine;
    const { emitter } = engine.events;
    const { offset, limit, cursor } = read;
    const key = keyOf(read);
    const controller = new AbortController();
    const { signal } = controller;
    this.#pending.set(key, { read, controller });
    emitter.emit('load:start', { offset, limit });

    // The wrapper turns an adapter that throws at once into one that fails later.
    const ask = async (): Promise<AdapterResponse<T>> =>
      this.config.adapter.read({ offset, limit, cursor, signal, ...(this.sort && { sort: { ...this.sort } }) });
    const outcome = await ask().then(
      (page) => ({ page }),
      (error: unknown) => ({ error }),
    );
    engine.update(() => {
      if (signal.aborted) return;
      this.#pending.delete(key);
      try {
        if ('error' in outcome) throw outcome.error;
        const page = checkedPage(outcome.page, offset);
        this.pages.accept(read, page);
        this.pages.evict(this.#range(), this.config.maxCachedItems ?? 10_000);
        this.#forgetFailures((failed) => failed === key);
        emitter.emit('load:end', { items: page.items, ...(page.total !== undefined && { total: page.total }), offset });
      } catch (error) {
        this.#fail(key, error);
      }
      if (!engine.frame.isVisible) this.pump();
    });
  }

  #fail(key: number, error: unknown): void {
    const count = this.#failures.get(key)?.count ?? 0;
    const failure: Failure = { count: count + 1, isDue: false };
    this.#failures.set(key, failure);
    if (!count) this.#engine.events.report(error, 'adapter.read');
    const delay = RETRY_DELAYS[count];
    if (delay === undefined) return;
    // A timer fires at once for a delay beyond 32 bits.
    const asked = Math.min(Number((error as { retryAfter?: number } | undefined)?.retryAfter) || 0, 2 ** 31 - 1);
    failure.timer = setTimeout(
      () => {
        failure.isDue = true;
        this.#engine.update(this.pump);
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
    for (const [key, { timer }] of this.#failures) {
      if (!test(key)) continue;
      clearTimeout(timer);
      this.#failures.delete(key);
    }
  }

  #settle(): void {
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
