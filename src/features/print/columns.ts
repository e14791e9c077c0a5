import { setAttribute } from '../../core/render/dom.js';

/** A table that is wider than the page gets smaller down to this share of its size, and then its rows wrap. */
const LEAST_SCALE = 0.6;
/** Pixels. A page's size is not known before it is made, so this is the usual one. */
const PAGE_WIDTH = 700;
/** The percentage of the page's width that a table is taken to have. A container query would double the time to print. */
const TABLE_SHARE = 96;
/** A browser repeats a header only if it takes a small part of the page. */
const MOST_HEADER_LINES = 5;
const LABEL = 'data-vlist-label';

const cellsOf = (row: Element): HTMLElement[] => [...row.children] as HTMLElement[];

/** Fits the cells of a table to a page of any width. */
export class PaperColumns {
  /** That of the table on the screen, in pixels. */
  fontSize = 16;
  #parts: { viewport: HTMLElement; header: HTMLElement; footer: HTMLElement | undefined } | undefined;

  /** Returns whether each cell names its column, since the header would be too tall to stand on every page. */
  apply(widths: readonly number[], viewport: HTMLElement, header: HTMLElement, rows: readonly HTMLElement[]): boolean {
    const total = widths.reduce((sum, width) => sum + width, 0) || 1;
    // A little is kept back, so that rounding never sends the last cell to a line of its own.
    const lengths = widths.map((width) => `clamp(${width * LEAST_SCALE}px,${(width / total) * 99.9}%,100%)`);
    const hasLabels = total * LEAST_SCALE > PAGE_WIDTH * MOST_HEADER_LINES;
    const labels = cellsOf(header).map((cell) => cell.ariaLabel ?? '');
    const { fontSize } = this;
    this.#parts = { viewport, header, footer: rows.at(-1) };
    viewport.style.setProperty(
      '--vlist-print-font',
      `clamp(${fontSize * LEAST_SCALE}px,${(fontSize / total) * TABLE_SHARE}vw,${fontSize}px)`,
    );
    cellsOf(header).forEach((cell, position) => cell.style.setProperty('--vlist-print-width', lengths[position] ?? ''));
    for (const row of rows) {
      let position = 0;
      for (let cell = row.firstElementChild; cell; cell = cell.nextElementSibling, position++) {
        // On the screen a row is a grid, where this has no effect.
        (cell as HTMLElement).style.flexBasis = lengths[position] ?? '';
        setAttribute(cell, LABEL, hasLabels ? labels[position] : undefined);
      }
    }
    return hasLabels;
  }

  /** @param rows Those that stay. */
  remove(rows: readonly HTMLElement[]): void {
    if (!this.#parts) return;
    const { viewport, header, footer } = this.#parts;
    viewport.style.removeProperty('--vlist-print-font');
    for (const cell of cellsOf(header)) cell.style.removeProperty('--vlist-print-width');
    for (const cell of [...rows, ...(footer ? [footer] : [])].flatMap(cellsOf)) {
      cell.style.flexBasis = '';
      cell.removeAttribute(LABEL);
    }
  }
}
