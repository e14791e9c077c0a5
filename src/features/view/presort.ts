import { clamp } from '../../common/numbers.js';

/** Texts that agree in this many letters are left to the comparator. */
const DEPTH_LIMIT = 80;
const EXACT_BITS = 53;
/** A smaller number may have nothing but its last bits. */
const SMALLEST_NORMAL = 2 ** -1022;

/** With its length before it, a number inside a text sorts by its digits. */
function withLengths(text: string): string {
  return /\d/.test(text) ? text.replace(/0*(\d+)/g, (_, digits: string) => Math.min(9, digits.length) + digits) : text;
}

/** The rank, from 1, of each code unit of the texts, whatever its case and accents; and the number of ranks, with 0. */
function ranksOf(texts: readonly string[], locale: string | undefined): [Uint16Array, number] {
  const ranks = new Uint16Array(2 ** 16);
  for (const text of texts) for (let at = 0; at < text.length; at++) ranks[text.charCodeAt(at)] = 1;
  const letters: string[] = [];
  ranks.forEach((isUsed, code) => isUsed && letters.push(String.fromCharCode(code)));
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let rank = 1;
  letters.sort(compare).forEach((letter, letterIndex) => {
    if (letterIndex && compare(letters[letterIndex - 1] as string, letter)) rank++;
    ranks[letter.charCodeAt(0)] = rank;
  });
  return [ranks, rank + 1];
}

/**
 * The indexes of texts, nearly in their order. A collator is slow, and a sort needs about one call of it for each
 * item of this, in place of log n. Letters are packed into numbers, which the browser sorts with no comparator.
 */
export function presortTexts(given: readonly string[], locale: string | undefined, sign: number): Int32Array {
  const texts = given.map(withLengths);
  const [ranks, base] = ranksOf(texts, locale);
  const order = new Int32Array(texts.length).map((_, index) => index);
  const before = new Int32Array(texts.length);
  const packed = new Float64Array(texts.length);
  const stretches: [from: number, to: number, depth: number][] = [[0, texts.length, 0]];
  for (let stretch; (stretch = stretches.pop());) {
    const [from, to, depth] = stretch;
    const indexBits = Math.ceil(Math.log2(to - from));
    const slots = 2 ** indexBits;
    const end = depth + Math.floor((EXACT_BITS - indexBits) / Math.log2(base));
    const highest = base ** (end - depth) - 1;
    let longest = 0;
    for (let position = from; position < to; position++) {
      const text = texts[(before[position] = order[position] as number)] as string;
      let key = 0;
      for (let at = depth; at < end; at++)
        key = key * base + (at < text.length ? (ranks[text.charCodeAt(at)] as number) : 0);
      packed[position] = (sign < 0 ? highest - key : key) * slots + position - from;
      longest = Math.max(longest, text.length);
    }
    if (longest <= depth) continue;
    packed.subarray(from, to).sort();
    for (let position = from, start = from; position < to; position++) {
      const key = Math.floor((packed[position] as number) / slots);
      order[position] = before[from + (packed[position] as number) - key * slots] as number;
      if (position + 1 < to && Math.floor((packed[position + 1] as number) / slots) === key) continue;
      if (position > start && end < DEPTH_LIMIT) stretches.push([start, position + 1, end]);
      start = position + 1;
    }
  }
  return order;
}

/**
 * The indexes of numbers, nearly in their order. Each number gives its last bits to its index, so that the browser
 * sorts both with no comparator.
 */
export function presortNumbers(numbers: readonly number[], sign: number): Int32Array {
  const packed = new Float64Array(numbers.length);
  const halves = new Int32Array(packed.buffer);
  const lowHalf = new Int32Array(Float64Array.of(1).buffer).indexOf(0);
  const mask = 2 ** Math.ceil(Math.log2(numbers.length)) - 1;
  // Among negative numbers, more in those bits is less. Equal numbers are to stay in the order of their indexes.
  const inOrder = (index: number, number: number): number => (number < 0 ? mask - index : index);
  for (let index = 0; index < numbers.length; index++) {
    // With other last bits, an infinity would be NaN.
    const number = clamp((numbers[index] as number) * sign, -Number.MAX_VALUE, Number.MAX_VALUE);
    packed[index] = Math.abs(number) < SMALLEST_NORMAL ? 0 : number;
    const at = index * 2 + lowHalf;
    halves[at] = ((halves[at] as number) & ~mask) | inOrder(index, packed[index] as number);
  }
  packed.sort();
  return new Int32Array(numbers.length).map((_, position) =>
    inOrder((halves[position * 2 + lowHalf] as number) & mask, packed[position] as number),
  );
}
