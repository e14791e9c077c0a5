import type { FeatureContext } from '../../builder/context.js';
import { sidesOf } from '../../core/layout/padding.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Lanes, Point, Span } from './gap.js';

/** A point of the window. */
export interface Pointer {
  x: number;
  y: number;
}

/** Where a list is in the window, as read at one moment. Lengths are in the list's own pixels. */
export interface Sight {
  lanes: Lanes;
  /** The padding before the first lane. */
  lead: number;
  /** The part of the view that is in the window, measured as a `Point` is. */
  along: Span;
  across: Span;
  pointOf(pointer: Pointer): Point;
}

export function isGrid<T>({ geometry }: FeatureContext<T>): boolean {
  return geometry.lanes > 1 && geometry.count > 0 && !!geometry.layout.band?.(0);
}

/** How far the rows are drawn from where the layout has them: a chat that is shorter than its view lies at the end. */
export function slackOf<T>({ renderer, place, frame }: FeatureContext<T>): number {
  return renderer.shift + place.position - frame.view.position;
}

function overlapOf(...spans: Span[]): Span {
  return { start: Math.max(...spans.map(({ start }) => start)), end: Math.min(...spans.map(({ end }) => end)) };
}

export function sightOf<T>(context: FeatureContext<T>): Sight {
  const { dom, frame, geometry, points, rawConfig } = context;
  const { viewport, content } = dom;
  const { horizontal } = points.scroll;
  context.catchUp();
  const { view } = frame;
  const outer = viewport.getBoundingClientRect();
  const inner = content.getBoundingClientRect();
  // Far down, a small error in the scale would be many rows, so it is taken from the longest length that there is.
  const scale = (horizontal ? inner.width / content.offsetWidth : inner.height / content.offsetHeight) || 1;
  const isLeftward = isRightToLeft(viewport);
  const lead = sidesOf(rawConfig.padding)[horizontal ? 0 : isLeftward ? 1 : 3];
  const pointOf = ({ x, y }: Pointer): Point => {
    const [inline, block] = [(isLeftward ? inner.right - x : x - inner.left) / scale, (y - inner.top) / scale];
    return { along: (horizontal ? inline : block) - view.position, across: (horizontal ? block : inline) - lead };
  };
  const { clientWidth, clientHeight } = viewport.ownerDocument.documentElement;
  const spansOf = (axis: keyof Point): Span[] =>
    [outer, new DOMRect(0, 0, clientWidth, clientHeight)].map(({ left, right, top, bottom }) => {
      const ends = [pointOf({ x: left, y: top })[axis], pointOf({ x: right, y: bottom })[axis]];
      return { start: Math.min(...ends), end: Math.max(...ends) };
    });
  const count = geometry.lanes;
  const space = points.layout.provider?.gap ?? points.rows.item.gap ?? 0;
  const crossSize = points.scroll.scrollsAcross ? dom.items.offsetWidth : geometry.crossSize;
  return {
    lanes: { count, space, width: (crossSize - space * (count - 1)) / count, isGrid: isGrid(context) },
    lead,
    along: overlapOf({ start: 0, end: view.size }, ...spansOf('along')),
    across: overlapOf(...spansOf('across')),
    pointOf,
  };
}
