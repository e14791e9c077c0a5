import { DAY } from './calendar.js';
import { remembering } from './remember.js';
import type { ValueType } from './tally.js';

/**
 * Gives `undefined` for a value that does not fit, and throws for a bad argument.
 *
 * @param read Gives the value as a number or a date, or NaN.
 */
type Format = (
  text: string,
  argument: string | undefined,
  locale: string | undefined,
  read: (type: ValueType) => number,
) => string | undefined;

const BYTE_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera'];

/** Gives a formatter for a language and an argument, which `Intl` checks itself. Making one takes far longer than using it. */
function keeping<Formatter>(
  create: (locale: string | undefined, argument: string | undefined) => Formatter,
): (locale: string | undefined, argument?: string) => Formatter {
  const byLocale = remembering((locale: string | undefined) =>
    remembering((argument: string | undefined) => create(locale, argument)),
  );
  return (locale, argument) => byLocale(locale)(argument);
}

function numbers(optionsOf: (argument: string | undefined) => object): Format {
  const formatterOf = keeping((locale, argument) => new Intl.NumberFormat(locale, optionsOf(argument)));
  return (_, argument, locale, read) => {
    const number = read('number');
    return Number.isNaN(number) ? undefined : formatterOf(locale, argument).format(number);
  };
}

/** @param otherType What a value may be if it is no date. */
function dates(optionsOf: (argument: string | undefined) => object, otherType?: ValueType): Format {
  const writerOf = (locale: string | undefined, argument: string | undefined): ((time: number) => string) => {
    const formatter = new Intl.DateTimeFormat(locale, optionsOf(argument));
    // A filter asks for each item's date, and many have the same.
    return remembering((time: number) => formatter.format(time), 10_000);
  };
  // A formatter keeps the time zone that it was made in, and the reader may travel.
  const inZone = remembering(() => keeping(writerOf));
  return (_, argument, locale, read) => {
    let time = read('date');
    if (Number.isNaN(time) && otherType) time = read(otherType);
    return Number.isNaN(time) ? undefined : inZone(new Date(0).getTimezoneOffset())(locale, argument)(time);
  };
}

const unitFormatterOf = keeping((locale, unit) => {
  // The short form of the plain unit has no plural: "180 byte".
  const unitDisplay = unit === 'byte' ? 'long' : 'short';
  return new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, maximumFractionDigits: 1 });
});

const bytes: Format = (_text, _argument, locale, read) => {
  const count = read('number');
  if (Number.isNaN(count)) return undefined;
  // From 999.95 it would be rounded to 1,000 of the smaller unit.
  const power = [0, 1, 2, 3].filter((each) => Math.abs(count) >= 999.95 * 1000 ** each).length;
  return unitFormatterOf(locale, `${BYTE_PREFIXES[power]}byte`).format(count / 1000 ** power);
};

/** How far a time lies from now, in the largest unit that it comes to. */
function distanceOf(time: number, now: number): [count: number, unit: Intl.RelativeTimeFormatUnit] {
  const midnightOf = (moment: number): number => new Date(moment).setHours(0, 0, 0, 0);
  // A date with no time is never some hours away.
  if (midnightOf(time) !== time) {
    const seconds = (time - now) / 1000;
    if (Math.abs(seconds) < 59.5) return [Math.round(seconds), 'second'];
    if (Math.abs(seconds) < 59.5 * 60) return [Math.round(seconds / 60), 'minute'];
    if (Math.abs(seconds) < 24 * 3600) return [Math.round(seconds / 3600), 'hour'];
  }
  // "Yesterday" is a day of the calendar, one of which may lack an hour.
  const days = Math.round((midnightOf(time) - midnightOf(now)) / DAY);
  if (Math.abs(days) < 30) return [days, 'day'];
  return Math.abs(days) < 365 ? [Math.round(days / 30), 'month'] : [Math.round(days / 365), 'year'];
}

const relativeFormatterOf = keeping(
  // "Last year" would be wrong for fourteen months ago in January.
  (locale, unit) =>
    new Intl.RelativeTimeFormat(locale, { numeric: unit === 'month' || unit === 'year' ? 'always' : 'auto' }),
);

const relative: Format = (_text, _argument, locale, read) => {
  const time = read('date');
  if (Number.isNaN(time)) return undefined;
  const [count, unit] = distanceOf(time, Date.now());
  return relativeFormatterOf(locale, unit).format(count, unit);
};

export const BUILT_IN: Readonly<Record<string, Format>> = {
  number: numbers((count) => ({ minimumFractionDigits: count, maximumFractionDigits: count })),
  percent: numbers((count) => ({ style: 'percent', minimumFractionDigits: count, maximumFractionDigits: count })),
  currency: numbers((currency) => ({ style: 'currency', currency })),
  compact: numbers(() => ({ notation: 'compact' })),
  bytes,
  date: dates((dateStyle = 'medium') => ({ dateStyle })),
  time: dates((timeStyle = 'short') => ({ timeStyle }), 'time'),
  datetime: dates((dateStyle = 'medium') => ({ dateStyle, timeStyle: 'short' })),
  relative,
  url: encodeURIComponent,
  default: String,
};
