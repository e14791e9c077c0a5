import { lastWhere } from '../common/numbers.js';

/** The bytes of a file, as far as they have come. All are kept, since a guess that proves wrong has them read again. */
export class ArrivingBytes {
  length = 0;
  isComplete = false;
  readonly #chunks: Uint8Array[] = [];
  /** Where each chunk starts in the file. */
  readonly #starts: number[] = [];

  add(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#starts.push(this.length);
    this.length += chunk.length;
  }

  /** A copy of a stretch, as far as it has come. */
  slice(from: number, to: number): Uint8Array {
    const starts = this.#starts;
    const end = Math.min(to, this.length);
    const stretch = new Uint8Array(Math.max(0, end - from));
    let index = lastWhere(starts.length, (each) => (starts[each] as number) <= from);
    for (let position = from; position < end; index++) {
      const start = starts[index] as number;
      const part = (this.#chunks[index] as Uint8Array).subarray(position - start, end - start);
      stretch.set(part, position - from);
      position += part.length;
    }
    return stretch;
  }
}
