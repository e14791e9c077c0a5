/** `removed` items at `index` gave way to `added` others. Equal counts are an update in place. */
export interface Splice {
  index: number;
  removed: number;
  added: number;
}

/** How indexes from before a change relate to those after it. */
export interface DataChange {
  /** Set when the change is this one splice and nothing else, not even new places in the items as given. */
  splice?: Splice;
  /**
   * The splices of an edit, ascending, each by the indexes from before it. An item that moved is removed by one and
   * added by another. Absent when the items were replaced or arranged anew.
   */
  splices?: readonly Splice[];
  /** The items that an edit has hidden, by their old index. */
  hidden?: ReadonlyMap<number, unknown>;
  /** The new index of what follows an item that is gone. */
  gapAt?(index: number): number;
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
  /** Another object after every change, where the source can tell. What was worked out for it holds until then. */
  readonly edition?: object;
  /** Set by a view: the items that it arranges. An index into them is called a place. */
  readonly given?: Source<T>;
  /** Past the end, it gives the end of `given`. */
  placeAt?(index: number): number;
  /** -1 for a place that is not shown. */
  indexAt?(place: number): number;
  /** The name of an item's group, where the view keeps those. */
  groupAt?(index: number): string;
  /** Runs an edit that makes `change` to `given`, and returns the change to what is shown. */
  edit?(change: DataChange, apply: () => void): DataChange;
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

export function givenIndexIn<T>(source: Source<T>, index: number): number {
  return source.givenIndex?.(index) ?? index;
}

export function spliceChange(splice: Splice): DataChange {
  const { index: start, removed, added } = splice;
  return {
    splice,
    splices: [splice],
    map: (index) => {
      if (index < start || removed === added) return index;
      return index < start + removed ? -1 : index + added - removed;
    },
  };
}
