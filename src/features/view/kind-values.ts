import { displayText } from '../../values/field.js';
import { isMissing, type Kind } from '../../values/kind.js';
import { type SortValue, sortValueOf } from './comparer.js';

/** What a value is sorted by in a field of this kind. What does not fit the kind is text, and comes after what does. */
export function sortValueAs(kind: Kind, value: unknown): SortValue {
  const { type } = kind;
  const read = type ? kind.read(value, type) : NaN;
  if (!Number.isNaN(read)) return read;
  const plain = type && isMissing(value) ? null : sortValueOf(value);
  if (typeof plain !== 'number') return plain;
  // The collator tells apart the last digits of a long id, which a number has lost.
  const text = displayText(value).trim();
  const isLong = typeof value !== 'number' && /^\d+$/.test(text) && !Number.isSafeInteger(plain);
  return isLong || type === 'date' || kind.declared === 'text' ? text : plain;
}
