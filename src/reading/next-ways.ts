import { isObject } from './plain-items.js';

/** One way to ask for the next page. */
export interface Way {
  /** A `token` goes into a slot, and `parameters` are a query to lay over that of the last request. */
  kind: 'link' | 'token' | 'parameters';
  text: string;
}

/** Tells a URL from a token, which in Base64 can start with a slash. */
const ADDRESS = /^(https?:\/\/|(\/.*)?\?)/;
const LINK_NAME = /(href|url|uri|link)$/;
const TOKEN_NAME = /after|cursor|token|marker|offset|^page$/;

/** The letters of a field's or a header's name in lower case, with no vendor's prefix. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/^(x-(wp-)?|hydra:)|[^a-z]/g, '');
}

function isFilledText(value: unknown): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
}

/** Whether a place for the next page holds nothing. */
export function isBlank(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.values(value).every((inner) => !inner) : !value;
}

function wayOfText(name: string, value: string | number): Way {
  const text = `${value}`;
  const isLink = ADDRESS.test(text) || (LINK_NAME.test(name) && /[/?]/.test(text));
  // A link of HAL may be a URI template, whose optional parts are left out.
  return isLink ? { kind: 'link', text: text.replace(/\{[?&][\w,*]+\}/g, '') } : { kind: 'token', text };
}

/** For a next page that is an object, such as `{ href }`, `{ after }` or `{ offset, path, uri }`. */
function waysOfObject(next: Record<string, unknown>, cursorName: string | undefined): Way[] {
  const filled = Object.entries(next).filter((entry): entry is [string, string | number] => isFilledText(entry[1]));
  const fields = filled.map(([name, value]) => ({ name: plainName(name), way: wayOfText(plainName(name), value) }));
  const waysWhere = (test: (name: string, way: Way) => boolean): Way[] =>
    fields.filter(({ name, way }) => test(name, way)).map(({ way }) => way);
  const query = new URLSearchParams(filled.map(([name, value]) => [name, `${value}`])).toString();
  return [
    ...waysWhere((name) => name === cursorName),
    ...waysWhere((name) => LINK_NAME.test(name)),
    ...waysWhere((_, { kind }) => kind === 'link'),
    ...waysWhere((name) => TOKEN_NAME.test(name) || fields.length === 1),
    ...(query ? [{ kind: 'parameters', text: query } as const] : []),
  ];
}

/**
 * The ways that a place for the next page offers, the likeliest first.
 *
 * @param name The plain name of the place.
 * @param cursorName The plain name of the parameter in which the `src` sends its cursor.
 */
export function waysIn(name: string, value: unknown, cursorName: string | undefined): Way[] {
  if (isObject(value)) return waysOfObject(value, cursorName);
  return isFilledText(value) ? [wayOfText(name, value)] : [];
}
