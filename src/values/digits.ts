import { remembering } from './remember.js';

const DIGIT = /\p{Nd}/u;

/** Unicode lays out the digits of each script in a row from 0 to 9, and some of those rows touch. */
export function plainDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

const plainSign = /* @__PURE__ */ remembering((sign: string): string => {
  if (DIGIT.test(sign)) return plainDigit(sign);
  // Marks of direction, and others that take no space.
  if (/\p{Cf}/u.test(sign)) return '';
  if (/\s/.test(sign)) return ' ';
  if (/[−‐-—]/.test(sign)) return '-';
  if (sign === '’') return "'";
  // Only the full-width forms of East Asian text are normalised, or 10² would become 102.
  return /[！-～]/.test(sign) ? sign.normalize('NFKC') : sign;
}, 20_000);

/** A text with the digits, signs and spaces of ASCII in place of their other forms, and with no space around it. */
export function withPlainSigns(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  let plain = '';
  for (const sign of text) plain += plainSign(sign);
  return plain.trim();
}
