import { expect } from '@open-wc/testing';
import { serve } from '../helpers/page.js';
import { expectItems, expectRefusal, read, readUrl } from './read.js';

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
    it(`may have ${form}`, async () => expectItems(await read(text), ITEMS));
  }

  it('may be lines of plain values', async () => {
    expectItems(await read('"a,b"\n"c"'), ['a,b', 'c']);
    expectItems(await read('1\r\n2.5\r\nnull'), [1, 2.5, null]);
  });

  it('has a fault reported at its true line', async () => {
    expectRefusal(await read('```json\n/* a\nb */\n[1,\n2 3]\n```'), 'broken JSON', 'line 5');
    expectRefusal(await read('{"a":1}\n/* open\n{"a":2}'), 'broken JSON', 'line 2');
    expectRefusal(await read('var data = [{"a":1,"b":2}];'), 'broken JSON', 'line 1');
  });

  it('keeps every digit of an integer above 2^53, as text', async () => {
    const lines = [
      '{"id": 9007199254740993, "at": 9007199254740991}',
      '{"id":-1234567890123456800, "at": 0.12345678901234568}',
    ];
    for (const text of [`[${lines}]`, lines.join('\n')]) {
      expectItems(await read(text), [
        { id: '9007199254740993', at: 9007199254740991 },
        { id: '-1234567890123456800', at: 0.12345678901234568 },
      ]);
    }
  });

  it('keeps large numbers that lose nothing', async () => {
    expectItems(await read('[100000000000000000000, ":12345678901234567891"]'), [1e20, ':12345678901234567891']);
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
    'results beside an error that is none': (results) => ({ error: 'OK', results }),
  })) {
    it(`with ${kind} gives its items, or none`, async () => {
      for (const items of [ITEMS, []]) expectItems(await readData(wrap(items)), items);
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
      expectItems(await readData(data, itemsPath), []));
  }

  it('is empty with 204, whatever the path', async () => {
    expectItems(await readUrl(await serve('', { status: 204 }), { itemsPath: 'a.b' }), []);
  });

  it('with errors and no items reports what the server said', async () => {
    const errors = [{ message: 'Not allowed' }];
    for (const data of [
      { data: null, errors, codes: ['x'] },
      { data: { people: [] }, errors },
      { errors },
      { error: 'Not allowed' },
    ])
      for (const itemsPath of [undefined, 'data.people']) expectRefusal(await readData(data, itemsPath), 'Not allowed');
  });

  it('gives its items in spite of errors, and its errors or links where those are the data', async () => {
    expectItems(await readData({ data: { people: ITEMS }, errors: OTHERS }), ITEMS);
    expectItems(await readData({ errors: OTHERS }, 'errors'), OTHERS);
    expectItems(await readData({ links: OTHERS }), OTHERS);
    expectItems(await readData({ data: null, items: ITEMS }), ITEMS);
    expectItems(await readData({ links: OTHERS, tags: ['a'] }), OTHERS);
  });

  it('is not taken for empty where the path is mistyped', async () => {
    const { message } = await readData({ items: [], total: 0 }, 'itmes');
    expect(message).to.include('"itmes"').and.include('"items"');
    expectRefusal(await readData({ name: 'Ada', loginCount: 0, content: 'x' }), 'no array');
  });
});
