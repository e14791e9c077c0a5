import { displayText } from './field.js';
import { type Moment, ORDERS, parseDate, parseIsoDate, parseMonth, parseTime } from './parse-date.js';
import { type Amount, parseDigitless, parseNumber } from './parse-number.js';

/** A field's value as it counts for its kind. `undefined` is a blank. */
export type Value = string | number | Date | undefined;

/** What one value says about its field. Each is a bit, and a value may have several. */
export const Trait = {
  /** It is neither missing nor a word that holds the place of a value. */
  counts: 1 << 0,
  /** A number that goes with any other. */
  plain: 1 << 1,
  zero: 1 << 2,
  code: 1 << 3,
  bytes: 1 << 4,
  compact: 1 << 5,
  /** A number with a unit, and what `Amount` and `Affixes` say of that. */
  measure: 1 << 6,
  evident: 1 << 7,
  remark: 1 << 8,
  /** It can be read with only this decimal mark, or with both, to different values. */
  point: 1 << 9,
  comma: 1 << 10,
  openMark: 1 << 11,
  date: 1 << 12,
  time: 1 << 13,
  month: 1 << 14,
  /** It can be read in this order; and in several, to different days. */
  dmy: 1 << 15,
  mdy: 1 << 16,
  ymd: 1 << 17,
  openOrder: 1 << 18,
  dotted: 1 << 19,
  /** Versions, verses, seasons and addresses have its form too: 1.2.10, 3:16, 2011-12, 192.168.100.200. */
  weak: 1 << 20,
  /** It has the form of one of those, and is nothing else. */
  lookalike: 1 << 21,
  /** A date such as 1.2.24, with every part as small as a version's; and one whose year is below 20. */
  versionLike: 1 << 22,
  likelyVersion: 1 << 23,
  /** It is a number, and not the text of one. */
  native: 1 << 24,
  /** Its unit could be a byte, or a short word for thousands or millions. */
  byte: 1 << 25,
  magnitude: 1 << 26,
  /** A date or a time that names its zone, or a `Date`. */
  zoned: 1 << 27,
  /** Intl has no such unit. */
  unknown: 1 << 28,
  /** A time with hours, minutes and seconds, and no word; and one of two parts that no 24-hour clock shows: 3:45, 45:10. */
  withSeconds: 1 << 29,
  lapse: 1 << 30,
} as const;

export interface Traits {
  bits: number;
  unit?: string | undefined;
  /** Set for the name of a month with one number. */
  namedMonth?: Moment | undefined;
}

/** Longer text is no number and no date, and no pattern is tried on it. */
export const LONGEST = 120;
/** Digits that name something: their leading zeros would be lost as a number, or their last digits. */
export const CODE = /^(0\d+|\d{16,})$/;
/** Most numbers are written so, and can be nothing else: not 1.200, and not 11.2023. */
export const SIMPLE = /^-?(?:0|[1-9]\d{0,14})(?:\.(?!\d{3}$|(?:19|20)\d\d$)\d+)?$/;

const MISSING = /^(#?n\/?a|nan|null|[-–—?:.…]*)$/i;
/** That, or a word that holds the place of a value. */
const NO_VALUE = /* @__PURE__ */ new RegExp(`${MISSING.source}|^(tb[acd]|n\\.[ad]\\.?|none|unknown)$`, 'i');
const DIGIT_GROUPS = /^\d+(?:[-./:]\d+)+$/;
const WEAK = /^[1-9]\d?\.[1-9]\d?\.\d\d$|^[1-9]\d*:\d\d$|^\d{4}[-/]\d\d$|^\d\d\/\d\d$|^\d+(?:\.\d+){3}$/;

/** A time that is hours and minutes, or minutes and seconds. */
export const TWO_PARTS = /^\d+:\d\d(?:\.\d+)?$/;
const THREE_PARTS = /^\d+:\d\d:\d\d(?:\.\d+)?$/;

const NOTHING: Traits = { bits: 0 };
const TEXT: Traits = { bits: Trait.counts };
const WHOLE: Traits = { bits: Trait.counts | Trait.plain };
const ZERO: Traits = { bits: Trait.counts | Trait.plain | Trait.zero };
const DECIMAL: Traits = { bits: Trait.counts | Trait.plain | Trait.point };
const CODED: Traits = { bits: Trait.counts | Trait.plain | Trait.code };
const DATE: Traits = { bits: Trait.counts | Trait.date | Trait.zoned };

/** Blank, or what files write in place of a number or a date that they do not have. */
export function isMissing(value: unknown): boolean {
  return typeof value === 'string' ? MISSING.test(value.trim()) : (value ?? '') === '';
}

/** Whatever later happens to the object that it came from, the result has the same traits. */
export function valueOf(given: unknown): Value {
  if (typeof given === 'number' || given instanceof Date) return Number.isNaN(Number(given)) ? undefined : given;
  return displayText(given).trim() || undefined;
}

export function hasDigit(text: string): boolean {
  // The first pattern is far quicker, and no other script has digits before U+0660.
  return /[\d\u0660-\uffff]/.test(text) && /\p{Nd}/u.test(text);
}

function bitsOfAmount({ point, comma, affixes, isEvident }: Amount): number {
  let bits: number = Trait[affixes.family];
  if (affixes.isRemark) bits |= Trait.remark;
  if (affixes.isUnknown) bits |= Trait.unknown;
  if (affixes.isByte) bits |= Trait.byte;
  if (affixes.magnitude) bits |= Trait.magnitude;
  if (!isEvident) return bits;
  bits |= Trait.evident;
  if (Number.isNaN(comma)) return bits | Trait.point;
  if (Number.isNaN(point)) return bits | Trait.comma;
  return bits | (point === comma ? 0 : Trait.openMark) | (point ? 0 : Trait.zero);
}

function bitsOfMoment(moment: Moment | undefined): number {
  if (!moment) return 0;
  const { type, dmy, mdy, ymd, isDotted } = moment;
  const own = Trait[type] | (moment.zone === undefined ? 0 : Trait.zoned);
  if (dmy === mdy && mdy === ymd) return own;
  let bits = own | (isDotted ? Trait.dotted : 0);
  let last = NaN;
  for (const order of ORDERS) {
    const time = moment[order];
    if (Number.isNaN(time)) continue;
    bits |= Trait[order] | (Number.isNaN(last) || last === time ? 0 : Trait.openOrder);
    last = time;
  }
  return bits;
}

function bitsOfDigitGroups(text: string, bits: number): number {
  if (!bits) return Trait.lookalike;
  if (!WEAK.test(text)) return 0;
  if (!/^\d\.\d+\.\d+$/.test(text)) return Trait.weak;
  return Trait.weak | Trait.versionLike | (Number(text.slice(-2)) < 20 ? Trait.likelyVersion : 0);
}

function traitsOfWords(text: string, locale: string | undefined): Traits {
  if (NO_VALUE.test(text)) return NOTHING;
  if (parseMonth(text, locale)) return { bits: Trait.counts | Trait.month };
  const amount = parseDigitless(text, locale);
  return amount ? { bits: Trait.counts | bitsOfAmount(amount), unit: amount.affixes.unit } : TEXT;
}

/** It depends on nothing but the value and the language. */
export function traitsOf(value: Value, locale: string | undefined): Traits {
  if (value === undefined) return NOTHING;
  if (typeof value === 'number') return { bits: (value ? WHOLE : ZERO).bits | Trait.native };
  if (typeof value !== 'string') return DATE;
  if (value.length > LONGEST) return TEXT;
  if (!hasDigit(value)) return traitsOfWords(value, locale);
  const iso = parseIsoDate(value, locale);
  if (iso) return { bits: Trait.counts | bitsOfMoment(iso) };
  if (SIMPLE.test(value)) return value.includes('.') ? DECIMAL : value === '0' ? ZERO : WHOLE;
  if (CODE.test(value)) return CODED;

  const amount = parseNumber(value, locale);
  let bits = amount ? bitsOfAmount(amount) : 0;
  const isGroups = DIGIT_GROUPS.test(value);
  let date: Moment | undefined;
  // Of what is a number, only "11.2023", "5 March", "2 PM" and "2 h 30 min" can be something else as well.
  if (!amount || isGroups || amount.affixes.isUnknown || amount.isCompound || /^\d\d?\.\d{4} /.test(value)) {
    date = parseDate(value, locale);
    bits |= bitsOfMoment(date);
    // Finnish writes a time as 14.07.09.
    if (!date || date.isDotted) bits |= bitsOfMoment(parseTime(value, locale));
  }
  if (isGroups) bits |= bitsOfDigitGroups(value, bits);
  if (THREE_PARTS.test(value)) bits |= Trait.withSeconds;
  if (TWO_PARTS.test(value) && !/^([01]\d|2[0-3]):\d\d$/.test(value)) bits |= Trait.lapse;
  return { bits: bits | Trait.counts, unit: amount?.affixes.unit, namedMonth: date?.isNamedMonth ? date : undefined };
}

/** Whether a text on its own looks like a number, or like a date or a time. A code, and "12 Main Street", are neither. */
export function typeOfText(text: string, locale?: string): 'number' | 'date' | undefined {
  const { bits } = traitsOf(text.trim(), locale);
  if (bits & (Trait.date | Trait.time)) return 'date';
  return bits & (Trait.plain | Trait.bytes) && !(bits & Trait.code) ? 'number' : undefined;
}
