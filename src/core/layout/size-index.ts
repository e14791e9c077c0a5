import { lastWhere } from '../../common/numbers.js';

const CHUNK_LENGTH = 64;
export const UNKNOWN = -1;

export interface Chunk {
  start: number;
  values: number[];
  /** The sum and the number of the known values in this chunk, and in all chunks before it. */
  sum: number;
  count: number;
  sumBefore: number;
  countBefore: number;
}

export function createChunk(start: number, values: number[]): Chunk {
  const chunk = { start, values, sum: 0, count: 0, sumBefore: 0, countBefore: 0 };
  for (const value of values) {
    if (value !== UNKNOWN) {
      chunk.sum += value;
      chunk.count++;
    }
  }
  return chunk;
}

/**
 * A size for every index: `estimate`, unless one was set. Only runs that were set take memory,
 * so a billion rows of one size cost nothing.
 */
export class SizeIndex {
  estimate = 0;
  /** Sorted, and never overlapping. */
  protected chunks: Chunk[] = [];
  /** How many leading chunks have a right `sumBefore` and `countBefore`. */
  protected summed = 0;
  /** Neighbouring indexes are asked for in a row, so the last hit saves most searches. */
  #lastHit = 0;

  /** The size that was set for `index`, if any. */
  known(index: number): number | undefined {
    const chunk = this.chunks[this.#find(index)];
    const value = chunk?.values[index - chunk.start];
    return value === UNKNOWN ? undefined : value;
  }

  get(index: number): number {
    return this.known(index) ?? this.estimate;
  }

  /** Returns whether anything changed. */
  set(index: number, size: number): boolean {
    let position = this.#find(index);
    let chunk = this.chunks[position];
    const end = chunk ? chunk.start + chunk.values.length : 0;
    if (!chunk || index >= end) {
      const start = Math.max(end, index - (index % CHUNK_LENGTH));
      const length = Math.min(CHUNK_LENGTH, (this.chunks[++position]?.start ?? Infinity) - start);
      chunk = createChunk(start, new Array<number>(length).fill(UNKNOWN));
      this.chunks.splice(position, 0, chunk);
    }
    const old = chunk.values[index - chunk.start] as number;
    if (old === size) return false;
    if (old === UNKNOWN) chunk.count++;
    chunk.sum += size - Math.max(old, 0);
    chunk.values[index - chunk.start] = size;
    if (position < this.summed) this.summed = position;
    return true;
  }

  /** Gives `index` the estimate again. */
  unset(index: number): void {
    if (this.known(index) === undefined) return;
    this.set(index, 0);
    const position = this.#find(index);
    const chunk = this.chunks[position] as Chunk;
    chunk.values[index - chunk.start] = UNKNOWN;
    chunk.count--;
    this.summed = Math.min(this.summed, position);
  }

  /** The sum of all sizes before `index`. */
  offset(index: number): number {
    const chunk = this.summedChunk(this.#find(index));
    if (!chunk) return index * this.estimate;
    let { sumBefore: sum, countBefore: count } = chunk;
    const length = Math.min(index - chunk.start, chunk.values.length);
    for (let at = 0; at < length; at++) {
      const value = chunk.values[at] as number;
      if (value !== UNKNOWN) {
        sum += value;
        count++;
      }
    }
    return sum + (index - count) * this.estimate;
  }

  clear(): void {
    this.chunks = [];
    this.summed = 0;
  }

  /** The position of the last chunk that starts at or before `index`, or -1. */
  #find(index: number): number {
    const chunks = this.chunks;
    const hit = chunks[this.#lastHit];
    if (hit && hit.start <= index && index < (chunks[this.#lastHit + 1]?.start ?? Infinity)) return this.#lastHit;
    const position = lastWhere(chunks.length, (candidate) => (chunks[candidate] as Chunk).start <= index);
    this.#lastHit = Math.max(position, 0);
    return position;
  }

  protected summedChunk(position: number): Chunk | undefined {
    const chunks = this.chunks;
    for (; this.summed <= position; this.summed++) {
      const previous = chunks[this.summed - 1];
      const chunk = chunks[this.summed] as Chunk;
      chunk.sumBefore = previous ? previous.sumBefore + previous.sum : 0;
      chunk.countBefore = previous ? previous.countBefore + previous.count : 0;
    }
    return chunks[position];
  }
}
