import { mayTotalBeLength, type Signs } from '../paging/ending.js';
import type { Answer, Server } from './server.js';

/** Servers that choose the length of their pages choose no less. */
export const SHORTEST_PAGE = 10;

/** For a page that is found by position, a link is only a sign that another follows. */
export function nextSignOf({ ways }: Answer): Signs['next'] {
  if (!ways) return undefined;
  return ways.length ? 'new' : 'empty';
}

/**
 * Gets the pages that are found by an offset or a number. Where their totals may be only the length of each page, it
 * leaves the totals out, and the list reads on to a page that is empty, refused or the same again.
 */
export class PositionedPages {
  #doubtsTotals = false;
  /** The marks of the first page's items, if that page raised the doubt. */
  #firstMarks: string[] = [];
  readonly #server: Server;
  readonly #fullLength: number;

  constructor(server: Server, limit: number) {
    this.#server = server;
    this.#fullLength = server.has('{limit}') ? limit : SHORTEST_PAGE;
  }

  /** @param position An offset or a page's number, from 0. */
  async get(url: string, signal: AbortSignal, position: number, mayBePastEnd: boolean): Promise<Answer> {
    const server = this.#server;
    const isLater = position > 0;
    const answer = await server.get(url, signal, mayBePastEnd || (this.#doubtsTotals && isLater));
    const { items } = answer;
    if (isLater && this.#firstMarks.includes(server.markOf(items.at(-1)))) return { items: [], body: answer.body };
    if (!this.#doubtsTotals && this.#raisesDoubt(answer, isLater)) {
      this.#doubtsTotals = true;
      if (!isLater) this.#firstMarks = items.map((item) => server.markOf(item));
    }
    return this.#doubtsTotals ? { ...answer, total: undefined } : answer;
  }

  #raisesDoubt(answer: Answer, isLater: boolean): boolean {
    const { items, total, pageCount } = answer;
    const { length } = items;
    if (this.#server.connection.totalPath) return false;
    // A true total would count the pages before this one too.
    if (isLater) return length > 0 && total === length;
    return mayTotalBeLength({
      length,
      reached: length,
      total,
      hasMore: answer.hasMore ?? (pageCount ? pageCount > 1 : undefined),
      next: nextSignOf(answer),
      isShort: length < this.#fullLength,
    });
  }
}
