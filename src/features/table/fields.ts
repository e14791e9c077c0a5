import { FIELD_ORDER } from '../../values/field-order.js';
import { readField } from '../../values/field.js';

/** How many items, spread over the data, are searched for fields. */
export const SEARCHED_ITEMS = 2000;
/** How many objects deep a field may lie. */
const GREATEST_DEPTH = 3;
/** With more names than this, of which each object has only a small part, the names are data: ids, dates or words. */
const MOST_SPARSE_NAMES = 50;

export function spreadOver(items: readonly unknown[], most: number): unknown[] {
  const count = Math.min(items.length, most);
  return Array.from({ length: count }, (_, position) => items[Math.floor((position * items.length) / count)]);
}

/** `undefined` for no value, and for a getter that throws. Drawing the row reports that. */
export function valueAt(item: unknown, path: string): unknown {
  try {
    const value = readField(item, path, true);
    return value === null || value === '' ? undefined : value;
  } catch {
    return undefined;
  }
}

function namesIn(value: unknown): string[] {
  try {
    return typeof value === 'object' ? Object.keys(value ?? {}) : value === undefined ? [] : ['.'];
  } catch {
    return [];
  }
}

/** An object that has no text of its own, as a date or an array has. */
function isRecord(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return false;
  return value.toString === Object.prototype.toString || typeof value.toString !== 'function';
}

/** Such an object is a link to other items, and no part of this one. */
function leadsInACircle(value: unknown): boolean {
  try {
    JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'bigint' ? 0 : inner));
    return false;
  } catch {
    return true;
  }
}

/** The paths that stand for the field `name` of some objects: its own, or those of the objects that it holds. */
function pathsOf(name: string, holders: readonly unknown[], depth: number): string[] {
  if (!depth || name.includes('.')) return [name];
  const values: unknown[] = [];
  for (const holder of holders) {
    const value = valueAt(holder, name);
    if (value === undefined) continue;
    if (!isRecord(value)) return [name];
    values.push(value);
  }
  if (leadsInACircle(values[0])) return [name];
  const all = values.flatMap(namesIn);
  const names = [...new Set(all)];
  const isLookup = names.length > MOST_SPARSE_NAMES && all.length * 10 < names.length * values.length;
  // No path leads to an inner name that has a dot.
  if (!names.length || isLookup || names.some((inner) => inner.includes('.'))) return [name];
  return names.flatMap((inner) => pathsOf(inner, values, depth - 1)).map((path) => `${name}.${path}`);
}

/**
 * The paths of the fields that some items have, with nested objects taken apart.
 *
 * @param known The fields that a file is known to have, in its order.
 */
export function findFields(items: readonly unknown[], known: readonly string[] | undefined): string[] {
  const searched = spreadOver(items, SEARCHED_ITEMS);
  const names = new Set(known ?? (items[0] as { [FIELD_ORDER]?: string[] } | undefined)?.[FIELD_ORDER]);
  for (const item of searched) for (const name of namesIn(item)) names.add(name);
  return [...new Set([...names].flatMap((name) => pathsOf(name, searched, GREATEST_DEPTH)))];
}
