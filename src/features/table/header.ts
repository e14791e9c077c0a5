import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { fill, refill } from '../../core/render/fill.js';
import { type Cell, CellRow } from './cell-row.js';
import type { Track } from './column-layout.js';
import type { ShownColumn } from './config.js';
import { createResizeHandle, describeResizeHandle } from './resize-handle.js';
import type { TableState } from './table-state.js';

/** The row of column headers. Each cell holds its label, and then its resize handle if it has one. */
export class TableHeader<T> {
  readonly element = createDiv('', undefined, 'table-header');
  readonly cellRow = new CellRow<T>(this.element);
  readonly #table: TableState<T>;

  constructor(table: TableState<T>) {
    this.#table = table;
    setStyle(this.element, { position: 'sticky', zIndex: 3, flex: 'none', boxSizing: 'border-box' });
    this.element.role = 'row';
    this.element.ariaRowIndex = '1';
  }

  cellOf(key: string | undefined): HTMLElement | undefined {
    return this.cellRow.cells.get(key as string)?.element;
  }

  hasTabStop(column: ShownColumn<T>): boolean {
    return this.#isButton(column) || (!this.#table.isGrid && this.#table.canResize(column));
  }

  /** Draws the table's window of columns. Cells that were there are written again only if `isStale`. */
  show(isStale: boolean): void {
    const table = this.#table;
    const kindOf = ({ column }: Track<T>): string =>
      [table.prefix, table.isGrid, this.#isButton(column), table.canResize(column)].join();
    const added = this.cellRow.show(table.window.drawn, table.styles.header, kindOf);
    for (const track of added) this.#build(track);
    if (isStale) this.update();
    else for (const track of added) this.#write(track);
  }

  update(): void {
    const { prefix, config } = this.#table;
    setAttribute(this.element, 'class', `${prefix}-table-header`);
    this.element.style.height = config.headerHeight === undefined ? '' : `${config.headerHeight}px`;
    for (const track of this.cellRow.drawn?.tracks ?? []) this.#write(track);
  }

  /** A grid is one Tab stop whose cursor reaches the header; in a plain table the header has real buttons. */
  #isButton(column: ShownColumn<T>): boolean {
    return !this.#table.isGrid && (!!column.sortable || this.#table.canMove(column));
  }

  #build({ column }: Track<T>): void {
    const table = this.#table;
    const cell = this.cellOf(column.key) as HTMLElement;
    const label = cell.appendChild(document.createElement(this.#isButton(column) ? 'button' : 'span'));
    label.className = `${table.prefix}-table-header-label`;
    if (this.#isButton(column)) label.setAttribute('type', 'button');
    if (table.canResize(column)) cell.append(createResizeHandle(table, column.key));
  }

  #write(track: Track<T>): void {
    const table = this.#table;
    const { sorts, config } = table;
    const { column } = track;
    const cell = this.cellRow.cells.get(column.key) as Cell;
    const { element } = cell;
    const [label, handle] = element.children as unknown as [HTMLElement, HTMLElement?];
    const text = column.label ?? column.key;
    const rank = sorts.findIndex(({ key }) => key === column.key);
    const direction = sorts[rank] ? `${sorts[rank].direction}ending` : column.sortable ? 'none' : undefined;
    this.#fillLabel(cell, label, column, text);
    element.classList.toggle(`${table.prefix}-table-header-cell--movable`, table.canMove(column));
    setAttribute(element, 'aria-sort', direction);
    setAttribute(label, 'data-rank', rank >= 0 && sorts.length > 1 ? rank + 1 : undefined);
    // Otherwise the handle's name would be read as part of every cell's column.
    setAttribute(element, 'aria-label', text || undefined);
    setAttribute(label, 'title', column.sortable ? `${config.words?.sort ?? 'Sort by'} ${text}` : undefined);
    if (handle) describeResizeHandle(handle, table, track);
  }

  #fillLabel(cell: Cell, label: HTMLElement, column: ShownColumn<T>, text: string): void {
    try {
      if (column.header) {
        cell.content = refill(label, column.header(column), cell.content);
        return;
      }
    } catch (error) {
      this.#table.report(error);
    }
    if (cell.content !== undefined || label.textContent !== text) fill(label, new Text(text));
    cell.content = undefined;
  }
}
