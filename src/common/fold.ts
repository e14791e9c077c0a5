/** Letters that Unicode does not take apart, as people type them without their keys. */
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
  '‘': "'",
  '’': "'",
};

/** Accents, the vowel marks of Hebrew and Arabic, and soft hyphens. The marks of other scripts are letters. */
const UNTYPED = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|[\u00adßæœþłøđðħıς‘’]/g;

const BEYOND_ASCII = /[^\0-~]/gu;

const folded = new Map<string, string>();

function foldLetter(letter: string): string {
  let plain = folded.get(letter);
  if (plain !== undefined) return plain;
  plain = letter
    .normalize('NFKD')
    .toLowerCase()
    .replace(UNTYPED, (part) => PLAIN[part] ?? '');
  folded.set(letter, plain);
  return plain;
}

/** A text as a search sees it: with no case and no accents. */
export function fold(text: string): string {
  return withPlainLetters(text).toLowerCase();
}

/** As `fold`, but for the case of ASCII letters. Most texts come back as they are, and take no memory. */
export function withPlainLetters(text: string): string {
  return /[^\0-~]/.test(text) ? text.replace(BEYOND_ASCII, foldLetter) : text;
}
