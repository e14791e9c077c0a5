import type { ItemId } from '../../core/data/model.js';
import type { Marks } from './marks.js';
import { lengthOf, type Ranges } from './ranges.js';

/** Ranges of more items than this become marks when they are scattered, and not keys. */
export const MANY_ITEMS = 10_000;

/**
 * What select-all leaves in a selection. Over an adapter, the ids that were taken out since are the truth, and the
 * ranges only show where they lie among the rows at present. So it needs no row to be loaded, and outlasts a sort.
 */
export interface All {
  /** Which rows it means. */
  scope: unknown;
  /** By their text, since an id may come back as its twin. For items in memory, only those that have yet to arrive. */
  except: ReadonlyMap<string, ItemId>;
  /** The indexes at which exceptions lie, or lay when they were last loaded. */
  gaps: readonly number[];
  /** Over an adapter, how many rows it stands for. The ranges also cover the exceptions whose place is not known. */
  count?: number;
}

/**
 * What is selected. No item is in more than one part, and a state is never changed once made, so an
 * event can hold on to one.
 */
export interface Selected {
  /** Items chosen one by one, by identity, each as it was then. */
  keys: ReadonlyMap<unknown, unknown>;
  /** Items chosen together, by index. They take no memory each, and need not be loaded. */
  ranges: Ranges;
  /** Items that were in long ranges before the list was arranged anew. */
  marks?: Marks | undefined;
  /** Ids that were asked for and match no item yet. */
  waiting: ReadonlySet<ItemId>;
  /** Set from a select-all on. */
  all?: All | undefined;
}

export const NOTHING: Selected = { keys: new Map(), ranges: [], waiting: new Set() };

export function countOf({ keys, ranges, marks, waiting, all }: Selected): number {
  return keys.size + waiting.size + (all?.count ?? lengthOf(ranges)) + (marks?.count ?? 0);
}
