// The rules that features give to the `view` point, by which items are filtered, grouped and sorted.
import type { Warn } from '../common/errors.js';
import type { Sliced } from '../common/slices.js';
import type { Source, Splice } from '../core/data/source.js';
import type { ColumnType } from '../values/kind.js';

export type SortDirection = 'asc' | 'desc';

export interface TableSort {
  key: string;
  direction: SortDirection;
}

/** Text, every word of which an item has to hold, or a function that says which items to show. */
export type Filter<T> = string | ((item: T) => unknown);

/** What is chosen in each named control, by its name. */
export type Facets = Readonly<Record<string, readonly string[]>>;

/** The filter of a page's named controls. Items in memory are tested by it, and an adapter gets its `facets` instead. */
export type FacetFilter<T> = ((item: T) => unknown) & { readonly facets: Facets };

/** Orders two items, which it is given by their source indexes. */
export type CompareSourceIndexes = (one: number, other: number) => number;

/** A step of the view. It keeps one result for each item, by source index, and so can follow an edit cheaply. */
export interface ViewStep<T> {
  /** The edition of the items that its results are for. The view sets it. */
  edition?: object | undefined;
  /** Works out the results for all items. */
  start(given: Source<T>): void;
  /** Takes in an edit that has been made. */
  follow(splices: readonly Splice[]): void;
  /** A step that can work in slices has this and `finish`, which together do what `start` does. This one is quick. */
  begin?(given: Source<T>): void;
  /** Does the work that is left. It may be given up at any yield and called again, and `follow` may come between. */
  finish?(): Sliced<void>;
}

export interface FilterStep<T> extends ViewStep<T> {
  keeps(sourceIndex: number): boolean;
  /** Has the closer of the items that are kept come first in each group. It gives a whole number below 256. */
  readonly closenessOf?: ((sourceIndex: number) => number) | undefined;
  /** The words of its text, for a find to paint. */
  readonly words?: readonly string[];
  /** The facets that it applies, if any. */
  readonly facetFilter?: FacetFilter<T> | undefined;
  /** Whether an item is hidden by those alone. It may then count for another choice of one of them. */
  missesOnlyFacets?(sourceIndex: number): boolean;
  /** By source index, 0 for an item that it hides whatever the facets are. It lets a loop pass those by with no call. */
  readonly verdicts?: Readonly<Uint8Array>;
}

/** What items are gathered by. */
export interface GroupRule<T> {
  nameOf(source: Source<T>, index: number): string;
  /** Whether items move to their group. If not, a group is a run of items as given. */
  readonly gathers: boolean;
}

export interface SortKey<T> {
  key: string;
  /** 1 for ascending, -1 for descending. */
  sign: number;
  type: ColumnType | undefined;
  /** @deprecated The view reads values by their field's kind, and does not call this. */
  toSortValue?(value: unknown): number | string | null;
  compare: ((one: T, other: T) => number) | undefined;
}

/** What items are sorted by, inside each group. */
export interface SortRule<T> {
  readonly keys: readonly SortKey<T>[];
  readonly locale: string | undefined;
  /** The list's element. */
  readonly root: object;
  onError(error: unknown): void;
  /** Hears of a guess about how a field's values are written. */
  warn?: Warn;
}

/** What the view arranges items in memory by. A new object for a rule has all items arranged anew. */
export interface Arrangement<T> {
  filter?: FilterStep<T> | undefined;
  groups?: GroupRule<T> | undefined;
  sort?: SortRule<T> | undefined;
  nesting?: NestingRule<T> | undefined;
}

/** A view that can do the work of its first read ahead of time, in slices. */
export type PreparableView<T> = Source<T> & { prepare(): Sliced<void> };

/** Has items lie under others. The filter and the sort mean something else then, so it brings the view for them. */
export interface NestingRule<T> {
  createView(arrangement: Arrangement<T>): PreparableView<T>;
}

export type CreateView<T> = (given: Source<T>, arrangement: Arrangement<T>) => Source<T>;

/** What a table has to say about the sort. */
export interface SortRules<T> {
  columnOf?(
    key: string,
  ):
    | (Partial<Pick<SortKey<T>, 'compare' | 'type'>> & { sortKey?: string | undefined; sortable?: boolean | undefined })
    | undefined;
  /** Throws for a key that `setSort` does not take. */
  checkKey?(key: string): void;
  /** The sort is only kept, for someone else to carry out. */
  isManual?: boolean;
  onChange?(): void;
}

/** The owner of a list's sort. */
export interface Sorter<T> {
  readonly sorts: readonly TableSort[];
  readonly rules: SortRules<T>;
  /** The keys that the page has named outright, which need not be columns. */
  named?: readonly TableSort[];
  /** Sorts, and goes to the start. */
  set(sorts: readonly TableSort[]): void;
  /** As `set`, for the reader: a long list is sorted in slices. `onSorted` runs with the result, if it is still wanted. */
  request?(sorts: readonly TableSort[], onSorted: () => void): void;
  /** Says that the reader is about to sort by this key, so that idle time may go to it. */
  foresee?(key: string): void;
  /** @param keeps Says which of the keys that came from `setSort` or from the reader stay. */
  setRules(rules: SortRules<T>, keeps?: (key: string) => boolean): void;
}

/** What a source that has not got all items in memory passes on to their owner. */
export interface SourceQuery {
  sorts?: readonly TableSort[] | undefined;
  filter?: string | undefined;
  facets?: Facets | undefined;
}
