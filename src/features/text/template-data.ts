// What a filter reads of a `<template>`: only the data, since a word that every row shows tells none from another.
import { displayText } from '../../values/field.js';
import { type Formatter, lookUp, parsePattern, type Scope, readsRow } from '../../values/patterns.js';
import { stepsOf, type TemplateReading, type TemplateStep } from './read-template.js';

type Reader = (scope: Scope) => string;

/** The attributes whose text a reader sees. */
const SHOWN = /^(img alt|input value|textarea value)$/;

/** Reads each binding as it is shown, with the text that touches it, as in `${{price}}`, and also with no format. */
function readersIn(text: string): Reader[] {
  const pattern = parsePattern(text) ?? [];
  const isData = (at: number): boolean => at % 2 === 1 && !readsRow(pattern[at] ?? '$index');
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

function stepsIn(text: string): TemplateStep[] {
  return readersIn(text).map((read) => (sink, scope) => sink.data(read(scope)));
}

const DATA: TemplateReading = {
  text: stepsIn,
  element(element, inner) {
    if (element.matches('script,style,v-list')) return [];
    const shown = [...element.attributes].filter(({ name }) => SHOWN.test(`${element.localName} ${name}`));
    return [...shown.flatMap(({ value }) => stepsIn(value)), ...inner];
  },
};

/** Reads the data that a `<template>` would show of an item, with no drawing. `undefined` if it shows none. */
export function templateTextOf(
  template: HTMLTemplateElement,
  format: Formatter,
): ((item: unknown) => string) | undefined {
  const steps = stepsOf(template, DATA);
  if (!steps.length) return undefined;
  let text = '';
  const ignore = (): void => undefined;
  const sink = {
    open: ignore,
    close: ignore,
    markup: ignore,
    data: (line: string) => (text += text ? `\n${line}` : line),
  };
  return (value) => {
    const scope = { value, index: 0, format };
    text = '';
    for (const step of steps) step(sink, scope);
    return text;
  };
}
