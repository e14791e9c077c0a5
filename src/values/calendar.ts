import { remembering } from './remember.js';

/** In milliseconds. */
export const DAY = 86_400_000;

/** Any day of our time, by which calendars are compared. */
const ANCHOR_YEAR = 2025;
const ANCHOR = /* @__PURE__ */ Date.UTC(ANCHOR_YEAR, 5, 15);
/** A year that is this near to the present one of a language's calendar is taken to be of that calendar. */
const REACH = 250;
/** The Gregorian calendar repeats after 400 years. */
const CYCLE = 146_097 * DAY;

type Day = [year: number, month: number, day: number];

/** The calendar in which a language counts, as Thai does in the Buddhist one and Persian in its own. */
export interface Calendar {
  isGregorian: boolean;
  /** The day that a time falls on in UTC. Months count from 1. */
  dayAt(time: number): Day;
  /** The year that two digits stand for: one of the hundred that begin with 1950. */
  fullYear(digits: number): number;
  /** The start of a day in UTC, or NaN if there is no such day. A Gregorian year is taken as such. */
  timeOf(year: number, month: number, day: number): number;
}

/** Months count from the year 0. `Date.UTC` is slow, and takes the years up to 99 as those of the 1900s. */
const startOfMonth = /* @__PURE__ */ remembering((months: number) => Date.UTC(400, months) - CYCLE, 10_000);

function gregorianTimeOf(year: number, month: number, day: number): number {
  const time = startOfMonth(year * 12 + month - 1) + (day - 1) * DAY;
  return day <= 28 || time < startOfMonth(year * 12 + month) ? time : NaN;
}

export const calendarOf = /* @__PURE__ */ remembering((locale: string | undefined): Calendar => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  const isGregorian = /^(gregory|iso8601)$/.test(calendar);
  let formatter: Intl.DateTimeFormat | undefined;
  const dayAt = (time: number): Day => {
    const date = new Date(time);
    if (isGregorian) return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    formatter ??= new Intl.DateTimeFormat('en', { calendar, timeZone: 'UTC' });
    const parts = formatter.formatToParts(date);
    return ['year', 'month', 'day'].map((name) => Number(parts.find(({ type }) => type === name)?.value)) as Day;
  };
  const [presentYear] = dayAt(ANCHOR);

  /** Intl only writes dates, so a month's start is found by closing in on it. Months count from the year 0. */
  const startOf = remembering((months: number): number => {
    let time = ANCHOR;
    for (let tries = 0; tries < 12 && !Number.isNaN(time); tries++) {
      const [year, month, day] = dayAt(time);
      const distance = months - (year * 12 + month - 1);
      if (!distance) return time - (day - 1) * DAY;
      time += (distance * 30 + 15 - day) * DAY;
    }
    return NaN;
  }, 10_000);

  const firstYear = (presentYear || ANCHOR_YEAR) - (ANCHOR_YEAR - 1950);
  return {
    isGregorian,
    dayAt,
    fullYear: (digits) => firstYear + ((((digits - firstYear) % 100) + 100) % 100),
    timeOf(year, month, day) {
      if (Number.isNaN(year) || month < 1 || month > 12 || day < 1 || day > 31) return NaN;
      if (isGregorian || !(Math.abs(year - presentYear) < REACH)) return gregorianTimeOf(year, month, day);
      const months = year * 12 + month - 1;
      const time = startOf(months) + (day - 1) * DAY;
      return time < startOf(months + 1) ? time : NaN;
    },
  };
});

/** The moment at which the reader's clock shows what a clock in UTC shows at `time`. */
export function asLocalTime(time: number): number {
  const shown = new Date(time);
  if (shown.getUTCFullYear() >= 100) {
    const [year, month, day] = [shown.getUTCFullYear(), shown.getUTCMonth(), shown.getUTCDate()];
    const sinceMidnight = time - Math.floor(time / DAY) * DAY;
    return new Date(year, month, day, 0, 0, 0, sinceMidnight).getTime() + (sinceMidnight % 1);
  }
  // No zone changed its clocks in those centuries.
  return asLocalTime(time + CYCLE) - CYCLE;
}

/** The other way round: the moment at which a clock in UTC shows what the reader's shows at `time`. */
export function asWallTime(time: number): number {
  return time - (new Date(time).getTimezoneOffset() || 0) * 60_000;
}
