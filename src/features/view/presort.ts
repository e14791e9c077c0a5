// A comparator is slow, and a collator slower. So values are first packed into plain numbers, each with its position in
// its last bits, and those are sorted. That leaves the order nearly right, and the comparator about one call for each item.
import { clamp } from '../../common/numbers.js';
import { inStretches, type Sliced } from '../../common/slices.js';
import { sortNumbers } from './merge-sort.js';

/** Texts that agree in this many letters are left to the comparator. */
const DEPTH_LIMIT = 80;
const EXACT_BITS = 53;
/** A smaller number may have nothing but its last bits. */
const SMALLEST_NORMAL = 2 ** -1022;
/** So many texts are gone through in about a millisecond. */
const TEXTS_AT_ONCE = 2048;

/** Fewer texts that agree so far are left to the comparator, which needs hardly more calls to sort them than to check them. */
const FEWEST_TEXTS = 5;

const ZERO = 48;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** With its length before it, and no leading zeros, a number inside a text sorts by its digits. */
function withLengths(text: string): string {
  let result = '';
  let copied = 0;
  // A pattern with a function for each match takes several times as long.
  for (let start = 0; start < text.length && start < DEPTH_LIMIT; start++) {
    if (!isDigit(text.charCodeAt(start))) continue;
    let end = start + 1;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    result += text.slice(copied, start);
    while (start < end - 1 && text.charCodeAt(start) === ZERO) start++;
    result += Math.min(9, end - start);
    copied = start;
    start = end;
  }
  return result ? result + text.slice(copied) : text;
}

/** The rank, from 1, of each code unit that is used, whatever its case and accents; and the number of ranks, with 0. */
function ranksOf(used: Uint8Array, locale: string | undefined): [Uint16Array, number] {
  const ranks = new Uint16Array(used.length);
  const letters: string[] = [];
  for (let code = 0; code < used.length; code++) if (used[code]) letters.push(String.fromCharCode(code));
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let rank = 1;
  letters.sort(compare).forEach((letter, letterIndex) => {
    if (letterIndex && compare(letters[letterIndex - 1] as string, letter)) rank++;
    ranks[letter.charCodeAt(0)] = rank;
  });
  return [ranks, rank + 1];
}

/** Packs as many letters as fit and sorts by those. Texts that agree in them are then sorted by the next, and so on. */
function* presortTexts(
  sourceIndexes: Int32Array,
  values: readonly unknown[],
  locale: string | undefined,
  sign: number,
): Sliced<void> {
  const { length } = sourceIndexes;
  const texts = new Array<string>(length);
  const used = new Uint8Array(2 ** 16);
  /** The indexes of `texts`, in the order so far. */
  const order = new Int32Array(length);
  const prepare = (from: number, to: number): void => {
    for (let index = from; index < to; index++) {
      const text = (texts[index] = withLengths(values[sourceIndexes[index] as number] as string));
      for (let at = 0; at < text.length && at < DEPTH_LIMIT; at++) used[text.charCodeAt(at)] = 1;
      order[index] = index;
    }
  };
  yield* inStretches(length, prepare, TEXTS_AT_ONCE);
  const [ranks, base] = ranksOf(used, locale);
  const before = new Int32Array(length);
  const packed = new Float64Array(length);

  /** Stretches of the order whose texts agree up to some depth. */
  const stretches: [from: number, to: number, depth: number][] = [[0, length, 0]];
  let sinceTurn = 0;
  for (let stretch; (stretch = stretches.pop());) {
    const [start, stop, depth] = stretch;
    const indexBits = Math.ceil(Math.log2(stop - start));
    const slots = 2 ** indexBits;
    const end = depth + Math.floor((EXACT_BITS - indexBits) / Math.log2(base));
    const highest = base ** (end - depth) - 1;
    let longest = 0;
    const pack = (from: number, to: number): void => {
      for (let position = start + from; position < start + to; position++) {
        const text = texts[(before[position] = order[position] as number)] as string;
        let key = 0;
        for (let at = depth; at < end; at++)
          key = key * base + (at < text.length ? (ranks[text.charCodeAt(at)] as number) : 0);
        packed[position] = (sign < 0 ? highest - key : key) * slots + position - start;
        longest = Math.max(longest, text.length);
      }
    };
    /** Where the texts with the same key as the last one began. */
    let first = start;
    const unpack = (from: number, to: number): void => {
      for (let position = start + from; position < start + to; position++) {
        const key = Math.floor((packed[position] as number) / slots);
        order[position] = before[start + (packed[position] as number) - key * slots] as number;
        if (position + 1 < stop && Math.floor((packed[position + 1] as number) / slots) === key) continue;
        if (position - first >= FEWEST_TEXTS - 1 && longest > end && end < DEPTH_LIMIT)
          stretches.push([first, position + 1, end]);
        first = position + 1;
      }
    };
    const count = stop - start;
    // Most stretches are a few texts, for which a generator would cost more than the work.
    if (count <= TEXTS_AT_ONCE) pack(0, count);
    else yield* inStretches(count, pack, TEXTS_AT_ONCE);
    if (longest > depth && count <= TEXTS_AT_ONCE) {
      packed.subarray(start, stop).sort();
      unpack(0, count);
    } else if (longest > depth) {
      yield* sortNumbers(packed.subarray(start, stop));
      yield* inStretches(count, unpack);
    }
    sinceTurn += count;
    if (sinceTurn < TEXTS_AT_ONCE) continue;
    sinceTurn = 0;
    yield;
  }
  yield* rearrange(sourceIndexes, (position) => order[position] as number);
}

/** Each number gives its last bits to its position. */
function* presortNumbers(sourceIndexes: Int32Array, values: readonly unknown[], sign: number): Sliced<void> {
  const { length } = sourceIndexes;
  const packed = new Float64Array(length);
  const halves = new Int32Array(packed.buffer);
  const lowHalf = new Int32Array(Float64Array.of(1).buffer).indexOf(0);
  const mask = 2 ** Math.ceil(Math.log2(length)) - 1;
  // Among negative numbers, more in those bits is less. Equal numbers are to stay in the order of their indexes.
  const inOrder = (index: number, number: number): number => (number < 0 ? mask - index : index);
  yield* inStretches(length, (from, to) => {
    for (let index = from; index < to; index++) {
      // With other last bits, an infinity would be NaN.
      const value = values[sourceIndexes[index] as number] as number;
      const number = clamp(value * sign, -Number.MAX_VALUE, Number.MAX_VALUE);
      packed[index] = Math.abs(number) < SMALLEST_NORMAL ? 0 : number;
      const at = index * 2 + lowHalf;
      halves[at] = ((halves[at] as number) & ~mask) | inOrder(index, packed[index] as number);
    }
  });
  yield* sortNumbers(packed);
  yield* rearrange(sourceIndexes, (position) =>
    inOrder((halves[position * 2 + lowHalf] as number) & mask, packed[position] as number),
  );
}

/** Gives each position the source index that was at another. */
function* rearrange(sourceIndexes: Int32Array, oldPositionOf: (position: number) => number): Sliced<void> {
  const old = sourceIndexes.slice();
  yield* inStretches(old.length, (from, to) => {
    for (let position = from; position < to; position++)
      sourceIndexes[position] = old[oldPositionOf(position)] as number;
  });
}

/**
 * Puts source indexes into three stretches, of which a sort has only to merge what is nearly in order: those whose
 * values are numbers, those with texts, and the rest.
 */
export function* presort(
  sourceIndexes: Int32Array,
  values: readonly unknown[],
  locale: string | undefined,
  sign: number,
): Sliced<void> {
  const all = sourceIndexes.slice();
  let count = 0;
  function* gather(isWanted: (type: string) => boolean): Sliced<Int32Array> {
    const start = count;
    yield* inStretches(count < all.length ? all.length : 0, (from, to) => {
      for (let at = from; at < to; at++)
        if (isWanted(typeof values[all[at] as number])) sourceIndexes[count++] = all[at] as number;
    });
    return sourceIndexes.subarray(start, count);
  }
  const ofNumbers = yield* gather((type) => type === 'number');
  const ofTexts = yield* gather((type) => type === 'string');
  yield* gather((type) => type !== 'number' && type !== 'string');
  if (ofNumbers.length > 1) yield* presortNumbers(ofNumbers, values, sign);
  if (ofTexts.length > 1) yield* presortTexts(ofTexts, values, locale, sign);
}
