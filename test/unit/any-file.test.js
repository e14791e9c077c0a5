import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { encode } from '../helpers/encode.js';
import { read, runsOf } from '../helpers/read-file.js';

const WESTERN = ['Größe', 'São João', 'café'];
/** Each encoding, with a language that implies it and words that it can write. */
const ENCODINGS = [
  ['utf-8', 'en', [...WESTERN, '東京', '😀']],
  ['utf-16le', 'en', ['Привет', '東京']],
  ['utf-16be', 'en', ['Привет', '東京']],
  ['windows-1252', 'de', WESTERN],
  ['windows-1250', 'pl', ['Łódź', 'Śląsk']],
  ['windows-1251', 'ru', ['Привет', 'мир']],
  ['shift_jis', 'ja', ['予定表', 'ポイント']],
  ['gbk', 'zh', ['北京', '名称']],
];
const WORDS = ['Ann', 'Oslo', 'red wine', 'Lee, Bo', 'a;b', 'x|y', 'one\ttwo', 'say "hi"', "it's", 'up\ndown', ' pad '];
const NAMES = ['name', 'town', 'Sum, net', 'first day', 'note', 'size (m)'];
const TITLES = ['Report', 'Sales, all shops', '2024', '[2024]', '{"a": 1}', 'Made: 2024-01-31'];

const pad = (number) => String(number).padStart(2, '0');
const cents = fc.integer({ min: -500_000, max: 500_000 }).map((number) => (number / 100).toFixed(2));
const day = fc.tuple(fc.integer({ min: 1, max: 28 }), fc.integer({ min: 1, max: 12 })).map((parts) => parts.map(pad));
const VALUES = [
  fc.nat(99_999).map(String),
  cents,
  cents.map((amount) => amount.replace('.', ',')),
  day.map(([date, month]) => `${date}.${month}.2024`),
  day.map(([date, month]) => `2024-${month}-${date}`),
];

const wrap = (cell, quote, escape) => quote + cell.replaceAll(quote, escape + quote) + quote;
const needsQuotes = (cell, delimiter) => /["\n]|^\s|\s$/.test(cell) || cell.includes(delimiter);
const QUOTINGS = {
  'where needed': (cell, delimiter) => (needsQuotes(cell, delimiter) ? wrap(cell, '"', '"') : cell),
  all: (cell) => wrap(cell, '"', '"'),
  backslashes: (cell) => wrap(cell, '"', '\\'),
  single: (cell) => wrap(cell, "'", "'"),
};

const sheets = fc.constantFrom(...ENCODINGS).chain(([encoding, lang, words]) => {
  const word = fc.constantFrom('', ...WORDS, ...words);
  const others = fc.array(fc.constantFrom(word, word, word, word, ...VALUES), { minLength: 1, maxLength: 5 });
  // With nothing but words, no reader could tell a header from an item.
  const columns = fc
    .tuple(others, fc.constantFrom(...VALUES), fc.nat(5))
    .map(([some, value, index]) => some.toSpliced(index, 0, value));
  return fc.record({
    rows: columns
      .chain((cells) => fc.array(fc.tuple(...cells), { minLength: 1, maxLength: 12 }))
      .filter(([first]) => first.filter(Boolean).length > 1),
    hasHeader: fc.boolean(),
    title: fc.option(
      fc.record({ text: fc.constantFrom(...TITLES, ...words), isPadded: fc.boolean(), isApart: fc.boolean() }),
    ),
    delimiter: fc.constantFrom(...',;\t|'),
    quoting: fc.constantFrom(...Object.keys(QUOTINGS)),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    hasMark: encoding.startsWith('utf') ? fc.boolean() : fc.constant(false),
    encoding: fc.constant(encoding),
    lang: fc.constantFrom(lang, 'en'),
  });
});

function write({ rows, hasHeader, title, delimiter, quoting, lineEnd, hasMark }) {
  const names = rows[0].map((_, index) => (hasHeader ? NAMES[index] : `column ${index + 1}`));
  const lineOf = (cells) => cells.map((cell) => QUOTINGS[quoting](cell, delimiter)).join(delimiter);
  const above = title ? [title.isPadded ? lineOf(names.map((_, index) => (index ? '' : title.text))) : title.text] : [];
  if (title?.isApart) above.push('');
  const lines = [...above, ...(hasHeader ? [names, ...rows] : rows).map(lineOf)];
  return {
    text: (hasMark ? '\ufeff' : '') + lines.join(lineEnd) + lineEnd,
    items: rows.map((cells) => Object.fromEntries(cells.map((cell, index) => [names[index], cell]))),
    headerLine: hasHeader ? above.length + 1 : 0,
  };
}

describe('a random table, however it is saved', () => {
  it('reads back as it was written, once each setting that a warning names is given', () =>
    fc.assert(
      fc.asyncProperty(sheets, async (sheet) => {
        const { text, items, headerLine } = write(sheet);
        const { encoding, delimiter, lang, title, hasHeader } = sheet;
        // A line over rows such as 12,5 is rather the name of one column with decimal commas.
        fc.pre(hasHeader || !title || !sheet.rows.every((cells) => /^-?\d+,\d+$/.test(cells.join(delimiter))));
        const cures = { encoding: { encoding }, delimiter: { delimiter }, 'header-line': { headerLine } };
        // With no header, a title is a row like any other.
        const rowsOf = (file) => (title && !hasHeader ? file.items?.slice(-items.length) : file.items);
        // A column that has neither a name nor a value is left out.
        const withoutEmpty = (rows) => JSON.stringify(rows, (_, value) => (value === '' ? undefined : value));
        for (let options = { lang }; ;) {
          const file = await read(encode(text, encoding), options);
          if (withoutEmpty(rowsOf(file)) === withoutEmpty(items)) return;
          const cured = Object.assign({ ...options }, ...file.settings.map((setting) => cures[setting]));
          assert.notDeepEqual(cured, options, `${JSON.stringify(text)} gave ${JSON.stringify(file)}`);
          options = cured;
        }
      }),
      runsOf(700),
    ));

  it('brings no warning if it is clean', () =>
    fc.assert(
      fc.asyncProperty(sheets, async (sheet) => {
        const { text, items } = write({ ...sheet, hasHeader: true, title: null, quoting: 'where needed' });
        const file = await read(text);
        assert.deepEqual([file.items, file.warnings], [items, []], `${JSON.stringify(text)}: ${file.warnings}`);
      }),
      runsOf(300),
    ));
});

describe('any bytes give items or a clear error', () => {
  const PIECES = [
    ...',;\t|"\'\\\n\r {}[]:#<a1é\0\ufeff',
    '""',
    '\r\n',
    'sep=',
    '```',
    '//',
    '/*',
    '1,5',
    '2024',
    'null',
  ];
  const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));
  const damaged = fc.tuple(sheets, fc.nat(200), fc.constantFrom(...PIECES)).map(([sheet, index, piece]) => {
    const { text } = write(sheet);
    return text.slice(0, index) + piece + text.slice(index + 1);
  });
  const options = fc.record(
    {
      type: fc.constantFrom('text/csv', 'application/json', 'text/csv;charset=utf-16', 'text/plain;charset=gbk'),
      delimiter: fc.constantFrom(',', 'tab', "'", '\\', ' '),
      headerLine: fc.nat(3),
      encoding: fc.constantFrom('utf-8', 'utf-16be', 'shift_jis'),
      lang: fc.constantFrom('ja', 'pl', 'und', 'tlh'),
    },
    { requiredKeys: [] },
  );

  async function assertClear(body, settings) {
    const { items, message, warnings } = await read(body, settings);
    if (!Array.isArray(items)) assert.match(message, /^v-list: sheet could not be read: it (is|has) /);
    for (const warning of warnings) assert.match(warning, /^(?!.*(undefined|NaN))[A-Z].*sheet.*\.$/);
  }

  it('at random', () =>
    fc.assert(fc.asyncProperty(fc.oneof(noise, damaged, fc.uint8Array()), options, assertClear), runsOf(1000)));

  // Work that grew with the square of the length would not end.
  it('in long runs of the same', async () => {
    for (const run of [
      '"',
      '"a\n',
      "x','y,1,2\n",
      '\\',
      '"\\"\n',
      ',',
      '\n',
      ' ',
      '[',
      '{"a":\n',
      '/*',
      '# a: b\n',
      '1',
      'a@',
      '\0a',
    ])
      for (const start of ['', 'a,b\n1,2\n', '{"a":1}\n']) await assertClear(start + run.repeat(200_000 / run.length));
  });
});
