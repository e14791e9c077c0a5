import { clamp } from '../../common/numbers.js';

/** A box that is kept far from the view is drawn at most this many pixels outside the content. */
export const OUTSIDE = 1e5;

/** Where to draw a box of `size` that belongs at `offset`, in content that is `extent` long. All are native pixels. */
export function drawnOffsetOf(offset: number, size: number, extent: number): number {
  return clamp(offset, -OUTSIDE - size, extent + OUTSIDE);
}
