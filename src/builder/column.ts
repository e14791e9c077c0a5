import type { ItemState, RowContent } from '../core/render/item-config.js';
import type { ColumnType } from '../values/kind.js';

/** `count` counts the items that have a value in the column. */
export type TotalName = 'sum' | 'mean' | 'min' | 'max' | 'count';

/** What a feature that draws rows as cells tells the others. */
export interface ShownColumns<T> {
  /** In their order, without hidden ones and those that features have put first. */
  shown(): readonly TableColumn<T>[];
  /** A row's cell, if its column is drawn. */
  cellIn(row: HTMLElement, key: string): HTMLElement | undefined;
  /** Scrolls sideways until a column, or a stretch of pixels in it, is in view and clear of the pinned ones. */
  reveal(key: string, stretch?: { offset: number; width: number }): void;
  /** The pixels that each cell of a whole row needs, in order, before any shares out the room that is left. */
  neededWidths(): number[];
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
  /** What the values are, where they do not show it. It decides how they are sorted and formatted. */
  type?: ColumnType | undefined;
  sortable?: boolean | undefined;
  /** What an adapter or a paged `src` is asked to sort by, where the server's name for the field is not `key`. */
  sortKey?: string | undefined;
  resizable?: boolean | undefined;
  /** Keeps it in view while the table scrolls sideways. Those pinned at the end are shown last. */
  pin?: 'start' | 'end' | undefined;
  /** It is neither drawn nor searched, and keeps its place, its width and its part in the sort. */
  hidden?: boolean | undefined;
  /** What the footer shows under it: a total of the shown items, or the text that a function makes of them. */
  footer?: TotalName | ((items: readonly T[]) => string) | undefined;
  /** The header's content, in place of the label as text. A string is trusted HTML. */
  header?: ((column: TableColumn<T>) => RowContent) | undefined;
  /** The cell's content, in place of the field as text. A string is trusted HTML. */
  cell?: ((item: T, column: TableColumn<T>, index: number, state?: ItemState) => RowContent) | undefined;
  /** Lets what `cell` drew be rewritten for the next item. Safe only for content with no state. */
  recycle?: boolean | undefined;
  /** Orders two items ascending. */
  compare?: ((one: T, other: T) => number) | undefined;
}
