import type { ItemId } from '../data/model.js';
import type { Range } from '../layout/layout.js';
import type { RowContent } from '../render/item-config.js';
import type { SortDirection } from './events.js';

export interface GridConfig {
  /** `'auto'` fits as many as `minColumnWidth` allows. */
  columns: number | 'auto';
  gap?: number | undefined;
  minColumnWidth?: number | undefined;
}

export interface GridMethods {
  updateGrid(changes: Partial<GridConfig>): void;
}

export interface SelectionState {
  selected: Set<ItemId>;
  /** The keyboard cursor, or -1. */
  focusedIndex: number;
}

export interface SelectionMethods<T> {
  select(...ids: ItemId[]): void;
  deselect(...ids: ItemId[]): void;
  toggleSelect(id: ItemId): void;
  /** Selects these and no others, as one change. */
  setSelected(ids: readonly ItemId[]): void;
  selectAll(): void;
  clearSelection(): void;
  /** The selected ids that are known so far. */
  getSelected(): ItemId[];
  getSelectedItems(): T[];
  /** Counts selected rows that have not loaded too. */
  getSelectionCount(): number;
  getSelectedRanges(): Range[];
  getSelectionState(): SelectionState;
  selectNext(): void;
  selectPrevious(): void;
}

/** Plain JSON. Every later version restores it. */
export interface ScrollSnapshot {
  /** The item at the start of the view, and how many pixels into it the view starts. */
  index: number;
  offsetInItem: number;
  id?: ItemId;
  total?: number;
  /** Set for a chat that was at its end. */
  atEnd?: boolean;
  /** In measured masonry: the number of lanes, and each visible tile with its offset in the view. */
  lanes?: number;
  tiles?: [index: number, lane: number, offset: number][];
  selectedIds?: ItemId[];
  selectedRanges?: Range[];
  /** The version of this format. */
  version?: number;
}

export interface SnapshotMethods {
  getScrollSnapshot(): ScrollSnapshot;
  restoreScroll(snapshot: ScrollSnapshot): void;
}

export interface AsyncMethods {
  /** Reads the pages that failed again. */
  retry(): void;
}

export interface TableColumn<T> {
  /** The item's field, or a path such as `address.city`. */
  key: string;
  label?: string | undefined;
  width?: number | undefined;
  /** For a column with no `width`: the least that it takes of what is left. Unlike `minWidth`, it does not limit resizing. */
  preferredWidth?: number | undefined;
  minWidth?: number | undefined;
  maxWidth?: number | undefined;
  align?: 'start' | 'center' | 'end' | 'left' | 'right' | undefined;
  sortable?: boolean | undefined;
  resizable?: boolean | undefined;
  pin?: 'start' | undefined;
  /** The cell's content, in place of the field as text. A string is trusted HTML. */
  cell?: ((item: T, column: TableColumn<T>, index: number) => RowContent) | undefined;
  /** Lets what `cell` drew be rewritten for the next item. Safe only for content with no state. */
  recycle?: boolean | undefined;
  /** Orders two items ascending. */
  compare?: ((one: T, other: T) => number) | undefined;
}

export interface TableSort {
  key: string;
  direction: SortDirection;
}

export interface TableMethods<T> {
  setSort(key: string | null, direction?: SortDirection | null): void;
  /** `null` while the table is unsorted. */
  getSort(): TableSort | null;
  resizeColumn(key: string, width: number): void;
  getColumnWidths(): Record<string, number>;
  updateColumns(columns: readonly TableColumn<T>[]): void;
}

export interface FeatureMethods<T>
  extends GridMethods, SelectionMethods<T>, SnapshotMethods, AsyncMethods, TableMethods<T> {}
