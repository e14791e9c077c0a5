/** Digits that name something: their leading zeros would be lost as a number, or their last digits. */
export const CODE = /^(0\d+|\d{16,})$/;

/** Most numbers are written so, and need no more work. */
const PLAIN = /^-?[1-9]\d{0,14}(\.\d+)?$/;
const UNIT = /(?<!\d)([A-Z]*\p{Sc}|USD|EUR|GBP|CHF|kr\.?)\s?(?!$)|\s?([%\p{Sc}]|USD|EUR|GBP|CHF|kr\.?)$/u;
/** Groups have three digits, or in India two before the last. */
const NUMBER = /^[-+]?(?=\.?\d)(\d*|[1-9]\d{0,2}([,'’\s]\d{2,3})*[,'’\s]\d{3})(\.\d*)?(e[-+]?\d+)?$/i;

/** Reads a number as people write it, such as `1.234,5`, `(12)`, `−3`, `3-`, `$7` or `12%`. NaN for anything else. */
export function readNumber(value: unknown, hasDecimalComma: boolean): number {
  if (typeof value === 'number') return value;
  const text = typeof value === 'string' || typeof value === 'bigint' ? `${value}`.trim() : '';
  if (PLAIN.test(text) && !(hasDecimalComma && text.includes('.'))) return Number(text);
  // Only the full-width forms of East Asian text are normalised, or 10² would become 102.
  const narrow = text.replace(/[＄-９]/g, (sign) => sign.normalize('NFKC'));
  const bare = narrow.replace(UNIT, '').replace(/^\((.*)\)$|^−|^(.*\d)-$/, '-$1$2');
  const english = hasDecimalComma ? bare.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')) : bare;
  if (!NUMBER.test(english) || CODE.test(text)) return NaN;
  return Number(english.replace(/[,'’\s]/g, '')) / (narrow.includes('%') ? 100 : 1);
}
