import { ascending } from '../../common/numbers.js';
import type { Splice } from '../../core/data/source.js';
import { pushSplice } from '../../core/data/splices.js';
import { isNode } from '../../core/render/fill.js';
import type { ChildTree } from './tree.js';

/** Each of these costs a search of the items. For more, reading all children again is cheaper. */
const SEARCH_LIMIT = 200;

/** What has become of the children, as an edit of the items. */
export interface ChildEdit {
  splices: Splice[];
  /** What the splices take out, by its old index, and what they put in, in order. A child may be in both. */
  removed: Map<number, Element>;
  added: Element[];
}

/** The elements that the page has added, removed, moved or changed since the children were last read. */
export class Touches {
  /** For each, whether it may have been an item before. */
  readonly #elements = new Map<Element, boolean>();
  readonly #tree: ChildTree;

  constructor(tree: ChildTree) {
    this.#tree = tree;
  }

  /** @param isArrival Whether it was added. A move shows as a removal first, so such an element is new unless it is drawn. */
  note(element: Element, isArrival: boolean): void {
    if (!this.#elements.has(element)) this.#elements.set(element, !isArrival || this.#tree.isDrawnAway(element));
  }

  clear(): void {
    this.#elements.clear();
  }

  /** Reads only the children that were touched. Gives nothing where it is better to read them all. */
  editOf(items: readonly Element[], holdsOnlyChildren: boolean): ChildEdit | undefined {
    const tree = this.#tree;
    const touched = this.#elements;
    const wereAway = tree.away;
    const itemAt = tree.reader(holdsOnlyChildren);
    const isChild = (element: Element): boolean => itemAt(tree.standInOf(element)) === element;
    for (const element of wereAway) if (!tree.isDrawnAway(element)) touched.set(element, true);

    let searches = 0;
    // Children are mostly added at the end.
    const indexOf = (element: Element): number =>
      searches++ > SEARCH_LIMIT ? -1 : items.at(-1) === element ? items.length - 1 : items.indexOf(element);
    const itemBeside = (element: Element, side: 'previousSibling' | 'nextSibling'): Element | undefined => {
      let node: Node | null = tree.standInOf(element)[side];
      while (node && !itemAt(node)) node = node[side];
      return node ? itemAt(node) : undefined;
    };

    /** By old index: the child to take out there, and the run of touched children that now comes before it. */
    const removed = new Map<number, Element>();
    const runs = new Map<number, Element[]>();
    for (const [element, mayBeItem] of touched) {
      const index = mayBeItem ? indexOf(element) : -1;
      if (index >= 0) removed.set(index, element);
      if (!isChild(element)) continue;
      const before = itemBeside(element, 'previousSibling');
      if (before && touched.has(before)) continue;
      const run: Element[] = [];
      for (let next: Element | undefined = element; next && touched.has(next); next = itemBeside(next, 'nextSibling'))
        run.push(next);
      let start = before ? indexOf(before) + 1 : 0;
      if (before && !start) return undefined;
      // Items that are no nodes have no place in the markup. They stay right after the child that they followed.
      while (start < items.length && !isNode(items[start])) start++;
      runs.set(start, run);
    }
    if (searches > SEARCH_LIMIT) return undefined;

    const splices: Splice[] = [];
    const added: Element[][] = [];
    for (const index of [...new Set([...runs.keys(), ...removed.keys()])].sort(ascending)) {
      const run = runs.get(index);
      if (run) {
        pushSplice(splices, index, 0, run.length);
        added.push(run);
      }
      if (removed.has(index)) pushSplice(splices, index, 1, 0);
    }
    return { splices, removed, added: added.flat() };
  }
}
