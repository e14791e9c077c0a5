import type { FeatureContext } from '../../builder/context.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { displayText } from '../../values/field.js';
import { type Cell, CellRow, drawnColumnsOf } from './cell-row.js';
import type { ShownColumn } from './config.js';
import type { Table } from './table.js';

/** The row under the items, which is there while a shown column has a `footer`. */
export class TableFooter<T> {
  readonly element = createDiv('', undefined, 'table-footer');
  readonly cellRow = new CellRow<T>(this.element);
  isShown = false;
  /** The cells that were written since the items last changed. */
  #fresh = new WeakSet<Cell>();
  readonly #table: Table<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: Table<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#context = context;
    setStyle(this.element, { position: 'sticky', zIndex: 3, flex: 'none', boxSizing: 'border-box' });
    this.element.role = 'row';
  }

  setColumns(columns: readonly ShownColumn<T>[]): void {
    const { element } = this;
    this.isShown = columns.some(({ footer, hidden }) => footer && !hidden);
    element.className = `${this.#table.prefix}-table-footer`;
    if (!this.isShown) element.remove();
    else if (!element.parentNode) this.#context.dom.content.after(element);
    this.invalidate();
  }

  invalidate(): void {
    this.#fresh = new WeakSet();
  }

  /** Draws the table's window of columns. */
  show(): void {
    const { window, styles, prefix } = this.#table;
    this.cellRow.show(this.isShown ? window.drawn : drawnColumnsOf([]), styles.footer, () => prefix);
  }

  /** Brings the text of the drawn cells up to date. A burst of edits leaves that to the frame after it. */
  write(): void {
    const { frame } = this.#context;
    if (this.isShown && frame.isHurried) return frame.followUp();
    for (const { column } of this.cellRow.drawn?.tracks ?? []) {
      const cell = this.cellRow.cells.get(column.key) as Cell;
      if (this.#fresh.has(cell)) continue;
      this.#fresh.add(cell);
      const text = this.#textOf(column);
      if (text !== cell.content) cell.element.textContent = text;
      cell.content = text;
    }
  }

  #textOf({ footer }: ShownColumn<T>): string {
    try {
      return typeof footer === 'function' ? displayText(footer(this.#context.model.source.items)) : '';
    } catch (error) {
      this.#table.report(error);
      return '';
    }
  }
}
