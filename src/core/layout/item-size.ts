/** The size of an item about which nothing is known. */
export const DEFAULT_SIZE = 40;

export interface GridSizeContext {
  /** The space that the columns share, across the scroll axis. */
  containerWidth: number;
  columns: number;
  gap: number;
  columnWidth: number;
}

/** @deprecated Use `GridSizeContext`. */
export type GridHeightContext = GridSizeContext;

/** Pixels along the scroll axis. `context` is given in a grid or masonry, `item` once it is loaded. */
export type ItemSize<T> = number | ((index: number, context?: GridSizeContext, item?: T) => number);

/** A share of the view, such as `'80%'`. */
export type Percentage = `${number}%`;
