import { type Cleanup, nextFrame, whenIdle } from '../../common/listen.js';
import type { Box } from '../layout/layout.js';
import { END, START } from '../scroll/anchor.js';
import { EndChase } from '../scroll/end-chase.js';
import type { GestureState } from '../scroll/gesture.js';
import { Lookahead } from '../scroll/lookahead.js';
import { END_ROUNDING, type ScrollView } from '../scroll/scroller.js';
import { Velocity } from '../scroll/velocity.js';
import type { Flow } from './points.js';
import type { Cause, Stages } from './stages.js';

/** Rounds of drawing and measuring in one frame. Two is usual; rows of no size take more. */
const PASS_LIMIT = 16;
/** Frames in a row that may go on with what one frame could not settle. */
const FOLLOW_UP_LIMIT = 30;

/** What features see of the last frame. */
export interface FrameState {
  /** The last reading at which the list was visible. */
  readonly view: ScrollView;
  readonly isVisible: boolean;
  /** Whether the rows are drawn for a `flow`, so that all of each has to be there, and at once. */
  readonly isFlowing: boolean;
  /** What is drawn, leaving out rows that are only kept. */
  readonly boxes: readonly Box[];
  /** The reader's speed, in pixels per millisecond. */
  readonly speed: { readonly velocity: number; readonly reliable: boolean };
  readonly direction: 'up' | 'down';
  readonly gesture: GestureState;
  /** Set during a burst of edits in one task, when nothing should make the browser lay the page out. */
  isHurried: boolean;
  /** Asks for another frame. */
  followUp(): void;
}

/** The one loop: read the scroller, resolve the anchor, draw, measure, write. */
export class Frame<T> implements FrameState {
  view: ScrollView = { position: 0, size: 0, crossSize: 0, inset: 0, bleed: 0, before: 0, after: 0, shift: 0 };
  isVisible = false;
  boxes: Box[] = [];
  readonly speed = new Velocity();
  direction: 'up' | 'down' = 'down';
  /** Set when the native position says nothing about the reader, as after a move in the DOM. */
  isDisplaced = true;
  /** Set by a jump, which moves the native position even in the middle of a gesture. */
  isJumping = false;
  isHurried = false;
  /** How far the reader scrolled in this frame, in true pixels. */
  travel = 0;
  readonly #lookahead = new Lookahead();
  readonly #endChase: EndChase<T>;
  /** Set by a scroll after which the rows that are drawn are still the right ones. */
  #isCovered = false;
  /** A scroller reports each shift once. One that `isBehind` was told of waits here for the next `read`. */
  #unreadShift = 0;
  #followUps = 0;
  #cancelFollowUp: Cleanup | undefined;
  #cancelDrawAhead: Cleanup | undefined;
  readonly #stages: Stages<T>;

  constructor(stages: Stages<T>) {
    this.#stages = stages;
    this.#endChase = new EndChase(stages.place);
  }

  get gesture(): GestureState {
    return this.#stages.gesture;
  }

  get isFlowing(): boolean {
    return !!this.#stages.points.frame.flow?.isOn;
  }

  /** Whether the scroller has moved since the last frame. */
  isBehind(): boolean {
    const { points, map } = this.#stages;
    if (this.isFlowing) return false;
    const view = points.scroll.scroller.read();
    this.#unreadShift += view?.shift ?? 0;
    return !!view && view.position !== map.native;
  }

  /** Whether the last frame was drawn for a viewport of this size. */
  fits({ width, height }: DOMRectReadOnly): boolean {
    const { size, inset, endInset = 0, crossSize } = this.view;
    const [along, across] = this.#stages.points.scroll.horizontal ? [width, height] : [height, width];
    return this.isVisible && along === size + inset + endInset && across === crossSize;
  }

  /**
   * Reads the scroller, and moves the anchor by what the reader did. Returns whether they did anything.
   *
   * The native position also changes for reasons that are not the reader's: content above the list grew (`shift`), or
   * the list was hidden or moved in the DOM (`isDisplaced`). Only the rest counts as scrolling.
   */
  read(): boolean {
    const { map, place, points, geometry } = this.#stages;
    this.isDisplaced ||= this.isFlowing;
    if (this.isDisplaced) this.isHurried = false;
    if (this.isHurried || this.isFlowing) return false;
    const view = this.#readScroller();
    const shift = this.#unreadShift + (view?.shift ?? 0);
    this.#unreadShift = 0;
    this.isDisplaced ||= !this.isVisible;
    this.isVisible = !!view;
    if (!view) return false;
    // Safari reports positions past the end while it bounces.
    if (points.scroll.scrollsItself)
      view.position = Math.min(view.position, Math.max(map.native, map.extent - view.size));
    const moved = this.isDisplaced ? 0 : view.position - map.native - shift;
    const isSameSize = view.size === this.view.size && view.crossSize === this.view.crossSize;
    this.view = view;
    map.native = view.position;
    map.viewSize = view.size;

    if (Math.abs(moved) < 0.01) {
      // While the list's start is in view, or it has no rows, the page decides where the list is.
      const { anchor } = place;
      const isLoose = anchor.index === START && (anchor.offset <= 0 || !geometry.count);
      if (!points.scroll.scrollsItself && isLoose) anchor.offset = view.position;
      return this.#endChase.finish(view, this.#stages.gesture);
    }

    const from = place.position;
    const position = this.#followReader(moved);
    this.#endChase.scrolled(moved);
    const distance = position - from;
    this.travel += distance;
    // Drawing ahead pays only in steady scrolling. A jump, or a first step, would draw rows that are never seen.
    const mayLookAhead =
      this.speed.reliable &&
      points.frame.overscan &&
      Math.abs(distance) < view.size &&
      (distance > 0 || !geometry.plan.drawsFromView);
    const reach = mayLookAhead ? view.size * (points.frame.viewsAhead?.() ?? 1) : 0;
    this.#isCovered = this.#lookahead.advance(distance, reach) && isSameSize;
    return true;
  }

  /** Draws the rows around the anchor, and draws again for as long as measuring them changes a size. */
  settle(cause: Cause): void {
    const { geometry, place, renderer, points, events, gesture } = this.#stages;
    const lookahead = this.#lookahead;
    const isCovered = this.#isCovered && cause === 'scroll';
    this.#isCovered = false;
    if (this.isJumping || this.isDisplaced || !gesture.isMoving) lookahead.reset();
    else if (cause === 'idle') lookahead.renew();
    if (cause !== 'follow-up') this.#followUps = 0;
    if (points.frame.flow?.isOn) return cause === 'call' ? this.#drawFlow(points.frame.flow) : undefined;
    if (!this.isVisible) {
      if (this.view.crossSize || place.anchor.index !== START) place.resolve(this.view);
      renderer.repaint();
      return;
    }

    let widthChanges = 0;
    for (let pass = 1; ; pass++) {
      const { view } = this;
      if (geometry.resize(view.crossSize, view.size) || (this.isDisplaced && pass === 1)) {
        renderer.forgetSizes();
        // Rows that shrink with their width can make the scrollbar come and go for ever.
        if (++widthChanges > 3) this.#stages.dom.viewport.style.scrollbarGutter = 'stable';
      }
      const { position: expected } = place;
      const position = place.resolve(view, lookahead.before + lookahead.after);
      const isDue = points.frame.all.filter((extension) => extension.beforeDraw?.()).length > 0;
      if (isCovered && !isDue && pass === 1 && Math.abs(position - expected) < 0.01) {
        if (this.#write(cause)) break;
        continue;
      }
      this.boxes = this.#findBoxes();
      renderer.setLanes(geometry.lanes, geometry.gap);
      renderer.draw(this.boxes, (index) => geometry.box(index), place.anchor.index);

      const isLast = pass === PASS_LIMIT;
      if (isLast) this.followUp();
      else if (this.#measure()) continue;
      if (this.#write(cause) || isLast) break;
    }
    place.settle(this.boxes, (index) => renderer.rows.get(index)?.measured);
    this.isDisplaced = this.isJumping = geometry.isRearranged = false;
    events.notify(points.frame, 'onFrame');
    if (lookahead.isRunningOut) this.#drawAheadWhenIdle();
  }

  followUp(): void {
    if (this.#cancelFollowUp || this.#followUps++ >= FOLLOW_UP_LIMIT) return;
    this.#cancelFollowUp = nextFrame(this.#stages.dom.root, () => {
      this.#cancelFollowUp = undefined;
      this.#stages.update(undefined, 'follow-up');
    });
  }

  stop(): void {
    this.#cancelFollowUp?.();
    this.#cancelDrawAhead?.();
    this.#cancelFollowUp = this.#cancelDrawAhead = undefined;
    this.isVisible = false;
    this.boxes = [];
  }

  #findBoxes(): Box[] {
    const { geometry, place, points } = this.#stages;
    const { view } = this;
    const { before, after } = this.#lookahead;
    for (let pass = 1; ; pass++) {
      const [start, end] = [place.position - view.bleed, place.position + view.size + view.bleed];
      const boxes = geometry.boxes(start - before, end + after, points.frame.overscan);
      // A masonry closes up its lanes as it gives its boxes, which can leave the view beyond its end.
      if (pass === PASS_LIMIT || !place.pullBack(view)) return boxes;
    }
  }

  /** Takes the drawing of the next batch of rows out of the frame that would need them. With no idle time, it stays there. */
  #drawAheadWhenIdle(): void {
    const { dom, update } = this.#stages;
    this.#cancelDrawAhead ??= whenIdle(dom.root, () => {
      this.#cancelDrawAhead = undefined;
      if (!this.#lookahead.isRunningOut) return;
      update(undefined, 'idle');
      // Reading a size has the browser lay the new rows out now too.
      void dom.items.offsetHeight;
    });
  }

  #drawFlow(flow: Flow): void {
    const { geometry, place, renderer, points } = this.#stages;
    this.isDisplaced = true;
    this.isHurried = false;
    if (this.view.crossSize || place.anchor.index !== START) place.resolve(this.view);
    for (const extension of points.frame.all) extension.beforeDraw?.();
    renderer.draw(flow.boxes(), (index) => geometry.box(index), place.anchor.index);
    flow.onDrawn();
  }

  /** Returns whether a size changed. */
  #measure(): boolean {
    const { points, renderer, geometry } = this.#stages;
    const hasAnnexes = points.rows.hasAnnex ?? !geometry.annexSizes.isEmpty;
    const resized = hasAnnexes ? renderer.measureAnnexes() : [];
    for (const [index, size] of resized) geometry.setAnnexSize(index, size);
    const hasOtherSizes = points.frame.all.filter((extension) => extension.measure?.()).length > 0;
    return this.#measureRoom() || hasOtherSizes || resized.length > 0;
  }

  #measureRoom(): boolean {
    const { points, geometry } = this.#stages;
    const { room } = geometry;
    const { start, end } = room;
    room.start = room.end = 0;
    for (const extension of points.frame.all) {
      room.start = Math.max(room.start, extension.measureRoom?.('start') || 0);
      room.end = Math.max(room.end, extension.measureRoom?.('end') || 0);
    }
    return room.start !== start || room.end !== end;
  }

  /** Moves the anchor for a native move of `moved` pixels, and returns the true position that this leads to. */
  #followReader(moved: number): number {
    const { map, place, gesture, points, geometry } = this.#stages;
    const { view } = this;
    gesture.moved(points.scroll.isStep?.(moved, map, gesture));
    // A wheel, a finger or a key asks for a distance. The thumb or a script aims at a position on the scrollbar.
    const isAimed = !gesture.explains(moved, view.size);
    // The two differ where the native position is not the true one. Even then a short aimed move goes by its distance,
    // so that rows do not skip.
    const isFar = Math.abs(moved) > view.size && gesture.input !== 'thumb';
    const position = isAimed && (map.isCompressed || isFar) ? map.toTrue(view.position) : place.position + moved;
    place.destination = undefined;
    place.scrollTo(position);
    if (!geometry.count) return position;

    // A reader who has reached an end is tied to that end, whatever the rows on the way turn out to measure.
    const pastEnd = view.position + view.size - map.extent;
    const endsWithView = position + view.size > map.total - END_ROUNDING;
    if (isAimed && view.position <= 0) {
      place.moveTo({ index: START, offset: view.position });
    } else if (moved > 0 && (isAimed ? pastEnd > view.after - END_ROUNDING : place.canFollow && endsWithView)) {
      place.moveTo({ index: END, offset: pastEnd > END_ROUNDING ? pastEnd : 0 });
    }
    return position;
  }

  /** Writes the extent, the native position and the rows' places. Returns false if that changed the view. */
  #write(cause: Cause): boolean {
    const { map, place, geometry, surface, points } = this.#stages;
    const { position } = place;
    const { view } = this;
    map.total = geometry.size;
    map.viewSize = view.size;

    this.isHurried &&= !this.isJumping;
    const mayScroll = !this.isHurried && this.#mayScroll(cause);
    const target = mayScroll ? map.toNative(position) : map.native;
    const scrolls = Math.abs(target - map.native) >= 1 || (!target && !!map.native);
    const native = scrolls ? Math.round(target) : map.native;
    // While the native position may not be written, the extent makes up for it, so that both ends stay in reach.
    const extent = map.extentFor(mayScroll ? 0 : position - native);
    // Growing inside a resize callback would raise a loop error in any observer of the page around us.
    const defersExtent = extent !== map.extent && cause === 'resize' && !this.isDisplaced;
    if (defersExtent) this.followUp();

    const resizes = extent !== map.extent && !defersExtent;
    if (!defersExtent) this.#endChase.extentWritten(map.extent, extent);
    if (resizes) map.extent = extent;
    // Placed first, so that one layout serves the rows and the reading below.
    this.#placeRows(native);
    if (resizes) surface.setExtent(extent, view.inset + (view.endInset ?? 0), !!geometry.plan.viewShare);
    // A header and a scrollbar across can change the view too.
    if ((resizes || points.scroll.scrollsAcross) && !this.isHurried && !this.#readBack()) return false;
    // The browser's own anchoring may have moved the page, to hold still what lies after the list.
    if ((mayScroll || !points.scroll.scrollsItself) && map.native !== native && (scrolls || resizes)) {
      points.scroll.scroller.scrollTo(native);
      this.#readBack();
    }
    if (map.native !== native) this.#placeRows(map.native);
    return true;
  }

  /** Writing the native position stops a fling, so during a gesture corrections go into the bias. */
  #mayScroll(cause: Cause): boolean {
    const { gesture, map, place } = this.#stages;
    const { input, isMoving, isTouching } = gesture;
    const isBusy = isTouching || (!this.isJumping && isMoving && (!!input || cause !== 'call'));
    // A wheel step that hit the native end would lose the rest of its distance, so it gets room early.
    return (
      !isBusy ||
      this.isDisplaced ||
      map.isCornered(place.position, input === 'step' || gesture.isStepping ? this.view.size : 0)
    );
  }

  #readScroller(): ScrollView | undefined {
    const { points, map, dom } = this.#stages;
    const { scroller, scrollsItself, horizontal } = points.scroll;
    const view = scroller.read();
    // A short list is stretched by its status or by a height of its own, and the page can scroll through that too.
    if (view && !scrollsItself && map.extent >= 0 && map.extent < view.size)
      view.after += Math.max(0, dom.content[horizontal ? 'offsetWidth' : 'offsetHeight'] - Math.round(map.extent));
    return view;
  }

  /** Reads the scroller after a write of ours, and returns whether the view is as it was. */
  #readBack(): boolean {
    const { map } = this.#stages;
    const old = this.view;
    const view = (this.view = this.#readScroller() ?? old);
    map.native = view.position;
    return (
      view.size === old.size && view.crossSize === old.crossSize && Math.abs(view.after - old.after) < END_ROUNDING
    );
  }

  #placeRows(native: number): void {
    const { map, place, renderer, points, surface } = this.#stages;
    map.bias = place.position - native;
    // A chat that is shorter than its view lies at the end of it.
    const lead = points.scroll.reverse && points.scroll.scrollsItself ? Math.max(0, this.view.size - map.total) : 0;
    surface.setClipped(points.scroll.scrollsItself || Math.abs(map.bias) + Math.abs(map.total - map.extent) > 2);
    const extent = Math.max(map.extent, points.scroll.scrollsItself ? this.view.size : 0);
    renderer.place(lead - map.bias, extent, this.view.inset - (this.view.padding ?? 0));
    for (const extension of points.frame.all) extension.onPlace?.(lead - map.bias, extent);
  }
}
