import type { FeatureContext } from '../../builder/context.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { fill, refill } from '../../core/render/fill.js';
import type { ItemState } from '../../core/render/item-config.js';
import { type Cell, CellRow, type DrawnColumns } from './cell-row.js';
import type { Track } from './column-layout.js';
import { cellText } from './columns.js';
import type { TableState } from './table-state.js';

/** A row's cells, and what it was last drawn for, which a column that comes into view is filled from. */
interface BodyRow<T> {
  cellRow: CellRow<T>;
  item: T | undefined;
  index: number;
  state: ItemState;
}

/** Fills the items' rows with cells. */
export class TableBody<T> {
  /** Other columns for some rows, by index, for as long as the browser looks for the next Tab stop. */
  readonly widened = new Map<number, DrawnColumns<T>>();
  readonly #rows = new WeakMap<HTMLElement, BodyRow<T>>();
  readonly #table: TableState<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: TableState<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#context = context;
  }

  /** Those of the loaded rows that are drawn. */
  get cellRows(): CellRow<T>[] {
    return [...this.#context.renderer.rows.values()].flatMap(({ element }) => this.cellRowOf(element) ?? []);
  }

  cellRowOf(element: HTMLElement | undefined): CellRow<T> | undefined {
    return this.#rowOf(element)?.cellRow;
  }

  readonly renderRow = (element: HTMLElement, item: T, index: number, state: ItemState): void => {
    let row = this.#rowOf(element);
    if (!row) {
      for (const cell of this.#rows.get(element)?.cellRow.cells.values() ?? []) fill(cell.element);
      if (element.firstChild) fill(element);
      this.#rows.set(element, (row = { cellRow: new CellRow(element), item, index, state }));
    }
    if (row.item !== item) row.cellRow.holdHeight();
    row.item = item;
    row.index = index;
    row.state = state;
    this.#show(row);
    for (const track of row.cellRow.drawn?.tracks ?? []) this.#fill(row, track);
  };

  /** Gives a row whose item is as it was the columns that are drawn now. */
  follow(drawnRow: DrawnRow): void {
    const row = this.#rows.get(drawnRow.element);
    if (!row || row.cellRow.drawn === this.#columnsOf(row) || !this.#rowOf(drawnRow.element)) return;
    drawnRow.measured = undefined;
    for (const track of this.#show(row)) this.#fill(row, track);
  }

  readonly releaseRow = (element: HTMLElement): void => {
    if (this.#context.points.rows.item.recycle) return;
    for (const cell of this.#rows.get(element)?.cellRow.cells.values() ?? []) fill(cell.element);
  };

  /** Unset also once a placeholder has taken the place of the cells. */
  #rowOf(element: HTMLElement | undefined): BodyRow<T> | undefined {
    const row = element && this.#rows.get(element);
    const first = row?.cellRow.cells.values().next().value;
    return !first || first.element.parentNode === element ? row : undefined;
  }

  #columnsOf({ index }: BodyRow<T>): DrawnColumns<T> {
    return this.widened.get(index) ?? this.#table.window.drawn;
  }

  #show(row: BodyRow<T>): Track<T>[] {
    const drawn = this.#columnsOf(row);
    if (drawn === row.cellRow.drawn) return [];
    const { prefix, styles } = this.#table;
    const contentKind = `${prefix} content`;
    return row.cellRow.show(drawn, styles.body, ({ column }) => (column.cell ? contentKind : prefix));
  }

  #fill({ cellRow, item, index, state }: BodyRow<T>, { column }: Track<T>): void {
    const cell = cellRow.cells.get(column.key) as Cell;
    const { element } = cell;
    try {
      if (column.cell) {
        cell.content = refill(element, column.cell(item as T, column, index, state), cell.content);
        return;
      }
      const text = cellText(column, item as T);
      if (text !== cell.content) element.textContent = text;
      cell.content = text;
    } catch (error) {
      cell.content = '';
      fill(element);
      this.#table.report(error);
    }
  }
}
