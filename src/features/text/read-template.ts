import { displayText } from '../../values/field.js';
import { isTruthy, lookUp, parsePattern, type Scope, scopesFor } from '../../values/patterns.js';
import type { TextSink } from './text-writer.js';

/** What the content of a `<template>` is drawn from. */
export interface TemplateSource {
  /** The template's nodes with their bindings. They never change. */
  markup: Node;
  scope: Scope;
}

export type TemplateStep = (sink: TextSink, scope: Scope) => void;

/** What a reading makes of the nodes of a template. */
export interface TemplateReading {
  text(text: string): TemplateStep[];
  /** @param inner The steps of its children. */
  element(element: Element, inner: TemplateStep[]): TemplateStep[];
}

/** Compiles a node of a template to steps, which follow `data-if` and `data-for` as the drawing does. */
export function stepsOf(node: Node, reading: TemplateReading): TemplateStep[] {
  if (node.nodeType === Node.TEXT_NODE) return reading.text((node as Text).data);
  const element = node as HTMLTemplateElement;
  const children = [...(element.content?.childNodes ?? []), ...node.childNodes];
  const inner = children.flatMap((child) => stepsOf(child, reading));
  if (node.nodeType !== Node.ELEMENT_NODE) return inner;
  return ['data-if', 'data-for'].reduce(
    (steps, directive) => {
      const path = element.getAttribute(directive);
      if (path === null || !steps.length) return steps;
      const scopesOf = scopesFor(directive, path.trim());
      return [(sink, outer) => scopesOf(outer).forEach((scope) => steps.forEach((step) => step(sink, scope)))];
    },
    reading.element(element, inner),
  );
}

/** All that a template shows, its own words too. */
const WHOLE: TemplateReading = {
  text: (text) =>
    (parsePattern(text) ?? [text]).flatMap((part, position): TemplateStep[] => {
      if (position % 2) return [(sink, scope) => sink.data(displayText(lookUp(part, scope)))];
      return part ? [(sink) => sink.markup(part)] : [];
    }),
  element(element, inner) {
    if (element.matches('template[data-if],template[data-for]')) return inner;
    const { localName } = element;
    const hidden = element.getAttribute('hidden');
    const [, path] = parsePattern(hidden ?? '') ?? [];
    const isHidden = (scope: Scope): boolean => (path ? isTruthy(lookUp(path, scope)) : hidden !== null);
    return [(sink, scope) => sink.open(localName, isHidden(scope)), ...inner, (sink) => sink.close()];
  },
};

const compiled = new WeakMap<Node, TemplateStep[]>();

export function readTemplate({ markup, scope }: TemplateSource, sink: TextSink): void {
  let steps = compiled.get(markup);
  if (!steps) compiled.set(markup, (steps = stepsOf(markup, WHOLE)));
  for (const step of steps) step(sink, scope);
}
