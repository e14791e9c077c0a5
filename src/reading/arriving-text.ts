import type { ArrivingBytes } from './arriving-bytes.js';
import { Decoder, REPLACEMENT } from './decoder.js';
import { lineAt } from './lines.js';
import { MORE_BYTES, SLICE_LENGTH, type Sliced } from './slices.js';

/** What is no part of the text if the file ends with it: DOS's mark for the end, and the zeros that fill up a block. */
const PADDING = '\0\x1a';
/** The same for a text in a code fence, which comes along from a chat or a README. */
const FENCE_END = `${PADDING}\` \t\r\n`;
const FENCE_START = /^(\s*)```\w*/;

/** A window on the text of a file. A reader takes from its start what it can read, and has more added to its end. */
export class ArrivingText {
  window = '';
  /** How many characters lie before the window. */
  offset = 0;
  /** Shared by all windows on the same text, since a reader may go on in another. */
  #fault: { line?: number } = {};
  #linesBefore = 0;
  /** The end of what has been decoded, while it may be padding or the first half of a line end. */
  #held = '';
  #isFenced: boolean | undefined;
  readonly #decoder: Decoder;
  readonly #bytes: ArrivingBytes;
  readonly #encoding: string;
  readonly #isHasty: boolean;

  /** @param isHasty Whether guesses make do with what has come, for a first look at a file that is slow to arrive. */
  constructor(bytes: ArrivingBytes, encoding: string, isHasty: boolean) {
    this.#bytes = bytes;
    this.#encoding = encoding;
    this.#isHasty = isHasty;
    this.#decoder = new Decoder(bytes, encoding);
  }

  /** Whether the window reaches the end of the file. */
  get isComplete(): boolean {
    return this.#decoder.isDone;
  }

  /** The line of the first bytes that are no character in the encoding. */
  get faultLine(): number | undefined {
    return this.#fault.line;
  }

  /** The same text, from its start. */
  again(): ArrivingText {
    const other = new ArrivingText(this.#bytes, this.#encoding, this.#isHasty);
    other.#fault = this.#fault;
    return other;
  }

  /** The number in the file, from 1, of the line at a position in the window. */
  lineAt(position: number): number {
    return this.#linesBefore + lineAt(this.window, position);
  }

  drop(length: number): void {
    this.#linesBefore = this.lineAt(length) - 1;
    this.offset += length;
    this.window = this.window.slice(length);
  }

  /** Adds to the window. A long one doubles, so that a reader which starts over each time takes linear time in all. */
  *more(): Sliced<void> {
    const { length } = this.window;
    const wanted = length > SLICE_LENGTH ? length * 2 : length + 1;
    while (this.window.length < wanted && !this.isComplete) {
      yield;
      while (!this.#decoder.hasNext) yield MORE_BYTES;
      this.#addPiece();
    }
  }

  /** The start of the window, to make a guess from. It is the same however the bytes were cut on their way. */
  *look(length: number): Sliced<string> {
    while (this.window.length <= length && !this.isComplete) {
      if (this.#decoder.hasNext) this.#addPiece();
      else if (this.#isHasty) break;
      else yield MORE_BYTES;
    }
    return this.window.slice(0, length);
  }

  #addPiece(): void {
    let piece = this.#decoder.next();
    if (this.#decoder.hasFaults && !this.faultLine) {
      const before = this.window + this.#held + piece.slice(0, piece.indexOf(REPLACEMENT));
      this.#fault.line = this.#linesBefore + lineAt(before, before.length);
    }
    if (this.#isFenced === undefined) {
      this.#isFenced = FENCE_START.test(piece);
      piece = piece.replace(FENCE_START, '$1');
    }
    const doubtful = this.#isFenced ? FENCE_END : `${PADDING}\r`;
    let end = piece.length;
    while (end && doubtful.includes(piece.charAt(end - 1))) end--;
    if (end) {
      this.window += this.#held + piece.slice(0, end);
      this.#held = '';
    }
    this.#held += piece.slice(end);
    // A file of nothing but zeros is not an empty text.
    if (this.isComplete && !this.offset && !this.window && !this.#isFenced) this.window = this.#held;
  }
}
