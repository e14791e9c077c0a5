import { cleanUp, type Cleanup, listen, windowOf } from '../common/listen.js';

const NEVER_ITEMS = 'template,script,style,[slot]';
const CONTENT_CHANGES = { childList: true, subtree: true, characterData: true, attributes: true };

function isRow(node: Node): boolean {
  return (node as Element).slot === 'rows';
}

/** What the page author wrote inside the element. It may be parsed or changed after the element connects. */
export class LightDom {
  /** The children that have become items. The array is replaced, never changed. */
  items: readonly Element[] = [];
  templates: HTMLTemplateElement[] = [];
  script: HTMLScriptElement | undefined;
  #observer: MutationObserver | undefined;
  readonly #cleanups: Cleanup[] = [];
  #hasRead = false;
  readonly #host: HTMLElement;
  readonly #onChange: () => void;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
  }

  start(): void {
    const host = this.#host;
    this.stop();
    this.#observer = new (windowOf(host).MutationObserver)((records) => this.#isNews(records) && this.#onChange());
    this.#observer.observe(host, { childList: true });
    if (host.ownerDocument.readyState === 'loading')
      this.#cleanups.push(listen(host.ownerDocument, 'DOMContentLoaded', this.#onChange));
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    cleanUp(this.#cleanups);
  }

  /** Whether something has changed that has not been reported yet. */
  hasNews(): boolean {
    return this.#isNews(this.#observer?.takeRecords() ?? []);
  }

  /**
   * @param hasData Whether the element has data from outside its markup, so that its children are left alone.
   * @param shown Gives the children that are items now, after any edits through the list.
   */
  read(hasData: boolean, shown: () => readonly Element[]): void {
    const children = [...this.#host.children];
    // Rows that are there before we drew any came with a copy of another list.
    if (!this.#hasRead) for (const child of children.filter(isRow)) child.remove();
    this.#hasRead = true;

    this.templates = children.filter((child): child is HTMLTemplateElement => child.matches('template:not([slot])'));
    this.script = children.find((child): child is HTMLScriptElement =>
      child.matches('script[type*=json i]:not([type*="ld+" i])'),
    );
    for (const node of [
      ...this.templates,
      ...this.templates.map(({ content }) => content),
      ...(this.script ? [this.script] : []),
    ]) {
      this.#observer?.observe(node, CONTENT_CHANGES);
    }

    const added = hasData || this.script ? [] : children.filter((child) => !child.matches(NEVER_ITEMS));
    if (!added.length) return;
    const moved = new Set(added);
    const kept = this.items.length ? shown().filter((item) => !moved.has(item)) : [];
    const first = children.slice(0, Math.max(0, children.findIndex(isRow))).filter((child) => moved.has(child));
    for (const child of added) child.remove();
    this.items = [...first, ...kept, ...added.slice(first.length)];
    this.#observer?.takeRecords();
  }

  #isNews(records: MutationRecord[]): boolean {
    const isOthers = (node: Node): boolean => node.nodeType === Node.ELEMENT_NODE && !isRow(node);
    let isNews = false;
    for (const { target, addedNodes, removedNodes } of records) {
      // Nearly every record is of one row that the list added or removed.
      const lone = addedNodes.length + removedNodes.length === 1 && (addedNodes[0] ?? removedNodes[0]);
      if (lone && isRow(lone) && !this.items.length) continue;
      const removed = [...removedNodes];
      // We remove rows one at a time and take their items out, so this was innerHTML or the like, which means new items.
      const holdsItem = (row: Node): boolean => !row.parentNode && row.contains(this.items[0] ?? null);
      const isWiped = removed.some(
        (node) => isRow(node) && (removed.length + addedNodes.length > 1 || holdsItem(node)),
      );
      if (isWiped) this.items = [];
      isNews ||= isWiped || target !== this.#host || removed.some(isOthers) || [...addedNodes].some(isOthers);
    }
    return isNews;
  }
}
