import type { Splice } from '../../core/data/source.js';
import { indexAfter, splicedNumbers } from '../../core/data/splices.js';

const UNKNOWN = -1;
/** How many items are read between two looks at the clock. */
const READS_PER_LOOK = 32;

/** How many matches each of the searched items has, by its position among them. Each is counted when first needed. */
export class Counts {
  /** The sum of those that are known. */
  total = 0;
  #counts: Int32Array;
  #unknown: number;
  /** All before this position are known. */
  #knownUpTo = 0;
  /** The sum of the known counts before one position, so that the sum before a near one costs little. */
  readonly #mark = { position: 0, sum: 0 };
  #reads = 0;
  readonly #countAt: (position: number) => number;

  constructor(length: number, countAt: (position: number) => number) {
    this.#counts = new Int32Array(length).fill(UNKNOWN);
    this.#unknown = length;
    this.#countAt = countAt;
  }

  get isComplete(): boolean {
    return !this.#unknown;
  }

  at(position: number): number {
    const known = this.#counts[position] ?? 0;
    if (known !== UNKNOWN) return known;
    const count = this.#countAt(position);
    this.#reads++;
    this.#counts[position] = count;
    this.#unknown--;
    this.total += count;
    if (position < this.#mark.position) this.#mark.sum += count;
    return count;
  }

  /** The sum of the known counts before a position. */
  before(position: number): number {
    const mark = this.#mark;
    mark.sum += this.#sumOf(mark.position, position) - this.#sumOf(position, mark.position);
    mark.position = position;
    return mark.sum;
  }

  /**
   * The first position with a match, from `from` on and around the ends. It is -1 if there is none, and `undefined` if the
   * time is up first.
   */
  seek(from: number, step: 1 | -1, deadline: number): number | undefined {
    const { length } = this.#counts;
    for (let walked = 0; walked < length; walked++) {
      const position = (from + walked * step + length) % length;
      if (this.at(position)) return position;
      if (this.#isLate(deadline)) return undefined;
    }
    return -1;
  }

  /** Counts on until the time is up. */
  complete(deadline: number): void {
    while (this.#unknown && !this.#isLate(deadline)) this.at(this.#knownUpTo++);
  }

  /** Forgets the counts, but for those of 0 where the new phrase is a narrower one. */
  forget(keepsZeros: boolean): void {
    const counts = this.#counts;
    this.total = this.#unknown = this.#knownUpTo = this.#mark.sum = 0;
    for (let position = 0; position < counts.length; position++) {
      if (keepsZeros && !counts[position]) continue;
      counts[position] = UNKNOWN;
      this.#unknown++;
    }
  }

  forgetAt(position: number): void {
    const count = this.#counts[position] ?? UNKNOWN;
    if (count === UNKNOWN) return;
    this.#counts[position] = UNKNOWN;
    this.#unknown++;
    this.#knownUpTo = Math.min(this.#knownUpTo, position);
    this.total -= count;
    if (position < this.#mark.position) this.#mark.sum -= count;
  }

  follow(splices: readonly Splice[]): void {
    const mark = this.#mark;
    this.#knownUpTo = Math.min(this.isComplete ? this.#counts.length : this.#knownUpTo, splices[0]?.index ?? Infinity);
    for (const { index, removed, added } of splices) {
      this.total -= this.#sumOf(index, index + removed);
      mark.sum -= this.#sumOf(index, Math.min(index + removed, mark.position));
      for (let position = index; position < index + removed; position++)
        if (this.#counts[position] === UNKNOWN) this.#unknown--;
      this.#unknown += added;
    }
    mark.position = indexAfter(splices, mark.position);
    this.#counts = splicedNumbers(this.#counts, splices, () => UNKNOWN);
  }

  #sumOf(from: number, to: number): number {
    let sum = 0;
    for (let position = from; position < to; position++) sum += Math.max(0, this.#counts[position] as number);
    return sum;
  }

  #isLate(deadline: number): boolean {
    if (this.#reads < READS_PER_LOOK) return false;
    this.#reads = 0;
    return performance.now() > deadline;
  }
}
