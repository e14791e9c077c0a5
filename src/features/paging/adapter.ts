import type { VListAdapter } from '../../contract/adapter.js';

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
  /** The old rows stay through a new filter or sort, until the answer is there. */
  keepRows?: boolean | undefined;
  /** `loadingMore` tells a screen reader of a wait. `incomplete` tells of a failure, and `retry` is on its button. */
  words?: { loadingMore?: string | undefined; incomplete?: string | undefined; retry?: string | undefined } | undefined;
  /** @deprecated Use `pageSize`. */
  storage?: { chunkSize?: number | undefined } | undefined;
}
