import { displayText, readField } from '../../common/field.js';

/** What the bindings of a template can see. */
export interface Scope {
  value: unknown;
  index: number;
  selected?: boolean | undefined;
  focused?: boolean | undefined;
  /** The scope around a `data-for`, where a name that the entry lacks is looked for next. */
  outer?: Scope;
}

/** Text with bindings: literal parts at even places, paths at odd ones. */
export type Pattern = string[];

const BINDING = /\{\{([^{}]*)\}\}|\[\[([^[\]]*)\]\]/g;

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

export function lookUp(path: string, scope: Scope): unknown {
  if (path === '$index') return scope.index;
  if (path === '$selected') return scope.selected;
  if (path === '$focused') return scope.focused;
  const value = readField(scope.value, path);
  return value === undefined && scope.outer ? lookUp(path, scope.outer) : value;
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
