import { hasDigit, isMissing, typeOfText } from '../values/traits.js';
import { extentOf, readRow, type Row, type Syntax } from './rows.js';

/** A sample has this many rows that are not empty, or fewer where they are longer than this many characters in all. */
export const SAMPLE_ROWS = 100;
const SAMPLE_LENGTH = 500_000;
/** How many cells of a row are looked into. */
export const JUDGED_COLUMNS = 64;
/** No number or date is longer. */
const LONGEST_VALUE = 50;
/** Only a row that was split wrongly has such cells. They are not worth the cost of learning the words of dates and units. */
const SEVERAL_VALUES = /[\t;|]|\p{L},[\d-]|\d,\p{L}/u;
/** With a separator or a quote in it, a cell's pattern would be that of a row which was split wrongly. */
const SPLIT_WRONGLY = /[\t,;|"]/;
/** A time to the second near the start, and then words. */
const LOG_LINE = /^.{0,16}\d\d:\d\d:\d\d\S{0,16} .{0,16}\p{L}{2}/u;
/** As in "# Source: census". A header may start with # too, but has no colon. */
const NOTE = /^#.*: /;
/** Of a run of such lines, only the last may be the header. */
const COMMENT = /^#+( |$)/;

/**
 * What a cell looks like. Text with digits goes by its pattern, so that "A-1" is like "A-27". A year is set apart from
 * other numbers, since it often names a column.
 */
export type CellKind = 'empty' | 'missing' | 'text' | 'number' | 'year' | 'date' | `like ${string}`;

export interface SampleRow extends Row {
  /** How many cells have a value, and how many there are up to the last of those. */
  filled: number;
  extent: number;
  /** Whether an empty row lies right above it, in a file that does not have one between all its rows. */
  isApart: boolean;
  /** Whether it is split at commas that each have a space after them, as prose would be. */
  isSpaced: boolean;
  kinds: CellKind[];
  /** The values that were not in quotes. */
  bareCells: string[];
}

export const isValue = (kind: CellKind): boolean => kind === 'number' || kind === 'date';

/** The kinds that go by how a cell begins, whatever its length. */
function kindOfStart(cell: string): CellKind | undefined {
  const kind = /^https?:\/\//.test(cell) ? 'like a link' : LOG_LINE.test(cell) ? 'like a log line' : undefined;
  return kind && !SPLIT_WRONGLY.test(cell) ? kind : undefined;
}

export function kindOfCell(cell: string): CellKind {
  if (!cell) return 'empty';
  if (cell.length > LONGEST_VALUE) return kindOfStart(cell) ?? 'text';
  if (isMissing(cell)) return 'missing';
  if (/^[^\s@]+@\S+\.\w+$/.test(cell)) return 'like an address';
  if (!hasDigit(cell)) return kindOfStart(cell) ?? 'text';
  if (/^(19|20)\d\d$/.test(cell)) return 'year';
  const type = /^\d+$/.test(cell) ? 'number' : !SEVERAL_VALUES.test(cell) && typeOfText(cell);
  if (type) return type;
  return kindOfStart(cell) ?? (SPLIT_WRONGLY.test(cell) ? 'text' : `like ${cell.replace(/\p{Nd}+/gu, '0')}`);
}

function isNote(text: string, { cells, start, end }: Row): boolean {
  const isCommentAt = (position: number): boolean =>
    COMMENT.test(
      text
        .slice(position, position + 80)
        .trimStart()
        .split(/[\r\n]/)[0] as string,
    );
  return NOTE.test(cells[0] as string) || (isCommentAt(start) && isCommentAt(end));
}

/**
 * Splits the first rows after each of some positions.
 *
 * @param starts In rising order. Each is the start of a line.
 * @param skipsNotes Whether lines such as "# Source: census", and runs of comments, are left out at the top.
 */
export function takeSample(text: string, starts: readonly number[], syntax: Syntax, skipsNotes: boolean): SampleRow[] {
  const rows: SampleRow[] = [];
  let position = 0;
  for (const start of starts) {
    position = Math.max(position, start);
    let isApart = false;
    for (let count = 0, length = 0; position < text.length && count < SAMPLE_ROWS;) {
      const bareCells: string[] = [];
      const row = readRow(text, position, syntax, (cell) => bareCells.push(cell));
      const filled = row.cells.filter(Boolean).length;
      position = row.end;
      if (!filled || (skipsNotes && !rows.length && isNote(text, row))) {
        isApart = rows.length > 0;
        continue;
      }
      const kinds = row.cells.slice(0, JUDGED_COLUMNS).map(kindOfCell);
      const isSpaced = syntax.delimiter === ',' && filled > 1 && !/,[^ ,\r\n]/.test(text.slice(row.start, row.end));
      rows.push({ ...row, filled, extent: extentOf(row), isApart, isSpaced, kinds, bareCells });
      isApart = false;
      count++;
      length += row.end - row.start;
      if (length > SAMPLE_LENGTH && count > 2) break;
    }
  }
  const isDoubleSpaced = rows.length > 2 && shareOf(rows.slice(1), ({ isApart }) => isApart) > 0.8;
  if (isDoubleSpaced) for (const row of rows) row.isApart = false;
  return rows;
}

/** The mean of a measure, or the share of the entries that pass a test. It is 0 for no entries. */
export function shareOf<Entry>(entries: readonly Entry[], measure: (entry: Entry) => number | boolean): number {
  return entries.reduce((sum, entry) => sum + Number(measure(entry)), 0) / (entries.length || 1);
}
