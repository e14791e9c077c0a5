import { displayText, readField } from './field.js';

/**
 * Gives the text for a value of a field.
 *
 * @param format A name, perhaps with a colon and an argument.
 * @param binding All that stands between the braces.
 */
export type Formatter = (value: unknown, field: string, format: string, binding?: string) => string;

/** What the bindings of a template can see. */
export interface Scope {
  value: unknown;
  index: number;
  selected?: boolean | undefined;
  focused?: boolean | undefined;
  depth?: number | undefined;
  expanded?: boolean | undefined;
  hasChildren?: boolean | undefined;
  /** The scope around a `data-for`, where a name that the entry lacks is looked for next. */
  outer?: Scope;
  /** Without it, a binding with a format gives the bare value. */
  format?: Formatter | undefined;
}

/** Text with bindings: literal parts at even places, paths at odd ones. */
export type Pattern = string[];

const BINDING = /\{\{([^{}]*)\}\}|\[\[([^[\]]*)\]\]/g;

/** The names by which a binding reads the row, and not a field of its item. */
const ROW_NAMES = new Set(['$index', '$selected', '$focused', '$depth', '$expanded', '$hasChildren']);

/** @param binding A path, perhaps with a format. */
export function readsRow(binding: string): boolean {
  return ROW_NAMES.has(binding.replace(/\s*\|.*/s, ''));
}

/** `undefined` for text with no binding. */
export function parsePattern(text: string): Pattern | undefined {
  const pattern: Pattern = [];
  let end = 0;
  for (const match of text.matchAll(BINDING)) {
    pattern.push(text.slice(end, match.index), (match[1] ?? match[2] ?? '').trim());
    end = match.index + match[0].length;
  }
  return pattern.length ? [...pattern, text.slice(end)] : undefined;
}

export function pathsOf(pattern: Pattern): string[] {
  return pattern.filter((_, place) => place % 2);
}

function fieldIn(scope: Scope, path: string, isExact: boolean): unknown {
  const value = readField(scope.value, path, isExact);
  return value === undefined && scope.outer ? fieldIn(scope.outer, path, isExact) : value;
}

export function lookUp(path: string, scope: Scope): unknown {
  if (path[0] === '$' && ROW_NAMES.has(path)) return scope[path.slice(1) as keyof Scope];
  // The item's exact name wins over the entry's loose one.
  let value = fieldIn(scope, path, true);
  if (value === undefined) value = fieldIn(scope, path, false);
  const bar = path.lastIndexOf('|');
  if (value !== undefined || bar < 0) return value;
  const field = path.slice(0, bar).trim();
  value = lookUp(field, scope);
  return scope.format ? scope.format(value, field, path.slice(bar + 1), path) : value;
}

export function isTruthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value;
}

export function interpolate(pattern: Pattern, scope: Scope): string {
  let text = '';
  for (let place = 0; place < pattern.length; place++) {
    text += place % 2 ? displayText(lookUp(pattern[place] as string, scope)) : pattern[place];
  }
  return text;
}

/** The scopes that a `data-if` or a `data-for` draws its element for. */
export function scopesFor(attribute: string, path: string): (scope: Scope) => Scope[] {
  if (attribute === 'data-if') {
    const isNegated = path.startsWith('!');
    const tested = path.slice(Number(isNegated)).trim();
    return (scope) => (isTruthy(lookUp(tested, scope)) === isNegated ? [] : [scope]);
  }
  return (outer) => {
    const entries = lookUp(path, outer);
    return Array.isArray(entries) ? entries.map((value: unknown, index) => ({ ...outer, value, index, outer })) : [];
  };
}
