import { windowOf } from '../common/listen.js';
import { isRightToLeft, type Scroller, type ScrollParts, type ScrollView } from './scroller.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** The page as the scroller. The native position is taken from the list's own rectangle. */
export class WindowScroller implements Scroller {
  readonly #parts: ScrollParts;
  readonly #horizontal: boolean;
  readonly #padding: (side: Side) => number | undefined;
  /** From the last reading, in window pixels: the page's scroll position and the content's place on the page. */
  #last: { scrolled: number; place: number } | undefined;
  #position = 0;
  /** Window pixels per pixel of the list; negative where the list runs leftward. */
  #factor = 1;

  constructor(parts: ScrollParts, horizontal: boolean, padding: (side: Side) => number | undefined) {
    this.#parts = parts;
    this.#horizontal = horizontal;
    this.#padding = padding;
  }

  get target(): Window {
    return windowOf(this.#parts.content);
  }

  read(): ScrollView | undefined {
    const { viewport, content, header } = this.#parts;
    if (!content.getClientRects().length) return undefined;
    const horizontal = this.#horizontal;
    const page = content.ownerDocument.scrollingElement ?? content.ownerDocument.documentElement;
    const rectangle = content.getBoundingClientRect();
    const leftward = horizontal && isRightToLeft(content);

    const drawnSize = horizontal ? rectangle.width : rectangle.height;
    const ownSize = horizontal ? content.offsetWidth : content.offsetHeight;
    const scale = Math.abs(drawnSize - ownSize) > 1 && drawnSize ? drawnSize / ownSize : 1;

    const windowSize = horizontal ? page.clientWidth : page.clientHeight;
    const range = (horizontal ? page.scrollWidth : page.scrollHeight) - windowSize;
    const scrolled = horizontal ? page.scrollLeft * (leftward ? -1 : 1) : page.scrollTop;
    // A list that runs against the page's direction starts at the page's far end.
    const room = horizontal && leftward !== isRightToLeft(content.ownerDocument.body) ? range + scrolled : scrolled;
    const edge = horizontal ? (leftward ? windowSize - rectangle.right : rectangle.left) : rectangle.top;

    const sides: [Side, Side] = horizontal ? (leftward ? ['right', 'left'] : ['left', 'right']) : ['top', 'bottom'];
    const [start, end] = sides.map((side) => this.#inset(side, windowSize) / scale) as [number, number];
    const inset = start + (header?.offsetHeight ?? 0);
    const position = inset - edge / scale;
    const size = Math.max(0, windowSize / scale - inset - end);

    this.#position = position;
    this.#factor = leftward ? -scale : scale;
    return {
      position,
      size,
      crossSize: horizontal ? viewport.clientHeight : viewport.clientWidth,
      inset,
      bleed: Math.max(inset, end),
      before: room / scale - position,
      after: position + (range - room) / scale + size - ownSize,
      shift: this.#shift(scrolled, scrolled + edge) / scale,
    };
  }

  scrollTo(position: number): void {
    const distance = (position - this.#position) * this.#factor;
    this.target.scrollBy({ [this.#horizontal ? 'left' : 'top']: distance, behavior: 'instant' });
  }

  #inset(side: Side, windowSize: number): number {
    const given = this.#padding(side);
    if (given !== undefined) return given;
    const { documentElement } = this.#parts.content.ownerDocument;
    const value = getComputedStyle(documentElement).getPropertyValue(`scroll-padding-${side}`);
    return (parseFloat(value) || 0) * (value.endsWith('%') ? windowSize / 100 : 1);
  }

  /** Content that moved is no shift if the page's position, by the browser's scroll anchoring, moved with it. */
  #shift(scrolled: number, place: number): number {
    const last = this.#last ?? { scrolled, place };
    this.#last = { scrolled, place };
    const travel = scrolled - last.scrolled;
    const shift = last.place - place;
    // Rectangles far from the window are rounded, so a shift under a pixel during a scroll is noise.
    if (travel && Math.abs(shift) < 1) return 0;
    return Math.abs(travel + shift) < Math.abs(travel) ? 0 : shift;
  }
}
