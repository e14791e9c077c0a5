import type { Answer } from './answer.js';
import type { Server } from './server.js';

/** Servers that choose the length of their pages choose no less. */
const SHORTEST_PAGE = 10;

/** @param position An offset or a page, from 0. */
type GetAt = (url: string, signal: AbortSignal, position: number, mayBePastEnd?: boolean) => Promise<Answer>;

/**
 * Gets the pages that are found by position. Some servers give the length of a page as their total. Where that may be
 * so, their totals are left out, and the list reads on to a page that is empty, refused or the same again.
 */
export function positionedGetter(server: Server, limit: number): GetAt {
  const { pattern, host } = server;
  /** Set once a page was as long as its total. If that was the first page, it holds the marks of its items. */
  let suspect: string[] | undefined;
  const markOf = (item: unknown): string => JSON.stringify(server.idOf(item) ?? item);
  const fullLength = pattern.includes('{limit}') ? limit : SHORTEST_PAGE;

  return async (url, signal, position, mayBePastEnd) => {
    const isLater = position > 0;
    const answer = await server.get(url, signal, mayBePastEnd || (suspect && isLater));
    const { items, total, next, pageCount } = answer;
    const { hasMore = pageCount ? undefined : next !== '' && items.length > 0 } = answer;
    if (isLater && suspect?.includes(markOf(items.at(-1)))) return { items: [] };
    const mayGoOn = answer.hasMore ?? (pageCount ? pageCount > 1 : (next ?? items.length >= fullLength));
    if (total && total === items.length && !host.element.totalPath && (isLater || mayGoOn))
      suspect ??= isLater ? [] : items.map(markOf);
    return suspect ? { ...answer, total: undefined, hasMore } : answer;
  };
}
