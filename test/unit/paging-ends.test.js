import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { numbers, readAdapter, readUrl, records, refusal } from '../helpers/paged-source.js';

const ALL = records(200);
const LINKS = { followLinks: true };
const pageOf = (page, all = ALL) => all.slice((page - 1) * 50, page * 50);
const from = (offset = 0, all = ALL) => all.slice(+offset, +offset + 50);
/** An opaque token for the page after that at `offset`, if there is one. */
const tokenAfter = (offset) => (offset + 50 < ALL.length ? `t${offset + 50}` : undefined);
const offsetIn = (token = 't0') => Number(token.slice(1));
const linking = (body, link) => Response.json(body, { headers: link ? { link } : {} });

function assertQuiet({ ids, total, warnings, error }, expected = numbers(200)) {
  assert.deepEqual(
    { error, warnings, total, ids },
    { error: undefined, warnings: [], total: expected.length, ids: expected },
  );
}

function assertWarns({ ids, warnings, error }, count, setting) {
  assert.deepEqual([error, warnings.map((warning) => warning.setting), ids], [undefined, [setting], numbers(count)]);
  assert.ok(warnings[0].message.includes(setting ?? 'adapter'));
}

describe('an empty array beside a failure', () => {
  const readUpTo = (last) => readUrl('/api?page={page}', ({ page }) => (page > 1 ? last : { data: pageOf(1) }));

  for (const failure of [{ success: false }, { code: 429 }, { status: 'error' }, { error: { message: 'Busy' } }])
    it(`is no end, with ${JSON.stringify(failure)}`, async () =>
      assert.match((await readUpTo({ ...failure, data: [] })).error, /it has an error/));

  for (const status of [{ success: true }, { success: false, code: 404 }, { error: { code: 0, message: 'OK' } }])
    it(`is the end, with ${JSON.stringify(status)}`, async () =>
      assertQuiet(await readUpTo({ ...status, data: [] }), numbers(50)));
});

describe('answers of well-known shapes', () => {
  it('are read to their end as a pair of paging fields and items', async () =>
    assertQuiet(await readUrl('/api?page={page}', ({ page }) => [{ page, pages: 4, total: 200 }, pageOf(page)])));

  it('are read to their end by an after_cursor', async () => {
    const answer = ({ after }) => {
      const next = tokenAfter(offsetIn(after));
      return { tickets: from(offsetIn(after)), meta: { has_more: !!next, after_cursor: next ?? 'last' } };
    };
    assertQuiet(await readUrl('/api?after={cursor}', answer));
  });

  it('do not lose their page 0 quietly', async () => {
    const { error } = await readUrl('/api?page={page}', ({ page }) => ({ hits: pageOf(+page + 1), nbHits: 200 }));
    assert.match(error, /\{page0\}/);
  });

  it('do not end quietly where they say that they are cut short', async () => {
    const { error } = await readUrl('/api', () => ({ features: records(37), exceededTransferLimit: true }), LINKS);
    assert.match(error, /next page/);
  });
});

describe('pages that count from 0 under {page}, with no total', () => {
  for (const [sign, fieldsOf] of Object.entries({
    'a link to the page before': (page) => ({ previous: `/api?page=${page - 1}` }),
    'a link to the first page': () => ({ links: { first: '/api?page=0' } }),
    'a flag for the page before': () => ({ hasPrevious: true }),
    'a flag for the first page': () => ({ first: false }),
    'an offset': (page) => ({ offset: page * 50 }),
    'a count of pages': () => ({ totalPages: 4 }),
    'a count of pages and a flag for the last': (page) => ({ totalPages: 4, last: page === 3 }),
  }))
    it(`are told by ${sign}, with no request for page 0`, async () => {
      const { warnings, error } = await readUrl('/api?page={page}', ({ page }) => {
        assert.notEqual(page, '0');
        return { items: pageOf(+page + 1), ...fieldsOf(+page) };
      });
      assert.equal(error, undefined);
      assert.match(warnings[0].message, /\{page0\}/);
    });

  it('are not suspected of a server that counts from 1', async () => {
    for (const fieldsOf of [
      (page) => ({ prev_page: page - 1, start: page * 50 - 49, totalPages: 4 }),
      (page) => ({ previous: `/api?skip=0&page=${Math.max(1, page - 1)}`, first: page === 1 }),
    ])
      assertQuiet(await readUrl('/api?page={page}', ({ page }) => ({ items: pageOf(page), ...fieldsOf(+page) })));
  });
});

describe('numbered pages', () => {
  for (const total of [200, undefined]) {
    for (const hidden of [60, 1, 200]) {
      it(`give every item when ${hidden} is missing, with a total of ${total}`, async () => {
        const answer = ({ page }) => ({ total, items: pageOf(page).filter(({ id }) => id !== hidden) });
        assertQuiet(await readUrl('/api?page={page}', answer), numbers(200).toSpliced(hidden - 1, 1));
      });
    }
  }

  for (const [title, answer] of Object.entries({
    '400 past the last': ({ page }) => (page > 4 ? refusal(400) : pageOf(page)),
    '404 past the last': ({ page }) => (page > 4 ? refusal(404) : pageOf(page)),
    'the last again for any beyond it': ({ page }) => ({
      data: pageOf(Math.min(page, 4)),
      next: page < 4 ? +page + 1 : null,
    }),
    'a link to the next from every one': ({ page }) => ({ items: pageOf(page), next: `?page=${+page + 1}` }),
    'a number that counts from 1': ({ page }) => ({ content: pageOf(Math.max(1, page)), number: +page }),
    'an empty one in between, and a total': ({ page }) => ({
      items: page == 2 ? [] : pageOf(page - (page > 2)),
      total: 250,
    }),
    'a total that is far too high': ({ page }) => ({ items: pageOf(page), total: 9000 }),
    'the number of pages as its total': ({ page }) => ({ items: pageOf(page), pagination: { total: 4 } }),
    'a total that is too low, and 404 past the last': ({ page }) =>
      page > 4 ? refusal(404) : { items: pageOf(page), total: 70 },
    'an empty one in between': ({ page }) => ({ items: page == 2 ? [] : pageOf(page - (page > 2)), hasMore: page < 5 }),
  })) {
    it(`end with every item from a server that gives ${title}`, async () =>
      assertQuiet(await readUrl('/api?page={page}', answer)));
  }

  for (const [title, answer, cause] of [
    ['counts from 0 and does not say so', ({ page }) => ({ items: pageOf(+page + 1), total: 200 }), '{page0}'],
    [
      'refuses a page that it promised',
      ({ page }) => (page > 1 ? refusal(404) : { items: from(0), hasMore: true }),
      '404',
    ],
    ['gives its last page again, and no sign of the end', ({ page }) => pageOf(Math.min(page, 4)), 'same items'],
    [
      'fails inside an answer of 200',
      ({ page }) => (page < 3 ? pageOf(page) : { code: 500, msg: 'db down', data: null }),
      'db down',
    ],
    ['promises more for ever', () => ({ items: [], hasMore: true, total: 5000 }), 'empty'],
  ]) {
    it(`report a server that ${title}`, async () => {
      const { error, urls } = await readUrl('/api?page={page}', answer);
      assert.ok(error.includes(cause), error);
      assert.ok(urls.length < 30);
    });
  }
});

describe('a chain of pages is read to its end, each page once,', () => {
  const linkTo = (token) => token && `/api?at=${token}`;
  for (const [title, shape, sources] of [
    [
      'an object with a token and links',
      (data, offset) => ({
        data,
        next_page: offset
          ? { offset, path: `/wrong?at=${offset}`, uri: `https://trees.test/api?offset=${offset}` }
          : null,
      }),
      ['offset={cursor}', 'at={cursor}', ''],
    ],
    [
      'an object with a token',
      (results, after) => ({ results, paging: after && { next: { after } } }),
      ['after={cursor}', 'at={cursor}', ''],
    ],
    ['an object of parameters', (items, at) => ({ items, next_page_params: at ? { at, count: 50 } : null }), ['']],
    [
      'a connection, seven levels down',
      (nodes, token) => ({
        data: {
          a: { b: { c: { d: { issues: { nodes, pageInfo: { hasNextPage: !!token, endCursor: token ?? 'last' } } } } } },
        },
      }),
      ['after={cursor}'],
    ],
    ['a field beside the items', (results, token) => ({ d: { results, __next: linkTo(token) } }), ['', 'at={cursor}']],
    [
      'a field with the name of the parameter',
      (children, after = null) => ({ data: { after, children } }),
      ['after={cursor}'],
    ],
    ['next and the name of the parameter', (items, NextMarker) => ({ items, NextMarker }), ['marker={cursor}']],
    [
      'an array of links',
      (features, token) => ({
        features,
        links: [{ rel: 'self', href: '/api' }, ...(token ? [{ rel: 'next', href: linkTo(token) }] : [])],
      }),
      [''],
    ],
    [
      'rows with columns, and a token beside the link',
      (items, token) => ({
        result: {
          table: {
            rows: items.map(({ id, name }) => [id, name]),
            columns: ['id', 'name'],
            next: token && `1.5,${token}`,
            next_url: linkTo(token),
          },
        },
        suggested_facets: [{ name: 'name' }],
      }),
      [''],
    ],
    [
      'a Link with two relations',
      (items, token) => linking(items, token && `<${linkTo(token)}>; rel="last next"`),
      [''],
    ],
    [
      'a Link after another that starts alike',
      (items, token) => linking(items, `</old>; rel="next-archive"${token ? `, <${linkTo(token)}>; rel=next` : ''}`),
      [''],
    ],
  ]) {
    for (const query of sources) {
      it(`by ${title}, under ${query || 'follow-links'}`, async () => {
        const answer = ({ at, after, offset, marker }, { pathname }) => {
          const start = offsetIn(at ?? after ?? offset ?? marker);
          return pathname === '/api' ? shape(from(start), tokenAfter(start)) : refusal(404);
        };
        const outcome = await readUrl(`/api?${query}`, answer, { followLinks: !query });
        assertQuiet(outcome);
        assert.equal(outcome.urls.length, 4);
      });
    }
  }

  it('through pages that leave out their items', async () => {
    const pages = [undefined, from(0), undefined, undefined, undefined, from(50), undefined];
    const answer = ({ pageToken = 0 }) =>
      pageToken === ''
        ? refusal(400)
        : { trees: pages[pageToken], nextPageToken: pageToken < 6 ? `${+pageToken + 1}` : undefined };
    for (const itemsPath of [undefined, 'trees'])
      assertQuiet(await readUrl('/api?pageToken={cursor}', answer, { itemsPath }), numbers(100));
  });

  for (const [title, without] of [
    ['refuses a request with no cursor', () => refusal(400)],
    ['pages by offsets unless it gets a cursor', () => ({ items: from(0), total: 200 })],
  ]) {
    it(`from a server that ${title}`, async () => {
      const pageAt = (start) => ({ items: from(start), next: tokenAfter(start) });
      const answer = ({ at }) => (at === undefined ? without() : pageAt(offsetIn(at || undefined)));
      const outcome = await readUrl('/api?at={cursor}', answer);
      assertQuiet(outcome);
      assert.deepEqual(outcome.urls.slice(0, 3), ['/api', '/api?at=', '/api?at=t50']);
    });
  }

  it('past a total that is only a cap', async () => {
    const answer = ({ at }) => ({ items: from(offsetIn(at)), total: 100, next: tokenAfter(offsetIn(at)) });
    assertQuiet(await readUrl('/api?at={cursor}', answer));
  });
});

describe('a server that always links on', () => {
  for (const [title, count, fields, beyond, requests] of [
    ['a total', 200, { total: 200 }, undefined, 5],
    ['a total and a short last page', 170, { total: 170 }, undefined, 4],
    ['a total and a flag that is always set', 200, { total: 200, hasMore: true }, undefined, 5],
    ['a total of 0', 0, { total: 0 }, undefined, 2],
    ['no total', 200, {}, undefined, 6],
    ['404 past its total', 200, { total: 200 }, () => refusal(404), 5],
    ['404 after a short page', 170, {}, () => refusal(404), 5],
    ['its last page again past its total', 200, { total: 200 }, () => ({ items: pageOf(4), next: '?page=9' }), 5],
  ]) {
    const answer = ({ page = 1 }) => {
      const items = pageOf(page, records(count));
      return beyond && !items.length ? beyond() : { items, ...fields, next: `?page=${+page + 1}` };
    };
    it(`ends after ${requests} requests with ${title}`, async () => {
      const outcome = await readUrl('/api', answer, LINKS);
      assertQuiet(outcome, numbers(count));
      assert.equal(outcome.urls.length, requests);
    });
    it(`ends under {page} with ${title}`, async () =>
      assertQuiet(await readUrl('/api?page={page}', answer), numbers(count)));
  }

  it('by tokens, which may hide anything, is given up with a warning', async () => {
    const answer = ({ at }) => ({ items: from(offsetIn(at)), next: `t${offsetIn(at) + 50}` });
    assertWarns(await readUrl('/api?at={cursor}', answer), 200, 'total-path');
  });

  it('is reported when it refuses the token of a short page', async () => {
    const answer = ({ at }) =>
      at === 'b' ? refusal(400) : { items: at ? records(7, 51) : from(0), next: at ? 'b' : 'a' };
    assert.match((await readUrl('/api?at={cursor}', answer)).error, /400/);
  });
});

describe('a first page with no known way on', () => {
  for (const [src, length, fields, setting] of [
    ['/api?at={cursor}', 50, { onward: 'x' }, 'next-path'],
    ['/api?at={cursor}', 49, { onward: 'x' }],
    ['/api?at={cursor}', 20, { onward: 'x' }, 'next-path'],
    ['/api?at={cursor}', 20, { total: 20 }],
    ['/api?at={cursor}', 7, { resume_token: 'x' }, 'next-path'],
    ['/api?at={cursor}', 7, { cursor: null, LastEvaluatedKey: { id: 7 } }, 'next-path'],
    ['/api?at={cursor}', 7, { nav: { pointers: { next: 'x' } } }, 'next-path'],
    ['/api?at={cursor}', 7, { weiter: 'b2Zmc2V0' }, 'next-path'],
    ['/api?at={cursor}&n={limit}', 7, { weiter: 'b2Zmc2V0' }],
    ['/api?at={cursor}', 7, { status: 'ok', request_id: 'r17', generated_at: '2024-01-01' }],
    ['/api?at={cursor}', 7, { per_page: 7 }, 'next-path'],
    ['/api?at={cursor}', 7, { nextSyncToken: 'x' }],
    ['/api?at={cursor}&per_page=7', 7, {}, 'next-path'],
    ['/api?at={cursor}&n={limit}', 20, {}],
    ['/api?at={cursor}', 50, { next: null }],
    ['/api?at={cursor}', 50, { isLast: true }],
    ['/api?at={cursor}', 50, { links: { self: '/api' } }],
    ['/api?n={limit}', 50, {}, 'follow-links'],
    ['/api?q={filter}', 80, {}],
  ]) {
    it(`${setting ? 'warns' : 'is the last'} under ${src} with ${length} items and ${JSON.stringify(fields)}`, async () => {
      const outcome = await readUrl(src, () => ({ items: records(length), ...fields }));
      if (setting) assertWarns(outcome, length, setting);
      else assertQuiet(outcome, numbers(length));
    });
  }

  it('is the last where next-path finds null on its way', async () => {
    assertQuiet(
      await readUrl('/api?at={cursor}', () => ({ items: from(0), onward: null }), { nextPath: 'onward.by' }),
      numbers(50),
    );
  });

  for (const body of [{ nextPageToken: 'a' }, { items: from(0), next: [1, 'a'] }, { items: from(0), totalPages: 4 }]) {
    it(`is reported where ${Object.keys(body)} promise more`, async () => {
      assert.match((await readUrl('/api?n={limit}', () => body)).error, /follow-links, \{cursor\}/);
    });
  }

  it('is not the only doubt: a cursor that stays the same warns too', async () => {
    assertWarns(
      await readUrl('/api?at={cursor}', ({ at }) => ({ items: from(at && 50), cursor: 'same' })),
      100,
      'next-path',
    );
  });
});

describe('a next link', () => {
  const QUERY = { ...LINKS, filter: 'a b', sorts: [{ key: 'name', direction: 'desc' }] };
  const secondUrl = async (src, next) => {
    const { urls } = await readUrl(
      src,
      (_, { search }) => ({ items: from(search.includes('=2') ? 50 : 0), next: search.includes('=2') ? null : next }),
      QUERY,
    );
    return urls[1];
  };

  for (const [src, link, expected] of [
    ['/api?text={filter}&by={sort}', '?page=2', '/api?page=2&text=a%20b&by=-name'],
    ['/api?text={filter}&by={sort}', '?by=x&page=2&text=', '/api?by=x&page=2&text=a%20b'],
    ['/api?kind=oak&offset=0&tag=a&tag=b', '?page=2', '/api?page=2&kind=oak&tag=a&tag=b'],
    ['/api?text={filter}&sort=id&since=9', '?cursor=2%7E', '/api?cursor=2%7E&text=a%20b&sort=id'],
    ['/api?kind=oak', '?cursor=2', '/api?cursor=2&kind=oak'],
    ['/api?kind=oak&n=5', '?cursor=2&n=5', '/api?cursor=2&n=5'],
    ['/api?$search={filter}', '?$skiptoken=2', '/api?$skiptoken=2'],
  ]) {
    it(`${link} of ${src} is asked for as ${expected}`, async () => assert.equal(await secondUrl(src, link), expected));
  }

  it('is taken as it is by a server that refuses anything beside its token', async () => {
    const answer = ({ at, q }) => {
      const next = tokenAfter(offsetIn(at));
      return at && q ? refusal(400) : { items: from(offsetIn(at)), next: next && `?at=${next}` };
    };
    const outcome = await readUrl('/api?q={filter}', answer, QUERY);
    assertQuiet(outcome);
    assert.equal(outcome.urls.length, 5);
  });
});

describe('an adapter', () => {
  it('takes one read whatever other fields its answer has', async () => {
    const others = { sl: 'en', numberedRows: { start: 7, surplus: 9, size: 1 }, verdict: 'more', body: 1, next: 'a' };
    const outcome = await readAdapter({ read: () => ({ items: records(3), total: 3, ...others }) });
    assertQuiet(outcome, numbers(3));
    assert.equal(outcome.reads, 1);
  });

  it('is read on when its items go beyond its total', async () =>
    assertQuiet(await readAdapter({ read: ({ offset }) => ({ items: from(offset), total: 70 }) })));

  it('has the true end of a huge total found with no warning', async () =>
    assertQuiet(
      await readAdapter(
        { read: ({ offset }) => ({ items: from(offset), total: 4e9, cursor: `${offset}` }) },
        { jumpsToEnd: true },
      ),
    ));

  for (const [title, read, count] of [
    ['takes no notice of the offset', () => ({ items: records(60) }), 60],
    ['does so with too low a total', () => ({ items: records(60), total: 0 }), 60],
    ['repeats its cursor', ({ offset }) => ({ items: from(offset), cursor: 'same', hasMore: true }), 100],
    ['gives new cursors for ever', ({ cursor = 0 }) => ({ items: from(cursor), cursor: `${+cursor + 50}` }), 200],
  ]) {
    it(`that ${title} stops with a warning`, async () => assertWarns(await readAdapter({ read }), count));
  }
});

describe('any server that tells the truth', () => {
  const server = fc.record({
    count: fc.oneof(fc.nat(130), fc.constantFrom(0, 10, 20, 50, 100)),
    size: fc.constantFrom(10, 20, 25, 50),
    way: fc.constantFrom('offset', 'page', 'cursor', 'after', 'link', 'adapter'),
    tells: fc.subarray(['total', 'flag', 'null']),
    depth: fc.nat(6),
  });

  it('is read to its end, with no page twice and at most one beyond the last', () =>
    fc.assert(
      fc.asyncProperty(server, async ({ count, size, way, tells, depth }) => {
        const all = records(count);
        const factsAt = (start) => ({
          items: all.slice(start, start + size),
          total: tells.includes('total') ? count : undefined,
          hasMore: tells.includes('flag') ? start + size < count : undefined,
        });
        const answer = ({ page = 1, at = (page - 1) * size }) => {
          const end = +at + size;
          const onward = way === 'link' ? `?at=${end}` : end;
          const next = end < count ? onward : tells.includes('null') ? null : undefined;
          return numbers(depth).reduce((inner, level) => ({ [`level${level}`]: inner }), { ...factsAt(+at), next });
        };
        const slot = { page: 'page={page}', link: '' }[way] ?? `at={${way}}`;
        const outcome =
          way === 'adapter'
            ? await readAdapter({ read: ({ offset }) => factsAt(offset) }, { pageSize: size })
            : await readUrl(`/api?n={limit}&${slot}`, answer, { followLinks: way === 'link', pageSize: size });

        // One full page that says nothing, or only gives its length as the total, may not be all.
        const isOpen = /cursor|link/.test(way) && count === size && !tells.some((fact) => fact !== 'total');
        if (isOpen) assertWarns(outcome, count, 'next-path');
        else assertQuiet(outcome, numbers(count));
        assert.ok(outcome.reads <= Math.ceil(count / size) + 1);
        assert.equal(new Set(outcome.urls).size, outcome.urls?.length ?? 0);
      }),
      { seed: 1, numRuns: 500 },
    ));
});
