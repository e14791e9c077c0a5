import type { Box } from '../../core/layout/layout.js';

/** A place between rows. It is named by the row beside it, whose group and lane it is in. */
export interface Gap {
  /** 0 in an empty list. */
  index: number;
  /** Only a tree has `into`, which is after the last child. */
  side: 'before' | 'after' | 'into';
  /** In a tree, the level of a place `after` a row. By default it is the deepest that is there. */
  depth?: number;
}

/** The rows of a list that are about to leave their places. */
export interface Leaving {
  has(index: number): boolean;
  /** By source index, and without what lies under an item in a tree. */
  hasNode(node: number): boolean;
  /** How many lie before an index. */
  countBefore(index: number): number;
}

/** For a list that only receives. */
export const NONE_LEAVING: Leaving = { has: () => false, hasNode: () => false, countBefore: () => 0 };

/** Pixels from the start of the view, and from the start of the first lane. */
export interface Point {
  along: number;
  across: number;
}

export interface Span {
  start: number;
  end: number;
}

/** The lanes of a list, each `width` wide, and `space` apart as its rows are. */
export interface Lanes {
  count: number;
  width: number;
  space: number;
  /** Whether the items run across the lanes, as in a grid. Otherwise each lane is a stack. */
  isGrid: boolean;
}

/** The number of rows before a gap. */
export function positionOf({ index, side }: Gap): number {
  return side === 'before' ? index : index + 1;
}

export function isSameGap(one: Gap | undefined, other: Gap | undefined): boolean {
  return one?.index === other?.index && one?.side === other?.side && one?.depth === other?.depth;
}

function distanceTo(point: number, start: number, size: number): number {
  return Math.max(0, start - point, point - start - size);
}

/**
 * The gap that a point means.
 *
 * @param boxes Those in view, with offsets from its start. There is at least one.
 * @param view The part of it that nothing covers.
 */
export function gapAt({ along, across }: Point, boxes: readonly Box[], lanes: Lanes, view: Span): Gap {
  const laneStart = ({ lane }: Box): number => lane * (lanes.width + lanes.space);
  const farAlong = (box: Box): number => distanceTo(along, box.offset, box.size);
  const farAcross = (box: Box): number => distanceTo(across, laneStart(box), lanes.width);
  const [first, second] = lanes.isGrid ? [farAlong, farAcross] : [farAcross, farAlong];
  const box = boxes.reduce((best, each) =>
    (first(each) - first(best) || second(each) - second(best)) < 0 ? each : best,
  );
  const { index, offset, size } = box;
  const last = boxes.at(-1) as Box;
  if (lanes.isGrid) {
    if (along > last.offset + last.size) return { index: last.index, side: 'after' };
    return { index, side: across < laneStart(box) + lanes.width / 2 ? 'before' : 'after' };
  }
  // Of a row that the view cuts at one end, only the other can be marked.
  const [isStartCut, isEndCut] = [offset < view.start - 1, offset + size > view.end + 1];
  const isBefore = isStartCut === isEndCut ? along < offset + size / 2 : isEndCut;
  return { index, side: isBefore ? 'before' : 'after' };
}
