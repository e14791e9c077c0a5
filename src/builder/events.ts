import type { ItemId } from '../core/data/model.js';
import type { CoreEvents } from '../core/engine/events.js';
import type { Filter, SortDirection } from './arrangement.js';

/** What a drop does. Indexes count the rows that are shown. */
export interface ReorderMove<T> {
  ids: ItemId[];
  items: T[];
  /** The first moved item's index before, in the list that it comes from. */
  fromIndex: number;
  /** Its index afterwards. */
  toIndex: number;
  /** The item that they come before, as `moveItems` takes it, or `null` at the end. */
  beforeId: ItemId | null;
  /** In a tree, their new parent, or `null` among the roots. `beforeId` is then one of its children. */
  parentId?: ItemId | null;
  /** In a list with groups, the name of the one that they land in. */
  group?: string;
  /** The element of the list that they come from, if that is another. */
  source?: HTMLElement;
}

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
  'reorder:start': { ids: ItemId[] };
  /** Sent by the list that the items land in. */
  'reorder:end': ReorderMove<T>;
  /** Sent by the list that they came from, where that is another. `target` is the element of their new list. */
  'reorder:leave': { ids: ItemId[]; items: T[]; target: HTMLElement };
  /** The drag has ended and nothing has moved. */
  'reorder:cancel': { ids: ItemId[] };
  'tree:toggle': { item: T; id: ItemId; expanded: boolean };
  /** The item at which scrolling has come to rest. */
  'snap:change': { index: number };
  'column:sort': { key: string; index: number; direction: SortDirection | null };
  'column:move': { key: string; index: number };
  'column:click': { key: string; event: MouseEvent | KeyboardEvent };
  'column:resize': { key: string; index: number; previousWidth: number; width: number };
}
