import type { Dialect } from './dialect.js';
import { ValuePool } from './value-pool.js';

/** The most values that a short row is filled up with. A small file with a wide header would else fill any memory. */
const PADDING_LIMIT = 100;

export type Item = Record<string, string>;

/** Own fields make even `__proto__` safe to assign. */
function blankOf(names: string[]): Item {
  return Object.fromEntries(names.map((name) => [name, '']));
}

/** Turns the cells of one row after another into objects by the header's names. */
export class ItemMaker {
  /** A name for each column that a row has reached so far. */
  readonly #names: string[] = [];
  /** How often each name has been asked for. */
  readonly #counts = new Map<string, number>();
  /** For each column, whether it has a name in the header or a value so far. The others are left out. */
  readonly #isUsed: boolean[] = [];
  readonly #pools: ValuePool[] = [];
  readonly #blank: Item;
  readonly #shortestPadded: number;
  #isFirst = true;

  constructor({ header, items, width }: Dialect) {
    const cells = header?.cells ?? Array<string>(width).fill('');
    cells.forEach((cell, column) => {
      this.#addName(cell.trim());
      this.#isUsed[column] = !!cell || items.some((row) => row.cells[column]);
    });
    const { fields } = this;
    // The parser gives an object just the room that its fields need, and its copies keep that form.
    this.#blank = JSON.parse(JSON.stringify(blankOf(fields))) as Item;
    this.#shortestPadded = fields.length - PADDING_LIMIT;
  }

  /** The names of the columns so far, in the file's order. A later row may add one. */
  get fields(): string[] {
    return this.#names.filter((_, column) => this.#isUsed[column]);
  }

  /** `undefined` for a row with no values. */
  make(cells: string[]): Item | undefined {
    const names = this.#names;
    while (names.length < cells.length) this.#addName('');
    const isPadded = this.#isFirst || cells.length >= this.#shortestPadded;
    const blank = isPadded ? this.#blank : blankOf(names.slice(0, cells.length));
    let item: Item | undefined;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (!cell) continue;
      item ??= { ...blank };
      item[names[column] as string] = (this.#pools[column] as ValuePool).share(cell);
      this.#isUsed[column] = true;
    }
    if (item) this.#isFirst = false;
    return item;
  }

  #addName(given: string): void {
    let name = given || `column ${this.#names.length + 1}`;
    for (;;) {
      const count = (this.#counts.get(name) ?? 0) + 1;
      this.#counts.set(name, count);
      if (count === 1) break;
      name = `${name} ${count}`;
    }
    this.#names.push(name);
    this.#isUsed.push(false);
    this.#pools.push(new ValuePool());
  }
}
