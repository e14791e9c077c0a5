import { calendarOf, DAY } from './calendar.js';
import { withPlainSigns } from './digits.js';
import { fold } from './fold.js';
import { remembering } from './remember.js';

/** What the text between two numbers of a date says. */
export interface Gap {
  /** Without case, accents and the spaces around it. */
  text: string;
  hasWords: boolean;
  /** From 1. */
  month?: number;
  /** The hours that a word such as "PM" is used for, one bit for each. */
  hours?: number;
  /** Minutes ahead of UTC. */
  zone?: number;
}

/** A word with none of these meanings, such as a weekday or "de", only fills a date. */
type Meaning = Pick<Gap, 'month' | 'hours' | 'zone'> & { isFiller?: boolean };

type Options = Intl.DateTimeFormatOptions;

const HOUR = 3_600_000;
const START = /* @__PURE__ */ Date.UTC(2024, 0, 5);
/** What dates have in any language, and Intl does not write: ordinals, the T of ISO 8601, and the East Asian marks. */
const FILLERS = 'st nd rd th of er o t h 年 月 日 년 월 일'.split(' ');
/** People write these, and so does Excel in German, where Intl does not. */
const OTHER_MONTH_NAMES: [string, number][] = [
  ['sept', 9],
  ['mrz', 3],
];
/** Zones whose short names turn up in the dates of mail and logs, beside the reader's own. */
const ZONES = {
  en: ['UTC', 'America/New_York', 'America/Chicago', 'America/Denver', 'America/Los_Angeles'],
  'en-GB': ['Europe/London', 'Europe/Berlin', 'Europe/Athens'],
};
const MONTH_STYLES: Options[] = [{ month: 'long' }, { month: 'short' }];
const DATE_STYLES: Options[] = [
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'short', timeStyle: 'short' },
  { year: 'numeric', month: 'long' },
  { year: 'numeric', month: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
];
const TIME_STYLES: Options[] = [
  { timeStyle: 'short' },
  { timeStyle: 'full' },
  { timeStyle: 'medium', hour12: true },
  { hour: 'numeric' },
  { hour: 'numeric', hour12: true, dayPeriod: 'short' },
];

const plain = (text: string): string => fold(withPlainSigns(text));
const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{M}]+/gu) ?? [];
const partsAt = (formatter: Intl.DateTimeFormat, time: number): Intl.DateTimeFormatPart[] =>
  formatter.formatToParts(time).map(({ type, value }, index, parts) => {
    // Basque and Mongolian add an ending to the month.
    const ending = type === 'month' && !/^\d+$/.test(value) && /^\p{Ll}+/u.exec(parts[index + 1]?.value ?? '');
    return { type, value: plain(value + (ending ? ending[0] : '')) };
  });

/** Calls back with the parts of a date in each month of the year, in the language's calendar and in the Gregorian. */
function forEachMonth(
  locale: string | undefined,
  styles: Options[],
  visit: (part: Intl.DateTimeFormatPart, month: number) => void,
): void {
  const own = calendarOf(locale);
  for (const calendar of own.isGregorian ? [undefined] : ['gregory', undefined]) {
    for (const style of styles) {
      const formatter = new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' });
      // Steps of 29 days meet each month of any calendar, and each weekday.
      for (let time = START; time < START + 360 * DAY; time += 29 * DAY) {
        const month = calendar ? new Date(time).getUTCMonth() + 1 : own.dayAt(time)[1];
        for (const part of partsAt(formatter, time)) visit(part, month);
      }
    }
  }
}

/** Words and phrases with their meanings, by their letters alone, so that "p.m." is "PM". */
class Vocabulary {
  readonly #meanings = new Map<string, Meaning>();
  /** Each run of letters that one of them starts with. */
  readonly #starts = new Set<string>();

  add(text: string, meaning: Meaning): void {
    const key = wordsIn(text).join('');
    if (!key) return;
    const old = this.#meanings.get(key);
    const hours = (old?.hours ?? 0) | (meaning.hours ?? 0);
    this.#meanings.set(key, { ...meaning, ...old, ...(hours && { hours }) });
    if (!old) for (let length = 1; length <= key.length; length++) this.#starts.add(key.slice(0, length));
  }

  addFillers(text: string): void {
    for (const word of wordsIn(text)) this.add(word, { isFiller: true });
  }

  /** `undefined` if the text has a word that is not known. */
  meaningsIn(text: string): Meaning[] | undefined {
    const meanings: Meaning[] = [];
    for (let rest = wordsIn(text).join(' '); rest;) {
      const [meaning, length] = this.#longestAtStart(rest) ?? [];
      if (!meaning) return undefined;
      meanings.push(meaning);
      rest = rest.slice(length).trimStart();
    }
    return meanings;
  }

  #longestAtStart(text: string): [Meaning, length: number] | undefined {
    let longest: [Meaning, number] | undefined;
    let key = '';
    for (let at = 0; at < text.length; at++) {
      if (text[at] === ' ') continue;
      key += text[at] as string;
      if (!this.#starts.has(key)) break;
      const meaning = this.#meanings.get(key);
      // Scripts with no case may have no spaces either. In the others a word must end, or "Marathon" would be a month.
      if (meaning && !/^\p{Ll}{2}/u.test(text.slice(at, at + 2))) longest = [meaning, at + 1];
    }
    return longest;
  }
}

function learnLanguage(vocabulary: Vocabulary, locale: string | undefined): void {
  forEachMonth(locale, [...MONTH_STYLES, ...DATE_STYLES], ({ type, value }, month) => {
    // A month such as "tháng 3" is read by its number.
    if (type === 'month' && !/\d/.test(value)) vocabulary.add(value, { month });
    else if (type === 'weekday' || type === 'era') vocabulary.add(value, { isFiller: true });
    else if (type !== 'dayPeriod') vocabulary.addFillers(value);
  });
  for (const style of TIME_STYLES) {
    const formatter = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    // Some languages have a word for noon itself.
    for (const minutes of [0, 30]) {
      for (let hour = 0; hour < 24; hour++) {
        for (const { type, value } of partsAt(formatter, START + hour * HOUR + minutes * 60_000)) {
          if (type === 'dayPeriod') vocabulary.add(value, { hours: 1 << hour });
          else if (type === 'literal') vocabulary.addFillers(value);
        }
      }
    }
  }
}

function learnZone(vocabulary: Vocabulary, locale: string | undefined, timeZone: string | undefined): void {
  const nameAt = (time: number, language: string | undefined, timeZoneName: Options['timeZoneName']): string =>
    partsAt(new Intl.DateTimeFormat(language, { timeZone, timeZoneName }), time).find(
      ({ type }) => type === 'timeZoneName',
    )?.value ?? '';
  for (const time of [START, START + 180 * DAY]) {
    const [, sign, hours = 0, minutes = 0] = /([-+])(\d+):(\d+)/.exec(nameAt(time, 'en', 'longOffset')) ?? [];
    const zone = (Number(hours) * 60 + Number(minutes)) * (sign === '-' ? -1 : 1);
    for (const style of ['short', 'long'] as const) {
      const name = nameAt(time, locale, style);
      // In "GMT+1", the digits tell the distance.
      vocabulary.add(name, { zone: /\d/.test(name) ? 0 : zone });
    }
  }
}

function createVocabulary(locale: string | undefined): Vocabulary {
  const vocabulary = new Vocabulary();
  for (const language of new Set([locale, 'en'])) learnLanguage(vocabulary, language);
  for (const [name, month] of OTHER_MONTH_NAMES) vocabulary.add(name, { month });
  vocabulary.addFillers(fold(FILLERS.join(' ')));
  for (const name of ['z', 'utc', 'gmt']) vocabulary.add(name, { zone: 0 });
  return vocabulary;
}

const vocabularyOf = /* @__PURE__ */ remembering(createVocabulary);

/** Zones are slow to look up, so they are learnt only once a time of day has a word that is not known. */
const vocabularyWithZonesOf = /* @__PURE__ */ remembering((locale: string | undefined): Vocabulary => {
  const vocabulary = createVocabulary(locale);
  learnZone(vocabulary, locale, undefined);
  learnZone(vocabulary, locale, 'UTC');
  for (const [language, zones] of Object.entries(ZONES))
    for (const zone of zones) learnZone(vocabulary, language, zone);
  return vocabulary;
});

function readGap(given: string, vocabulary: () => Vocabulary): Gap | undefined {
  // A colon that a space follows is no part of a time.
  const text = fold(given).replace(': ', ', ').trim();
  if (!/\p{L}/u.test(text)) return /^[-+/.,:'()[\]،\s]*$/.test(text) ? { text, hasWords: false } : undefined;
  const meanings = vocabulary().meaningsIn(text);
  if (!meanings) return undefined;
  const gap: Gap = { text, hasWords: true };
  const months = meanings.filter(({ month }) => month);
  // Spanish has "mar" for Tuesday and for March.
  if (months.length > 1 && !months[0]?.isFiller) return undefined;
  for (const { month, hours, zone } of meanings) {
    if (month) gap.month = month;
    if (hours) gap.hours = hours;
    if (zone !== undefined) gap.zone = zone;
  }
  return gap;
}

/** How a language writes dates. */
export class DateWords {
  /** Reads the text between two numbers. It gives `undefined` for what no date has. */
  readonly gapOf: (text: string) => Gap | undefined;
  /** The same, with the names of time zones. */
  readonly zonedGapOf: (text: string) => Gap | undefined;
  /** The order of a date in numbers. */
  readonly order: 'dmy' | 'mdy' | 'ymd';
  readonly #locale: string | undefined;
  #hourMarks: Set<string> | undefined;

  constructor(locale: string | undefined) {
    this.#locale = locale;
    this.gapOf = remembering((text) => readGap(text, () => vocabularyOf(locale)));
    this.zonedGapOf = remembering((text) => this.gapOf(text) ?? readGap(text, () => vocabularyWithZonesOf(locale)));
    const [first] = new Intl.DateTimeFormat(locale, { dateStyle: 'short' })
      .formatToParts(START)
      .filter(({ type }) => /^(day|month|year)$/.test(type));
    this.order = ({ day: 'dmy', month: 'mdy', year: 'ymd' } as const)[first?.type as 'day'];
  }

  /** What stands between the hour and the minutes. */
  get hourMarks(): Set<string> {
    if (this.#hourMarks) return this.#hourMarks;
    const marks = (['short', 'medium', 'full'] as const).map((timeStyle) => {
      const parts = partsAt(new Intl.DateTimeFormat(this.#locale, { timeStyle, timeZone: 'UTC' }), START);
      return parts[parts.findIndex(({ type }) => type === 'hour') + 1]?.value ?? ':';
    });
    return (this.#hourMarks = new Set([':', 'h', ...marks]));
  }
}

export const dateWordsOf = /* @__PURE__ */ remembering((locale: string | undefined) => new DateWords(locale));

/** For a language, reads the name of a month that stands alone. It is asked about every text, so it refuses quickly. */
export const monthReaderOf = /* @__PURE__ */ remembering((locale: string | undefined) => {
  const months = new Map(OTHER_MONTH_NAMES);
  const keyOf = (text: string): string => plain(text).replace(/\.$/, '');
  for (const language of new Set(['en', locale]))
    forEachMonth(language, MONTH_STYLES, ({ type, value }, month) => {
      if (type === 'month' && !/\d/.test(value)) months.set(keyOf(value), month);
    });
  const names = [...months.keys()];
  const startOf = (text: string): number => (text.charCodeAt(0) | 32) * 128 + (text.charCodeAt(1) | 32);
  const starts = new Set(names.map(startOf));
  const longest = Math.max(...names.map((name) => name.length)) + 1;
  return (text: string): number | undefined => {
    const startsPlainly = text.charCodeAt(0) < 128 && text.charCodeAt(1) < 128;
    return text.length > longest || (startsPlainly && !starts.has(startOf(text))) ? undefined : months.get(keyOf(text));
  };
});
