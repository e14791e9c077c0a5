import { isItem, isRow } from '../../core/render/row-parent.js';

/** On a child that is drawn away from its place, the text of the comment that holds that place. */
const HOME = 'data-vlist-home';

type MovingParent = ParentNode & { moveBefore?(node: Node, next: Node | null): void };

/** The item that a node stands for, if it is a child of the host and does. */
export type ItemAt = (node: Node) => Element | undefined;

/** Unlike insertBefore, moveBefore keeps the focus, frames and animations. */
export function move(node: Node, parent: MovingParent, next: Node | null): void {
  if (parent.moveBefore && parent.isConnected && node.isConnected && node.ownerDocument === parent.ownerDocument)
    parent.moveBefore(node, next);
  else Node.prototype.insertBefore.call(parent, node, next);
}

export function moveBefore(node: Node, next: Node): void {
  if (next.parentNode) move(node, next.parentNode, next);
}

/**
 * The children of the element, each of which is where the page put it. A drawn one is inside its row, and the row in
 * its place. Where rows are shown in another order, or a template draws them, a comment holds the place meanwhile.
 */
export class ChildTree {
  /** The child that each row is for. */
  readonly #children = new Map<Node, Element>();
  readonly #homes = new Map<Element, Comment>();
  #homeCount = 0;
  readonly host: HTMLElement;

  constructor(host: HTMLElement) {
    this.host = host;
  }

  /** A framework takes a drawn child to be the host's own still. This has the host's methods work on one. */
  letPageMoveChildren(): void {
    const { host } = this;
    for (const name of ['insertBefore', 'moveBefore', 'removeChild', 'replaceChild'] as const) {
      const method = Reflect.get(host, name) as ((...nodes: (Node | null)[]) => unknown) | undefined;
      const value = (...nodes: (Node | null)[]): unknown => {
        const child = nodes.at(-1) ?? null;
        const standIn = this.standInOf(child);
        // One that the page has just moved is where it belongs, and its old place is out of date.
        if (child && standIn !== child && child.parentNode !== host) moveBefore(child, standIn as Node);
        return method?.apply(host, nodes);
      };
      if (method) Object.defineProperty(host, name, { value, configurable: true, writable: true });
    }
  }

  /** The child that a node is or lies in. What the list draws around a child is in none. */
  childAround(node: Node): Element | undefined {
    const { host } = this;
    let top = node;
    // A template may put its child anywhere in the row.
    while (
      top.parentNode &&
      top.parentNode !== host &&
      !this.hasRow(top.parentNode) &&
      !this.#homes.has(top as Element)
    )
      top = top.parentNode;
    if (this.isContentOf(top.parentNode, top)) return undefined;
    const isChild = top !== host && isItem(top) && this.standInOf(top).parentNode === host;
    return isChild ? (top as Element) : undefined;
  }

  /** Whether a node in `parent`, or one that has just left it, is what a template or a table has drawn in a row. */
  isContentOf(parent: Node | null, node: Node): boolean {
    const isTemplatedRow = !!parent && this.hasRow(parent) && (parent as HTMLElement).dataset.child === 'data';
    return isTemplatedRow && !this.#homes.has(node as Element);
  }

  isHome(node: Node): boolean {
    return node.nodeType === Node.COMMENT_NODE && /^v-list \d+$/.test(node.nodeValue ?? '');
  }

  hasRow(node: Node): boolean {
    return this.#children.has(node);
  }

  /** The child of the host that stands for `node`, which is mostly that itself. */
  standInOf<Given extends Node | null>(node: Given): Given | ChildNode {
    const parent = node?.parentNode as ChildNode | undefined;
    return this.#homes.get(node as Node as Element) ?? (parent && this.#children.has(parent) ? parent : node);
  }

  /** Puts a row around its child. */
  wrap(row: HTMLElement, child: Element): void {
    if (child.parentNode === row && !this.#homes.has(child)) return;
    this.#begin(row, child);
    const standIn = this.standInOf(child);
    if (standIn.parentNode !== this.host) return;
    moveBefore(row, standIn);
    this.#comeHome(child);
    if (child.parentNode !== row) move(child, row, null);
  }

  /** Keeps a child's place while its row is drawn elsewhere. Returns the child if the row may take it. */
  sendAway(row: HTMLElement, child: Element): Element | undefined {
    this.#begin(row, child);
    // One that the page has just taken out must stay out until the children are read again.
    if (this.#homes.has(child)) return row.contains(child) || this.host.contains(child) ? child : undefined;
    const standIn = this.standInOf(child);
    if (standIn.parentNode !== this.host) return undefined;
    const home = new Comment(`v-list ${++this.#homeCount}`);
    standIn.before(home);
    child.setAttribute(HOME, home.data);
    this.#homes.set(child, home);
    return child;
  }

  /** Gives a row's place back to what is in it. */
  unwrap(row: HTMLElement, holdsOnlyChildren: boolean): void {
    const child = this.#children.get(row);
    const home = child && this.#homes.get(child);
    if (home && holdsOnlyChildren) this.#takeOutGuests(row, child);
    if (home && this.#isAway(row, child, home) && home.nextSibling !== child) moveBefore(child, home);
    if (child) this.#comeHome(child);
    this.#children.delete(row);
    if (!holdsOnlyChildren) return;
    for (const node of [...row.childNodes]) {
      if (row.parentNode) moveBefore(node, row);
      else node.remove();
    }
  }

  /** The children that are drawn away from their places. */
  get away(): Element[] {
    return [...this.#homes.keys()];
  }

  isDrawnAway(child: Element): boolean {
    return this.#homes.has(child);
  }

  /** The children that are items, in order. */
  read(holdsOnlyChildren: boolean): Element[] {
    this.#takeInCopy();
    const itemAt = this.reader(holdsOnlyChildren);
    const items: Element[] = [];
    for (let node = this.host.firstChild; node; node = node.nextSibling) {
      const item = itemAt(node);
      if (item) items.push(item);
    }
    return items;
  }

  /** Takes what others have put into the rows out of them, and returns the function that reads the host's child nodes. */
  reader(holdsOnlyChildren: boolean): ItemAt {
    const away = new Map<Node, Element>();
    for (const [row, child] of this.#children) {
      const home = this.#homes.get(child);
      if (holdsOnlyChildren) this.#takeOutGuests(row, child);
      if (home && this.#isAway(row, child, home)) away.set(home, child);
    }
    return (node) => {
      const wrapped = this.#children.get(node);
      const child = (away.get(node) ?? (wrapped?.parentNode === node ? wrapped : node)) as Element;
      return node.parentNode === this.host && isItem(child) && (away.has(node) || !this.#homes.has(child))
        ? child
        : undefined;
    };
  }

  /** Makes the children these, in this order, and moves as few as is easy to see. */
  write(before: readonly Element[], after: readonly Element[]): void {
    const host = this.host;
    const staying = new Set(after);
    for (const child of before.filter((each) => !staying.has(each))) {
      this.#comeHome(child);
      child.remove();
    }
    const ranks = new Map(before.map((child, rank) => [child, rank]));
    const last = before.findLast((child) => staying.has(child));
    let next: Node | null = last ? this.standInOf(last).nextSibling : null;
    let ceiling = Infinity;
    for (const child of [...after].reverse()) {
      const rank = ranks.get(child) ?? Infinity;
      const standIn = this.standInOf(child);
      if (rank < ceiling) ceiling = rank;
      else if (standIn !== next) move(standIn, host, next);
      next = standIn;
    }
  }

  #begin(row: HTMLElement, child: Element): void {
    const old = this.#children.get(row);
    if (old && old !== child) this.unwrap(row, row.dataset.child === '');
    this.#children.set(row, child);
  }

  /** What others have put beside a child in its row belongs beside its place. */
  #takeOutGuests(row: Node, child: Element): void {
    const home = this.#homes.get(child);
    const standIn = home?.parentNode ? home : (row as ChildNode);
    const nodes = [...row.childNodes];
    const own = nodes.indexOf(child);
    standIn.after(...nodes.slice(own + 1));
    standIn.before(...nodes.slice(0, Math.max(0, own)));
  }

  /** Whether a child is still one that we have drawn away, and has been neither removed nor put back by others. */
  #isAway(row: Node, child: Element, home: Comment): boolean {
    // A row that others have taken away was no item of theirs, and its child still is.
    const isInRow = row.contains(child) || (child.parentNode !== this.host && this.host.contains(child));
    if (home.parentNode === this.host && this.isHome(home) && (isInRow || home.nextSibling === child)) return true;
    // A renderer that clears all between two markers of its own takes the comment for the child.
    if (isInRow) child.remove();
    this.#comeHome(child);
    return false;
  }

  #comeHome(child: Element): void {
    this.#homes.get(child)?.remove();
    if (this.#homes.delete(child)) child.removeAttribute(HOME);
  }

  /** Frees the children from rows that came with a copy of a list. */
  #takeInCopy(): void {
    const host = this.host;
    const strays = [...host.children].filter(
      (child) => isRow(child) && child.matches('[data-child]') && !this.hasRow(child),
    );
    if (!strays.length) return;
    const own = new Set<Node>(this.#homes.values());
    for (const home of [...host.childNodes]) {
      if (!this.isHome(home) || own.has(home)) continue;
      const child = host.querySelector(`[${HOME}="${home.nodeValue}"]`);
      child?.removeAttribute(HOME);
      home.replaceWith(...(child ? [child] : []));
    }
    for (const row of strays) row.replaceWith(...(row.matches('[data-child=""]') ? row.childNodes : []));
  }
}
