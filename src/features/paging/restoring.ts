import type { FeatureContext } from '../../builder/context.js';
import { toBeginning } from '../../builder/moving.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import { type Restorer, useRestorer } from '../snapshots/restorer.js';
import type { Answer, Loader } from './loader.js';
import type { Seeker } from './seeker.js';

/** Reads the pages that a snapshot needs, in the shortest way that the source allows. */
export class Restoring<T> {
  /** Whether the snapshot that is being restored was taken of a source that can be read around an item. */
  #isAround = false;
  #restorer!: Restorer<T>;
  readonly #context: FeatureContext<T>;
  readonly #loader: Loader<T>;
  readonly #seeker: Seeker<T>;

  constructor(context: FeatureContext<T>, loader: Loader<T>, seeker: Seeker<T>) {
    this.#context = context;
    this.#loader = loader;
    this.#seeker = seeker;
    loader.onWrongGuess = (rowsInView) => {
      const snapshot = this.#restorer.pending;
      if (snapshot) void this.#readUpTo(snapshot, context.config.reverse ? 0 : rowsInView);
    };
  }

  /** @param context That of the current setup. */
  attach(context: FeatureContext<T>): void {
    const { pages } = this.#loader;
    this.#restorer = useRestorer(context);
    context.extend('snapshot', {
      part: {
        name: 'paging',
        save: () => (pages.takesAround && pages.knownTotal === undefined ? 'around' : undefined),
        restore: (saved) => (this.#isAround = saved === 'around'),
      },
      begin: (snapshot) => this.#begin(snapshot),
    });
  }

  /** Ends the wait for a snapshot's item. With no rows to stay at, the list starts as if there had been no snapshot. */
  giveUp(): void {
    const context = this.#context;
    const loader = this.#loader;
    if (!this.#restorer.pending) return;
    this.#restorer.giveUp();
    if (loader.pages.source.loadedCount) return;
    if (loader.refreshing) loader.stop();
    toBeginning(context, context.place.follows);
  }

  #begin(snapshot: ScrollSnapshot): void {
    const context = this.#context;
    const loader = this.#loader;
    const { pages } = loader;
    const { id, index, total, atEnd } = snapshot;
    const isAround = (this.#isAround || pages.takesAround) && pages.knownTotal === undefined;
    const { advance } = this.#restorer;
    const isWanted = (): boolean => !!this.#restorer.pending;
    const giveUp = (): void => this.giveUp();
    const options = { isWanted, onMissing: giveUp, onFailure: giveUp };
    this.#isAround = false;
    loader.isPaused = false;
    loader.endSeek();
    if (atEnd && context.config.reverse && pages.isCutOff('end')) {
      void this.#seeker.toFirstPage(advance, options);
    } else if (isAround && id !== undefined && !(atEnd && context.config.reverse)) {
      if (context.model.indexOf(id) < 0) void this.#seeker.toId(id, advance, options);
    } else if (!pages.source.total && total && !(isAround && atEnd && context.config.reverse)) {
      // The snapshot's total lets the first read be that of its own page.
      if (index) context.replace(() => loader.reset(total, 'guessed'));
      else if (context.config.reverse) context.events.defer(() => isWanted() && void this.#readUpTo(snapshot, 0));
    }
  }

  /**
   * Reads a source that grows from its first page to the snapshot's item, and shows nothing on the way.
   *
   * @param rowsInView How many rows to read from the item on. Too few would leave it lower in the view than it was.
   */
  async #readUpTo({ id, index, total = 0, atEnd }: ScrollSnapshot, rowsInView: number): Promise<void> {
    const context = this.#context;
    const loader = this.#loader;
    const { reverse } = context.config;
    if (atEnd && reverse) return;
    const signal = loader.startRefresh();
    const draft = loader.pages.draft();
    const answers: Answer<T>[] = [];
    let needed = id === undefined && !reverse ? Math.min(total, index + rowsInView) : total;
    while (draft.source.total < needed && draft.knownTotal === undefined && this.#restorer.pending) {
      const [read] = draft.missing({ start: 0, end: Infinity });
      const answer = read && (await loader.askWithRetries(read, signal));
      if (signal.aborted) return;
      if (!answer) break;
      try {
        const before = draft.source.total;
        const found = draft.accept(...answer).findIndex((item) => draft.keyOf(item) === `${id}`);
        if (found >= 0) needed = Math.min(needed, before + found + rowsInView);
      } catch {
        // The ordinary reading comes to this page again, and reports it.
        break;
      }
      answers.push(answer);
    }
    loader.swapIn(answers, { keepsArrivals: true });
  }
}
