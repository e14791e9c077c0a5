const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
/** Perhaps a weekday, three parts in any order, and perhaps a time with a zone. `1.2.10` is a version. */
const DATE =
  /^(?!\d\.\d+\.\d\d$)(?:[a-z]+,?\s)?(\d+|[a-z]+)[-/.,\s]+(\d\d?|[a-z]+)[-/.,\s]+(\d+)(?:[t,\s]+(\d\d?):(\d\d)(?::([\d.]+))?\s?([ap]m)?\s?((?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?))?$/;
const MONTH_ALONE = /^[a-z]+[- ]\d{4}$/;

/**
 * Reads a date as milliseconds since 1970, or gives NaN. Text with no zone is local time, so it is shown as written.
 * `Date.parse` takes a bare day as UTC, guesses at the order, and differs between browsers.
 */
export function readDate(value: unknown, isDayFirst: boolean): number {
  if (typeof value === 'number' || value instanceof Date) return new Date(value).getTime();
  const match = typeof value === 'string' && DATE.exec(value.trim().toLowerCase().replace(MONTH_ALONE, '1 $&'));
  if (!match) return NaN;
  const [, first = '', second = '', third = '', hour = 0, minute = 0, seconds = 0, half, zone, sign, ...offset] = match;
  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : /\D/.test(second) || (isDayFirst && /\d/.test(first))
      ? [third, second, first]
      : [third, first, second];
  const monthIndex = /\d/.test(month) ? Number(month) - 1 : MONTHS.indexOf(month.slice(0, 3));
  // A date takes the years up to 99 as those of the 1900s.
  const calendar = [Number(year) + (Number(year) < 50 ? 2000 : 0), monthIndex, Number(day)] as const;
  if (!/^(\d\d){1,2}$/.test(year) || new Date(...calendar).getMonth() !== monthIndex) return NaN;
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour);
  const [zoneHours = 0, zoneMinutes = 0] = offset;
  const minutes = Number(minute) + (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? 1 : -1);
  const time = zone ? Date.UTC(...calendar, hours, minutes) : new Date(...calendar, hours, minutes).getTime();
  return time + Number(seconds) * 1000;
}
