/** What spreadsheets on Windows save text in, by the script of the language. */
const BY_SCRIPT: Record<string, string> = {
  Arab: 'windows-1256',
  Cyrl: 'windows-1251',
  Grek: 'windows-1253',
  Hans: 'gbk',
  Hant: 'big5',
  Hebr: 'windows-1255',
  Jpan: 'shift_jis',
  Kore: 'euc-kr',
  Thai: 'windows-874',
};
/** The same for the languages in Latin script that the Western encoding lacks letters for. */
const LATIN: Record<string, string[]> = {
  'windows-1250': ['bs', 'cs', 'hr', 'hu', 'pl', 'ro', 'sk', 'sl', 'sq', 'sr', 'tk'],
  'windows-1254': ['az', 'ku', 'tr', 'uz'],
  'windows-1257': ['et', 'lt', 'lv'],
  'windows-1258': ['vi'],
};
/** What other systems wrote the same languages in. */
const SIBLINGS: Record<string, string> = {
  'windows-1250': 'iso-8859-2',
  'windows-1253': 'iso-8859-7',
  shift_jis: 'euc-jp',
};
/** What a wrong encoding leaves: no character at all, a control, or a sign where a letter of a word would be. */
const GARBLE = /[\ufffd\x80-\x9f]|\p{L}[¡¦¬®±¶ˇ]|[¡¦¬®±¶ˇ]\p{L}/gu;

function usualEncodingOf(locale: string | undefined): string {
  if (!locale) return 'windows-1252';
  const { language, script = '' } = new Intl.Locale(locale).maximize();
  return BY_SCRIPT[script] ?? Object.keys(LATIN).find((name) => LATIN[name]?.includes(language)) ?? 'windows-1252';
}

/**
 * The encoding of a file that is not Unicode, by the language that it is likely to be in.
 *
 * @param locale A valid language tag.
 */
export function legacyEncodingOf(head: Uint8Array, locale: string | undefined): string {
  const usual = usualEncodingOf(locale);
  const sibling = SIBLINGS[usual];
  const countGarble = (encoding: string): number =>
    new TextDecoder(encoding).decode(head, { stream: true }).match(GARBLE)?.length ?? 0;
  return sibling && countGarble(sibling) < countGarble(usual) ? sibling : usual;
}
