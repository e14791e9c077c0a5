import type { DateOrder } from './parse-date.js';
import { type DecimalMark, Tally } from './tally.js';

/** How far into nested fields values are looked for. */
const DEPTH = 3;

/** The texts of one item, each after the tally that has counted it. */
export type Counted = (Tally | string)[];

/** How all the fields of some items write their numbers and dates. It is asked where one field leaves that open. */
export class OtherFields {
  readonly #tallies = new Map<string, Tally>();
  readonly #locale: string | undefined;

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  /** The decimal mark of each field of numbers that shows its own. */
  get marks(): DecimalMark[] {
    return this.#shown((tally) => (tally.type === 'number' ? tally.marks.best : []));
  }

  /** The order of each field of dates that shows its own. With none, a decimal comma goes with the day first. */
  get orders(): DateOrder[] {
    const orders = this.#shown((tally) => (tally.type === 'date' ? tally.orders.best : []));
    if (orders.length) return orders;
    const { marks } = this;
    return marks.length && !marks.includes('point') ? ['dmy'] : [];
  }

  /** Returns what `remove` takes, since the item itself may have been changed by then. */
  add(item: unknown): Counted {
    const counted: Counted = [];
    try {
      this.#addFields(item, '', DEPTH, counted);
    } catch {
      // Whoever sorts or draws the item reports it.
    }
    return counted;
  }

  remove(counted: Counted): void {
    for (let at = 0; at < counted.length; at += 2) (counted[at] as Tally).record(counted[at + 1] as string, -1);
  }

  #shown<Spelling>(bestOf: (tally: Tally) => Spelling[]): Spelling[] {
    return [...this.#tallies.values()].map(bestOf).flatMap((best) => (best.length === 1 ? best : []));
  }

  #addFields(value: unknown, path: string, depth: number, counted: Counted): void {
    if (typeof value === 'string') return this.#addText(value.trim(), path, counted);
    if (!depth || typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return;
    // A child as an item has its data attributes as fields.
    const fields = ('nodeType' in value && (value as HTMLElement).dataset) || value;
    // The entries of a list within an item are values of one field.
    const isList = Array.isArray(fields) && depth < DEPTH;
    for (const [name, inner] of Object.entries(fields))
      this.#addFields(inner, isList ? path : path ? `${path}.${name}` : name, depth - 1, counted);
  }

  #addText(text: string, path: string, counted: Counted): void {
    let tally = this.#tallies.get(path);
    if (!tally) {
      tally = new Tally(this.#locale);
      this.#tallies.set(path, tally);
    }
    tally.record(text, 1);
    counted.push(tally, text);
  }
}
