import { isRightToLeft, type Scroller, type ScrollParts, type ScrollView } from './scroller.js';

/** The list's own viewport as the scroller. */
export class ElementScroller implements Scroller {
  readonly target: HTMLElement;
  readonly #parts: ScrollParts;
  readonly #horizontal: boolean;
  #lastSign = 0;
  #lastPosition = 0;

  constructor(parts: ScrollParts, horizontal: boolean) {
    this.target = parts.viewport;
    this.#parts = parts;
    this.#horizontal = horizontal;
  }

  read(): ScrollView | undefined {
    const { target } = this;
    const { clientWidth, clientHeight } = target;
    if (!clientWidth && !clientHeight) return undefined;
    const horizontal = this.#horizontal;
    const inset = this.#parts.header?.offsetHeight ?? 0;
    const sign = horizontal ? this.#sign : 1;
    // Safari reports positions before the start while it bounces.
    const position = Math.max(0, horizontal ? target.scrollLeft * sign : target.scrollTop);
    // A browser goes back to the start when the writing direction turns.
    const shift = sign === -this.#lastSign ? position - this.#lastPosition : 0;
    this.#lastSign = sign;
    this.#lastPosition = position;
    return {
      position,
      size: Math.max(0, (horizontal ? clientWidth : clientHeight) - inset),
      crossSize: horizontal ? clientHeight : clientWidth,
      inset,
      bleed: 0,
      before: 0,
      after: 0,
      shift,
    };
  }

  scrollTo(position: number): void {
    this.target.scrollTo({
      ...(this.#horizontal ? { left: position * this.#sign } : { top: position }),
      behavior: 'instant',
    });
  }

  get #sign(): number {
    return isRightToLeft(this.target) ? -1 : 1;
  }
}
