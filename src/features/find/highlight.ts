import { windowOf } from '../../common/listen.js';
import { sheetFor } from '../../common/sheet.js';

/** In a layer, since the page's own rule for a highlight is no more specific, and has to win. */
const COLORS = `@layer {
  ::highlight(vlist-match) { background-color: var(--vlist-match-color, #ff0); color: #000 }
  ::highlight(vlist-current-match) { background-color: var(--vlist-current-match-color, #ff9632); color: #000 }
}`;

/**
 * Gives the highlights their colours in the tree that a node is in. They are in no stylesheet of the list, since a rule
 * for a highlight adds to the styling of every element, whether or not anything is painted.
 */
export function colorHighlightsAround(node: HTMLElement): void {
  if (!node.isConnected || !SharedHighlight.isKnownIn(node)) return;
  const root = node.getRootNode() as Document | ShadowRoot;
  const sheet = sheetFor(node, COLORS);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}

/** One list's share of a named highlight, which all the lists of a window have in common. */
export class SharedHighlight {
  /** Each range that is painted, and the window that it is painted in. */
  readonly #views = new Map<Range, Window & typeof globalThis>();
  readonly #name: string;
  readonly #priority: number;

  constructor(name: string, priority: number) {
    this.#name = name;
    this.#priority = priority;
  }

  static isKnownIn(node: Node): boolean {
    const view = windowOf(node);
    return !!view.CSS.highlights && !!view.Highlight;
  }

  add(range: Range): void {
    if (!SharedHighlight.isKnownIn(range.startContainer)) return;
    const view = windowOf(range.startContainer);
    const { highlights } = view.CSS;
    if (!highlights.has(this.#name))
      highlights.set(this.#name, Object.assign(new view.Highlight(), { priority: this.#priority }));
    highlights.get(this.#name)?.add(range);
    this.#views.set(range, view);
  }

  delete(range: Range): void {
    const highlights = this.#views.get(range)?.CSS.highlights;
    const highlight = highlights?.get(this.#name);
    this.#views.delete(range);
    highlight?.delete(range);
    if (highlight && !highlight.size) highlights?.delete(this.#name);
  }
}
