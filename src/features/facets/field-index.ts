import type { Source, Splice } from '../../core/data/source.js';
import { spliced, splicesBefore } from '../../core/data/splices.js';
import { textOfEntry, valueIn } from '../../values/entries.js';

/** The number of an item's value, or those of its entries. */
export type Cell = number | readonly number[];

const BLANK: Cell = [];

/** Gives each value of a field a number, and knows those of each item. Counting then reads no item. */
export class FieldIndex {
  /** By source index, for the items that have been read. Those are always the first ones. */
  cells: Cell[] = [];
  /** By the number of a value: its text, one of the values that have that text, and how many items have it. */
  readonly texts: string[] = [];
  readonly samples: unknown[] = [];
  readonly totals: number[] = [];
  /** The number of each text that some item has. */
  readonly numbers = new Map<string, number>();
  /** Grows when a value comes or goes. */
  version = 0;
  readonly #freeNumbers: number[] = [];
  readonly #field: string;
  readonly #given: Source<unknown>;

  constructor(field: string, given: Source<unknown>) {
    this.#field = field;
    this.#given = given;
  }

  /** Reads at most `limit` more items, and returns whether it has all. */
  read(limit: number): boolean {
    const { cells } = this;
    const { total } = this.#given;
    const end = Math.min(total, cells.length + limit);
    while (cells.length < end) cells.push(this.#add(cells.length));
    return end === total;
  }

  /** Takes in an edit. What that appends is left for `read`. */
  follow(edit: readonly Splice[]): void {
    const splices = splicesBefore(edit, this.cells.length);
    const removed = splices.flatMap((splice) => this.cells.slice(splice.index, splice.index + splice.removed));
    // New cells come first, so that a value which an edit leaves as it is keeps its number.
    this.cells = spliced(this.cells, splices, (sourceIndex) => this.#add(sourceIndex));
    for (const number of removed.flat()) this.#release(number);
  }

  #add(sourceIndex: number): Cell {
    const value = valueIn(this.#given.get(sourceIndex), this.#field);
    if (!Array.isArray(value)) {
      const text = textOfEntry(value);
      return text ? this.#take(text, value) : BLANK;
    }
    const entries = new Map(value.map((entry: unknown) => [textOfEntry(entry), entry]));
    entries.delete('');
    return [...entries].map(([text, entry]) => this.#take(text, entry));
  }

  #take(text: string, value: unknown): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.#freeNumbers.pop() ?? this.texts.length;
      this.numbers.set(text, number);
      this.texts[number] = text;
      this.samples[number] = value;
      this.totals[number] = 0;
      this.version++;
    }
    (this.totals[number] as number)++;
    return number;
  }

  #release(number: number): void {
    if (--(this.totals[number] as number)) return;
    this.numbers.delete(this.texts[number] as string);
    this.#freeNumbers.push(number);
    this.version++;
  }
}
