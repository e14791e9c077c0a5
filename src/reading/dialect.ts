import { lineAt } from './lines.js';
import { readRow, type Row } from './rows.js';

/** How many rows that are not empty are looked at. */
const SAMPLE_LENGTH = 100;
/** A year is left out, since it often names a column. */
const NUMBER = /^(?!(19|20)\d\d$)-?\d[\d.,]*$/;
/** As in "# Source: census". A header may start with # too, but has no colon. */
const NOTE = /^#.*: /;

/** How a text is to be read. */
export interface Dialect {
  delimiter: string;
  /** Its first rows, from the header on. */
  rows: Row[];
  /** A lone row right above the header. */
  title: Row | undefined;
}

const countFilled = ({ cells }: Row): number => cells.filter(Boolean).length;
const hasNumber = ({ cells }: Row): boolean => cells.some((cell) => NUMBER.test(cell));
const extentOf = ({ cells }: Row): number => cells.map(Boolean).lastIndexOf(true);

/** Splits the first rows by a separator, and leaves out the titles and notes above the header. */
export function dialectOf(text: string, delimiter: string): Dialect {
  const rows: Row[] = [];
  for (let place = 0; place < text.length && rows.length < SAMPLE_LENGTH;) {
    const row = readRow(text, place, delimiter);
    const isNote = !rows.length && NOTE.test(row.cells[0] as string);
    if (countFilled(row) && !isNote) rows.push(row);
    place = row.end;
  }
  const usualExtent = rows.map(extentOf).sort((one, other) => one - other)[rows.length >> 1] ?? 0;
  // A title, or the names of groups of columns, can reach the last column. Such a row is sparse or stands apart, and
  // the numbers begin only two rows below it.
  const isOverHeader = (row: Row, [next = row, third]: Row[]): unknown =>
    third &&
    (countFilled(row) * 2 <= countFilled(next) ||
      (row.end < next.start && next.end === third.start && countFilled(next) >= countFilled(third))) &&
    !hasNumber(next) &&
    hasNumber(third);
  let first = rows.findIndex((row, place) => extentOf(row) >= usualExtent && !isOverHeader(row, rows.slice(place + 1)));
  const above = (): Row | undefined => (rows[first - 1]?.end === rows[first]?.start ? rows[first - 1] : undefined);
  // A header whose last names are missing ends early, as a title does. But it is mostly filled, or has numbers below.
  const wide = rows[first] as Row;
  for (let row; (row = above()); first--) {
    const isOverNumbers = rows[first] === wide && hasNumber(wide);
    if (!isOverNumbers && countFilled(row) * 2 <= countFilled(wide)) break;
  }
  return { delimiter, rows: rows.slice(first), title: first === 1 ? above() : undefined };
}

/** The number of rows that it splits. Where two separators split as many, the one that names more columns is ahead. */
function scoreOf({ rows }: Dialect): number {
  const split = rows.filter(({ cells }) => cells.length > 1);
  return split[0] && split[0] === rows[0] ? split.length + 1 - 1 / countFilled(split[0]) : 0;
}

/** Tries each usual separator. It throws where the text leaves it open. */
export function findDialect(text: string): Dialect {
  const dialects = [...'\t,;|'].map((delimiter) => dialectOf(text, delimiter));
  const [best, next] = dialects.sort((one, other) => scoreOf(other) - scoreOf(one)) as [Dialect, Dialect];
  // It is nothing but separators, or it is one column and has none.
  if (!scoreOf(best)) return dialects.find(({ rows }) => !rows.length) ?? dialectOf(text, '');
  const { start, end } = best.rows[0] as Row;
  // A tab is hardly ever part of a value.
  const isTie = best.delimiter !== '\t' && scoreOf(best) === scoreOf(next);
  // As in "Name" over "Smith, Ann", which is as likely one column as a title over two.
  const isProse = best.title?.cells.length === 1 && text.slice(start, end).includes(', ');
  if (isTie || isProse)
    throw new Error(`it has no clear separator, at line ${lineAt(text, start)}. Name one with delimiter`);
  return best;
}
