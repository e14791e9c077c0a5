import { check } from './errors.js';
import { isLength } from './numbers.js';

export function checkLength(field: string, value: unknown): void {
  check(value === undefined || isLength(value), field, value, 'a number of pixels, 0 or more');
}

export function checkSize(field: string, value: unknown): void {
  const isValid = value === undefined || typeof value === 'function' || (isLength(value) && value > 0);
  check(isValid, field, value, 'a number of pixels above 0, or a function');
}

/** Whether a value is text such as `80%`, and above 0. */
export function isPercentage(value: unknown): value is `${number}%` {
  return typeof value === 'string' && /^(\d+|\d*\.\d+)%$/.test(value) && parseFloat(value) > 0;
}

export function checkFunction(field: string, value: unknown): void {
  check(typeof value === 'function', field, value, 'a function');
}

export function checkItems(field: string, items: unknown): void {
  check(Array.isArray(items), field, items, 'an array');
}

export function checkIds(field: string, ids: unknown): asserts ids is readonly (string | number)[] {
  const isValid = Array.isArray(ids) && ids.every((id) => typeof id === 'string' || typeof id === 'number');
  check(isValid, field, ids, 'an array of ids, each a string or a number');
}

/** An array, or the JSON of one. */
export function toArray(value: unknown): unknown[] | undefined {
  try {
    const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return Array.isArray(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}
