import { isRightToLeft, type Scroller, type ScrollParts, type ScrollView } from './scroller.js';

/** The list's own viewport as the scroller. */
export class ElementScroller implements Scroller {
  readonly target: HTMLElement;
  readonly #parts: ScrollParts;
  readonly #horizontal: boolean;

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
    return {
      // Safari reports positions before the start while it bounces.
      position: Math.max(0, horizontal ? target.scrollLeft * this.#sign : target.scrollTop),
      size: Math.max(0, (horizontal ? clientWidth : clientHeight) - inset),
      crossSize: horizontal ? clientHeight : clientWidth,
      inset,
      bleed: 0,
      before: 0,
      after: 0,
      shift: 0,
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
