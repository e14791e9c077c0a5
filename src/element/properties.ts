import type { Filter, TableSort } from '../builder/arrangement.js';
import type { VListFeature } from '../builder/feature.js';
import type { VListAdapter } from '../contract/adapter.js';
import type { VListLayout } from '../contract/base-settings.js';
import type { ElementContent } from '../contract/content.js';
import type { ItemSize, Percentage } from '../core/layout/item-size.js';
import type { Padding } from '../core/layout/padding.js';
import type { ItemState } from '../core/render/item-config.js';
import type { VListConfig } from '../create-list.js';
import type { DetailConfig, DetailTemplate } from '../features/detail/config.js';
import type { TreeConfig } from '../features/tree/config.js';
import type { ElementGroups } from '../features/groups/definition.js';
import type { ReorderConfig, ReorderWords } from '../features/reorder/config.js';
import type { SelectionMode } from '../features/selection/feature.js';
import type { SnapAlign } from '../features/snap/config.js';
import type { ElementColumn } from '../features/table/definition.js';

/** The built-in words. `sort` and `resize` come before a column's label; `ungrouped` heads the items with no group. */
export type ElementWords = Partial<
  Record<
    | 'loading'
    | 'loadingMore'
    | 'empty'
    | 'error'
    | 'incomplete'
    | 'retry'
    | 'sort'
    | 'resize'
    | 'sum'
    | 'mean'
    | 'min'
    | 'max'
    | 'count'
    | 'ungrouped'
    | 'selectRow'
    | 'selectAll'
    | 'details'
    | 'find'
    | 'findNext'
    | 'findPrevious'
    | 'findClose'
    | 'findCount'
    | 'findPartial'
    | keyof ReorderWords
    | 'expand'
    | 'collapse'
    | 'childrenFailed'
    | 'notCopied'
    | 'restNotCopied'
    | 'notPrinted'
    | 'notLoaded'
    | 'noMatches'
    | 'oneMatch'
    | 'matches',
    string
  >
>;

export type ElementConfig<T> = {
  [Field in Exclude<keyof VListConfig<T>, 'container' | 'rowHost' | 'items'>]?: Field extends 'item' | 'table'
    ? Partial<VListConfig<T>[Field]>
    : Field extends 'detail'
      ? Partial<DetailConfig<T>> | DetailTemplate<T> | undefined
      : VListConfig<T>[Field];
};

/** The element's attributes and plain properties. Each takes its attribute's syntax too, and `null` resets it. */
export declare class ElementProperties<T> {
  /**
   * How the items are laid out.
   * @attr layout
   * @default 'list'
   */
  layout: VListLayout;
  /**
   * The scroll axis. A horizontal list follows `dir="rtl"`.
   * @attr orientation
   * @default 'vertical'
   */
  orientation: 'vertical' | 'horizontal';
  /**
   * Extra rows drawn on each side of the view. Unless it is 0, sustained scrolling draws up to a view further ahead.
   * @attr overscan
   * @default 3
   */
  overscan: number;
  /**
   * The known height of an item, in pixels or as a percentage of the view. With none, rows are measured.
   * @attr item-height
   */
  itemHeight: ItemSize<T> | Percentage | undefined;
  /**
   * The known width of an item in a horizontal list, in pixels or as a percentage of the view. With none, rows are measured.
   * @attr item-width
   */
  itemWidth: ItemSize<T> | Percentage | undefined;
  /**
   * A first guess at the height of measured rows.
   * @attr estimated-height
   */
  estimatedHeight: number | undefined;
  /**
   * A first guess at the width of measured rows in a horizontal list.
   * @attr estimated-width
   */
  estimatedWidth: number | undefined;
  /**
   * The number of columns of a grid or masonry, or the columns of a table.
   * @attr columns
   * @default 'auto'
   */
  columns: number | 'auto' | readonly ElementColumn<T>[];
  /**
   * The least width of a column with `columns="auto"`.
   * @attr min-column-width
   * @default 240
   */
  minColumnWidth: number;
  /**
   * Pixels between items.
   * @attr gap
   * @default 0
   */
  gap: number;
  /**
   * Pixels around the items, inside the scrolled content, in CSS order: `"8 16"`.
   * @attr padding
   * @default 0
   */
  padding: Padding;
  /**
   * Chat mode: starts at the end, and follows new items while the reader is there.
   * @attr reverse
   */
  reverse: boolean;
  /**
   * Log mode: keeps to the end as `reverse` does, but short content sits at the start.
   * @attr follow
   */
  follow: boolean;
  /**
   * With `any`, a plain mouse wheel moves a horizontal list, and passes to the page at its ends.
   * @attr wheel
   * @default 'native'
   */
  wheel: 'native' | 'any';
  /**
   * Tints alternate rows. `data` skips group headers; `even` and `odd` restart in each group.
   * @attr striped
   */
  striped: boolean | 'data' | 'even' | 'odd';
  /**
   * Arrow keys and `scrollToIndex` wrap round past either end.
   * @attr wrap
   */
  wrap: boolean;
  /**
   * Has scrolling come to rest with an item at the `start`, `center` or `end` of the view. With no value, it is `start`.
   * @attr snap
   * @default 'none'
   */
  snap: 'none' | SnapAlign;
  /**
   * Slides and fades the rows in view when items are added, removed or put in another order.
   * @attr animated
   */
  animated: boolean;
  /**
   * Shows the focus ring after a click too.
   * @attr focus-on-click
   */
  focusOnClick: boolean;
  /**
   * Makes the list a listbox, or the table a grid, with a keyboard cursor.
   * @attr interactive
   */
  interactive: boolean;
  /**
   * Lets the reader select one item or several. It implies `interactive`.
   * @attr selection
   * @default 'none'
   */
  selection: SelectionMode;
  /**
   * The name under which a form submits the selected ids.
   * @attr name
   */
  name: string | undefined;
  /**
   * A form is invalid while nothing is selected.
   * @attr required
   */
  required: boolean;
  /**
   * The reader cannot change the selection, and a form leaves it out.
   * @attr disabled
   */
  disabled: boolean;
  /**
   * Drops from the selection the ids that new data lacks.
   * @attr prune-selection
   */
  pruneSelection: boolean;
  /**
   * Gives a table a column of checkboxes. With no `selection`, it implies `multiple`.
   * @attr checkboxes
   */
  checkboxes: boolean;
  /**
   * The field, or a function, by which items are gathered under headers.
   * @attr group-by
   */
  groupBy: string | ((item: T) => unknown) | undefined;
  /**
   * Group headers scroll away with their rows instead of sticking.
   * @attr inline-headers
   */
  inlineHeaders: boolean;
  /**
   * The size of a group header; in a table without groups, of the column header. With none, it is measured.
   * @attr header-height
   */
  headerHeight: number | undefined;
  /**
   * Every column of a table sorts.
   * @attr sortable
   */
  sortable: boolean;
  /**
   * The reader can move a table's columns: by dragging a header, or with Alt and Left or Right.
   * @attr movable-columns
   */
  movableColumns: boolean;
  /**
   * The fields to sort by, in any layout, such as `rating desc, title`.
   * @attr sort-by
   */
  sortBy: string | readonly TableSort[] | undefined;
  /**
   * Shows only the items that hold every word of this text, or that this function passes.
   * @attr filter
   */
  filter: Filter<T> | undefined;
  /**
   * Under a text filter, items with a field that equals the text come first, then those with one that starts so, then the rest.
   * @attr rank-matches
   */
  rankMatches: boolean;
  /**
   * Ctrl or Cmd+F opens the list's own find bar, which searches every item. A filter's words are painted too.
   * @attr findable
   */
  findable: boolean;
  /**
   * The id of an input, or of a form of facets, that filters the list. With `popover`, the input is a combobox.
   * @attr filter-from
   */
  filterFrom: string | undefined;
  /**
   * While the field of `filter-from` holds a text, the first match has the cursor, so Enter takes it.
   * @attr auto-highlight
   */
  autoHighlight: boolean;
  /**
   * With `selection="multiple"`, a pick empties the field of `filter-from`, and Backspace in the empty field drops the last choice.
   * @attr clear-on-select
   */
  clearOnSelect: boolean;
  /**
   * Keeps the controls of `filter-from` and the sort in the URL's query. A value is a prefix for the parameters' names.
   * @attr url-state
   * @default false
   */
  urlState: boolean | string;
  /**
   * The fields between commas, or a function, that give an item's text. The default is what its row shows.
   * @attr item-text
   */
  itemText: string | ((item: T) => string) | undefined;
  /**
   * Beyond this many items, the oldest are dropped.
   * @attr max-items
   */
  maxItems: number | undefined;
  /**
   * What scrolls the list. `page` and `parent` both take the nearest ancestor that really scrolls, else the window. The property also takes an element.
   * @attr scroller
   * @default 'self'
   */
  scroller: 'self' | 'page' | 'parent' | HTMLElement;
  /**
   * Which scrollbar shows. A list that the page scrolls has none of its own.
   * @attr scrollbar
   * @default 'custom'
   */
  scrollbar: 'custom' | 'native' | 'none';
  /**
   * The URL of a JSON, JSON Lines, CSV or TSV file. With `{offset}`, `{limit}`, `{page}`, `{page0}`, `{cursor}` or `{after}` it is read page by page.
   * @attr src
   */
  src: string | undefined;
  /** A `File` or `Blob`, such as one that the reader has picked or dropped. It is read as a `src` is, and wins over that. */
  file: Blob | undefined;
  /**
   * The encoding of a file that has no byte-order mark, such as `windows-1252` or `shift_jis`. By default it is found.
   * @attr encoding
   */
  encoding: string | undefined;
  /**
   * Where the array of items lies in the JSON, such as `data.results`.
   * @attr items-path
   */
  itemsPath: string | undefined;
  /**
   * The character between the values of a CSV file, or `tab`. By default it is found.
   * @attr delimiter
   */
  delimiter: string | undefined;
  /**
   * The line of a CSV file that names its columns, from 1, or 0 if none does. By default it is found.
   * @attr header-line
   */
  headerLine: number | undefined;
  /**
   * Reads a `src` with no slots page by page, by its `Link` header or its next URL, on the same origin.
   * @attr follow-links
   */
  followLinks: boolean;
  /**
   * A selector for the page's link to its next page. Near its end, a list of children appends those of the list there that has its `id`.
   * @attr next-from
   */
  nextFrom: string | undefined;
  /**
   * Where a page's JSON has the number of all items, if that is not found.
   * @attr total-path
   */
  totalPath: string | undefined;
  /**
   * Where a page's JSON has the next cursor or URL, if that is not found.
   * @attr next-path
   */
  nextPath: string | undefined;
  /**
   * Where the JSON of a page around an item has the previous cursor or URL, if that is not found.
   *
   * @attr previous-path
   */
  previousPath: string | undefined;
  /**
   * The field, or a function, that gives an item's id.
   * @attr item-key
   * @default 'id'
   */
  itemKey: string | ((item: T) => string | number) | undefined;
  /**
   * How many items to ask for in one read.
   * @attr page-size
   * @default 50
   */
  pageSize: number;
  /**
   * The old rows stay through a filter or sort that a server carries out, in `:state(stale)`, until the answer is there.
   * @attr keep-rows
   * @default false
   */
  keepRows: boolean;
  /**
   * Lets the reader move items by mouse, touch and keys. With `manual`, the list only tells of a drop. It implies `interactive`.
   * @attr reorderable
   * @default false
   */
  reorderable: boolean | 'manual';
  /**
   * Items can be dragged between the `reorderable` lists that have the same name here.
   * @attr reorder-group
   */
  reorderGroup: string | undefined;
  /** Says whether a drop is allowed. It gets what `reorder-end` would. */
  canDrop: ReorderConfig<T>['canDrop'];
  /**
   * Keeps the place and the selection across reloads and Back, under this key of `sessionStorage`.
   * @attr restore-key
   */
  restoreKey: string | undefined;
  /**
   * Reuses a row's Lit content for the next item. Faster, but state in the DOM passes on with it.
   * @attr recycle
   */
  recycle: boolean;
  /**
   * Has every item printed, and not only those in view. A list that the page scrolls does that anyway.
   * @attr printable
   */
  printable: boolean;
  /**
   * The most items that are printed. A note after them says how many are left out.
   * @attr print-limit
   * @default 5000
   */
  printLimit: number;
  /** An item's content: a function that returns a Lit template, a node or an HTML string, or a `<template>` element. */
  template: ((item: T, index: number, state: ItemState) => ElementContent) | HTMLTemplateElement | undefined;
  /** The content of a row that is still loading. */
  placeholder: ((index: number) => ElementContent) | HTMLTemplateElement | undefined;
  /** What opens under an item of a list or a table: a function like `template`, or a `<template>` element. */
  detail: ((item: T, index: number) => ElementContent) | HTMLTemplateElement | undefined;
  /**
   * Makes a tree of nested data: the field that holds an item's children, or a function that gives them.
   * @attr tree-children
   */
  treeChildren: TreeConfig<T>['children'];
  /**
   * Makes a tree of flat data: the field that holds the id of an item's parent, or a function that gives it.
   * @attr tree-parent
   */
  treeParent: TreeConfig<T>['parent'];
  /**
   * How many levels of a tree are open at first.
   * @attr expand-depth
   */
  expandDepth: number | undefined;
  /**
   * Keeps the ancestors of a tree's first row in view.
   * @attr sticky-ancestors
   */
  stickyAncestors: boolean;
  /**
   * Says that a node has children though the data holds none: a field, or a function.
   * @attr has-children
   */
  hasChildren: TreeConfig<T>['hasChildren'];
  /** Fetches a node's children when its branch is first opened. */
  loadChildren: TreeConfig<T>['loadChildren'];
  /** Fills a row with a framework's content, in place of `template`. */
  renderRow: ((row: HTMLElement, item: T, index: number, state: ItemState) => void) | undefined;
  /** Called exactly once when an item leaves the row that `renderRow` filled. */
  releaseRow: ((row: HTMLElement) => void) | undefined;
  /** Reads the items page by page. */
  adapter: VListAdapter<T> | undefined;
  /** The headers, credentials and other options of each request for the `src`, or a function of the URL that gives them. */
  fetchOptions: RequestInit | ((url: string) => RequestInit | undefined) | undefined;
  /** Formats of your own, by name, for `{{field | name:argument}}` and a column's `format`. */
  formats: Readonly<Record<string, (value: unknown, argument: string | undefined) => string>> | undefined;
  /** Groups, as the builder takes them, in place of `group-by`. */
  groups: ElementGroups<T> | undefined;
  /** More features for the builder. */
  features: readonly VListFeature<T>[] | undefined;
  /** Any other field of `createList`'s config. */
  config: ElementConfig<T> | undefined;
  /** The built-in words, for another language. */
  words: ElementWords | undefined;
}
