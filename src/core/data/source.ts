/** `removed` items at `index` gave way to `added` others. Equal counts are an update in place. */
export interface Splice {
  index: number;
  removed: number;
  added: number;
}

/** How indexes from before a change relate to those after it. */
export interface DataChange {
  /** Set when the change is this one splice and nothing else, and no other item has a new source index. */
  splice?: Splice;
  /**
   * The splices of an edit, ascending, each by the indexes from before it. An item that moved is removed by one and
   * added by another. Absent when the items were replaced or arranged anew.
   */
  splices?: readonly Splice[];
  /** The items that an edit has hidden, by their old index. */
  hidden?: ReadonlyMap<number, unknown>;
  /** Where no item has a new source index: those of the hidden items, by their old index. It costs less than `hidden`. */
  hiddenSourceIndexes?(): Int32Array;
  /** The new index of what follows an item that is gone. */
  gapAt?(index: number): number;
  /** The new index of the item that stood at `index`, or -1 if it is gone. */
  map(index: number): number;
}

/** An edit of the items as given, before it is made. */
export interface ItemEdit<T> {
  /** Ascending. */
  splices: readonly Splice[];
  /** Their new items, in order. */
  added: readonly T[];
  /** The source index afterwards of an item that they remove and add again. */
  movedTo?: ((sourceIndex: number) => number) | undefined;
  /** The source index of the item that the caller has named for the added ones to go before. */
  before?: number | undefined;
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
  /** Set while the rows are from the middle of the items, and more are to come at this edge. The view is not tied to it. */
  readonly lacksStart?: boolean;
  readonly lacksEnd?: boolean;
  /** Set by a paged source. It is another object whenever the source stands for other rows, and not only for another order. */
  readonly scope?: { readonly query: string };
  /** True if an edit can move other items too, as in a sorted source. */
  readonly reorders?: boolean;
  /** A token that is replaced at every change, so that a view can tell whether what it has worked out still holds. */
  readonly edition?: object;
  /** Set by a view: the items that it arranges. An index into them is called a source index. */
  readonly given?: Source<T>;
  /** Set by a view that keeps them so: the source index of each shown item. An edit changes the array in place. */
  readonly sourceIndexes?: Int32Array;
  /** The source index of the item that is shown at `index`. Past the end, it gives the end of `given`. */
  sourceIndexAt?(index: number): number;
  /** @deprecated Use `sourceIndexAt`. */
  placeAt?(index: number): number;
  /** The index at which an item is shown, or -1 if it is hidden. */
  indexAt?(sourceIndex: number): number;
  /** The name of an item's group, where the view keeps those. */
  groupAt?(index: number): string;
  /** The index after the last item of the group that the item at `index` is in. */
  groupEnd?(index: number): number;
  /** Runs an edit that makes `change` to `given`, and returns the change to what is shown. */
  edit?(change: DataChange, apply: () => void): DataChange;
  /** Gives the edit to make in place of one that entails more, as removing a node does for its branch. */
  complete?(edit: ItemEdit<T>): ItemEdit<T>;
  /** Makes several splices in one go. `added` holds their new items, in order. */
  spliceAll?(splices: readonly Splice[], added: readonly T[]): void;
  get(index: number): T | undefined;
  isLoaded(index: number): boolean;
  /** The index of the first loaded item that passes `test`, or -1. */
  findIndex(test: (item: T, index: number) => boolean): number;
  /** An item's index in the array as given, where the source shows another order. */
  givenIndex?(index: number): number;
  /** Set by a source that keeps edits to itself: passes them on to the source that it reads from. */
  writeBack?(): void;
  /** Works out that other order again. */
  rearrange?(): void;
  splice(index: number, removed: number, items: readonly T[]): void;
  replace(items: readonly T[]): void;
}

/** Stands for the items of a source as they are now. A source with no editions has to say when it changes. */
export function editionOf<T>(source: Source<T>): object {
  return source.edition ?? source;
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

/** The index of each of a source's `items`. A source has no other way to list them than a search that finds nothing. */
export function loadedIndexesOf<T>(source: Source<T>): number[] {
  const indexes: number[] = [];
  source.findIndex((_, index) => {
    indexes.push(index);
    return false;
  });
  return indexes;
}
