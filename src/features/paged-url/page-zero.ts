import { parametersWith } from './pattern.js';
import type { Answer } from './server.js';

function linksToPageZero(pattern: string, { previousWays = [], firstWays = [] }: Answer): boolean {
  const [name] = parametersWith(pattern, /=\{page\}$/);
  return [...previousWays, ...firstWays].some(({ kind, text }) => {
    if (kind === 'token') return false;
    const [path = '', query] = kind === 'link' ? text.split('?') : ['', text];
    return name ? new URLSearchParams(query).get(name) === '0' : /\D0(\/|\.[a-z]+)?$/.test(path);
  });
}

/**
 * Whether an answer to a `src` with `{page}` shows that the server has a page before the one with the number 1. A
 * previous page of 0 does not, since many servers write that for none.
 *
 * @param page From 0.
 * @param pageCount From the latest answer that told.
 */
export function showsPageZero(pattern: string, page: number, answer: Answer, pageCount: number | undefined): boolean {
  const { items, total, hasPrevious, isFirst, offset = 0 } = answer;
  if (page > 0) {
    // The pages end one before their count. A total tells that more surely.
    const endsEarly = items.length ? answer.hasMore === false && page + 2 === pageCount : page + 1 === pageCount;
    return endsEarly && total === undefined;
  }
  // Some servers count their items from 1.
  return (
    !!hasPrevious || isFirst === false || (offset > 1 && offset >= items.length) || linksToPageZero(pattern, answer)
  );
}
