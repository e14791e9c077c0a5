import type { DataChange, Splice } from '../data/source.js';
import { type Chunk, createChunk, SizeIndex, UNKNOWN } from './size-index.js';

/** A size index whose values belong to items, not to indexes: they follow when the data changes. */
export class ItemValues extends SizeIndex {
  /** The mean of the sizes that were set; NaN with none. */
  get mean(): number {
    const last = this.summedChunk(this.chunks.length - 1);
    return last ? (last.sumBefore + last.sum) / (last.countBefore + last.count) : NaN;
  }

  /** The indexes that have a size set, ascending. */
  indexes(): number[] {
    return this.chunks.flatMap(({ start, values }) =>
      values.flatMap((value, at) => (value === UNKNOWN ? [] : start + at)),
    );
  }

  /** Moves each size to where its item went. */
  follow(change: DataChange): void {
    if (change.splice) return this.#splice(change.splice);
    const moved = this.indexes().map((index) => [change.map(index), this.get(index)] as const);
    this.clear();
    for (const [index, size] of moved) if (index >= 0) this.set(index, size);
  }

  #splice({ index, removed, added }: Splice): void {
    if (removed === added) return;
    const end = index + removed;
    const chunks: Chunk[] = [];
    for (const chunk of this.chunks) {
      const { start, values } = chunk;
      if (start >= end) chunk.start += added - removed;
      if (start >= end || start + values.length <= index) {
        chunks.push(chunk);
      } else {
        const head = createChunk(start, values.slice(0, Math.max(0, index - start)));
        const tail = createChunk(index + added, values.slice(end - start));
        chunks.push(...[head, tail].filter((part) => part.count));
      }
    }
    this.chunks = chunks;
    this.summed = 0;
  }
}
