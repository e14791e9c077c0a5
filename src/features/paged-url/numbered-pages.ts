import { lastWhere } from '../../common/numbers.js';
import type { AdapterParams } from '../../contract/adapter.js';
import { Ending, readsOn, type Verdict } from '../paging/ending.js';
import type { Page } from '../paging/page.js';
import { showsPageZero } from './page-zero.js';
import { nextSignOf, PositionedPages } from './positioned.js';
import type { Answer, Server } from './server.js';

function firstItemOf({ items }: Answer): string | undefined {
  return JSON.stringify(items[0]);
}

/**
 * Reads a URL with `{page}` or `{page0}`. Pages count from 0 here. Each is taken to be as long as the first until it
 * has been seen, since a server that hides items after it has paged them gives some that are shorter.
 */
export class NumberedPages {
  readonly #ending = new Ending();
  /** The usual length of a page; 0 until one has come. */
  #size = 0;
  /** How many items a page has beyond the usual length, for those where that is not 0. */
  readonly #surpluses = new Map<number, number>();
  /** From the latest answers that told. */
  #total: number | undefined;
  #pageCount: number | undefined;
  /** The page that the one before it has promised. */
  #promised = 0;
  readonly #server: Server;
  readonly #pages: PositionedPages;
  readonly #limit: number;

  constructor(server: Server, limit: number) {
    this.#server = server;
    this.#pages = new PositionedPages(server, limit);
    this.#limit = limit;
  }

  async read(params: AdapterParams): Promise<Page<unknown>> {
    const { offset } = params;
    if (offset && !this.#size) await this.#learnFrom(0, params);
    const page = this.#pageAt(offset);
    const answer = await this.#learnFrom(page, params);
    const verdict = await this.#judge(page, answer, params);
    this.#server.checkTotal(answer);
    if (verdict === 'more') this.#promised = page + 1;

    const { items, body } = answer;
    const start = this.#startOf(page);
    // The last page is short by nature, and fills up as the total grows.
    const surplus = readsOn(verdict) ? this.#noteLength(page, items.length) : 0;
    if (this.#total !== undefined) {
      const size = this.#size > 1 ? this.#size : this.#limit;
      return { items, total: this.#total, body, verdict, numberedRows: { start, surplus, size } };
    }
    const rest = items.slice(Math.max(0, offset - start));
    // A new cursor says that an empty page was a step forward.
    return { items: rest, body, verdict, cursor: rest.length ? undefined : `${page}` };
  }

  /** The index of a page's first item. */
  #startOf(page: number): number {
    let start = page * this.#size;
    for (const [other, surplus] of this.#surpluses) if (other < page) start += surplus;
    return start;
  }

  #pageAt(offset: number): number {
    if (!this.#size) return 0;
    // Every page has an item, but for those with a surplus, which may be empty.
    return lastWhere(offset + this.#surpluses.size + 1, (page) => this.#startOf(page) <= offset);
  }

  /** Returns how many more items the page has than it was taken to have. */
  #noteLength(page: number, length: number): number {
    const surplus = length - this.#size;
    const change = surplus - (this.#surpluses.get(page) ?? 0);
    if (change) this.#surpluses.set(page, surplus);
    return change;
  }

  #isBeyondCount(page: number): boolean {
    return !!this.#pageCount && page >= this.#pageCount;
  }

  #get(page: number, params: AdapterParams): Promise<Answer> {
    const isUnpromised = this.#total === undefined ? page > this.#promised : page * this.#size >= this.#total;
    const url = this.#server.urlFor({ ...params, limit: this.#limit }, page);
    return this.#pages.get(url, params.signal, page, isUnpromised || this.#isBeyondCount(page));
  }

  /** Gets a page, and takes in what it tells of all of them. */
  async #learnFrom(page: number, params: AdapterParams): Promise<Answer> {
    const answer = await this.#get(page, params);
    this.#total = answer.total ?? this.#total;
    this.#pageCount = answer.pageCount ?? this.#pageCount;
    await this.#checkFirstNumber(page, answer, params);
    params.signal.throwIfAborted();
    // Too small a size costs some reads, where too large a one would lose items.
    const meanLength = this.#pageCount ? Math.ceil((this.#total ?? 0) / this.#pageCount) : 0;
    this.#size ||= Math.max(1, answer.items.length, meanLength);
    // Some servers give their last page for any beyond it.
    if (this.#isBeyondCount(page)) return { items: [], body: answer.body };
    this.#server.checkRepeat(answer, page);
    return answer;
  }

  /** Throws if the `src` counts from 1 and the server from 0, by which the first page would be lost. A mere sign of that is told. */
  async #checkFirstNumber(page: number, answer: Answer, params: AdapterParams): Promise<void> {
    const isSuspect = answer.items.length
      ? page === 0 && answer.pageNumber === 1
      : !answer.hasMore && this.#startOf(page) < (this.#total ?? 0);
    if (!this.#server.has('{page}')) return;
    if (!isSuspect) {
      const { pattern, connection } = this.#server;
      if (showsPageZero(pattern, page, answer, this.#pageCount))
        connection.warn(
          `The pages of ${pattern} seem to count from 0, so the first may be missing. Use {page0}.`,
          'src',
        );
      return;
    }
    // A server that counts from 1 refuses its page 0, or gives the first for it.
    const before = await this.#get(-1, params).then(firstItemOf, () => undefined);
    if (before && before !== firstItemOf(await this.#get(0, params)))
      this.#server.fail('its pages count from 0. Use {page0}');
  }

  async #judge(page: number, answer: Answer, params: AdapterParams): Promise<Verdict> {
    const { length } = answer.items;
    const hasMore = answer.hasMore ?? (this.#pageCount ? !this.#isBeyondCount(page + 1) : undefined);
    const reached = page * this.#size + length;
    const verdict = this.#ending.judge({ length, reached, total: this.#total, hasMore, next: nextSignOf(answer) });
    // The total counts hidden items too, so the rows end with this page and not at the total.
    if (verdict === 'complete') return 'end';
    if (length || hasMore || !readsOn(verdict)) return verdict;
    // The page is empty before the total. Either the server hides all of its items, or the total is too high.
    const following = await this.#get(page + 1, params).then(firstItemOf, () => undefined);
    return following ? 'more' : 'end';
  }
}
