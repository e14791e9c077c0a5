// A sample of the file is read with each separator and quoting. Each of these readings costs what its header does, and
// more for rows that it splits unevenly and for separators and quotes that it leaves in the values. The cheapest wins.

import { clamp } from '../common/numbers.js';
import { CLEAR_LEAD, findHeader, weighHeader } from './header.js';
import { type Quoting, RARE_QUOTINGS, type Syntax, USUAL_QUOTING } from './rows.js';
import { isValue, JUDGED_COLUMNS, kindOfCell, type SampleRow, shareOf, takeSample } from './sample.js';

/** The usual separators, each with what it costs to find it inside a value. Where readings cost alike, the first wins. */
const SEPARATORS = new Map([
  ['\t', 4],
  [',', 2],
  [';', 2.5],
  ['|', 2],
]);
/** The part of that cost where a space follows, as in prose; and where it is part of a number or a date. */
const PROSE_FACTOR = 0.25;
const VALUE_FACTOR = 0.15;
/** How often that cost counts in one row, at most. An item may well hold a list, but a header hardly does. */
const MOST_IN_ITEM = 1.3;
const MOST_IN_HEADER = 4;
const MOST_IN_TITLE = 2;
/** How many times as much it counts in a file of one column, where nothing else speaks against the reading. */
const ONE_COLUMN_FACTOR = 2.5;

/** On the scale of the header's costs. Those for rows are what it costs if all rows are so. */
const COST = {
  /** The bounds of what a header counts for. A poor one may be no fault of the separator: the file may have none. */
  bestHeader: -3,
  worstHeader: 3.5,
  oneColumn: 2,
  /** For each of the first few columns beyond two, since rows seldom split evenly into many by chance. */
  furtherColumn: -0.5,
  longRows: 5,
  unsplitRows: 4,
  strayQuotes: 3,
  /** As in "Name" over "Smith, Ann", which is rather one column than a title over two. */
  splitProse: 2.25,
};
/** The share of the rows that the usual quoting must fail on before another is tried for the whole file. */
const FEWEST_QUOTE_FAULTS = 0.05;
/** The share of the lines in quotes that must split alike to be taken for rows. */
const EVEN_SHARE = 0.75;
/** How many characters of a text are searched for the separators that are worth a try. */
const SEARCHED_LENGTH = 200_000;

/** What the page says of its file. */
export interface Given {
  delimiter: string | undefined;
  /** `undefined` where the header is to be found, else whether the first row is one. */
  hasHeader: boolean | undefined;
}

/** How a text is to be read. */
export interface Dialect {
  syntax: Syntax;
  header: SampleRow | undefined;
  /** The rows of the sample that lie below the header. */
  items: SampleRow[];
  /** How many cells a row may have before it is odd. */
  width: number;
  isHeaderDoubtful: boolean;
  /** Another separator that fits nearly as well. */
  rivalDelimiter: string | undefined;
}

type Candidate = Omit<Dialect, 'rivalDelimiter'> & { cost: number };

/** What the separators cost that a reading has left inside the values of a row. */
function leftoverCost({ bareCells }: SampleRow, most: number): number {
  const cells = bareCells.slice(0, JUDGED_COLUMNS).map((cell) => cell.slice(0, 1000));
  let cost = 0;
  for (const [separator, weight] of SEPARATORS) {
    let count = 0;
    let strongest = 0;
    for (const cell of cells.filter((each) => each.includes(separator))) {
      const isInValue = isValue(kindOfCell(cell));
      for (const after of cell.split(separator).slice(1)) {
        const isProse = separator !== '\t' && after.startsWith(' ');
        const factor = isInValue ? VALUE_FACTOR : isProse ? PROSE_FACTOR : 1;
        count += factor;
        strongest = Math.max(strongest, factor);
      }
    }
    cost += weight * Math.min(count, most * strongest);
  }
  return cost;
}

/** A quote beside another separator shows that the row was cut in the wrong spots. */
function hasStrayQuote(row: SampleRow): boolean {
  const isCut = (cell: string): boolean => /[\t,;|]"|"[\t,;|]/.test(cell);
  return row.hasStrayQuote || row.openQuote !== undefined || row.bareCells.some(isCut);
}

/** The most cells that at least a share of the rows have. */
function widthOf(rows: SampleRow[], share: number): number {
  const widths = rows.map(({ cells }) => cells.length).sort((one, other) => other - one);
  return widths[Math.ceil(widths.length * share) - 1] ?? 0;
}

/** Weighs how cleanly a separator splits the rows. */
function splitCost(syntax: Syntax, titles: SampleRow[], header: SampleRow | undefined, items: SampleRow[]): number {
  const width = header?.cells.length ?? widthOf(items, 0.5);
  const rows = header ? [header, ...items] : items;
  const leftovers =
    (header ? leftoverCost(header, MOST_IN_HEADER) : 0) +
    shareOf(items, (row) => leftoverCost(row, MOST_IN_ITEM)) +
    COST.strayQuotes * shareOf(rows, hasStrayQuote);
  const titleLeftovers = Math.max(0, ...titles.map((row) => leftoverCost(row, MOST_IN_TITLE)));
  if (!syntax.delimiter) return COST.oneColumn + ONE_COLUMN_FACTOR * (leftovers + titleLeftovers);

  const isUnderOneCell = titles.at(-1)?.cells.length === 1 && !header?.isApart;
  return (
    leftovers +
    titleLeftovers +
    COST.furtherColumn * Math.min(4, Math.max(0, (header?.filled ?? width) - 2)) +
    COST.longRows * shareOf(items, ({ extent }) => extent > width) +
    COST.unsplitRows * shareOf(items, ({ cells }) => cells.length === 1) +
    (isUnderOneCell ? COST.splitProse * shareOf(rows, ({ isSpaced }) => isSpaced) : 0)
  );
}

/** The share of the rows that speak against a quoting: they are too long, or have quotes left that should have gone. */
function quoteFaultsIn(rows: SampleRow[]): number {
  const width = widthOf(rows, 0.5);
  return shareOf(rows, (row) => {
    const { bareCells, cells } = row;
    const isInSingleQuotes =
      bareCells[0]?.startsWith("'") && (cells.length < width || /^'|'$/.test(bareCells.at(-1) ?? ''));
    const isLeftQuoted = bareCells.length === cells.length && isInSingleQuotes;
    return isLeftQuoted || hasStrayQuote(row) || cells.length > width || bareCells.some((cell) => cell[0] === '"');
  });
}

/** A sample in the usual quoting, unless a rare one does far better. Single rows in another quoting are mended later. */
function sampleWith(text: string, starts: number[], delimiter: string, given: Given): [Syntax, SampleRow[]] {
  const take = (quoting: Quoting): [Syntax, SampleRow[]] => {
    const syntax = { delimiter, quoting };
    return [syntax, takeSample(text, starts, syntax, given.hasHeader === undefined)];
  };
  const usual = take(USUAL_QUOTING);
  const faults = quoteFaultsIn(usual[1]);
  if (faults < FEWEST_QUOTE_FAULTS) return usual;
  return RARE_QUOTINGS.map(take).find(([, rows]) => rows.length && quoteFaultsIn(rows) * 2 < faults) ?? usual;
}

/** The best reading with one separator. `undefined` where that is a guess and splits no header. */
function readWith(text: string, starts: number[], delimiter: string, given: Given): Candidate | undefined {
  const [syntax, rows] = sampleWith(text, starts, delimiter, given);
  // It is empty, or nothing but separators.
  if (!rows.length)
    return { syntax, header: undefined, items: [], width: 0, isHeaderDoubtful: false, cost: -Number.MAX_VALUE };
  const mustSplit = !!delimiter && !given.delimiter;
  if (given.hasHeader === false) {
    if (mustSplit && widthOf(rows, 0.1) < 2) return undefined;
    const cost = splitCost(syntax, [], undefined, rows);
    return { syntax, header: undefined, items: rows, width: widthOf(rows, 0.1), isHeaderDoubtful: false, cost };
  }
  const found = given.hasHeader ? weighHeader(rows, 0) : findHeader(rows, mustSplit ? 2 : 1);
  const header = found && rows[found.index];
  if (!header || (mustSplit && header.cells.length < 2)) return undefined;
  const items = rows.slice(found.index + 1);
  return {
    syntax,
    header,
    items,
    width: Math.max(header.cells.length, widthOf(items, 0.5)),
    isHeaderDoubtful: found.isDoubtful && !given.hasHeader,
    cost:
      clamp(found.cost, COST.bestHeader, COST.worstHeader) +
      splitCost(syntax, rows.slice(0, found.index), header, items),
  };
}

/**
 * Whether a reading leaves another separator in most rows, outside quotes and numbers. In a table that shows something
 * only if the header has it too, and not as prose has it: else it is a column of lists or of sentences.
 */
function leavesThroughout({ syntax, header, items }: Candidate, delimiter: string): boolean {
  const holdsIt = (cell: string): boolean => cell.includes(delimiter) && !isValue(kindOfCell(cell));
  const isInHeader = header?.bareCells.some((cell) => holdsIt(cell) && !cell.includes(`${delimiter} `));
  const isInItems = shareOf(items, ({ bareCells }) => bareCells.some(holdsIt)) > 0.5;
  return !!delimiter && isInItems && (!syntax.delimiter || !!isInHeader);
}

/** Whether one separator splits most rows, where the other splits little but the header. */
function splitsMore(one: Candidate, other: Candidate): boolean {
  const splitShare = ({ items }: Candidate): number => shareOf(items, ({ cells }) => cells.length > 1);
  return !!other.syntax.delimiter && other.items.length > 0 && splitShare(other) < 0.5 && splitShare(one) > 0.5;
}

/** The reading of a single column whose values, the header too, are the rows of an even table, and no prose or numbers. */
function unwrapped(text: string, starts: number[], column: Candidate, delimiter: string): Dialect | undefined {
  const first = column.header ?? column.items[0];
  if (!delimiter || !first || first.bareCells.length || first.kinds.some(isValue)) return undefined;
  const [line = ''] = first.cells;
  if (!line.includes(delimiter) || line.includes(`${delimiter} `)) return undefined;
  const syntax = { delimiter, quoting: USUAL_QUOTING, isWrapped: true };
  const rows = takeSample(text, [first.start, ...starts.slice(1)], syntax, false);
  const width = rows[0]?.cells.length ?? 0;
  if (width < 2 || rows.length < 2 || shareOf(rows, ({ cells }) => cells.length === width) < EVEN_SHARE)
    return undefined;
  const header = column.header && rows.shift();
  return { syntax, header, items: rows, width, isHeaderDoubtful: false, rivalDelimiter: undefined };
}

/**
 * Finds how a text is written.
 *
 * @param starts Where the sample is taken: at the first line that counts, and perhaps at a later one too.
 */
export function findDialect(text: string, starts: number[], given: Given): Dialect {
  const searched = starts.map((start) => text.slice(start, start + SEARCHED_LENGTH)).join('\n');
  const delimiters = given.delimiter
    ? [given.delimiter]
    : [...[...SEPARATORS.keys()].filter((separator) => searched.includes(separator)), ''];
  const readings = delimiters.flatMap((delimiter) => readWith(text, starts, delimiter, given) ?? []);
  // A given separator always has a reading, and so has one column.
  const [best, ...others] = readings.sort((one, other) => one.cost - other.cost) as [Candidate, ...Candidate[]];
  if (best.width === 1) {
    const tables = delimiters.flatMap((delimiter) => unwrapped(text, starts, best, delimiter) ?? []);
    const [widest] = tables.sort((one, other) => other.width - one.width);
    if (widest) return widest;
  }
  const rival = others.find(
    (other) =>
      other.cost - best.cost < CLEAR_LEAD || leavesThroughout(best, other.syntax.delimiter) || splitsMore(other, best),
  );
  return { ...best, rivalDelimiter: rival?.syntax.delimiter };
}
