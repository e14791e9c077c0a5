// The browser's parser takes only a whole text, in one task. So a long array is cut between its entries and parsed a
// stretch at a time. What lies around such arrays is parsed last, with a stand-in for each.

import type { ArrivingText } from './arriving-text.js';
import { positionOfFault } from './json-fault.js';
import { lineAt } from './lines.js';
import { COMMENT, type JsonMender, withoutComments } from './mend-json.js';
import type { Reading } from './reading.js';
import type { Sliced } from './slices.js';

const MARK = /[[\]{},"#/]/g;
const COMMENT_HERE = new RegExp(COMMENT, 'y');
/** The start of an object with its first name, after the comma that precedes it. */
const ENTRY_START = /(,\s*\{\s*"[^"]*")/;
/** It starts with a code point that is set aside for use within a program. */
const STAND_IN = '\ufdd0array ';

/** Its message completes "… could not be read:". */
export class BrokenJson extends Error {
  /** Set if the fault lies in an array with which the file starts. That is then certainly no JSON Lines. */
  isInFirstArray = false;
}

/** The position after the string that opens at `opening`, or the end of the text. */
function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at > 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

/** The position of the next bracket or comma outside strings and comments, or -1. */
function nextMark(text: string, from: number): number {
  for (MARK.lastIndex = from; MARK.test(text);) {
    const at = MARK.lastIndex - 1;
    if (text[at] === '"') MARK.lastIndex = endOfString(text, at);
    else if (text[at] !== '#' && text[at] !== '/') return at;
    else {
      COMMENT_HERE.lastIndex = at;
      if (COMMENT_HERE.test(text)) MARK.lastIndex = COMMENT_HERE.lastIndex;
    }
  }
  return -1;
}

/** From a position between the entries of an array: where it closes, and where its last whole entry ends. -1 for none. */
function scanArray(text: string, from: number): { closing: number; cut: number } {
  let depth = 0;
  let cut = -1;
  for (let at = nextMark(text, from); at >= 0; at = nextMark(text, at + 1)) {
    const mark = text[at];
    if (mark === '[' || mark === '{') depth++;
    else if (mark === ',') cut = depth ? cut : at;
    else if (!depth--) return { closing: at, cut };
    else if (!depth) cut = at + 1;
  }
  return { closing: -1, cut };
}

/** @param closer Is added after the mending, so that it does not make a comma before it a trailing one. */
function parse(part: string, closer: string, firstLine: number, mender: JsonMender): unknown {
  const plain = mender.parsePlain(part + closer);
  if (plain !== undefined) return plain;
  const mended = mender.mend(part) + closer;
  if (!mended.trim()) throw new Error('it is empty');
  try {
    return JSON.parse(mended.trim());
  } catch (cause) {
    const position = positionOfFault(mended);
    const [rest] = /^.{0,30}/.exec(mended.slice(position).trim()) as RegExpExecArray;
    const line = firstLine + lineAt(mended, position) - 1;
    const what = rest ? `where it says ${rest.replaceAll(STAND_IN, '')}` : 'where it ends too early';
    throw new BrokenJson(`it is broken JSON, at line ${line}, ${what}`, { cause });
  }
}

/** Reads the array with which the window starts into `entries`. */
function* readArray(text: ArrivingText, entries: unknown[], mender: JsonMender): Sliced<void> {
  // A stretch after the first starts behind an entry. A null in that entry's place makes it an array again.
  const stretchTo = (end: number): string => (entries.length ? '[null' : '') + text.window.slice(0, end);
  const add = (stretch: unknown[], end: number): void => {
    for (let index = entries.length ? 1 : 0; index < stretch.length; index++) entries.push(stretch[index]);
    text.drop(end);
  };
  const parseTo = (end: number, closer: string): unknown[] =>
    parse(stretchTo(end), closer, text.lineAt(0), mender) as unknown[];

  for (; ; yield* text.more()) {
    // Most entries start alike, which spares most of the scan. Only a cut between two entries gives a stretch that parses.
    const [, entryStart] = ENTRY_START.exec(text.window.slice(0, 1000)) ?? [];
    const likelyCut = entryStart ? text.window.lastIndexOf(entryStart) : -1;
    const likely = likelyCut > 0 && mender.parsePlain(`${stretchTo(likelyCut)}]`);
    if (likely) add(likely as unknown[], likelyCut);

    const { closing, cut } = scanArray(text.window, entries.length ? 0 : 1);
    if (closing >= 0 || text.isComplete) {
      const end = closing + 1 || text.window.length;
      return add(parseTo(end, ''), end);
    }
    const stretch = cut > 0 ? parseTo(cut, ']') : [];
    // A comma with no entry before it is a fault, which the next stretch shows.
    if (stretch.length) add(stretch, cut);
  }
}

/** How much of a window can be set aside, and whether an array follows there that reaches beyond it. */
function scanSurroundings(window: string): { end: number; hasLongArray: boolean } {
  let end = 0;
  for (let at = nextMark(window, 0); at >= 0; at = nextMark(window, end)) {
    const last = window[at] === '[' ? scanArray(window, at + 1).closing : at;
    if (last < 0) return { end: at, hasLongArray: true };
    end = last + 1;
  }
  return { end, hasLongArray: false };
}

/** Puts arrays in the places of their stand-ins, which lie only in objects. */
function withArrays(parsed: unknown, arrays: unknown[][]): unknown {
  const root = { parsed };
  const holders: Record<string, unknown>[] = [root];
  for (const holder of holders) {
    for (const [name, value] of Object.entries(holder)) {
      if (typeof value === 'string' && value.startsWith(STAND_IN))
        holder[name] = arrays[Number(value.slice(STAND_IN.length))] ?? value;
      else if (typeof value === 'object' && value && !Array.isArray(value)) holders.push(value as typeof holder);
    }
  }
  return root.parsed;
}

/** Reads one JSON value. If that is an array, its entries are shown as they come. */
export function* readDocument(text: ArrivingText, mender: JsonMender, reading: Reading): Sliced<unknown> {
  const arrays: unknown[][] = [];
  let surroundings = '';
  while (!text.isComplete) {
    const { end, hasLongArray } = scanSurroundings(text.window);
    surroundings += text.window.slice(0, end);
    text.drop(end);
    if (!hasLongArray) {
      yield* text.more();
      continue;
    }
    const items: unknown[] = [];
    const firstLine = text.lineAt(0);
    const isFirst = !arrays.length && !withoutComments(surroundings).trim();
    if (isFirst) reading.show({ items });
    try {
      yield* readArray(text, items, mender);
    } catch (error) {
      if (error instanceof BrokenJson) error.isInFirstArray = isFirst;
      throw error;
    }
    // The lines after it keep their numbers.
    surroundings += `"${STAND_IN}${arrays.push(items) - 1}"${'\n'.repeat(text.lineAt(0) - firstLine)}`;
  }
  const parsed = parse(surroundings + text.window, '', 1, mender);
  return arrays.length ? withArrays(parsed, arrays) : parsed;
}
