import { windowOf } from '../../common/listen.js';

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
