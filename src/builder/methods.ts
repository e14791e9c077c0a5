import type { ItemId } from '../core/data/model.js';
import type { ScrollAlign, ScrollToOptions } from '../core/engine/jumps.js';
import type { Range } from '../core/layout/layout.js';
import type { ScrollSnapshot } from '../core/scroll/snapshot.js';
import type { Filter, SortDirection, TableSort } from './arrangement.js';
import type { TableColumn } from './column.js';

/** Each of these draws once, and sends each event once. Ids that no item has are passed over. */
export interface BatchMethods<T> {
  /** Returns how many items it removed. */
  removeItems(ids: readonly ItemId[]): number;
  updateItems(updates: readonly (readonly [id: ItemId, changes: Partial<T>])[]): void;
  /** Puts the items, in the order of `ids`, before another one, or with `null` at the end. */
  moveItems(ids: readonly ItemId[], beforeId: ItemId | null): void;
  /** Makes all the calls of `work` one change. */
  batch(work: () => void): void;
}

export interface FilterMethods<T> {
  setFilter(filter: Filter<T> | null): void;
  getFilter(): Filter<T> | null;
}

export interface CsvOptions {
  /** Only the selected items. */
  selected?: boolean | undefined;
  /** One character. The default is a comma. */
  delimiter?: string | undefined;
}

export interface CopyMethods {
  /** The shown items as CSV: a table's headings and cells, or the text of each row. */
  toCsv(options?: CsvOptions): string;
}

export interface FindMethods {
  /** Goes to the first match at or after the view, and returns the number of matches. */
  find(text: string): number;
  /** After the last match comes the first. */
  findNext(): void;
  findPrevious(): void;
  clearFind(): void;
}

export interface KeyMethods {
  setSort(key: string | null, direction?: SortDirection | null): void;
  /** The first key, or `null` while the list is unsorted. */
  getSort(): TableSort | null;
  getSorts(): TableSort[];
}

export interface SortMethods extends KeyMethods {
  setSorts(sorts: readonly TableSort[]): void;
}

export interface GridConfig {
  /** `'auto'` fits as many as `minColumnWidth` allows. */
  columns: number | 'auto';
  gap?: number | undefined;
  minColumnWidth?: number | undefined;
}

export interface GridMethods {
  updateGrid(changes: Partial<GridConfig>): void;
}

export interface CursorMethods {
  /** Moves the keyboard cursor to an item and shows it, or with `null` takes it away. The selection stays. */
  setCursor(index: number | null): void;
}

export interface SelectionState {
  selected: Set<ItemId>;
  /** The keyboard cursor, or -1. */
  focusedIndex: number;
}

/** A selection as a request to a server needs it. It is plain JSON. */
export interface SelectionSummary {
  /** True from a select-all until a new filter: every row that the filter lets through is selected, but for `except`. */
  all: boolean;
  /** The selected ids that are known. */
  ids: ItemId[];
  /** The ids that were taken out since the select-all. */
  except: ItemId[];
  /** The number of selected rows whose ids are not known. */
  unloaded: number;
}

export interface SelectionMethods<T> {
  /** Takes the ids one by one, or as one array. */
  select(...ids: (ItemId | readonly ItemId[])[]): void;
  deselect(...ids: (ItemId | readonly ItemId[])[]): void;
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
  getSelectionSummary(): SelectionSummary;
  selectNext(): void;
  selectPrevious(): void;
}

export interface SnapshotMethods {
  getScrollSnapshot(): ScrollSnapshot;
  restoreScroll(snapshot: ScrollSnapshot): void;
}

export interface AsyncMethods {
  /** Reads the pages that failed again. */
  retry(): void;
}

export interface TableMethods<T> extends KeyMethods {
  resizeColumn(key: string, width: number): void;
  /** Puts a column at an index among those that are shown. */
  moveColumn(key: string, index: number): void;
  getColumnWidths(): Record<string, number>;
  updateColumns(columns: readonly TableColumn<T>[]): void;
}

export interface DetailMethods {
  /** Opens an item's detail or closes it. Without `open`, it does whichever is a change. */
  toggleDetail(id: ItemId, open?: boolean): void;
}

export interface TreeMethods<T> {
  /** Opens a node's branch. Its ancestors stay as they are. */
  expand(id: ItemId): void;
  collapse(id: ItemId): void;
  /** Opens every branch whose children are known. */
  expandAll(): void;
  collapseAll(): void;
  /** Opens a node's ancestors and scrolls to it, as `scrollToIndex` does. Returns whether it is shown now. */
  reveal(id: ItemId, alignOrOptions?: ScrollAlign | ScrollToOptions): boolean;
  /** Adds items before the child at `index`, or after the last. The parent `null` stands for the roots. */
  insertChildren(parentId: ItemId | null, index: number, items: readonly T[]): void;
  /** `undefined` for a root, and for an id that no node has. */
  getParent(id: ItemId): T | undefined;
  /** A node's children as the filter and the sort leave them, or with `null` the roots. */
  getChildren(id: ItemId | null): T[];
}

/** Calls that come before the list has arrived add up. */
export interface SnapMethods {
  /** Glides to the next place of rest. */
  next(): void;
  previous(): void;
}

export interface FeatureMethods<T>
  extends
    BatchMethods<T>,
    CopyMethods,
    CursorMethods,
    DetailMethods,
    FilterMethods<T>,
    FindMethods,
    GridMethods,
    SelectionMethods<T>,
    SnapMethods,
    SnapshotMethods,
    SortMethods,
    AsyncMethods,
    TreeMethods<T>,
    TableMethods<T> {}
