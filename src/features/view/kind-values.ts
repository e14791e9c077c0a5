import type { Kind } from '../../values/kind.js';
import { isMissing, valueOf } from '../../values/traits.js';

/** What a field is sorted by. `null` is a blank. */
export type SortValue = number | bigint | string | null;

const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** What a value is sorted by in a field of this kind. What does not fit the kind is text. */
export function sortValueAs(kind: Kind, given: unknown): SortValue {
  const value = valueOf(given);
  if (value === undefined) return null;
  if (kind.type !== 'text') return kind.read(value) ?? (isMissing(value) ? null : String(value));
  if (kind.declared) return value instanceof Date ? value.toISOString() : String(value);
  if (typeof value !== 'string') return Number(value);
  // A collator knows nothing of signs and decimals, and a number has lost the last digits of a long id.
  if (!PLAIN_NUMBER.test(value)) return value;
  return /^\d{16,99}$/.test(value) ? BigInt(value) : Number(value);
}
