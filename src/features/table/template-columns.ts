import type { Host } from '../../contract/host.js';
import type { Template } from '../../contract/services.js';
import { toFlag, toWord } from '../../contract/settings.js';
import { warnOfMissingFields } from '../../values/field-check.js';
import { loosen } from '../../values/field.js';
import type { FormattedColumn } from './config.js';

const asText = (text: string): string => text;
const asPixels = (text: string): number | undefined => parseFloat(text) || undefined;

/** Each attribute of a `<template data-column>`, with the column's field that it gives and how it is read. */
const ATTRIBUTES: Record<string, [field: keyof FormattedColumn<unknown>, read: (text: string) => unknown]> = {
  'data-column': ['key', asText],
  'data-label': ['label', asText],
  'data-width': ['width', asPixels],
  'data-min-width': ['minWidth', asPixels],
  'data-max-width': ['maxWidth', asPixels],
  'data-preferred-width': ['preferredWidth', asPixels],
  'data-align': ['align', asText],
  'data-type': ['type', asText],
  'data-format': ['format', asText],
  'data-sortable': ['sortable', toFlag],
  'data-sort-key': ['sortKey', asText],
  'data-resizable': ['resizable', toFlag],
  'data-hidden': ['hidden', toFlag],
  'data-pin': ['pin', (text) => (toWord(text) === 'end' ? 'end' : toFlag(text) ? 'start' : undefined)],
  'data-footer': ['footer', toWord],
};

/** A framework that builds a template node by node puts the nodes beside its content, not in it. */
function contentOf(element: HTMLTemplateElement): DocumentFragment | HTMLTemplateElement {
  return element.content.hasChildNodes() ? element.content : element;
}

/** The format in a binding such as `{{price | currency:EUR}}`. A total is written with it too. */
function formatIn(text: string, field: string): string | undefined {
  const bindings = text.includes('|') ? [...text.matchAll(/(?:\{\{|\[\[)([^{}|]*)\|([^{}\]]*)/g)] : [];
  return bindings
    .flatMap(([, name = '', format = '']) => (loosen(name) === loosen(field) ? format.trim() : []))
    .find((format) => !/^(url|default)\b/.test(format));
}

/** The columns of an element's `<template data-column>`s. One of plain text is compiled only once it is drawn. */
export class TemplateColumns {
  /** Each template that is in use, and what it was compiled to if it has content. */
  readonly #used = new Map<HTMLTemplateElement, Template | undefined>();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  get elements(): HTMLTemplateElement[] {
    return this.#host.lightDom.templates.filter((element) => element.hasAttribute('data-column'));
  }

  /** Values that change whenever the columns would. */
  reads(): unknown[] {
    return this.elements.map((element) =>
      element.hasChildNodes() ? [element.outerHTML, this.#markupOf(element)].join() : element.outerHTML,
    );
  }

  columns(): FormattedColumn<unknown>[] {
    this.#used.clear();
    return this.elements.map((element) => this.#columnOf(element));
  }

  warnOfMissingFields(): void {
    for (const element of this.elements) this.#check(element);
  }

  #markupOf(element: HTMLTemplateElement): string {
    return [...contentOf(element).childNodes].map((node) => (node as Element).outerHTML ?? node.nodeValue).join('');
  }

  #check(element: HTMLTemplateElement): void {
    if (!this.#used.has(element)) return;
    const template = this.#used.get(element);
    const fields = template?.fields ?? [element.dataset.column as string];
    warnOfMissingFields(this.#host, { owner: template ?? element, subject: 'the template shows', fields });
  }

  #columnOf(element: HTMLTemplateElement): FormattedColumn<unknown> {
    const column: FormattedColumn<unknown> = { key: '' };
    for (const name of element.getAttributeNames()) {
      const [field, read] = Object.hasOwn(ATTRIBUTES, name) ? (ATTRIBUTES[name] ?? []) : [];
      if (field) Object.assign(column, { [field]: read?.(element.getAttribute(name) as string) });
    }
    const { firstElementChild, textContent } = contentOf(element);
    if (!firstElementChild && !textContent.trim()) {
      this.#used.set(element, undefined);
      return column;
    }
    let template: Template | undefined;
    const compiled = (): Template => {
      if (template) return template;
      template = this.#host.compile(element) as Template;
      this.#used.set(element, template);
      // The list may be in the middle of drawing.
      queueMicrotask(() => this.#check(element));
      return template;
    };
    column.cell = (value, _, index, state) => compiled().contentFor({ value, index, ...state });
    column.recycle = !firstElementChild || compiled().isStateless;
    column.drawnBy = {
      markup: firstElementChild ? this.#markupOf(element) : textContent,
      fields: () => compiled().fields,
      format: formatIn(textContent, column.key),
    };
    return column;
  }
}
