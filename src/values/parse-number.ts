import { compoundIn } from './compound.js';
import { withPlainSigns } from './digits.js';
import { rememberingLast } from './remember.js';
import { type Affixes, affixReaderOf, DIGITS, hasMinusAfterCode, spelledAmountOf } from './units.js';

/** A number as it is written. */
export interface Amount {
  /** Its value where the decimal mark is a point, and where it is a comma. One of them may be NaN. */
  point: number;
  comma: number;
  affixes: Affixes;
  /** Its form shows it to be an amount, whatever stands around it. */
  isEvident: boolean;
  /** It has several units, as "1h 30m" has. Some languages write a time of day so. */
  isCompound?: boolean;
}

/** What comes before, the digits with their marks, an exponent, and what comes after, which may be "m2" or "[1]". */
const PARTS = /^(\D*)(\d(?:[\d.,' ٫٬،]*\d)?)(?:\.$)?([eE][-+]?\d+)?(\D*(?:(?<=m)[23]|(?<=\/)100\D*|(?<=\[)\d\d?\])?)$/;
/** As in ".5", but not in "Rs.500". */
const LEADING_MARK = /(?<![\p{L}.])[.,]$/u;
/** Groups have three digits and one mark. In India, those before the last have two. */
const GROUPED = /^[1-9]\d{0,2}([.,' ٬،])\d{3}(?:\1\d{3})*$|^[1-9]\d?([,٬])(?:\d\d\2)+\d{3}$/;
const NO_DIGIT = /\D/;

const HAN_DIGITS = '〇一二三四五六七八九';
const HAN_NUMBER = /^[^〇\p{L}]*(?:[〇一二三四五六七八九][^〇\p{L}]*)+$/u;

function valueOf(digits: string, decimalMark: string, exponent: string): number {
  // The Arabic decimal mark is never anything else.
  const markAt = digits.indexOf(digits.includes('٫') ? '٫' : decimalMark);
  let whole = markAt < 0 ? digits : digits.slice(0, markAt);
  const fraction = markAt < 0 ? '' : digits.slice(markAt + 1);
  if (NO_DIGIT.test(fraction)) return NaN;
  if (NO_DIGIT.test(whole)) {
    const groupMark = GROUPED.exec(whole);
    if (!groupMark) return NaN;
    whole = whole.replaceAll((groupMark[1] ?? groupMark[2]) as string, '');
  }
  return Number(fraction || exponent ? `${whole}.${fraction}${exponent}` : whole);
}

/** Dividing by 100 gives 0.07 for 7%, where multiplying by 0.01 is off in the last place. */
function scaled(value: number, factor: number): number {
  return Math.abs(factor) < 1 ? value / (1 / factor) : value * factor;
}

/** A letter right after cents is a bank's mark, as it is after a space. After a whole number it is a seat or a flat. */
export function spacedFromMark(text: string): string {
  return text.at(-4) === ',' ? text.replace(/(?<=\d,\d\d)[SHDC]$/, ' $&') : text;
}

function amountIn(given: string, locale: string | undefined): Amount | undefined {
  const text = spacedFromMark(withPlainSigns(given));
  // A dash may stand for no cents.
  const parts = PARTS.exec(
    text.includes('-') ? text.replace(/(?<=\d[.,])--?(?!\d)/, '0').replace(/(?<=\d):-$/, '') : text,
  );
  if (!parts) {
    const [sum, affixes] = compoundIn(text, locale) ?? [0];
    return affixes && { point: sum, comma: sum, affixes, isEvident: true, isCompound: true };
  }
  // A number may end with a point, but "31.01." is a day.
  if (text.endsWith('.') && /\.\d+\.$/.test(text)) return undefined;
  const [, start = '', rest = '', exponent = '', after = ''] = parts;
  const hasLeadingMark = (start.endsWith('.') || start.endsWith(',')) && LEADING_MARK.test(start);
  const before = hasLeadingMark ? start.slice(0, -1) : start;
  const digits = hasLeadingMark ? `0${start.at(-1)}${rest}` : rest;
  const point = valueOf(digits, '.', exponent);
  const comma = NO_DIGIT.test(digits) ? valueOf(digits, ',', exponent) : point;
  if ((Number.isNaN(point) && Number.isNaN(comma)) || text.includes(DIGITS)) return undefined;
  // "CAD-12" is the name of a ticket, but for a language that puts the minus sign there.
  if (!after && /^[a-z]+-$/i.test(before) && !NO_DIGIT.test(digits) && !hasMinusAfterCode(locale)) return undefined;
  const affixes = affixReaderOf(locale)(before + DIGITS + after);
  if (!affixes) return undefined;
  // A name such as "A-1" or "Fig. 1.10" has no sign of its own, no groups and no no-break space.
  const isEvident =
    !affixes.isDoubtful ||
    (!!before && (/^[-(]| -$/.test(before) || /\D\d{3}/.test(digits) || given.includes('\u00a0'))) ||
    (!!after && NO_DIGIT.test(digits));
  return { point: scaled(point, affixes.factor), comma: scaled(comma, affixes.factor), affixes, isEvident };
}

/** Reads a number as people write it, such as `1.234,5`, `(12)`, `- $45`, `5,-`, `١٢٪` or `2.5 MB`. */
export const parseNumber = /* @__PURE__ */ rememberingLast(amountIn);

/** Reads an amount that has nothing that Unicode calls a digit. */
export function parseDigitless(text: string, locale: string | undefined): Amount | undefined {
  if (/^[ -~]/.test(text) && /[a-z]/i.test(text)) return undefined;
  if (HAN_NUMBER.test(text))
    return parseNumber(
      text.replace(/[〇\p{L}]/gu, (digit) => String(HAN_DIGITS.indexOf(digit))),
      locale,
    );
  const spelled = spelledAmountOf(text, locale);
  if (!spelled) return undefined;
  const [amount, affixes] = spelled;
  return { point: amount * affixes.factor, comma: amount * affixes.factor, affixes, isEvident: true };
}
