import type { Warn } from '../common/errors.js';
import type { ArrivingBytes } from './arriving-bytes.js';
import { ArrivingText } from './arriving-text.js';
import { EncodingGuess, type EncodingHints } from './encoding.js';
import { isDelimited } from './format.js';
import { readJson } from './json.js';
import { refuseControls } from './not-text.js';
import type { Reading, RowsSoFar } from './reading.js';
import { MORE_BYTES, type Sliced } from './slices.js';

/** Guesses are made from this many bytes, so that they do not depend on how the file was cut on its way. */
export const HEAD_BYTES = 64 * 1024;
/** How many characters tell the format. */
const FORMAT_LENGTH = 16 * 1024;
/** In a name or a content type, as in `a.csv`, `?format=csv` and `text/csv`. */
const NAMES_DELIMITED = /[./=]([ct]sv(?![\w/.-])|tab-separated)/i;

/** What is known of a file, beside its bytes. */
export interface FileFacts extends EncodingHints {
  /** What messages call it. */
  name: string;
  /** Set where the format is certain. Otherwise the text tells. */
  format?: 'json' | 'delimited' | undefined;
  /** Whether the page has set something that only CSV has. */
  hasDelimitedSettings?: boolean | undefined;
  itemsPath?: string | undefined;
  /** Whether it is one page of many. With no rows left, many servers have no header to write either. */
  isPage?: boolean | undefined;
  /** That code is fetched only when a file calls for it. */
  readDelimited(text: ArrivingText, reading: Reading): Sliced<unknown>;
}

export interface ParsedFile {
  /** All of it, with what lies beside the items. */
  data: unknown;
  isDelimited: boolean;
  warnings: Parameters<Warn>[];
}

type Show = (rows: RowsSoFar) => void;

function* readText(text: ArrivingText, facts: FileFacts, show: Show): Sliced<ParsedFile> {
  const { name, contentType = '', format, itemsPath } = facts;
  const warnings: Parameters<Warn>[] = [];
  const reading: Reading = { name, show, warn: (...warning) => warnings.push(warning) };
  const start = yield* text.look(FORMAT_LENGTH);
  refuseControls(start);
  const isDeclared = !!facts.hasDelimitedSettings || NAMES_DELIMITED.test(`${name} ${contentType}`);
  if (isDeclared && facts.isPage && text.isComplete && !text.window.trim())
    return { data: [], isDelimited: true, warnings };
  if (format ? format === 'delimited' : isDelimited(start, isDeclared))
    return { data: yield* facts.readDelimited(text, reading), isDelimited: true, warnings };
  const isNamedAsLines = /\.(jsonl|ndjson)([?#]|$)/i.test(name) || /ndjson|jsonl/i.test(contentType);
  return { data: yield* readJson(text, isNamedAsLines && !itemsPath, reading), isDelimited: false, warnings };
}

/** Does some work for as long as the guess at the encoding stands. `undefined` once it has fallen. */
function* whileEncodingIs<Result>(
  encoding: string,
  guess: EncodingGuess,
  work: Sliced<Result>,
): Sliced<Result | undefined> {
  // Bytes come only between two steps, so no step reads any that the guess has not seen.
  while ((yield* guess.update()) === encoding) {
    const { done, value } = work.next();
    if (done) return value;
    yield value;
  }
  return undefined;
}

/**
 * Reads a file while its bytes come. The result does not depend on when they do. What it throws completes
 * "… could not be read:".
 *
 * @param show Gets the items that are being collected, and others whenever a guess has proved wrong.
 * @param isHasty Whether guesses make do with what has come, for a first look at a file that is slow to arrive.
 */
export function* readFile(bytes: ArrivingBytes, facts: FileFacts, show: Show, isHasty = false): Sliced<ParsedFile> {
  while (!isHasty && !bytes.isComplete && bytes.length < HEAD_BYTES) yield MORE_BYTES;
  const guess = new EncodingGuess(bytes, facts);
  for (;;) {
    const encoding = yield* guess.update();
    const text = new ArrivingText(bytes, encoding, isHasty);
    const file = yield* whileEncodingIs(encoding, guess, readText(text, facts, show));
    if (!file) continue;
    guess.tell(encoding, text.faultLine, facts.name, (...warning) => file.warnings.unshift(warning));
    return file;
  }
}

/** The rows in the start of a file, by guesses that the rest may overturn. */
export function* glimpse(bytes: ArrivingBytes, facts: FileFacts): Sliced<RowsSoFar | undefined> {
  let rows: RowsSoFar | undefined;
  try {
    for (const pause of readFile(bytes, facts, (shown) => (rows = shown), true)) {
      if (pause === MORE_BYTES) break;
      yield pause;
    }
  } catch {
    // Whether it is a fault of the file shows when more of it is there.
  }
  return rows;
}
