import type { Warn } from '../common/errors.js';
import type { ArrivingBytes } from './arriving-bytes.js';
import { Decoder, REPLACEMENT } from './decoder.js';
import { legacyEncodingOf } from './legacy-encoding.js';
import { refuseKnownBinary } from './not-text.js';
import type { Sliced } from './slices.js';

/** How many bytes are searched for the signs of UTF-16, and how many characters beyond ASCII for those of UTF-8. */
const SEARCHED_LENGTH = 4096;
/** How many bytes are decoded to choose between two legacy encodings. */
const TRIED_LENGTH = 64 * 1024;
const MULTI_BYTE = /^(shift_jis|euc-|gb|big5)/;

/** What is said of a file's encoding, beside its bytes. */
export interface EncodingHints {
  /** A label that the page gives. */
  encoding?: string | undefined;
  contentType?: string | undefined;
  /** Gives a valid language tag. It is asked only where the encoding is a guess. */
  language?: (() => string | undefined) | undefined;
}

/** The standard's name for a label, if it has one that can be decoded. */
function encodingOf(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function encodingOfMark([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** In any language, separators and line ends are ASCII. UTF-16 gives each a zero byte, always on the same side. */
function sniffUtf16(head: Uint8Array): string | undefined {
  if (!head.includes(0)) return undefined;
  const countAscii = (text: string): number => text.match(/[\t\n\r -~]/g)?.length ?? 0;
  const [little = '', big = ''] = ['utf-16le', 'utf-16be'].map((encoding) => new TextDecoder(encoding).decode(head));
  const isLittle = countAscii(little) >= countAscii(big);
  const [text, other] = isLittle ? [little, big] : [big, little];
  const ascii = countAscii(text);
  const marks = text.match(/[\t\n\r",;|[\]{}]/g)?.length ?? 0;
  // Stray zeros in a file of single bytes are few, or lie on either side, or come in runs.
  const isOtherScript = marks > 1 && ascii > text.length / 50 && ascii > 2 * countAscii(other) && !text.includes('\0');
  if (ascii <= text.length / 2 && !isOtherScript) return undefined;
  return isLittle ? 'utf-16le' : 'utf-16be';
}

/** Follows the server's word for UTF-16, unless the bytes have not even one separator or line end in it. */
function utf16Of(head: Uint8Array, charset: string | undefined): string | undefined {
  const mayBeUtf16 = head.includes(0) || (!head.includes(10) && new TextDecoder().decode(head).includes(REPLACEMENT));
  return sniffUtf16(head) ?? (charset?.startsWith('utf-16') && mayBeUtf16 ? charset : undefined);
}

/**
 * The encoding of a file: by its byte-order mark, else `encoding`, else the server's charset, else UTF-8 if it is valid,
 * else the legacy encoding of the language. A charset that the bytes plainly do not have is passed over, since many
 * servers name one for all their files. What it throws completes "… could not be read:".
 */
export class EncodingGuess {
  readonly #hints: EncodingHints;
  readonly #head: Uint8Array;
  readonly #marked: string | undefined;
  readonly #certain: string | undefined;
  readonly #label: string | undefined;
  readonly #charset: string | undefined;
  /** Set where the first bytes decide. */
  readonly #settled: string | undefined;
  readonly #utf8: Decoder;
  /** Of the characters beyond ASCII so far, when they are read as UTF-8. */
  #goodCount = 0;
  #badCount = 0;
  #legacy: string | undefined;

  /** @param bytes Their start must be there. */
  constructor(bytes: ArrivingBytes, hints: EncodingHints) {
    const given = encodingOf(hints.encoding);
    if (hints.encoding && !given)
      throw new Error(`encoding must name an encoding, such as utf-8 or windows-1252, but is "${hints.encoding}"`);
    const head = (this.#head = bytes.slice(0, TRIED_LENGTH));
    refuseKnownBinary(head);
    this.#hints = hints;
    this.#marked = encodingOfMark(head);
    this.#certain = this.#marked ?? given;
    this.#label = /charset\s*=\s*["']?([\w.:-]+)/i.exec(hints.contentType ?? '')?.[1];
    this.#charset = encodingOf(this.#label);
    this.#settled = this.#certain ?? utf16Of(head.subarray(0, SEARCHED_LENGTH), this.#charset);
    this.#utf8 = new Decoder(bytes, 'utf-8');
  }

  /** The best guess from the bytes that have come. Further bytes may change it. */
  *update(): Sliced<string> {
    if (this.#settled) return this.#settled;
    while (this.#utf8.hasNext && this.#goodCount + this.#badCount < SEARCHED_LENGTH) {
      this.#count(this.#utf8.next());
      if (this.#utf8.hasNext) yield;
    }
    const stated = this.#charset?.startsWith('utf-') ? undefined : this.#charset;
    if (!this.#utf8.hasFaults) return stated && !(this.#goodCount + this.#badCount) ? stated : 'utf-8';
    this.#legacy ??= stated ?? legacyEncodingOf(this.#head, this.#hints.language?.());
    // UTF-8 may have a few stray bytes. Other encodings give almost no good characters, though those of East Asia give some.
    return this.#goodCount > this.#badCount * (MULTI_BYTE.test(this.#legacy) ? 3 : 1) ? 'utf-8' : this.#legacy;
  }

  /**
   * Tells what was in doubt, once the file has been read.
   *
   * @param name What messages call the file.
   */
  tell(encoding: string, faultLine: number | undefined, name: string, warn: Warn): void {
    const [label, charset, marked] = [this.#label, this.#charset, this.#marked];
    const cure = 'If letters look wrong, set another encoding.';
    const isAscii = !this.#settled && !(this.#goodCount + this.#badCount);
    // The bare label leaves the order of the bytes open.
    const isAsSaid = charset === encoding || (/^utf-16$/i.test(label ?? '') && encoding === 'utf-16be');
    if (!this.#certain && charset && !isAsSaid && !isAscii)
      warn(
        `The text of ${name} is said to be in ${label} but is not, so it was read as ${encoding}. ${cure}`,
        'encoding',
      );
    else if (encoding === this.#legacy && !charset)
      warn(`The text of ${name} is not in UTF-8, so it was read as ${encoding}. ${cure}`, 'encoding');
    else if (faultLine) {
      const fault = `The text of ${name} has bytes that are not ${encoding}, first at line ${faultLine}.`;
      warn(`${fault} They are shown as ${REPLACEMENT}.${marked ? '' : ` ${cure}`}`, marked ? undefined : 'encoding');
    }
  }

  #count(piece: string): void {
    for (const [character] of piece.matchAll(/[\x80-\uffff]/g)) {
      if (character === REPLACEMENT) this.#badCount++;
      else this.#goodCount++;
      if (this.#goodCount + this.#badCount >= SEARCHED_LENGTH) return;
    }
  }
}
