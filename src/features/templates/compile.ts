import { parsePattern, pathsOf, type Scope, scopesFor, readsRow } from '../../values/patterns.js';
import { bindAttribute, type Binder, bindStyle, bindText, type Updater } from './bindings.js';
import { attributeTakesData, takesData } from './safety.js';

/** Elements that only show what they are given. Anything else may hold state of its own. */
const STATELESS_ELEMENTS =
  /^(div|span|p|h[1-6]|b|i|u|s|em|strong|small|su[bp]|mark|code|abbr|time|data|br|hr|[uod]l|li|d[td]|article|section|header|footer|address|blockquote|q|cite|figure|figcaption|bdi)$/;
const STATEFUL_ATTRIBUTES = /^(on.*|tabindex|contenteditable|popover|draggable|is)$/;

export interface Instance {
  /** Holds the nodes until they are inserted. */
  fragment: DocumentFragment;
  update: Updater;
}

export interface CompiledTemplate {
  instantiate(): Instance;
  /** True if an instance can be rewritten for another item without anything of the first one showing. */
  isStateless: boolean;
  /** The fields that it prints from the item. */
  fields: string[];
}

export interface WholeTemplate extends CompiledTemplate {
  /** Its nodes as they were written, from which a row's text is read. */
  markup: Node;
}

/** Where a `data-for` or a `data-if` element was: one copy of it for each scope that `scopesOf` gives. */
function bindBlock(block: CompiledTemplate, scopesOf: (scope: Scope) => Scope[]): Binder {
  return (end) => {
    const copies: { start: Node; update: Updater }[] = [];
    return (scope) => {
      const scopes = scopesOf(scope);
      const surplus = copies.splice(scopes.length)[0]?.start;
      while (surplus?.parentNode) end.previousSibling?.remove();
      scopes.forEach((each, position) => {
        const copy = copies[position];
        if (copy) return copy.update(each);
        const { fragment, update } = block.instantiate();
        const start = new Comment();
        fragment.prepend(start);
        update(each);
        (end as Comment).before(fragment);
        copies.push({ start, update });
      });
    };
  };
}

/** Takes the bindings out of `content`, which must be a copy in an inert document. */
function compileFragment(content: DocumentFragment): CompiledTemplate {
  const inert = content.ownerDocument;
  /** Each binder, with the child positions that lead to its node. */
  const binders: [number[], Binder][] = [];
  const fields: string[] = [];
  let isStateless = true;

  const visitAttributes = (element: Element, route: number[]): void => {
    for (const attribute of [...element.attributes]) {
      const { name, value } = attribute;
      const pattern = parsePattern(value);
      if (STATEFUL_ATTRIBUTES.test(name)) isStateless = false;
      if (!pattern) continue;
      // Left in place, `src="{{url}}"` would be fetched as it stands.
      element.removeAttributeNode(attribute);
      if (!attributeTakesData(element, name)) continue;
      fields.push(...pathsOf(pattern));
      binders.push([route, name === 'style' ? bindStyle(value) : bindAttribute(attribute, pattern)]);
    }
  };

  const visitElement = (element: Element, route: number[]): void => {
    const directive = ['data-for', 'data-if'].find((name) => element.hasAttribute(name));
    if (element.localName === 'script') return element.replaceWith(inert.createComment(''));
    if (!directive) {
      isStateless &&= STATELESS_ELEMENTS.test(element.localName);
      // A select needs its options before its value. The bindings in a template are those of whoever uses it.
      if (element.localName !== 'template') visitChildren(element, route);
      return visitAttributes(element, route);
    }
    const path = (element.getAttribute(directive) as string).trim();
    const inner = inert.createDocumentFragment();
    element.removeAttribute(directive);
    element.replaceWith(inert.createComment(''));
    // In SVG a <template> is an ordinary element, with children in place of content.
    const { content: wrapped = element } = element as Partial<HTMLTemplateElement>;
    inner.append(...(element.localName === 'template' ? wrapped.childNodes : [element]));
    const block = compileFragment(inner);
    isStateless &&= block.isStateless;
    // What a condition guards may well be missing, and what a loop prints belongs to its entries.
    if (directive === 'data-for') fields.push(path);
    binders.push([route, bindBlock(block, scopesFor(directive, path))]);
  };

  const visitChildren = (parent: Element | DocumentFragment, route: number[]): void =>
    [...parent.childNodes].forEach((node, position) => {
      if (node.nodeType === Node.ELEMENT_NODE) return visitElement(node as Element, [...route, position]);
      const pattern = node.nodeType === Node.TEXT_NODE && parsePattern((node as Text).data);
      if (!pattern) return;
      (node as Text).data = pattern.filter((_, part) => part % 2 === 0).join('');
      if (parent !== content && !takesData(parent as Element)) return;
      fields.push(...pathsOf(pattern));
      binders.push([[...route, position], bindText(pattern)]);
    });

  visitChildren(content, []);
  return {
    isStateless,
    fields: fields.filter((path) => !readsRow(path) && !/^\.?\s*($|\|)/.test(path)),
    instantiate() {
      const fragment = document.importNode(content, true);
      const updaters = binders.map(([route, bind]) =>
        bind(route.reduce<Node>((node, position) => node.childNodes[position] as Node, fragment)),
      );
      return { fragment, update: (scope) => updaters.forEach((update) => update(scope)) };
    },
  };
}

const compiled = new WeakMap<HTMLTemplateElement, { markup: string; template: WholeTemplate }>();

/** Compiles a `<template>`, once for as long as its markup stays the same. */
export function compileTemplate(element: HTMLTemplateElement): WholeTemplate {
  const { content } = element;
  // A framework that builds the element node by node puts the nodes beside its content, not in it.
  const isBeside = !content.hasChildNodes();
  const nodes = [...(isBeside ? element : content).childNodes];
  const markup = nodes.map((node) => (node as Element).outerHTML ?? node.nodeValue).join('');
  const known = compiled.get(element);
  if (known?.markup === markup) return known.template;

  const copy = content.ownerDocument.createDocumentFragment();
  copy.append(...nodes.map((node) => content.ownerDocument.importNode(node, true)));
  copy.normalize();
  // The indentation around the markup would cost two nodes in every row.
  for (const edge of [copy.firstChild, copy.lastChild])
    if (edge?.nodeType === Node.TEXT_NODE && !edge.nodeValue?.trim()) edge.remove();
  const template = { markup: copy.cloneNode(true), ...compileFragment(copy) };
  compiled.set(element, { markup, template });
  return template;
}
