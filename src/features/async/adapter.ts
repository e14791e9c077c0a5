import { badValue } from '../../common/errors.js';
import { readCount } from '../../common/numbers.js';
import type { TableSort } from '../../engine/methods.js';

export interface AdapterParams {
  offset: number;
  limit: number;
  /** What the page before this one returned, where that is known. */
  cursor: string | undefined;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** Set while a table is sorted. */
  sort?: TableSort;
}

export interface AdapterResponse<T> {
  items: T[];
  /** With a total, any page can be read directly. Without, the list grows page by page. */
  total?: number | undefined;
  cursor?: string | undefined;
  hasMore?: boolean | undefined;
}

export interface VListAdapter<T> {
  /** An error with a `retryAfter` field, in milliseconds, puts off the next try at least that long. */
  read(params: AdapterParams): Promise<AdapterResponse<T>>;
  /** Names the data. A new adapter object with the same key keeps the loaded pages. */
  key?: unknown;
}

export interface LoadingConfig {
  /** Pixels per millisecond above which nothing is read until the scrolling slows. */
  cancelThreshold?: number | undefined;
  /** Pixels per millisecond above which `preloadAhead` items are read ahead. */
  preloadThreshold?: number | undefined;
  preloadAhead?: number | undefined;
}

export interface AsyncConfig<T> {
  adapter: VListAdapter<T>;
  loading?: LoadingConfig | undefined;
  pageSize?: number | undefined;
  maxCachedItems?: number | undefined;
  /** The total, if it is known before the first read. */
  total?: number | undefined;
}

/** Throws for a malformed page. JSON has no `undefined`, so `null` counts as absent. */
export function checkedPage<T>(page: AdapterResponse<T> | undefined, offset: number): AdapterResponse<T> {
  const { items, total: stated, cursor, hasMore } = page ?? {};
  const total = readCount(stated) ?? stated;
  if (!Array.isArray(items))
    throw badValue(`the items of the page at offset ${offset}`, items, 'an array, as in { items, total }');
  if (!Number.isSafeInteger(total ?? 0) || (total ?? 0) < 0) {
    throw badValue(`the total of the page at offset ${offset}`, total, 'a whole number, 0 or more');
  }
  return {
    items,
    total: total ?? undefined,
    cursor: cursor === '' ? undefined : (cursor ?? undefined),
    hasMore: hasMore ?? undefined,
  };
}
