import type { Warn } from '../common/errors.js';
import type { Splice } from '../core/data/source.js';
import { spliced } from '../core/data/splices.js';
import { asLocalTime, asWallTime } from './calendar.js';
import { readField } from './field.js';
import { type Counted, OtherFields, type Votes } from './other-fields.js';
import { type DateOrder, instantOf, type Moment, ORDERS, parseDate, parseMonth, parseTime } from './parse-date.js';
import { type Amount, parseDigitless, parseNumber } from './parse-number.js';
import { rounded } from './scales.js';
import { decideMark, decideOrder, decideShortYears, type Question } from './spelling.js';
import { type DecimalMark, MARKS, Tally, type UnitRule, type ValueType } from './tally.js';
import { CODE, hasDigit, LONGEST, SIMPLE, Trait, TWO_PARTS, type Value, valueOf } from './traits.js';
import type { Affixes } from './units.js';

export type ColumnType = 'text' | 'number' | 'date' | 'date-dmy' | 'date-mdy';

/** The items whose field it is. */
export interface Items {
  readonly items: readonly unknown[];
  get(sourceIndex: number): unknown;
}

export interface KindOptions {
  /** What the field's column says. */
  type?: ColumnType | undefined;
  locale?: string | undefined;
  warn?: Warn | undefined;
}

/** What has been decided so far. Each is decided when a value first needs it. */
interface Verdicts {
  type?: ValueType | 'text';
  /** Whether no value names a zone, so that all are compared as they are written. */
  isWallTime?: boolean;
  hasDurations?: boolean;
  hasShortYears?: boolean;
  units?: UnitRule;
  mark?: DecimalMark;
  order?: DateOrder;
}

/** A field with more than `LARGE` values is first judged by a sample. */
const LARGE = 2000;
const SAMPLE_SIZE = 500;
/** With this many values of a sample for a verdict, and next to none against it, counting all would come to the same. */
const ENOUGH_WITNESSES = 50;
const GOLDEN_RATIO = 0.618_033_988_75;

/** Steps of the golden ratio spread evenly, and fall in with no rhythm that the rows may have. */
function sampleOf(items: readonly unknown[]): unknown[] {
  return Array.from(
    { length: SAMPLE_SIZE },
    (_, count) => items[Math.floor(((count * GOLDEN_RATIO) % 1) * items.length)],
  );
}

function areAlike(old: Verdicts, now: Verdicts): boolean {
  return (Object.keys(old) as (keyof Verdicts)[]).every(
    (name) => JSON.stringify(old[name]) === JSON.stringify(now[name]),
  );
}

function forEachRemoved<Entry>(
  entries: readonly Entry[],
  splices: readonly Splice[],
  visit: (entry: Entry) => void,
): void {
  for (const { index, removed } of splices)
    for (let at = index; at < index + removed; at++) visit(entries[at] as Entry);
}

/**
 * What the values of one field are, and how they are written. That depends only on the items as they are now. They are
 * gone through once, when a value needs what a sample does not prove, and after that an edit costs what it touches.
 */
export class Kind {
  readonly declared: ColumnType | undefined;
  /** The values that have been counted, by source index. They are kept, since a removed item may have been changed. */
  #values: Value[] = [];
  #counts: Tally | undefined;
  #isSurveyed = false;
  #others: { fields: OtherFields; counted: Counted[] } | undefined;
  #verdicts: Verdicts = {};
  #sample: Kind | undefined;
  #othersOfSample: OtherFields | undefined;
  /** How many more items may come or go before what was taken from a sample has to be checked against all. */
  #leeway = Infinity;
  readonly #field: string;
  readonly #source: Items;
  readonly #options: KindOptions;

  constructor(field: string, source: Items | readonly unknown[], options: KindOptions = {}) {
    const { type, warn } = options;
    const isKnown = !type || /^(text|number|date(-dmy|-mdy)?)$/.test(type);
    if (!isKnown)
      warn?.(`The type of "${field}" must be text, number, date, date-dmy or date-mdy, but is "${type}".`, 'data-type');
    this.declared = isKnown ? type : undefined;
    this.#field = field;
    this.#source = 'get' in source ? source : { items: source, get: (sourceIndex) => source[sourceIndex] };
    this.#options = options;
  }

  /** What the column says, or else what most values are. */
  get type(): ValueType | 'text' {
    return (this.#verdicts.type ??= this.#decideType());
  }

  /** Whether it holds amounts, and not codes such as 00501. */
  get isNumeric(): boolean {
    return this.type === 'number' && !this.#tally.count(Trait.code);
  }

  /** Whether any item has a value for it. */
  get hasValues(): boolean {
    return this.#tally.count(Trait.counts) > 0;
  }

  /** Whether anything that it has read depends on the other items. */
  get hasDecided(): boolean {
    return Object.keys(this.#verdicts).length > 0;
  }

  /** Whether what it has read depends on the items' other fields too. */
  get usesOtherFields(): boolean {
    return !!this.#others;
  }

  /**
   * Goes through at most `limit` more items, and returns whether it has seen all. Reading a value does what is left,
   * so this is only for a caller that spreads the work over time.
   */
  survey(limit = Infinity): boolean {
    if (this.#isSurveyed) return true;
    const { items } = this.#source;
    const values = this.#values;
    const tally = (this.#counts ??= new Tally(this.#options.locale, this.#declaredOrder));
    const end = Math.min(items.length, values.length + limit);
    while (values.length < end) {
      const value = this.#valueIn(items[values.length]);
      values.push(value);
      tally.record(value, 1);
    }
    return (this.#isSurveyed = end === items.length);
  }

  /**
   * A kind to read values with while `survey` goes through them, so that each is parsed once, or `undefined` if this
   * one is as quick. Afterwards, `confirms` says whether they were read rightly.
   */
  guess(): Kind | undefined {
    const isQuick = this.declared === 'text' || this.#isSurveyed || this.#verdicts.type || this.#presumeText();
    return isQuick ? undefined : this.#sampled;
  }

  confirms(guess: Kind): boolean {
    this.survey();
    const guessed = guess.#verdicts;
    if (guessed.type && guessed.type !== this.type) return false;
    this.#verdicts = this.#decideAgain(guessed);
    return areAlike(guessed, this.#verdicts);
  }

  /** Takes in an edit that has been made. Returns whether the values that it left alone are now read otherwise. */
  follow(splices: readonly Splice[]): boolean {
    const [values, tally, others] = [this.#values, this.#counts, this.#others];
    this.#sample = undefined;
    for (const { removed, added } of splices) this.#leeway -= removed + added;
    if (!tally || !this.#isSurveyed) {
      this.#values = [];
      this.#counts = undefined;
      return this.#leeway < 0 && this.#revise();
    }
    forEachRemoved(values, splices, (value) => tally.record(value, -1));
    this.#values = spliced(values, splices, (sourceIndex) => {
      const value = this.#valueIn(this.#source.get(sourceIndex));
      tally.record(value, 1);
      return value;
    });
    if (others) {
      const { fields, counted } = others;
      forEachRemoved(counted, splices, (each) => fields.remove(each));
      others.counted = spliced(counted, splices, (sourceIndex) => fields.add(this.#source.get(sourceIndex)));
    }
    return this.#revise();
  }

  /**
   * Reads a value of the field, or any text that is to be compared with those, such as a bound. The results are in
   * the order of the values. Gives `undefined` for what does not fit, and in a field of text.
   */
  read(given: unknown): number | bigint | undefined {
    const { type } = this;
    const value = valueOf(given);
    if (type === 'text' || value === undefined) return undefined;
    if (typeof value !== 'string')
      return type === 'date' && this.#isWallTime ? asWallTime(Number(value)) : Number(value);
    // A number has only some 15 digits, and long ids differ in their last.
    if (type === 'number' && value.length <= LONGEST && CODE.test(value))
      return value.length > 15 ? BigInt(value) : Number(value);
    const read = type === 'number' ? this.#readNumber(value) : this.#readMoment(value, type, this.#isWallTime);
    return Number.isNaN(read) ? undefined : read;
  }

  /** Reads a value as a format wants it, whatever most of the field is. NaN for what does not fit, and for a code. */
  readAs(given: unknown, type: ValueType): number {
    const value = valueOf(given);
    if (this.declared === 'text' || value === undefined) return NaN;
    if (typeof value === 'string' && type !== 'number') return this.#readMoment(value, type, false);
    if (typeof value === 'string') return CODE.test(value) ? NaN : this.#readNumber(value);
    if (type === 'number') return typeof value === 'number' ? value : NaN;
    return new Date(value).getTime();
  }

  get #declaredOrder(): DateOrder | undefined {
    return this.declared === 'date-dmy' ? 'dmy' : this.declared === 'date-mdy' ? 'mdy' : undefined;
  }

  get #tally(): Tally {
    this.survey();
    return this.#counts as Tally;
  }

  /** That is quicker than local time, and keeps the order in the hour that the reader's clock skips in spring. */
  get #isWallTime(): boolean {
    return (this.#verdicts.isWallTime ??= !this.#tally.hasInstants);
  }

  /** The kind of a sample of the items, if they are many. It tells of no doubts. */
  get #sampled(): Kind | undefined {
    const { items } = this.#source;
    if (items.length <= LARGE) return undefined;
    return (this.#sample ??= new Kind(this.#field, sampleOf(items), {
      type: this.declared,
      locale: this.#options.locale,
    }));
  }

  get #otherFields(): OtherFields {
    if (!this.#others) {
      const fields = new OtherFields(this.#options.locale);
      this.#others = { fields, counted: Array.from(this.#source.items, (item) => fields.add(item)) };
    }
    return this.#others.fields;
  }

  #valueIn(item: unknown): Value {
    try {
      return valueOf(readField(item, this.#field));
    } catch {
      // Whoever sorts or draws the item reports it.
      return undefined;
    }
  }

  #readNumber(text: string): number {
    const { locale } = this.#options;
    if (text.length > LONGEST) return NaN;
    if (SIMPLE.test(text)) return Number(text);
    return this.#readAmount(hasDigit(text) ? parseNumber(text, locale) : parseDigitless(text, locale));
  }

  #readMoment(text: string, type: Moment['type'], isWallTime: boolean): number {
    if (text.length > LONGEST) return NaN;
    if (type === 'time' && TWO_PARTS.test(text) && (this.#verdicts.hasDurations ??= this.#tally.hasDurations)) {
      const [minutes, seconds] = text.split(':').map(Number) as [number, number];
      return this.#readMoment('0:00:00', type, isWallTime) + (minutes * 60 + seconds) * 1000;
    }
    const parse = hasDigit(text) ? (type === 'time' ? parseTime : parseDate) : parseMonth;
    const moment = parse(text, this.#options.locale);
    if (moment?.asYear !== undefined && (this.#verdicts.hasShortYears ??= this.#decideShortYears()))
      return type !== 'date' ? NaN : isWallTime ? moment.asYear : asLocalTime(moment.asYear);
    if (moment?.type !== type) return NaN;
    const order = this.#orderFor(moment);
    if (!isWallTime) return instantOf(moment, order);
    return moment.zone === undefined ? moment[order] : asWallTime(instantOf(moment, order));
  }

  /** A value that can be read in only one way is read so, however the others are written. */
  #readAmount(amount: Amount | undefined): number {
    if (!amount) return NaN;
    const { point, comma, affixes } = amount;
    const factor = affixes.family === 'measure' ? this.#factorOf(affixes) : 1;
    if (Number.isNaN(factor)) return NaN;
    let value = Number.isNaN(point) ? comma : point;
    if (value !== comma && !Number.isNaN(comma))
      value = amount[(this.#verdicts.mark ??= this.#decideMark(this.#options.warn))];
    return factor === 1 && !amount.isCompound ? value : rounded(value * factor);
  }

  /** What a number with this unit is multiplied by, or NaN if the field has no place for it. */
  #factorOf({ unit, isRemark, isByte, magnitude }: Affixes): number {
    const { shared, scale, alsoTakes } = (this.#verdicts.units ??= this.#tally.unitRule);
    if (scale) return (scale[unit as string] ?? NaN) / (scale[shared as string] as number);
    if (magnitude && alsoTakes & Trait.magnitude) return magnitude;
    return unit === shared || (isByte && alsoTakes & Trait.byte) || (isRemark && alsoTakes & Trait.remark) ? 1 : NaN;
  }

  #orderFor(moment: Moment): DateOrder {
    if (moment.dmy === moment.mdy && moment.dmy === moment.ymd) return 'dmy';
    const decided = this.#verdicts.order;
    if (decided && !Number.isNaN(moment[decided])) return decided;
    const possible = ORDERS.filter((order) => !Number.isNaN(moment[order]));
    const [first] = possible as [DateOrder];
    if (this.#declaredOrder) return this.#declaredOrder;
    if (possible.every((order) => moment[order] === moment[first])) return first;
    const order = (this.#verdicts.order ??= this.#decideOrder(this.#options.warn));
    return possible.includes(order) ? order : first;
  }

  /** Returns whether any verdict is now another. */
  #revise(): boolean {
    const old = this.#verdicts;
    this.#verdicts = this.#decideAgain(old);
    return !areAlike(old, this.#verdicts);
  }

  /** Takes a verdict of a sample if that has enough witnesses for it, which spares going through all values. */
  #presume<Verdict>(
    verdicts: readonly Verdict[],
    countWitnesses: (tally: Tally, verdict: Verdict) => number,
  ): Verdict | undefined {
    const sample = this.#counts ? undefined : this.#sampled;
    if (!sample) return undefined;
    for (const verdict of verdicts) {
      const witnesses = countWitnesses(sample.#tally, verdict);
      if (witnesses < ENOUGH_WITNESSES) continue;
      this.#relyOn(witnesses);
      return verdict;
    }
    return undefined;
  }

  #relyOn(witnesses: number): void {
    this.#leeway = Math.min(this.#leeway, ((witnesses / SAMPLE_SIZE) * this.#source.items.length) / 100);
  }

  /** What the other fields say. All their values are gone through only if those of a sample are few or disagree. */
  #askOthers<Spelling>(votesOf: (fields: OtherFields) => Votes<Spelling>): Votes<Spelling> {
    const isFirst = !this.#others && !this.#othersOfSample;
    if (isFirst && this.#source.items.length > LARGE) {
      const fields = (this.#othersOfSample = new OtherFields(this.#options.locale));
      for (const item of sampleOf(this.#source.items)) fields.add(item);
    }
    if (this.#othersOfSample && !this.#others && this.#leeway >= 0) {
      const votes = votesOf(this.#othersOfSample);
      const [witnesses = 0, against] = votes.values();
      if (witnesses >= ENOUGH_WITNESSES && !against) {
        if (isFirst) this.#relyOn(witnesses);
        return votes;
      }
    }
    return votesOf(this.#otherFields);
  }

  #presumeText(): 'text' | undefined {
    return this.declared ? undefined : this.#presume(['text'] as const, (tally) => tally.witnessesOfText);
  }

  /** Decides, by all values, each question that `old` has an answer to. */
  #decideAgain(old: Verdicts): Verdicts {
    const tally = this.#tally;
    const type = old.type && this.#decideType();
    // A doubt that no value has any more is not told.
    const warnAbout = (wanted: ValueType, trait: number): Warn | undefined =>
      (type ?? wanted) === wanted && tally.count(trait) ? this.#options.warn : undefined;
    return {
      ...(type && { type }),
      ...(old.isWallTime !== undefined && { isWallTime: !tally.hasInstants }),
      ...(old.hasDurations !== undefined && { hasDurations: tally.hasDurations }),
      ...(old.hasShortYears !== undefined && { hasShortYears: this.#decideShortYears() }),
      ...(old.units && { units: tally.unitRule }),
      ...(old.mark && { mark: this.#decideMark(warnAbout('number', Trait.openMark)) }),
      ...(old.order && { order: this.#decideOrder(warnAbout('date', Trait.openOrder)) }),
    };
  }

  #decideType(): ValueType | 'text' {
    const { declared } = this;
    const { warn } = this.#options;
    if (declared === 'text' || this.#presumeText()) return 'text';
    const tally = this.#tally;
    const found = tally.type;
    if (!declared) {
      if (found === 'date' && tally.mayBeVersions)
        warn?.(`The values of "${this.#field}" could be dates or versions. They are read as dates.`, 'data-type');
      return found ?? 'text';
    }
    const type = declared === 'number' ? 'number' : found === 'time' || found === 'month' ? found : 'date';
    // A date may be given as a number of milliseconds.
    const fits = tally.countFits(type) + (type === 'date' ? tally.count(Trait.native) : 0);
    if (fits * 2 < tally.count(Trait.counts))
      warn?.(
        `The type of "${this.#field}" is ${declared}, but most values do not fit, and count as text.`,
        'data-type',
      );
    return type;
  }

  #decideMark(warn: Warn | undefined): DecimalMark {
    const presumed = this.#presume(MARKS, (tally, mark) => tally.witnessesOf(mark, MARKS));
    return presumed ?? decideMark(this.#questionFor(warn));
  }

  #decideOrder(warn: Warn | undefined): DateOrder {
    const presumed = this.#presume(ORDERS, (tally, order) => tally.witnessesOf(order, ORDERS));
    return presumed ?? decideOrder(this.#questionFor(warn));
  }

  #decideShortYears(): boolean {
    return decideShortYears(this.#questionFor(this.#options.warn));
  }

  #questionFor(warn: Warn | undefined): Question {
    return {
      field: this.#field,
      isDeclaredNumber: this.declared === 'number',
      locale: this.#options.locale,
      tally: this.#tally,
      askOthers: (votesOf) => this.#askOthers(votesOf),
      warn,
    };
  }
}
