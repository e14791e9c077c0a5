import { createDiv, setStyle } from '../../core/render/dom.js';
import { fill } from '../../core/render/fill.js';
import type { TableBody } from './body.js';
import type { ShownColumn } from './config.js';
import type { TableFooter } from './footer.js';
import type { TableHeader } from './header.js';
import type { TableState } from './table-state.js';

/** A table with the parts that hold its cells, which are what gets measured. */
export interface DrawnTable<T> extends TableState<T> {
  readonly header: TableHeader<T>;
  readonly body: TableBody<T>;
  readonly footer: TableFooter<T>;
}

/** Characters. No column is wide enough for more. */
const LONGEST_LINE = 400;

interface Reading {
  /** That of the widest thing that was laid out for the column, padding included. */
  width: number;
  /** What its cells with content of their own showed. */
  texts: string[];
}

interface Entry {
  key: string;
  element: HTMLElement;
  hasContent?: boolean;
}

/**
 * Measures how wide columns would have to be, all in one layout. Samples are drawn unseen inside the header and a row,
 * so that the page's styles apply to them, and are gone again before anything is painted.
 */
export class Ruler<T> {
  readonly #labels = createDiv('');
  readonly #cells = createDiv('');
  readonly #samples: Entry[] = [];
  readonly #drawn: Entry[] = [];
  readonly #table: DrawnTable<T>;

  constructor(table: DrawnTable<T>) {
    this.#table = table;
  }

  /** With room for the marks of a sort. */
  addLabel({ key, label, header, sortable }: ShownColumn<T>): void {
    if (header && this.#table.header.cellOf(key)) return;
    const element = this.#add(key, 'header-label', this.#labels);
    element.textContent = `${sortable ? '↓2 ' : ''}${label ?? key}`;
  }

  addLines({ key }: ShownColumn<T>, texts: readonly string[]): void {
    if (!texts.length) return;
    const element = this.#add(key, 'cell', this.#cells);
    element.style.whiteSpace = 'pre-line';
    element.textContent = texts.map((text) => text.slice(0, LONGEST_LINE).replaceAll('\n', ' ')).join('\n');
  }

  addContent({ key }: ShownColumn<T>, draw: () => unknown): void {
    const element = this.#add(key, 'cell', this.#cells, true);
    try {
      fill(element, draw());
    } catch {
      // Drawing the row reports it.
    }
  }

  /** A header's own content and the footer, and with `hasRows` the cells of the rows, as far as they are drawn. */
  addDrawn({ key, header }: ShownColumn<T>, hasRows: boolean): void {
    const { body, footer } = this.#table;
    const label = header && (this.#table.header.cellOf(key)?.firstElementChild as HTMLElement | undefined);
    for (const element of [label, footer.cellRow.cells.get(key)?.element])
      if (element) this.#drawn.push({ key, element });
    for (const { cells } of hasRows && this.#table.header.cellOf(key) ? body.cellRows : []) {
      const element = cells.get(key)?.element;
      if (element) this.#drawn.push({ key, element, hasContent: true });
    }
  }

  read(): Map<string, Reading> {
    const { header, body } = this.#table;
    const holders = [this.#labels, this.#cells];
    for (const holder of holders)
      setStyle(holder, { position: 'absolute', visibility: 'hidden', contain: 'strict', width: 0, height: 0 });
    header.element.append(this.#labels);
    body.cellRows[0]?.element.append(this.#cells);
    for (const { element } of this.#drawn) element.style.width = 'max-content';

    const readings = new Map<string, Reading>();
    for (const { key, element, hasContent } of [...this.#samples, ...this.#drawn]) {
      const reading = readings.get(key) ?? { width: 0, texts: [] };
      // `offsetWidth` is rounded, perhaps downward.
      reading.width = Math.max(reading.width, element.offsetWidth + 1);
      const text = hasContent && element.textContent.trim();
      if (text) reading.texts.push(text);
      readings.set(key, reading);
    }

    for (const { element } of this.#drawn) element.style.width = '';
    for (const holder of holders) holder.remove();
    for (const { element, hasContent } of this.#samples) if (hasContent) fill(element);
    return readings;
  }

  #add(key: string, name: string, holder: HTMLElement, hasContent = false): HTMLElement {
    const element = createDiv(`${this.#table.prefix}-table-${name}`, holder);
    element.dataset.key = key;
    element.style.width = 'max-content';
    this.#samples.push({ key, element, hasContent });
    return element;
  }
}
