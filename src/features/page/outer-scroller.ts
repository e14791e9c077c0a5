import { windowOf } from '../../common/listen.js';
import { isRightToLeft, type ScrollAxis, type Scroller, type ScrollView } from '../../core/scroll/scroller.js';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** The pixels of a side that something covers, from its computed `scroll-padding` and the length of the scroller. */
export type PaddingOf = (side: Side, given: string, whole: number) => number;

/** A box's start and length in the pixels of what is around it, and the factor by which a transform or zoom scales it. */
export type Span = [start: number, size: number, scale: number];

/** An element that scrolls the list in place of the window. */
export interface Pane {
  element: HTMLElement;
  /** The span of the list's content, from the inside of the pane's border and in the pane's own pixels. */
  span: Span;
  /** Whether a list that runs down starts at its far end. */
  isReversed: boolean;
  /** Its padding on the side where the list starts. */
  padding: number;
}

/** Asked at each reading. With no pane, the window scrolls. */
export type FindPane = (lead: Side) => Pane | undefined;

/** In window pixels. */
export function spanOf(element: HTMLElement, horizontal: boolean): Span {
  const { x, y, width, height } = element.getBoundingClientRect();
  const [start, drawn, own] = horizontal ? [x, width, element.offsetWidth] : [y, height, element.offsetHeight];
  return [start, drawn, Math.abs(drawn - own) > 1 && drawn ? drawn / own : 1];
}

/** The page, or a pane around the list, as the scroller. The native position is taken from the list's own rectangle. */
export class OuterScroller implements Scroller {
  readonly #viewport: HTMLElement;
  readonly #content: HTMLElement;
  readonly #axis: ScrollAxis;
  readonly #padding: PaddingOf;
  readonly #findPane: FindPane;
  /** Unset while the window scrolls. */
  #pane: HTMLElement | undefined;
  /** From the last reading, in the scroller's pixels: the scroll position and the content's place in what is scrolled. */
  #last: { scrolled: number; contentOffset: number } | undefined;
  /** Where the last scroll that was not the list's own has ended, and how far one could have gone. */
  #foreign: { scrolled: number; range: number } | undefined;
  #hasScrolledItself = false;
  #position = 0;
  /** The scroller's pixels per pixel of the list; negative where the list runs leftward. */
  #factor = 1;

  constructor(
    { viewport, content }: Record<'viewport' | 'content', HTMLElement>,
    axis: ScrollAxis,
    padding: PaddingOf,
    findPane: FindPane,
  ) {
    this.#viewport = viewport;
    this.#content = content;
    this.#axis = axis;
    this.#padding = padding;
    this.#findPane = findPane;
  }

  get target(): HTMLElement | Window {
    return this.#pane ?? windowOf(this.#content);
  }

  /** The scroller's own position at the last reading. */
  get scrolled(): number | undefined {
    return this.#last?.scrolled;
  }

  /** Whether the last scroll by someone else went to this position, or as near as it could. */
  wasSentTo(scrolled: number): boolean {
    return !!this.#foreign && Math.abs(this.#foreign.scrolled - Math.min(scrolled, this.#foreign.range)) < 1;
  }

  read(): ScrollView | undefined {
    const viewport = this.#viewport;
    const content = this.#content;
    if (!content.getClientRects().length) return undefined;
    const { horizontal, header, footer } = this.#axis();
    const { scrollingElement, documentElement, body } = content.ownerDocument;
    const oldPane = this.#pane;
    const leftward = horizontal && isRightToLeft(content);
    const sides: [Side, Side] = horizontal ? (leftward ? ['right', 'left'] : ['left', 'right']) : ['top', 'bottom'];
    const found = this.#findPane(sides[0]);
    const pane = (this.#pane = found?.element);
    const scroller = pane ?? scrollingElement ?? documentElement;
    const style = getComputedStyle(pane ?? documentElement);
    const [length, near] = horizontal ? (['Width', 'Left'] as const) : (['Height', 'Top'] as const);
    const [start, contentSize, scale] = found?.span ?? spanOf(content, horizontal);

    const windowSize = scroller[`client${length}`];
    const range = scroller[`scroll${length}`] - windowSize;
    const scrolled = scroller[`scroll${near}`] * (leftward ? -1 : 1);
    // A list that runs against the scroller's direction starts at its far end.
    const isAgainst = horizontal ? leftward !== isRightToLeft(pane ?? body) : found?.isReversed;
    const room = isAgainst ? range + scrolled : scrolled;
    const edge = leftward ? windowSize - start - contentSize : start;

    const [lead, end] = sides.map((side) => {
      const given = style.getPropertyValue(`scroll-padding-${side}`);
      return this.#padding(side, given, windowSize) / scale;
    }) as [number, number];
    const inset = lead + (header?.offsetHeight ?? 0);
    const endInset = end + (footer?.offsetHeight ?? 0);
    const position = inset - edge / scale;
    const size = Math.max(0, windowSize / scale - inset - endInset);
    if (scrolled !== this.scrolled && !this.#hasScrolledItself) this.#foreign = { scrolled, range };
    this.#hasScrolledItself = false;
    const shift = this.#shift(scrolled, scrolled + edge) / scale;
    const lastPosition = this.#position;

    this.#position = position;
    this.#factor = leftward ? -scale : scale;
    return {
      position,
      size,
      crossSize: horizontal ? viewport.clientHeight : viewport.clientWidth,
      inset,
      endInset,
      padding: found?.padding,
      bleed: Math.max(inset, endInset),
      before: room / scale - position,
      after: position + (range - room) / scale + size - content[`offset${length}`],
      shift: pane === oldPane ? shift : position - lastPosition,
    };
  }

  scrollTo(position: number): void {
    const distance = (position - this.#position) * this.#factor;
    this.#hasScrolledItself = true;
    this.target.scrollBy({ [this.#axis().horizontal ? 'left' : 'top']: distance, behavior: 'instant' });
  }

  /** How far the list has moved in the view because content before it changed. A move that the browser's scroll anchoring made up for does not count. */
  #shift(scrolled: number, contentOffset: number): number {
    const last = this.#last ?? { scrolled, contentOffset };
    this.#last = { scrolled, contentOffset };
    const travel = scrolled - last.scrolled;
    const shift = last.contentOffset - contentOffset;
    // Rectangles far from the window are rounded, so a shift under a pixel during a scroll is noise.
    if (travel && Math.abs(shift) < 1) return 0;
    return Math.abs(travel + shift) < Math.abs(travel) ? 0 : shift;
  }
}
