import type { TableSort } from '../builder/arrangement.js';
import type { ItemId } from '../core/data/model.js';

export interface AdapterParams {
  offset: number;
  limit: number;
  /** What the page before this one returned, where that is known. */
  cursor: string | undefined;
  /** Set for a jump to an item that is not loaded: its id. The answer is to be a page that holds it. */
  around?: ItemId;
  /** Set where `cursor` is a `previousCursor`. */
  backward?: boolean;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** Set while the list is sorted: the first key, and all of them. */
  sort?: TableSort;
  sorts?: TableSort[];
  /** Set while the list is filtered by text. */
  filter?: string;
  /** Set while anything is chosen in the named controls of `filter-from`: the values of each such control, by its name. */
  facets?: Record<string, string[]>;
}

export interface AdapterResponse<T> {
  items: T[];
  /** With a total, any page can be read directly. Without, the list grows page by page. */
  total?: number | undefined;
  cursor?: string | undefined;
  /** In the answer to `around` or `backward`: leads the other way than `cursor`, towards the first page. */
  previousCursor?: string | undefined;
  /** In an answer to `around` that has a total: the index of its first item. */
  offset?: number | undefined;
  hasMore?: boolean | undefined;
}

export interface VListAdapter<T> {
  /** An error with a `retryAfter` field, in milliseconds, puts off the next try at least that long. */
  read(params: AdapterParams): Promise<AdapterResponse<T>>;
  /** Names the data. A new adapter object with the same key keeps the loaded pages. */
  key?: unknown;
}
