import type { ItemId } from '../data/ids.js';
import type { Annex, DrawnRow, Sticking } from './extension.js';
import type { ItemConfig, ItemState } from './item-config.js';

export interface Row<T> extends DrawnRow {
  index: number;
  key: unknown;
  annex?: Annex | undefined;
  sticking?: Sticking | undefined;
  /** The config that filled the row, whose `releaseRow` must hear of its end. */
  config: ItemConfig<T>;
  /** What the content was last made from; unset when it must be made again. */
  painted?: { item: T | undefined; index: number; state: ItemState; template: unknown } | undefined;
  /** True when the item may have changed inside, though it is the same object. */
  isStale?: boolean;
  /** True once the reader has clicked the row, or it has lingered. Others may have changed it then, so it is not used again. */
  isTouched?: boolean;
  /** The template's last result. */
  content?: unknown;
  /** What was last written to the element, so that a frame with no change writes nothing. */
  written: {
    className?: string;
    id?: ItemId | undefined;
    total?: number;
    offset?: number;
    annexOffset?: number | undefined;
    size?: number;
    lane?: number;
    isRaised?: boolean;
    stuckAs?: string;
  };
}
