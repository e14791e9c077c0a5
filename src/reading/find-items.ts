import { readField } from '../values/field.js';
import { ASIDE, type Field, fieldsIn, isNullForItems, isObject } from './plain-items.js';

/** Where APIs put their items, whatever lies beside them. */
const USUAL = /^((items|results|data|rows|records|content|value|hits)\b\.?)+$|^_embedded\./;

/** From the surest sign of being the items to none at all. */
const SIGNS: ((name: string, items: unknown[]) => unknown)[] = [
  (name, items) => USUAL.test(name) && items.some(isObject),
  (name, items) => USUAL.test(name) && !items.length,
  (_, items) => items.some(isObject),
  (name) => /\b(items|results|data|rows|records)$/.test(name),
  (_, items) => items.length,
  () => true,
];

function namesOf(fields: Field[]): string {
  return fields
    .slice(0, 20)
    .map(([name]) => `"${name}"`)
    .join(', ');
}

function likeliest(arrays: Field<unknown[]>[]): unknown[] | undefined {
  const main = arrays.filter(([name]) => !ASIDE.test(name));
  // Links beside nothing but a few tags are themselves the data.
  const hasMain = main.some(([name, items]) => USUAL.test(name) || !items.length || items.some(isObject));
  const pool = hasMain ? main : arrays;
  const found = SIGNS.map((sign) => pool.filter((field) => sign(...field))).find((some) => some.length) ?? [];
  // An empty page of results often comes with other arrays that are empty too.
  if (found.length > 1 && found.some(([, items]) => items.length))
    throw new Error(`it has several arrays: ${namesOf(found)}. Name one with items-path`);
  return found[0]?.[1];
}

/** Servers write no items as null, or leave the array out and count none. */
function saysNone([name, value]: Field): boolean {
  return value === 0 ? /total|\bcount$/i.test(name) : value === null && USUAL.test(name);
}

/** Some servers answer 200 whatever happens, and put the status in the body. */
function saysFailed(data: unknown): boolean {
  return ['code', 'status', 'success'].some((name) => /^([45]\d\d|false|error)$/.test(String(readField(data, name))));
}

/** The array of items in a parsed file: the one at `path`, or else the likeliest. */
export function findItems(data: unknown, path: string | undefined): unknown[] {
  const fields = fieldsIn(data);
  const arrays = fields.filter((field): field is Field<unknown[]> => Array.isArray(field[1]));
  const hasOnlyAsides = arrays.every(([name]) => ASIDE.test(name));
  const isNull = fields.some(isNullForItems) && !arrays.some(([name]) => USUAL.test(name));
  const items = path ? readField(data, path) : isNull ? null : hasOnlyAsides ? undefined : likeliest(arrays);
  if (Array.isArray(items) && items.length) return items;
  // Beside an array, `error` is often only a word such as "OK".
  const fault = readField(data, 'errors') ?? (items ? '' : (readField(data, 'error') ?? (saysFailed(data) && data)));
  if (Object.keys(fault ?? '').length) throw new Error(`it has an error: ${JSON.stringify(fault).slice(0, 200)}`);
  if (Array.isArray(items)) return items;
  if (items === null || (hasOnlyAsides && fields.some(saysNone))) return [];
  const aside = !path && likeliest(arrays);
  if (aside) return aside;
  const others = isObject(data) && arrays.length ? `. It has ${namesOf(arrays)}` : '';
  throw new Error(`it has no array ${path ? `at the items-path "${path}"${others}` : 'of items'}`);
}
