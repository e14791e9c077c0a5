import { isRightToLeft, type ScrollAxis, type Scroller, type ScrollView } from './scroller.js';

/** The list's own viewport as the scroller. */
export class ElementScroller implements Scroller {
  readonly target: HTMLElement;
  readonly #axis: ScrollAxis;
  #lastSign = 0;
  #lastPosition = 0;

  constructor(viewport: HTMLElement, axis: ScrollAxis) {
    this.target = viewport;
    this.#axis = axis;
  }

  read(): ScrollView | undefined {
    const { target } = this;
    const { clientWidth, clientHeight } = target;
    if (!clientWidth && !clientHeight) return undefined;
    const { horizontal, header, footer } = this.#axis();
    const inset = header?.offsetHeight ?? 0;
    const endInset = footer?.offsetHeight ?? 0;
    const sign = horizontal ? this.#sign : 1;
    // Safari reports positions before the start while it bounces.
    const position = Math.max(0, horizontal ? target.scrollLeft * sign : target.scrollTop);
    // A browser goes back to the start when the writing direction turns.
    const shift = sign === -this.#lastSign ? position - this.#lastPosition : 0;
    this.#lastSign = sign;
    this.#lastPosition = position;
    return {
      position,
      size: Math.max(0, (horizontal ? clientWidth : clientHeight) - inset - endInset),
      crossSize: horizontal ? clientHeight : clientWidth,
      inset,
      endInset,
      bleed: 0,
      before: 0,
      after: 0,
      shift,
    };
  }

  scrollTo(position: number): void {
    this.target.scrollTo({
      ...(this.#axis().horizontal ? { left: position * this.#sign } : { top: position }),
      behavior: 'instant',
    });
  }

  get #sign(): number {
    return isRightToLeft(this.target) ? -1 : 1;
  }
}
