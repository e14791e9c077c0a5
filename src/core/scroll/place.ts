import { clamp } from '../../common/numbers.js';
import type { DataChange } from '../data/source.js';
import type { Geometry } from '../layout/geometry.js';
import { type Box, rowSizeOf } from '../layout/layout.js';
import { type Anchor, END, isFollowing, type ReaderPlace, type ShownBox, START, type ViewSpan } from './anchor.js';
import type { ScrollView } from './scroller.js';
import { stillInOrder } from './survivors.js';

/** A scroll of up to this many views is measured from the item that was at the top, and a longer one from the list's start. */
const NEAR = 2;

/** A page scrolls by whole pixels, and a list in it may begin between two. */
function isAtStart(position: number): boolean {
  return position < 1;
}

export function isVisible({ offset, size }: Pick<Box, 'offset' | 'size'>, position: number, viewSize: number): boolean {
  return offset + size > position + 0.01 && offset < position + viewSize - 0.01;
}

/** From the start of the anchor's item to that of the view. An item that shrank keeps its share in view. */
function offsetIn({ offset, size }: Anchor, sizeNow: number): number {
  return size && offset >= sizeNow ? (offset * sizeNow) / size : offset;
}

/** The reader's place: the anchor, the true position that it resolves to, and the boxes that the last frame showed. */
export class Place<T> implements ReaderPlace {
  anchor: Anchor = { index: START, offset: 0 };
  destination: Anchor | undefined;
  position = 0;
  /** Whether the view keeps to the end while it is there. */
  follows = false;
  shown: readonly ShownBox[] = [];
  visible: readonly ShownBox[] = [];
  isSettled = false;
  moves = 0;
  /** Set when the anchor asks for a position beyond an end of the list, so that the view is not quite where it says. */
  #isClamped = false;
  #viewSize = 0;
  readonly #geometry: Geometry<T>;

  constructor(geometry: Geometry<T>) {
    this.#geometry = geometry;
  }

  get canFollow(): boolean {
    return this.follows && !this.#geometry.cuts.lacksEnd;
  }

  show(boxes: readonly ShownBox[]): void {
    this.shown = boxes;
    this.visible = boxes.filter((box) => isVisible(box, 0, this.#viewSize));
  }

  moveTo(anchor: Anchor): void {
    this.anchor = anchor;
    this.isSettled = false;
    this.moves++;
  }

  /** Moves the view so that what is drawn moves by exactly the distance to `position`. */
  scrollTo(position: number): void {
    const geometry = this.#geometry;
    const distance = position - this.position;
    const held = this.isSettled && Math.abs(distance) <= this.#viewSize * NEAR ? this.#capture() : undefined;
    if (!geometry.count || (position <= 0 && !held)) {
      // A jump that waits for data outlasts any scrolling of the empty list.
      if (geometry.count || this.anchor.align === undefined) this.moveTo({ index: START, offset: position });
    } else if (held) {
      this.moveTo({ index: held.index, offset: held.offset + distance });
    } else if (position > geometry.size) {
      this.moveTo({ index: END, offset: position + this.#viewSize - geometry.size });
    } else {
      const index = geometry.indexAt(position);
      this.#prepare(index, 0, this.shown);
      this.moveTo({ index, offset: position - geometry.box(index).offset });
    }
    this.position = position;
  }

  /**
   * Finds the position at which the anchor holds.
   *
   * @param reach How far beyond the view rows are about to be drawn.
   */
  resolve(view: ScrollView, reach = 0): number {
    const { anchor } = this;
    const geometry = this.#geometry;
    this.#viewSize = view.size;
    if (geometry.count) {
      const isStart = anchor.index === START;
      const index = isStart ? geometry.indexAt(anchor.offset) : Math.min(anchor.index, geometry.count - 1);
      const distance = isStart ? 0 : Math.min(Math.abs(anchor.offset), view.size * (NEAR + 1));
      // At the very start all lanes are level, whatever was shown.
      const isVeryStart = isStart ? isAtStart(anchor.offset) : !index && anchor.align === 0;
      this.#prepare(index, distance + view.bleed + reach, isVeryStart ? [] : this.shown);
    }
    const target = this.targetOf(anchor, view);
    this.position = this.limit(target, view);
    this.#isClamped = Math.abs(this.position - target) > 0.5;
    return this.position;
  }

  /** Brings the view back to the end of a list that has shrunk since `resolve`. Returns whether it had to. */
  pullBack(view: ViewSpan): boolean {
    const position = this.limit(this.position, view);
    if (this.position - position < 0.5) return false;
    this.position = position;
    this.#isClamped = true;
    return true;
  }

  limit(position: number, view: ViewSpan): number {
    return clamp(position, -view.before, this.#geometry.size - view.size + view.after) || 0;
  }

  targetOf(anchor: Anchor, view: ViewSpan): number {
    const geometry = this.#geometry;
    const { count } = geometry;
    const { offset } = anchor;
    if (anchor.index === START) return offset;
    if (!count) return view.position;
    if (anchor.index === END) return geometry.size - view.size + offset;

    const index = Math.min(anchor.index, count - 1);
    const box = geometry.box(index);
    if (anchor.align === undefined || anchor.align === 'raw') return box.offset + offsetIn(anchor, box.size);
    const start = box.offset - (geometry.layout.inset?.(index) ?? 0);
    // An annex may be longer than the view, so it is the row that is aligned.
    const end = box.offset + rowSizeOf(box) - view.size;
    if (anchor.align === 'nearest') {
      // Whichever edge needs the shorter move, or none for an item in view or one that fills it.
      const nearest = clamp(this.position, Math.min(start, end), Math.max(start, end));
      if (nearest !== start && nearest !== end) {
        Object.assign(anchor, { align: 'raw', offset: nearest - box.offset });
        return nearest;
      }
      anchor.align = nearest === start ? 0 : 1;
    }
    // The padding belongs to the first and the last item, and so does as much of the room as leaves the item in view.
    if (anchor.align === 0 && index === 0) return clamp(end, 0, geometry.room.start);
    if (anchor.align === 1 && index === count - 1)
      return Math.min(geometry.size - view.size, Math.max(start, end + geometry.room.end + geometry.plan.paddingEnd));
    return start + (end - start) * anchor.align;
  }

  /**
   * Takes note of what was drawn, and ties the view to it.
   *
   * @param ownSize The size of a drawn item itself, where that was measured.
   */
  settle(boxes: readonly Box[], ownSize: (index: number) => number | undefined): void {
    const { position, anchor, follows } = this;
    const { count, size, layout } = this.#geometry;
    const shown: ShownBox[] = [];
    for (const { index, offset: trueOffset, size: length, lane, section, annexSize = 0 } of boxes) {
      if (section !== undefined) continue;
      const offset = trueOffset - position;
      const seenSize = annexSize ? length : (ownSize(index) ?? length);
      const isCovered = offset + seenSize <= (layout.inset?.(index) ?? 0) + 0.5;
      shown.push({ index, offset, size: length, lane, isCovered, annexSize });
    }
    this.show(shown);
    const pastEnd = position + this.#viewSize - size;
    const isJump = anchor.align !== undefined;
    // A jump that is under way, or whose item has yet to come, must not be turned into following the end.
    const isWaiting = !!this.destination || (isJump && (anchor.index >= count || !!anchor.leavesEnd));
    if (!count) {
      // What lies at the edges of an empty list can be scrolled through.
      const offset = Math.min(position, size);
      if (!isJump) this.anchor = follows ? { index: END, offset: 0 } : { index: START, offset };
    } else if ((this.canFollow && pastEnd > -0.5 && !isWaiting) || (!isJump && position > Math.max(0, size - 1))) {
      this.anchor = { index: END, offset: Math.max(0, pastEnd) };
    } else if (!isJump) {
      // The same item is kept through changes of layout, so that a change and its reversal lead back to it.
      const { visible } = this;
      const top = Math.max(0, visible.find(this.#isGoodAnchor)?.offset ?? 0) + 0.5;
      const box =
        this.isSettled && !isAtStart(position) ? visible.find(({ index }) => index === anchor.index) : undefined;
      // An end of the list, or a masonry that closes up a lane, may have kept the item from where the anchor has it.
      const isInPlace = box && Math.abs(box.offset + offsetIn(anchor, box.size)) <= 0.5;
      const stillHolds = isInPlace && box.offset < top && this.#isGoodAnchor(box);
      if (!stillHolds) this.anchor = this.#captureOrStart();
    }
    this.isSettled = true;
  }

  /** The indexes whose items `follow` needs to find again. */
  tracked(): number[] {
    return [this.anchor.index, this.destination?.index ?? -1, ...this.#witnesses().map((box) => box.index)];
  }

  /**
   * Ties the view to the same item after a data change, or else to a visible neighbour that stayed.
   *
   * @param steadyIndex An item to tie it to instead, if that is in view and has not itself been moved.
   */
  follow(change: DataChange, oldCount: number, steadyIndex = -1): void {
    const { splice } = change;
    if (!oldCount || (splice && splice.removed === splice.added)) return;
    const isItem = ({ index }: Anchor): boolean => index >= 0 && index < oldCount;
    const remap = (anchor: Anchor | undefined): void => {
      if (anchor && isItem(anchor) && change.map(anchor.index) >= 0) anchor.index = change.map(anchor.index);
    };
    remap(this.destination);
    // A jump that ended at an end of the list would move the view if the list grew there. Among rows from the middle
    // of the items it has yet to get where it was meant to.
    const { lacksStart, lacksEnd } = this.#geometry.cuts;
    if (
      !(isAtStart(this.position) ? lacksStart : lacksEnd) &&
      this.isSettled &&
      isItem(this.anchor) &&
      this.anchor.align !== undefined &&
      (this.#isClamped || (isAtStart(this.position) && !this.anchor.leavesEnd))
    ) {
      this.anchor = this.#captureOrStart();
    }

    const steady = this.#steadyBox(steadyIndex, change);
    // If the anchor's item has gone or has moved on its own, one of the others that were shown takes over.
    const survivors: ShownBox[] = [];
    // The boxes are changed in place, to spare each edit a copy of them.
    for (const box of splice ? this.shown : this.#witnesses()) {
      box.index = change.map(box.index);
      if (box.index >= 0) survivors.push(box);
    }
    this.show(splice ? survivors : stillInOrder(survivors).filter((box) => box.lane >= 0));

    const { anchor } = this;
    const index = isItem(anchor) ? change.map(anchor.index) : -1;
    if (steady && this.#holds(steady, change)) {
      this.anchor = { index: steady.index, offset: -steady.offset, size: steady.size };
    } else if (this.isSettled && isItem(anchor) && !this.shown.some((box) => box.index === index)) {
      this.anchor = this.#capture() ?? { index: START, offset: this.position };
    } else {
      remap(anchor);
    }
  }

  /** The box of an item that is in view, and that the change does not take out. */
  #steadyBox(index: number, { splices = [] }: DataChange): ShownBox | undefined {
    if (index < 0 || !this.isSettled || this.destination || isFollowing(this)) return undefined;
    const isTakenOut = splices.some(
      (each) => each.removed !== each.added && index >= each.index && index < each.index + each.removed,
    );
    return isTakenOut ? undefined : this.visible.find((box) => box.index === index && !box.isCovered);
  }

  /** Whether to tie the view to a box that has its new index. The very start holds until the box would leave the view. */
  #holds(box: ShownBox, { splices }: DataChange): boolean {
    if (box.index < 0 || (!splices && !this.shown.includes(box))) return false;
    if (this.anchor.index !== START || !isAtStart(this.position)) return true;
    const { offset, size } = this.#geometry.box(box.index);
    return offset + size > Math.max(this.position + this.#viewSize, this.position + box.offset + box.size) + 0.5;
  }

  /**
   * The shown items, and the two before them, which get the lane -1. With neighbours on both sides, a change of order
   * tells whether the top item has left the others or they have left it.
   */
  #witnesses(): ShownBox[] {
    const first = this.shown[0]?.index ?? 0;
    const before = [first - 2, first - 1].filter((index) => index >= 0);
    return [...before.map((index) => ({ index, offset: 0, size: 0, lane: -1 })), ...this.shown];
  }

  /** An item that a sticky header covers is not what the reader looks at, and one with an estimated size may yet move. */
  readonly #isGoodAnchor = ({ index, isCovered }: ShownBox): boolean => !isCovered && this.#geometry.isFirm(index);

  #capture(): Anchor | undefined {
    const { visible } = this;
    const box = visible.find(this.#isGoodAnchor) ?? visible[0];
    if (box) return { index: box.index, offset: -box.offset, size: box.size };
    // A view that lies wholly in the room after the rows keeps its distance from the last of them.
    const last = this.#geometry.room.end ? this.shown.at(-1) : undefined;
    return last && last.offset < 0 ? { index: last.index, offset: -last.offset } : undefined;
  }

  #captureOrStart(): Anchor {
    const { position } = this;
    const holdsItem = !isAtStart(position) || this.follows || this.#geometry.cuts.lacksStart;
    return (holdsItem && this.#capture()) || { index: START, offset: position };
  }

  #prepare(index: number, distance: number, shown: readonly Box[]): void {
    const { layout, isRearranged } = this.#geometry;
    layout.prepare?.(index, distance + this.#viewSize, isRearranged ? [] : shown);
  }
}
