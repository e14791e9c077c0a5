import { type Cleanup, nextFrame } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { EdgeScroll } from '../../core/input/edge-scroll.js';
import { addModifier } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { type Aim, Drag } from './drag.js';
import { type Gap, gapAt, type Point, type Span } from './gap.js';
import { Preview } from './preview.js';
import { type Pointer, type Sight, sightOf, slackOf } from './sight.js';
import { Surroundings } from './surroundings.js';
import { gapsInTree } from './tree-pointing.js';
import type { Zone } from './zone.js';

/** A pointer that has left its list by up to this many pixels still means it. */
const REACH = 48;
/** Milliseconds. */
const OPEN_AFTER = 700;

function isNear(point: number, { start, end }: Span): boolean {
  return point >= start - REACH && point <= end + REACH;
}

/** The innermost list that shows at a point. One that is too thin to hit, as an empty one may be, has the reach too. */
function zoneAt<T>(zones: Zone<T>[], { x, y }: Pointer): Zone<T> | undefined {
  const under = zones.filter(({ element }) => {
    const { left, right, top, bottom, width, height } = element.getBoundingClientRect();
    const isThin = Math.min(width, height) < REACH / 2;
    const reach = isThin ? REACH / 2 : 0;
    if (x < left - reach || x > right + reach || y < top - reach || y > bottom + reach) return false;
    return isThin || element.contains((element.getRootNode() as Document).elementFromPoint(x, y));
  });
  return under.find((zone) => !under.some((other) => other !== zone && zone.element.contains(other.element)));
}

function gapIn<T>({ context }: Zone<T>, { along, across }: Point, sight: Sight): Gap {
  const { place, geometry } = context;
  const uncovered = place.visible.filter((box) => !box.isCovered);
  const boxes = [uncovered, place.visible, place.shown].find(({ length }) => length);
  if (!boxes) return { index: 0, side: 'before' };
  const point = { along: clamp(along, sight.along.start, sight.along.end) - slackOf(context), across };
  const cover = geometry.layout.inset?.(boxes[0]?.index ?? 0) ?? 0;
  return gapAt(point, boxes, sight.lanes, { start: Math.max(cover, sight.along.start), end: sight.along.end });
}

/** A drag by mouse, pen or finger. In each frame it scrolls, and aims at what then lies under the pointer. */
export class PointerDrag<T> {
  readonly drag: Drag<T>;
  #pointer: Pointer;
  /** Where the pointer was when the marker was last drawn. */
  #shown: Pointer | undefined;
  /** The list that it was last over. */
  #zone: Zone<T>;
  #edges: EdgeScroll;
  /** The key of the node under the pointer, if nothing may go into that. */
  #refusedKey: unknown;
  #rest: { aim: Aim<T> | undefined; since: number } = { aim: undefined, since: 0 };
  #cancelFrame: Cleanup | undefined;
  readonly #preview: Preview<T>;
  readonly #surroundings: Surroundings;

  constructor(zone: Zone<T>, row: DrawnRow, grip: Pointer) {
    const { context } = zone;
    const drag = (this.drag = new Drag(zone, row.index));
    this.#pointer = grip;
    this.#zone = zone;
    this.#edges = new EdgeScroll(sightOf(context).pointOf(grip).along);
    this.#surroundings = new Surroundings(
      zone.fellows.map(({ element }) => element),
      grip,
    );
    this.#preview = new Preview(context, row.element, grip, drag.cargo.count);
    this.#preview.moveTo(grip);
    this.#cancelFrame = nextFrame(zone.element, this.#onFrame);
    drag.cleanups.push(addModifier(context.dom, context.config.classPrefix, 'dragging'), () => {
      this.#cancelFrame?.();
      this.#preview.remove();
    });
  }

  moveTo(pointer: Pointer): void {
    if (pointer.x !== this.#pointer.x || pointer.y !== this.#pointer.y) this.#pointer = pointer;
  }

  /** The items land where the marker is, unless the pointer has moved on since that was drawn. */
  drop(): void {
    if (this.#shown !== this.#pointer) this.#aim(false);
    this.drag.drop(false);
  }

  readonly #onFrame = (): void => {
    this.#cancelFrame = nextFrame(this.drag.source.element, this.#onFrame);
    this.#aim(true);
  };

  /** All is read from the page first, and then written, so that a frame has it laid out no more often than a scroll does. */
  #aim(scrolls: boolean): void {
    const { drag } = this;
    const pointer = this.#pointer;
    const zones = drag.source.fellows;
    const last = zones.includes(this.#zone) ? this.#zone : drag.source;
    const zone = (zones.length > 1 && zoneAt(zones, pointer)) || last;
    const { context } = zone;
    const sight = sightOf(context);
    const point = sight.pointOf(pointer);
    if (zone !== this.#zone) this.#edges = new EdgeScroll(point.along);
    this.#zone = zone;
    const isBeside = context.frame.isVisible && isNear(point.across, sight.across);
    if (scrolls) {
      const distance = isBeside ? this.#distanceFor(point, sight) : 0;
      this.#surroundings.scroll(pointer, distance ? (context.config.horizontal ? 'x' : 'y') : undefined);
      if (distance) context.jumps.toPosition(context.place.position + distance);
    }
    if (isBeside && isNear(point.along, sight.along)) this.#choose(zone, point, sight);
    else drag.aimAt(undefined);
    if (scrolls) this.#openOnRest();
    drag.draw(sight);
    if (pointer !== this.#shown) this.#preview.moveTo(pointer);
    this.#shown = pointer;
  }

  /** Over a node that takes no children, the pointer means beside it. */
  #choose(zone: Zone<T>, point: Point, sight: Sight): void {
    const { drag } = this;
    const [gap, other] = gapsInTree(
      zone.context,
      gapIn(zone, point, sight),
      point,
      drag.leaving(zone),
      zone.indents,
    ) as [Gap, Gap?];
    const key = other && zone.context.model.keyAt(gap.index);
    if (!other || key !== this.#refusedKey) {
      drag.aimAt({ zone, gap });
      this.#refusedKey = other && drag.verdict.outcome === 'refused' ? key : undefined;
    }
    if (other && key === this.#refusedKey) drag.aimAt({ zone, gap: other });
  }

  /** A closed node opens when the pointer rests on it, so that a place among its children can be reached. */
  #openOnRest(): void {
    const { aim } = this.drag;
    const now = performance.now();
    if (aim !== this.#rest.aim) this.#rest = { aim, since: now };
    if (aim?.gap.side !== 'into' || now - this.#rest.since < OPEN_AFTER) return;
    this.#rest.since = Infinity;
    const { points, model } = aim.zone.context;
    points.view.hierarchy?.setExpanded(model.sourceIndexAt(aim.gap.index), true);
  }

  /** How far the list is to scroll. One that the page scrolls goes no further than its own ends. */
  #distanceFor({ along }: Point, sight: Sight): number {
    const { geometry, place, frame } = this.#zone.context;
    const distance = Math.round(this.#edges.distanceFor(along, sight.along, geometry.size));
    const left = geometry.size - frame.view.size - place.position;
    const possible = clamp(distance, Math.min(0, -place.position), Math.max(0, left));
    return Math.abs(possible) < 0.5 ? 0 : possible;
  }
}
