import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fillPattern } from '../../src/features/paged-url/pattern.ts';
import { findItems } from '../../src/reading/find-items.ts';
import { readLinkHeader } from '../../src/reading/link-header.ts';
import { readPagingFields } from '../../src/reading/paging-fields.ts';
import { plainItems } from '../../src/reading/plain-items.ts';
import { withPlainSlots } from '../../src/reading/url-slots.ts';
import { readField } from '../../src/values/field.ts';
import { readUrl, records } from '../helpers/paged-source.js';

const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 300 });
const itemsOf = (data, path) => plainItems(data, path) ?? findItems(data, path);
const asJson = (value) => JSON.parse(JSON.stringify(value));

describe('a Link header', () => {
  for (const [header, next] of [
    ['</a>; rel="last next"', '/a'],
    ['</a>; rel="next-archive", </b>; rel="next"', '/b'],
    ['</a>;REL=Next', '/a'],
    ['</a> ; rel = next ; title=x', '/a'],
    ['</a?ids=1,2;3>; rel=next', '/a?ids=1,2;3'],
    ['</a>; title="x, </b>; rel=next \\" ,"; rel=prev, </c>; rel=next', '/c'],
    ['</a>; rel=prev; rel=next', undefined],
    ['</a>; rel=next; anchor="#comments", </b>; rel=next', '/b'],
    ['</a>; data-rel=next, </b>; crossorigin; rel="https://trees.test/next"', undefined],
  ]) {
    it(`${header} leads to ${next}`, () => assert.equal(readLinkHeader(header).get('next'), next));
  }
});

describe('rows that are arrays', () => {
  const rows = [[1, 'Oak']];
  const TREES = [{ id: 1, name: 'Oak' }];

  for (const [data, path] of [
    [{ rows, columns: ['id', 'name'], suggested_facets: [{ name: 'name' }] }],
    [{ rows, columns: ['id', 'name'] }, 'rows'],
    [{ result: { fields: [{ name: 'id' }, { name: 'name' }], values: rows } }],
    [{ meta: [{ name: 'id' }, { name: 'name' }], data: rows, rows: 1 }],
    [{ columns: ['id', 'name'], index: [0], data: rows }],
  ]) {
    it(`are named in ${JSON.stringify(data)}, and may be none`, () => {
      assert.deepEqual(asJson(itemsOf(data, path)), TREES);
      assert.deepEqual(itemsOf(JSON.parse(JSON.stringify(data).replace('[1,"Oak"]', '')), path), []);
    });
  }

  it('keep a value whose column has the name of another', () => {
    assert.deepEqual(asJson(itemsOf({ rows, columns: ['id', 'id'] })), [{ id: 1, 'id 2': 'Oak' }]);
  });

  it('can still be read by index', () => {
    const [row] = itemsOf({ rows, columns: ['id', 'name'] });
    assert.deepEqual([readField(row, '1'), [...row], Object.keys(row)], ['Oak', rows[0], ['id', 'name']]);
  });

  it('stay arrays where the names are too few, and win over other objects', () => {
    assert.deepEqual(itemsOf({ rows, columns: ['id'], notes: [{ text: 'x' }] }), rows);
  });
});

describe('an answer with no array', () => {
  for (const data of [{}, { nextPageToken: 'a', incompleteSearch: false }, { kind: 'trees#list', etag: 'a' }])
    it(`${JSON.stringify(data)} has no items`, () =>
      assert.deepEqual([itemsOf(data), itemsOf(data, 'trees')], [[], []]));

  for (const data of [{ message: 'Not allowed' }, { nextPageToken: 'a', trees: { one: { id: 1 } } }])
    it(`${JSON.stringify(data)} is refused`, () => assert.throws(() => itemsOf(data), /no array/));
});

describe('the paging fields', () => {
  const totalOf = (data) => readPagingFields({ items: itemsOf(data), data, headers: new Headers() }).total;
  const nodes = [{ id: 1 }];

  it('are those nearest to the items, and none of another connection', () => {
    const likes = { totalCount: 7, pageInfo: { hasNextPage: false } };
    assert.equal(totalOf({ data: { user: { totalCount: 8, likes, posts: { nodes, totalCount: 9 } } } }), 9);
    assert.equal(totalOf({ data: { user: { likes, posts: { nodes } } } }), undefined);
  });
});

describe('answers of any shape', () => {
  const NAMES = `items data rows columns nodes next next_page links link meta pageInfo cursor endCursor hasMore count total
    totalPages number limit href rel errors id toString __proto__`;
  const name = fc.constantFrom(...NAMES.split(/\s+/));
  const telling = fc.constantFrom(0, 1, 3, -1, 2.5, '7', '', 'next', '?page=2', 'http://', '//[', '%', '\ud83c', true);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(telling, fc.jsonValue({ maxDepth: 0 })),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(name, tie('value'), { maxKeys: 4 }),
    ),
  }));
  const link = fc.string({ unit: fc.constantFrom(...'<>;,="\\ ', 'rel', 'next', '</api?page=3>; rel=next') });
  const answer = fc.record({ fields: fc.dictionary(name, value, { maxKeys: 4 }), link, length: fc.nat(3) });
  const src = fc.constantFrom('/api', ...['offset', 'page', 'cursor', 'after'].map((slot) => `/api?at={${slot}}`));

  it('are read to an end, or to an error in words of the list', () =>
    fc.assert(
      fc.asyncProperty(src, fc.array(answer, { maxLength: 4 }), async (url, answers) => {
        let count = 0;
        function respond() {
          const { fields, link: header = '', length = 0 } = answers[count++] ?? {};
          return Response.json({ items: records(length, count * 10), ...fields }, { headers: { link: header } });
        }
        const { error = '' } = await readUrl(url, respond, { followLinks: true });
        assert.match(error, /^$|^v-list: |^it has /);
      }),
      { seed: 1, numRuns: 1000 },
    ));

  it('may be very deep or very wide', () => {
    const deep = JSON.parse(`${'{"meta":'.repeat(20_000)}1${'}'.repeat(20_000)}`);
    const data = { rows: [[1]], columns: Array(20_000).fill('name'), meta: deep, total: 9 };
    const items = itemsOf(data);
    const headers = new Headers({ link: '<;"'.repeat(20_000) });
    assert.deepEqual([asJson(items), readPagingFields({ items, data, headers }).total], [[{ name: 1 }], 9]);
  });
});

describe('the slots', () => {
  const queryOf = (pattern, request) => new URL(fillPattern(pattern, request), 'https://trees.test').searchParams;

  it('carry any text, with half an emoji as U+FFFD, also inside JSON', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a "\\&=+%#{}\n', '{limit}', '\ud83c', '\udf33'), minLength: 1 });
    holds(text, (filter) => {
      const query = queryOf('/api?q={filter}&variables={"q":"{filter}","n":{limit}}', { filter, limit: 5 });
      assert.equal(query.get('q'), filter.toWellFormed());
      assert.deepEqual(JSON.parse(query.get('variables')), { q: filter.toWellFormed(), n: 5 });
    });
  });

  it('leave out an empty cursor', () => assert.equal(fillPattern('/api?pageToken={cursor}', {}), '/api'));

  it('give the key to the parameter of its direction', () => {
    const pattern = withPlainSlots('/api?up={sort:asc}&down=%7Bsort%3Adesc%7D');
    const urlFor = (direction) => fillPattern(pattern, { sorts: direction ? [{ key: 'id', direction }] : [] });
    assert.deepEqual(['asc', 'desc', null].map(urlFor), ['/api?up=id', '/api?down=id', '/api']);
  });

  for (const [src, sent] of [
    ['/api?page[size]={limit}&sort={sort}', '-name'],
    ['/api?size={limit}&sort={sort}', '-attributes.name'],
  ]) {
    it(`sort by ${sent} under ${src}`, async () => {
      const { urls } = await readUrl(src, () => [], { sorts: [{ key: 'attributes.name', direction: 'desc' }] });
      assert.ok(urls[0].endsWith(`sort=${sent}`), urls[0]);
    });
  }
});
