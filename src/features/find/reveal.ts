import type { FeatureContext } from '../../builder/context.js';
import { ancestorsOf, boxesAround, type Cleanup, cleanUp, windowOf } from '../../common/listen.js';
import { clamp, lastWhere } from '../../common/numbers.js';
import { scaleOf } from '../../common/scale.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Painter } from './painter.js';
import { HEADER, type Spot } from './texts.js';

type Axis = 'x' | 'y';
type Span = [start: number, end: number];

/** Pixels by which rounding may put a match outside the view. */
const SLACK = 0.5;

const spanOf = (rect: DOMRect, axis: Axis): Span => (axis === 'x' ? [rect.left, rect.right] : [rect.top, rect.bottom]);

/** The scroll that puts a span in the middle of a view, or none if it is in view. Of a longer one, it shows the start. */
function distanceTo([start, end]: Span, [from, to]: Span): number {
  if (start >= from - SLACK && end <= to + SLACK) return 0;
  return start - from - Math.max(0, to - from - (end - start)) / 2;
}

/** Scrolls a box, or for none the window, until a range is inside it on one axis. */
function scrollTo(range: Range, axis: Axis, box: HTMLElement | undefined): void {
  const view = windowOf(range.startContainer);
  const { clientWidth, clientHeight, clientLeft, clientTop } = box ?? view.document.documentElement;
  const scale = box ? scaleOf(box) : 1;
  const from = box ? box.getBoundingClientRect()[axis] + (axis === 'x' ? clientLeft : clientTop) * scale : 0;
  const size = (axis === 'x' ? clientWidth : clientHeight) * scale;
  const distance = distanceTo(spanOf(range.getBoundingClientRect(), axis), [from, from + size]) / scale;
  if (distance) (box ?? view).scrollBy({ [axis === 'x' ? 'left' : 'top']: distance, behavior: 'instant' });
}

export function isInView<T>({ place }: FeatureContext<T>, index: number): boolean {
  return place.visible.some((box) => box.index === index && !box.isCovered);
}

/** Brings the current match itself into view, wherever in its row it is. */
export class Revealer<T> {
  /** The find bar, while it lies over the list. */
  bar: { covers(rect: DOMRect): boolean; dodge(rect: DOMRect): void; readonly hasFocus: boolean } | undefined;
  /** While the match has yet to be drawn, the number of the place's moves. Any other move calls it off. */
  #waitsAt: number | undefined;
  /** The column that has yet to be scrolled to. */
  #column: string | undefined;
  #isDue = false;
  /** Puts back the boxes that were scrolled to show text that they cut off. */
  readonly #restorers: Cleanup[] = [];
  readonly #painter: Painter<T>;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, painter: Painter<T>) {
    this.#context = context;
    this.#painter = painter;
  }

  /** Has the match's row drawn. The rest follows when it is. */
  reveal(): void {
    const { jumps, place, points } = this.#context;
    const { current } = this.#painter;
    this.stop();
    if (!current) return;
    jumps.cancel();
    // From anywhere but a place of rest, a list that snaps would glide on, and might hide the match again.
    if (points.scroll.anchorFor) jumps.toIndex(current.index, 'nearest');
    else if (!place.isSettled || !isInView(this.#context, current.index)) jumps.toIndex(current.index, 'center');
    this.#waitsAt = place.moves;
    this.#column = typeof current.part === 'string' ? current.part : undefined;
  }

  /** Called whenever rows have been painted. */
  retry(): void {
    if (this.#waitsAt === undefined || this.#isDue) return;
    this.#isDue = true;
    this.#context.events.defer(() => {
      try {
        this.#finish();
      } finally {
        this.#isDue = false;
      }
    });
  }

  stop(): void {
    this.#waitsAt = undefined;
    cleanUp(this.#restorers);
  }

  /** Lets a log that is still at its end follow that again. */
  letGo(): void {
    const { place, jumps } = this.#context;
    if (place.anchor.leavesEnd) jumps.to({ ...place.anchor, leavesEnd: false });
  }

  /** How many of the `count` matches of a drawn item lie before the view. */
  countPassed(index: number, spotOf: (nth: number) => Spot, count: number): number {
    const [from] = this.#viewIn(index);
    if (from <= 0) return 0;
    const isPassed = (nth: number): boolean => {
      const spot = spotOf(nth);
      if (spot.part === HEADER) return from > SLACK;
      const range = this.#painter.rangeOf(index, spot);
      return !!range && this.#spanIn(index, range)[0] < from - SLACK;
    };
    return lastWhere(count, isPassed) + 1;
  }

  #finish(): void {
    const { place, points, frame, update } = this.#context;
    const painter = this.#painter;
    const { current } = painter;
    if (!current || this.#waitsAt !== place.moves) this.#waitsAt = undefined;
    if (!current || this.#waitsAt === undefined || !frame.isVisible) return;
    if (this.#column !== undefined) {
      points.rows.columns?.reveal(this.#column);
      this.#column = undefined;
      // A column that was far from the view gets its cells in this frame.
      if (!painter.currentRange) update();
    }
    if (!painter.currentRange?.getClientRects().length) return;

    this.#waitsAt = undefined;
    this.#scrollInside(painter.currentRange);
    this.#scrollAlong(current, painter.currentRange);
    if (painter.currentRange) this.#scrollAround(current, painter.currentRange);
    if (painter.currentRange) this.bar?.dodge(painter.currentRange.getBoundingClientRect());
  }

  /** Scrolls the boxes in the row, also those that cut their text off and that a reader cannot scroll. */
  #scrollInside(range: Range): void {
    const { host } = this.#context.renderer;
    const around = ancestorsOf(range.startContainer);
    for (const box of around.slice(0, around.indexOf(host)) as HTMLElement[]) {
      const style = getComputedStyle(box);
      const { scrollLeft: left, scrollTop: top } = box;
      if (style.overflow === 'visible' || !box.clientWidth) continue;
      if (/hidden|clip/.test(style.overflow)) {
        const fits = box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight;
        // An ellipsis also takes the place of text that only reaches into the padding.
        if (fits && style.textOverflow === 'clip') continue;
        // An effect changes a style with no change to the row's DOM.
        const uncut = { overflowX: 'hidden', overflowY: 'hidden', textOverflow: 'clip' };
        const effect = box.animate([uncut, uncut], { fill: 'both' });
        this.#restorers.push(() => {
          box.scrollTo({ left, top, behavior: 'instant' });
          effect.cancel();
        });
      }
      scrollTo(range, 'x', box);
      scrollTo(range, 'y', box);
    }
  }

  #scrollAlong({ index, part }: Spot & { index: number }, range: Range): void {
    const { jumps, place, geometry, frame } = this.#context;
    const { offset, size } = geometry.box(index);
    // A header that sticks is seen all along its group, and the match is where the group starts.
    const header = part === HEADER ? geometry.layout.headerOf?.(index) : undefined;
    const span: Span = header
      ? [header.offset - offset, header.offset + header.size - offset]
      : // Text may overflow its row by so much that the row would no longer be drawn.
        (this.#spanIn(index, range).map((edge) => clamp(edge, 0, size)) as Span);
    const [from, to] = this.#viewIn(index, header && 0);
    const middle = (from + to - (span[1] - span[0])) / 2;
    const distance = this.bar?.covers(range.getBoundingClientRect()) ? span[0] - middle : distanceTo(span, [from, to]);
    // In a growing log, the match would soon be pushed out of view.
    const leavesEnd = place.follows;
    const position = clamp(
      place.position + distance,
      -frame.view.before,
      geometry.size - frame.view.size + frame.view.after,
    );
    if (distance || leavesEnd) jumps.to({ index, offset: position - offset, align: 'raw', leavesEnd });
  }

  /** Scrolls across the list, and for the reader also what is around it. */
  #scrollAround({ index, part }: Spot & { index: number }, range: Range): void {
    const { dom, points } = this.#context;
    const { horizontal, scrollsItself } = points.scroll;
    const [along, across] = horizontal ? (['x', 'y'] as const) : (['y', 'x'] as const);
    const cell = typeof part === 'string' && this.#painter.elementOf(index, part);
    if (cell) {
      const [own, match] = [cell.getBoundingClientRect(), range.getBoundingClientRect()];
      const offset = isRightToLeft(dom.viewport) ? own.right - match.right : match.left - own.left;
      points.rows.columns?.reveal(part, { offset: offset / scaleOf(cell), width: match.width / scaleOf(cell) });
    } else if (scrollsItself && (part === undefined || part === HEADER)) {
      scrollTo(range, across, dom.viewport);
    }
    const axes = scrollsItself ? (this.bar?.hasFocus ? [along, across] : []) : cell ? [] : [across];
    const boxes = boxesAround(dom.viewport).filter(
      (box) => box !== box.ownerDocument.body && /auto|scroll/.test(getComputedStyle(box).overflow),
    );
    for (const box of [...boxes, undefined]) for (const axis of axes) scrollTo(range, axis, box);
  }

  /** Where a range lies along the list, in the list's pixels from the start of its item. */
  #spanIn(index: number, range: Range): Span {
    const { renderer, points, dom } = this.#context;
    const element = renderer.getElement(index) as HTMLElement;
    const axis = points.scroll.horizontal ? 'x' : 'y';
    const [start, end] = spanOf(range.getBoundingClientRect(), axis);
    const [rowStart, rowEnd] = spanOf(element.getBoundingClientRect(), axis);
    const scale = scaleOf(dom.viewport);
    return axis === 'x' && isRightToLeft(dom.viewport)
      ? [(rowEnd - end) / scale, (rowEnd - start) / scale]
      : [(start - rowStart) / scale, (end - rowStart) / scale];
  }

  /** The part of the view that no header covers, in the same pixels. */
  #viewIn(index: number, inset = this.#context.geometry.layout.inset?.(index) ?? 0): Span {
    const { place, geometry, frame } = this.#context;
    const start = place.position - geometry.box(index).offset;
    return [start + inset, start + frame.view.size];
  }
}
