import type { Curve } from '../../core/scroll/scroll-map.js';

/**
 * Maps a position in one range to a position in another: 1:1 near both ends and beyond them, linear between.
 * The 1:1 stretches let a wheel or a finger
 * arrive at the native end and the true end together; they are too short to show in a thumb drag.
 */
export const thumbCurve: Curve = (position, from, to, viewSize) => {
  const shorter = Math.min(from, to);
  const margin = Math.min(shorter / 4, Math.max(shorter / 200, viewSize * 2));
  if (position <= margin) return position;
  if (position >= from - margin) return position - from + to;
  return margin + ((position - margin) * (to - 2 * margin)) / (from - 2 * margin);
};
