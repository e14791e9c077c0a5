import { displayText } from '../../values/field.js';
import { lookUp, parsePattern, pathsOf, type Scope, scopesFor } from '../../values/patterns.js';

type Reader = (scope: Scope) => string;

/** The attributes whose text a reader sees. */
const SHOWN = /^(img alt|input value|textarea value)$/;

function joined(readers: readonly Reader[]): Reader {
  return (scope) => readers.reduce((text, read) => `${text}${text && '\n'}${read(scope)}`, '');
}

function readersIn(text: string): Reader[] {
  const paths = pathsOf(parsePattern(text) ?? []).filter((path) => !/^\$(index|selected|focused)\s*($|\|)/.test(path));
  return paths.map((path) => (scope) => displayText(lookUp(path, scope)));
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
export function templateTextOf(template: HTMLTemplateElement): ((item: unknown) => string) | undefined {
  const readers = readersOf(template);
  const read = joined(readers);
  return readers.length ? (value) => read({ value, index: 0 }) : undefined;
}
