import type { FeatureContext } from '../../builder/context.js';
import { listError } from '../../common/errors.js';
import type { ItemId } from '../../core/data/model.js';
import type { Answer, Loader } from './loader.js';
import type { Page } from './page.js';
import type { Read } from './read.js';

interface SeekOptions {
  /** Asked when the answer is there. */
  isWanted?: () => boolean;
  /** Run before the list reads anything else, if the source does not have the item, or could not be read. */
  onMissing?: () => void;
  onFailure?: () => void;
}

/** `missing` is a page without the item. A failure, which has been reported, gives nothing. */
type Outcome<T> = Answer<T> | 'missing' | undefined;

/** Reads the page that a jump needs while the rows stay, and then puts it in their place. A newer jump ends an older. */
export class Seeker<T> {
  readonly #context: FeatureContext<T>;
  readonly #loader: Loader<T>;

  constructor(context: FeatureContext<T>, loader: Loader<T>) {
    this.#context = context;
    this.#loader = loader;
  }

  /**
   * Resolves to whether the item's page has come.
   *
   * @param arrive Runs in the same update, so that no frame shows another part of that page.
   */
  toId(id: ItemId, arrive: () => void, options?: SeekOptions): Promise<boolean> {
    return this.#seek((signal) => this.#readAround(id, signal), arrive, options);
  }

  /** Goes back to the page that the list begins with: the newest of a chat. */
  toFirstPage(arrive: () => void, options?: SeekOptions): Promise<boolean> {
    return this.#seek((signal) => this.#loader.askWithRetries(this.#firstRead, signal), arrive, options);
  }

  get #firstRead(): Read {
    return { offset: 0, limit: this.#loader.pages.pageSize, cursor: undefined };
  }

  async #seek(
    find: (signal: AbortSignal) => Promise<Outcome<T>>,
    arrive: () => void,
    { isWanted, onMissing, onFailure }: SeekOptions = {},
  ): Promise<boolean> {
    const context = this.#context;
    const loader = this.#loader;
    const signal = loader.startSeek();
    const answer = await find(signal);
    let hasArrived = false;
    context.update(() => {
      if (signal.aborted) return;
      loader.endSeek();
      if (!answer) return onFailure?.();
      if (answer === 'missing') return onMissing?.();
      if (isWanted?.() === false) return this.#dismiss(answer[1]);
      try {
        this.#store(answer);
        arrive();
        hasArrived = true;
      } catch (error) {
        context.events.report(error, 'adapter.read');
      }
    });
    return hasArrived;
  }

  #store([read, page]: Answer<T>): void {
    const loader = this.#loader;
    // Rows that are known by their index stay right, unless they are those of an earlier query.
    const fits = page.total !== undefined || page.offset !== undefined;
    if (fits && loader.pages.knownTotal !== undefined && !loader.refreshing) return loader.take(read, page);
    const total = read.start === undefined ? undefined : (page.total ?? loader.pages.knownTotal);
    loader.swapIn([[read, page]], { total, keepsArrivals: true });
  }

  async #readAround(id: ItemId, signal: AbortSignal): Promise<Outcome<T>> {
    const loader = this.#loader;
    const { pages } = loader;
    const { shiftCount } = pages;
    const [read, page] = (await loader.askWithRetries({ ...this.#firstRead, around: id }, signal)) ?? [];
    if (!read || !page) return undefined;
    if (!this.#holds(page, id)) {
      this.#dismiss(page);
      return 'missing';
    }
    const { offset, total = pages.knownTotal, cursor, previousCursor, hasMore, verdict } = page;
    if (total !== undefined && offset !== undefined) {
      // An edit has moved the rows since the server counted them.
      if (pages.shiftCount === shiftCount) return [{ ...read, offset, start: offset }, page];
      this.#dismiss(page);
      return this.#readAround(id, signal);
    }
    const leadsOn = (cursor ?? previousCursor ?? verdict) !== undefined || hasMore === false;
    if (total === undefined && leadsOn) {
      if (previousCursor === undefined) this.#checkIsFirst(page);
      return [read, page];
    }

    // It does not say where it lies, which is right only for a source that has ignored `around` and given its first page.
    this.#dismiss(page);
    const first = await loader.askWithRetries(this.#firstRead, signal);
    if (!first || this.#holds(first[1], id)) return first;
    this.#dismiss(first[1]);
    const missing = total === undefined ? 'no cursor and no previousCursor' : 'a total and no offset';
    const message = `the page around the item ${JSON.stringify(id)} has ${missing}, so its place is not known.`;
    this.#context.events.report(listError(message), 'adapter.read');
    return undefined;
  }

  /** A page that names none before it is taken for the first, and so should meet the rows that the list began with. */
  #checkIsFirst({ items }: Page<T>): void {
    const { pages } = this.#loader;
    const known = pages.keysAt(this.#context.config.reverse ? 'end' : 'start', pages.pageSize);
    if (!pages.isFromMiddle && known.size && !items.some((item) => known.has(pages.keyOf(item))))
      this.#context.events.warn(
        'The list may be incomplete: the page around an item has no previous cursor or link.',
        'previous-path',
      );
  }

  #holds({ items }: Page<T>, id: ItemId): boolean {
    return items.some((item) => this.#loader.pages.keyOf(item) === `${id}`);
  }

  /** Tells that a read has ended with nothing for the list. */
  #dismiss({ body }: Page<T>): void {
    this.#context.emitter.emit('load:end', { items: [], offset: 0, body });
  }
}
