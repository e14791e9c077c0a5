/** A run of indexes, both ends inclusive. Empty when `end` is below `start`. */
export interface Range {
  start: number;
  end: number;
}

/** The run from the first of some boxes to the last. */
export function rangeOf(boxes: readonly Box[]): Range {
  return { start: boxes[0]?.index ?? 0, end: boxes.at(-1)?.index ?? -1 };
}

/** Where an item lies: `offset` and `size` in pixels along the scroll axis, `lane` across it. */
export interface Box {
  index: number;
  offset: number;
  size: number;
  lane: number;
  /** In a layout of rows, the number of the item's row in its section. */
  row?: number;
  /** Set on the header of a section, whose `index` is that of the section's first item. */
  section?: number;
  /** How much of `size`, at its end, is the annex under the item's row. */
  annexSize?: number;
}

/** The size of an item's row alone. */
export function rowSizeOf({ size, annexSize = 0 }: Box): number {
  return size - annexSize;
}

/** The known, measured or estimated size of each item. */
export interface ItemSizes {
  get(index: number): number;
  /** The sum of all sizes before `index`. */
  offset(index: number): number;
}

/** The items that one layout places: all of them, or one group. */
export interface LayoutInput {
  first: number;
  count: number;
  lanes: number;
  gap: number;
  sizes: ItemSizes;
  /** True if a size is only an estimate until its item has been drawn. */
  isMeasured: boolean;
  /** Given for the whole list: the items before this index, and their sizes, are as they were for the last layout. */
  unchangedUpTo?: number;
}

/**
 * Pure geometry. Offsets start at 0 with the first item, and every box returned is the caller's to
 * change. A layout is made anew whenever the data, the lanes or the known sizes change.
 */
export interface Layout {
  /** The length of the whole. */
  readonly size: number;
  box(index: number): Box;
  /** The boxes that meet the span from `start` to `end`, and `overscan` rows on each side, in item order. */
  boxes(start: number, end: number, overscan: number): Box[];
  /** An item at or near `offset`. */
  indexAt(offset: number): number;
  /** The items that share one size with this one, as the cells of a grid row do. */
  band?(index: number): Range | undefined;
  /** The header of the section that an item is in. */
  headerOf?(index: number): Box | undefined;
  /** How much of the view's start is covered, by a sticky header, when this item is there. */
  inset?(index: number): number;
  /**
   * Says that the questions to come are about the items within `reach` pixels of `index`.
   * `shown` holds the boxes of the last frame, with offsets from the start of the view.
   */
  prepare?(index: number, reach: number, shown: readonly Box[]): void;
  /** Says that the measured size of an item changed. */
  resized?(index: number): void;
}

/** Supplies the layout of a list. */
export interface LayoutProvider {
  /** The space between items, along both axes. */
  gap: number;
  /** How many lanes of equal width share `crossSize` pixels. */
  lanes(crossSize: number): number;
  create(input: LayoutInput): Layout;
}
