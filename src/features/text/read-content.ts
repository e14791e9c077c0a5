// Reads what a template has returned without drawing it, so that no picture is fetched and no component is mounted.
import { isNode, isRenderable } from '../../core/render/fill.js';
import { readTemplate, type TemplateSource } from './read-template.js';
import type { TextSink } from './text-writer.js';

/** A comment, a tag with its slash, name and attributes, or text. */
const TOKEN = /<!--[^]*?-->|<(\/?)([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>|([^<]+|<)/gi;
const VOID_ELEMENTS = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
  '#39': "'",
  nbsp: '\u00a0',
};
const COMMON_ENTITY = /&(amp|lt|gt|quot|apos|#39|nbsp);/g;
/** What only the browser's parser reads rightly: another entity, or an element whose content is not markup. */
const NEEDS_PARSER = /&(?!(amp|lt|gt|quot|apos|#39|nbsp);)[#\w]|<(script|style|textarea)/i;

export function readNode(node: Node, sink: TextSink, isHidden = (node as Element).hasAttribute?.('hidden')): void {
  if (node.nodeType === Node.TEXT_NODE) return sink.markup((node as Text).data, node as Text);
  const isElement = node.nodeType === Node.ELEMENT_NODE;
  if (isElement) sink.open((node as Element).localName, isHidden);
  readChildren(node, sink);
  if (isElement) sink.close();
}

export function readChildren(parent: Node, sink: TextSink): void {
  for (let child = parent.firstChild; child; child = child.nextSibling) readNode(child, sink);
}

function withCommonEntities(text: string): string {
  return text.includes('&') ? text.replace(COMMON_ENTITY, (_, name: string) => ENTITIES[name] as string) : text;
}

function hasHiddenAttribute(attributes: string): boolean {
  return attributes.includes('hidden') && /\shidden(?![\w-])/.test(attributes.replace(/"[^"]*"|'[^']*'/g, ''));
}

/** Several times as fast as the browser's parser, which builds nodes. */
function readMarkup(markup: string, sink: TextSink): void {
  const open: string[] = [];
  const closeDownTo = (depth: number): void => {
    for (; open.length > depth; open.pop()) sink.close();
  };
  TOKEN.lastIndex = 0;
  for (let token = TOKEN.exec(markup); token; token = TOKEN.exec(markup)) {
    const [, slash, tagName, attributes = '', text] = token;
    if (text) sink.markup(withCommonEntities(text));
    if (!tagName) continue;
    const name = tagName.toLowerCase();
    if (slash) {
      if (open.includes(name)) closeDownTo(open.lastIndexOf(name));
      continue;
    }
    sink.open(name, hasHiddenAttribute(attributes));
    if (VOID_ELEMENTS.test(name) || (attributes.endsWith('/') && open.includes('svg'))) sink.close();
    else open.push(name);
  }
  closeDownTo(0);
}

/** @param markup A string, or a `TrustedHTML`. */
function readHtml(markup: unknown, sink: TextSink): void {
  const text = String(markup);
  if (!NEEDS_PARSER.test(text)) return readMarkup(text, sink);
  const inert = document.createElement('template');
  inert.innerHTML = markup as string;
  readChildren(inert.content, sink);
}

/** The members of Lit's results that are the same in all of its builds. */
interface LitResult {
  _$litType$?: number;
  _$litDirective$?: new (part: { type: number }) => { render(...values: unknown[]): unknown };
  strings: readonly string[];
  values: unknown[];
}

type LitStep = (sink: TextSink, values: readonly unknown[]) => void;

/** Lit's number for an expression among an element's children. */
const CHILD_PART = 2;
/** Unicode keeps this code point for a program's own use. Two of them enclose the number of an expression. */
const MARK = '\ufdd0';
const BOUND_HIDDEN = new RegExp(`\\s[?.]hidden=["']?${MARK}(\\d+)${MARK}["']?`);

const litSteps = new WeakMap<readonly string[], LitStep[]>();

/** Decodes entities. Under Trusted Types there may be no parser to ask, and the rare ones stay. */
function decoded(text: string): string {
  if (!NEEDS_PARSER.test(text)) return withCommonEntities(text);
  const inert = document.createElement('template') as HTMLTemplateElement & { setHTML?(markup: string): void };
  const markup = text.replaceAll('<', '&lt;');
  try {
    if (inert.setHTML) inert.setHTML(markup);
    else inert.innerHTML = markup;
    return inert.content.textContent || text;
  } catch {
    return withCommonEntities(text);
  }
}

function compileLit(strings: readonly string[]): LitStep[] {
  const steps: LitStep[] = [];
  const markup = strings.reduce((joined, part, position) => `${joined}${MARK}${position - 1}${MARK}${part}`);
  // Each opening tag, in the order in which the reader comes to them.
  const conditions = [...markup.matchAll(new RegExp(TOKEN))]
    .filter(([, slash, name]) => name && !slash)
    .map(([tag]) => BOUND_HIDDEN.exec(tag)?.[1]);
  const addText = (text: string): void =>
    text.split(MARK).forEach((part, position) => {
      const literal = decoded(part);
      steps.push(position % 2 ? (sink, values) => readLit(values[Number(part)], sink) : (sink) => sink.markup(literal));
    });
  // Each text is to reach `decoded` with its entities as they were written.
  readMarkup(markup.replaceAll('&', '&amp;'), {
    open(name, isHidden) {
      const condition = conditions.shift();
      steps.push((sink, values) => sink.open(name, condition ? values[Number(condition)] === true : isHidden));
    },
    close: () => steps.push((sink) => sink.close()),
    markup: addText,
    data: addText,
  });
  return steps;
}

/** Reads a value as Lit shows it among an element's children. */
function readLit(value: unknown, sink: TextSink): void {
  if (typeof value === 'symbol') return;
  if (typeof value !== 'object' || !value) return sink.data(String(value ?? ''));
  const { _$litType$: type, _$litDirective$: Directive, strings, values } = value as LitResult;
  if (type) {
    if (!litSteps.has(strings)) litSteps.set(strings, compileLit(strings));
    for (const step of litSteps.get(strings) as LitStep[]) step(sink, values);
  } else if (Directive) {
    // A directive gives its content with no DOM in this way, which is how a server draws it.
    readLit(new Directive({ type: CHILD_PART }).render(...values), sink);
  } else if (isNode(value)) {
    readNode(value, sink);
  } else if (Symbol.iterator in value) {
    for (const each of value as Iterable<unknown>) readLit(each, sink);
  } else {
    sink.data(String(value));
  }
}

/** Returns false for content that only drawing would tell, such as a framework's. */
export function readContent(content: unknown, sink: TextSink): boolean {
  if (isRenderable(content)) {
    const { source } = content;
    if (source === undefined) return false;
    if ((source as Partial<TemplateSource>).markup) readTemplate(source as TemplateSource, sink);
    else readLit(source, sink);
  } else if (isNode(content)) {
    readNode(content, sink);
  } else {
    readHtml(content ?? '', sink);
  }
  return true;
}
