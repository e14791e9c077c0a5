import { readField } from './field.js';
import { readDate } from './read-date.js';
import { CODE, readNumber } from './read-number.js';
import { warnOnce } from '../common/warn-once.js';

export type ColumnType = 'text' | 'number' | 'date' | 'date-dmy' | 'date-mdy';

/** How many values, spread over the items, a kind is inferred from. */
const SAMPLE_SIZE = 500;

/** Each type is written in two ways. The second has a decimal comma, or the day before the month. */
const SPELLINGS = {
  number: { read: readNumber, isSecondIn: (locale?: string) => (0.5).toLocaleString(locale).includes(',') },
  date: {
    read: readDate,
    isSecondIn: (locale?: string) => !/11.*22/.test(new Date(2000, 10, 22).toLocaleDateString(locale)),
  },
};

export type ReadType = keyof typeof SPELLINGS;

const READ_TYPES = Object.keys(SPELLINGS) as ReadType[];

/** Blank, or what files write in place of a number or a date that they do not have. */
export function isMissing(value: unknown): boolean {
  return typeof value === 'string' ? /^\s*(n\/?a|nan|null|[-–—?]*)\s*$/i.test(value) : (value ?? '') === '';
}

/** What the values of one field are, and how they are written. It keeps only counts, so it can learn from an edit. */
export class Kind {
  /** What the column says, or else what most values are. `undefined` for text. */
  type: ReadType | undefined;
  /** How many values it has seen. */
  count = 0;
  readonly declared: ColumnType | undefined;
  #verdict: string | undefined;
  #hasCodes = false;
  readonly #fits = { number: 0, date: 0 };
  /** How many more values fit only the second spelling than only the first. */
  readonly #leanings = { number: 0, date: 0 };
  readonly #byLanguage: Partial<Record<ReadType, boolean>> = {};
  readonly #field: string;
  readonly #locale: string | undefined;
  readonly #list: object;

  /** @param list What warnings are given once for. */
  constructor(field: string, items: readonly unknown[], declared?: ColumnType, locale?: string, list: object = {}) {
    if (declared && !/^(text|number|date(-dmy|-mdy)?)$/.test(declared))
      warnOnce(
        list,
        `the type of "${field}"`,
        ` must be text, number, date, date-dmy or date-mdy, but is "${declared}".`,
      );
    this.#field = field;
    this.declared = declared;
    this.#locale = locale;
    this.#list = list;
    this.learn(items);
  }

  /** Returns whether values are now sorted otherwise than before. */
  learn(items: readonly unknown[]): boolean {
    const step = Math.ceil(items.length / SAMPLE_SIZE);
    // After a gap the very next item is tried, so that a field which few items have is found too.
    for (let place = 0; place < items.length; place++) {
      try {
        const value = readField(items[place], this.#field);
        if (isMissing(value)) continue;
        this.#tally(value);
        place += step - 1;
      } catch {
        // Whoever sorts or draws the item reports it.
      }
    }
    const given = this.declared;
    const type = (this.type = READ_TYPES.find((each) =>
      given ? given.startsWith(each) : !this.#hasCodes && this.#fits[each] * 2 > this.count,
    ));
    if (type && this.#fits[type] * 2 < this.count)
      warnOnce(
        this.#list,
        `the type of "${this.#field}"`,
        ` is ${type}, but most values do not fit, and count as text.`,
      );
    return this.#verdict !== (this.#verdict = type && type + Math.sign(this.#leanings[type]));
  }

  /** NaN for a value that does not fit. */
  read(value: unknown, wanted: ReadType): number {
    const type = this.declared;
    const { read, isSecondIn } = SPELLINGS[wanted];
    const leaning = this.#leanings[wanted];
    if (type === 'text') return NaN;
    if (type?.startsWith(`${wanted}-`)) return read(value, type === 'date-dmy');
    if (leaning) return read(value, leaning > 0);
    const [first, second] = [read(value, false), read(value, true)];
    if (first === second || Number.isNaN(second)) return first;
    if (Number.isNaN(first)) return second;
    if (type !== 'number')
      warnOnce(
        this.#list,
        `the ${wanted}s of "${this.#field}"`,
        `, such as "${value as string}", can be read in two ways, so lang decides. A column's type settles it.`,
      );
    this.#byLanguage[wanted] ??= isSecondIn(this.#locale);
    return this.#byLanguage[wanted] ? second : first;
  }

  #tally(value: unknown): void {
    this.count++;
    this.#hasCodes ||= typeof value === 'string' && CODE.test(value);
    for (const type of READ_TYPES) {
      const fits = (isSecond: boolean): number => Number(!Number.isNaN(SPELLINGS[type].read(value, isSecond)));
      const [first, second] = [fits(false), fits(true)];
      this.#fits[type] += first || second;
      this.#leanings[type] += second - first;
    }
  }
}
