import { type DateOrder, ORDERS } from './parse-date.js';
import { type DecimalMark, MARKS, Tally, type ValueType } from './tally.js';

/** How far into nested fields values are looked for. */
const DEPTH = 3;

/** The texts of one item, each after the tally that has counted it. */
export type Counted = (Tally | string)[];

/** For each spelling that some field shows, how many values speak for it. */
export type Votes<Spelling> = Map<Spelling, number>;

/** How all the fields of some items write their numbers and dates. It is asked where one field leaves that open. */
export class OtherFields {
  readonly #tallies = new Map<string, Tally>();
  readonly #locale: string | undefined;

  constructor(locale: string | undefined) {
    this.#locale = locale;
  }

  /** For the decimal marks that fields of numbers show. */
  get marks(): Votes<DecimalMark> {
    return this.#votes('number', MARKS, (tally) => tally.marks.best);
  }

  /** For the orders that fields of dates show. With none, a decimal comma goes with the day first. */
  get orders(): Votes<DateOrder> {
    const orders = this.#votes('date', ORDERS, (tally) => tally.orders.best);
    const { marks } = this;
    return !orders.size && marks.has('comma') && !marks.has('point') ? orders.set('dmy', 1) : orders;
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

  #votes<Spelling extends DecimalMark | DateOrder>(
    type: ValueType,
    all: readonly Spelling[],
    bestOf: (tally: Tally) => Spelling[],
  ): Votes<Spelling> {
    const votes: Votes<Spelling> = new Map();
    for (const tally of this.#tallies.values()) {
      const [best, rival] = tally.type === type ? bestOf(tally) : [];
      if (best && !rival) votes.set(best, (votes.get(best) ?? 0) + Math.max(1, tally.leadOf(best, all)));
    }
    return votes;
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
