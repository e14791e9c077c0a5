import type { Splice } from '../../data/source.js';
import type { Range } from '../../layout/layout.js';

/** Ascending ranges that neither overlap nor touch. Never changed once made. */
export type Ranges = readonly Range[];

export function normalized(ranges: readonly Range[]): Ranges {
  const merged: Range[] = [];
  for (const { start, end } of [...ranges].sort((one, other) => one.start - other.start)) {
    const last = merged.at(-1);
    if (end < start) continue;
    if (last && start <= last.end + 1) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

export function includes(ranges: Ranges, index: number): boolean {
  return ranges.some(({ start, end }) => start <= index && index <= end);
}

export function lengthOf(ranges: Ranges): number {
  return ranges.reduce((sum, { start, end }) => sum + end - start + 1, 0);
}

/** Without the `removed` indexes from `index` on; those after them move by `shift`. */
export function without(ranges: Ranges, index: number, removed: number, shift = 0): Ranges {
  return normalized(
    ranges.flatMap(({ start, end }) => [
      { start, end: Math.min(end, index - 1) },
      { start: Math.max(start, index + removed) + shift, end: end + shift },
    ]),
  );
}

/** The same items after a splice. New ones are not among them. */
export function spliced(ranges: Ranges, { index, removed, added }: Splice): Ranges {
  return removed === added ? ranges : without(ranges, index, removed, added - removed);
}
