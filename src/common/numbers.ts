/** `minimum` wins where the bounds cross. */
export function clamp(value: number, minimum: number, maximum: number): number {
  return Math.max(minimum, Math.min(value, maximum));
}

/** For sorting numbers. */
export const ascending = (one: number, other: number): number => one - other;

/**
 * The last whole number below `count` that passes `test`, or -1.
 * Those that pass must all come before those that fail.
 */
export function lastWhere(count: number, test: (candidate: number) => boolean): number {
  let low = -1;
  let high = count;
  while (high - low > 1) {
    // No bit shift: counts go beyond 32 bits.
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** A usable length in pixels: finite and not negative. */
export function isLength(value: unknown): value is number {
  return Number.isFinite(value) && (value as number) >= 0;
}

/** A whole number, 0 or more, also from text, which is how headers and some databases give a count. */
export function readCount(value: unknown): number | undefined {
  return /^\d+$/.test(String(value)) ? Number(value) : undefined;
}
