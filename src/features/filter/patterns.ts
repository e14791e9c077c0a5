// Patterns that find what was typed in a text of plain letters. They spare a copy of each text in lower case.
import { fold } from '../../values/fold.js';

/** Browsers refuse a very long pattern. */
export const LONGEST_PATTERN = 200;

/** How closely an item matches. */
const HOLDS = 1;
const STARTS = 2;
const EQUALS = 3;

export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const evenlySpaced = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Finds a folded word. */
export function finderOf(word: string): Pick<RegExp, 'test'> {
  if (word.length > LONGEST_PATTERN)
    return { test: (text) => text.length >= word.length && text.toLowerCase().includes(word) };
  return new RegExp(escaped(word), 'i');
}

/** Returns what tells how close a matching text, which has a line for each field, comes to what was typed: 1 to 3. */
export function closenessTo(typed: string): (text: string) => number {
  const phrase = evenlySpaced(fold(typed));
  if (phrase.length > LONGEST_PATTERN) {
    return (text) => {
      const lines = text.toLowerCase().split('\n').map(evenlySpaced);
      return lines.includes(phrase) ? EQUALS : lines.some((line) => line.startsWith(phrase)) ? STARTS : HOLDS;
    };
  }
  const blank = '[^\\S\\n]';
  const start = new RegExp(`^${blank}*${escaped(phrase).replaceAll(' ', `${blank}+`)}`, 'im');
  const whole = new RegExp(`${start.source}${blank}*$`, 'im');
  return (text) => (!start.test(text) ? HOLDS : whole.test(text) ? EQUALS : STARTS);
}
