import { isMissing } from '../values/traits.js';
import { lineAt } from './lines.js';
import { readRow, type Row } from './rows.js';

/** How many rows that are not empty are looked at. */
const SAMPLE_LENGTH = 100;
/** A number, a price, a date or a time. A year is left out, since it often names a column. */
const VALUE = /^(?!(19|20)\d\d$)[-+−(\p{Sc}]*\.?\d[-\d.,:/\sTZ%)\p{Sc}]*$/u;
/** As in "# Source: census". A header may start with # too, but has no colon. */
const NOTE = /^#.*: /;

/** How a text is to be read. */
export interface Dialect {
  delimiter: string;
  /** Its first rows, from the header on. */
  rows: Row[];
  /** A lone row right above the header. */
  title: Row | undefined;
  /** Whether another row could as well be the header. */
  isDoubtful: boolean;
}

const countFilled = ({ cells }: Row): number => cells.filter(Boolean).length;
const hasValue = (row?: Row): boolean => !!row?.cells.some((cell) => VALUE.test(cell));
const touches = (upper?: Row, lower?: Row): boolean => upper?.end === lower?.start;
const extentOf = ({ cells }: Row): number => cells.map(Boolean).lastIndexOf(true);

/** As in "Sales report,,Printed 2024" over three names. It may also be a header that lacks a name. */
const isCaption = (row: Row, next: Row): unknown =>
  countFilled(row) < Math.min(3, countFilled(next)) && row.cells[0]?.includes(' ') && !hasValue(next);

/** Whether the row at `first`, which was taken for the header, may be an item or a title. */
function isDoubtful(rows: Row[], first: number): boolean {
  const header = rows[first] as Row;
  const next = rows[first + 1];
  const isRival = (row: Row, place: number): unknown => {
    const below = rows[place + 1];
    if (place === first || !below || hasValue(row)) return false;
    // The table may begin only after an empty row.
    if (place > first)
      return !touches(rows[place - 1], row) && touches(row, below) && (row === next || hasValue(below));
    // Values that begin below the header speak for it, as does an empty row above it.
    const handicap = Number(hasValue(next) || !touches(row, header));
    return countFilled(row) * 2 - handicap >= countFilled(header);
  };
  const firstValues = rows.findIndex((row, place) => place > first && hasValue(row));
  const candidates = rows.slice(0, firstValues < 0 ? first + 2 : firstValues);
  return hasValue(header) || candidates.some(isRival) || !!(next && isCaption(header, next));
}

/**
 * Splits the first rows by a separator, and leaves out the titles and notes above the header.
 *
 * @param headerLine Where it is set, the text has none of those.
 */
export function dialectOf(text: string, delimiter: string, headerLine: number | undefined): Dialect {
  const isTitleless = headerLine !== undefined;
  const rows: Row[] = [];
  for (let place = 0; place < text.length && rows.length < SAMPLE_LENGTH;) {
    const row = readRow(text, place, delimiter);
    const isNote = !isTitleless && !rows.length && NOTE.test(row.cells[0] as string);
    if (countFilled(row) && !isNote) rows.push(row);
    place = row.end;
  }
  // With no header, the widest row stands in for it.
  if (headerLine === 0) rows.sort((one, other) => extentOf(other) - extentOf(one));
  if (isTitleless || !rows.length) return { delimiter, rows, title: undefined, isDoubtful: false };
  const usualExtent = rows.map(extentOf).sort((one, other) => one - other)[rows.length >> 1] as number;
  // A title, or the names of groups of columns, can reach the last column. Such a row is sparse or stands apart, and
  // the values begin only two rows below it.
  const isOverHeader = (row: Row, [next = row, third]: Row[]): unknown =>
    third &&
    (countFilled(row) * 2 <= countFilled(next) ||
      isCaption(row, next) ||
      (!touches(row, next) && touches(next, third) && countFilled(next) >= countFilled(third))) &&
    !hasValue(next) &&
    !next.cells.some((cell) => cell && isMissing(cell)) &&
    hasValue(third);
  let first = rows.findIndex((row, place) => extentOf(row) >= usualExtent && !isOverHeader(row, rows.slice(place + 1)));
  const above = (): Row | undefined => (touches(rows[first - 1], rows[first]) ? rows[first - 1] : undefined);
  // A header whose last names are missing ends early, as a title does. But it is mostly filled, or has values below.
  const wide = rows[first] as Row;
  for (let row; (row = above()); first--) {
    const isOverValues = rows[first] === wide && hasValue(wide);
    if ((!isOverValues && countFilled(row) * 2 <= countFilled(wide)) || isOverHeader(row, rows.slice(first))) break;
  }
  return {
    delimiter,
    rows: rows.slice(first),
    title: first === 1 ? above() : undefined,
    isDoubtful: isDoubtful(rows, first),
  };
}

/** The number of rows that it splits. Where two separators split as many, the one that names more columns is ahead. */
function scoreOf({ rows }: Dialect): number {
  const split = rows.filter(({ cells }) => cells.length > 1);
  return split[0] && split[0] === rows[0] ? split.length + 1 - 1 / countFilled(split[0]) : 0;
}

/** Tries each usual separator. It throws where the text leaves it open. */
export function findDialect(text: string, headerLine: number | undefined): Dialect {
  const dialects = [...'\t,;|'].map((delimiter) => dialectOf(text, delimiter, headerLine));
  const [best, next] = dialects.sort((one, other) => scoreOf(other) - scoreOf(one)) as [Dialect, Dialect];
  // It is nothing but separators, or it is one column and has none.
  if (!scoreOf(best)) return dialects.find(({ rows }) => !rows.length) ?? dialectOf(text, '', headerLine);
  const { start, end } = best.rows[0] as Row;
  // A tab is hardly ever part of a value.
  const isTie = best.delimiter !== '\t' && scoreOf(best) === scoreOf(next);
  // As in "Name" over "Smith, Ann", which is as likely one column as a title over two.
  const isProse = best.title?.cells.length === 1 && text.slice(start, end).includes(', ');
  if (isTie || isProse)
    throw new Error(`it has no clear separator, at line ${lineAt(text, start)}. Name one with delimiter`);
  return best;
}
