import type { ScrollExtension } from '../../core/scroll/scroller.js';

/** Pixels. The last frames of a smooth scroll are equal too, but shorter. */
const LEAST_STEP = 20;

/** Recognises a script that scrolls by the same distance again and again. It is treated as a wheel, so that it skips no row. */
export function watchSteps(): NonNullable<ScrollExtension['isStep']> {
  let last = 0;
  return (distance, { native, extent, viewSize, isCompressed }, { isMoving, isStepping }) => {
    if (!isMoving || isCompressed) last = 0;
    const isRepeated = Math.abs(distance) > LEAST_STEP && Math.abs(distance - last) < 1;
    const isAtEnd = native <= 0 || native + viewSize >= extent;
    const isCutShort = isStepping && isAtEnd && Math.abs(distance) < Math.abs(last);
    if (!isCutShort) last = distance;
    return isRepeated || isCutShort;
  };
}
