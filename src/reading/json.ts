import { lineOfFault } from './json-fault.js';
import { LINE_END } from './lines.js';
import { mendJson } from './mend-json.js';
import { SLICE_LENGTH, type Sliced } from './slices.js';

function* readLines(text: string): Sliced<unknown[] | undefined> {
  const values: unknown[] = [];
  let sinceTurn = 0;
  for (const [place, line] of text.split(LINE_END).entries()) {
    try {
      // Files that were joined keep the byte-order mark of each, which trimming removes.
      if (line.trim()) values.push(JSON.parse(line.trim()));
    } catch (error) {
      if (!values.length) return undefined;
      throw new Error(`it is broken JSON Lines, at line ${place + 1} (${(error as Error).message})`, { cause: error });
    }
    sinceTurn += line.length;
    if (sinceTurn < SLICE_LENGTH) continue;
    sinceTurn = 0;
    yield;
  }
  return values;
}

/** Reads JSON or JSON Lines. What it throws completes the sentence "… could not be read:". */
export function* readJson(given: string): Sliced<unknown> {
  const text = mendJson(given);
  if (!text.trim()) throw new Error('it is empty');
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    const lines = yield* readLines(text);
    if (lines) return lines;
    throw new Error(`it is broken JSON, at line ${lineOfFault(text)} (${(error as Error).message})`, { cause: error });
  }
}
