import type { ArrivingText } from './arriving-text.js';
import { LINE_END, OddLines, startOfLastLine } from './lines.js';
import { endsInComment, type JsonMender, withoutComments } from './mend-json.js';
import type { Reading } from './reading.js';
import type { Sliced } from './slices.js';

/** Once the broken lines outnumber the good ones by this many, the text is no JSON Lines. Each failure takes time. */
const MOST_EXCESS_FAULTS = 100;
/** A line that only opens or closes something belongs to one document of many lines. */
const OPENS = /[{[]$/;
const CLOSES = /^[}\]]/;

/** `undefined` for a line that is no JSON. */
export function parseLine(line: string, mender: JsonMender): unknown {
  const plain = mender.parsePlain(line);
  if (plain !== undefined) return plain;
  const mended = mender.mend(line);
  try {
    return JSON.parse(mended);
  } catch {
    return undefined;
  }
}

/** Takes the lines that are whole out of the window, without their comments. */
function takeLines(text: ArrivingText): string[] {
  const end = text.isComplete ? text.window.length : startOfLastLine(text.window);
  const whole = text.window.slice(0, end);
  // A comment that ends with its line goes when that line is mended.
  const hasBlocks = whole.includes('/*');
  const bare = hasBlocks ? withoutComments(whole) : whole;
  if (hasBlocks && !text.isComplete && endsInComment(bare)) return [];
  text.drop(end);
  return bare.split(LINE_END);
}

/** The values of JSON Lines, without the broken lines. `undefined` if the text is rather one broken document. */
export function* readLines(text: ArrivingText, mender: JsonMender, reading: Reading): Sliced<unknown[] | undefined> {
  const items: unknown[] = [];
  const broken = new OddLines();
  let isFirstBroken = false;
  for (; ; yield* text.more()) {
    const firstLine = text.lineAt(0);
    for (const [index, given] of takeLines(text).entries()) {
      // Files that were joined keep the byte-order mark of each, which trimming removes.
      const line = given.trim();
      const value = line ? parseLine(line, mender) : undefined;
      if (value !== undefined) {
        if (items.push(value) === 1) reading.show({ items });
      } else if (withoutComments(line).trim()) {
        isFirstBroken ||= !items.length;
        broken.add(() => firstLine + index);
        const isDocument = items.length ? isFirstBroken && CLOSES.test(line) : OPENS.test(line) || line[0] === '[';
        if (isDocument || broken.count > items.length + MOST_EXCESS_FAULTS) return undefined;
      }
    }
    if (text.isComplete) break;
  }
  if (isFirstBroken && broken.count > items.length) return undefined;
  if (broken.count) reading.warn(`In ${reading.name}, what is not valid JSON is left out: ${broken}.`);
  return items;
}
