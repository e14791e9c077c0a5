import type { TableSort } from '../../builder/arrangement.js';
import type { TableColumn, TotalName } from '../../builder/column.js';

/** Has a column sized and aligned by what it shows. */
export interface Fitting {
  /** The column is fitted again when this changes. */
  signature: string;
  /** Set where `cell` may be called for items that are not drawn: the fields that it shows. */
  fields?: readonly string[] | undefined;
  isNumeric(texts: readonly string[]): boolean;
}

/** A column with what the element and the table add to it. */
export interface ShownColumn<T> extends TableColumn<T> {
  /** Gives a value its format, if the column has one. */
  show?: ((value: unknown, item: T) => unknown) | undefined;
  /** Whether the items are still to come, so that a total of those that are there would mislead. */
  isLoading?: boolean;
  fitting?: Fitting | undefined;
  /** Set on a column that a feature has put before those that were given. */
  isLead?: boolean;
}

/** A column of the element, before it is handed to the table. */
export interface FormattedColumn<T> extends ShownColumn<T> {
  format?: string | ((value: unknown, item: T) => string) | undefined;
  /** The `<template>` that draws its cells, if one does, with the format that it gives the column's field. */
  drawnBy?: { markup: string; fields(): readonly string[]; format: string | undefined } | undefined;
}

/** A column whose label is an element, which then is its header. */
export interface LabelledColumn<T> extends Omit<TableColumn<T>, 'label'> {
  label: HTMLElement;
}

export type GivenColumns<T> = readonly (TableColumn<T> | LabelledColumn<T>)[];

export interface TableConfig<T> {
  columns: readonly TableColumn<T>[];
  /** For the columns that have no `minWidth` or `maxWidth` of their own. */
  minColumnWidth?: number | undefined;
  maxColumnWidth?: number | undefined;
  /** With neither this nor `item.height`, rows are measured, which needs `withAutoSize`. */
  rowHeight?: number | ((index: number) => number) | undefined;
  headerHeight?: number | undefined;
  resizable?: boolean | undefined;
  /** Lets the reader drag a header to another place, or move it with Alt and an arrow key. */
  movableColumns?: boolean | undefined;
  /** `'manual'` leaves the sorting to whoever hears `column:sort`. */
  sort?: 'auto' | 'manual' | undefined;
  /** The words before a column's label on its sort button and its resize handle, and those over the totals. */
  words?: Partial<Record<'sort' | 'resize' | TotalName, string | undefined>> | undefined;
}

/** What `withTable` takes. It is a type apart, so that code which reads a `TableConfig` finds text where it expects it. */
export interface GivenTableConfig<T> extends Omit<TableConfig<T>, 'columns' | 'sort'> {
  columns: GivenColumns<T>;
  /** A key and a direction are the sort to start with. */
  sort?: TableConfig<T>['sort'] | TableSort;
}
