import type { FeatureContext } from '../../builder/context.js';
import type { Loader } from './loader.js';

/** Keeps the old rows through a new filter or sort, until the first page for that is there. The list is "stale" meanwhile. */
export class Changeover<T> {
  /** Set while the list is stale. `total` is the one to start again with. */
  #pending: { total: number | undefined; signal: AbortSignal } | undefined;
  #isToldStale = false;
  /** The jumps that are meant for the new rows. */
  readonly #moves: (() => void)[] = [];
  readonly #context: FeatureContext<T>;
  readonly #loader: Loader<T>;

  constructor(context: FeatureContext<T>, loader: Loader<T>) {
    this.#context = context;
    this.#loader = loader;
  }

  get isStale(): boolean {
    return !!this.#pending;
  }

  get keepsRows(): boolean {
    const { config, pages } = this.#loader;
    return !!config.keepRows && pages.source.loadedCount > 0;
  }

  /** Asks for the loader's query, in place of any earlier request. */
  start(isSameTotal: boolean): void {
    const { events } = this.#context;
    const loader = this.#loader;
    const known = this.#pending ? this.#pending.total : loader.pages.knownTotal;
    this.#pending = undefined;
    const signal = loader.startRefresh();
    const pending = (this.#pending = { total: isSameTotal ? known : undefined, signal });
    // A reload or other data ends the wait too.
    signal.addEventListener('abort', () => {
      if (this.#pending !== pending) return;
      this.#pending = undefined;
      this.#moves.length = 0;
      this.#tell();
    });
    this.#tell();
    // A filter and a sort that change together make one request.
    events.defer(() => signal.aborted || void this.#read(pending.total, signal));
  }

  /** The jump may come before the query that it belongs to, so only the end of the update shows whether there is one. */
  readonly whenAnswered = (move: () => void): void => {
    if (!this.keepsRows) return move();
    const { events, update } = this.#context;
    this.#moves.push(move);
    events.defer(() => this.#pending ?? update(() => this.#moves.splice(0).forEach((each) => each())));
  };

  /** A failure takes the old rows away too, since they would pass for the result. */
  async #read(total: number | undefined, signal: AbortSignal): Promise<void> {
    const { update, replace } = this.#context;
    const loader = this.#loader;
    const read = { offset: 0, limit: loader.pages.pageSize, cursor: undefined, ...(total && { start: 0 }) };
    const [outcome] = await Promise.allSettled([loader.ask(read, signal)]);
    update(() => {
      if (signal.aborted) return;
      const moves = this.#moves.splice(0);
      replace(() => loader.reset(total));
      for (const move of moves) move();
      loader.finish(read, outcome);
    });
  }

  #tell(): void {
    const stale = this.isStale;
    if (stale === this.#isToldStale) return;
    this.#isToldStale = stale;
    this.#context.emitter.emit('stale:change', { stale });
  }
}
