import type { ReadType } from './kind.js';

/**
 * Gives `undefined` for a value that does not fit, and throws for a bad argument.
 *
 * @param read Gives the value as a number or a date, or NaN.
 */
type Format = (
  text: string,
  argument: string | undefined,
  locale: string | undefined,
  read: (type: ReadType) => number,
) => string | undefined;

/** The options for `Intl`, which checks the argument itself; then what to format, if that is not the value. */
type Request = [options: object, number?: number, unit?: string];
type Maker = new (locale?: string, options?: object) => { format(number: number, unit: never): string };

const BYTE_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera'];
/** In milliseconds. */
const DAY = 86_400_000;
const SPANS = { year: 365 * DAY, month: 30 * DAY, day: DAY, hour: 3_600_000, minute: 60_000 };

const formatters = new Map<string, InstanceType<Maker>>();

function formatsOf(
  type: ReadType,
  Formatter: Maker,
): (requestOf: (argument: string | undefined, value: number) => Request) => Format {
  return (requestOf) => (_, argument, locale, read) => {
    const value = read(type);
    if (Number.isNaN(value)) return undefined;
    const [options, number = value, unit] = requestOf(argument, value);
    // A formatter keeps the time zone that it was made in, and the reader may travel.
    const key = JSON.stringify([locale, options, new Date(0).getTimezoneOffset()]);
    if (!formatters.has(key)) formatters.set(key, new Formatter(locale, options));
    return formatters.get(key)?.format(number, unit as never);
  };
}

function requestBytes(_: unknown, bytes: number): Request {
  // From 999.95 it would be rounded to 1,000 of the smaller unit.
  const power = [0, 1, 2, 3].filter((each) => Math.abs(bytes) >= 999.95 * 1000 ** each).length;
  return [{ style: 'unit', unit: `${BYTE_PREFIXES[power]}byte`, maximumFractionDigits: 1 }, bytes / 1000 ** power];
}

function requestRelative(_: unknown, time: number): Request {
  const midnightOf = (date: Date): number => date.setHours(0, 0, 0, 0);
  // A date with no time is counted in days of the calendar, one of which may lack an hour.
  const isDay = midnightOf(new Date(time)) === time;
  const distance = isDay ? Math.round((time - midnightOf(new Date())) / DAY) * DAY : time - Date.now();
  const [unit, span] = Object.entries(SPANS).find(([, each]) => Math.abs(distance) >= each) ?? [
    isDay ? 'day' : 'second',
    1000,
  ];
  // "Last year" would be wrong for fourteen months ago in January.
  return [{ numeric: span > DAY ? 'always' : 'auto' }, Math.round(distance / span), unit];
}

const numbers = formatsOf('number', Intl.NumberFormat);
const dates = formatsOf('date', Intl.DateTimeFormat);

export const BUILT_IN: Readonly<Record<string, Format>> = {
  number: numbers((count) => [{ minimumFractionDigits: count, maximumFractionDigits: count }]),
  percent: numbers((count) => [{ style: 'percent', minimumFractionDigits: count, maximumFractionDigits: count }]),
  currency: numbers((currency) => [{ style: 'currency', currency }]),
  compact: numbers(() => [{ notation: 'compact' }]),
  bytes: numbers(requestBytes),
  date: dates((dateStyle = 'medium') => [{ dateStyle }]),
  time: dates((timeStyle = 'short') => [{ timeStyle }]),
  datetime: dates((dateStyle = 'medium') => [{ dateStyle, timeStyle: 'short' }]),
  relative: formatsOf('date', Intl.RelativeTimeFormat)(requestRelative),
  url: encodeURIComponent,
  default: String,
};
