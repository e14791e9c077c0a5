import { readCount } from '../common/numbers.js';
import { readField } from '../values/field.js';
import { readLinkHeader } from './link-header.js';
import { isBlank, plainName, type Way, waysIn } from './next-ways.js';
import { fieldsIn, GREATEST_DEPTH, holdersOf, isObject, isPair } from './plain-items.js';

// All names here are plain ones: see `plainName`.

/** The objects in which APIs put their paging fields. A total in any other is a total of something else. */
const WRAPPER = /meta|pag|info|links|cursors|^(data|result|view)$/;
const TOTAL = /^(total(count|items|elements|results|size|records|entries)?|odatacount|nbhits|numfound)$/;
const NEXT_TOKEN = /^(next|end|after)(page)?(cursor|token)$/;
const NEXT_PAGE = /^(odata)?next(page|records)?(link|url|uri|href|params)?$/;
const PREVIOUS_TOKEN = /^prev(ious)?(page)?(cursor|token)$/;
const PREVIOUS_PAGE = /^prev(ious)?(page|records)?(link|url|uri|href|params)?$/;
const FIRST_PAGE = /^first(page)?(link|url|uri|href)?$/;
/** Fields that lead to a next page, though not in a way that the list knows how to send. */
const STRONG_HINT = /^next|continu|after$|marker|^(offset|bookmark|scrollid)$/;
/** Fields that may do so. */
const WEAK_HINT = /next|more|cursor|token|resume|^forward$|^older|^last\w*(key|id)$/;
/** Fields that lead back or to later changes of the same items, and headers that only look like hints. */
const NO_HINT = /prev|before|^start|sync|delta|[cx]srf|nextjs|ratelimit|^retryafter$/;
/** Text with no spaces that has a digit or a query, as tokens and links have and words have not. */
const OPAQUE = /^(?=\S*$).*?[\d?=]/;
/** Fields whose text looks like that for another reason. */
const ABOUT_ANSWER =
  /(id|time|timestamp|date|edat|version|etag|self|status|code|kind|query|context)$|^(url|href|path)$/;
/** An answer that has one of these links would have the next one too, if there were a next page. */
const OTHER_PAGES = ['prev', 'previous', 'first', 'last'];

/** What an answer says of the pages. */
export interface PagingFields {
  total?: number | undefined;
  hasMore?: boolean | undefined;
  /** The ways to the next page, the likeliest first. Empty where the answer has a place for one, and nothing in it. */
  ways?: Way[] | undefined;
  /** The same two for the page before this one. */
  previousWays?: Way[] | undefined;
  hasPrevious?: boolean | undefined;
  /** The ways to the first page, and whether this is it. */
  firstWays?: Way[] | undefined;
  isFirst?: boolean | undefined;
  /** The index that the server gives the first item. */
  offset?: number | undefined;
  /** Set where a field that gives no way looks as if it led to a next page. */
  hint?: 'strong' | 'weak' | undefined;
  /** Whether a field of unknown meaning holds what could be a token or a link. */
  hasOpaqueText?: boolean | undefined;
  pageCount?: number | undefined;
  /** The number that the server gives this page. */
  pageNumber?: number | undefined;
  /** How many items the server says that a full page has. */
  pageLength?: number | undefined;
}

export interface PagingOptions {
  totalPath?: string | undefined;
  nextPath?: string | undefined;
  previousPath?: string | undefined;
  /** The parameter in which the `src` sends its cursor. Many servers give the next one under the same name. */
  cursorParameter?: string | undefined;
}

interface ParsedAnswer {
  items: unknown[];
  data: unknown;
  headers: Headers;
}

interface Field {
  name: string;
  value: unknown;
}

/** The fields of some objects and of the wrappers in them, the shallowest first. */
function fieldsWithin(objects: unknown[]): Field[] {
  const holders = objects.filter(isObject);
  const fields: Field[] = [];
  // The loop also comes to the wrappers that it adds.
  for (const holder of holders) {
    for (const [givenName, value] of Object.entries(holder)) {
      const name = plainName(givenName);
      fields.push({ name, value });
      if (WRAPPER.test(name) && isObject(value)) holders.push(value);
    }
  }
  return fields;
}

/** The fields at the top of an answer and its headers, and then those of the objects around the items. */
function fieldsOf({ items, data, headers }: ParsedAnswer): Field[] {
  let around = holdersOf(data, (array) => array === items);
  // Rows that got the names of their columns are no longer the array that the answer has.
  if (!around.length) around = holdersOf(data, (array) => array.length === items.length && Array.isArray(array[0]));
  return [
    ...fieldsWithin([isPair(data) ? data[0] : data, Object.fromEntries(headers)]),
    ...around.slice(0, -1).flatMap((holder) => fieldsWithin([holder])),
  ];
}

/** The targets of the `Link` header, and of links in the form `[{ rel, href }]`, by their relation. */
function linksOf(fields: Field[], { items, headers }: ParsedAnswer): Map<string, unknown> {
  const links = new Map<string, unknown>(readLinkHeader(headers.get('link') ?? ''));
  for (const { name, value } of fields) {
    if (!/^links?$/.test(name) || !Array.isArray(value) || value === items) continue;
    for (const link of value.filter(isObject)) {
      const relation = link.rel ?? link.relation;
      if (typeof relation === 'string' && !links.has(relation)) links.set(relation, link.href ?? link.url);
    }
  }
  return links;
}

/** Whether the answer is of a kind that tells of its last page by leaving the next link out. */
function omitsLastLink(fields: Field[], links: Map<string, unknown>): boolean {
  const linksOtherPages = (value: unknown): boolean =>
    isObject(value) && ['self', ...OTHER_PAGES].some((relation) => relation in value);
  return (
    OTHER_PAGES.some((relation) => links.has(relation)) ||
    fields.some(({ name, value }) => name === 'odatacontext' || (name === 'links' && linksOtherPages(value)))
  );
}

/** Every field outside the arrays of an answer, also in objects that are not known to be about its pages. */
function allFieldsOf(data: unknown): Field[] {
  return fieldsIn(data, '', GREATEST_DEPTH)
    .filter(([, value]) => !Array.isArray(value))
    .map(([path, value]) => ({ name: plainName(path.slice(path.lastIndexOf('.') + 1)), value }));
}

function mayLeadOn({ name, value }: Field): boolean {
  return !isBlank(value) && !NO_HINT.test(name);
}

function isOpaque(field: Field): boolean {
  const { name, value } = field;
  return typeof value === 'string' && OPAQUE.test(value) && !ABOUT_ANSWER.test(name) && mayLeadOn(field);
}

function hintIn(fields: Field[], { items, data }: ParsedAnswer): PagingFields['hint'] {
  const filled = fields.filter((field) => field.value !== items && mayLeadOn(field));
  if (filled.some(({ name, value }) => STRONG_HINT.test(name) && typeof value === 'string')) return 'strong';
  const anywhere = [...filled, ...allFieldsOf(data).filter(mayLeadOn)];
  return anywhere.some(({ name }) => WEAK_HINT.test(name)) ? 'weak' : undefined;
}

/** `null` also where an object on the way there is. */
function valueAt(data: unknown, path: string): unknown {
  const value = readField(data, path);
  if (value !== undefined || !path.includes('.')) return value;
  return valueAt(data, path.slice(0, path.lastIndexOf('.'))) === null ? null : undefined;
}

function readNext(fields: Field[], answer: ParsedAnswer, options: PagingOptions): Pick<PagingFields, 'ways' | 'hint'> {
  const cursorName = options.cursorParameter && plainName(options.cursorParameter);
  const waysOf = (places: Field[]): Way[] => places.flatMap(({ name, value }) => waysIn(name, value, cursorName));
  const named = options.nextPath ? valueAt(answer.data, options.nextPath) : undefined;
  if (named !== undefined) {
    const ways = waysIn('', named, cursorName);
    return ways.length || isBlank(named) ? { ways } : { hint: 'strong' };
  }

  const links = linksOf(fields, answer);
  const tokens = fields.filter(({ name }) => NEXT_TOKEN.test(name));
  const cursors = fields.filter(({ name }) => name === 'cursor');
  const pages = fields.filter(({ name }) => NEXT_PAGE.test(name) || (cursorName && name === `next${cursorName}`));
  const linked = links.has('next') ? [{ name: 'link', value: links.get('next') }] : [];
  // A number under the parameter's own name is the position of this page, and not of the next.
  const namesakes = fields.filter(({ name, value }) => name === cursorName && countIn(value) === undefined);
  const ways = waysOf([...tokens, ...cursors, ...pages, ...linked, ...namesakes]);
  if (ways.length) return { ways };

  // An edge of a Relay connection has its own cursor.
  const last = answer.items.at(-1);
  if (isObject(last) && 'node' in last && last.cursor) return { ways: waysIn('', last.cursor, cursorName) };

  const places = [...tokens, ...pages];
  if (places.some(({ value }) => !isBlank(value))) return { hint: 'strong' };
  if (places.length) return { ways: [] };
  // These tell less surely that nothing follows: an empty `cursor` may only repeat that of the request.
  const hint = hintIn(fields, answer);
  const seemsLast = omitsLastLink(fields, links) ? hint !== 'strong' : !hint && cursors.length + namesakes.length > 0;
  return seemsLast ? { ways: [] } : { hint };
}

function readPrevious(fields: Field[], answer: ParsedAnswer, options: PagingOptions): Way[] | undefined {
  const cursorName = options.cursorParameter && plainName(options.cursorParameter);
  if (options.previousPath) return waysIn('', valueAt(answer.data, options.previousPath), cursorName);
  const links = linksOf(fields, answer);
  const isOwnName = (name: string): boolean => [`prev${cursorName}`, `previous${cursorName}`].includes(name);
  const places = [
    ...fields.filter(({ name }) => PREVIOUS_TOKEN.test(name)),
    ...fields.filter(({ name }) => PREVIOUS_PAGE.test(name) || isOwnName(name)),
    ...['prev', 'previous'].flatMap((relation) =>
      links.has(relation) ? { name: 'link', value: links.get(relation) } : [],
    ),
  ];
  return places.length ? places.flatMap(({ name, value }) => waysIn(name, value, cursorName)) : undefined;
}

/** Content-Range ends in "/total", or in "/*" where the total is unknown. */
export function totalInRange(headers: Headers): number | undefined {
  return readCount(headers.get('content-range')?.split('/')[1]);
}

function countIn(value: unknown): number | undefined {
  return typeof value === 'object' ? undefined : readCount(value);
}

function firstCount(values: unknown[]): number | undefined {
  return values.map(countIn).find((count) => count !== undefined);
}

export function readPagingFields(answer: ParsedAnswer, options: PagingOptions = {}): PagingFields {
  const { items, data, headers } = answer;
  const fields = fieldsOf(answer);
  const valuesOf = (pattern: RegExp): unknown[] =>
    fields.filter(({ name }) => pattern.test(name)).map(({ value }) => value);
  const flagOf = (pattern: RegExp): boolean | undefined =>
    valuesOf(pattern).find((value) => typeof value === 'boolean');

  // These names are also given to the length of the page.
  const counts = [...valuesOf(/^count$/), ...valuesOf(/^items$/)].filter(
    (count) => items.length > 0 && (countIn(count) ?? 0) > items.length,
  );
  const isLast = flagOf(/^(is)?last(page)?$/);
  // Some servers have these fields for other limits too, so only a yes tells.
  const isCutShort = flagOf(/^(exceededtransferlimit|istruncated)$/) || undefined;
  return {
    total: options.totalPath
      ? countIn(readField(data, options.totalPath))
      : firstCount([...valuesOf(TOTAL), totalInRange(headers), ...counts]),
    hasMore: flagOf(/^(has(more|next)|more)(pages?|items|results)?$/) ?? (isLast === undefined ? isCutShort : !isLast),
    ...readNext(fields, answer, options),
    previousWays: readPrevious(fields, answer, options),
    hasPrevious: flagOf(/^hasprev(ious)?(page)?$/),
    firstWays: [...valuesOf(FIRST_PAGE), linksOf(fields, answer).get('first')].flatMap((value) =>
      waysIn('link', value, undefined),
    ),
    isFirst: flagOf(/^(is)?first(page)?$/),
    offset: firstCount([
      ...valuesOf(/^(offset|skip|start)$/),
      /(\d+)-\d+\//.exec(headers.get('content-range') ?? '')?.[1],
    ]),
    hasOpaqueText: allFieldsOf(data).some(isOpaque),
    pageCount: firstCount(valuesOf(/^(totalpages|lastpage|pages)$/)),
    pageNumber: firstCount(valuesOf(/^(page)?number$/)),
    pageLength: firstCount(valuesOf(/^(limit|perpage|pagesize|maxresults)$/)),
  };
}
