import { readField } from '../values/field.js';
import { hasColumns, withNamedRows } from './named-rows.js';
import {
  ASIDE,
  type Field,
  fieldsIn,
  GREATEST_DEPTH,
  isNullForItems,
  isObject,
  isPair,
  STATUS_FIELDS,
} from './plain-items.js';

/** Where APIs put their items, whatever lies beside them. */
const USUAL = /^((items|results|data|rows|records|content|value|hits)\b\.?)+$|^_embedded\./;

/** The fields that an answer may still have when it leaves out an empty array of items, as Google's do. */
const ENVELOPE = /^(kind|etag|self_?link|(next|prev)\w*(token|cursor)|page_?info\..*)$/i;
const TOTAL = /total|\b(count|numFound|nbHits)$/i;
const NEXT_TOKEN = /^next\w*(token|cursor)$/i;

/** What describes the items, unless there is nothing else that could be those. */
const DESCRIPTION = /\b(fields|columns|filters|breadcrumbs|aggregations|suggestions)$/;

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

/** With no total, an empty array beside a description would not tell which of them is the items. */
function withoutDescriptions(arrays: Field<unknown[]>[], data: unknown): Field<unknown[]>[] {
  const [, total] = fieldsIn(data).find(([name, value]) => TOTAL.test(name) && typeof value === 'number') ?? [];
  const others = arrays.filter(([name]) => !DESCRIPTION.test(name));
  const isOtherCounted = !total || arrays.every(([, items]) => items.length !== total);
  const hasItems = others.some(([, items]) => (items.length ? items.some(isObject) : isOtherCounted));
  return total !== undefined && hasItems ? others : arrays;
}

function likeliest(arrays: Field<unknown[]>[], data: unknown): unknown[] | undefined {
  const main = withoutDescriptions(
    arrays.filter(([name]) => !ASIDE.test(name)),
    data,
  );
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
  return value === 0 ? TOTAL.test(name) : value === null && USUAL.test(name);
}

/** Some servers answer 200 whatever happens, and put the status in the body. */
function saysFailed(data: unknown, hasArray: boolean): boolean {
  const statuses = STATUS_FIELDS.map((name) => String(readField(data, name)));
  // Beside an empty array, "not found" is what a search may well come to.
  return statuses.some((status) => /^([45]\d\d|false|error)$/.test(status)) && !(hasArray && statuses.includes('404'));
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
  const error = readField(data, 'error');
  const hasMessage = isObject(error) && !!error.message && error.code !== 0;
  const fault =
    readField(data, 'errors') ?? (!hasArray || hasMessage ? error : undefined) ?? (saysFailed(data, hasArray) && data);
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
  if (!path && isPair(data)) return data[1] ?? [];
  return withNamedRows(data, findArray(data, path));
}
