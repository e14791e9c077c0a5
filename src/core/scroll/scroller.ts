import type { Anchor } from './anchor.js';
import type { Curve } from './scroll-map.js';

/** Browsers round the ends of the scroll range by up to this many pixels. */
export const END_ROUNDING = 1.5;

/** One reading of a scroller. Lengths are in the list's own pixels, along the scroll axis unless named otherwise. */
export interface ScrollView {
  /** The native position: from the start of the content to the start of the view. */
  position: number;
  /** The part of the view that neither scroll padding nor a table's header or footer covers. */
  size: number;
  crossSize: number;
  /** The covered part at the start of the view. */
  inset: number;
  /** The covered part at its end. */
  endInset?: number;
  /** What to take off `inset` to get the offset at which something sticks there: the scroller's own padding. */
  padding?: number | undefined;
  /** How far rows can show outside the view, under the scroll padding. */
  bleed: number;
  /** How far the view can travel before the start and past the end of the content. */
  before: number;
  after: number;
  /** The part of the change in `position`, since the last reading, that came from the content moving on the page. */
  shift: number;
}

/** The thing that scrolls. It alone knows the axis and the writing direction. */
export interface Scroller {
  /** Where scroll and input events arrive. */
  readonly target: HTMLElement | Window;
  /** `undefined` while the list is hidden or detached. */
  read(): ScrollView | undefined;
  /** Moves to a native position at once. */
  scrollTo(position: number): void;
}

/** The `scroll` point: what scrolls, and how its range stands for the list's. */
export interface ScrollExtension {
  scroller?: Scroller;
  /** False where the scroller lies around the list, as the page does. */
  scrollsItself?: boolean;
  /** Says that an extension sets how wide the content is, and that it may be wider than the view. */
  scrollsAcross?: boolean;
  hidesScrollbar?: boolean;
  /** A bar that stays at the start of the view, before the content. */
  header?: HTMLElement;
  /** One that stays at its end, after the content. */
  footer?: HTMLElement;
  /** The greatest length that the browser is given to scroll, and the curve that fits a longer list into it. */
  limit?: number;
  curve?: Curve;
  /**
   * Where a jump to an item ends if it names no alignment, or with `isNearest` only asks to have the item in view.
   * The item may not have arrived yet. `undefined` leaves it to the list.
   */
  anchorFor?(index: number, isNearest: boolean): Anchor | undefined;
  /** Whether a move that no input explains is to shift the rows by just its distance, and not to aim at a position. */
  isStep?(
    distance: number,
    range: Readonly<{ native: number; extent: number; viewSize: number; isCompressed: boolean }>,
    before: Readonly<{ isMoving: boolean; isStepping: boolean }>,
  ): boolean;
}

/** What a scroller has to know, as it is at each reading. */
export type ScrollAxis = () => { horizontal: boolean; header?: HTMLElement; footer?: HTMLElement };

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
