import { plainDigit } from './digits.js';

/** Signs that Unicode does not take apart, as people type them without their keys, and the forms that end a word. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ך: 'כ',
  ם: 'מ',
  ן: 'נ',
  ף: 'פ',
  ץ: 'צ',
  '−': '-',
  '٫': '.',
  '٬': ',',
  '‘': "'",
  '’': "'",
};

/**
 * Accents, the vowel marks of Hebrew and Arabic, the voicing marks of kana, and what has no shape of its own, such as a
 * soft hyphen or a mark of direction. The marks of other scripts are letters.
 */
const UNTYPED = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u3099\u309a]|\u0640|\p{Default_Ignorable_Code_Point}/gu;

/** Each small hiragana, and at the same index its full-sized form. */
const SMALL_KANA = 'ぁぃぅぇぉっゃゅょゎゕゖ';
const FULL_KANA = 'あいうえおつやゆよわかけ';
/** How far a katakana lies after the hiragana of the same sound. */
const KATAKANA_SHIFT = 0x60;

const FIRST_BEYOND_ASCII = 128;

const folded = new Map<number, string>();

function plainLetter(letter: string): string {
  if (/\p{Nd}/u.test(letter)) return plainDigit(letter);
  const kana = /[ァ-ヶヽ]/.test(letter) ? String.fromCharCode(letter.charCodeAt(0) - KATAKANA_SHIFT) : letter;
  return PLAIN[letter] ?? FULL_KANA[SMALL_KANA.indexOf(kana)] ?? kana;
}

function foldLetter(code: number): string {
  let plain = folded.get(code);
  if (plain !== undefined) return plain;
  const parts = String.fromCodePoint(code).normalize('NFKD').toLowerCase().replace(UNTYPED, '');
  plain = Array.from(parts, plainLetter).join('');
  folded.set(code, plain);
  return plain;
}

/** A text as a search sees it: with no case and no accents, one script of digits and one of kana. */
export function fold(text: string): string {
  return withPlainLetters(text).toLowerCase();
}

/** As `fold`, but for the case of ASCII letters. Most texts come back as they are, and take no memory. */
export function withPlainLetters(text: string): string {
  let plain = '';
  let from = 0;
  // A pattern with a function for each match takes three times as long.
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) as number;
    if (code < FIRST_BEYOND_ASCII) continue;
    plain += text.slice(from, at) + foldLetter(code);
    if (code > 0xffff) at++;
    from = at + 1;
  }
  return from ? plain + text.slice(from) : text;
}
