import type { ColumnType } from '../../values/kind.js';
import type { DataChange, Source, Splice } from './source.js';

export type SortDirection = 'asc' | 'desc';

export interface TableSort {
  key: string;
  direction: SortDirection;
}

/** Text, every word of which an item has to hold, or a function that says which items to show. */
export type Filter<T> = string | ((item: T) => unknown);

export type EditType = 'insert' | 'update' | 'remove' | 'move' | 'replace';

/** Orders two places among the items as given. */
export type ComparePlaces = (one: number, other: number) => number;

/** A step of the view, which keeps what it has worked out for each place among the items as given. */
export interface ViewStep<T> {
  /** The edition of the items that it is up to date with. The view sets it. */
  edition?: object | undefined;
  start(given: Source<T>): void;
  /** Takes in an edit that has been made. */
  follow(splices: readonly Splice[]): void;
}

export interface FilterStep<T> extends ViewStep<T> {
  keeps(place: number): boolean;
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
  /** Gives what a value of the field is sorted by, where its kind is known. */
  toSortValue?(value: unknown): number | string | null;
  compare: ((one: T, other: T) => number) | undefined;
}

/** What items are sorted by, inside each group. */
export interface SortRule<T> {
  readonly keys: readonly SortKey<T>[];
  readonly locale: string | undefined;
  /** The list's element, for which a warning is given once. */
  readonly root: object;
  onError(error: unknown): void;
}

/** What a view arranges items in memory by. Another object has them arranged anew. */
export interface Arrangement<T> {
  filter?: FilterStep<T> | undefined;
  groups?: GroupRule<T> | undefined;
  sort?: SortRule<T> | undefined;
}

export type CreateView<T> = (given: Source<T>, arrangement: Arrangement<T>) => Source<T>;

/** What a table has to say about the sort. */
export interface SortRules<T> {
  columnOf?(key: string): Partial<Pick<SortKey<T>, 'compare' | 'type'>> | undefined;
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
  /** Sorts, and goes to the start. */
  set(sorts: readonly TableSort[]): void;
  /** @param keeps Says which of the keys that came from `setSort` or from the reader stay. */
  setRules(rules: SortRules<T>, keeps?: (key: string) => boolean): void;
}

/** What a source that has not got all items in memory passes on to their owner. */
export interface SourceQuery {
  sorts?: readonly TableSort[] | undefined;
  filter?: string | undefined;
}

/** The `view` point: which items are shown in what order, and news of changes to them. */
export interface ViewExtension<T> extends Arrangement<T> {
  /**
   * Gives the source to show in place of `source`, which is what the steps before this one gave.
   * It is asked often, and must give the same object for as long as it means the same.
   */
  step?(source: Source<T>): Source<T>;
  /** Makes the view in place of the one that arranges all items again after each edit. */
  createView?: CreateView<T>;
  /** The step that is the view, of those that offer to be. */
  arranger?: object;
  sorter?: Sorter<T>;
  /** The fields that rows show, where a feature draws them. */
  fields?: readonly string[];
  /** Has the owner of the data sort or filter it. A field that is left out stays as it was. */
  ask?(query: SourceQuery): void;
  /** Reads the data again, for `reload()`. */
  reload?(options: { skipInitialLoad?: boolean; keepRows?: boolean }): Promise<void>;
  /** The indexes that the next change must be able to map. Called just before the items are replaced. */
  tracked?(): number[];
  /** A splice that removes and adds nothing says that the config changed, and no item moved. */
  onChange?(change: DataChange): void;
  /** Follows the change of an edit through the list's methods, with the items that it removed and its first place. */
  onEdit?(type: EditType, removed: readonly T[], place: number): void;
}
