import type { ArrivingBytes } from './arriving-bytes.js';
import { SLICE_LENGTH } from './slices.js';

export const REPLACEMENT = '\ufffd';

/** A valid file may hold the replacement character itself. These are its bytes. */
const WRITTEN_REPLACEMENT: Record<string, number[]> = {
  'utf-8': [0xef, 0xbf, 0xbd],
  'utf-16le': [0xfd, 0xff],
  'utf-16be': [0xff, 0xfd],
};

/** Decodes a file a piece at a time, as its bytes come. */
export class Decoder {
  /** Whether some bytes so far are no character in the encoding. */
  hasFaults = false;
  isDone = false;
  #position = 0;
  readonly #decoder: TextDecoder;
  readonly #bytes: ArrivingBytes;

  constructor(bytes: ArrivingBytes, encoding: string) {
    this.#bytes = bytes;
    this.#decoder = new TextDecoder(encoding);
  }

  get hasNext(): boolean {
    return !this.isDone && (this.#position < this.#bytes.length || this.#bytes.isComplete);
  }

  next(): string {
    const bytes = this.#bytes;
    const from = this.#position;
    this.#position = Math.min(bytes.length, from + SLICE_LENGTH);
    this.isDone = bytes.isComplete && this.#position === bytes.length;
    let piece = this.#decoder.decode(bytes.slice(from, this.#position), { stream: true });
    if (this.isDone) piece += this.#decoder.decode();
    this.hasFaults ||= piece.includes(REPLACEMENT) && piece.split(REPLACEMENT).length - 1 > this.#countWritten(from);
    return piece;
  }

  /** How many replacement characters the file itself has that end in the latest piece. */
  #countWritten(from: number): number {
    const written = WRITTEN_REPLACEMENT[this.#decoder.encoding];
    if (!written) return 0;
    const stretch = this.#bytes.slice(Math.max(0, from - written.length + 1), this.#position);
    const [first = 0] = written;
    let count = 0;
    for (let at = stretch.indexOf(first); at >= 0; at = stretch.indexOf(first, at + 1))
      if (written.every((byte, index) => stretch[at + index] === byte)) count++;
    return count;
  }
}
