import { listError, type Report } from '../../common/errors.js';
import type { ScrollMap } from '../scroll/scroll-map.js';
import { type DOMStructure, setStyle, type Shape } from './dom.js';

/** Every browser can make an element this long, in pixels. */
const SAFE_EXTENT = 16_000_000;
/** No screen is longer, so beyond this the list's own size need not follow its content. */
const INTRINSIC_LIMIT = 10_000;

/** The scrolled element: its length, the size that the list takes from it, and its clipping. */
export class Surface {
  #horizontal: boolean | undefined;
  #scrollsItself: boolean | undefined;
  #intrinsic = -1;
  #isClipped: boolean | undefined;
  readonly #dom: DOMStructure;
  readonly #map: ScrollMap;
  readonly #report: Report;

  constructor(dom: DOMStructure, map: ScrollMap, report: Report) {
    this.#dom = dom;
    this.#map = map;
    this.#report = report;
  }

  /** Has everything written again, and returns whether the direction or the kind of scroller is new. */
  reset({ horizontal, scrollsItself }: Shape): boolean {
    const isNew = horizontal !== this.#horizontal || scrollsItself !== this.#scrollsItself;
    this.#horizontal = horizontal;
    this.#scrollsItself = scrollsItself;
    if (isNew) this.#setIntrinsicSize(0);
    this.#intrinsic = this.#map.extent = -1;
    this.#isClipped = undefined;
    return isNew;
  }

  /**
   * @param inset The length of the bars before and after the content.
   * @param dependsOnView Set where the items take their size from the view, which then cannot take its own from them.
   */
  setExtent(extent: number, inset: number, dependsOnView: boolean): void {
    const { content } = this.#dom;
    const horizontal = this.#horizontal;
    const map = this.#map;
    map.extent = extent;
    content.style[horizontal ? 'width' : 'height'] = `${extent}px`;

    const intrinsic = dependsOnView && extent ? INTRINSIC_LIMIT : Math.min(extent + inset, INTRINSIC_LIMIT);
    if (intrinsic !== this.#intrinsic) this.#setIntrinsicSize(intrinsic);
    if (extent <= SAFE_EXTENT || extent === map.limit) return;
    const actual = horizontal ? content.offsetWidth : content.offsetHeight;
    if (actual > extent - 8) return;
    // Firefox gives an element that is too long no length at all.
    map.limit = actual > SAFE_EXTENT ? actual : SAFE_EXTENT;
    const message = `the list is ${extent} px long, which is more than this browser can scroll. Add withScale().`;
    this.#report(listError(message), 'content.size', 'extent');
    this.setExtent(map.limit, inset, dependsOnView);
  }

  /** Rows outside the content must neither lengthen the scroll range nor cover the page around the list. */
  setClipped(isClipped: boolean): void {
    if (isClipped === this.#isClipped) return;
    this.#isClipped = isClipped;
    setStyle(this.#dom.content, { overflow: isClipped ? (this.#horizontal ? 'clip visible' : 'visible clip') : '' });
  }

  /** The list always has a width, since in a parent that shrinks to fit, a box of no size would pass for hidden. */
  #setIntrinsicSize(length: number): void {
    this.#intrinsic = length;
    // 300 px is what other boxes with no width of their own take, such as a canvas or a frame.
    this.#dom.viewport.style.containIntrinsicSize = this.#horizontal
      ? `clamp(1px,${length}px,100vw) none`
      : `300px min(${length}px,100vh)`;
  }
}
