import { asLocalTime, type Calendar, calendarOf } from './calendar.js';
import { type DateWords, dateWordsOf, type Gap, monthReaderOf } from './date-words.js';
import { withPlainSigns } from './digits.js';
import { rememberingLast } from './remember.js';

export const ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof ORDERS)[number];

/**
 * A date or a time as it is written. For each order of its parts, it has the time that a clock in UTC would show
 * so, or NaN. What lacks a year or a day is put in the year 2000.
 */
export interface Moment extends Record<DateOrder, number> {
  /** `month` is a month, or a day of one, with no year. */
  type: 'date' | 'time' | 'month';
  /** Minutes ahead of UTC, if it says so. */
  zone: number | undefined;
  /** Its parts are numbers with dots between them. */
  isDotted: boolean;
  /** It is the name of a month with one number. */
  isNamedMonth?: boolean;
  /** Where that number may be a day or a year, as in "Dec 23": the start of the month in that year. */
  asYear?: number | undefined;
}

/** A text as its runs of digits, and what stands before each and after the last. */
interface Pieces {
  numbers: string[];
  gaps: Gap[];
}

interface Clock {
  /** Milliseconds since midnight. */
  time: number;
  zone: number | undefined;
  /** The index of the first number after it. */
  end: number;
}

/** A leap year, so that February 29 is in it. */
const NO_YEAR = 2000;

const ISO = /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-4]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?(?:Z|[-+]\d\d:\d\d)?)?$/;
/** It counts as its first day. With the year first, quarters are in order as text. */
const QUARTER = /^[QT]([1-4])[ /-]((?:19|20)\d\d)$/;
const ONE_WORD = /^[\p{L}\p{M}]+\.?$/u;
const NO_DATE_MARK = /[+:]/;
const CLOCK = /\d[:.]\d\d[:.]\d\d|\d:\d\d/;
/** A date has at most three numbers, a time four, and a zone two. */
const MOST_NUMBERS = 9;

const MIDNIGHT = { time: 0, zone: undefined };

function fixed(type: Moment['type'], time: number, zone?: number): Moment | undefined {
  return Number.isNaN(time) ? undefined : { type, dmy: time, mdy: time, ymd: time, zone, isDotted: false };
}

function endOfRun(text: string, start: number, isOfDigits: boolean): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if ((code >= 48 && code <= 57) !== isOfDigits) break;
  }
  return end;
}

/** Reads the `+1`, `+0100` or `+01:00` whose digits begin at `start`. Gives minutes, and the index after it. */
function offsetAt({ numbers, gaps }: Pieces, start: number): [zone: number, end: number] | undefined {
  const digits = numbers[start];
  const sign = gaps[start]?.text.at(-1);
  if (!digits || (sign !== '+' && sign !== '-')) return undefined;
  const isParted = digits.length <= 2 && start + 1 < numbers.length && /^[:.]$/.test((gaps[start + 1] as Gap).text);
  const [hours, minutes] =
    digits.length > 2 ? [digits.slice(0, -2), digits.slice(-2)] : [digits, isParted ? numbers[start + 1] : 0];
  return [(Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1), start + (isParted ? 2 : 1)];
}

/** Makes one gap of "GMT+1" and what is around it, since some languages put it before the time. */
function takeNamedOffset(pieces: Pieces): void {
  const { numbers, gaps } = pieces;
  const start = gaps.findIndex(({ zone }) => zone !== undefined);
  const offset = start < 0 ? undefined : offsetAt(pieces, start);
  if (!offset) return;
  const [zone, end] = offset;
  numbers.splice(start, end - start);
  const before = gaps[start] as Gap;
  gaps.splice(start, end - start + 1, { ...gaps[end], ...before, text: before.text.slice(0, -1), zone });
}

function piecesOf(given: string, words: DateWords): Pieces | undefined {
  // `Date.prototype.toString` ends with the name of the zone whose offset it has given.
  const text = given.endsWith(')') ? given.replace(/(?<=[-+]\d{4}) \(.*\)$/, '') : given;
  const pieces: Pieces = { numbers: [], gaps: [] };
  const { numbers, gaps } = pieces;
  for (let start = 0; numbers.length <= MOST_NUMBERS;) {
    const digitsStart = endOfRun(text, start, false);
    const end = endOfRun(text, digitsStart, true);
    const between = text.slice(start, digitsStart);
    // Only a fraction of a second has more than four digits.
    if (end - digitsStart > 4 && between !== '.' && between !== ',') return undefined;
    let gap = words.gapOf(between);
    if (!gap && text.includes(' ') && (numbers.length > 2 || CLOCK.test(text))) gap = words.zonedGapOf(between);
    if (!gap) return undefined;
    gaps.push(gap);
    if (end === digitsStart) {
      takeNamedOffset(pieces);
      return pieces;
    }
    numbers.push(text.slice(digitsStart, end));
    start = end;
  }
  return undefined;
}

/** The hour of the day that a word such as "PM" makes of a written one. */
function hourIn(hours: number | undefined, written: number): number {
  if (!hours || written > 12) return written;
  const early = written % 12;
  if (hours & (1 << early)) return early;
  if (hours & (1 << (early + 12))) return early + 12;
  // People stretch "in the evening" further than Intl does.
  return hours < 1 << 12 ? early : early + 12;
}

/** Reads a time of day, and its zone, from the number at `start` on. */
function clockAt(pieces: Pieces, start: number, hasMinutes: boolean): Clock | undefined {
  const { numbers, gaps } = pieces;
  const hours = gaps.find((gap) => gap.hours)?.hours;
  let zone = gaps.find((gap) => gap.zone !== undefined)?.zone;
  let end = start + 1;
  /** Takes the next number if the text before it passes. */
  const take = (passes: (gap: Gap) => boolean): string | undefined =>
    end < numbers.length && passes(gaps[end] as Gap) ? numbers[end++] : undefined;

  const mark = gaps[end] as Gap;
  const minutes = take(() => hasMinutes);
  const isSecondsMark = (gap: Gap): boolean =>
    mark.hasWords ? gap.hasWords && !gap.hours && gap.zone === undefined : gap.text === mark.text || gap.text === ':';
  const seconds = minutes && take(isSecondsMark);
  const fraction = seconds && take(({ text }) => text === '.' || text === ',');
  const isOdd = (part: string | undefined): boolean =>
    !!part && (Number(part) > 60 || (part.length !== 2 && !mark.hasWords));
  if (isOdd(minutes) || isOdd(seconds)) return undefined;

  // With nothing else, "9:00-10:00" is a span of time.
  const offset = start > 0 || seconds ? offsetAt(pieces, end) : undefined;
  if (offset) [zone, end] = offset;
  const wholeMinutes = hourIn(hours, Number(numbers[start])) * 60 + Number(minutes ?? 0);
  return { time: (wholeMinutes * 60 + Number(fraction ? `${seconds}.${fraction}` : (seconds ?? 0))) * 1000, zone, end };
}

/** Takes the time of day out of the pieces of a date. Gives `undefined` if it is malformed. */
function takeClock(pieces: Pieces, words: DateWords): Omit<Clock, 'end'> | undefined {
  const { numbers, gaps } = pieces;
  // Most dates are three numbers, with no room for a time.
  if (numbers.length === 3 && !gaps.some(({ hasWords, text }) => hasWords || text === ':')) return MIDNIGHT;
  const dateLength = gaps.some(({ month }) => month) ? 2 : 3;
  const isHour = (number: string, index: number): boolean => {
    const { text, hasWords } = gaps[index + 1] as Gap;
    if (number.length > 2 || index + 1 === numbers.length) return false;
    // Dots part the date too, so they make a time only after it.
    return text === '.' ? index === dateLength : text === ':' || (hasWords && words.hourMarks.has(text));
  };
  let start = numbers.findIndex(isHour);
  const hasMinutes = start >= 0;
  if (!hasMinutes && numbers.length === dateLength + 1 && gaps.some(({ hours }) => hours)) start = dateLength;
  if (start < 0) return { time: 0, zone: gaps.find(({ zone }) => zone !== undefined)?.zone };
  const clock = Number(numbers[start]) <= 24 ? clockAt(pieces, start, hasMinutes) : undefined;
  if (!clock) return undefined;
  numbers.splice(start, clock.end - start);
  const around = gaps.slice(start, clock.end + 1);
  gaps.splice(start, around.length, around.findLast(({ month }) => month) ?? (around.at(start ? 0 : -1) as Gap));
  return clock;
}

function yearOf(digits: string, calendar: Calendar): number {
  return digits.length === 2 ? calendar.fullYear(Number(digits)) : digits.length === 4 ? Number(digits) : NaN;
}

function dayWithName({ numbers, gaps }: Pieces, nameAt: number, calendar: Calendar): Moment | undefined {
  const { month = 0, text } = gaps[nameAt] as Gap;
  const [first = '1', second] = numbers;
  if (numbers.length > 2) return undefined;
  if (second) {
    const [year, day] = first.length > 2 ? [first, second] : [second, first];
    return fixed('date', calendar.timeOf(yearOf(year, calendar), month, Number(day)));
  }
  // Spreadsheets write January 2024 as "Jan-24".
  const mayBeYear = !nameAt && first.length === 2;
  const asDay = calendar.timeOf(NO_YEAR, month, Number(first));
  const asYear = calendar.timeOf(yearOf(first, calendar), month, 1);
  const isYear = Number(first) > 31 || (mayBeYear && (/[-'/]$/.test(text) || Number.isNaN(asDay)));
  const moment = isYear ? fixed('date', asYear) : fixed('month', asDay);
  if (!moment) return undefined;
  moment.isNamedMonth = true;
  // A weekday or an ordinal's ending shows it to be a day.
  if (!isYear && mayBeYear && ONE_WORD.test(text) && !gaps[1]?.text) moment.asYear = asYear;
  return moment;
}

/** Statements write a day with no year as "31/01". */
function dayOfNoYear(first: number, second: number, calendar: Calendar): Moment | undefined {
  const [dmy, mdy] = [calendar.timeOf(NO_YEAR, second, first), calendar.timeOf(NO_YEAR, first, second)];
  if (Number.isNaN(dmy) && Number.isNaN(mdy)) return undefined;
  return { type: 'month', dmy, mdy, ymd: NaN, zone: undefined, isDotted: false };
}

function monthInNumbers({ numbers, gaps }: Pieces, calendar: Calendar): Moment | undefined {
  const [first = '', second = ''] = numbers;
  const [year, month] = first.length === 4 ? [first, second] : [second, first];
  // German writes a day with no year as "31.01.".
  if (first.length === 2 && second.length === 2 && gaps[1]?.text === '.' && gaps[2]?.text === '.')
    return fixed('month', calendar.timeOf(NO_YEAR, Number(second), Number(first)));
  const hasWords = gaps.some((gap) => gap.hasWords);
  if (first.length === 2 && second.length === 2 && gaps[1]?.text === '/' && !hasWords)
    return dayOfNoYear(Number(first), Number(second), calendar);
  if (year.length !== 4 || month.length > 2 || !(hasWords || /^[-/.]$/.test((gaps[1] as Gap).text))) return undefined;
  const time = calendar.timeOf(Number(year), Number(month), 1);
  // Anything else is more likely a fraction, or the number of a case.
  const isOfOurTime = time >= Date.UTC(1900, 0) && time < Date.UTC(2100, 0);
  return hasWords || isOfOurTime ? fixed('date', time) : undefined;
}

function timeOfDay(year: string, month: string, day: string, calendar: Calendar): number {
  return month.length > 2 || day.length > 2 ? NaN : calendar.timeOf(yearOf(year, calendar), Number(month), Number(day));
}

function dayInNumbers({ numbers, gaps }: Pieces, calendar: Calendar, words: DateWords): Moment | undefined {
  const [first = '', second = '', third = ''] = numbers;
  const [, one, other, after] = gaps as [Gap, Gap, Gap, Gap];
  if (NO_DATE_MARK.test(one.text) || NO_DATE_MARK.test(other.text)) return undefined;
  if (first.length === 4) return fixed('date', timeOfDay(first, second, third, calendar));
  const dmy = timeOfDay(third, second, first, calendar);
  const mdy = timeOfDay(third, first, second, calendar);
  const ymd = timeOfDay(first, second, third, calendar);
  // Words between the numbers are those of the language, and so is the order.
  if (one.hasWords) return fixed('date', { dmy, mdy, ymd }[words.order]);
  if (third.length < 4 && !(/^[-/.]$/.test(one.text) && one.text === other.text)) return undefined;
  const isDotted = one.text === '.';
  // Korean writes "24. 3. 5.". Otherwise a short year is first only where the language has it so.
  const mayStartWithYear = !Number.isNaN(ymd) && (isDotted ? after.text.startsWith('.') : words.order === 'ymd');
  // Danish writes a time as 08.23.38.
  if (Number.isNaN(dmy) && !mayStartWithYear && (Number.isNaN(mdy) || (isDotted && words.hourMarks.has('.'))))
    return undefined;
  return { type: 'date', dmy, mdy, ymd: mayStartWithYear ? ymd : NaN, zone: undefined, isDotted };
}

function twoDigitsAt(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** Reads the usual forms of ISO 8601. Large files are full of them, so each part is taken from its known place. */
export function parseIsoDate(text: string, locale: string | undefined): Moment | undefined {
  if (text[4] !== '-' || !ISO.test(text)) return undefined;
  const year = twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2);
  const day = calendarOf(locale).timeOf(year, twoDigitsAt(text, 5), twoDigitsAt(text, 8));
  if (text.length === 10) return fixed('date', day);
  let end = text.length;
  let zone: number | undefined;
  const sign = text[end - 6];
  if (text.endsWith('Z')) {
    zone = 0;
    end--;
  } else if (sign === '+' || sign === '-') {
    zone = (twoDigitsAt(text, end - 5) * 60 + twoDigitsAt(text, end - 2)) * (sign === '-' ? -1 : 1);
    end -= 6;
  }
  const seconds = end > 19 ? Number(text.slice(17, end)) : end > 16 ? twoDigitsAt(text, 17) : 0;
  return fixed('date', day + (twoDigitsAt(text, 11) * 60 + twoDigitsAt(text, 14)) * 60_000 + seconds * 1000, zone);
}

function dateIn(given: string, locale: string | undefined): Moment | undefined {
  const iso = parseIsoDate(given, locale);
  if (iso) return iso;
  const calendar = calendarOf(locale);
  const [, quarter, year] = QUARTER.exec(given) ?? [];
  if (quarter) return fixed('date', calendar.timeOf(Number(year), Number(quarter) * 3 - 2, 1));
  const words = dateWordsOf(locale);
  const pieces = piecesOf(withPlainSigns(given), words);
  const numberCount = pieces?.numbers.length;
  const clock = pieces && takeClock(pieces, words);
  if (!pieces || !clock) return undefined;
  const { numbers, gaps } = pieces;
  const nameAt = gaps.findLastIndex(({ month }) => month);
  let moment: Moment | undefined;
  if (nameAt >= 0) moment = dayWithName(pieces, nameAt, calendar);
  else if (/^[-+]$/.test(gaps[0]?.text ?? '') && !clock.time) return undefined;
  else if (numbers.length === 3) moment = dayInNumbers(pieces, calendar, words);
  else if (numbers.length === 2) moment = monthInNumbers(pieces, calendar);
  if (!moment) return undefined;
  // With a time of day, it is a day.
  if (moment.asYear !== undefined && numberCount !== 1) moment.asYear = undefined;
  moment.dmy += clock.time;
  moment.mdy += clock.time;
  moment.ymd += clock.time;
  moment.zone = clock.zone;
  return moment;
}

/** Reads a day or a month, perhaps with a time. `Date.parse` guesses at the order, and differs between browsers. */
export const parseDate = /* @__PURE__ */ rememberingLast(dateIn);

/** Reads a time of day with no date. Its hours may go beyond 24, as those of a timetable or a duration do. */
export function parseTime(given: string, locale: string | undefined): Moment | undefined {
  const words = dateWordsOf(locale);
  const pieces = piecesOf(withPlainSigns(given), words);
  if (!pieces?.numbers[0] || pieces.numbers[0].length > 3 || pieces.gaps[0]?.text === '-') return undefined;
  const { numbers, gaps } = pieces;
  const hasPeriod = gaps.some(({ hours }) => hours);
  const mark = (gaps[1] as Gap).text;
  const hasMinutes = numbers.length > 1 && (mark === ':' || (hasPeriod && mark === '.') || words.hourMarks.has(mark));
  const clock = hasMinutes || hasPeriod ? clockAt(pieces, 0, hasMinutes) : undefined;
  if (clock?.end !== numbers.length || (mark !== ':' && Number(numbers[0]) > 24)) return undefined;
  return fixed('time', Date.UTC(NO_YEAR, 0) + clock.time, clock.zone);
}

/** Reads the name of a month. */
export function parseMonth(text: string, locale: string | undefined): Moment | undefined {
  const month = monthReaderOf(locale)(text);
  return month ? fixed('month', Date.UTC(NO_YEAR, month - 1)) : undefined;
}

/** Milliseconds since 1970. Text with no zone is local time, so it is shown as written. */
export function instantOf(moment: Moment, order: DateOrder): number {
  const time = moment[order];
  return moment.zone === undefined ? asLocalTime(time) : time - moment.zone * 60_000;
}
