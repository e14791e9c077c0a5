// No packaged parser serves. uDSV 0.7 builds its objects with `new Function`. d3-dsv 3.0 and but-csv 2.0 tell no lines,
// and take all that follows a quote that never closes for one value. Guessing needs to read single rows in several ways.

/** As many as a sheet of Excel has. */
export const COLUMN_LIMIT = 16_384;

const LINE_FEED = 10;
const RETURN = 13;

/** How a value that holds a separator or a line end is wrapped. */
export interface Quoting {
  quote: string;
  /** What stands before a quote inside the value: another quote, or a backslash. */
  escape: string;
}

/** That of RFC 4180 and of every spreadsheet. */
export const USUAL_QUOTING: Quoting = { quote: '"', escape: '"' };
/** Those of some databases and scripts. */
export const RARE_QUOTINGS: readonly Quoting[] = [
  { quote: '"', escape: '\\' },
  { quote: "'", escape: "'" },
];

export interface Syntax {
  /** One character, or none for a file of one column. */
  delimiter: string;
  quoting: Quoting;
  /** Whether a line may be in quotes as a whole, as a spreadsheet saves a file that it has opened as one column. */
  isWrapped?: boolean;
}

export interface Row {
  /** A row that is past the limit is cut off just beyond it. */
  cells: string[];
  /** Where it starts in the text, and where the next line does. */
  start: number;
  end: number;
  /** Where a quote is that never closes. Its value ends at the next separator, as if it had no quote. */
  openQuote: number | undefined;
  /** Whether a value goes on after its closing quote, as in: "Weird Al" Yankovic. It keeps its quotes. */
  hasStrayQuote: boolean;
  /** Whether a quoted value has a line end. */
  spansLines: boolean;
  /** The furthest position that had a say in it. If that is the end of the text, more text may change the row. */
  reach: number;
}

/** The position of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number, { quote, escape }: Quoting): number {
  let position = text.indexOf(quote, opening + 1);
  if (escape === quote) {
    while (position > 0 && text[position + 1] === quote) position = text.indexOf(quote, position + 2);
    return position;
  }
  for (; position > 0; position = text.indexOf(quote, position + 1)) {
    let escapes = 0;
    while (text[position - escapes - 1] === escape) escapes++;
    if (escapes % 2 === 0) break;
  }
  return position;
}

function withoutEscapes(inside: string, { quote, escape }: Quoting): string {
  if (!inside.includes(escape)) return inside;
  return escape === quote ? inside.replaceAll(quote + quote, quote) : inside.replace(/\\(["\\])/g, '$1');
}

/** @param separator The code of a character, or NaN for none. */
function cellEnd(text: string, from: number, separator: number): number {
  let position = from;
  for (; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === separator || code === LINE_FEED || code === RETURN) break;
  }
  return position;
}

/**
 * Reads the row at `start`. Spaces around a value are dropped, unless they are inside its quotes.
 *
 * @param onBareCell Gets each value that was not in quotes.
 */
export function readRow(text: string, start: number, syntax: Syntax, onBareCell?: (cell: string) => void): Row {
  if (syntax.isWrapped) return readWrappedRow(text, start, syntax, onBareCell);
  const { delimiter, quoting } = syntax;
  const separator = delimiter.charCodeAt(0);
  const quote = quoting.quote.charCodeAt(0);
  const cells: string[] = [];
  const row: Row = {
    cells,
    start,
    end: start,
    openQuote: undefined,
    hasStrayQuote: false,
    spansLines: false,
    reach: 0,
  };
  let position = start;
  do {
    let end = cellEnd(text, position, cells.length < COLUMN_LIMIT ? separator : NaN);
    let cell = text.slice(position, end).trim();
    let isQuoted = false;
    if (cell.charCodeAt(0) === quote) {
      const opening = text.indexOf(quoting.quote, position);
      const closing = closingQuote(text, opening, quoting);
      const after = closing < 0 ? end : cellEnd(text, closing + 1, separator);
      row.reach = Math.max(row.reach, closing < 0 ? text.length : after);
      const spansLines = closing > end && /[\r\n]/.test(text.slice(end, closing));
      isQuoted = closing > 0 && (after === closing + 1 || !text.slice(closing + 1, after).trim());
      if (isQuoted) {
        cell = withoutEscapes(text.slice(opening + 1, closing), quoting);
        end = after;
        row.spansLines ||= spansLines;
      } else if (closing < 0 || spansLines) row.openQuote ??= opening;
      else row.hasStrayQuote = true;
    }
    if (!isQuoted) onBareCell?.(cell);
    cells.push(cell);
    position = end + 1;
  } while (text.charCodeAt(position - 1) === separator && cells.length <= COLUMN_LIMIT);
  row.reach = Math.max(row.reach, position - 1);
  const isPair = text.charCodeAt(position - 1) === RETURN && text.charCodeAt(position) === LINE_FEED;
  row.end = isPair ? position + 1 : position;
  return row;
}

function readWrappedRow(
  text: string,
  start: number,
  { delimiter, quoting }: Syntax,
  onBareCell?: (cell: string) => void,
): Row {
  const syntax = { delimiter, quoting };
  const outer = readRow(text, start, syntax, onBareCell);
  const [line = ''] = outer.cells;
  if (outer.cells.length > 1 || text[start] !== quoting.quote || outer.openQuote !== undefined) return outer;
  const { cells, end, hasStrayQuote, openQuote } = readRow(line, 0, syntax, onBareCell);
  // What holds several lines is no single row.
  if (end < line.length) return outer;
  return { ...outer, cells, hasStrayQuote, openQuote: openQuote === undefined ? undefined : start };
}

/** How many cells a row has, up to its last value. */
export function extentOf({ cells }: Row): number {
  return cells.findLastIndex(Boolean) + 1;
}
