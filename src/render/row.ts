import type { Box } from '../layout/layout.js';
import type { ItemConfig } from './item-config.js';

/** An element that the renderer keeps in order among the rows: a row or a group header. */
export interface Slot {
  element: HTMLElement;
  box: Box;
  /** Its rank in the DOM, or -1 before it is inserted. */
  order: number;
  /** Its measured size; unset while it has to be measured again. */
  measured?: number | undefined;
}

export interface Row<T> extends Slot {
  /** The current index, which data changes keep up to date. */
  index: number;
  key: unknown;
  isLoaded: boolean;
  /** The config that filled the row, whose `releaseRow` must hear of its end. */
  config: ItemConfig<T>;
  /** What the content was last made from; unset when it must be made again. */
  painted?: { item: T | undefined; index: number; selected: boolean; focused: boolean } | undefined;
  /** True when the item may have changed inside, though it is the same object. */
  isStale?: boolean;
  /** True once the reader has clicked the row. The page may have changed it then, so it is not used again. */
  isTouched?: boolean;
  /** The template's last result. */
  content?: unknown;
  /** What was last written to the element, so that a frame with no change writes nothing. */
  written: { className?: string; total?: number; offset?: number; size?: number; lane?: number; isRaised?: boolean };
}
