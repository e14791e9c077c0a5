// The browser's own sort cannot be paused, so long lists are sorted here.
import type { CompareSourceIndexes } from '../../builder/arrangement.js';
import { inStretches, SHORT_STRETCH, type Sliced } from '../../common/slices.js';

/** Runs of this length are sorted by insertion, and then merged. */
const RUN = 32;
/** Once this many in a row have come from one run, a merge looks ahead for how many more will. */
const STREAK = 4;
/** The browser sorts this many plain numbers in about a millisecond. */
const NUMBER_RUN = 16_384;

/** The first index from `from` up to `to` that fails `test`, of which those that pass come first. It is quick if that is near. */
function gallop(from: number, to: number, test: (index: number) => boolean): number {
  let low = from;
  let high = from;
  for (let reach = 1; high < to && test(high); reach *= 2) {
    low = high + 1;
    high = Math.min(to, high + reach);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

function sortRun(values: Int32Array, from: number, to: number, compare: CompareSourceIndexes): void {
  for (let next = from + 1; next < to; next++) {
    const value = values[next] as number;
    if (compare(values[next - 1] as number, value) <= 0) continue;
    let low = from;
    for (let high = next - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (compare(values[middle] as number, value) <= 0) low = middle + 1;
      else high = middle;
    }
    for (let at = next; at > low; at--) values[at] = values[at - 1] as number;
    values[low] = value;
  }
}

/** Merges two runs that follow each other in `values`. `first` is a copy of the first, and the second starts at `middle`. */
function* merge(
  values: Int32Array,
  first: Int32Array,
  middle: number,
  end: number,
  compare: CompareSourceIndexes,
): Sliced<void> {
  // The next of each run. What has been merged ends at `left + right - first.length`.
  let left = 0;
  let right = middle;
  /** Above 0 for the first run, and below 0 for the second. */
  let streak = 0;
  const mergeSome = (): void => {
    for (let turns = 0; turns < SHORT_STRETCH && left < first.length && right < end; turns++) {
      const [one, other] = [first[left] as number, values[right] as number];
      const target = left + right - first.length;
      if (streak >= STREAK) {
        const stop = gallop(left, first.length, (at) => compare(first[at] as number, other) <= 0);
        values.set(first.subarray(left, stop), target);
        left = stop;
        streak = 0;
      } else if (streak <= -STREAK) {
        const stop = gallop(right, end, (at) => compare(one, values[at] as number) > 0);
        values.copyWithin(target, right, stop);
        right = stop;
        streak = 0;
      } else if (compare(one, other) <= 0) {
        values[target] = one;
        left++;
        streak = Math.max(streak, 0) + 1;
      } else {
        values[target] = other;
        right++;
        streak = Math.min(streak, 0) - 1;
      }
    }
  };
  for (mergeSome(); left < first.length && right < end; mergeSome()) yield;
  values.set(first.subarray(left), left + right - first.length);
}

/**
 * Sorts in place. What is nearly in order takes about one comparison for each value. No value is lost, whatever the
 * comparator says.
 */
export function* mergeSort(values: Int32Array, compare: CompareSourceIndexes): Sliced<void> {
  const { length } = values;
  yield* inStretches(length, (from, to) => sortRun(values, from, to, compare), RUN);
  const spare = new Int32Array(length > RUN ? length : 0);
  for (let width = RUN; width < length; width *= 2) {
    for (let start = 0, middle = width; middle < length; start += width * 2, middle += width * 2) {
      if (compare(values[middle - 1] as number, values[middle] as number) > 0) {
        spare.set(values.subarray(start, middle));
        yield* merge(values, spare.subarray(0, width), middle, Math.min(length, middle + width), compare);
      }
      yield;
    }
  }
}

/** Sorts plain numbers in place, with no comparator. */
export function* sortNumbers(numbers: Float64Array): Sliced<void> {
  const { length } = numbers;
  yield* inStretches(length, (from, to) => numbers.subarray(from, to).sort(), NUMBER_RUN);
  const spare = new Float64Array(length > NUMBER_RUN ? length : 0);
  for (let width = NUMBER_RUN; width < length; width *= 2) {
    for (let start = 0, middle = width; middle < length; start += width * 2, middle += width * 2) {
      yield;
      if ((numbers[middle - 1] as number) <= (numbers[middle] as number)) continue;
      const end = Math.min(length, middle + width);
      spare.set(numbers.subarray(start, middle));
      const next = { left: 0, right: middle };
      yield* inStretches(end - start, (from, to) => {
        let { left, right } = next;
        // Once the first run is used up, the rest of the second is where it belongs.
        for (let target = start + from; target < start + to && left < width; target++) {
          const isLeft = right === end || (spare[left] as number) <= (numbers[right] as number);
          numbers[target] = (isLeft ? spare[left++] : numbers[right++]) as number;
        }
        Object.assign(next, { left, right });
      });
    }
  }
}
