export const LINE_END = /\r\n?|\n/;

/** The number of the line that holds a position in a text, from 1. */
export function lineAt(text: string, position: number): number {
  const before = text.slice(0, position);
  let line = 1;
  for (let at = before.indexOf('\n'); at >= 0; at = before.indexOf('\n', at + 1)) line++;
  for (let at = before.indexOf('\r'); at >= 0; at = before.indexOf('\r', at + 1)) if (text[at + 1] !== '\n') line++;
  return line;
}

/** The position at which a line starts, from 1, or the last line of a text that has fewer. */
export function startOfLine(text: string, line: number): number {
  const lineEnd = new RegExp(LINE_END, 'g');
  let start = 0;
  for (let passed = 1; passed < line && lineEnd.test(text); passed++) start = lineEnd.lastIndex;
  return start;
}

/** The position after the last line end, or 0. */
export function startOfLastLine(text: string): number {
  let start = text.length;
  while (start && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

/** How many lines a message names one by one. */
const NAMED_LINES = 3;

/** The lines of a file that have the same fault. They make one message, however many they are. */
export class OddLines {
  count = 0;
  /** The numbers of the first few. */
  readonly first: number[] = [];

  /** @param findLine Is called only for the first few, since it may have to count through the whole text. */
  add(findLine: () => number): void {
    if (this.count++ < NAMED_LINES) this.first.push(findLine());
  }

  /** As in "line 4", "line 4 and line 9" or "line 4, line 9, line 12 and 30 more". */
  toString(): string {
    const parts = this.first.map((line) => `line ${line}`);
    if (this.count > NAMED_LINES) parts.push(`${this.count - NAMED_LINES} more`);
    const last = parts.pop() as string;
    return parts.length ? `${parts.join(', ')} and ${last}` : last;
  }
}
