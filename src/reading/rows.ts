// No packaged parser serves. Minified and gzipped, Papa Parse 5.7 is 7.3 KB and csv-parse 7.0 is 14.3 KB. uDSV 0.7
// (2.7 KB) builds its objects with `new Function`. d3-dsv 3.0 (1.2 KB) and but-csv 2.0 (0.3 KB) tell no lines, and take
// all that follows a quote that never closes for one value.

/** As many as a sheet of Excel has. */
export const COLUMN_LIMIT = 16_384;

const LINE_FEED = 10;
const RETURN = 13;
const QUOTE = 34;

export interface Row {
  /** A row that is past the limit is cut off just beyond it. */
  cells: string[];
  /** Where it starts in the text, and where the next line does. */
  start: number;
  end: number;
  /** The place of a quote that never closes. It is not thrown, since the separator may only be a wrong guess. */
  openQuote?: number;
}

/** The place of the quote that closes the one at `opening`, or -1. */
function closingQuote(text: string, opening: number): number {
  let place = text.indexOf('"', opening + 1);
  while (place > 0 && text[place + 1] === '"') place = text.indexOf('"', place + 2);
  return place;
}

function cellEnd(text: string, from: number, separator: number): number {
  let place = from;
  for (; place < text.length; place++) {
    const code = text.charCodeAt(place);
    if (code === separator || code === LINE_FEED || code === RETURN) break;
  }
  return place;
}

/** Reads the row at `start`. Spaces around a value are dropped, unless they are inside its quotes. */
export function readRow(text: string, start: number, delimiter: string): Row {
  const separator = delimiter.charCodeAt(0);
  const cells: string[] = [];
  let place = start;
  do {
    let end = cellEnd(text, place, separator);
    let cell = text.slice(place, end).trim();
    if (cell.charCodeAt(0) === QUOTE) {
      const opening = text.indexOf('"', place);
      const closing = closingQuote(text, opening);
      const inside = text.slice(opening + 1, closing);
      const after = cellEnd(text, closing + 1, separator);
      if (closing > 0 && !text.slice(closing + 1, after).trim()) {
        cell = inside.replaceAll('""', '"');
        end = after;
      } else if (closing < 0 || /[\r\n]/.test(inside)) {
        return { cells: [...cells, cell], start, end: text.length, openQuote: opening };
      }
      // Otherwise only a first word is quoted, as in: "Weird Al" Yankovic.
    }
    cells.push(cell);
    place = end + 1;
  } while (text.charCodeAt(place - 1) === separator && cells.length <= COLUMN_LIMIT);
  return { cells, start, end: text.startsWith('\r\n', place - 1) ? place + 1 : place };
}
