import { nameOfParameter, parametersWith } from './pattern.js';

/** Parameters that say where a page starts. */
const POSITION = /^[_$]?(p|page|paged|page_?(number|no)|offset|skip|start|from|page\[(number|offset)\])$/i;
/** Parameters that say after what a page starts. A link's token takes their place. */
const BOUND = /after|before|since|until|cursor|token|marker|(max|min)_?id/i;
/** Parameters that choose or order the items. */
const SELECTION = /^_?(q|query|search|filter|sort|sort_?by|order|order_?by|ordering|direction)(\[|$)/i;
/** Parameters that ask for a length of page. */
const LENGTH = /^[_$]?(limit|per_?page|page_?size|size|top|max_?results|page\[(size|limit)\])$/i;

/** Whether a link finds its page by a number or an offset, and so carries no state of the server's. */
export function countsUp(link: string): boolean {
  const { pathname, searchParams } = new URL(link);
  const isCount = ([name, value]: [string, string]): boolean => POSITION.test(name) && /^\d+$/.test(value);
  return /\/page\/\d+\/?$/.test(pathname) || [...searchParams].some(isCount);
}

/** The length of page that a URL asks for in one of the usual parameters. */
export function lengthAskedBy(url: string): number | undefined {
  const parameter = [...new URL(url).searchParams].find(([name]) => LENGTH.test(name));
  return Number(parameter?.[1]) || undefined;
}

export function withParameters(url: string, query: string): string {
  const changed = new URL(url);
  for (const [name, value] of new URLSearchParams(query)) changed.searchParams.set(name, value);
  return changed.href;
}

/**
 * Gives a next link the parameters of the first request that the server has left out of it, without which only the
 * first page would be filtered or sorted. A link that counts up gets all of them, and so does a token with none of them
 * beside it. A server that has kept some has dropped the others on purpose, and gets only the filter and the sort.
 */
export function completeLink(link: string, firstUrl: string, pattern: string): string {
  const url = new URL(link);
  // OData forbids adding to its links.
  if ([...url.searchParams.keys()].some((name) => /^\$?skiptoken$|^\$/i.test(name))) return link;
  const inSlots = parametersWith(pattern, /\{(filter|facet:[^{}]+|direction|sort(:\w+)?)\}/);
  const first = new URL(firstUrl);
  const isCount = countsUp(link);
  const isBare =
    url.pathname === first.pathname && ![...first.searchParams].some(([name]) => url.searchParams.has(name));
  const isWanted = (name: string): boolean => !POSITION.test(name) && (isCount || (isBare && !BOUND.test(name)));
  const isMissing = (name: string): boolean =>
    !!name && !url.searchParams.get(name) && (inSlots.includes(name) || SELECTION.test(name) || isWanted(name));

  // Both queries keep their spelling, which a server may have signed.
  const parametersOf = ({ search }: URL): string[] => search.slice(1).split('&').filter(Boolean);
  const own = parametersOf(url);
  const added = parametersOf(first).filter(
    (parameter) => isMissing(nameOfParameter(parameter)) && !own.includes(parameter),
  );
  if (!added.length) return link;
  const addedNames = added.map(nameOfParameter);
  url.search = [...own.filter((parameter) => !addedNames.includes(nameOfParameter(parameter))), ...added].join('&');
  return url.href;
}
