import { FIELD_ORDER } from '../values/field-order.js';
import type { ArrivingText } from './arriving-text.js';
import { type Dialect, findDialect, type Given } from './dialect.js';
import type { Item } from './item-maker.js';
import { lineAt, startOfLastLine, startOfLine } from './lines.js';
import type { Reading } from './reading.js';
import { RowReader, TOO_WIDE } from './row-reader.js';
import { COLUMN_LIMIT } from './rows.js';
import { SAMPLE_ROWS } from './sample.js';
import type { Sliced } from './slices.js';

/** In characters: the first try at a stretch that has enough rows for a sample, and the length at which fewer will do. */
const SHORT_HEAD = 32 * 1024;
const LONG_HEAD = 1024 * 1024;
/** Excel's own way to name the separator. */
const SEPARATOR_LINE = /^\s*"?sep=([^"\r\n]).*/i;
const SEPARATOR_NAMES: Record<string, string> = { '\t': 'tabs', ',': 'commas', ';': 'semicolons', '|': 'bars' };

/** What the page says of its file. */
export interface DelimitedSettings {
  delimiter?: string | undefined;
  /** From 1, or 0 for no header. */
  headerLine?: number | undefined;
}

/** The start of the window, with enough whole rows for a sample. */
function* takeHead(text: ArrivingText): Sliced<string> {
  for (let length = SHORT_HEAD; ; length *= 2) {
    const head = yield* text.look(length);
    const isAllSoFar = text.window.length <= length;
    if (isAllSoFar && text.isComplete) return head;
    // A line end inside quotes ends no row.
    const ends = [...head.matchAll(/"[^"]*"?|[\r\n]+/g)].filter(([found]) => found[0] !== '"');
    const last = ends.at(-1);
    if (last && ends.length > SAMPLE_ROWS) return head.slice(0, last.index + last[0].length);
    if (isAllSoFar || (length >= LONG_HEAD && lineAt(head, length) > 3)) return head.slice(0, startOfLastLine(head));
  }
}

function* skipToLine(text: ArrivingText, line: number): Sliced<void> {
  for (; ; yield* text.more()) {
    text.drop(startOfLine(text.window, line - text.lineAt(0) + 1));
    if (text.lineAt(0) >= line) return;
    if (text.isComplete) return text.drop(text.window.length);
  }
}

function* skipToOffset(text: ArrivingText, offset: number): Sliced<void> {
  for (; ; yield* text.more()) {
    text.drop(Math.min(text.window.length, offset - text.offset));
    if (text.offset >= offset || text.isComplete) return;
  }
}

function* readRows(text: ArrivingText, dialect: Dialect, reading: Reading): Sliced<RowReader> {
  const { header } = dialect;
  if (header && header.cells.length > COLUMN_LIMIT)
    throw new Error(`it has ${TOO_WIDE}, at line ${text.lineAt(header.start)}. Split the file`);
  const reader = new RowReader(text, dialect);
  reading.show(reader);
  yield;
  yield* reader.readAll();
  return reader;
}

/**
 * A second guess, from a sample that also has the rows that did not fit the first. `undefined` if the first stands.
 *
 * @param text Its window starts with the first line that counts.
 */
function* revise(text: ArrivingText, given: Given, dialect: Dialect, firstMisfit: number): Sliced<Dialect | undefined> {
  const head = yield* takeHead(text);
  const above = head.slice(0, firstMisfit - text.offset);
  const later = text.again();
  yield* skipToOffset(later, firstMisfit);
  const revised = findDialect(above + (yield* takeHead(later)), [0, above.length], given);
  const isSame = revised.syntax.delimiter === dialect.syntax.delimiter && revised.header?.end === dialect.header?.end;
  // A row far down is no header, whatever it looks like.
  return isSame || (revised.header?.start ?? 0) >= head.length ? undefined : revised;
}

function tellDoubts(dialect: Dialect, given: Given, headerLine: number, { name, warn }: Reading): void {
  const { syntax, rivalDelimiter, isHeaderDoubtful } = dialect;
  const readAs = (delimiter: string): string =>
    delimiter ? `separated by ${SEPARATOR_NAMES[delimiter] ?? `"${delimiter}"`}` : 'a single column';
  if (syntax.isWrapped && !given.delimiter) {
    const doubt = `The lines of ${name} are each in quotes, and were read as ${readAs(syntax.delimiter)} all the same`;
    warn(`${doubt}. Name the separator with delimiter, or one that the file lacks for a single column.`, 'delimiter');
  }
  if (rivalDelimiter !== undefined) {
    const doubt = `were read as ${readAs(syntax.delimiter)}, but may be ${readAs(rivalDelimiter)}`;
    warn(`The values of ${name} ${doubt}. Name the separator with delimiter.`, 'delimiter');
  }
  if (isHeaderDoubtful) {
    const doubt = `In ${name}, line ${headerLine} was taken for the header.`;
    warn(`${doubt} Name its line with header-line, or 0 for none.`, 'header-line');
  }
}

/** Reads CSV or the like into objects by the header's names. What it throws completes "… could not be read:". */
export function* readDelimited(text: ArrivingText, settings: DelimitedSettings, reading: Reading): Sliced<Item[]> {
  const { headerLine } = settings;
  const [separatorLine = '', stated] = SEPARATOR_LINE.exec(yield* text.look(1000)) ?? [];
  const delimiter = settings.delimiter?.replace(/^(tab|\\t)$/i, '\t') || stated;
  if (delimiter && !/^[^"\r\n]$/.test(delimiter))
    throw new Error(`delimiter must be one character or tab, but is "${delimiter}"`);
  const given = { delimiter, hasHeader: headerLine === undefined ? undefined : headerLine > 0 };
  text.drop(separatorLine.length);
  yield* skipToLine(text, headerLine ?? 1);
  const start = text.offset;

  let dialect = findDialect(yield* takeHead(text), [0], given);
  if (!dialect.width) throw new Error(headerLine ? 'it is empty from the header-line on' : 'it is empty');
  let foundLine = text.lineAt(dialect.header?.start ?? 0);
  let reader = yield* readRows(text, dialect, reading);

  const { misfits, firstMisfit } = reader;
  if (firstMisfit !== undefined && (misfits * 2 > reader.items.length || dialect.rivalDelimiter !== undefined)) {
    const again = text.again();
    yield* skipToOffset(again, start);
    const revised = yield* revise(again, given, dialect, firstMisfit);
    if (revised) {
      dialect = revised;
      foundLine = again.lineAt(dialect.header?.start ?? 0);
      reader = yield* readRows(again, dialect, reading);
    }
  }
  reader.finish(reading.name, reading.warn);
  tellDoubts(dialect, given, foundLine, reading);

  const { items, fields } = reader;
  // The array has them for a file with no rows. The first item takes them along when the items are copied.
  for (const holder of [items, items[0]])
    if (holder) Object.defineProperty(holder, FIELD_ORDER, { value: fields, configurable: true });
  return items;
}
