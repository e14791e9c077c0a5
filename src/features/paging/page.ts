import { badValue } from '../../common/errors.js';
import { readCount } from '../../common/numbers.js';
import type { AdapterResponse } from '../../contract/adapter.js';
import type { Verdict } from './ending.js';

/** Where a numbered page lies. It comes whole, whichever of its rows were asked for. */
export interface NumberedRows {
  /** The index of its first item. */
  start: number;
  /** How many more items it has than there were rows for. The rows after it move by this. */
  surplus: number;
  /** The usual length of a page. */
  size: number;
}

/** What the list knows of one answer. It is never the user's own object, whose other fields could be anything. */
export interface Page<T> {
  items: T[];
  total?: number | undefined;
  cursor?: string | undefined;
  previousCursor?: string | undefined;
  /** Where a page that was read around an item lies. */
  offset?: number | undefined;
  /** Set for a URL that has a slot for that. */
  takesAround?: boolean;
  /** The whole answer, for `load:end`. */
  body?: unknown;
  /** What an adapter says outright. */
  hasMore?: boolean | undefined;
  /** Set for a URL, whose reader sees more signs of the end than an adapter's answer can hold. */
  verdict?: Verdict;
  numberedRows?: NumberedRows;
}

/** No user's answer can have this key by chance. */
const OWN_PAGE = Symbol.for('v-list page');

type OwnAnswer<T> = AdapterResponse<T> & { [OWN_PAGE]?: Page<T> };

/** Lets the element's own adapter hand over a page as it is. */
export function asAnswer<T>(page: Page<T>): OwnAnswer<T> {
  return { items: page.items, [OWN_PAGE]: page };
}

function cursorOf(given: string | null | undefined): string | undefined {
  return given === '' ? undefined : (given ?? undefined);
}

function countOf(name: string, given: number | null | undefined): number | undefined {
  const count = readCount(given) ?? given ?? undefined;
  if (count === undefined || (Number.isSafeInteger(count) && count >= 0)) return count;
  throw badValue(name, count, 'a whole number, 0 or more');
}

/** Throws for a malformed answer. JSON has no `undefined`, so `null` counts as absent. */
export function pageOf<T>(answer: OwnAnswer<T> | undefined, offset: number, isAround = false): Page<T> {
  if (answer?.[OWN_PAGE]) return answer[OWN_PAGE];
  const { items, total, cursor, previousCursor, hasMore } = answer ?? {};
  if (!Array.isArray(items))
    throw badValue(`the items of the page at offset ${offset}`, items, 'an array, as in { items, total }');
  return {
    items,
    total: countOf(`the total of the page at offset ${offset}`, total),
    offset: isAround ? countOf('the offset of the page around an item', answer?.offset) : undefined,
    cursor: cursorOf(cursor),
    previousCursor: cursorOf(previousCursor),
    hasMore: hasMore === null || hasMore === undefined ? undefined : !!hasMore,
    body: answer,
  };
}
