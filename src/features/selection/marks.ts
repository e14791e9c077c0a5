import type { DataChange } from '../../core/data/source.js';
import { forEachKept, growthOf } from '../../core/data/splices.js';
import type { Ranges } from './ranges.js';

/**
 * Many items in memory, as a flag for each source index. A sort or a filter scatters a long range, and a map of the keys
 * of its items would take a second to make. Never changed once made.
 */
export interface Marks {
  readonly flags: Uint8Array;
  readonly count: number;
}

/** What ranges of shown indexes stand for: how many items there are, and the source index of each that is shown. */
export interface Shown {
  total: number;
  /** Unset where they are shown as given. */
  sourceIndexes: Int32Array | undefined;
}

/** With the items of some ranges marked, or no longer marked. Where none is left, there are no marks. */
export function marked(marks: Marks | undefined, ranges: Ranges, shown: Shown, isOn: boolean): Marks | undefined {
  const { total, sourceIndexes } = shown;
  const flags = new Uint8Array(total);
  const flag = Number(isOn);
  if (ranges[0]?.start === 0 && ranges[0].end >= total - 1)
    return isOn ? { flags: flags.fill(1), count: total } : undefined;
  if (marks) flags.set(marks.flags);
  let count = marks?.count ?? 0;
  for (const { start, end } of ranges) {
    for (let index = start; index <= end && index < (sourceIndexes?.length ?? total); index++) {
      const sourceIndex = sourceIndexes ? (sourceIndexes[index] as number) : index;
      count += flag - (flags[sourceIndex] as number);
      flags[sourceIndex] = flag;
    }
  }
  return count ? { flags, count } : undefined;
}

/** Without some source indexes, all of which are marked. */
export function unmarked({ flags, count }: Marks, sourceIndexes: ReadonlySet<number>): Marks | undefined {
  const rest = { flags: flags.slice(), count: count - sourceIndexes.size };
  for (const sourceIndex of sourceIndexes) rest.flags[sourceIndex] = 0;
  return rest.count ? rest : undefined;
}

/** The same items after an edit, which is given by source indexes. */
export function followedMarks(marks: Marks, { splices = [], map }: DataChange): Marks | undefined {
  const old = marks.flags;
  const flags = new Uint8Array(old.length + growthOf(splices));
  let { count } = marks;
  forEachKept(splices, old.length, (from, to, shift) => flags.set(old.subarray(from, to), from + shift));
  for (const { index, removed } of splices) {
    for (let sourceIndex = index; sourceIndex < index + removed; sourceIndex++) {
      if (!old[sourceIndex]) continue;
      if (map(sourceIndex) < 0) count--;
      else flags[map(sourceIndex)] = 1;
    }
  }
  return count ? { flags, count } : undefined;
}

/** Calls `visit` with the shown index of each marked item, ascending. */
export function forEachShown({ flags }: Marks, { sourceIndexes }: Shown, visit: (index: number) => void): void {
  const count = sourceIndexes?.length ?? flags.length;
  for (let index = 0; index < count; index++)
    if (flags[sourceIndexes ? (sourceIndexes[index] as number) : index]) visit(index);
}
