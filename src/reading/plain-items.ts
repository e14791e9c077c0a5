import { readField } from '../values/field.js';

/** How deep a wrapper is searched for the array of items. */
const SEARCH_DEPTH = 4;
/** What APIs send beside their items. */
export const ASIDE = /\b(_?links|errors|warnings|included|facets|meta)\b/;

export type Field<Value = unknown> = [path: string, value: Value];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && !Array.isArray(value);
}

export function fieldsIn(value: unknown, path = '', depth = SEARCH_DEPTH): Field[] {
  if (!depth || !isObject(value)) return [[path, value]];
  return Object.entries(value).flatMap(([name, inner]) => fieldsIn(inner, path ? `${path}.${name}` : name, depth - 1));
}

/** Some servers write no items as null. */
export function isNullForItems([name, value]: Field): boolean {
  return value === null && /^(items|results|data)$/.test(name);
}

/** The items of a parsed file where there is nothing to weigh, as in most. For the others there is `findItems`. */
export function plainItems(data: unknown, path: string | undefined): unknown[] | undefined {
  const [only, other] = fieldsIn(data).filter((field) => Array.isArray(field[1]) || isNullForItems(field));
  const items = path ? readField(data, path) : only && !other && !ASIDE.test(only[0]) && only[1];
  return Array.isArray(items) && !readField(data, 'errors') ? items : undefined;
}
