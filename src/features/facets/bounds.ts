import { DAY } from '../../values/calendar.js';
import { readField } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { textOfEntry } from '../../values/entries.js';

/** A control's value, which is read by the kind of its field. */
export interface Point {
  text: string;
  /** Set for a control that writes its number with a point, however the field is written. */
  isPlainNumber: boolean;
}

/** What a control with `data-compare` holds. */
export interface Bound extends Point {
  field: string;
  isMax: boolean;
}

type Test = (entry: unknown) => boolean;

/** A year, a month or a day, as the browser's own controls write them. */
const PERIOD = /^(\d{4})(?:-(0[1-9]|1[0-2])(?:-(\d\d))?)?$/;
const ISO_DAY = /^\d{4}-\d\d-\d\d(T|$)/;
const WEEK = /^(\d{4})-W(0[1-9]|[1-4]\d|5[0-3])$/i;

/** A week stands for its Monday, or as a maximum for its Sunday. The first of a year is the one with 4 January. */
function withDayForWeek(bound: Bound): Bound {
  const [, year, week] = WEEK.exec(bound.text) ?? [];
  if (!year) return bound;
  const day = new Date(`${year}-01-04T00:00Z`);
  const firstMonday = 4 - ((day.getUTCDay() + 6) % 7);
  day.setUTCDate(firstMonday + (Number(week) - 1) * 7 + (bound.isMax ? 6 : 0));
  return { ...bound, text: day.toISOString().slice(0, 10) };
}

/** A date with no time of day stands for its whole day, month or year, so a maximum lies at the end of that. */
function dateLimitOf(kind: Kind, { text, isMax }: Bound): number | undefined {
  const [, year, month, day] = PERIOD.exec(text) ?? [];
  const start = kind.read(year ? `${year}-${month ?? '01'}-${day ?? '01'}` : text) as number | undefined;
  if (start === undefined || !isMax || /\d:\d/.test(text)) return start;
  if (!year) return start + DAY - 1;
  const next = new Date(`${year}-${month ?? '01'}-${day ?? '01'}T00:00Z`);
  if (day) next.setUTCDate(next.getUTCDate() + 1);
  else next.setUTCMonth(next.getUTCMonth() + (month ? 1 : 12));
  return ((kind.read(next.toISOString().slice(0, 10)) as number | undefined) ?? Infinity) - 1;
}

function limitOf(kind: Kind, bound: Bound): number | bigint | undefined {
  if (kind.type === 'date') return dateLimitOf(kind, bound);
  // As for a format, numbers that are held against a date are milliseconds since 1970.
  if (kind.type === 'number' && ISO_DAY.test(bound.text))
    return dateLimitOf(new Kind('.', [0], { type: 'date' }), bound);
  return kind.type === 'number' && bound.isPlainNumber ? Number(bound.text) : kind.read(bound.text);
}

/** Gives nothing if no bound can be read. A value that is blank, or does not fit the kind, is outside any bound. */
function testOf(kind: Kind, bounds: readonly Bound[], locale: string | undefined): Test | undefined {
  if (kind.type === 'text') {
    const { compare } = new Intl.Collator(locale, { numeric: true, sensitivity: 'base' });
    return (entry) => {
      const own = textOfEntry(entry);
      return !!own && bounds.every(({ text, isMax }) => compare(own, text) * (isMax ? -1 : 1) >= 0);
    };
  }
  let least: number | bigint = -Infinity;
  let most: number | bigint = Infinity;
  for (const bound of bounds) {
    const limit = limitOf(kind, withDayForWeek(bound));
    if (limit !== undefined && bound.isMax && limit < most) most = limit;
    if (limit !== undefined && !bound.isMax && limit > least) least = limit;
  }
  if (least === -Infinity && most === Infinity) return undefined;
  return (entry) => {
    const value = kind.read(entry);
    return value !== undefined && value >= least && value <= most;
  };
}

/** Has a test follow the kind of a field. Other items bring another kind, by which a control may read otherwise. */
function byKind(kindOf: () => Kind, create: (kind: Kind) => Test | undefined): () => Test | undefined {
  let known: Kind | undefined;
  let test: Test | undefined;
  return () => {
    const kind = kindOf();
    if (kind !== known) test = create((known = kind));
    return test;
  };
}

/** Passes a value that is the same number, or lies in the same day, week or month, however it is written. */
export function testOfPoint(field: string, point: Point, kindOf: (field: string) => Kind): Test {
  const bounds = [false, true].map((isMax) => ({ ...point, field, isMax }));
  const current = byKind(
    () => kindOf(field),
    (kind) => (kind.type === 'text' ? undefined : testOf(kind, bounds, undefined)),
  );
  return (entry) => current()?.(entry) ?? false;
}

/** Passes an item if each bounded field, or an entry of it, lies within its bounds, which count as inside. */
export function filterOfBounds(
  bounds: readonly Bound[],
  kindOf: (field: string) => Kind,
  locale: string | undefined,
): (item: unknown) => boolean {
  const tests = [...new Set(bounds.map(({ field }) => field))].map((field) => {
    const own = bounds.filter((bound) => bound.field === field);
    const current = byKind(
      () => kindOf(field),
      (kind) => testOf(kind, own, locale),
    );
    return (item: unknown): boolean => {
      const test = current();
      const value = readField(item, field);
      return !test || (Array.isArray(value) ? value.some(test) : test(value));
    };
  });
  return (item) => tests.every((test) => test(item));
}
