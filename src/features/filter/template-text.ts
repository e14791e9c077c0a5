import { displayText } from '../../values/field.js';
import { type Formatter, lookUp, parsePattern, type Scope, scopesFor } from '../../values/patterns.js';

type Reader = (scope: Scope) => string;

/** The attributes whose text a reader sees. */
const SHOWN = /^(img alt|input value|textarea value)$/;

function joined(readers: readonly Reader[]): Reader {
  return (scope) => readers.reduce((text, read) => `${text}${text && '\n'}${read(scope)}`, '');
}

/** Reads each binding as it is shown, with the text that touches it, as in `${{price}}`, and also with no format. */
function readersIn(text: string): Reader[] {
  const pattern = parsePattern(text) ?? [];
  const isData = (at: number): boolean =>
    at % 2 === 1 && !/^\$(index|selected|focused)\s*($|\|)/.test(pattern[at] ?? '$index');
  const shown = pattern.flatMap((part, at): (string | Reader)[] => {
    if (at % 2) return isData(at) ? [(scope) => displayText(lookUp(part, scope))] : [];
    const words = part.split(/\s+/);
    if (words.length === 1 && isData(at - 1) && isData(at + 1)) return words;
    return [isData(at - 1) ? (words[0] as string) : '', '\n', isData(at + 1) ? (words.at(-1) as string) : ''];
  });
  if (shown.every((part) => typeof part === 'string')) return [];
  const formatted = pattern.filter((part, at) => isData(at) && part.includes('|'));
  return [
    (scope) => shown.reduce<string>((line, part) => line + (typeof part === 'string' ? part : part(scope)), ''),
    ...formatted.map(
      (path): Reader =>
        (scope) =>
          displayText(lookUp(path, { ...scope, format: undefined })),
    ),
  ];
}

function readersOf(node: Node): Reader[] {
  if (node.nodeType === Node.TEXT_NODE) return readersIn((node as Text).data);
  const element = node as HTMLTemplateElement;
  if (node.nodeType !== Node.ELEMENT_NODE || element.matches('script,style,v-list')) return [];
  const inner = [
    ...[...element.attributes].flatMap(({ name, value }) =>
      SHOWN.test(`${element.localName} ${name}`) ? readersIn(value) : [],
    ),
    ...[...(element.content?.childNodes ?? []), ...element.childNodes].flatMap(readersOf),
  ];
  return ['data-if', 'data-for'].reduce((readers, directive) => {
    const path = element.getAttribute(directive);
    if (path === null || !readers.length) return readers;
    const [scopesOf, read] = [scopesFor(directive, path.trim()), joined(readers)];
    return [(scope) => scopesOf(scope).map(read).join('\n')];
  }, inner);
}

/** Reads the data that a `<template>` would show of an item, with no drawing. `undefined` if it shows none. */
export function templateTextOf(
  template: HTMLTemplateElement,
  format: Formatter,
): ((item: unknown) => string) | undefined {
  const readers = readersOf(template);
  const read = joined(readers);
  return readers.length ? (value) => read({ value, index: 0, format }) : undefined;
}
