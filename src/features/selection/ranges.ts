import { lastWhere } from '../../common/numbers.js';
import type { DataChange, Splice } from '../../core/data/source.js';
import type { Range } from '../../core/layout/layout.js';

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
  return (
    index <=
    (ranges[lastWhere(ranges.length, (position) => (ranges[position] as Range).start <= index)]?.end ?? -Infinity)
  );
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

/** The parts of the ranges that splices remove. */
export function removedOf(ranges: Ranges, splices: readonly Splice[]): Ranges {
  const parts: Range[] = [];
  let next = 0;
  for (const { index, removed } of splices) {
    for (let range; removed && (range = ranges[next]) && range.start < index + removed; next++) {
      if (range.end >= index)
        parts.push({ start: Math.max(range.start, index), end: Math.min(range.end, index + removed - 1) });
      if (range.end >= index + removed) break;
    }
  }
  return parts;
}

/** The same items after an edit. New ones are not among them. */
export function followed(ranges: Ranges, { splice, splices = [], map }: DataChange): Ranges {
  if (!ranges.length) return ranges;
  const moved: Range[] = [];
  let from = 0;
  let shift = 0;
  let next = 0;
  for (const { index, removed, added } of [...splices, { index: Infinity, removed: 0, added: 1 }]) {
    if (removed === added) continue;
    for (let range; (range = ranges[next]) && range.start < index; next++) {
      moved.push({ start: Math.max(range.start, from) + shift, end: Math.min(range.end, index - 1) + shift });
      if (range.end >= index) break;
    }
    from = index + removed;
    shift += added - removed;
    // A lone splice moves nothing, and may remove a billion rows.
    for (let old = index; !splice && old < from; old++) {
      const start = includes(ranges, old) ? map(old) : -1;
      if (start >= 0) moved.push({ start, end: start });
    }
  }
  return normalized(moved);
}
