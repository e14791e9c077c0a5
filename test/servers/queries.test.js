import { expect } from '@open-wc/testing';
import 'v-list/element';
import { enter, openCatalogue } from '../helpers/catalogue.js';
import { click } from '../helpers/input.js';
import { adapterOf, create, makeItems, manualAdapter, record } from '../helpers/lists.js';
import { afterTest, everyFrame, frames, until } from '../helpers/page.js';
import { expectAligned, hold, isLoaded, rowAt, rowsOf } from '../helpers/view.js';
import { idsOf, loaded, messagesOf, numbers, open, records, serveBy } from './reading.js';

const CONTROLS = `<input type="search"><select name="kind"><option><option>oak & elm<option>fir</select>
  <input type="checkbox" name="tags[]" value="old"><input type="checkbox" name="tags[]" value="tall">
  <input name="height" data-compare="min"><input name="height" data-compare="max">`;
const isStale = (element) => element.matches(':state(stale)');

describe('facets on a server', () => {
  it('go to an adapter once for each change, and a late answer is never shown', async () => {
    const adapter = manualAdapter(500);
    const { element, form, find, warnings } = await openCatalogue(CONTROLS, '', { adapter });
    const { reads } = adapter;
    const changes = record(element, 'filter:change');
    await reads[0].answer();
    await enter(find('select'), 'fir');
    await until(() => reads.length === 2);
    find('[value=old]').click();
    find('[value=tall]').click();
    await enter(find('[data-compare=max]'), '9');
    await until(() => reads.length === 3);
    await reads[2].answer({ items: makeItems(2, 70), total: 2 });
    await reads[1].answer();
    expect([idsOf(element), reads[1].signal.aborted]).to.eql([[70, 71], true]);
    expect(changes.map(({ total, unfilteredTotal }) => [total, unfilteredTotal])).to.eql([[2, 500]]);
    form.reset();
    await until(() => reads.length === 4);
    expect(reads.map(({ facets }) => facets)).to.eql([
      undefined,
      { kind: ['fir'] },
      { kind: ['fir'], 'tags[]': ['old', 'tall'], height: ['', '9'] },
      undefined,
    ]);
    expect([element.errors, warnings]).to.eql([[], []]);
  });

  it('fill the slots of a src, and a facet with no slot is told of', async () => {
    const fetches = serveBy(() => records(3));
    const { element, find, warnings } = await openCatalogue(CONTROLS, '', { src: '/api?kind={facet:kind}' });
    await loaded(element);
    find('[value=old]').click();
    await enter(find('select'), 'oak & elm');
    await until(() => warnings.length);
    expect(fetches.map(([url]) => new URL(url).search)).to.eql(['', '?kind=oak%20%26%20elm']);
    expect([warnings[0].message, element.errors]).to.eql([warnings[0].message.match(/.*\{facet:tags\[\]\}.*/)[0], []]);
  });

  it('get no options from a part of the items', async () => {
    const adapter = adapterOf(() => ({ items: [{ id: 1, kind: 'oak' }], total: 900 }));
    const { element, find, warnings } = await openCatalogue('<select name="kind" data-options></select>', '', {
      adapter,
    });
    expect([find('select').length, element.getFacet('kind'), warnings[0].setting]).to.eql([0, [], 'data-options']);
  });
});

describe('keep-rows', () => {
  async function openAt(index) {
    const adapter = manualAdapter(500);
    const element = await open(undefined, 'keep-rows', { adapter });
    await adapter.reads[0].answer();
    element.scrollToIndex(index);
    await frames();
    return { element, reads: adapter.reads };
  }

  for (const [title, change] of [
    ['a filter', (element) => (element.filter = 'oak')],
    ['sort-by', (element) => (element.sortBy = 'name')],
    ['setSort', (element) => element.setSort('name')],
  ]) {
    it(`holds the old rows where they are through ${title}, and then shows the start of the new ones`, async () => {
      const { element, reads } = await openAt(10);
      const states = record(element, 'stale:change');
      await everyFrame(hold(element), async () => {
        change(element);
        await until(() => reads.length === 2);
        await element.updateComplete;
      });
      expect(isStale(element)).to.equal(true);
      await everyFrame(
        () => expect(isLoaded(element)).to.equal(true),
        () => reads[1].answer({ items: makeItems(50, 900), total: 300 }),
      );
      expectAligned(element, 0);
      expect([idsOf(element), element.total, reads.length]).to.eql([numbers(50, 900), 300, 2]);
      expect([isStale(element), states]).to.eql([false, [{ stale: true }, { stale: false }]]);
    });
  }

  it('shows only the answer to the last request, and goes back when the filter is cleared', async () => {
    const { element, reads } = await openAt(10);
    element.filter = 'oak';
    await until(() => reads.length === 2);
    element.setSort('name');
    await reads[1].answer({ items: makeItems(3, 700), total: 3 });
    expect([idsOf(element)[0], isStale(element), reads[2].filter]).to.eql([0, true, 'oak']);
    await reads[2].answer({ items: makeItems(2, 800), total: 2 });
    expect([idsOf(element), isStale(element)]).to.eql([[800, 801], false]);
    element.filter = '';
    await until(() => reads.length === 4);
    await reads[3].answer();
    expectAligned(element, 10);
  });

  it('shows a failure in place of rows that would pass for the result, and ends with a reload', async () => {
    const { element, reads } = await openAt(0);
    element.setSort('name');
    reads[1].reject(new Error('down'));
    await frames();
    expect([element.items, isStale(element), messagesOf(element)]).to.eql([[], false, ['down']]);
    await until(() => reads.length === 3);
    await reads[2].answer();
    element.setSort('size');
    void element.reload();
    await reads.at(-1).answer();
    expect([element.items.length, isStale(element), reads.at(-1).sort.key]).to.eql([50, false, 'size']);
  });

  it('is an option of the builder', async () => {
    const adapter = manualAdapter(500);
    const list = create('grid', 'known', { adapter, paging: { keepRows: true }, sort: true });
    await adapter.reads[0].answer();
    list.setSort('name');
    await frames();
    expect([isLoaded(list), adapter.reads.at(-1).sort.key]).to.eql([true, 'name']);
  });
});

describe('getSelectionSummary', () => {
  const orders = (hasTotal = true) =>
    adapterOf(({ offset, limit, sort, filter }) => {
      const all = records(filter ? 200 : 5000);
      const items = (sort ? all.reverse() : all).slice(offset, offset + limit);
      return hasTotal ? { items, total: all.length } : { items, hasMore: true };
    });
  const brief = (element) => {
    const { all, ids, except, unloaded } = element.getSelectionSummary();
    expect(ids.length + unloaded).to.equal(element.getSelectionCount());
    return [all, except.sort((one, other) => one - other), element.getSelectionCount()];
  };
  const untickedIn = (element) =>
    rowsOf(element).flatMap((row) => (row.ariaSelected === 'true' ? [] : +row.dataset.id));

  async function openAllBut(ids, attributes = '', adapter = orders()) {
    const element = await open(undefined, `selection="multiple" ${attributes}`, { adapter });
    await loaded(element);
    element.selectAll();
    element.deselect(ids);
    return element;
  }

  for (const attributes of ['', 'keep-rows']) {
    it(`keeps all but three through a sort and a reload ${attributes}`, async () => {
      const element = await openAllBut([2, 4999], attributes);
      await click(rowAt(element, 4));
      const expected = [true, [2, 5, 4999], 4997];
      const changes = record(element, 'selection:change');
      for (const [act, unticked] of [
        [() => element.setSort('id', 'desc'), [4999]],
        [() => element.reload(), [4999]],
        [() => element.reload({ keepRows: true }), [4999]],
        [() => element.setSort(null), [2, 5]],
      ]) {
        void act();
        expect(brief(element)).to.eql(expected);
        await loaded(element);
        expect([brief(element), untickedIn(element)]).to.eql([expected, unticked]);
      }
      expect(changes).to.eql([]);
      element.toggleSelect(4999);
      await click(rowAt(element, 1));
      expect(brief(element)).to.eql([true, [5], 4999]);
    });

    it(`ends "all" with a new filter ${attributes}`, async () => {
      const element = await openAllBut([2], attributes);
      const changes = record(element, 'selection:change');
      element.filter = 'tree';
      await until(() => element.total === 200);
      expect([brief(element), untickedIn(element)]).to.eql([[false, [], 49], [2]]);
      expect(changes.length).to.be.above(0);
    });
  }

  it('leaves out what the page adds, forgets what it removes, and ends when cleared', async () => {
    const element = await openAllBut([2, 3]);
    element.prependItems([{ id: 0 }]);
    element.removeItems([3, 4]);
    expect(brief(element)).to.eql([true, [0, 2], 4997]);
    element.clearSelection();
    expect(brief(element)).to.eql([false, [], 0]);
  });

  it('covers the pages that a list with no total has yet to read', async () => {
    const element = await openAllBut([2], '', orders(false));
    element.scrollToIndex(49);
    await until(() => element.total === 100);
    expect([brief(element), untickedIn(element)]).to.eql([[true, [2], 99], []]);
  });

  it('comes back with restore-key, but not under another filter', async () => {
    afterTest(() => sessionStorage.removeItem('orders'));
    (await openAllBut([2], 'restore-key="orders"')).remove();
    for (const [attributes, expected] of [
      ['sort-by="id desc"', [true, [2], 4999]],
      ['filter="tree"', [false, [], 0]],
    ]) {
      await frames(1);
      const element = await open(undefined, `selection="multiple" restore-key="orders" ${attributes}`, {
        adapter: orders(),
      });
      await loaded(element);
      expect(brief(element)).to.eql(expected);
      element.remove();
    }
  });

  it('knows every id of items in memory', async () => {
    const element = await open(undefined, 'selection="multiple"', { items: records(4) });
    element.select(1);
    expect(element.getSelectionSummary()).to.eql({ all: false, ids: [1], except: [], unloaded: 0 });
    element.selectAll();
    element.deselect(2);
    element.setSort('id', 'desc');
    expect(brief(element)).to.eql([true, [2], 3]);
    element.setFilter('4');
    expect(brief(element)).to.eql([false, [], 3]);
  });
});
