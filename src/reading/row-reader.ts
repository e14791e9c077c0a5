import type { Warn } from '../common/errors.js';
import type { ArrivingText } from './arriving-text.js';
import type { Dialect } from './dialect.js';
import { type Item, ItemMaker } from './item-maker.js';
import { OddLines } from './lines.js';
import type { RowsSoFar } from './reading.js';
import { COLUMN_LIMIT, extentOf, RARE_QUOTINGS, readRow, type Row, USUAL_QUOTING } from './rows.js';
import { kindOfCell } from './sample.js';
import { SLICE_LENGTH, type Sliced } from './slices.js';

export const TOO_WIDE = 'more than the limit of 16,384 columns';

/** Reads the rows below a header into items, and keeps count of those that are odd. */
export class RowReader implements RowsSoFar {
  readonly items: Item[] = [];
  /** How many rows do not split as the dialect says, and where in the file's text the first of them starts. */
  misfits = 0;
  firstMisfit: number | undefined;
  readonly #long = new OddLines();
  readonly #openQuotes = new OddLines();
  readonly #tooWide = new OddLines();
  readonly #joined = new OddLines();
  #soundRows = 0;
  readonly #dialect: Dialect;
  readonly #maker: ItemMaker;
  readonly #text: ArrivingText;

  /** @param text Its window starts with the first line that counts. */
  constructor(text: ArrivingText, dialect: Dialect) {
    const { header } = dialect;
    this.#text = text;
    this.#dialect = dialect;
    this.#maker = new ItemMaker(dialect);
    if (header) this.#checkQuotes(header);
    text.drop(header?.end ?? 0);
  }

  get fields(): string[] {
    return this.#maker.fields;
  }

  *readAll(): Sliced<void> {
    const text = this.#text;
    while (text.window || !text.isComplete) {
      const end = this.#readSlice();
      text.drop(end);
      if (end >= SLICE_LENGTH || text.isComplete) yield;
      else yield* text.more();
    }
  }

  /** Tells of the odd rows. It throws if there are only broken ones, with what completes "… could not be read:". */
  finish(name: string, warn: Warn): void {
    const [long, openQuotes, tooWide, joined] = [this.#long, this.#openQuotes, this.#tooWide, this.#joined];
    if (!this.items.length && tooWide.count) throw new Error(`it has ${TOO_WIDE}, at ${tooWide}. Split the file`);
    if (!this.#soundRows && openQuotes.count)
      throw new Error(`it has a quote that never closes, at ${openQuotes}. Write a quote inside a value as ""`);
    if (long.count) {
      const measure = this.#dialect.header ? 'the header has names' : 'the other rows have';
      warn(`In ${name} there are more values than ${measure}, at ${long}. Some may be in the wrong column.`);
    }
    if (openQuotes.count) warn(`In ${name} a quote never closes, at ${openQuotes}. It is shown as part of its value.`);
    if (tooWide.count) warn(`In ${name} a row is left out that has ${TOO_WIDE}, at ${tooWide}.`);
    if (joined.count) warn(`In ${name} a pair of quotes joins what may be several rows into one, at ${joined}.`);
  }

  /** Reads rows that no further text can change, and returns where they end. */
  #readSlice(): number {
    const { window, isComplete } = this.#text;
    const { syntax, header, width } = this.#dialect;
    const longest = header?.cells.length ?? width;
    const end = Math.min(window.length, SLICE_LENGTH);
    let position = 0;
    while (position < end) {
      const row = readRow(window, position, syntax);
      if (row.reach >= window.length && !isComplete) break;
      const { length } = row.cells;
      const isPlain = length <= longest && length > 1 && !row.hasStrayQuote && !row.spansLines;
      const item = this.#maker.make(isPlain && row.openQuote === undefined ? row.cells : this.#examine(window, row));
      if (item) this.items.push(item);
      if (item && row.openQuote === undefined) this.#soundRows++;
      position = row.end;
    }
    return position;
  }

  /** Takes a closer look at a row that may be odd, and returns its cells. */
  #examine(text: string, given: Row): string[] {
    const mended =
      this.#isOdd(given) || given.hasStrayQuote ? this.#withOtherQuoting(text, given) : this.#unwrapped(text, given);
    const row = mended ?? given;
    const { cells, start } = row;
    const findLine = (): number => this.#text.lineAt(start);
    if (!extentOf(row)) return [];
    if (cells.length > COLUMN_LIMIT) {
      this.#tooWide.add(findLine);
      return [];
    }
    const isLong = this.#isLong(row);
    if (!this.#checkQuotes(row) && isLong) this.#long.add(findLine);
    if (row.spansLines && this.#mayBeSeveralRows(text, row)) this.#joined.add(findLine);
    const isUnsplit = cells.length === 1 && /[\t,;|]/.test(cells[0] as string);
    if (isLong || isUnsplit) {
      this.misfits++;
      this.firstMisfit ??= this.#text.offset + start;
    }
    return cells;
  }

  /** Notes a quote that never closes, and returns whether there is one. */
  #checkQuotes({ openQuote }: Row): boolean {
    if (openQuote !== undefined) this.#openQuotes.add(() => this.#text.lineAt(openQuote));
    return openQuote !== undefined;
  }

  /** Some programs end every row but the header with a separator. In a single row, that shows a value that was split. */
  #isLong(row: Row): boolean {
    const { header, width } = this.#dialect;
    return row.cells.length > width || extentOf(row) > (header?.cells.length ?? width);
  }

  #isOdd(row: Row): boolean {
    return row.openQuote !== undefined || this.#isLong(row);
  }

  /** A spreadsheet that took the file for one column may have put only those lines in quotes that have a quote. */
  #unwrapped(text: string, { start, cells }: Row): Row | undefined {
    const { syntax, width } = this.#dialect;
    if (width < 2 || cells.length > 1 || !cells[0]?.includes(syntax.quoting.quote)) return undefined;
    const row = readRow(text, start, { ...syntax, isWrapped: true });
    return row.cells.length === width && !row.hasStrayQuote && !this.#isOdd(row) ? row : undefined;
  }

  /** A quoting shows only in the rows that need it, and the sample may have had none. */
  #withOtherQuoting(text: string, { start, end }: Row): Row | undefined {
    const { syntax, header, width } = this.#dialect;
    const line = text.slice(start, end);
    for (const quoting of [USUAL_QUOTING, ...RARE_QUOTINGS]) {
      if (quoting === syntax.quoting || !line.includes(quoting.escape) || !line.includes(quoting.quote)) continue;
      const row = readRow(line, 0, { ...syntax, quoting });
      const isWhole = row.end >= line.length && row.cells.length >= (header?.cells.length ?? width);
      const hasQuotesLeft = quoting.quote !== '"' && row.cells.some((cell) => cell.startsWith('"'));
      if (isWhole && !hasQuotesLeft && !row.hasStrayQuote && !this.#isOdd(row)) return { ...row, start, end };
    }
    return undefined;
  }

  /**
   * A file that quotes nothing may have a quote in two of its rows, as for "the same as above". Its first and its last
   * line are then whole rows, with a number or a date in the same column.
   */
  #mayBeSeveralRows(text: string, { start, end, cells }: Row): boolean {
    const { delimiter } = this.#dialect.syntax;
    if (!delimiter) return false;
    const lines = text
      .slice(start, end)
      .split(/[\r\n]+/)
      .filter(Boolean)
      .map((line) => line.split(delimiter));
    if (lines.some(({ length }) => length !== cells.length)) return false;
    const [first = [], last = []] = [lines[0], lines.at(-1)].map((line) =>
      line?.map((cell) => kindOfCell(cell.trim())),
    );
    return first.some((kind, column) => ['number', 'year', 'date'].includes(kind) && kind === last[column]);
  }
}
