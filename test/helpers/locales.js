import fc from 'fast-check';

export const LOCALES =
  `en en-GB en-IN de de-CH de-AT fr fr-CA es es-MX it pt pt-PT nl sv da nb fi pl cs hu ro bg ru uk el tr
  he ar-EG fa hi bn mr th vi id ja ko zh zh-TW`.split(/\s+/);

const several = (arbitrary) => fc.array(fc.noBias(arbitrary), { minLength: 2, maxLength: 12 });
const amounts = several(
  fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -4, max: 4 }))
    .map(([digits, power]) => Math.round(digits * 10 ** power * 1000) / 1000),
);
const currency = fc.constantFrom('USD', 'EUR', 'JPY', 'PLN', 'CHF', 'BRL', 'INR', 'SEK', 'EGP', 'KWD');
const unit = fc.constantFrom('day', 'kilogram', 'meter', 'celsius', 'megabyte', 'liter', 'hour', 'mile-per-hour');
const numberStyles = [
  fc.constant({}),
  fc.record({
    style: fc.constant('currency'),
    currency,
    currencyDisplay: fc.constantFrom('symbol', 'code', 'narrowSymbol'),
  }),
  fc.record({ style: fc.constant('currency'), currency, currencySign: fc.constant('accounting') }),
  fc.record({ style: fc.constant('percent'), maximumFractionDigits: fc.constantFrom(0, 1) }),
  fc.record({ style: fc.constant('unit'), unit, unitDisplay: fc.constantFrom('short', 'long', 'narrow') }),
];
const moments = several(fc.integer({ min: Date.UTC(1971, 0) / 1000, max: Date.UTC(2040, 0) / 1000 }));
const timesOfDay = several(fc.integer({ min: 0, max: 86_399 }));
const dateStyles = [
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
  ...['short', 'medium', 'long'].map((style) => ({ dateStyle: style, timeStyle: style })),
  {},
  { year: 'numeric', month: 'long' },
];

/** The texts of some numbers, as they came and in order. Numbers that are written alike count once. */
function columnOf(numbers, write) {
  const textsOf = (some) => [...new Set(some.map((number) => write(number)))];
  return { given: textsOf(numbers), ascending: textsOf([...numbers].sort((one, other) => one - other)) };
}

/** For each way in which Intl writes numbers, dates and times in a language, an arbitrary column of such texts. */
export function columnsWrittenIn(locale) {
  const numbers = (styles) =>
    fc.tuple(styles, amounts).map(([style, all]) => {
      const { format } = new Intl.NumberFormat(locale, style);
      // What is rounded to nothing is equal, whatever its sign.
      return columnOf(all, (number) => format(format(Math.abs(number)) === format(0) ? 0 : number));
    });
  const dates = (arbitrary, style) => {
    const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    return arbitrary.map((all) => columnOf(all, (seconds) => format(seconds * 1000)));
  };
  return [
    ...numberStyles.map(numbers),
    ...dateStyles.map((style) => dates(moments, style)),
    ...['short', 'medium', 'long'].map((timeStyle) => dates(timesOfDay, { timeStyle })),
  ];
}
