import { parseNumber, spacedFromMark } from '../../values/parse-number.js';
import { plainEnding } from '../../values/units.js';

/** A value as it is stored, and what it comes to. */
interface Example {
  value: unknown;
  amount: number;
}

/** What comes before the digits, those with their marks, and what comes after. */
const PARTS = /^([^\d]*?)(\d(?:[\d.,'’\s]*\d)?)(\D*)$/;
const START_SIGNS = /^'|[-−+(▲△▼▽]\s*/g;
/** A hyphen between letters is part of a unit. */
const END_SIGNS = /\s*[-−+]$|^[-−+](?!\p{L})|\)/gu;

/** With no more decimals than a mean is worth: those of its terms, at least two, and enough for three digits. */
function roundedMean(mean: number, decimals: number): number {
  const needed = mean ? 2 - Math.floor(Math.log10(Math.abs(mean))) : 0;
  return Number(mean.toFixed(Math.min(20, Math.max(decimals, needed, 2))));
}

function writeDigits(amount: number, leastDecimals: number, decimalMark: string, groupMark: string): string {
  const options = { useGrouping: !!groupMark, minimumFractionDigits: leastDecimals, maximumFractionDigits: 20 };
  return amount.toLocaleString('en', options).replace(/[.,]/g, (mark) => (mark === '.' ? decimalMark : groupMark));
}

/**
 * Writes a total of a column that has no format as its values are written: `$1,215` under `$1,200` and `$15`, and
 * `25,50` under `12,50` and `13`.
 */
export function writeLike(total: number, examples: readonly Example[], isMean: boolean, locale?: string): string {
  const sign = total < 0 ? '-' : '';
  const texts = examples.filter(({ value, amount }) => typeof value === 'string' && amount && PARTS.test(value));
  const hasRemark = ({ value }: Example): number => Number(!!parseNumber(`${value}`.trim(), locale)?.affixes.isRemark);
  // The longest has the most marks to go by. A remark on one value is not true of the total.
  const [model] = texts.sort(
    (one, other) => hasRemark(one) - hasRemark(other) || `${other.value}`.length - `${one.value}`.length,
  );
  if (!model) return sign + writeDigits(Math.abs(isMean ? roundedMean(total, 0) : total), 0, '.', '');

  const [, before = '', digits = '', after = ''] = PARTS.exec(spacedFromMark(`${model.value}`.trim())) ?? [];
  const { point, comma } = parseNumber(`${model.value}`.trim(), locale) ?? {};
  const isComma = point === comma ? /^[^.]*,/.test(digits) : model.amount === comma;
  const decimalMark = isComma ? ',' : '.';
  const [whole = '', fraction = ''] = digits.split(decimalMark);
  // A unit such as % or MB makes the digits stand for another amount.
  const scale = Number(`${whole.replace(/\D/g, '')}.${fraction}`) / Math.abs(model.amount);
  const scaled = Number((Math.abs(total) * scale).toPrecision(15));
  const amount = isMean ? roundedMean(scaled, fraction.length) : scale === 1 ? Math.abs(total) : scaled;
  const written = writeDigits(amount, Math.min(fraction.length, 20), decimalMark, /\D/.exec(whole)?.[0] ?? '');
  const start = before.replace(START_SIGNS, '').replace(/^[.,]$/, '');
  const end = plainEnding(after.replace(/^[.,:]-+/, ''), locale).replace(END_SIGNS, '');
  return `${sign}${start}${written}${end}`;
}
