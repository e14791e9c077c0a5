import type { FeatureContext } from '../../builder/context.js';
import { boxesAround, type Cleanup, cleanUp } from '../../common/listen.js';
import { sheetFor } from '../../common/sheet.js';
import type { Box } from '../../core/layout/layout.js';
import { createDiv, setAttribute } from '../../core/render/dom.js';
import type { DrawnRow, Slot } from '../../core/render/extension.js';
import { PaperColumns } from './columns.js';
import rules from './paper.css';

/** Its words tell paper.css what an element of the list is. */
const MARK = 'data-vlist-print';
/** For the elements around the list, of which one may be a marked row of another list. */
const OUTER_MARK = 'data-vlist-unclipped';

/** The builder's stylesheet is optional, and the boxes around the list may be in other trees. */
function adoptRules(node: Element): Cleanup {
  const root = node.getRootNode() as Document | ShadowRoot;
  const sheet = sheetFor(node, rules);
  // Each list adds it and takes it away once, so that it stays for as long as any needs it.
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    const position = root.adoptedStyleSheets.indexOf(sheet);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((_, each) => each !== position);
  };
}

/** Whether a row is one line of text that runs on past the row's edge, however long it is. */
function runsOn(element: Element | null): boolean {
  if (!element) return false;
  const { overflowX, whiteSpace } = getComputedStyle(element);
  if (overflowX !== 'visible') return false;
  return /^(pre|nowrap)$/.test(whiteSpace) || (element.childElementCount === 1 && runsOn(element.firstElementChild));
}

/**
 * The look of one list on paper. It only adds marks, for rules that hold in print alone, so the screen stays as it is and
 * there is nothing else to undo.
 */
export class Paper<T> {
  readonly #cleanups: Cleanup[] = [];
  readonly #marked = new Set<Element>();
  /** The rows, annexes and headers that are on the screen. */
  readonly #shown: ReadonlySet<Slot>;
  readonly #hasLongLines: boolean;
  readonly #note = createDiv('', undefined, 'print-note');
  readonly #columns = new PaperColumns();
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    const { dom, renderer, rawConfig } = context;
    const { root, viewport } = dom;
    this.#context = context;
    this.#shown = new Set(renderer.slots);
    this.#hasLongLines = [...renderer.rows.values()].some(({ element }) => runsOn(element));
    this.#columns.fontSize = parseFloat(getComputedStyle(viewport).fontSize);

    const around = [...boxesAround(root), root.ownerDocument.documentElement];
    const scrolled = [viewport, ...around].map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
    const kinds = around.map((box) => {
      // What is out of the flow is cut off after one page.
      if (/fixed|absolute/.test(getComputedStyle(box).position)) return 'placed';
      return box === rawConfig.rowHost ? 'host' : '';
    });
    around.forEach((box, position) => box.setAttribute(OUTER_MARK, kinds[position] as string));
    const trees = new Map([root, ...around].map((box) => [box.getRootNode(), box]));
    this.#cleanups.push(...[...trees.values()].map(adoptRules), () => {
      for (const box of around) box.removeAttribute(OUTER_MARK);
      // A box that has stopped scrolling for the print may have lost its position.
      for (const { box, left, top } of scrolled)
        if (box.scrollLeft !== left || box.scrollTop !== top) box.scrollTo({ left, top, behavior: 'instant' });
    });
  }

  /** Marks what the renderer has drawn. */
  layOut(isPrinted: (box: Box) => boolean, note: string): void {
    const { dom, renderer, points, config, geometry } = this.#context;
    const { header, footer, horizontal } = points.scroll;
    const widths = points.rows.columns?.neededWidths();
    const isTiled = horizontal || geometry.lanes > 1;
    const kind = widths ? 'cells' : isTiled ? 'tile' : this.#hasLongLines ? 'long-line' : 'line';
    const rowsOfCells: HTMLElement[] = [];
    for (const slot of renderer.slots as readonly (Slot & Partial<DrawnRow>)[]) {
      const { element, box, index } = slot;
      let words = box.section === undefined ? 'annex' : 'heading';
      if (index !== undefined) words = `${kind}${horizontal ? ' across' : ''}${slot.annex ? ' open' : ''}`;
      this.#mark(element, `${isPrinted(box) ? `row ${words}` : 'left-out'}${this.#shown.has(slot) ? '' : ' new'}`);
      if (index !== undefined && widths && isPrinted(box)) rowsOfCells.push(element);
    }
    this.#mark(dom.root, 'root');
    this.#mark(dom.viewport, widths ? 'viewport table' : 'viewport');
    this.#mark(dom.content, 'content');
    this.#mark(dom.items, horizontal ? 'items across' : 'items');
    if (widths && header && footer) {
      const hasLabels = this.#columns.apply(widths, dom.viewport, header, [...rowsOfCells, footer]);
      this.#mark(header, hasLabels ? 'left-out' : 'header');
      this.#mark(footer, 'row cells footer');
    }
    this.#setLengths();

    this.#note.className = `${config.classPrefix}-print-note`;
    this.#note.textContent = note;
    this.#mark(this.#note, 'note new');
    if (note) dom.root.append(this.#note);
    else this.#note.remove();
  }

  remove(): void {
    const { items } = this.#context.dom;
    for (const element of this.#marked) element.removeAttribute(MARK);
    for (const name of [...items.style]) if (name.startsWith('--vlist-print-')) items.style.removeProperty(name);
    this.#note.remove();
    this.#columns.remove([...this.#shown].map(({ element }) => element));
    cleanUp(this.#cleanups);
  }

  #mark(element: Element, words: string): void {
    this.#marked.add(element);
    setAttribute(element, MARK, words);
  }

  #setLengths(): void {
    const { dom, geometry } = this.#context;
    const { lanes, gap, crossSize } = geometry;
    const laneSize = (crossSize - gap * (lanes - 1)) / lanes;
    const lengths = { gap: `${gap}px`, lanes: `${lanes}`, 'lane-size': laneSize > 0 ? `${laneSize}px` : 'auto' };
    for (const [name, value] of Object.entries(lengths)) dom.items.style.setProperty(`--vlist-print-${name}`, value);
  }
}
