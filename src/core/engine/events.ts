import type { ItemId } from '../data/model.js';
import type { EditType, Filter, SortDirection } from '../data/view.js';
import type { Range } from '../layout/layout.js';

export interface ErrorViewportSnapshot {
  scrollPosition: number;
  containerSize: number;
  visibleRange: Range;
  renderRange: Range;
  totalItems: number;
  isCompressed: boolean;
}

export interface VListEvents<T> {
  'item:click': { item: T; index: number; event: MouseEvent; control: Element | null };
  'item:dblclick': { item: T; index: number; event: MouseEvent; control: Element | null };
  /** `x` and `y` are a point inside the row, in the window's coordinates. */
  'item:contextmenu': { item: T; index: number; event: MouseEvent; x: number; y: number };
  'item:activate': { item: T; index: number; event: MouseEvent | KeyboardEvent };
  'selection:change': { selected: ItemId[]; items: T[] };
  'focus:change': { id: ItemId; index: number };
  scroll: { scrollPosition: number; direction: 'up' | 'down' };
  'scroll:idle': { scrollPosition: number };
  'velocity:change': { velocity: number; reliable: boolean };
  'range:change': { range: Range };
  'follow:change': { following: boolean; unseen: number };
  /** `batch` stands for edits of several types. */
  'data:change': { type: EditType | 'batch' };
  'filter:change': { filter: Filter<T> | null; total: number; unfilteredTotal: number };
  'load:start': { offset: number; limit: number };
  /** Bytes of a file. Only the element sends it. */
  'load:progress': { loaded: number; total?: number };
  'load:end': { items: T[]; total?: number; offset?: number };
  'column:sort': { key: string; index: number; direction: SortDirection | null };
  'column:resize': { key: string; index: number; previousWidth: number; width: number };
  resize: { width: number; height: number };
  error: { error: Error; context: string; viewport?: ErrorViewportSnapshot };
  destroy: undefined;
}
