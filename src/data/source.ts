/** `removed` items at `index` gave way to `added` others. Equal counts are an update in place. */
export interface Splice {
  index: number;
  removed: number;
  added: number;
}

/** How indexes from before a change relate to those after it. */
export interface DataChange {
  /** Absent when the items were replaced or reordered as a whole. */
  splice?: Splice;
  /** The new index of the item that stood at `index`, or -1 if it is gone. */
  map(index: number): number;
}

/** What the list shows. Indexes are in shown order. */
export interface Source<T> {
  /** The number of rows, loaded or not. */
  readonly total: number;
  /** The loaded items. The array is never changed after it has been handed out. */
  readonly items: readonly T[];
  /** Set only by a source whose rows may not all be loaded. */
  readonly loadedCount?: number;
  /** True while more items may follow, so that `total` is only a lower bound. */
  readonly isOpenEnded?: boolean;
  /** True if an edit can move other items too, as in a sorted source. */
  readonly reorders?: boolean;
  get(index: number): T | undefined;
  isLoaded(index: number): boolean;
  /** The index of the first loaded item that passes `test`, or -1. */
  findIndex(test: (item: T, index: number) => boolean): number;
  /** An item's place in the array as given, where the source shows another order. */
  givenIndex?(index: number): number;
  /** Works out that other order again. */
  rearrange?(): void;
  splice(index: number, removed: number, items: readonly T[]): void;
  replace(items: readonly T[]): void;
}

export function spliceChange(splice: Splice): DataChange {
  const { index: start, removed, added } = splice;
  return {
    splice,
    map: (index) => {
      if (index < start || removed === added) return index;
      return index < start + removed ? -1 : index + added - removed;
    },
  };
}
