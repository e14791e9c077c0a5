import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { assertIncludes, assertItems, assertRefusal, read } from '../helpers/read-file.js';

describe('JSON as people write it', () => {
  const ITEMS = [{ url: 'http://a/*b*/#c', note: '",] // NaN' }, { url: '' }];
  const [first, second] = ITEMS.map((item) => JSON.stringify(item));

  for (const [form, text] of Object.entries({
    'line comments': `// It's "ours"\n[${first}, // one\r${second}] // end`,
    'block comments': `/* a,\n b */[${first},/**/${second}/* ] */]`,
    'a # comment': `# a, b\n[${first},${second}]`,
    'trailing commas': `{"items": [${first}, {"url": "",}, // last\n],}`,
    'a code fence': `\`\`\`json\n[${first},${second}]\n\`\`\`\n`,
    'lines with comments, in a fence': `\`\`\`\n// two\n${first}\n${second} // last\n\`\`\``,
  })) {
    it(`may have ${form}`, async () => assertItems(await read(text), ITEMS));
  }

  it('may be lines of plain values', async () => {
    assertItems(await read('"a,b"\n"c"'), ['a,b', 'c']);
    assertItems(await read('1\r\n2.5\r\nnull'), [1, 2.5, null]);
  });

  it('has a fault reported at its true line', async () => {
    assertRefusal(await read('```json\n/* a\nb */\n[1,\n2 3]\n```'), 'broken JSON', 'line 5');
    assertRefusal(await read('var data = [{"a":1,"b":2}];'), 'broken JSON', 'line 1');
  });

  it('is refused as a whole where it is one broken document, whatever single lines would give', async () => {
    for (const text of [
      '[\n{"a":1}\n{"a":2}\n{"a":3}\n]',
      '[{"a":1},\n{"a":2}\n',
      '{"all": [\n{"a":1}\n{"a":2}\n',
      '{"n": 2, "all": [{"a":0},\n{"a":1}\n{"a":2}\n{"a":3}\n]}',
    ])
      assertRefusal(await read(text), 'broken JSON');
  });

  for (const [kind, text, line] of [
    ['a comment that never ends', '{"a":1}\n/* open\n{"a":2}', 2],
    ['a broken line', '{"a":1}\n\n{"a":}\n{"a":2}', 3],
    ['a last line that is cut off', '{"a":1}\n{"a":2}\n{"a":"x', 3],
    ['a first line that is cut off', '":0}\n{"a":1}\n{"a":2}', 1],
    ['a first line that is left open', '{"a":0\n{"a":1}\n{"a":2}', 1],
    ['a title', 'Export, May\n{"a":1}\n{"a":2}', 1],
  ]) {
    it(`loses only that line of JSON Lines to ${kind}, and tells of it`, async () => {
      const file = await read(text);
      assertItems(file, [{ a: 1 }, { a: 2 }]);
      assert.equal(file.warnings.length, 1);
      assertIncludes(file.warnings[0], 'sheet', `line ${line}.`);
    });
  }

  it('keeps every digit of an integer above 2^53, as text', async () => {
    const lines = [
      '{"id": 9007199254740993, "at": 9007199254740991}',
      '{"id":-1234567890123456800, "at": 0.12345678901234568}',
    ];
    for (const text of [`[${lines}]`, lines.join('\n')]) {
      assertItems(await read(text), [
        { id: '9007199254740993', at: 9007199254740991 },
        { id: '-1234567890123456800', at: 0.12345678901234568 },
      ]);
    }
  });

  it('keeps large numbers that lose nothing', async () => {
    assertItems(await read('[100000000000000000000, ":12345678901234567891"]'), [1e20, ':12345678901234567891']);
  });
});

describe('a wrapper', () => {
  const ITEMS = [{ id: 1 }];
  const OTHERS = [{ href: 'x' }];
  const readData = (data, itemsPath) => read(JSON.stringify(data), { itemsPath });

  for (const [kind, wrap] of Object.entries({
    'data beside links': (data) => ({ data, links: OTHERS }),
    'data beside included': (data) => ({ included: OTHERS, data }),
    'content beside sort': (content) => ({ content, sort: OTHERS, pageable: { sort: OTHERS } }),
    value: (value) => ({ '@odata.context': 'x', value, notes: OTHERS }),
    _embedded: (people) => ({ _embedded: { people }, _links: { curies: OTHERS } }),
    'hits.hits': (hits) => ({ hits: { hits }, aggregations: { tags: { buckets: OTHERS } } }),
    'a name of its own beside links': (people) => ({ links: OTHERS, people, errors: [] }),
    'a name of its own beside filters': (products) => ({ products, filters: OTHERS, total: products.length }),
    'records beside fields': (records) => ({ result: { fields: OTHERS, records, total: records.length } }),
    'results beside an error that is none': (results) => ({ error: 'OK', results }),
  })) {
    it(`with ${kind} gives its items, or none`, async () => {
      for (const items of [ITEMS, []]) assertItems(await readData(wrap(items)), items);
    });
  }

  for (const [data, itemsPath] of [
    [{ items: null, total: 0 }],
    [{ items: null, total: 0 }, 'items'],
    [{ people: null, totalCount: 0 }],
    [{ data: null, links: OTHERS }],
    [{ items: null, sort: OTHERS }],
    [{ data: null }, 'data.people'],
    [{ _links: {}, page: { totalElements: 0 } }],
    [{ _links: {}, page: { totalElements: 0 } }, '_embedded.people'],
  ]) {
    it(`${JSON.stringify(data)} is empty, with ${itemsPath ?? 'no path'}`, async () =>
      assertItems(await readData(data, itemsPath), []));
  }

  it('with errors and no items reports what the server said', async () => {
    const errors = [{ message: 'Not allowed' }];
    for (const data of [
      { data: null, errors, codes: ['x'] },
      { data: { people: [] }, errors },
      { errors },
      { error: 'Not allowed' },
    ])
      for (const itemsPath of [undefined, 'data.people']) assertRefusal(await readData(data, itemsPath), 'Not allowed');
  });

  it('gives its items in spite of errors, and its errors or links where those are the data', async () => {
    assertItems(await readData({ data: { people: ITEMS }, errors: OTHERS }), ITEMS);
    assertItems(await readData({ errors: OTHERS }, 'errors'), OTHERS);
    assertItems(await readData({ links: OTHERS }), OTHERS);
    assertItems(await readData({ fields: OTHERS, tags: [] }), OTHERS);
    assertItems(await readData({ filters: OTHERS, notes: [], total: 1 }), OTHERS);
    assertItems(await readData({ data: null, items: ITEMS }), ITEMS);
    assertItems(await readData({ links: OTHERS, tags: ['a'] }), OTHERS);
  });

  it('is not taken for empty where the path is mistyped', async () => {
    const { message } = await readData({ items: [], total: 0 }, 'itmes');
    assertIncludes(message, '"itmes"', '"items"');
    assertRefusal(await readData({ name: 'Ada', loginCount: 0, content: 'x' }), 'no array');
  });
});
