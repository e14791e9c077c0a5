import type { TableSort } from '../../builder/arrangement.js';
import type { TableColumn } from '../../builder/column.js';
import type { CellStyle } from './cell-row.js';
import type { ColumnLayout } from './column-layout.js';
import type { ColumnWindow } from './column-window.js';
import type { GivenTableConfig, ShownColumn } from './config.js';

/** What the header, the body and the footer see of the table that holds them. `Table` describes each member. */
export interface TableState<T> {
  readonly config: GivenTableConfig<T>;
  readonly prefix: string;
  readonly isGrid: boolean;
  readonly layout: ColumnLayout<T>;
  readonly window: ColumnWindow<T>;
  readonly styles: Record<'header' | 'body' | 'footer', CellStyle<T>>;
  readonly sorts: readonly TableSort[];
  readonly fitter: { fitToContent(key: string): void; makeRoomForTotal(column: ShownColumn<T>): void };
  columnOf(key: string): ShownColumn<T> | undefined;
  canMove(column: ShownColumn<T>): boolean;
  canResize(column: TableColumn<T>): boolean;
  resize(key: string, width: number): void;
  layOut(): void;
  report(error: unknown): void;
}
