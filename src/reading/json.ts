import type { ArrivingText } from './arriving-text.js';
import { BrokenJson, readDocument } from './json-document.js';
import { parseLine, readLines } from './json-lines.js';
import { LINE_END } from './lines.js';
import { JsonMender, RoundedInteger, withoutComments } from './mend-json.js';
import type { Reading } from './reading.js';
import type { Sliced } from './slices.js';

/** How many characters are searched for the end of a first line. */
const HEAD_LENGTH = 32 * 1024;

function* readEither(
  text: ArrivingText,
  isNamedAsLines: boolean,
  mender: JsonMender,
  reading: Reading,
): Sliced<unknown> {
  const head = withoutComments(yield* text.look(HEAD_LENGTH)).trim();
  const [first = '', second] = head.split(LINE_END, 2);
  const mayBeLines = second !== undefined || (isNamedAsLines && first.startsWith('{'));
  const startsAsLines = mayBeLines && parseLine(first.trim(), mender) !== undefined;
  const lines = startsAsLines ? yield* readLines(text.again(), mender, reading) : undefined;
  if (lines) return lines;
  try {
    return yield* readDocument(text, mender, reading);
  } catch (error) {
    if (!(error instanceof BrokenJson) || error.isInFirstArray || startsAsLines) throw error;
    // The first line of JSON Lines may be broken, or very long.
    const isOneLine = text.isComplete && text.lineAt(text.window.length) === 1;
    const rescued = isOneLine ? undefined : yield* readLines(text.again(), mender, reading);
    if (rescued) return rescued;
    throw error;
  }
}

/**
 * Reads JSON or JSON Lines. What it throws completes "… could not be read:".
 *
 * @param isNamedAsLines Whether a lone object is one item, and no wrapper around the items.
 */
export function* readJson(text: ArrivingText, isNamedAsLines: boolean, reading: Reading): Sliced<unknown> {
  const mender = new JsonMender();
  try {
    return yield* readEither(text, isNamedAsLines, mender, reading);
  } catch (error) {
    if (!(error instanceof RoundedInteger)) throw error;
    return yield* readEither(text.again(), isNamedAsLines, mender, reading);
  }
}
