import type { ItemId } from '../data/model.js';
import type { EditType } from '../data/view.js';
import type { Range } from '../layout/layout.js';

export interface ErrorViewportSnapshot {
  scrollPosition: number;
  containerSize: number;
  visibleRange: Range;
  renderRange: Range;
  totalItems: number;
  isCompressed: boolean;
}

/** The events that every list has. */
export interface CoreEvents<T> {
  'item:click': { item: T; index: number; event: MouseEvent; control: Element | null };
  'item:dblclick': { item: T; index: number; event: MouseEvent; control: Element | null };
  /** `x` and `y` are a point inside the row, in the window's coordinates. */
  'item:contextmenu': { item: T; index: number; event: MouseEvent; x: number; y: number };
  'item:activate': { item: T; index: number; event: MouseEvent | KeyboardEvent };
  'focus:change': { id: ItemId; index: number };
  scroll: { scrollPosition: number; direction: 'up' | 'down' };
  'scroll:idle': { scrollPosition: number };
  'velocity:change': { velocity: number; reliable: boolean };
  'range:change': { range: Range };
  /** `batch` stands for edits of several types. */
  'data:change': { type: EditType | 'batch' };
  resize: { width: number; height: number };
  error: { error: Error; context: string; viewport?: ErrorViewportSnapshot };
  /** A guess or a doubt. `setting` is the attribute that settles it, if one does. */
  warning: { message: string; setting?: string };
  destroy: undefined;
}

export const CORE_EVENT_NAMES = [
  'item:click',
  'item:dblclick',
  'item:contextmenu',
  'item:activate',
  'focus:change',
  'scroll',
  'scroll:idle',
  'velocity:change',
  'range:change',
  'data:change',
  'resize',
  'error',
  'warning',
  'destroy',
] as const satisfies (keyof CoreEvents<unknown>)[];
