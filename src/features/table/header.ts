import type { TableSort } from '../../builder/arrangement.js';
import type { TableColumn } from '../../builder/column.js';
import { makeDraggable } from '../../core/input/drag.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { fill, refill } from '../../core/render/fill.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { boundsOf, styleCell, styleRow } from './columns.js';
import type { GivenTableConfig } from './config.js';

/** Pixels by which an arrow key resizes a column. */
export const RESIZE_STEP = 16;

/** What the header shows, and what the reader can do in it. */
export interface HeaderOwner<T> {
  readonly config: GivenTableConfig<T>;
  readonly columns: readonly TableColumn<T>[];
  readonly widths: readonly number[];
  readonly sorts: readonly TableSort[];
  readonly prefix: string;
  readonly isGrid: boolean;
  canResize(column: TableColumn<T>): boolean;
  resize(key: string, width: number): void;
  cycleSort(key: string, adds: boolean): void;
  report(error: unknown): void;
}

interface HeaderCell {
  cell: HTMLElement;
  label: HTMLElement;
  handle: HTMLElement | undefined;
  content?: unknown;
}

/** The row of column headers, with their sort buttons and resize handles. */
export class TableHeader<T> {
  readonly element = createDiv('', undefined, 'table-header');
  #cells: HeaderCell[] = [];
  /** What the cells were built from. They stay while it does, and with them the focus and a drag. */
  #builtAs = '';
  readonly #table: HeaderOwner<T>;

  constructor(table: HeaderOwner<T>) {
    this.#table = table;
    styleRow(this.element);
    setStyle(this.element, { position: 'sticky', zIndex: 3, flex: 'none', boxSizing: 'border-box' });
    this.element.role = 'row';
    this.element.ariaRowIndex = '1';
  }

  cellAt(columnIndex: number): HTMLElement | undefined {
    return this.#cells[columnIndex]?.cell;
  }

  update(): void {
    const table = this.#table;
    const { columns, widths, sorts, config, prefix } = table;
    const builtAs = JSON.stringify([
      prefix,
      table.isGrid,
      columns.map((column) => [column.key, column.sortable, table.canResize(column)]),
    ]);
    if (builtAs !== this.#builtAs) {
      this.#builtAs = builtAs;
      this.#cells = columns.map((column, columnIndex) => this.#createCell(column, columnIndex));
      this.element.className = `${prefix}-table-header`;
      this.element.replaceChildren(...this.#cells.map(({ cell }) => cell));
    }
    this.#cells.forEach(({ cell, label, handle }, columnIndex) => {
      const column = columns[columnIndex] as TableColumn<T>;
      const text = column.label ?? column.key;
      const rank = sorts.findIndex(({ key }) => key === column.key);
      const direction = sorts[rank] ? `${sorts[rank].direction}ending` : column.sortable ? 'none' : undefined;
      styleCell(cell, column, columnIndex, `${prefix}-table-header-cell`);
      cell.style.position ||= 'relative';
      this.#fillLabel(columnIndex, column, text);
      setAttribute(cell, 'aria-sort', direction);
      setAttribute(label, 'data-rank', rank >= 0 && sorts.length > 1 ? rank + 1 : undefined);
      // Otherwise the handle's name would be read as part of every cell's column.
      setAttribute(cell, 'aria-label', text || undefined);
      setAttribute(label, 'title', column.sortable ? `${config.words?.sort ?? 'Sort by'} ${text}` : undefined);
      if (!handle || table.isGrid) return;
      const [least, most] = boundsOf(column);
      const width = Math.round(widths[columnIndex] ?? least);
      setAttribute(handle, 'aria-label', `${config.words?.resize ?? 'Resize'} ${text}`);
      setAttribute(handle, 'aria-valuenow', width);
      setAttribute(handle, 'aria-valuemin', least);
      setAttribute(handle, 'aria-valuemax', Number.isFinite(most) ? most : Math.max(width, 2000));
    });
  }

  #fillLabel(columnIndex: number, column: TableColumn<T>, text: string): void {
    const cell = this.#cells[columnIndex] as HeaderCell;
    try {
      if (column.header) {
        cell.content = refill(cell.label, column.header(column), cell.content);
        return;
      }
    } catch (error) {
      this.#table.report(error);
    }
    if (cell.content !== undefined || cell.label.textContent !== text) fill(cell.label, new Text(text));
    cell.content = undefined;
  }

  #createCell(column: TableColumn<T>, columnIndex: number): HeaderCell {
    const table = this.#table;
    const { prefix, isGrid } = table;
    const { key, sortable } = column;
    const cell = createDiv('');
    cell.role = 'columnheader';
    cell.dataset.key = key;
    // A grid is one Tab stop whose cursor reaches the header; in a plain table the header has real buttons.
    const label = cell.appendChild(document.createElement(sortable && !isGrid ? 'button' : 'span'));
    label.className = `${prefix}-table-header-label`;
    if (sortable && !isGrid) label.setAttribute('type', 'button');
    const handle = table.canResize(column) ? this.#createHandle(cell, key, columnIndex) : undefined;
    if (sortable) cell.onclick = ({ target, shiftKey }): unknown => target === handle || table.cycleSort(key, shiftKey);
    return { cell, label, handle };
  }

  #createHandle(cell: HTMLElement, key: string, columnIndex: number): HTMLElement {
    const table = this.#table;
    const handle = createDiv(`${table.prefix}-table-resizer`, cell);
    const width = (): number => table.widths[columnIndex] as number;
    const sign = (): number => (isRightToLeft(cell) ? -1 : 1);
    setStyle(handle, { position: 'absolute', insetBlock: 0, insetInlineEnd: 0, width: '8px', cursor: 'col-resize' });
    makeDraggable(handle, (down) => {
      const start = width();
      const scale = cell.getBoundingClientRect().width / start || 1;
      return ({ clientX }) => table.resize(key, start + Math.round(((clientX - down.clientX) * sign()) / scale));
    });
    if (table.isGrid) return handle;
    Object.assign(handle, { role: 'separator', ariaOrientation: 'vertical', tabIndex: 0 });
    handle.onkeydown = (event): void => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      table.resize(key, width() + step * sign() * RESIZE_STEP);
    };
    return handle;
  }
}
