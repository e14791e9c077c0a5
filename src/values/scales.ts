// Units that measure the same thing, so that 500 g can be held against 1 kg. They go by the names that Intl has.

/** The size of each unit, in any one of them. */
export type Scale = Readonly<Record<string, number>>;

/** It is a metre, a minute or a month, by the units beside it. */
export const BARE_M = 'm';
/** It is a watt, or beside days and months a week. */
const BARE_W = 'W';

const MASS = {
  microgram: 1e-6,
  milligram: 1e-3,
  gram: 1,
  kilogram: 1e3,
  tonne: 1e6,
  ounce: 28.349523125,
  pound: 453.59237,
};
const LENGTH = {
  millimeter: 1,
  centimeter: 10,
  meter: 1e3,
  kilometer: 1e6,
  inch: 25.4,
  foot: 304.8,
  yard: 914.4,
  mile: 1_609_344,
};
const VOLUME = { milliliter: 1, centiliter: 10, deciliter: 100, liter: 1e3 };
const CLOCK = { nanosecond: 1e-9, microsecond: 1e-6, millisecond: 1e-3, second: 1, minute: 60, hour: 3600 };
/** A month and a year have their mean lengths. */
const CALENDAR = { day: 86_400, week: 604_800, month: 2_629_800, year: 31_557_600 };

const PREFIXES = { p: 1e-12, n: 1e-9, µ: 1e-6, μ: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };
const SYMBOLS = ['W', 'Wh', 'J', 'V', 'A', 'Ah', 'Ω', 'F', 'Hz', 'Pa', 'bar', 'bps', 'bit/s', 'B/s'];
/** Intl has none of these, so they go by their symbols. Capitals matter: a mW is no MW. */
const PREFIXED: readonly Scale[] = /* @__PURE__ */ SYMBOLS.map((symbol) =>
  Object.fromEntries(Object.entries(PREFIXES).map(([prefix, size]) => [prefix + symbol, size])),
);

/** What people write, where Intl has another form or lacks the unit. */
const SPELLINGS: Readonly<Record<string, string>> = {
  µg: 'microgram',
  μg: 'microgram',
  mg: 'milligram',
  Kg: 'kilogram',
  KG: 'kilogram',
  t: 'tonne',
  lbs: 'pound',
  ml: 'milliliter',
  cl: 'centiliter',
  dl: 'deciliter',
  l: 'liter',
  µs: 'microsecond',
  secs: 'second',
  mins: 'minute',
  hrs: 'hour',
  KW: 'kW',
  KWh: 'kWh',
  KHz: 'kHz',
  Kbps: 'kbps',
  'KB/s': 'kB/s',
};

export function unitSpelled(text: string): string | undefined {
  const [, britishStem] = /^((?:milli|centi|deci|kilo)?(?:met|lit))res?$/.exec(text) ?? [];
  if (britishStem) return `${britishStem}er`;
  if (PREFIXED.some((scale) => Object.hasOwn(scale, text))) return text;
  return Object.hasOwn(SPELLINGS, text) ? SPELLINGS[text] : undefined;
}

/** Intl's unit, but for a letter that leaves the unit to those beside it. */
export function unitWritten(text: string, unit: string): string {
  return (unit === 'meter' && text === BARE_M) || (unit === 'week' && text === BARE_W) ? text : unit;
}

/** The scales that some units may be of. */
export function scalesFor(has: (unit: string) => boolean): Scale[] {
  const hasAny = (scale: Scale): boolean => Object.keys(scale).some(has);
  const bareM = hasAny(CLOCK) ? CLOCK.minute : has('year') ? CALENDAR.month : undefined;
  const bare = { ...(bareM && { [BARE_M]: bareM }), ...(hasAny(CALENDAR) && { [BARE_W]: CALENDAR.week }) };
  return [
    ...[MASS, VOLUME, ...PREFIXED].filter(hasAny),
    ...(hasAny(LENGTH) ? [{ ...LENGTH, [BARE_M]: LENGTH.meter }] : []),
    ...(hasAny(CLOCK) || hasAny(CALENDAR) ? [{ ...CLOCK, ...CALENDAR, ...bare }] : []),
  ];
}

/** Drops the error of a conversion, by which 1.1 m would be more than 110 cm. */
export function rounded(amount: number): number {
  // That is far quicker than writing the digits out, and keeps enough of them at these sizes.
  const size = Math.abs(amount);
  return size > 1e-3 && size < 1e6 ? Math.round(amount * 1e9) / 1e9 : Number(amount.toPrecision(14));
}
