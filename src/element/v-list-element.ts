import { LitElement, type PropertyValues } from 'lit';
import type { Filter, SortDirection, TableSort } from '../builder/arrangement.js';
import type { ReloadOptions, VList } from '../builder/list.js';
import type { CsvOptions, GridConfig, SelectionState, SelectionSummary } from '../builder/methods.js';
import { toArray } from '../common/checks.js';
import { check } from '../common/errors.js';
import type { Restored } from '../contract/host.js';
import type { ItemId, VListItem } from '../core/data/model.js';
import type { ScrollAlign, ScrollToOptions } from '../core/engine/jumps.js';
import type { Range } from '../core/layout/layout.js';
import type { ScrollSnapshot } from '../core/scroll/snapshot.js';
import facets from '../features/facets/definition.js';
import find, { countMatches } from '../features/find/definition.js';
import type { ElementColumn } from '../features/table/definition.js';
import { facetOfShown, type FacetValue } from '../values/entries.js';
import { Attributes, GLOBAL_ATTRIBUTES, PROPERTIES, SETTINGS } from './attributes.js';
import { Calls } from './calls.js';
import { ListController } from './controller.js';
import type { VListElementEvents } from './events.js';
import type { ElementProperties } from './properties.js';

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
 * @slot loading-more - Shown beyond the rows, at the edge where a page or the rest of a file is awaited.
 * @slot start - Scrolls with the rows, before the first item.
 * @slot end - Scrolls with the rows, after the last item.
 * @slot empty - Shown when there are no items.
 * @slot error - Shown when the items could not be loaded.
 *
 * @csspart viewport - The native scroller, which also takes the focus.
 * @csspart content - The scrolled box inside the viewport.
 * @csspart scrollbar - The track of the custom scrollbar.
 * @csspart thumb - The thumb of the custom scrollbar.
 * @csspart table-header - The row of column headers.
 * @csspart table-footer - The row of totals.
 * @csspart table-tip - The whole text of a cell that is cut.
 * @csspart find - The find bar.
 * @csspart find-field - Its text field.
 * @csspart find-count - Its count of the matches.
 * @csspart find-previous - Its button for the match before.
 * @csspart find-next - Its button for the next match.
 * @csspart find-close - The button that closes it.
 * @csspart drag-preview - The picture of a row that follows the pointer.
 * @csspart drop-marker - The line that shows where dragged items would land.
 * @csspart tree-indent - The room before a node of a tree. It is a part of the row or the cell, which has the class `vlist-tree-node`.
 * @csspart tree-toggle - What opens and closes a node, likewise.
 * @csspart tree-status - The words on a node whose children are loading or have failed to, likewise.
 * @csspart tree-message - Those words themselves.
 * @csspart tree-retry - The button among those words.
 * @csspart status - The box around the loading, empty and error slots.
 * @csspart incomplete - The words and the button at the edge where a page has failed, or a file has broken off.
 * @csspart retry - The button that tries again after a failure.
 * @csspart progress - The bar at the edge where more is awaited.
 * @csspart print-note - On paper, the words that say how many items are left out.
 *
 * @cssstate loading - There are no items yet, and some are on their way.
 * @cssstate loading-more - There are rows, and a page beyond them or the rest of a file is on its way.
 * @cssstate empty - There are no items.
 * @cssstate error - The items could not be loaded.
 * @cssstate stale - The rows are not yet those of the filter or sort that the reader has asked for.
 * @cssstate reorderable - The reader can move items.
 * @cssstate following - The view is keeping to the end.
 *
 * @cssproperty --vlist-accent-color - The colour that the selection and the focus ring are made from.
 * @cssproperty --vlist-selected-color - The background of a selected row.
 * @cssproperty --vlist-focus-color - The focus ring.
 * @cssproperty --vlist-stripe-color - The background of a striped row.
 * @cssproperty --vlist-background - What shows behind sticky headers and pinned cells.
 * @cssproperty --vlist-header-color - The tint of a table's header and footer.
 * @cssproperty --vlist-border-color - The lines of a table.
 * @cssproperty --vlist-cell-padding - The padding of a table cell.
 * @cssproperty --vlist-cell-white-space - `normal` lets the text of table cells wrap.
 * @cssproperty --vlist-match-color - The background of a match.
 * @cssproperty --vlist-current-match-color - The background of the current match.
 * @cssproperty --vlist-tree-indent - The indent for each level of a tree.
 * @cssproperty --vlist-tree-toggle-size - The width of a tree's toggles.
 * @cssproperty --vlist-placeholder-color - The skeleton of a row that is loading.
 * @cssproperty --vlist-scrollbar-color - The thumb of the custom scrollbar.
 * @cssproperty --vlist-scrollbar-size - The thickness of the custom scrollbar.
 *
 * @event {CustomEvent} item-click - `{ item, index, event, control }`, where `control` is the link, button or field that was hit, or `null`. Also sent as `item:click`.
 * @event {CustomEvent} item-dblclick - `{ item, index, event, control }`. Also sent as `item:dblclick`.
 * @event {CustomEvent} item-contextmenu - `{ item, index, event, x, y }`, by pointer or key, with a point inside the row. Also sent as `item:contextmenu`.
 * @event {CustomEvent} item-activate - `{ item, index, event }`, on Enter or a double click. Also sent as `item:activate`.
 * @event {CustomEvent} selection-change - `{ selected, items }`. Also sent as `selection:change`.
 * @event {CustomEvent} focus-change - `{ id, index }`, when the keyboard cursor moves. Also sent as `focus:change`.
 * @event {CustomEvent} range-change - `{ range }`, when other items become visible. Also sent as `range:change`.
 * @event {CustomEvent} follow-change - `{ following, unseen }`, where `unseen` counts the appended items beyond the farthest that has been in view. Also sent as `follow:change`.
 * @event {CustomEvent} data-change - `{ type }` after an edit: `insert`, `update`, `remove`, `move`, `replace`, or `batch` for several. Also sent as `data:change`.
 * @event {CustomEvent} filter-change - `{ filter, total, unfilteredTotal }`. Also sent as `filter:change`.
 * @event {CustomEvent} find-change - `{ text, count, current, index }`, where `current` counts from 1. It has `partial: true` while some rows are not loaded. Also sent as `find:change`.
 * @event {CustomEvent} stale-change - `{ stale }`, as a long filter or sort that the reader started begins and ends. Also sent as `stale:change`.
 * @event {CustomEvent} list-scroll - `{ scrollPosition, direction }`. Does not bubble. Also sent as `scroll`.
 * @event {CustomEvent} scroll-idle - `{ scrollPosition }`, when scrolling has stopped. Also sent as `scroll:idle`.
 * @event {CustomEvent} snap-change - `{ index }`, with `snap`, once each time that scrolling has come to rest. Also sent as `snap:change`.
 * @event {CustomEvent} velocity-change - `{ velocity, reliable }`, in pixels per millisecond. Also sent as `velocity:change`.
 * @event {CustomEvent} load-start - `{ offset, limit }`, before a page or a file is read. Also sent as `load:start`.
 * @event {CustomEvent} load-progress - `{ loaded, total }` in bytes, while a file arrives. Also sent as `load:progress`.
 * @event {CustomEvent} load-end - `{ items, total, offset, body }`, when a page or a file has arrived. `body` is the whole parsed answer. Also sent as `load:end`.
 * @event {CustomEvent} detail-toggle - `{ item, id, open }`, for each detail that opens or closes. Also sent as `detail:toggle`.
 * @event {CustomEvent} reorder-start - `{ ids }`, when the reader picks items up. Also sent as `reorder:start`.
 * @event {CustomEvent} reorder-end - `{ ids, items, fromIndex, toIndex, beforeId, parentId, group, source }`, from the list that they are dropped in. Also sent as `reorder:end`.
 * @event {CustomEvent} reorder-leave - `{ ids, items, target }`, when items of this list were dropped in another. Also sent as `reorder:leave`.
 * @event {CustomEvent} reorder-cancel - `{ ids }`, when a drag has ended with nothing moved. Also sent as `reorder:cancel`.
 * @event {CustomEvent} tree-toggle - `{ item, id, expanded }`, when a branch of a tree opens or closes. Also sent as `tree:toggle`.
 * @event {CustomEvent} column-sort - `{ key, index, direction }`, when the reader sorts. Also sent as `column:sort`.
 * @event {CustomEvent} column-click - `{ key, event }`, for a click on a header. Also sent as `column:click`.
 * @event {CustomEvent} column-move - `{ key, index }`, when a column has got another place. Also sent as `column:move`.
 * @event {CustomEvent} column-resize - `{ key, index, previousWidth, width }`. Also sent as `column:resize`.
 * @event {CustomEvent} list-resize - `{ width, height }`. Does not bubble. Also sent as `resize`.
 * @event {CustomEvent} list-error - `{ error, context, viewport }`. Does not bubble; `preventDefault()` keeps it from the console. Also sent as `error`.
 * @event {CustomEvent} list-warning - `{ message, setting }`, for a guess or a doubt. `setting` is the attribute that settles it, if one does. Does not bubble; `preventDefault()` keeps it from the console. Also sent as `warning`.
 * @event {CustomEvent} list-destroy - The element was removed and has released everything. Does not bubble. Also sent as `destroy`.
 * @event {Event} input - The reader changed the selection.
 * @event {Event} change - The reader changed the selection.
 */
export class VListElement<T = VListItem> extends LitElement {
  /** @internal */
  static formAssociated = true;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...PROPERTIES.keys(), ...GLOBAL_ATTRIBUTES];
  }

  static {
    for (const [name, setting] of Object.entries(SETTINGS)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: VListElement) {
          return this.#controller.values.get(name) ?? setting.initial;
        },
        set(this: VListElement, given: unknown) {
          const old: unknown = Reflect.get(this, name);
          this.#controller.values.putSetting(name, setting, given);
          const value: unknown = Reflect.get(this, name);
          if (setting.reflect && value !== old) this.#attributes.toAttribute(name, value);
          this.requestUpdate(name, old);
          if (setting.isFormState) this.#updateForm();
        },
      });
    }
  }

  // Nothing behind this class depends on the type of the items, so only its own members carry `T`.
  readonly #controller: ListController = new ListController(this as VListElement<unknown>);
  readonly #calls = new Calls<T>(this.#controller);
  readonly #attributes = new Attributes(this);

  constructor() {
    super();
    this.#attributes.takeEarlyProperties();
    // A click on a <label> arrives as one on the host itself.
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  /**
   * The items: any array, or JSON as an attribute. It reads as what is shown. Assigning the array that was last assigned does nothing.
   * @attr items
   */
  get items(): readonly T[] {
    const { list, values } = this.#controller;
    const holder = list || this.isConnected ? this.#list : values.get('items');
    return (holder?.items ?? []) as readonly T[];
  }

  set items(given: readonly (VListItem extends T ? unknown : T)[] | string | null | undefined) {
    const { values } = this.#controller;
    if ((given ?? undefined) !== values.get('items')?.given) values.putItems(given);
  }

  /** Every item, hidden ones too, in the order in which they were given. */
  get allItems(): readonly T[] {
    return this.#list?.allItems ?? [];
  }

  /** The ids of the selected items. */
  get selected(): ItemId[] {
    const { options, services, values } = this.#controller;
    const isKnown = options.selectionMode !== 'none' && this.#list && !this.#controller.wait.isWaiting;
    const wanted = values.wantedIds(options.selectionMode === 'multiple');
    return (!isKnown && wanted) || (services.selectedIds?.() ?? wanted ?? []);
  }

  set selected(ids: readonly ItemId[] | null | undefined) {
    this.#want(ids, true);
  }

  /**
   * The selected id, or `''`; with `selection="multiple"`, the ids. The attribute is what a form resets to.
   * @attr value
   */
  get value(): ItemId | ItemId[] {
    return this.#controller.options.selectionMode === 'multiple' ? this.selected : (this.selected[0] ?? '');
  }

  set value(value: ItemId | readonly ItemId[] | null | undefined) {
    this.#want(value, false);
  }

  /**
   * The ids of the items whose details are open; as an attribute, their JSON.
   * @attr open-details
   */
  get openDetails(): ItemId[] {
    const list = this.#controller.list || this.isConnected ? this.#list : undefined;
    return [...(this.#controller.values.get('openDetails')?.ids ?? list?.openDetails ?? [])];
  }

  set openDetails(ids: readonly ItemId[] | string | null | undefined) {
    this.#controller.values.putIds('openDetails', ids);
  }

  /**
   * The ids of the nodes of a tree that are open; as an attribute, their JSON.
   * @attr expanded
   */
  get expanded(): ItemId[] {
    const list = this.#controller.list || this.isConnected ? this.#list : undefined;
    return [...(this.#controller.values.get('expanded')?.ids ?? list?.expanded ?? [])];
  }

  set expanded(ids: readonly ItemId[] | string | null | undefined) {
    this.#controller.values.putIds('expanded', ids);
  }

  /** The form that the element belongs to. */
  get form(): HTMLFormElement | null {
    return this.#controller.internals.form;
  }

  /** The labels that name the element. */
  get labels(): NodeList {
    return this.#controller.internals.labels;
  }

  /** As on a `<select>`. */
  get validity(): ValidityState {
    return this.#synced.validity;
  }

  /** As on a `<select>`. */
  get validationMessage(): string {
    return this.#synced.validationMessage;
  }

  /** As on a `<select>`. */
  get willValidate(): boolean {
    return this.#controller.internals.willValidate;
  }

  /** As on a `<select>`. */
  checkValidity(): boolean {
    return this.#synced.checkValidity();
  }

  /** As on a `<select>`. */
  reportValidity(): boolean {
    const isValid = this.#synced.reportValidity();
    if (!isValid) this.#controller.services.pickerField?.()?.reportValidity();
    return isValid;
  }

  /** As on a `<select>`. */
  setCustomValidity(message: string): void {
    this.#controller.values.put('customValidity', message);
    this.#controller.sync();
  }

  /** The number of rows, loaded or not. */
  get total(): number {
    return this.#list?.total ?? 0;
  }

  /** With `follow` or `reverse`, whether the view is keeping to the end. */
  get following(): boolean {
    return this.#list?.following ?? false;
  }

  /** The builder's list behind the element. */
  get list(): VList<T> | undefined {
    return this.#list;
  }

  /** Replaces the items, also with the array that was last assigned. */
  setItems(items: readonly T[]): void {
    this.#calls.setItems(items);
  }

  /** Adds items at the end. */
  appendItems(items: readonly T[]): void {
    this.#calls.edit('appendItems', items);
  }

  /** Adds items at the start. */
  prependItems(items: readonly T[]): void {
    this.#calls.edit('prependItems', items);
  }

  /** Adds items before the one at `index`. */
  insertItems(index: number, items: readonly T[]): void {
    this.#calls.edit('insertItems', index, items);
  }

  /** Changes fields of an item. A number is an index; a string is an id. */
  updateItem(index: number | string, changes: Partial<T>): void {
    this.#calls.edit('updateItem', index, changes);
  }

  /** Changes fields of the item with this id. */
  updateItemById(id: ItemId, changes: Partial<T>): void {
    this.#calls.edit('updateItemById', id, changes);
  }

  /** Removes an item, and returns whether it was there. */
  removeItem(id: ItemId): boolean {
    return this.#calls.edit('removeItem', id) ?? false;
  }

  /** Removes items as one change, and returns how many were there. */
  removeItems(ids: readonly ItemId[]): number {
    return this.#calls.edit('removeItems', ids) ?? 0;
  }

  /** Changes fields of several items as one change. */
  updateItems(updates: readonly (readonly [id: ItemId, changes: Partial<T>])[]): void {
    this.#calls.edit('updateItems', updates);
  }

  /** Puts items, in the order of `ids`, before another one, or with `null` at the end. */
  moveItems(ids: readonly ItemId[], beforeId: ItemId | null): void {
    this.#calls.edit('moveItems', ids, beforeId);
  }

  /** Makes all the calls of `work` one change, which draws once and sends each event once. */
  batch(work: () => void): void {
    this.#calls.batch(work);
  }

  /** Sets `filter`, and applies it at once. */
  setFilter(filter: Filter<T> | null): void {
    this.filter = filter ?? undefined;
    this.#controller.sync();
  }

  /** The list's own filter, or else that of its controls, or `null`. */
  getFilter(): Filter<T> | null {
    return this.#list?.getFilter?.() ?? null;
  }

  /** The values of a field in their order, as `[{ value, count }]`, counted under the filter but for that field's own choice. */
  getFacet(field: string): FacetValue[] {
    const controller = this.#controller;
    check(typeof field === 'string', 'the field of getFacet', field, 'text');
    // The list does not wait for code on account of a question.
    if (controller.attached.attach(facets.name)) controller.require(facets);
    else controller.load(facets).catch(() => undefined);
    const list = this.#list;
    const values = controller.services.facetOf?.(field);
    return values ?? (list && !controller.data.adapter ? facetOfShown(list.allItems, list.items, field) : []);
  }

  /** Finds a phrase in all items, goes to the first match at or after the view, and returns the number of matches. */
  find(text: string): number {
    check(typeof text === 'string', 'the argument of find', text, 'text');
    const controller = this.#controller;
    // What was changed before this call must not wait for the code too.
    controller.sync();
    controller.require(find);
    const count = this.#calls.run((given) => controller.list?.find?.(given), text);
    return count ?? (controller.readList ? countMatches(controller.readList, text) : 0);
  }

  /** Goes to the next match, or from the last to the first. */
  findNext(): void {
    this.#calls.call('findNext');
  }

  /** Goes to the match before, or from the first to the last. */
  findPrevious(): void {
    this.#calls.call('findPrevious');
  }

  /** Ends the find, and takes its highlights away. */
  clearFind(): void {
    this.#calls.call('clearFind');
  }

  /** The shown items as CSV, or with `selected` those that are selected: a table's headings and cells, or each row's text. */
  toCsv(options?: CsvOptions): string {
    return this.#list?.toCsv?.(options) ?? '';
  }

  /** The item at an index, if it is loaded. */
  getItemAt(index: number): T | undefined {
    return this.#list?.getItemAt(index);
  }

  /** The index of the item with this id, or -1. */
  getIndexById(id: ItemId): number {
    return this.#list?.getIndexById(id) ?? -1;
  }

  /** Runs the templates again, after outside state changed. */
  refresh(): void {
    this.#calls.call('refresh');
  }

  /** Reads the `src` or the adapter again. */
  reload(options?: ReloadOptions): Promise<void> {
    return this.#calls.reload(options);
  }

  /** Reads again what failed to load. */
  retry(): void {
    this.#calls.retry();
  }

  /** Brings an item to the `start`, `center`, `end` or `nearest` edge of the view. */
  scrollToIndex(index: number, alignOrOptions?: ScrollAlign | ScrollToOptions): void {
    this.#calls.jump('scrollToIndex', index, alignOrOptions);
  }

  /** Brings the item with an id into view, and resolves to whether it found it. A server is asked for the page around it. */
  scrollToId(id: ItemId, alignOrOptions?: ScrollAlign | ScrollToOptions): Promise<boolean> {
    return this.#calls.scrollToId(id, alignOrOptions);
  }

  /** With `snap`, glides to the next place of rest. Quick calls add up. */
  next(): void {
    this.#calls.call('next');
  }

  /** With `snap`, glides to the place of rest before. Quick calls add up. */
  previous(): void {
    this.#calls.call('previous');
  }

  /** Goes to the very end, which a list with `follow` or `reverse` then keeps to. */
  scrollToEnd(options?: Omit<ScrollToOptions, 'align'>): void {
    this.#calls.jump('scrollToEnd', options);
  }

  /** Moves the keyboard cursor of an interactive list to an item, or with `null` takes it away. */
  setCursor(index: number | null): void {
    this.#calls.call('setCursor', index);
  }

  /** Stops a smooth jump where it is. */
  cancelScroll(): void {
    this.#calls.jump('cancelScroll');
  }

  /** True pixels from the start. */
  getScrollPosition(): number {
    return this.#list?.getScrollPosition() ?? 0;
  }

  /** The reader's place, the selection and how a table is arranged, as plain JSON. */
  getScrollSnapshot(): ScrollSnapshot {
    return this.#list?.getScrollSnapshot?.() ?? { index: 0, offsetInItem: 0 };
  }

  /** Goes back to a snapshot, also before the items have arrived. */
  restoreScroll(snapshot: ScrollSnapshot): void {
    this.#calls.call('restoreScroll', snapshot);
  }

  /** Sets `columns`, `gap` and `minColumnWidth` at once. */
  updateGrid({
    columns = this.columns,
    gap = this.gap,
    minColumnWidth = this.minColumnWidth,
  }: Partial<Omit<GridConfig, 'columns'> & { columns: VListElement<T>['columns'] }>): void {
    Object.assign(this, { columns, gap, minColumnWidth });
    this.#controller.sync();
  }

  /** Adds these ids, given one by one or as one array, to the selection. */
  select(...ids: (ItemId | readonly ItemId[])[]): void {
    this.#calls.call('select', ids.flat());
  }

  /** Takes these ids out of the selection. */
  deselect(...ids: (ItemId | readonly ItemId[])[]): void {
    this.#calls.call('deselect', ids.flat());
  }

  /** Selects an item, or deselects it if it is selected. */
  toggleSelect(id: ItemId): void {
    this.#calls.call('toggleSelect', id);
  }

  /** Selects these ids and no others. */
  setSelected(ids: readonly ItemId[]): void {
    this.selected = ids;
    this.#controller.sync();
  }

  /** Selects every row, loaded or not. */
  selectAll(): void {
    this.#calls.call('selectAll');
  }

  /** Selects nothing. */
  clearSelection(): void {
    this.setSelected([]);
  }

  /** Moves the cursor to the next item and selects it. */
  selectNext(): void {
    this.#calls.call('selectNext');
  }

  /** Moves the cursor to the item before and selects it. */
  selectPrevious(): void {
    this.#calls.call('selectPrevious');
  }

  /** The selected ids that are known so far. */
  getSelected(): ItemId[] {
    return this.selected;
  }

  /** The selected items that are loaded. */
  getSelectedItems(): T[] {
    return this.#list?.getSelectedItems?.() ?? [];
  }

  /** The number of selected rows, loaded or not. */
  getSelectionCount(): number {
    return this.#list?.getSelectionCount?.() ?? 0;
  }

  /** The selection as ranges of indexes. */
  getSelectedRanges(): Range[] {
    return this.#list?.getSelectedRanges?.() ?? [];
  }

  /** The selected ids and the keyboard cursor. */
  getSelectionState(): SelectionState {
    return this.#list?.getSelectionState?.() ?? { selected: new Set(), focusedIndex: -1 };
  }

  /** `{ all, ids, except, unloaded }`, for a request to the server. After select-all, `except` has the ids taken out since. */
  getSelectionSummary(): SelectionSummary {
    return this.#list?.getSelectionSummary?.() ?? { all: false, ids: this.selected, except: [], unloaded: 0 };
  }

  /** Opens an item's detail or closes it. Without `open`, it does whichever is a change. */
  toggleDetail(id: ItemId, open?: boolean): void {
    this.#calls.call('toggleDetail', id, open);
  }

  /** Opens a node's branch. Its ancestors stay as they are. */
  expand(id: ItemId): void {
    this.#calls.call('expand', id);
  }

  /** Closes a node's branch. */
  collapse(id: ItemId): void {
    this.#calls.call('collapse', id);
  }

  /** Opens every branch whose children are known. */
  expandAll(): void {
    this.#calls.call('expandAll');
  }

  /** Closes every branch. */
  collapseAll(): void {
    this.#calls.call('collapseAll');
  }

  /** Opens a node's ancestors and scrolls to it, as `scrollToIndex` does. Returns whether it is shown now. */
  reveal(id: ItemId, alignOrOptions?: ScrollAlign | ScrollToOptions): boolean {
    return this.#calls.run(() => this.#controller.list?.reveal?.(id, alignOrOptions)) ?? false;
  }

  /** Adds items before a node's child at `index`, or after its last. The parent `null` stands for the roots. */
  insertChildren(parentId: ItemId | null, index: number, items: readonly T[]): void {
    this.#calls.edit('insertChildren', parentId, index, items);
  }

  /** The parent of a node, or `undefined` for a root. */
  getParent(id: ItemId): T | undefined {
    return this.#list?.getParent?.(id);
  }

  /** A node's children as the filter and the sort leave them, or with `null` the roots. */
  getChildren(id: ItemId | null): T[] {
    return this.#list?.getChildren?.(id) ?? [];
  }

  /** Sorts by one field or column, or with `null` not at all. */
  setSort(key: string | null, direction?: SortDirection | null): void {
    this.#sorting.call('setSort', key, direction);
  }

  /** Sorts by several keys, the first one first. */
  setSorts(sorts: readonly TableSort[]): void {
    this.#sorting.call('setSorts', sorts);
  }

  /** All keys of the sort. */
  getSorts(): TableSort[] {
    return this.#list?.getSorts?.() ?? [];
  }

  /** The first key of the sort, or `null`. */
  getSort(): TableSort | null {
    return this.#list?.getSort?.() ?? null;
  }

  /** Sets the width of a table's column, within its bounds. */
  resizeColumn(key: string, width: number): void {
    this.#calls.call('resizeColumn', key, width);
  }

  /** Puts a table's column at an index among those that are shown. */
  moveColumn(key: string, index: number): void {
    this.#calls.call('moveColumn', key, index);
  }

  /** The width of each of a table's columns, by key. */
  getColumnWidths(): Record<string, number> {
    return this.#list?.getColumnWidths?.() ?? {};
  }

  /** Gives a table other columns. */
  updateColumns(columns: readonly ElementColumn<T>[]): void {
    this.columns = [...columns];
    this.#controller.sync();
  }

  /** Gives the list the keyboard focus, or a picker's field. */
  override focus(options?: FocusOptions): void {
    const controller = this.#controller;
    this.#calls.run(
      () => this.matches(':disabled') || (controller.services.pickerField?.() ?? controller.viewport)?.focus(options),
    );
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#attributes.toProperty(name, value);
    if (GLOBAL_ATTRIBUTES.includes(name)) this.#controller.changed(name);
  }

  /** @internal */
  formResetCallback(): void {
    this.#controller.values.put('selected', { value: this.getAttribute('value'), isList: false, isReset: true });
    this.#controller.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state !== 'string') return;
    const restored = (state.startsWith('{') ? JSON.parse(state) : { selected: toArray(state) ?? [] }) as Restored;
    this.#controller.values.put('restored', restored);
    this.selected = restored.selected;
  }

  /** @internal */
  formDisabledCallback(isDisabled: boolean): void {
    this.#controller.values.put('formDisabled', isDisabled);
  }

  /** The frame is there before the first update, since any getter may build the list ahead of it. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#controller.frame);
    return root;
  }

  /** The list is up to date by now, so a subclass need not call this, and may do so with no argument. */
  protected override updated(changed: PropertyValues = new Map()): void {
    super.updated(changed);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const { wait, data } = this.#controller;
    for (;;) {
      const isComplete = await super.getUpdateComplete();
      if (!wait.isPending && !data.isArranging && !(wait.isWaiting && this.isUpdatePending)) return isComplete;
      await wait.settle();
      await this.#controller.untilCurrent();
    }
  }

  get #list(): VList<T> | undefined {
    return this.#controller.sync() as VList<T> | undefined;
  }

  get #sorting(): Calls<T> {
    this.#controller.values.put('isSorted', true);
    return this.#calls;
  }

  get #synced(): ElementInternals {
    this.#controller.sync();
    return this.#controller.internals;
  }

  #want(value: unknown, isList: boolean): void {
    this.#controller.values.put('selected', { value, isList });
    this.#updateForm();
  }

  /** A form reads the value and the validity without asking us. */
  #updateForm(): void {
    if (this.hasUpdated && this.form) this.#controller.sync();
  }
}

export interface VListElement<T> extends ElementProperties<T> {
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
