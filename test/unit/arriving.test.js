import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ArrivingBytes } from '../../src/reading/arriving-bytes.ts';
import { glimpse, HEAD_BYTES } from '../../src/reading/read-file.ts';
import { runAtOnce } from '../../src/reading/slices.ts';
import { encode } from '../helpers/encode.js';
import { assertItems, assertRefusal, factsOf, read, runsOf } from '../helpers/read-file.js';

const COUNT = 3000;
const NOTES = ['plain', 'Zoë, "Z"', '東京 😀', 'up\r\ndown', '},{"id":1}]', 'back\\', '// no /* comment', '\ufffd'];
const ITEMS = Array.from({ length: COUNT }, (_, row) => ({
  id: `${row}`,
  note: NOTES[row % NOTES.length],
  filler: 'x'.repeat(40 + (row % 50)),
}));
const NESTED = ITEMS.map((item) => ({ ...item, parts: [{ id: 1 }, { id: [2] }] }));
const lineOf = (item) => `${item.id},"${item.note.replaceAll('"', '""')}",${item.filler}`;
const csvOf = (lineEnd) => ['id,note,filler', ...ITEMS.map(lineOf), ''].join(lineEnd);
const jsonOf = (items) => items.map((item) => JSON.stringify(item));
const rowsOf = (write, count = COUNT * 2) => Array.from({ length: count }, (_, row) => write(row)).join('\n');
const plainRows = rowsOf((row) => `${row};some plain words to fill the row`);

/** Files whose items are known. */
const CLEAN = {
  'CSV with CRLF': [csvOf('\r\n'), ITEMS],
  'CSV with CR': [csvOf('\r'), ITEMS],
  'CSV in UTF-16': [encode(`\ufeff${csvOf('\n')}`, 'utf-16be'), ITEMS],
  'CSV in a fence': [`\`\`\`csv\n${csvOf('\n')}\`\`\`\n`, ITEMS],
  'a JSON array': [JSON.stringify(ITEMS), ITEMS],
  'an indented array with arrays inside': [JSON.stringify(NESTED, null, 1), NESTED],
  'an array with comments and a last comma': [`// a, [\n[${jsonOf(ITEMS).join(', /* ], " */ # {\n')},]`, ITEMS],
  'an array of arrays': [JSON.stringify(ITEMS.map(Object.values)), ITEMS.map(Object.values)],
  'JSON Lines': [jsonOf(ITEMS).join('\r\n'), ITEMS],
  'JSON Lines with comments': [jsonOf(ITEMS).join(' /* a\n{"b":1}\n*/\n'), ITEMS],
};

/** Files with something far down that changes a guess or brings a warning, with a check of the outcome. */
const LATE = {
  'a letter of a legacy encoding': [
    encode(`n;text\n${plainRows}\n1;Größe`, 'windows-1252'),
    ({ items, settings }) => assert.deepEqual([items.at(-1).text, settings], ['Größe', ['encoding']]),
  ],
  'proof that an early byte is a stray in UTF-8': [
    new Blob(['n;text\n1;a', Uint8Array.of(0x92), `\n${plainRows}\n1;Größe`]),
    ({ items, warnings }) => assert.deepEqual([items.at(-1).text, /line 2\./.test(warnings)], ['Größe', true]),
  ],
  'another column': [
    `n;text;\n${plainRows}\n1;a;late`,
    ({ items, warnings }) => assert.deepEqual([items.at(-1)['column 3'], warnings], ['late', []]),
  ],
  'a value too many, and a quote that never closes': [
    `n;text\r\n${plainRows}\r\n1;a;b\n2;"open\n${plainRows}`,
    ({ items, warnings }) =>
      assert.deepEqual([items.length, warnings.join().match(/line \d+/g)], [COUNT * 4 + 2, ['line 6002', 'line 6003']]),
  ],
  'an integer that would be rounded': [
    `[{"id":100000000000000000000},${jsonOf(ITEMS)},{"id":9007199254740993}]`,
    ({ items }) => assert.deepEqual([items[0].id, items.at(-1).id], ['100000000000000000000', '9007199254740993']),
  ],
  'a broken line of JSON Lines': [
    `${jsonOf(ITEMS).join('\n')}\n{"id":\n{"id":1}`,
    ({ items, warnings }) => assert.deepEqual([items.length, /line 3001\./.test(warnings)], [COUNT + 1, true]),
  ],
  'two commas in an array': [
    `[${jsonOf(ITEMS).join(',\n')},,\n${jsonOf(ITEMS)}]`,
    (file) => assertRefusal(file, 'broken JSON, at line 3000,'),
  ],
  'no end to its array': [
    `[${jsonOf(ITEMS).join(',\n')}`,
    (file) => assertRefusal(file, 'line 3000', 'ends too early'),
  ],
  'a fault after a long array': [
    `{"items":[${jsonOf(ITEMS).join(',\n')}],\n"total" 3}`,
    (file) => assertRefusal(file, 'line 3001,'),
  ],
  'more beside its items': [
    JSON.stringify({ meta: { tags: ['a'], all: ITEMS }, data: { items: NESTED }, total: 3 }),
    ({ body }) => assert.deepEqual(body, { meta: { tags: ['a'], all: ITEMS }, data: { items: NESTED }, total: 3 }),
  ],
};

/** Cuts anywhere, and runs of single bytes, which fall inside characters, quotes and line ends. */
async function forRandomCuts(body, check) {
  const { size } = new Blob([body]);
  const runFrom = (start) => Array.from({ length: 300 }, (_, step) => Math.min(size, start + step));
  const starts = fc.array(fc.integer({ min: 0, max: size }), { minLength: 3, maxLength: 8 });
  await check(await read(body));
  await fc.assert(
    fc.asyncProperty(fc.noBias(starts), async (some) => {
      const cuts = [...some.flatMap(runFrom), ...runFrom(size - 300)].sort((one, other) => one - other);
      await check(await read(body, { cuts }));
    }),
    { ...runsOf(3), endOnFailure: true },
  );
}

describe('a file that is cut at random points on its way', () => {
  for (const [kind, [body, items]] of Object.entries(CLEAN)) {
    it(`gives its items as they come: ${kind}`, async () => {
      await forRandomCuts(body, (file) => {
        assertItems(file, items);
        assert.deepEqual(file.warnings, []);
      });
      const { size } = new Blob([body]);
      const { counts } = await read(body, { cuts: [Math.round(size / 2)] });
      assert.ok(Math.abs(counts[1] - COUNT / 2) < 30, `${counts[1]} rows of half the file`);
    });
  }

  for (const [kind, [body, check]] of Object.entries(LATE))
    it(`is read as the whole file is, where that has ${kind}`, () => forRandomCuts(body, check));
});

describe('a first look at the start of a file', () => {
  // Lines wait for the end of a comment that is open.
  for (const [kind, [body, items]] of Object.entries(CLEAN).filter(([name]) => name !== 'JSON Lines with comments')) {
    it(`gives whole rows only: ${kind}`, async () => {
      const whole = new Uint8Array(await new Blob([body]).arrayBuffer());
      for (const length of [1000, 1001, 1017, 1100, 1234, 5000, HEAD_BYTES]) {
        const bytes = new ArrivingBytes();
        bytes.add(whole.subarray(0, length));
        const rows = runAtOnce(glimpse(bytes, factsOf()));
        assert.ok(rows.items.length > 2);
        assertItems(rows, items.slice(0, rows.items.length));
      }
    });
  }
});
