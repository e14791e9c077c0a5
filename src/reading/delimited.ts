import { FIELD_ORDER } from '../values/field-order.js';
import { dialectOf, findDialect } from './dialect.js';
import { lineAt } from './lines.js';
import { COLUMN_LIMIT, readRow, type Row } from './rows.js';
import { SLICE_LENGTH, type Sliced } from './slices.js';

/** The most values that a short row is filled up with. A small file with a wide header would else fill any memory. */
const PADDING_LIMIT = 100;
/** Excel's own way to name the separator. */
const SEPARATOR_LINE = /(?<=^\s*)"?sep=(.).*/i;

type Item = Record<string, string>;

/** What the page says of its file. */
interface Settings {
  delimiter: string | undefined;
  headerLine: number | undefined;
}

/** A name for each column, none of them twice. */
function namesOf(header: string[]): string[] {
  const counts = new Map<string, number>();
  const unique = (name: string): string => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? unique(`${name} ${count}`) : name;
  };
  return header.map((cell, place) => unique(cell.trim() || `column ${place + 1}`));
}

/** Own fields make even `__proto__` safe to assign. */
function blankOf(names: string[]): Item {
  return Object.fromEntries(names.map((name) => [name, '']));
}

/** Blanks the lines above one, whatever they hold. The rest keep their numbers. */
function fromLine(text: string, number: number): string {
  const above = text.split(/(?<=\n|\r(?!\n))/, Math.min(number - 1, text.length)).join('');
  return above.replace(/[^\r\n]+/g, ' ') + text.slice(above.length);
}

/**
 * Reads CSV or the like into objects by the header's names. What it throws completes "… could not be read:".
 *
 * @param onDoubt Gets the line of a header that was a guess.
 */
export function* readDelimited(
  given: string,
  { delimiter: setting, headerLine }: Settings,
  onDoubt: (line: number) => void,
): Sliced<Item[]> {
  const [line = '', stated] = SEPARATOR_LINE.exec(given.slice(0, 1000)) ?? [];
  const text = fromLine(given.replace(line, ''), headerLine || 1);
  const chosen = setting?.replace(/^(tab|\\t)$/i, '\t') || stated;
  if (chosen && !/^[^"\r\n]$/.test(chosen))
    throw new Error(`delimiter must be one character or tab, but is "${chosen}"`);
  const { delimiter, rows, isDoubtful } = chosen ? dialectOf(text, chosen, headerLine) : findDialect(text, headerLine);
  if (!rows[0]) throw new Error(headerLine ? 'it is empty from the header-line on' : 'it is empty');
  const header: Row = headerLine === 0 ? { cells: Array<string>(COLUMN_LIMIT).fill(''), start: 0, end: 0 } : rows[0];
  if (isDoubtful) onDoubt(lineAt(text, header.start));

  const items: Item[] = [];
  const names = namesOf(header.cells);
  // A column with no name counts only if it has values.
  const used = names.filter((_, place) => rows.some(({ cells }) => cells[place]));
  const blank = blankOf(used);
  const shortestFilled = used.length - PADDING_LIMIT;

  const check = ({ cells, start, openQuote }: Row): void => {
    const fault = (cause: string, cure: string): Error =>
      new Error(`it has ${cause}, at line ${lineAt(text, openQuote ?? start)}. ${cure}`);
    if (openQuote !== undefined) throw fault('a quote that never closes', 'Write a quote inside a value as ""');
    if (cells.length > COLUMN_LIMIT) throw fault('more than the limit of 16,384 columns', 'Split the file');
    if (cells.length > names.length && cells.slice(names.length).some(Boolean))
      throw fault('more values than the header has names', 'Quote the value, or name the separator with delimiter');
  };

  check(header);
  for (let place = header.end, turn = SLICE_LENGTH; place < text.length;) {
    const row = readRow(text, place, delimiter);
    const { cells } = row;
    check(row);
    const base = items.length && cells.length < shortestFilled ? blankOf(names.slice(0, cells.length)) : blank;
    let item: Item | undefined;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (cell) (item ??= { ...base })[names[column] as string] = cell;
    }
    if (item) items.push(item);
    place = row.end;
    if (place < turn) continue;
    turn = place + SLICE_LENGTH;
    yield;
  }
  for (const holder of [items, items[0]]) if (holder) Object.defineProperty(holder, FIELD_ORDER, { value: used });
  return items;
}
