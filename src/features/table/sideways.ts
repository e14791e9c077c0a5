import type { FeatureContext } from '../../builder/context.js';
import { boxesAround, type Cleanup, listen, windowOf } from '../../common/listen.js';
import { scaleOf } from '../../common/scale.js';
import { sidesOf } from '../../core/layout/padding.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';

/** The stretch of the columns that is in view, in the table's own pixels from the start of the first column. */
export interface SidewaysView {
  start: number;
  size: number;
  /** -1 where the columns run leftward. */
  sign: number;
}

/** What scrolls a table sideways: its viewport, or where the page scrolls it, the nearest box that it overflows. */
export class Sideways<T> {
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  read(): SidewaysView {
    const { dom, points, frame, rawConfig } = this.#context;
    const { viewport } = dom;
    const sign = isRightToLeft(viewport) ? -1 : 1;
    const padding = sidesOf(rawConfig.padding)[sign < 0 ? 1 : 3];
    if (points.scroll.scrollsItself)
      return { start: viewport.scrollLeft * sign - padding, size: frame.view.crossSize, sign };
    const { left, right, scale } = this.bounds();
    const own = viewport.getBoundingClientRect();
    const start = (sign < 0 ? own.right - right : left - own.left) / scale - padding;
    return { start, size: (right - left) / scale, sign };
  }

  /** The inside of the scroller in the window's pixels, and how many of those one of the table's is. */
  bounds(): { left: number; right: number; scale: number } {
    const { viewport } = this.#context.dom;
    const scale = scaleOf(viewport);
    const box = this.#scroller;
    if (!box) return { left: 0, right: viewport.ownerDocument.documentElement.clientWidth, scale };
    const left = box.getBoundingClientRect().left + box.clientLeft * scaleOf(box);
    return { left, right: left + box.clientWidth * scaleOf(box), scale };
  }

  /** A distance above 0 goes toward the last column. */
  scrollBy(distance: number): void {
    const { viewport } = this.#context.dom;
    // Browsers round a scroll position, which must not leave a sliver of a column covered.
    const whole = Math.sign(distance) * Math.ceil(Math.abs(distance) - 0.01);
    const left = isRightToLeft(viewport) ? -whole : whole;
    if (left) (this.#scroller ?? windowOf(viewport)).scrollBy({ left, behavior: 'instant' });
  }

  /** The list hears only the scroller of its rows, which need not be the one that scrolls it sideways. */
  listen(onScroll: () => void): Cleanup[] {
    const { dom, points } = this.#context;
    const targets = points.scroll.scrollsItself ? [] : [windowOf(dom.root), ...boxesAround(dom.viewport)];
    return targets.map((target) =>
      listen(target, 'scroll', () => target === points.scroll.scroller.target || onScroll(), { passive: true }),
    );
  }

  /** Unset for the window. */
  get #scroller(): HTMLElement | undefined {
    const { dom, points } = this.#context;
    if (points.scroll.scrollsItself) return dom.viewport;
    const { body, documentElement } = dom.viewport.ownerDocument;
    return boxesAround(dom.viewport).find(
      (box) =>
        box.scrollWidth > box.clientWidth &&
        /auto|scroll|hidden/.test(getComputedStyle(box).overflowX) &&
        // The body's overflow is the window's, unless the root has its own.
        (box !== body || getComputedStyle(documentElement).overflow !== 'visible'),
    );
  }
}
