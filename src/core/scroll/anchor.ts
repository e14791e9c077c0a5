import type { Box } from '../layout/layout.js';

/** Anchor indexes that stand for the start and the end of the list. */
export const START = -1;
export const END = Infinity;

/** What the view is tied to. Capture it, change anything, and resolve it again. */
export interface Anchor {
  index: number;
  /** Pixels from the anchor to the start of the view. */
  offset: number;
  /**
   * Set for a jump, which holds until the reader scrolls: where in the view the item goes, from 0
   * (the start) to 1 (the end), clear of sticky headers. `raw` is the start with no regard for them.
   */
  align?: number | 'nearest' | 'raw';
  /** Set for a jump that keeps to its item even at the end of a list that follows. */
  leavesEnd?: boolean;
  /** The item's size when it was captured. */
  size?: number;
}

/** An item of the last frame, with its offset from the start of the view. */
export interface ShownBox extends Box {
  /** Set where none of it can be seen though its box may be in view: under a sticky header, or a short grid cell. */
  isCovered?: boolean;
}

/** As much of a `ScrollView` as it takes to turn an anchor into a position. */
export type ViewSpan = Record<'position' | 'size' | 'before' | 'after', number>;

/** The reader's place: the anchor, and the true position that it last resolved to. */
export interface ReaderPlace {
  readonly anchor: Readonly<Anchor>;
  readonly position: number;
  /** Where a smooth jump is heading. */
  readonly destination: Readonly<Anchor> | undefined;
  /** Whether the view keeps to the end while it is there. */
  readonly follows: boolean;
  /** As `follows`, but false while the last row is not the end of the items. */
  readonly canFollow: boolean;
  /** The items of the last frame, and those of them that were in view. */
  readonly shown: readonly ShownBox[];
  readonly visible: readonly ShownBox[];
  /** False from a scroll or a jump until it has been drawn. */
  readonly isSettled: boolean;
  /** Counts scrolls and jumps, so that whoever set the place can tell when someone else has since. */
  readonly moves: number;
  /** The position that `anchor` asks for, whether or not the list can scroll there. */
  targetOf(anchor: Anchor, view: ViewSpan): number;
  /** The nearest position that the list can scroll to. */
  limit(position: number, view: ViewSpan): number;
  /** Takes these for the items of the last frame, to which a layout pins itself. */
  show(boxes: readonly ShownBox[]): void;
}

export function isFollowing({ canFollow, anchor }: ReaderPlace): boolean {
  return canFollow && anchor.index === END;
}
