// Decides how a field writes its numbers and dates, where a value can be read in more than one way.
import type { Warn } from '../common/errors.js';
import { dateWordsOf } from './date-words.js';
import { type OtherFields, type Votes } from './other-fields.js';
import type { DateOrder } from './parse-date.js';
import type { DecimalMark, Evidence, Tally } from './tally.js';
import { Trait } from './traits.js';

const SPELLING_WORDS = {
  point: 'with a decimal point (1,200 is over a thousand)',
  comma: 'with a decimal comma (1.200 is over a thousand)',
  dmy: 'with the day first',
  mdy: 'with the month first',
  ymd: 'with the year first',
};

export interface Question {
  field: string;
  isDeclaredNumber: boolean;
  locale: string | undefined;
  /** That of all the field's values. */
  tally: Tally;
  askOthers<Spelling>(votesOf: (fields: OtherFields) => Votes<Spelling>): Votes<Spelling>;
  warn: Warn | undefined;
}

/** The field's own values decide, else the other fields, and only then the language. A guess is told. */
function settle<Spelling extends DecimalMark | DateOrder>(
  { field, isDeclaredNumber, askOthers, warn }: Question,
  subject: 'numbers' | 'dates',
  { best, isMixed }: Evidence<Spelling>,
  votesOf: (fields: OtherFields) => Votes<Spelling>,
  ofLanguage: () => Spelling | undefined,
): Spelling {
  const tell = (doubt: string, spelling: Spelling, reason: string, setting?: string): Spelling => {
    const message = `The ${subject} of "${field}" ${doubt} read ${SPELLING_WORDS[spelling]}, ${reason}.`;
    warn?.(message, setting);
    return spelling;
  };
  const mixed = 'are written in more than one way. Those that do not show which are';
  const typeSetting = subject === 'dates' ? 'data-type' : undefined;
  const [first] = best as [Spelling];
  if (best.length === 1) return isMixed ? tell(mixed, first, 'as most are written', typeSetting) : first;

  const doubt = isMixed ? mixed : 'can be read in two ways. They are';
  const [leader, second] = [...askOthers(votesOf)]
    .filter(([spelling]) => best.includes(spelling))
    .sort(([, one], [, other]) => other - one);
  if (leader && leader[1] !== second?.[1])
    return isMixed || second ? tell(doubt, leader[0], 'as in most other fields', typeSetting) : leader[0];
  const spelling = ofLanguage() ?? first;
  const isAskedFor = subject === 'numbers' && isDeclaredNumber;
  return isAskedFor ? spelling : tell(doubt, spelling, "as in the page's language", 'lang');
}

export function decideMark(question: Question): DecimalMark {
  const ofLanguage = (): DecimalMark => {
    const parts = new Intl.NumberFormat(question.locale, { numberingSystem: 'latn' }).formatToParts(0.5);
    return parts.some(({ value }) => value === ',') ? 'comma' : 'point';
  };
  return settle(question, 'numbers', question.tally.marks, (fields) => fields.marks, ofLanguage);
}

export function decideOrder(question: Question): DateOrder {
  const { tally, locale } = question;
  const evidence = tally.orders;
  // A language that has the year first has the month before the day.
  const ofLanguage = (): DateOrder | undefined =>
    [dateWordsOf(locale).order, 'mdy' as const].find((order) => evidence.best.includes(order));
  // Only a language that writes "24. 3. 5." keeps dots from meaning the day first.
  if (tally.count(Trait.dotted) && evidence.best.includes('dmy') && ofLanguage() !== 'ymd') evidence.best = ['dmy'];
  return settle(question, 'dates', evidence, (fields) => fields.orders, ofLanguage);
}

/** Whether the number in a value such as "Dec 23" is a year. */
export function decideShortYears({ field, tally, warn }: Question): boolean {
  const { areYears, isGuess } = tally.shortYears;
  if (isGuess) {
    const doubt = `The numbers after the months of "${field}" could be days or years.`;
    const cure = 'The type date-mdy makes them days, and date-dmy years.';
    warn?.(`${doubt} They are read as ${areYears ? 'years' : 'days'}. ${cure}`, 'data-type');
  }
  return areYears;
}
