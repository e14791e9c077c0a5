import type { FeatureContext } from '../../builder/context.js';
import { type Cleanup, cleanUp, prefersReducedMotion } from '../../common/listen.js';
import type { DataChange } from '../../core/data/source.js';
import { rowSizeOf } from '../../core/layout/layout.js';
import { setStyle } from '../../core/render/dom.js';
import type { DrawnRow, Slot } from '../../core/render/extension.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { AT_REST, type Manner, Motion, type Pose } from './motion.js';
import { retire } from './retire.js';

/** A move of fewer pixels is not animated. */
const LEAST_MOVE = 0.5;
/** A row that is fainter need not fade out. */
const LEAST_OPACITY = 0.02;

/** Where a box lies, in pixels from the start of the view and from that of the first lane. */
interface Spot {
  along: number;
  across: number;
  size: number;
}

/** A row or a header that is gone, and stays in the DOM while it fades out. */
interface Leaver {
  slot: Slot;
  spot: Spot;
  opacity: number;
  /** Unset until the frame in which it left is whole. */
  motion?: Motion;
  cleanups: Cleanup[];
}

function isRow(slot: Slot): slot is DrawnRow {
  return 'index' in slot;
}

function isPlaceholder(slot: Slot): boolean {
  return isRow(slot) && !slot.isLoaded;
}

/** An annex moves with its row. */
function elementsOf(slot: Slot): HTMLElement[] {
  return isRow(slot) && slot.annex ? [slot.element, slot.annex.element] : [slot.element];
}

function displaced(spot: Spot, { along, across }: Pose): Spot {
  return { ...spot, along: spot.along + along, across: spot.across + across };
}

/**
 * The list draws the result of a change at once. This then starts each row from where the reader last saw it. All is in
 * the view's coordinates, so an edit that the anchor makes up for moves nothing, and all comes from the layout's boxes,
 * so the DOM is never read.
 */
export class Transitions<T> {
  /** Where the rows and headers lay, motions aside. Kept only from a change until nothing moves any more. */
  #spots: Map<Slot, Spot> | undefined;
  /** The place's position and count of moves when `#spots` was taken. */
  #position = 0;
  #moves = 0;
  /** True from a change until it has been drawn. */
  #isChanging = false;
  /** Set by a change that only gives rows in view their items, which comes of scrolling. */
  #isLoading = false;
  /** Whether the list has shown an item yet. Its first ones are no change. */
  #hasShown: boolean;
  /** Set while a row is drawn only so that it can slide out of view. */
  #keepsRows = false;
  readonly #motions = new Map<Slot, Motion>();
  readonly #leavers = new Set<Leaver>();
  readonly #manner: Manner;
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>, duration: number) {
    this.#context = context;
    this.#hasShown = context.renderer.rows.size > 0;
    this.#manner = { duration, transformOf: (pose) => this.#transformOf(pose) };
  }

  /** The rows still have their old boxes now. */
  readonly onChange = ({ splice }: DataChange): void => {
    const { frame, dom } = this.#context;
    const isNothing = splice && !splice.added && !splice.removed;
    if (this.#isChanging || isNothing || !this.#hasShown) return;
    if (!frame.isVisible || prefersReducedMotion(dom.root)) return this.stop();
    this.#isChanging = true;
    this.#spots = this.#takeSpots();
  };

  /** The rows in view that have been pushed out of it, but not so far that they should rather fade. */
  readonly keep = (): number[] => {
    const { geometry, place, frame, renderer } = this.#context;
    const kept: number[] = [];
    for (const [slot, spot] of this.#spots ?? []) {
      if (!isRow(slot) || renderer.rows.get(slot.index) !== slot) continue;
      if (!this.#isInView(displaced(spot, this.#poseOf(slot)))) continue;
      const { offset, size } = geometry.box(slot.index);
      const next = { along: offset - place.position, across: 0, size };
      if (!this.#isInView(next, frame.view.size)) continue;
      kept.push(slot.index);
      this.#keepsRows ||= !this.#isInView(next);
    }
    return kept;
  };

  readonly linger = (slot: Slot, discard: () => void): boolean => {
    const spot = this.#spots?.get(slot);
    if (!spot) return false;
    const pose = this.#poseOf(slot);
    const seen = displaced(spot, pose);
    this.#halt(slot);
    if (!this.#isChanging || !this.#isInView(seen)) return false;
    this.#isLoading ||= isPlaceholder(slot);
    // A child of the element is the page's, and goes when the page says so.
    if (this.#isLoading || !slot.element.isConnected || pose.opacity < LEAST_OPACITY) return false;
    this.#leavers.add({
      slot,
      spot: seen,
      opacity: pose.opacity,
      cleanups: [...elementsOf(slot).map(retire), discard],
    });
    return true;
  };

  readonly onFrame = (): void => {
    const { frame, place, renderer } = this.#context;
    this.#hasShown ||= [...renderer.rows.values()].some((row) => row.isLoaded);
    const before = this.#spots;
    // A burst of edits is one change, which ends with a frame that is not hurried.
    if (!before || frame.isHurried) return;
    if (this.#isLoading || this.#hasJumpedAway(before)) return this.stop();

    const scrolled = !this.#isChanging && place.moves !== this.#moves ? place.position - this.#position : undefined;
    const after = (this.#spots = this.#takeSpots());
    // Sizes that are measured in the middle of a motion change where it has to end, as an edit does.
    if (scrolled === undefined) this.#move(before, after);
    for (const leaver of this.#leavers) this.#fadeOut(leaver, scrolled ?? 0);
    for (const slot of this.#motions.keys()) if (!after.has(slot)) this.#halt(slot);
    this.#isChanging = false;
    this.#endIfStill();
  };

  readonly stop = (): void => {
    this.#spots = undefined;
    this.#isChanging = this.#isLoading = false;
    for (const slot of this.#motions.keys()) this.#halt(slot);
    for (const leaver of this.#leavers) this.#discard(leaver);
  };

  /** Pixels from the start of one lane to that of the next. */
  get #lanePitch(): number {
    const { geometry, points } = this.#context;
    return (geometry.crossSize + (points.layout.provider?.gap ?? 0)) / geometry.lanes;
  }

  /** A jump to an item is scrolling, also where the list has had to fetch other rows for it. */
  #hasJumpedAway(before: Map<Slot, Spot>): boolean {
    const { place, renderer } = this.#context;
    const isToItem = place.moves !== this.#moves && typeof place.anchor.align === 'number';
    return isToItem && ![...renderer.rows.values()].some((row) => before.has(row));
  }

  #takeSpots(): Map<Slot, Spot> {
    const { renderer, frame, place } = this.#context;
    const pitch = this.#lanePitch;
    const spots = new Map<Slot, Spot>();
    for (const slot of renderer.slots) {
      const { box, element } = slot;
      if (!isRow(slot) && box.section === undefined) continue;
      const along = box.offset + renderer.shift - frame.view.position;
      const sticking = isRow(slot) ? slot.sticking : undefined;
      const stuckAt = sticking ? Math.min(sticking.inset, along + sticking.end - box.offset - rowSizeOf(box)) : 0;
      spots.set(slot, {
        along: element.style.position === 'sticky' ? Math.max(along, stuckAt) : along,
        across: box.lane * pitch,
        size: box.size,
      });
    }
    this.#position = place.position;
    this.#moves = place.moves;
    return spots;
  }

  /** Starts each row that lies elsewhere than before, or is new, from how the reader sees it now. */
  #move(before: Map<Slot, Spot>, after: Map<Slot, Spot>): void {
    const { size: reach } = this.#context.frame.view;
    const leavers = new Map(
      [...this.#leavers].flatMap((leaver) => (isRow(leaver.slot) ? [[leaver.slot.key, leaver] as const] : [])),
    );
    const tows = this.#isChanging ? this.#towsOf(before, after) : undefined;
    for (const [slot, spot] of after) {
      const old = before.get(slot);
      if (old && Math.abs(old.along - spot.along) < LEAST_MOVE && Math.abs(old.across - spot.across) < LEAST_MOVE)
        continue;
      if (!old && (!this.#isChanging || isPlaceholder(slot))) continue;

      // An item that is back before its old row has faded goes on from there.
      const twin = !old && isRow(slot) ? leavers.get(slot.key) : undefined;
      const pose = this.#poseOf(slot);
      const seen = old ? displaced(old, pose) : twin?.spot;
      const opacity = twin ? (twin.motion?.pose.opacity ?? twin.opacity) : pose.opacity;
      if (twin) this.#discard(twin);
      this.#halt(slot);

      if (seen && this.#isInView(seen, reach) && this.#isInView(spot, reach)) {
        const from = { along: seen.along - spot.along, across: seen.across - spot.across, opacity };
        if (this.#isInView(seen) || this.#isInView(spot)) this.#start(slot, from);
      } else if (this.#isInView(spot)) {
        this.#start(slot, { along: tows?.get(slot) ?? 0, across: 0, opacity: 0 });
      }
    }
  }

  /**
   * Rows that were not drawn before, and that follow a row which comes in from outside the view, come in with it.
   * Gives each the distance from which that row comes.
   */
  #towsOf(before: Map<Slot, Spot>, after: Map<Slot, Spot>): Map<Slot, number> {
    const tows = new Map<Slot, number>();
    const slots = [...after.keys()];
    for (const direction of [1, -1]) {
      let distance = 0;
      for (const slot of direction > 0 ? slots : slots.reverse()) {
        const old = before.get(slot);
        if (!old && distance * direction > 0) tows.set(slot, distance);
        if (!old) continue;
        const seen = displaced(old, this.#poseOf(slot));
        const isOutside = !this.#isInView(seen) && this.#isInView(seen, this.#context.frame.view.size);
        distance = isOutside ? seen.along - (after.get(slot) as Spot).along : 0;
      }
    }
    return tows;
  }

  #start(slot: Slot, from: Pose): void {
    if (Math.abs(from.along) < LEAST_MOVE && Math.abs(from.across) < LEAST_MOVE && from.opacity === 1) return;
    const onEnd = (): void => {
      this.#halt(slot);
      this.#endIfStill();
    };
    this.#motions.set(slot, new Motion(elementsOf(slot), from, AT_REST, this.#manner, onEnd));
  }

  /** Holds a row that has left where the reader saw it, but for the distance that they have `scrolled` since. */
  #fadeOut(leaver: Leaver, scrolled: number): void {
    const { frame, config } = this.#context;
    const { slot, spot, opacity } = leaver;
    spot.along -= scrolled;
    if (!this.#isInView(spot)) return this.#discard(leaver);
    const offset = spot.along + frame.view.position;
    if (!isRow(slot)) setStyle(slot.element, { position: 'relative', margin: 0 });
    else if (slot.annex) slot.annex.element.style.top = `${offset + rowSizeOf(slot.box)}px`;
    slot.element.style[config.horizontal ? 'insetInlineStart' : 'top'] = `${offset}px`;
    if (leaver.motion) return;
    const from = { along: 0, across: spot.across - slot.box.lane * this.#lanePitch, opacity };
    leaver.motion = new Motion(elementsOf(slot), from, { ...from, opacity: 0 }, this.#manner, () => {
      this.#discard(leaver);
      this.#endIfStill();
    });
  }

  #discard(leaver: Leaver): void {
    this.#leavers.delete(leaver);
    leaver.motion?.cancel();
    cleanUp(leaver.cleanups);
  }

  #halt(slot: Slot): void {
    this.#motions.get(slot)?.cancel();
    this.#motions.delete(slot);
  }

  #endIfStill(): void {
    if (this.#motions.size || this.#leavers.size || this.#isChanging) return;
    this.#spots = undefined;
    if (this.#keepsRows) this.#context.frame.followUp();
    this.#keepsRows = false;
  }

  #poseOf(slot: Slot): Pose {
    return this.#motions.get(slot)?.pose ?? AT_REST;
  }

  /** @param margin Pixels on each side of the view that count too. */
  #isInView({ along, size }: Spot, margin = 0): boolean {
    const { view } = this.#context.frame;
    const outside = view.bleed + margin - LEAST_MOVE;
    return along + size > -outside && along < view.size + outside;
  }

  #transformOf({ along, across }: Pose): string {
    const { config, dom } = this.#context;
    const [inline, block] = config.horizontal ? [along, across] : [across, along];
    return `translate(${inline && isRightToLeft(dom.viewport) ? -inline : inline}px,${block}px)`;
  }
}
