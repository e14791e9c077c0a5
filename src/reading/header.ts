// Each row near the top is tried as the header, with the rows above it as titles and those below as items. What would
// be unusual about that reading adds to its cost, and the cheapest wins.

import { type CellKind, isValue, JUDGED_COLUMNS, type SampleRow, shareOf } from './sample.js';

/** A rival that costs less than this much more makes the winner a guess. */
export const CLEAR_LEAD = 3;

/** What speaks against a reading, or for it where it is negative. Each is the most that it can come to. */
const COST = {
  /** There is anything above the header; and that is most of the sample. */
  titles: 1,
  mostlyTitles: 4,
  /** A title fills as many cells as the header; more than that; holds what the items hold; lacks its first cell. */
  fullTitle: 8,
  overfullTitle: 4,
  itemAsTitle: 6,
  indentedTitle: 2.5,
  /** Columns with values have no name. A first column often has none, as it holds the names of the rows. */
  unnamed: 8,
  unnamedFirst: 0.5,
  /** The whole header is one phrase. */
  phraseAsHeader: 2,
  /** The header holds something that its column holds; and it holds nothing else. */
  valueAsName: 2,
  allValuesAsNames: 2.5,
  /** A name is "N/A" or the like. */
  missingAsName: 3,
  /** The header and the next row both start as comments do. */
  amongComments: 6,
  /** An empty row follows the header. */
  gapBelow: 2.5,
  /** Titles have only a header below them. */
  noItems: 3,
  /** The items have more cells than the header, or fewer. */
  longItems: 1,
  shortItems: 2,
  /** Names stand over columns of numbers or dates; those begin in the very next row; and an empty row is above. */
  namesOverValues: -3,
  valuesBegin: -4,
  tableBegins: -2,
};
/** The part of its cost that a title has when an empty row or its form sets it apart; and when another title costs more. */
const APART_FACTOR = 0.45;
const FURTHER_FACTOR = 0.25;
/** How many rows below a header tell what its columns hold. */
const JUDGED_ROWS = 30;
/** With more titles than this, the reader is told where the table was taken to begin. */
const MOST_TITLES = 20;

interface Verdict {
  cost: number;
  /** Whether the header may be an item or a title. */
  isDoubtful: boolean;
}

export interface Header extends Verdict {
  /** Among the rows of the sample. */
  index: number;
}

interface Column {
  cells: string[];
  /** What at least half of its values are, unless that is text. Years count as numbers. */
  kind: CellKind | undefined;
  isMostlyYears: boolean;
}

const withoutYear = (kind: CellKind | undefined): CellKind | undefined => (kind === 'year' ? 'number' : kind);
const isComment = (row: SampleRow | undefined): boolean => /^(#|\/\/)+ /.test(row?.cells[0] ?? '');

/** As in "Sales, all shops" over rows that have no space after their commas. */
function isProse({ isSpaced, cells }: SampleRow, below: SampleRow[]): boolean {
  return isSpaced && cells.some((cell) => cell.includes(' ')) && below.some((row) => row.filled > 1 && !row.isSpaced);
}

function columnAt(items: SampleRow[], column: number): Column {
  const kinds = items.map((row) => row.kinds[column] ?? 'empty').filter((kind) => !['empty', 'missing'].includes(kind));
  const counts = new Map<CellKind | undefined, number>();
  for (const kind of kinds.map(withoutYear)) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return {
    cells: items.map(({ cells }) => cells[column] ?? ''),
    kind: [...counts].find(([kind, count]) => kind !== 'text' && count * 2 >= kinds.length)?.[0],
    isMostlyYears: shareOf(kinds, (kind) => kind === 'year') >= 0.5,
  };
}

/** The share of the columns of numbers, dates or codes in which a row has just that. */
function likenessToItems({ kinds }: SampleRow, columns: Column[]): number {
  const fits = columns.flatMap(({ kind }, column) => (kind ? [withoutYear(kinds[column]) === kind] : []));
  return shareOf(fits, Boolean);
}

/** Whether a cell of the header looks like a value. Years and dates are names where several stand over something else. */
function isLikeValue({ kinds }: SampleRow, index: number, column: Column): boolean {
  const kind = kinds[index];
  const isAlone = kinds.filter((other) => other === kind).length === 1;
  if (kind === 'year') return column.isMostlyYears || (isAlone && column.cells.some((cell) => /^\d{4}$/.test(cell)));
  if (kind === 'date') return column.kind === 'date' || isAlone || !column.cells.length;
  return kind === 'number' || (!!kind && kind === column.kind);
}

/** Weighs what the cells of a header hold against what lies below them. */
function weighNames(header: SampleRow, items: SampleRow[], columns: Column[]): Verdict {
  let values = 0;
  let namesOverValues = 0;
  let repeats = 0;
  columns.forEach((column, index) => {
    const kind = header.kinds[index] ?? 'empty';
    if (kind === 'empty' || kind === 'missing') return;
    if (isLikeValue(header, index, column)) values++;
    else if (column.kind) namesOverValues++;
    else if (column.cells.includes(header.cells[index] as string)) repeats++;
  });
  // Among nothing but words, one that comes again further down is the only sign of an item.
  if (!namesOverValues) values += repeats;
  if (values) {
    const cost = COST.valueAsName + (COST.allValuesAsNames * values) / (values + namesOverValues);
    return { cost, isDoubtful: true };
  }
  const valueColumns = columns.filter(({ kind }) => kind).length;
  const missingCost = header.kinds.includes('missing') ? COST.missingAsName : 0;
  // As in "Ann,1950" over "Bo,830": the year may as well be one of the numbers.
  const mayBeAmount = ({ cells }: Column, index: number): boolean =>
    header.kinds[index] === 'year' && cells.some((cell) => /^\d{1,5}$/.test(cell));
  const isDoubtful = namesOverValues === 1 && columns.some(mayBeAmount);
  if (!namesOverValues) {
    const lacksItsValue = columns.some(({ kind }, index) => kind && (index > 0 || header.cells[0]));
    return { cost: missingCost, isDoubtful: lacksItsValue };
  }
  const valuesBegin = likenessToItems(items[0] as SampleRow, columns);
  const lead = COST.namesOverValues + valuesBegin * (COST.valuesBegin + (header.isApart ? COST.tableBegins : 0));
  return { cost: missingCost + (lead * namesOverValues) / valueColumns, isDoubtful };
}

/** Weighs which cells of a header are filled, and how long the rows below it are. */
function weighShape(header: SampleRow, items: SampleRow[], columns: Column[]): Verdict {
  const unnamed = columns.map(({ cells }, index) => !header.cells[index] && shareOf(cells, Boolean) >= 0.5);
  const unnamedCount = unnamed.slice(1).filter(Boolean).length;
  const width = Math.min(header.filled, JUDGED_COLUMNS) + unnamedCount + Number(unnamed[0]);
  const isLonePhrase = header.filled === 1 && width > 2 && header.cells.some((cell) => cell.includes(' '));
  const isPhrase = isLonePhrase || isProse(header, items);
  const cost =
    (COST.unnamed * unnamedCount) / width +
    (unnamed[0] ? COST.unnamedFirst : 0) +
    (isPhrase ? COST.phraseAsHeader : 0) +
    (isComment(header) && isComment(items[0]) ? COST.amongComments : 0) +
    (items[0]?.isApart ? COST.gapBelow : 0) +
    COST.longItems * shareOf(items, ({ extent }) => extent > header.cells.length) +
    COST.shortItems * shareOf(items, ({ cells }) => cells.length < header.extent);
  // It may be a title over a table that has no header.
  return { cost, isDoubtful: isPhrase || unnamedCount >= header.filled };
}

/** Weighs leaving out the rows above a header. */
function weighTitles(rows: SampleRow[], index: number, columns: Column[]): Verdict {
  if (!index) return { cost: 0, isDoubtful: false };
  const header = rows[index] as SampleRow;
  const isOneColumn = columns.length === 1;
  const firstNamed = header.cells.findIndex(Boolean);
  const lastGap = rows.slice(0, index + 1).findLastIndex(({ isApart }) => isApart);
  const titles = rows.slice(0, index).map((title, titleIndex) => {
    const fullness = isOneColumn ? 1 : Math.min(1, (title.filled - 1) / Math.max(1, header.filled - 1));
    const isApart = titleIndex < lastGap || isComment(title) || isProse(title, [header]);
    const cost =
      fullness ** 1.5 * (COST.fullTitle + COST.itemAsTitle * likenessToItems(title, columns)) +
      (title.cells.findIndex(Boolean) > firstNamed ? COST.indentedTitle : 0);
    const isMostlyNames = !isApart && title.filled * 2 > header.filled && !title.kinds.some(isValue);
    return {
      cost:
        cost * (isApart ? APART_FACTOR : 1) +
        (title.filled > header.filled && !isComment(title) ? COST.overfullTitle : 0),
      mayBeHeader: (fullness === 1 && !isComment(title)) || (title.filled > 1 && isMostlyNames),
    };
  });
  const [dearest = 0, ...others] = titles.map(({ cost }) => cost).sort((one, other) => other - one);
  return {
    cost:
      COST.titles +
      COST.mostlyTitles * (index / rows.length) ** 2 +
      (index === rows.length - 1 ? COST.noItems : 0) +
      others.reduce((sum, cost) => sum + cost * FURTHER_FACTOR, dearest),
    isDoubtful: index > MOST_TITLES || titles.some(({ mayBeHeader }) => mayBeHeader),
  };
}

/** Weighs the reading in which the row at `index` is the header. */
export function weighHeader(rows: SampleRow[], index: number): Header {
  const header = rows[index] as SampleRow;
  // Files that were joined have their header again.
  const isHeaderAgain = ({ cells }: SampleRow): boolean => cells.every((cell, at) => cell === header.cells[at]);
  const items = rows.slice(index + 1, index + 1 + JUDGED_ROWS).filter((row) => !isHeaderAgain(row));
  const width = Math.max(...[header, ...items].map(({ kinds }) => kinds.length));
  const columns = Array.from({ length: width }, (_, column) => columnAt(items, column));
  const verdicts = [
    weighNames(header, items, columns),
    weighShape(header, items, columns),
    weighTitles(rows, index, columns),
  ];
  return {
    index,
    cost: verdicts.reduce((sum, { cost }) => sum + cost, 0),
    isDoubtful: verdicts.some(({ isDoubtful }) => isDoubtful),
  };
}

/** The rows at which something begins: the first ones, and those that differ from the row above as a header would. */
function candidatesIn(rows: SampleRow[]): number[] {
  let fullest = 0;
  return [...rows.keys()].filter((index) => {
    const { filled, isApart, kinds } = rows[index] as SampleRow;
    const above = rows[index - 1];
    const isFullest = filled > fullest;
    fullest = Math.max(fullest, filled);
    if (!above || index < 3 || isFullest) return true;
    const endsValues = above.kinds.some(isValue) && !kinds.some(isValue);
    return index <= 2 * MOST_TITLES && (isApart || filled > above.filled || endsValues);
  });
}

/**
 * The likeliest header among the rows of a sample.
 *
 * @param fewestCells A row with fewer is no header.
 */
export function findHeader(rows: SampleRow[], fewestCells: number): Header | undefined {
  const [best, rival] = candidatesIn(rows)
    .filter((index) => (rows[index] as SampleRow).cells.length >= fewestCells)
    .map((index) => weighHeader(rows, index))
    .sort((one, other) => one.cost - other.cost);
  const isClose = !!best && !!rival && rival.cost - best.cost < CLEAR_LEAD;
  return best && { ...best, isDoubtful: best.isDoubtful || isClose };
}
