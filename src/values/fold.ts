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

const FIRST_BEYOND_ASCII = 128;

const folded = new Map<number, string>();

function foldLetter(code: number): string {
  let plain = folded.get(code);
  if (plain !== undefined) return plain;
  plain = String.fromCodePoint(code)
    .normalize('NFKD')
    .toLowerCase()
    .replace(UNTYPED, (part) => PLAIN[part] ?? '');
  folded.set(code, plain);
  return plain;
}

/** A text as a search sees it: with no case and no accents. */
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
