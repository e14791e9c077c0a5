import type { ItemId } from '../core/data/model.js';
import type { CoreEvents } from '../core/engine/events.js';
import type { Filter, SortDirection } from './arrangement.js';

/** The events of a list: those of the core, and those that features add. */
export interface VListEvents<T> extends CoreEvents<T> {
  'selection:change': { selected: ItemId[]; items: T[] };
  'follow:change': { following: boolean; unseen: number };
  'filter:change': { filter: Filter<T> | null; total: number; unfilteredTotal: number };
  /** The rows are not yet those that the reader has asked for, or they are again. */
  'stale:change': { stale: boolean };
  /**
   * `current` counts from 1, and `index` is that of its item. With no match they are 0 and -1. `partial` is there while the
   * list has rows that are not loaded, and so were not searched.
   */
  'find:change': { text: string; count: number; current: number; index: number; partial?: true };
  'load:start': { offset: number; limit: number };
  /** Bytes of a file. Only the element sends it. */
  'load:progress': { loaded: number; total?: number };
  /** `body` is the whole answer: a server's, parsed, or an adapter's. */
  'load:end': { items: T[]; total?: number; offset?: number; body?: unknown };
  /** `item` is unset for an id that no loaded item has. */
  'detail:toggle': { item: T | undefined; id: ItemId; open: boolean };
  'column:sort': { key: string; index: number; direction: SortDirection | null };
  'column:move': { key: string; index: number };
  'column:click': { key: string; event: MouseEvent | KeyboardEvent };
  'column:resize': { key: string; index: number; previousWidth: number; width: number };
}
