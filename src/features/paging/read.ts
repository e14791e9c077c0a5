import type { ItemId } from '../../core/data/model.js';

/** One request for a page. */
export interface Read {
  offset: number;
  limit: number;
  cursor: string | undefined;
  /** Where its items go; unset for a page that makes the list grow. */
  start?: number;
  /** The item whose page is wanted. */
  around?: ItemId;
  /** Set where `cursor` is a `previousCursor`. */
  backward?: true;
  /** How the list stood when it was asked for. Its answer may know nothing of later items. */
  askedAt?: { appendedCount: number; total: number };
}

/** Reads that make the list grow share a key for each way, since only one can run at a time. */
export function keyOf(read: Read): number {
  return read.start ?? (read.backward ? -2 : -1);
}

export function covers({ start = NaN, limit }: Read, index: number): boolean {
  return index >= start && index < start + limit;
}
