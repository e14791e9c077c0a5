import { readField } from '../values/field.js';
import { hasColumns, withNamedRows } from './named-rows.js';
import { ASIDE, type Field, fieldsIn, GREATEST_DEPTH, isNullForItems, isObject } from './plain-items.js';

/** Where APIs put their items, whatever lies beside them. */
const USUAL = /^((items|results|data|rows|records|content|value|hits)\b\.?)+$|^_embedded\./;

/** The fields that an answer may still have when it leaves out an empty array of items, as Google's do. */
const ENVELOPE = /^(kind|etag|self_?link|(next|prev)\w*(token|cursor)|page_?info\..*)$/i;
const NEXT_TOKEN = /^next\w*(token|cursor)$/i;

type Sign = (name: string, items: unknown[], data: unknown) => boolean;

/** From the surest sign of being the items to none at all. */
const SIGNS: Sign[] = [
  (name, items) => USUAL.test(name) && items.some(isObject),
  (_, items, data) => Array.isArray(items[0]) && hasColumns(data, items),
  (name, items) => USUAL.test(name) && !items.length,
  (name, items, data) => /\b(rows|data|values|records)$/.test(name) && hasColumns(data, items),
  (name, items) => USUAL.test(name) && items.every(Array.isArray),
  (_, items) => items.some(isObject),
  (name) => /\b(items|results|data|rows|records)$/.test(name),
  (_, items) => items.length > 0,
  () => true,
];

function namesOf(fields: Field[]): string {
  return fields
    .slice(0, 20)
    .map(([name]) => `"${name}"`)
    .join(', ');
}

function likeliest(arrays: Field<unknown[]>[], data: unknown): unknown[] | undefined {
  const main = arrays.filter(([name]) => !ASIDE.test(name));
  // Links beside nothing but a few tags are themselves the data.
  const hasMain = main.some(([name, items]) => USUAL.test(name) || !items.length || items.some(isObject));
  const pool = hasMain ? main : arrays;
  const found = SIGNS.map((sign) => pool.filter((field) => sign(...field, data))).find((some) => some.length) ?? [];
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

/** Whether an object is a page whose array of items is left out. */
function isBareEnvelope(data: unknown, fields: Field[]): boolean {
  if (!isObject(data)) return false;
  const leadsOn = fields.some(([name, value]) => NEXT_TOKEN.test(name) && value);
  // Beside a token, any plain value is about the page. A nested object might be the items in a form that is not read.
  return fields.every(([name]) => ENVELOPE.test(name) || (leadsOn && !name.includes('.')));
}

function arraysAmong(fields: Field[]): Field<unknown[]>[] {
  return fields.filter((field): field is Field<unknown[]> => Array.isArray(field[1]));
}

/** Throws what the server says has gone wrong, if anything has. */
function checkForFault(data: unknown, hasArray: boolean): void {
  // Beside an array, `error` is often only a word such as "OK".
  const fault = readField(data, 'errors') ?? (hasArray ? '' : (readField(data, 'error') ?? (saysFailed(data) && data)));
  if (Object.keys(fault ?? '').length) throw new Error(`it has an error: ${JSON.stringify(fault).slice(0, 200)}`);
}

function findArray(data: unknown, path: string | undefined): unknown[] {
  const near = fieldsIn(data);
  const fields = arraysAmong(near).every(([name]) => ASIDE.test(name)) ? fieldsIn(data, '', GREATEST_DEPTH) : near;
  const arrays = arraysAmong(fields);
  const hasOnlyAsides = arrays.every(([name]) => ASIDE.test(name));

  let items: unknown;
  if (path) items = readField(data, path);
  else if (fields.some(isNullForItems) && !arrays.some(([name]) => USUAL.test(name))) items = null;
  else if (!hasOnlyAsides) items = likeliest(arrays, data);
  if (Array.isArray(items) && items.length) return items;

  checkForFault(data, !!items);
  if (Array.isArray(items)) return items;
  if (items === null || (hasOnlyAsides && fields.some(saysNone))) return [];
  if (!arrays.length && isBareEnvelope(data, fields)) return [];
  const aside = !path && likeliest(arrays, data);
  if (aside) return aside;
  const others = isObject(data) && arrays.length ? `. It has ${namesOf(arrays)}` : '';
  throw new Error(`it has no array ${path ? `at the items-path "${path}"${others}` : 'of items'}`);
}

/** The items of a parsed file: the array at `path`, or else the likeliest. */
export function findItems(data: unknown, path: string | undefined): unknown[] {
  return withNamedRows(data, findArray(data, path));
}
