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

/** Throws for a malformed answer. JSON has no `undefined`, so `null` counts as absent. */
export function pageOf<T>(answer: OwnAnswer<T> | undefined, offset: number): Page<T> {
  if (answer?.[OWN_PAGE]) return answer[OWN_PAGE];
  const { items, total: stated, cursor, hasMore } = answer ?? {};
  const total = readCount(stated) ?? stated ?? undefined;
  if (!Array.isArray(items))
    throw badValue(`the items of the page at offset ${offset}`, items, 'an array, as in { items, total }');
  if (total !== undefined && !(Number.isSafeInteger(total) && total >= 0))
    throw badValue(`the total of the page at offset ${offset}`, total, 'a whole number, 0 or more');
  return {
    items,
    total,
    cursor: cursor === '' ? undefined : (cursor ?? undefined),
    hasMore: hasMore === null || hasMore === undefined ? undefined : !!hasMore,
    body: answer,
  };
}
