import type { ItemId } from '../data/model.js';
import type { Range } from '../layout/layout.js';

/** Plain JSON. Every later version restores it. */
export interface ScrollSnapshot {
  /** The item at the start of the view, and how many pixels into it the view starts. */
  index: number;
  offsetInItem: number;
  id?: ItemId;
  total?: number;
  /** Set for a chat that was at its end. */
  atEnd?: boolean;
  /** In measured masonry: the number of lanes, and each visible tile with its offset in the view. */
  lanes?: number;
  tiles?: [index: number, lane: number, offset: number][];
  selectedIds?: ItemId[];
  selectedRanges?: Range[];
  /** After a select-all over an adapter: the filter that it was made under, and the ids taken out since. */
  selectedAll?: { query: string; except: ItemId[] };
  /** What features have saved, each under its own name. */
  parts?: Record<string, unknown>;
  /** The version of this format. */
  version?: number;
}
