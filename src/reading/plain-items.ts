import { readField } from '../values/field.js';

/** How deep a wrapper is searched for the array of items. */
const SEARCH_DEPTH = 4;
/** How deep it is searched when that finds none. No API nests further, and the stack must not overflow. */
export const GREATEST_DEPTH = 32;
/** What APIs send beside their items. */
export const ASIDE = /\b(_?links?|errors|warnings|included|meta)\b|facets\b/;

/** Where an answer with the status 200 says that it has failed. */
export const STATUS_FIELDS = ['code', 'status', 'success'];
const FAULT_FIELDS = /* @__PURE__ */ STATUS_FIELDS.concat('error');

export type Field<Value = unknown> = [path: string, value: Value];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

export function fieldsIn(value: unknown, path = '', depth = SEARCH_DEPTH): Field[] {
  if (!depth || !isObject(value)) return [[path, value]];
  return Object.entries(value).flatMap(([name, inner]) => fieldsIn(inner, path ? `${path}.${name}` : name, depth - 1));
}

/** The objects around the first array that passes `test`, from the one that holds it out to `value`. */
export function holdersOf(
  value: unknown,
  test: (array: unknown[]) => boolean,
  depth = GREATEST_DEPTH,
): Record<string, unknown>[] {
  if (!depth || !isObject(value)) return [];
  const fields = Object.values(value);
  if (fields.some((field) => Array.isArray(field) && test(field))) return [value];
  for (const field of fields) {
    const inner = holdersOf(field, test, depth - 1);
    if (inner.length) return [...inner, value];
  }
  return [];
}

/** Some servers write no items as null. */
export function isNullForItems([name, value]: Field): boolean {
  return value === null && /^(items|results|data)$/.test(name);
}

/** Some servers answer with a pair: an object that tells of the pages, and the items. */
export function isPair(data: unknown): data is [Record<string, unknown>, unknown[] | null] {
  if (!Array.isArray(data) || data.length !== 2) return false;
  const [about, items] = data as unknown[];
  return (
    isObject(about) && 'page' in about && 'total' in about && (Array.isArray(items) || (items === null && !about.total))
  );
}

/** The items of a parsed file where there is nothing to weigh, as in most. For the others there is `findItems`. */
export function plainItems(data: unknown, path: string | undefined): unknown[] | undefined {
  if (!path && isPair(data)) return data[1] ?? [];
  const [only, other] = fieldsIn(data).filter((field) => Array.isArray(field[1]) || isNullForItems(field));
  const items = path ? readField(data, path) : only && !other && !ASIDE.test(only[0]) && only[1];
  if (!Array.isArray(items) || readField(data, 'errors')) return undefined;
  // An empty array may stand beside a failure.
  if (!items.length && FAULT_FIELDS.some((name) => readField(data, name) !== undefined)) return undefined;
  // Rows that are arrays may have the names of their columns beside them.
  return Array.isArray(items[0]) && items !== data ? undefined : items;
}
