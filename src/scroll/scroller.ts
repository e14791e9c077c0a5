/** One reading of a scroller. Lengths are in the list's own pixels, along the scroll axis unless named otherwise. */
export interface ScrollView {
  /** The native position: from the start of the content to the start of the view. */
  position: number;
  /** The part of the view that neither scroll padding nor a table header covers. */
  size: number;
  crossSize: number;
  /** The covered part at the start of the view. */
  inset: number;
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

/** The parts of the list's DOM that a scroller reads. */
export interface ScrollParts {
  viewport: HTMLElement;
  content: HTMLElement;
  /** A bar that stays at the start of the view, before the content. */
  header?: HTMLElement | undefined;
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
