import { lastWhere } from '../../common/numbers.js';

import type { Reader } from '../paging/page.js';
import type { Answer } from './answer.js';
import { fillPattern } from './pattern.js';
import { positionedGetter } from './positioned.js';
import type { Server } from './server.js';

/**
 * Reads a URL with `{page}` or `{page0}`. Pages count from 0 here. Each is taken to be as long as the first until it
 * has been seen, since a server that hides items after it has paged them gives some that are shorter.
 */
export function numberedReader(server: Server, limit: number): Reader {
  const getAt = positionedGetter(server, limit);
  let size = 0;
  /** How many items a page has beyond `size`, for those where that is not 0. */
  const surpluses = new Map<number, number>();
  /** What is known of the end, from the latest answers that told. */
  let total: number | undefined;
  let pageCount = 0;
  /** The page that the one before it has promised. */
  let promised = 0;

  const startOf = (page: number): number =>
    [...surpluses].reduce((start, [other, surplus]) => (other < page ? start + surplus : start), page * size);
  const isBeyond = (page: number): boolean => page >= (pageCount || Infinity);
  const hasPageAfter = (page: number, { items, next }: Answer): boolean | undefined => {
    if (pageCount) return !isBeyond(page + 1);
    const left = (total ?? NaN) - page * size - items.length;
    // A total that the items have gone beyond was wrong, and says nothing.
    if (left >= 0) return left > 0 && (next ? true : undefined);
    if (left && next === undefined) return items.length > 0;
    // Some servers link to a next page from every page.
    return next === undefined ? next : !!next && items.length > 0;
  };

  return async (params) => {
    const { offset, signal } = params;
    const get = (page: number): Promise<Answer> => {
      const mayBePastEnd = isBeyond(page) || (total === undefined ? page > promised : page * size >= total);
      return getAt(fillPattern(server.pattern, { ...params, limit }, page), signal, page, mayBePastEnd);
    };
    const firstOf = ({ items }: Answer): string | undefined => JSON.stringify(items[0]);
    const read = async (page: number): Promise<Answer> => {
      const answer = await get(page);
      const { length } = answer.items;
      total = answer.total ?? total;
      pageCount = answer.pageCount ?? pageCount;
      const mayCountFromZero = length
        ? !page && answer.pageNumber === 1
        : !answer.hasMore && startOf(page) < (total ?? 0);
      if (mayCountFromZero && server.pattern.includes('{page}')) {
        // A server that counts from 1 refuses its page 0, or gives the first for it.
        const before = await get(-1).then(firstOf, () => undefined);
        if (before && before !== firstOf(await get(0))) server.fail('its pages count from 0. Use {page0}');
      }
      signal.throwIfAborted();
      // Too small a size costs some reads, where too large a one would lose items.
      size ||= Math.max(1, length, Math.ceil((total ?? 0) / (pageCount || Infinity)));
      // Some servers give their last page for any beyond it.
      if (isBeyond(page)) return { items: [] };
      server.checkRepeat(answer, page);
      return answer;
    };

    if (offset && !size) await read(0);
    const page = size && lastWhere(offset + surpluses.size + 1, (page) => startOf(page) <= offset);
    const answer = await read(page);
    const { items } = answer;
    let { hasMore = hasPageAfter(page, answer) } = answer;
    // An empty page before the total is the true end, unless the server hides all of its items.
    if (total && !items.length)
      hasMore ??= await get(page + 1).then(
        (after) => !!firstOf(after),
        () => false,
      );
    server.checkTotal(answer);
    if (hasMore) promised = page + 1;
    const start = startOf(page);
    const goesOn = hasMore ?? items.length > 0;
    // The last page is short by nature, and fills up as the total grows.
    const surplus = goesOn ? items.length - size - (surpluses.get(page) ?? 0) : 0;
    if (surplus) surpluses.set(page, items.length - size);
    if (total !== undefined) return { items, total, hasMore, numberedRows: [start, surplus, size > 1 ? size : limit] };
    // A new cursor says that an empty page was a step forward.
    const rest = items.slice(Math.max(0, offset - start));
    return { items: rest, hasMore: goesOn, cursor: rest.length ? undefined : `${page}` };
  };
}
