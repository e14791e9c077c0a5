import type { TableColumn } from '../../render/column.js';

/** How the element gives a column its format. */
export interface ShownColumn<T> extends TableColumn<T> {
  show?(value: unknown, item: T): unknown;
}

export interface TableConfig<T> {
  columns: readonly TableColumn<T>[];
  /** With neither this nor `item.height`, rows are measured, which needs `withAutoSize`. */
  rowHeight?: number | ((index: number) => number) | undefined;
  headerHeight?: number | undefined;
  resizable?: boolean | undefined;
  /** `'manual'` leaves the sorting to whoever hears `column:sort`. */
  sort?: 'auto' | 'manual' | undefined;
  /** The words before a column's label on its sort button and its resize handle. */
  words?: Partial<Record<'sort' | 'resize', string | undefined>> | undefined;
}
