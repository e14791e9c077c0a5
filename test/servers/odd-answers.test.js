import { expect } from '@open-wc/testing';
import 'v-list/element';
import { everyFrame, frames, spy, until } from '../helpers/page.js';
import { hold, rowAt } from '../helpers/view.js';
import { idsOf, loaded, messagesOf, numbers, open, readAll, records, refusal, serveBy, warningsOf } from './reading.js';

const ALL = records(200);
const pageOf = (page, all = ALL) => all.slice((page - 1) * 50, page * 50);
const from = (offset) => ALL.slice(+offset, +offset + 50);

async function expectAll(src, attributes, ids = numbers(200)) {
  const element = await open(src, attributes);
  expect([await readAll(element), element.total, messagesOf(element)]).to.eql([ids, ids.length, []]);
}

describe('numbered pages', () => {
  it('move nothing in view when a page above turns out short', async () => {
    serveBy(({ page }) => ({ total: 200, items: pageOf(page).filter(({ id }) => id !== 60) }));
    const element = await open('/api?page={page}', 'overscan="0"');
    await loaded(element);
    element.scrollToIndex(101);
    await loaded(element);
    await everyFrame(hold(element), async () => {
      element.overscan = 5;
      await until(() => element.total === 199);
    });
    expect(element.getItemAt(99).id).to.equal(101);
  });

  it('take in a last page that has filled up since it was read', async () => {
    let total = 170;
    serveBy(({ page }) => ({ total, items: pageOf(page, ALL.slice(0, total)) }));
    const element = await open('/api?page={page}');
    await loaded(element);
    element.scrollToIndex(169);
    await loaded(element);
    total = 200;
    expect([await readAll(element), messagesOf(element)]).to.eql([numbers(200), []]);
  });
});

describe('rows that are arrays', () => {
  for (const src of ['/api', '/api?at={cursor}']) {
    it(`make a table by the names of their columns, from ${src}`, async () => {
      const rows = [[1, 'Oak']];
      serveBy(() => ({ rows, columns: ['id', 'name'], next: null, suggested_facets: [{ name: 'name' }] }));
      const element = await open(src, 'layout="table"');
      await until(() => rowAt(element, 0)?.textContent.includes('Oak'));
      expect([Object.keys(element.getColumnWidths()), idsOf(element)]).to.eql([['id', 'name'], [1]]);
    });
  }
});

describe('the total', () => {
  it('of a whole file may be a sum, and brings no warning', async () => {
    serveBy(() => ({ items: records(3), total: 1200 }));
    const element = await open(undefined);
    const warnings = warningsOf(element);
    element.src = '/api';
    await loaded(element);
    await frames();
    expect(warnings).to.eql([]);
  });

  for (const [fields, total, attributes] of [
    [{ meta: { pagination: { count: 50, total: 200 } } }, 200],
    [{ count: 200 }, 200],
    [{ count: 50 }, 50],
    [{ basket: { total: 120 } }, 50],
    [{ total: 7000, hits: { all: '200' } }, 200, 'total-path="hits.all"'],
  ]) {
    it(`is ${total === 200 ? 'found' : 'not taken'} in ${JSON.stringify(fields)}`, async () => {
      serveBy(({ offset }) => ({ items: from(offset), ...fields }));
      const element = await open('/api?offset={offset}', attributes);
      await loaded(element);
      expect([element.total, await readAll(element)]).to.eql([total, numbers(200)]);
    });
  }

  it('is reported when total-path names none, and read when that is mended', async () => {
    serveBy(({ offset }) => ({ items: from(offset), all: 200 }));
    const element = await open('/api?offset={offset}', 'total-path="al"');
    await until(() => element.matches(':state(error)'));
    expect(messagesOf(element)[0]).to.include('total-path');
    element.totalPath = 'all';
    await until(() => element.total === 200);
  });

  it('does not end the list when the items go beyond it', async () => {
    serveBy(({ offset }) => ({ items: from(offset), total: 70 }));
    await expectAll('/api?offset={offset}');
  });

  for (const slot of ['offset', 'page']) {
    const src = `/api?${slot}={${slot}}&limit={limit}`;
    const cut = (all, { page, offset = (page - 1) * 50 }) => all.slice(+offset, +offset + 50);
    const countedPage = (count, query) => {
      const items = cut(records(count), query);
      return { items, total: items.length };
    };

    for (const count of [200, 170]) {
      it(`does not end ${count} items under {${slot}} when it is each page's length`, async () => {
        serveBy((query) => countedPage(count, query));
        await expectAll(src, '', numbers(count));
      });
    }

    it(`is not taken for the page's length when a snapshot's page under {${slot}} comes first`, async () => {
      serveBy((query) => countedPage(170, query));
      const element = await open(src);
      await element.reload({ snapshot: { index: 160, offsetInItem: 0, total: 170 } });
      await until(() => element.getItemAt(160));
      expect([await readAll(element), messagesOf(element)]).to.eql([numbers(170), []]);
    });

    for (const [title, beyond] of Object.entries({
      nothing: () => ({ items: [], total: 50 }),
      'that page again': () => ({ items: from(0), total: 50 }),
      404: () => refusal(404),
      422: () => refusal(422),
    })) {
      it(`of just one page holds under {${slot}} when ${title} follows`, async () => {
        const fetches = serveBy((query) => (cut(ALL, query)[0].id === 1 ? { items: from(0), total: 50 } : beyond()));
        await expectAll(src, '', numbers(50));
        expect(fetches.length).to.equal(2);
      });
    }

    it(`does not end the list under {${slot}} when it is the length of a page that the server chose`, async () => {
      for (const [path, next] of [[`/api?${slot}={${slot}}`], [src, '/more']]) {
        serveBy(({ page, offset = (page - 1) * 12 }) => {
          const items = records(60).slice(+offset, +offset + 12);
          return { items, total: items.length, next };
        });
        await expectAll(path, '', numbers(60));
      }
    });

    it(`is doubted under {${slot}} once a list that was short has grown`, async () => {
      let count = 30;
      serveBy((query) => countedPage(count, query));
      const element = await open(src);
      await loaded(element);
      count = 130;
      await element.reload({ keepRows: true });
      expect([await readAll(element), messagesOf(element)]).to.eql([numbers(130), []]);
    });

    it(`of just one page holds under {${slot}} when that page comes again after edits`, async () => {
      let items = records(50);
      serveBy(() => ({ items, total: items.length }));
      const element = await open(src);
      await loaded(element);
      items = items.slice(1).with(-1, { id: 50, name: 'Oak' });
      element.removeItem(1);
      expect([await readAll(element), messagesOf(element)]).to.eql([numbers(49, 2), []]);
    });

    it(`of just one page is believed under {${slot}} when total-path names it`, async () => {
      const fetches = serveBy((query) => countedPage(50, query));
      await expectAll(src, 'total-path="total"', numbers(50));
      expect(fetches.length).to.equal(1);
    });

    it(`is believed under {${slot}} when the page is not full, or is said to be the last`, async () => {
      for (const [total, fields] of [[40], [50, { hasMore: false }], [50, { next: null }], [50, { pages: 1 }]]) {
        const fetches = serveBy(() => ({ items: records(total), total, ...fields }));
        await expectAll(src, '', numbers(total));
        expect(fetches.length).to.equal(1);
      }
    });

    it(`gets one warning when it falls under {${slot}}, unless the list itself removed the item`, async () => {
      const warnings = spy(console, 'warn', () => undefined);
      let all = ALL;
      serveBy(({ page, offset = (page - 1) * 50 }) => ({ items: all.slice(+offset, +offset + 50), total: all.length }));
      const element = await open(`/api?${slot}={${slot}}`);
      await loaded(element);
      all = all.slice(1);
      element.removeItem(1);
      element.scrollToIndex(60);
      await loaded(element);
      expect(warnings).to.eql([]);
      all = all.slice(2);
      await readAll(element);
      expect(warnings.map(([text]) => /fell.*reload/.test(text))).to.eql([true]);
    });
  }

  it('is taken from a 416', async () => {
    serveBy(({ offset }) =>
      offset < 200
        ? { items: from(offset), total: offset > 0 ? 200 : 9000 }
        : refusal(416, { 'content-range': '*/200' }),
    );
    const element = await open('/api?offset={offset}');
    await loaded(element);
    element.scrollToIndex(8000);
    await until(() => element.total === 200);
    expect(messagesOf(element)).to.eql([]);
  });
});

describe('items that are appended while pages are still to come', () => {
  for (const slot of ['offset', 'page', 'cursor']) {
    it(`end up once each, where the server has them, under {${slot}}`, async () => {
      let all = records(130);
      serveBy(({ page = 1, cursor, offset = cursor ?? (page - 1) * 50 }) => ({
        items: all.slice(+offset, +offset + 50),
        ...(slot === 'cursor' && { nextCursor: +offset + 50 < all.length ? +offset + 50 : null }),
      }));
      const element = await open(`/api?${slot}={${slot}}`, 'selection="multiple"');
      await loaded(element);
      all = [...all, ...records(2, 131)];
      element.appendItems(records(3, 131));
      element.select(131);
      element.scrollToIndex(52);
      await until(() => element.total > 100);
      element.removeItem(133);
      expect([await readAll(element), element.getSelected(), messagesOf(element)]).to.eql([numbers(132), [131], []]);
    });
  }
});

describe('a chain of pages', () => {
  const hidden = ({ at = 0 }) => ({ items: from(at), onward: +at < 150 ? { by: +at + 50 } : null, total: 200 });

  it('takes its cursor from next-path', async () => {
    serveBy(hidden);
    await expectAll('/api?at={cursor}', 'next-path="onward.by"');
  });

  it('whose first page is full and tells nothing of a next gets a warning that names next-path', async () => {
    serveBy(() => ({ items: from(0), onward: 'x' }));
    const element = await open('/api?at={cursor}');
    const warnings = warningsOf(element);
    expect([await readAll(element), messagesOf(element)]).to.eql([numbers(50), []]);
    expect(warnings.map(({ setting }) => setting)).to.eql(['next-path']);
  });

  it('that leaves out its last cursor gets no warning for a filter that leaves one full page', async () => {
    serveBy(({ at = 0, q }) => ({ items: from(at), next: q || at ? undefined : '50' }));
    const element = await open('/api?at={cursor}&q={filter}');
    const warnings = warningsOf(element);
    expect(await readAll(element)).to.eql(numbers(100));
    element.filter = 'Tree';
    await until(() => element.total === 50);
    expect([await readAll(element), warnings]).to.eql([numbers(50), []]);
  });

  it('goes by the id that item-key names, also where a page begins with that item', async () => {
    serveBy(({ after = 'Tree 1' }) => from(ALL.findIndex(({ name }) => name === after)));
    await expectAll('/api?after={after}', 'item-key="name"');
  });

  it('restores a snapshot by reading from its start', async () => {
    serveBy(({ after = 0 }) => from(after));
    const element = await open('/api?after={after}');
    await element.reload({ snapshot: { index: 120, offsetInItem: 0, total: 200 } });
    await until(() => element.getScrollPosition() === 2400 && element.getItemAt(120));
    expect([idsOf(element), messagesOf(element)]).to.eql([numbers(150), []]);
  });

  for (const [title, src, attributes, answer, cause, count] of [
    [
      'runs in a circle',
      '/api',
      'follow-links',
      ({ at = 0 }) => ({ items: from(at), next: `?at=${at == 50 ? 100 : 50}` }),
      'same items',
      150,
    ],
    ['has no ids', '/api?after={after}', 'item-key="uid"', () => from(0), 'item-key', 50],
    [
      'has a total and no known cursor',
      '/api?at={cursor}',
      '',
      () => ({ items: from(0), total: 200 }),
      'next-path',
      50,
    ],
    ...[
      { after: 't3_50' },
      { offset: 'itr50' },
      { NextMarker: 'm' },
      { total: 50, after: 'abc' },
      { paging: { cursors: { after: 'QVFI' } } },
    ].map((fields) => [
      `goes on by ${JSON.stringify(fields)}`,
      '/api?at={cursor}',
      '',
      () => ({ items: from(0), ...fields }),
      'next-path',
      50,
    ]),
    ['has nothing at its next-path', '/api?at={cursor}', 'next-path="typo"', hidden, 'next-path', 50],
  ]) {
    it(`that ${title} is reported, and not asked again`, async () => {
      const fetches = serveBy(answer);
      const element = await open(src, attributes);
      await readAll(element);
      const asked = fetches.length;
      await frames(5);
      expect([idsOf(element), fetches.length]).to.eql([numbers(count), asked]);
      expect(messagesOf(element)[0]).to.include(cause);
    });
  }
});

describe('a parameter', () => {
  it('for the sort is asked for when a src has none', async () => {
    const warnings = spy(console, 'warn', () => undefined);
    serveBy(({ page }) => ({ items: pageOf(page), total: 200 }));
    await readAll(await open('/api?page={page}', 'sort-by="id desc"'));
    expect(warnings.map(([text]) => text.includes('needs {sort}'))).to.eql([true]);
  });

  it('for the filter leaves the loaded part of a range selected, and tells of that', async () => {
    serveBy(({ page, q }) => ({ items: q ? [] : pageOf(page), total: q ? 0 : 200 }));
    const element = await open('/api?page={page}&q={filter}', 'selection="multiple"');
    await loaded(element);
    element.selectAll();
    const counts = [];
    element.addEventListener('selection:change', () => counts.push(element.getSelectionCount()));
    element.setFilter('none');
    await until(() => element.matches(':state(empty)'));
    expect(counts).to.eql([50]);
  });

  it('is left out only if it holds nothing but an empty sort or filter', async () => {
    const fetches = serveBy(() => ({ items: from(0), total: 50 }));
    const element = await open('/api?by={sort}:{direction}&flag=&q={filter}+is:open&at={offset}&text={filter}');
    await loaded(element);
    Object.assign(element, { filter: '. &', sortBy: 'name desc' });
    await until(() => fetches.at(-1)[0].includes('text'));
    expect([fetches[0], fetches.at(-1)].map(([url]) => new URL(url).search)).to.eql([
      '?flag=&q=+is:open&at=0',
      '?by=name:desc&flag=&q=.%20%26+is:open&at=0&text=.%20%26',
    ]);
  });
});
