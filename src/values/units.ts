import { withPlainSigns } from './digits.js';
import { remembering } from './remember.js';
import { unitSpelled, unitWritten } from './scales.js';

/** What the text around a number says. */
export interface Affixes {
  /** What the digits are multiplied by, with the sign. */
  factor: number;
  /**
   * `plain` goes with any number: nothing, a currency or a percent sign. `bytes` and `compact` ("1.2M") have several
   * sizes. A `measure` has a unit, which counts only where its field shares it or its scale.
   */
  family: 'plain' | 'bytes' | 'compact' | 'measure';
  /** Of a measure: the same for each form of the unit, such as "day" and "days". */
  unit?: string;
  /** Intl has no such unit. */
  isUnknown?: boolean;
  /** It could as well be part of a name, as in "12A" or "Fig. 3". */
  isDoubtful?: boolean;
  /** It could as well be a remark on the number, as statistics have "e" for an estimate. */
  isRemark?: boolean;
  /** Its factor among compact numbers, and whether it is a byte among bytes. "5B" is both, and a seat among "3A". */
  magnitude?: number | undefined;
  isByte?: boolean;
  /** Its sign or code, as it is written. */
  currency?: string;
}

/** Stands for the digits in a pattern such as "$#" or "# kg". */
export const DIGITS = '\0';

const BYTE_PREFIXES = ['', 'kilo', 'mega', 'giga', 'tera', 'peta'];
/** Between them, these take each plural form of each language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 4, 5, 11, 21, 100, 1_000_000, 0.1, 1.5];
/** What the banks of some languages write after a debit and after a credit. */
const BOOKING_MARKS: Record<string, RegExp> = {
  de: /(?<=^ |[€R] )(?:(S)|H)$/,
  nl: /(?<=^| )(?:(Af)|Bij)$/,
  pt: /(?<=^ )(?:(D)|C)$/,
};
/** The same in English, which is read on any page. */
const ENGLISH_BOOKING_MARK = /(?<=^| )(?:(D[RrB]|OD)|C[Rr])$/;
const FOOTNOTE = / ?(\*+|[†‡]|\([a-z]{1,3}\)|\[\w{1,3}\])$/;
const UNIT_START = /^([\p{L}\p{So}\p{Sc}/"'′″]|$)/u;
const SHORT_PREFIX = /^(\p{L}[\p{L}\p{M}./]{0,4})?$/u;
/** As in "From $". */
const WORD_AND_SIGN = /^\p{L}+ \p{Sc}$/u;
const CURRENCY_SIGN = /^[A-Z]{0,4}\.? ?\p{Sc} ?[A-Z]{0,3}$/u;

function patternOf(parts: Intl.NumberFormatPart[]): string {
  const text = parts.map(({ type, value }) => (/^(literal|unit|compact)$/.test(type) ? value : DIGITS)).join('');
  const pieces = withPlainSigns(text).split(DIGITS);
  return pieces.length > 1 ? `${pieces[0]?.trim()}${DIGITS}${pieces.at(-1)?.trim()}` : (pieces[0] as string);
}

interface Measure {
  unit: string;
  /** A number that takes this form. */
  amount: number;
}

/** Each way in which a language writes a unit. Arabic and Hebrew write "two days" as a word, with no digits. */
const measuresOf = /* @__PURE__ */ remembering((locale: string | undefined): Map<string, Measure> => {
  const measures = new Map<string, Measure>();
  const rules = new Intl.PluralRules(locale);
  const samples = PLURAL_SAMPLES.filter(
    (amount, index) => PLURAL_SAMPLES.findIndex((each) => rules.select(each) === rules.select(amount)) === index,
  );
  for (const unitDisplay of ['short', 'long', 'narrow'] as const) {
    for (const unit of [...Intl.supportedValuesOf('unit'), 'kilometer-per-hour', 'mile-per-hour', 'meter-per-second']) {
      const formatter = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
      const forms = samples.map((amount) => [patternOf(formatter.formatToParts(amount)), amount] as const);
      // Where two units have a form in common, all forms of both count as one.
      const shared = forms.map(([pattern]) => measures.get(pattern)?.unit).find(Boolean) ?? unit;
      for (const [pattern, amount] of forms)
        if (!measures.has(pattern)) measures.set(pattern, { unit: shared, amount });
    }
  }
  return measures;
});

/** What a language writes for thousands, millions and so on, with the factor. */
const magnitudesOf = /* @__PURE__ */ remembering((locale: string | undefined): Map<string, number> => {
  const magnitudes = new Map([[`${DIGITS}k`, 1000]]);
  for (const compactDisplay of ['short', 'long'] as const) {
    const formatter = new Intl.NumberFormat(locale, { notation: 'compact', compactDisplay, numberingSystem: 'latn' });
    for (let power = 3; power <= 12; power++) {
      for (const amount of [1, 1.5, 2, 5].map((each) => each * 10 ** power)) {
        const parts = formatter.formatToParts(amount);
        const whole = parts.flatMap(({ type, value }) => (type === 'integer' ? value : [])).join('');
        if (whole && parts.some(({ type }) => type === 'compact'))
          magnitudes.set(patternOf(parts), 10 ** (power + 1 - whole.length));
      }
    }
  }
  return magnitudes;
});

/** The codes of currencies, and their signs in a language. A single Latin letter is more often something else. */
const currenciesOf = /* @__PURE__ */ remembering((locale: string | undefined): Set<string> => {
  const codes = Intl.supportedValuesOf('currency');
  // Chromium's `DisplayNames` would be quicker, but has no signs.
  const signs = (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    codes.map((currency) => {
      const parts = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay }).formatToParts(1);
      return withPlainSigns(parts.find(({ type }) => type === 'currency')?.value ?? currency).replace(/\.$/, '');
    }),
  );
  // Prices in Switzerland and East Asia have words that Intl does not write.
  return new Set([...codes, ...signs.filter((sign) => !/^[a-z]$/i.test(sign)), 'Fr', '円', '元', '원']);
});

const isEnglish = (locale: string | undefined): boolean => /^en(-US)?$/.test(locale ?? '');

function isCurrency(text: string, locale: string | undefined): boolean {
  if (!text || CURRENCY_SIGN.test(text)) return !!text;
  const sign = text.replace(/\.$/, '');
  // The table takes long to make, and has no such words as "Item" and "Main Street".
  if (/[a-z]{3}/.test(sign) && /^[ -~]{4,}$/.test(sign)) return false;
  return currenciesOf('en').has(sign) || (!isEnglish(locale) && currenciesOf(locale).has(sign));
}

function magnitudeOf(pattern: string, locale: string | undefined): number | undefined {
  return magnitudesOf(locale).get(pattern) ?? magnitudesOf('en').get(pattern);
}

/** Reads "$#", "# zł", "$#M", "# Mio. €" or "#万円". */
function moneyOf(before: string, after: string, locale: string | undefined): Affixes | undefined {
  const sized = (currency: string, size: string): Affixes | undefined => {
    const pattern = DIGITS + size;
    const factor = size
      ? (magnitudeOf(pattern, locale) ?? magnitudeOf(pattern.toLowerCase(), 'en') ?? magnitudesOf('en-GB').get(pattern))
      : 1;
    return factor ? { factor, family: 'plain', currency } : undefined;
  };
  if (before) return isCurrency(before, locale) ? sized(before, isCurrency(after, locale) ? '' : after) : undefined;
  const [, size, sign = ''] = /^(.+?) ?(\p{Sc}|[円元원]|(?<= )\S+)$/u.exec(after) ?? [];
  const large = size && isCurrency(sign, locale) ? sized(sign, size) : undefined;
  return large ?? (isCurrency(after, locale) ? sized(after, '') : undefined);
}

function bytesOf(unit: string): number | undefined {
  const power = BYTE_PREFIXES.findIndex((prefix) => unit === `${prefix}byte`);
  if (power >= 0) return 1000 ** power;
  const [, prefix, binary] = /^([kmgtp])(i?)b$/i.exec(unit) ?? [];
  if (prefix) return (binary ? 1024 : 1000) ** ('kmgtp'.indexOf(prefix.toLowerCase()) + 1);
  return /^bytes?$/i.test(unit) ? 1 : undefined;
}

function affixesOfUnit(unit: string): Affixes {
  const bytes = bytesOf(unit);
  if (bytes) return { factor: bytes, family: 'bytes' };
  return unit === 'percent' ? { factor: 0.01, family: 'plain' } : { factor: 1, family: 'measure', unit };
}

/** A unit that Intl does not know, without the endings and the linking words that change with the number. */
function stemOf(pattern: string): string {
  return pattern.replace(/(?<!\p{L})\p{Ll}{2} (?=\p{L})|(?<=\p{L}{3})[\p{Ll}\p{M}]+|(?<=\p{Ll}{2})s$/gu, '');
}

/** @param isSpaced Whether a space parts the digits from what follows. */
function describe(before: string, after: string, isSpaced: boolean, locale: string | undefined): Affixes | undefined {
  const pattern = before + DIGITS + after;
  const whole = before + after;
  if (!whole) return { factor: 1, family: 'plain' };
  if (/^[%٪‰]$/.test(whole)) return { factor: whole === '‰' ? 0.001 : 0.01, family: 'plain' };
  if (!before && bytesOf(after)) return affixesOfUnit(after);
  const money = moneyOf(before, after, locale);
  if (money) return money;

  const magnitude = magnitudeOf(pattern, locale);
  if (!before && after === 'B')
    return { factor: 1, family: 'measure', unit: 'B', isDoubtful: !isSpaced, isByte: true, magnitude };
  // English has no unit before the digits, and its table is not worth making for each "Item 5".
  const own = before && isEnglish(locale) ? undefined : measuresOf(locale).get(pattern);
  const known = own ?? (before ? undefined : measuresOf('en').get(pattern));
  const isLetter = /^[a-z]$/i.test(after);
  const isRemark = !before && isSpaced && /^[a-z]{1,3}$/.test(after) && (isLetter || !known);
  if (known) return { ...affixesOfUnit(unitWritten(whole, known.unit)), isRemark, magnitude };
  // "300 K" is more often a temperature.
  if (magnitude && !(isSpaced && after === 'K')) return { factor: magnitude, family: 'compact' };

  const isPriced = isCurrency(before, locale) || WORD_AND_SIGN.test(before);
  if (!UNIT_START.test(after) || !(isPriced || SHORT_PREFIX.test(before))) return undefined;
  const isDoubtful = before ? !isPriced : isLetter && !isSpaced;
  const unit = (before ? undefined : unitSpelled(after)) ?? stemOf(pattern);
  return { factor: 1, family: 'measure', unit, isUnknown: true, isDoubtful, isRemark, magnitude };
}

/** What follows a number, with no footnote, and with a sign in place of a bank's mark for a debit or a credit. */
export function plainEnding(after: string, locale: string | undefined): string {
  const signOf = (_: string, debit: string | undefined): string => (debit ? '-' : '+');
  const own = BOOKING_MARKS[locale?.split('-')[0] ?? ''];
  const ending = after.replace(FOOTNOTE, '').replace(ENGLISH_BOOKING_MARK, signOf);
  return own ? ending.replace(own, signOf) : ending;
}

/** What precedes a number, with signs in place of the triangles of accounts and of share prices. */
function plainStart(before: string, locale: string | undefined): string {
  // An export puts an apostrophe before a sign, so that no spreadsheet takes it for a formula.
  return before
    .replace(/^'(?=[-+])/, '')
    .replace(/[▼▽]/, '-')
    .replace(/[▲△]/, locale?.split('-')[0] === 'ja' ? '-' : '+');
}

function readAffixes(pattern: string, locale: string | undefined): Affixes | undefined {
  const [start = '', end = ''] = pattern.split(DIGITS);
  let [before, after] = [plainStart(start, locale), plainEnding(end, locale)];
  const isSpaced = after.startsWith(' ');
  const signs: string[] = [];
  const takeSign = (sign: string): string => {
    signs.push(sign.trim());
    return '';
  };
  if (before.includes('(') && after.includes(')')) {
    before = before.replace('(', takeSign);
    after = after.replace(')', '');
  }
  before = before.replace(/[-+]/g, takeSign).trim();
  // Banks write the sign last.
  after = after.replace(/^[-+](?![\p{L}-])|[-+]$/u, takeSign).trim();
  const affixes = signs.length < 2 ? describe(before, after, isSpaced, locale) : undefined;
  if (affixes && /^[-(]/.test(signs[0] ?? '')) affixes.factor *= -1;
  return affixes;
}

/** For a language, reads a pattern such as "-$#" or "# kg". It gives `undefined` for what no number is written with. */
export const affixReaderOf = /* @__PURE__ */ remembering((locale: string | undefined) =>
  remembering((pattern: string) => readAffixes(pattern, locale)),
);

export const hasMinusAfterCode = /* @__PURE__ */ remembering((locale: string | undefined) =>
  new Intl.NumberFormat(locale, { style: 'currency', currency: 'JPY', currencyDisplay: 'code' })
    .format(-1)
    .includes('JPY-'),
);

const hasDual = /* @__PURE__ */ remembering((locale: string | undefined) =>
  new Intl.PluralRules(locale).resolvedOptions().pluralCategories.includes('two'),
);

/** Reads an amount that a language writes with no digits. */
export function spelledAmountOf(text: string, locale: string | undefined): [number, Affixes] | undefined {
  const measure = hasDual(locale) ? measuresOf(locale).get(withPlainSigns(text)) : undefined;
  return measure && [measure.amount, affixesOfUnit(measure.unit)];
}
