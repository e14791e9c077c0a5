import type { AdapterParams, AdapterResponse } from '../../contract/adapter.js';

/** An adapter's answer, with what only the element's own adapter says. */
export interface Page<T> extends AdapterResponse<T> {
  /**
   * A numbered page comes whole. These are the index of its first item, how many more items it has than there were
   * rows for, by which the rows after it move, and the usual length of a page.
   */
  numberedRows?: [start: number, surplus: number, size: number];
}

export type Reader = (params: AdapterParams) => Promise<Page<unknown>>;
