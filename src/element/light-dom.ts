import { type Cleanup, cleanUp, listen, windowOf } from '../common/listen.js';
import { DELIMITED_SCRIPT } from '../contract/data-source.js';
import type { LightDomContent } from '../contract/host.js';
import type { DrawnRow, Slot } from '../core/render/extension.js';
import type { RowRenderer } from '../core/render/renderer.js';
import { isItem, isRow } from '../core/render/row-parent.js';
import type { Row } from '../core/render/row.js';

const CONTENT_CHANGES = { childList: true, subtree: true, characterData: true, attributes: true };

/**
 * What is inside the element: what the page's author wrote, and the rows. A parser may still be adding to it, and a
 * morph or a parent's renderer may take the rows out or rewrite them at any time.
 */
export class LightDom implements LightDomContent {
  templates: HTMLTemplateElement[] = [];
  script: HTMLScriptElement | undefined;
  slots = new Set<string>();
  /** Whether it has ever had a child that can be an item. */
  hasItems = false;
  #observers: MutationObserver[] = [];
  readonly #cleanups: Cleanup[] = [];
  #isStale = true;
  /** For each array of slots that the renderer has had. On paper there are thousands, and each is looked for. */
  readonly #elementsOf = new WeakMap<readonly Slot[], Set<Node>>();
  readonly #host: HTMLElement;
  readonly #getRenderer: () => RowRenderer<unknown> | undefined;
  readonly #onChange: () => void;

  constructor(host: HTMLElement, getRenderer: () => RowRenderer<unknown> | undefined, onChange: () => void) {
    this.#host = host;
    this.#getRenderer = getRenderer;
    this.#onChange = () => {
      this.#isStale = true;
      onChange();
    };
  }

  start(): void {
    const host = this.#host;
    const Observer = windowOf(host).MutationObserver;
    const children = new Observer((records) => this.#isNews(records) && this.#onChange());
    const rows = new Observer(() => this.#damaged().length && this.#onChange());
    this.stop();
    this.#observers = [children, rows];
    children.observe(host, { childList: true });
    rows.observe(host, { subtree: true, attributeFilter: ['slot', 'data-index'] });
    if (host.ownerDocument.readyState === 'loading')
      this.#cleanups.push(listen(host.ownerDocument, 'DOMContentLoaded', this.#onChange));
  }

  stop(): void {
    for (const observer of this.#observers.splice(0)) observer.disconnect();
    cleanUp(this.#cleanups);
    this.#isStale = true;
  }

  /** Reports now what has changed and has not been reported yet. */
  poll(): void {
    const [children, rows] = this.#observers.map((observer) => observer.takeRecords());
    if (children && (children.length || rows?.length) && this.#isNews(children)) this.#onChange();
  }

  /** Returns whether rows were given up, which have to be drawn again. */
  read(): boolean {
    const [observer] = this.#observers;
    if (!this.#isStale) return false;
    this.#isStale = !observer;
    const damaged = this.#damaged();
    // From the last, since an annex goes with its row and may have become the page's own.
    for (const slot of damaged.reverse()) this.#giveUp(slot);
    this.#removeStrays();

    const children = [...this.#host.children];
    this.hasItems ||= children.some((child) => isItem(child) || child.matches('[data-child]'));
    this.slots = new Set(children.map(({ slot }) => slot));
    this.templates = children.filter((child): child is HTMLTemplateElement => child.matches('template:not([slot])'));
    this.script = children.find((child): child is HTMLScriptElement =>
      child.matches(`script[type*=json i]:not([type*="ld+" i]),${DELIMITED_SCRIPT}`),
    );
    for (const node of [...this.templates, ...this.templates.map(({ content }) => content), this.script])
      if (node) observer?.observe(node, CONTENT_CHANGES);
    return damaged.length > 0;
  }

  #isOwn(node: Node): boolean {
    const renderer = this.#getRenderer();
    if (!renderer) return false;
    const { slots, host } = renderer;
    const elements = this.#elementsOf.get(slots) ?? new Set<Node>(slots.map(({ element }) => element));
    this.#elementsOf.set(slots, elements);
    return node === host || elements.has(node);
  }

  /** The rows, annexes and headers that someone else has taken out, or turned into something else. */
  #damaged(): Slot[] {
    const { slots = [], host } = this.#getRenderer() ?? {};
    return slots.filter(({ element, index }: Slot & Partial<DrawnRow>) => {
      const parent = element.parentNode;
      const isInside = parent === this.#host || (parent === host && isRow(host) && host.parentNode === this.#host);
      return !isInside || !isRow(element) || element.getAttribute('data-index') !== (index?.toString() ?? null);
    });
  }

  #giveUp(slot: Slot): void {
    const renderer = this.#getRenderer() as RowRenderer<unknown>;
    const row = slot as Row<unknown>;
    for (const element of [slot.element, renderer.host]) {
      if (element.parentNode !== this.#host || isRow(element)) continue;
      // A morph has made it the page's own. A twin takes over, so that we can empty and remove ours.
      const twin = element.cloneNode() as Element;
      twin.append(...element.childNodes);
      element.replaceWith(twin);
      for (const name of element.getAttributeNames()) element.removeAttribute(name);
    }
    renderer.slots = renderer.slots.filter((other) => other !== slot);
    row.isTouched = true;
    if (renderer.rows.get(row.index) === row) renderer.release(row);
    else if (slot.box.section !== undefined) renderer.look.headers?.draw([]);
    else for (const owner of renderer.rows.values()) if (owner.annex === slot) renderer.releaseAnnex(owner);
  }

  /** Rows that we did not draw came with a copy of a list. Those around a child are left to the code for children. */
  #removeStrays(): void {
    for (const child of [...this.#host.children]) {
      if (!isRow(child) || child.matches('[data-child]') || this.#isOwn(child)) continue;
      child.replaceWith(...child.querySelectorAll(':scope[role=none] > [data-child]'));
    }
  }

  #isNews(records: MutationRecord[]): boolean {
    const isNews = (node: Node): boolean =>
      isRow(node) ? !!node.parentNode && !this.#isOwn(node) : isItem(node) ? !this.hasItems : node.nodeType === 1;
    return (
      this.#damaged().length > 0 ||
      records.some(
        ({ target, addedNodes, removedNodes }) =>
          target !== this.#host || [...addedNodes, ...removedNodes].some(isNews),
      )
    );
  }
}
