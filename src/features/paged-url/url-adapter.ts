import { warnOnce } from '../../common/warn-once.js';
import type { Reader } from '../paging/page.js';
import { numberedReader } from './numbered-pages.js';
import { fillPattern } from './pattern.js';
import { positionedGetter } from './positioned.js';
import type { Server } from './server.js';

/** Tells a URL from a cursor, which in Base64 can start with a slash. */
const LINK = /^(https?:\/\/|(\/.*)?\?)/;

/** Reads the pages of one order and one selection of the items, in the way that the slots of the `src` call for. */
export function createReader(server: Server, pageSize: number): Reader {
  const { pattern, host } = server;
  const [byOffset, byId, byCursor] = ['{offset}', '{after}', '{cursor}'].map((slot) => pattern.includes(slot));
  const isLink = (way: string): boolean => !byOffset && !byId && (!byCursor || LINK.test(way));
  server.forget();
  if (!byOffset && /\{page0?\}/.test(pattern)) return numberedReader(server, pageSize);

  const getAt = positionedGetter(server, pageSize);
  let hasAnswer = false;
  return async (params) => {
    const { offset, cursor, signal } = params;
    if (offset && !cursor && !byOffset) {
      // A snapshot's page is asked for first. An answer with no total has the list begin at the start.
      if (!hasAnswer) return { items: [] };
      server.fail('the next page was not found. Use follow-links, {cursor}, {after}, next-path or item-key');
    }
    const link = cursor && isLink(cursor) ? new URL(cursor) : undefined;
    if (link && link.origin !== new URL(pattern, document.baseURI).origin)
      server.fail('the next page is on another origin. Use {page} or {offset}');
    const url = link?.href ?? fillPattern(pattern, params);
    const answer = await (byOffset ? getAt(url, signal, offset) : server.get(url, signal));
    server.checkRepeat(answer, offset);
    const { total, hasMore, next } = answer;
    if (byOffset) {
      const { items } = answer;
      server.checkTotal(answer);
      // A total that the items have gone beyond was wrong.
      const goesOn = hasMore ?? (offset + items.length > (total ?? NaN) ? items.length > 0 : undefined);
      return { items, total, hasMore: goesOn, cursor: byCursor ? next : undefined };
    }

    hasAnswer = true;
    // Some servers begin with the item that was named.
    const items = answer.items.filter((item) => !byId || `${server.idOf(item)}` !== cursor);
    let way = byId && items.length ? `${server.idOf(items.at(-1)) ?? ''}` : next;
    // A bare number or token is no address.
    if (way && isLink(way))
      way = byCursor || (host.element.followLinks && /[/?.]/.test(way)) ? new URL(way, answer.url).href : '';
    const isNew = way !== cursor;
    // Many servers leave the way on out of their last page, so only a first page without one is suspect.
    const isUntold = !cursor && !byId && (hasMore ?? next) === undefined && (total ?? items.length) === items.length;
    if (isUntold && !answer.hintsAtMore && items.length >= pageSize && (byCursor || host.element.followLinks))
      warnOnce(server, `${pattern} names no next page.`, ' If it has one, use next-path.');
    const seemsToGoOn = (): boolean => {
      if (byId) return items.length > 0;
      if (next) return isNew;
      return isUntold ? !!answer.hintsAtMore : !cursor && items.length < (total ?? 0);
    };
    // The total is not passed on. It would invite reading from the middle, which such a URL cannot do.
    return { items, hasMore: hasMore ?? seemsToGoOn(), cursor: isNew ? way : undefined };
  };
}
