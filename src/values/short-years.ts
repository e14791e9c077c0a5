import { dateWordsOf } from './date-words.js';
import type { DateOrder, Moment } from './parse-date.js';

/** Numbers that lie this far apart span most of a month, and so many different ones fill it. */
const WIDE_SPAN = 20;
const FULL_MONTH = 28;

/** Counts a field's values such as "Dec 23", and says whether their numbers are days or years. */
export class ShortYears {
  /** How many values can be read in both ways. */
  open = 0;
  /** By how many the values that can only be a month of a year outnumber those that can only be a day of a month. */
  #lead = 0;
  /** By the month times 100 plus the number. */
  readonly #counts = new Map<number, number>();
  readonly #locale: string | undefined;
  readonly #order: DateOrder | undefined;

  /** @param order What the field's column says. */
  constructor(locale: string | undefined, order: DateOrder | undefined) {
    this.#locale = locale;
    this.#order = order;
  }

  record({ type, dmy, asYear }: Moment, change: number): void {
    if (asYear === undefined) {
      this.#lead += type === 'date' ? change : -change;
      return;
    }
    const day = new Date(dmy);
    const key = day.getUTCMonth() * 100 + day.getUTCDate();
    const count = (this.#counts.get(key) ?? 0) + change;
    if (count) this.#counts.set(key, count);
    else this.#counts.delete(key);
    this.open += change;
  }

  get verdict(): { areYears: boolean; isGuess: boolean } {
    if (!this.open) return { areYears: false, isGuess: false };
    if (this.#order) return { areYears: this.#order === 'dmy', isGuess: false };
    if (this.#lead) return { areYears: this.#lead > 0, isGuess: false };
    const numbers = [...this.#counts.keys()].sort((one, other) => one - other).map((key) => key % 100);
    // Both readings give the same order.
    if (numbers.every((number, at) => number >= (numbers[at - 1] ?? 0))) return { areYears: false, isGuess: false };
    const span = Math.max(...numbers) - Math.min(...numbers) + 1;
    const isRun = span === new Set(numbers).size && span < FULL_MONTH;
    const isDayFirst = dateWordsOf(this.#locale).order === 'dmy';
    // It is no guess where the numbers and the language agree.
    if (isRun || span > WIDE_SPAN) return { areYears: isRun, isGuess: isRun !== isDayFirst };
    return { areYears: isDayFirst, isGuess: true };
  }
}
