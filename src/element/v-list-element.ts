import { badValue } from '../common/errors.js';
import type {
  GridConfig,
  ItemId,
  Range,
  ReloadOptions,
  ScrollAlign,
  ScrollSnapshot,
  ScrollToOptions,
  SelectionState,
  SortDirection,
  TableSort,
  VList,
  VListItem,
} from '../index.js';
import type { VListElementEvents } from './events.js';
import { ListHost } from './list-host.js';
import type { ElementColumn } from './settings-element.js';

type Listener<T, Name extends keyof VListElementEvents<T>> = (
  this: VListElement<T>,
  event: VListElementEvents<T>[Name],
) => unknown;

/**
 * A virtual list, grid, masonry or table. Rows and group headers are its light-DOM children.
 *
 * @tagname v-list
 *
 * @slot loading - Shown while there are no items yet and some are on their way.
 * @slot empty - Shown when there are no items.
 * @slot error - Shown when the items could not be loaded.
 *
 * @csspart viewport - The native scroller, which also takes the focus.
 * @csspart content - The scrolled box inside the viewport.
 * @csspart scrollbar - The track of the custom scrollbar.
 * @csspart thumb - The thumb of the custom scrollbar.
 * @csspart table-header - The row of column headers.
 * @csspart status - The box around the loading, empty and error slots.
 *
 * @cssstate loading - There are no items yet, and some are on their way.
 * @cssstate empty - There are no items.
 * @cssstate error - The items could not be loaded.
 *
 * @cssproperty --vlist-accent-color - The colour that the selection and the focus ring are made from.
 * @cssproperty --vlist-selected-color - The background of a selected row.
 * @cssproperty --vlist-focus-color - The focus ring.
 * @cssproperty --vlist-stripe-color - The background of a striped row.
 * @cssproperty --vlist-background - What shows behind sticky headers and pinned cells.
 * @cssproperty --vlist-header-color - The tint of a table's header.
 * @cssproperty --vlist-border-color - The lines of a table.
 * @cssproperty --vlist-cell-padding - The padding of a table cell.
 * @cssproperty --vlist-cell-white-space - `normal` lets the text of table cells wrap.
 * @cssproperty --vlist-placeholder-color - The skeleton of a row that is loading.
 * @cssproperty --vlist-scrollbar-color - The thumb of the custom scrollbar.
 * @cssproperty --vlist-scrollbar-size - The thickness of the custom scrollbar.
 *
 * @event {CustomEvent} item-click - `{ item, index, event }`. Also sent as `item:click`.
 * @event {CustomEvent} item-dblclick - `{ item, index, event }`. Also sent as `item:dblclick`.
 * @event {CustomEvent} item-activate - `{ item, index, event }`, on Enter or a double click. Also sent as `item:activate`.
 * @event {CustomEvent} selection-change - `{ selected, items }`. Also sent as `selection:change`.
 * @event {CustomEvent} focus-change - `{ id, index }`, when the keyboard cursor moves. Also sent as `focus:change`.
 * @event {CustomEvent} range-change - `{ range }`, when other items become visible. Also sent as `range:change`.
 * @event {CustomEvent} list-scroll - `{ scrollPosition, direction }`. Does not bubble. Also sent as `scroll`.
 * @event {CustomEvent} scroll-idle - `{ scrollPosition }`, when scrolling has stopped. Also sent as `scroll:idle`.
 * @event {CustomEvent} velocity-change - `{ velocity, reliable }`, in pixels per millisecond. Also sent as `velocity:change`.
 * @event {CustomEvent} load-start - `{ offset, limit }`, before a page or a file is read. Also sent as `load:start`.
 * @event {CustomEvent} load-end - `{ items, total, offset }`, when a page or a file has arrived. Also sent as `load:end`.
 * @event {CustomEvent} column-sort - `{ key, direction }`, when the reader sorts. Also sent as `column:sort`.
 * @event {CustomEvent} column-resize - `{ key, width }`. Also sent as `column:resize`.
 * @event {CustomEvent} list-resize - `{ width, height }`. Does not bubble. Also sent as `resize`.
 * @event {CustomEvent} list-error - `{ error, context, viewport }`. Does not bubble; `preventDefault()` keeps it from the console. Also sent as `error`.
 * @event {CustomEvent} list-destroy - The element was removed and has released everything. Does not bubble. Also sent as `destroy`.
 * @event {Event} input - The reader changed the selection.
 * @event {Event} change - The reader changed the selection.
 */
export class VListElement<T = VListItem> extends ListHost<T> {
  constructor() {
    super();
    // A click on a <label> arrives as one on the host itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /** The number of rows, loaded or not. */
  get total(): number {
    return this.sync()?.total ?? 0;
  }

  /** The builder's list behind the element. */
  get list(): VList<T> | undefined {
    return this.sync();
  }

  /** Replaces the items, also with the array that was last assigned. */
  setItems(items: readonly T[]): void {
    if (!Array.isArray(items)) throw badValue('the items of setItems', items, 'an array');
    if (this.#use(() => this.feed.adapter)) return this.#use((list) => list.setItems(items));
    this.assignItems(items);
    this.sync();
  }

  /** Adds items at the end. */
  appendItems(items: readonly T[]): void {
    this.#edit((list) => list.appendItems(items));
  }

  /** Adds items at the start. */
  prependItems(items: readonly T[]): void {
    this.#edit((list) => list.prependItems(items));
  }

  /** Adds items before the one at `index`. */
  insertItems(index: number, items: readonly T[]): void {
    this.#edit((list) => list.insertItems(index, items));
  }

  /** Changes fields of an item. A number is an index; a string is an id. */
  updateItem(index: number | string, changes: Partial<T>): void {
    this.#edit((list) => list.updateItem(index, changes));
  }

  /** Changes fields of the item with this id. */
  updateItemById(id: ItemId, changes: Partial<T>): void {
    this.#edit((list) => list.updateItemById(id, changes));
  }

  /** Removes an item, and returns whether it was there. */
  removeItem(id: ItemId): boolean {
    return this.#edit((list) => list.removeItem(id)) ?? false;
  }

  /** The item at an index, if it is loaded. */
  getItemAt(index: number): T | undefined {
    return this.sync()?.getItemAt(index);
  }

  /** The index of the item with this id, or -1. */
  getIndexById(id: ItemId): number {
    return this.sync()?.getIndexById(id) ?? -1;
  }

  /** Runs the templates again, after outside state changed. */
  refresh(): void {
    this.sync()?.refresh();
  }

  /** Reads the `src` or the adapter again. */
  async reload(options?: ReloadOptions): Promise<void> {
    this.sync();
    if (options?.skipInitialLoad) this.feed.clear();
    else this.feed.expire();
    this.settingChanged('items');
    const reloading = this.#use((list) => list.reload(options));
    this.showState();
    await Promise.all([reloading, this.feed.whenLoaded()]);
  }

  /** Reads again what failed to load. */
  retry(): void {
    if (this.feed.error && !this.feed.adapter) void this.reload();
    else this.sync()?.retry?.();
  }

  /** Brings an item to the `start`, `center`, `end` or `nearest` edge of the view. */
  scrollToIndex(index: number, alignOrOptions?: ScrollAlign | ScrollToOptions): void {
    this.sync()?.scrollToIndex(index, alignOrOptions);
  }

  /** Stops a smooth jump where it is. */
  cancelScroll(): void {
    this.sync()?.cancelScroll();
  }

  /** True pixels from the start. */
  getScrollPosition(): number {
    return this.sync()?.getScrollPosition() ?? 0;
  }

  /** The reader's place and the selection, as plain JSON. */
  getScrollSnapshot(): ScrollSnapshot {
    return this.sync()?.getScrollSnapshot?.() ?? { index: 0, offsetInItem: 0 };
  }

  /** Goes back to a snapshot, also before the items have arrived. */
  restoreScroll(snapshot: ScrollSnapshot): void {
    this.sync()?.restoreScroll?.(snapshot);
  }

  /** Sets `columns`, `gap` and `minColumnWidth` at once. */
  updateGrid({
    columns = this.columns,
    gap = this.gap,
    minColumnWidth = this.minColumnWidth,
  }: Partial<Omit<GridConfig, 'columns'> & { columns: VListElement<T>['columns'] }>): void {
    Object.assign(this, { columns, gap, minColumnWidth });
    this.sync();
  }

  /** Adds these ids to the selection. */
  select(...ids: ItemId[]): void {
    this.sync()?.select?.(...ids);
  }

  /** Takes these ids out of the selection. */
  deselect(...ids: ItemId[]): void {
    this.sync()?.deselect?.(...ids);
  }

  /** Selects an item, or deselects it if it is selected. */
  toggleSelect(id: ItemId): void {
    this.sync()?.toggleSelect?.(id);
  }

  /** Selects these ids and no others. */
  setSelected(ids: readonly ItemId[]): void {
    this.selected = ids;
    this.sync();
  }

  /** Selects every row, loaded or not. */
  selectAll(): void {
    this.sync()?.selectAll?.();
  }

  /** Selects nothing. */
  clearSelection(): void {
    this.setSelected([]);
  }

  /** Moves the cursor to the next item and selects it. */
  selectNext(): void {
    this.sync()?.selectNext?.();
  }

  /** Moves the cursor to the item before and selects it. */
  selectPrevious(): void {
    this.sync()?.selectPrevious?.();
  }

  /** The selected ids that are known so far. */
  getSelected(): ItemId[] {
    return this.selected;
  }

  /** The selected items that are loaded. */
  getSelectedItems(): T[] {
    return this.sync()?.getSelectedItems?.() ?? [];
  }

  /** The number of selected rows, loaded or not. */
  getSelectionCount(): number {
    return this.sync()?.getSelectionCount?.() ?? 0;
  }

  /** The selection as ranges of indexes. */
  getSelectedRanges(): Range[] {
    return this.sync()?.getSelectedRanges?.() ?? [];
  }

  /** The selected ids and the keyboard cursor. */
  getSelectionState(): SelectionState {
    return this.sync()?.getSelectionState?.() ?? { selected: new Set(), focusedIndex: -1 };
  }

  /** Sorts a table by a column, or with `null` not at all. */
  setSort(key: string | null, direction?: SortDirection | null): void {
    this.sync()?.setSort?.(key, direction);
  }

  /** A table's sort, or `null`. */
  getSort(): TableSort | null {
    return this.sync()?.getSort?.() ?? null;
  }

  /** Sets the width of a table's column, within its bounds. */
  resizeColumn(key: string, width: number): void {
    this.sync()?.resizeColumn?.(key, width);
  }

  /** The width of each of a table's columns, by key. */
  getColumnWidths(): Record<string, number> {
    return this.sync()?.getColumnWidths?.() ?? {};
  }

  /** Gives a table other columns. */
  updateColumns(columns: readonly ElementColumn<T>[]): void {
    this.columns = [...columns];
    this.sync();
  }

  /** Gives the list the keyboard focus. */
  override focus(options?: FocusOptions): void {
    this.sync();
    if (!this.matches(':disabled')) this.viewport?.focus(options);
  }

  #use<Result>(use: (list: VList<T>) => Result): Result | undefined {
    const list = this.sync();
    return list && use(list);
  }

  /** For calls that can fill or empty the list. */
  #edit<Result>(edit: (list: VList<T>) => Result): Result | undefined {
    const wasEmpty = !this.total;
    const result = this.#use(edit);
    this.feed.earlyEdits?.push(() => this.#edit(edit));
    // The first items may bring a table's columns.
    if (wasEmpty) this.settingChanged('first items');
    if (wasEmpty || !this.total) this.showState();
    return result;
  }
}

export interface VListElement<T> {
  addEventListener<Name extends keyof VListElementEvents<T>>(
    name: Name,
    listener: Listener<T, Name>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (this: VListElement<T>, event: HTMLElementEventMap[Name]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    name: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof VListElementEvents<T>>(
    name: Name,
    listener: Listener<T, Name>,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener<Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (this: VListElement<T>, event: HTMLElementEventMap[Name]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    name: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}
