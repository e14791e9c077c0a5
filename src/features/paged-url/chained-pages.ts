import type { AdapterParams } from '../../contract/adapter.js';
import type { Way } from '../../reading/next-ways.js';
import type { Refusal } from '../../reading/refusal.js';
import { Ending, type Signs } from '../paging/ending.js';
import type { Page } from '../paging/page.js';
import { completeLink, countsUp, lengthAskedBy, withParameters } from './links.js';
import { SHORTEST_PAGE } from './positioned.js';
import type { Answer, Server } from './server.js';

/** The statuses with which a server refuses a parameter that it has not put into its link. */
const REFUSED_PARAMETER = [400, 401, 403, 422];
const NO_WAY_ON = 'the next page was not found. Use follow-links, {cursor}, {after}, next-path or item-key';
const NO_WAY_BACK = 'the previous page was not found. Use {cursor} or previous-path';

/** Links are kept as absolute URLs, which tells them from the other cursors. */
function isLink(cursor: string): boolean {
  return /^https?:\/\//.test(cursor);
}

/** Whether a server may have chosen this length for its pages: 10, 15, 24, 25, 32 and so on. */
function isRound(length: number): boolean {
  return length >= SHORTEST_PAGE && [5, 12, 16].some((step) => length % step === 0);
}

/** Reads a URL whose pages are each found from the one before: by `{cursor}`, by `{after}` or by a link. */
export class ChainedPages {
  readonly #ending = new Ending();
  readonly #backwardEnding = new Ending();
  #hasAnswer = false;
  /** Set once a page has come from the middle. Offsets then tell nothing of where a page lies. */
  #hasJumped = false;
  /** The cursor of a page that may well not exist. */
  #likelyEnd: string | undefined;
  /** Set once the server has refused a link with added parameters, and taken it without them. */
  #takesOnlyOwnLinks = false;
  readonly #server: Server;
  readonly #pageSize: number;

  constructor(server: Server, pageSize: number) {
    this.#server = server;
    this.#pageSize = pageSize;
  }

  async read(params: AdapterParams): Promise<Page<unknown>> {
    const server = this.#server;
    const { offset, cursor } = params;
    if (params.backward) return this.#pageBefore(await this.#get(params, false), params);
    if (offset && !cursor) {
      // A snapshot's page is asked for first. An answer with no total has the list begin at the start.
      if (!this.#hasAnswer) return { items: [], verdict: 'end' };
      server.fail(NO_WAY_ON);
    }
    const mayBePastEnd = !!cursor && cursor === this.#likelyEnd;
    const answer = await this.#get(params, mayBePastEnd);
    if (this.#hasJumped) return this.#pageOf({ ...answer, total: undefined, pageCount: undefined }, params);
    // Some servers give their last page for any beyond it.
    if (mayBePastEnd && server.isRepeat(answer, offset)) return { items: [], body: answer.body, verdict: 'end' };
    server.checkRepeat(answer, offset);
    return this.#pageOf(answer, params);
  }

  /** Makes the answer to `{around}` a page that leads on both ways. */
  pageAround(answer: Answer, params: AdapterParams): Page<unknown> {
    const { items, body, ways, previousWays, hint } = answer;
    if (!items.length) return { items, body, verdict: 'end' };
    const previousCursor = this.#previousCursorIn(answer);
    this.#hasJumped = true;
    // A server that names the page before would name the next one too.
    const nextWays = ways ?? (previousWays && !hint ? [] : undefined);
    const page = this.#pageOf({ ...answer, ways: nextWays, total: undefined, pageCount: undefined }, params);
    return { ...page, previousCursor };
  }

  /** The total is not passed on. It would invite reading at any offset, which such a URL cannot do. */
  #pageOf(answer: Answer, params: AdapterParams): Page<unknown> {
    this.#hasAnswer = true;
    return this.#server.has('{after}') ? this.#pageById(answer, params) : this.#pageByWay(answer, params);
  }

  #pageBefore(answer: Answer, { offset, cursor }: AdapterParams): Page<unknown> {
    const { items, body } = answer;
    const { length } = items;
    const previousCursor = this.#previousCursorIn(answer);
    const next = previousCursor ? (previousCursor === cursor ? 'same' : 'new') : 'empty';
    const verdict = this.#backwardEnding.judge({ length, reached: offset + length, next, needsNext: true });
    const { pattern, connection } = this.#server;
    if (verdict === 'unsure')
      connection.warn(`The list may be incomplete: the previous pages of ${pattern} lead nowhere.`, 'previous-path');
    return { items, body, verdict, previousCursor };
  }

  /** Throws where there is a page before this one, and no way to ask for it. */
  #previousCursorIn({ previousWays = [], hasPrevious, url }: Answer): string | undefined {
    if (hasPrevious === false) return undefined;
    const cursor = this.#cursorOf(previousWays, url);
    if (!cursor && (hasPrevious || previousWays.length)) this.#server.fail(NO_WAY_BACK);
    return cursor;
  }

  #firstUrl(params: AdapterParams): string {
    const url = this.#server.urlFor({ ...params, offset: 0, cursor: undefined });
    return new URL(url, this.#server.connection.baseUrl).href;
  }

  async #get(params: AdapterParams, mayBePastEnd: boolean): Promise<Answer> {
    const server = this.#server;
    const { cursor: link, signal } = params;
    if (!link) return this.#getFirst(params);
    if (!isLink(link) || (server.has('{after}') && !params.backward))
      return server.get(server.urlFor(params), signal, mayBePastEnd);

    const firstUrl = this.#firstUrl(params);
    if (new URL(link).origin !== new URL(firstUrl).origin)
      server.fail('the next page is on another origin. Use {page} or {offset}');
    const completed = this.#takesOnlyOwnLinks ? link : completeLink(link, firstUrl, server.pattern);
    try {
      return await server.get(completed, signal, mayBePastEnd);
    } catch (error) {
      // A link that counts up has no token to hold the filter, so as it is it would bring other items.
      if (completed === link || countsUp(link) || !REFUSED_PARAMETER.includes((error as Refusal).status)) throw error;
      const answer = await server.get(link, signal);
      this.#takesOnlyOwnLinks = true;
      return answer;
    }
  }

  /** The first request has no cursor. A few servers page by cursors only if they get an empty one, and are asked again. */
  async #getFirst(params: AdapterParams): Promise<Answer> {
    const server = this.#server;
    const without = server.urlFor({ ...params, cursor: undefined });
    const withEmpty = server.urlFor({ ...params, cursor: '' });
    const get = (url: string): Promise<Answer> => server.get(url, params.signal);
    if (server.needsEmptyCursor) return get(withEmpty);
    const first = get(without);
    if (server.hasLedOn || withEmpty === without) return first;

    const lacksWayOn = (answer: Answer): boolean =>
      !answer.ways && (answer.hasMore ?? ((answer.total ?? 0) > answer.items.length || !this.#isShort(answer, params)));
    const isRefused = await first.then(
      () => false,
      ({ status }: Refusal) => status === 400 || status === 422,
    );
    if (!isRefused && !lacksWayOn(await first)) return first;
    const second = await get(withEmpty).catch(() => undefined);
    params.signal.throwIfAborted();
    if (!second || !(isRefused || second.ways)) return first;
    server.needsEmptyCursor = true;
    return second;
  }

  #pageById({ items: given, hasMore, body }: Answer, { offset, cursor }: AdapterParams): Page<unknown> {
    const idOf = (item: unknown): string => `${this.#server.connection.idOf(item) ?? ''}`;
    // Some servers begin with the item that was named.
    const items = given.filter((item) => idOf(item) !== cursor);
    const verdict = this.#ending.judge({ length: items.length, reached: offset + items.length, hasMore });
    const lastId = items.length ? idOf(items.at(-1)) : cursor;
    return { items, body, verdict, cursor: lastId || undefined };
  }

  #pageByWay(answer: Answer, params: AdapterParams): Page<unknown> {
    const { items, total, hint, body } = answer;
    const leadsOn = this.#server.has('{cursor}') || this.#server.connection.followLinks;
    const cursor = leadsOn ? this.#cursorOf(answer.ways ?? [], answer.url) : undefined;
    const next = this.#nextSign(answer, cursor, params.cursor);
    if (params.cursor) this.#server.hasLedOn = true;
    const verdict = this.#ending.judge({
      length: items.length,
      reached: params.offset + items.length,
      total,
      hasMore: answer.hasMore ?? (!next && answer.pageCount ? answer.pageCount > 1 : undefined),
      next,
      needsNext: true,
      nextCountsUp: !!cursor && isLink(cursor) && countsUp(cursor),
      isShort: !next && this.#isShort(answer, params),
      hint,
    });
    if (verdict === 'maybe') this.#likelyEnd = cursor;
    if (verdict === 'unsure') this.#warnOfStop(next);
    if (verdict === 'blocked' && !items.length) this.#server.fail(NO_WAY_ON);
    // The items so far are shown. The read after them has no cursor, and fails with the cause.
    if (verdict === 'blocked') return { items, body, verdict: 'more' };
    return { items, body, verdict, cursor };
  }

  /** What the next request is to be made with: a token for `{cursor}`, or a link. */
  #cursorOf(ways: Way[], url = ''): string | undefined {
    const server = this.#server;
    let [way] = ways;
    if (!server.has('{cursor}')) {
      // "page2.json" may be an address, but a bare number or token is none.
      way =
        ways.find(({ kind }) => kind === 'link') ??
        ways.find(({ kind }) => kind === 'parameters') ??
        ways.find(({ text }) => /[/?.]/.test(text));
    } else if (way?.kind === 'token') return way.text;
    if (!way) return undefined;
    if (way.kind === 'parameters') return withParameters(url, way.text);
    const link = URL.canParse(way.text, url) ? new URL(way.text, url).href : '';
    return isLink(link) ? link : undefined;
  }

  #nextSign({ ways, hint }: Answer, cursor: string | undefined, askedWith: string | undefined): Signs['next'] {
    if (cursor) return cursor === askedWith ? 'same' : 'new';
    if (ways?.length) return 'unusable';
    // A server that has led here has a place for the next page, which many leave out of their last.
    return ways || askedWith || (this.#server.hasLedOn && !hint) ? 'empty' : undefined;
  }

  /** For a first page that tells nothing of a next. */
  #isShort({ items: { length }, total, pageLength, hasOpaqueText }: Answer, params: AdapterParams): boolean {
    const server = this.#server;
    if (server.connection.totalPath) return true;
    const fullLength = pageLength ?? (server.has('{limit}') ? params.limit : lengthAskedBy(this.#firstUrl(params)));
    if (fullLength) return length < fullLength;
    // A `src` with nothing but `{filter}` or facets is not expected to have pages.
    if (!server.has('{cursor}') && !server.connection.followLinks) return true;
    return length < this.#pageSize && (total === length || !(isRound(length) || hasOpaqueText));
  }

  #warnOfStop(next: Signs['next']): void {
    const { pattern, connection } = this.#server;
    const start = `The list may be incomplete: ${pattern}`;
    if (next === 'new')
      connection.warn(`${start} gave many empty pages in a row. If it has a total, use total-path.`, 'total-path');
    else if (next === 'same')
      connection.warn(`${start} names the same next page twice. If it has another, use next-path.`, 'next-path');
    else if (this.#server.has('{cursor}') || connection.followLinks)
      connection.warn(`${start} names no next page. If it has one, use next-path.`, 'next-path');
    else
      connection.warn(`${start} may have more pages. Use follow-links, {page}, {offset} or {cursor}.`, 'follow-links');
  }
}
