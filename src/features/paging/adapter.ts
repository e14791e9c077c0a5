import { badValue } from '../../common/errors.js';
import { readCount } from '../../common/numbers.js';
import type { VListAdapter } from '../../contract/adapter.js';
import type { Page } from './page.js';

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
  /** False reads nothing until `reload()`, `retry()` or a restore. */
  autoLoad?: boolean | undefined;
  /** `retry` is on the button of a page that could not be read. */
  words?: { retry?: string | undefined } | undefined;
  /** @deprecated Use `pageSize`. */
  storage?: { chunkSize?: number | undefined } | undefined;
}

/** Throws for a malformed page. JSON has no `undefined`, so `null` counts as absent. */
export function checkedPage<T>(page: Page<T> | undefined, offset: number): Page<T> {
  const { items, total: stated, cursor, hasMore } = page ?? {};
  const total = readCount(stated) ?? stated;
  if (!Array.isArray(items))
    throw badValue(`the items of the page at offset ${offset}`, items, 'an array, as in { items, total }');
  if (!Number.isSafeInteger(total ?? 0) || (total ?? 0) < 0) {
    throw badValue(`the total of the page at offset ${offset}`, total, 'a whole number, 0 or more');
  }
  return {
    ...page,
    items,
    total: total ?? undefined,
    cursor: cursor === '' ? undefined : (cursor ?? undefined),
    hasMore: hasMore ?? undefined,
  };
}
