import { expect } from '@open-wc/testing';
import { withAsync, withBatches, withFilter, withPage } from 'v-list';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { container, makeItems, manualAdapter, mount, record } from '../helpers/lists.js';
import { frames, serve, until } from '../helpers/page.js';
import { cellsIn, footerOf, wideTable } from '../helpers/tables.js';
import { rowAt, viewportOf } from '../helpers/view.js';

const NAMES = ['sum', 'mean', 'min', 'max', 'count'];
const totalsOf = (list) => cellsIn(footerOf(list)).map((cell) => cell.textContent);
const table = (inner = '', attributes = '') =>
  `<v-list layout="table" lang="en" style="width:900px;height:400px" ${attributes}>${inner}</v-list>`;

describe('totals', () => {
  it('read values by their kind, and are written as those are or by the format', async () => {
    const csv = `price;rate;day;cost;size
      $1,200;12,50;Mar 1 2024;1000.5;3
      $15;13;Dec 9 2023;n/a;
      $900;0,25;Jan 5 2025;0.25;4`.replace(/\n +/g, '\n');
    const element = await mount(
      table(`<script type="text/csv">${csv}</script>
        <template data-column="price" data-footer="sum"></template>
        <template data-column="rate" data-footer="sum"></template>
        <template data-column="day" data-footer="max"></template>
        <template data-column="cost" data-footer="sum"><b>{{cost | currency:EUR}}</b></template>
        <template data-column="size" data-footer="count" data-format="currency:EUR"></template>`),
    );
    await until(() => element.total);
    expect(totalsOf(element)).to.eql(['$2,115', '25,75', 'Jan 5 2025', '€1,000.75', '2']);
    element.setFilter('Dec');
    expect(totalsOf(element)).to.eql(['$15', '13,00', 'Dec 9 2023', '€0.00', '0']);
    element.words = { sum: 'Summe' };
    await element.updateComplete;
    expect([footerOf(element).firstChild.dataset.label, footerOf(element).part.value]).to.eql([
      'Summe',
      'table-footer',
    ]);
  });

  it('are those of the shown items after any run of edits, filters and sorts', () => {
    let seed = 7;
    const random = (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
    let nextId = 0;
    const fields = (cents = random(5) ? random(4000) - 1000 : null) => ({
      cents,
      ...Object.fromEntries(NAMES.map((name) => [name, cents && cents / 100])),
    });
    const create = () => ({ id: nextId++, ...fields() });
    const columns = [...NAMES.map((key) => ({ key, footer: key })), { key: 'id', footer: ({ length }) => `${length}` }];
    const list = wideTable({ columns }, { items: Array.from({ length: 40 }, create) }, withFilter(), withBatches());
    const anyId = () => list.allItems[random(list.allItems.length)].id;
    const steps = [
      () => list.appendItems([create(), create()]),
      () => list.prependItems([create()]),
      () => list.removeItems([anyId(), anyId()]),
      () => list.updateItemById(anyId(), fields()),
      () => list.updateItems([anyId(), anyId()].map((id) => [id, fields()])),
      () => list.moveItems([anyId()], null),
      () => list.setItems(list.allItems.map((item) => (random(9) ? item : { ...item, ...fields() }))),
      () => list.setFilter([null, ({ cents }) => cents % 2, ({ cents }) => cents % 2 === 0][random(3)]),
      () => list.setSort(['sum', 'id', null][random(3)]),
      () => Object.assign(list.allItems[0], fields()) && list.refresh(),
    ];
    for (let turn = 0; turn < 400; turn++) {
      steps[random(steps.length)]();
      const cents = list.items.flatMap((item) => item.cents ?? []);
      const sum = cents.reduce((total, each) => total + each, 0);
      const [shownSum, mean, ...others] = totalsOf(list);
      const expected = [sum / 100, Math.min(...cents) / 100, Math.max(...cents) / 100, cents.length];
      expect([shownSum, ...others.slice(0, 3)], `turn ${turn}`).to.eql(expected.map(String));
      expect(Number(mean)).to.be.closeTo(sum / 100 / cents.length, 0.0051);
    }
    return until(() => totalsOf(list)[5] === `${list.total}`);
  });

  it('read only what an edit touches, and nothing for another filter or sort', async () => {
    let reads = 0;
    class Order {
      constructor(id) {
        this.id = id;
      }
      get price() {
        reads++;
        return this.id;
      }
    }
    const items = Array.from({ length: 300_000 }, (_, id) => new Order(id));
    const list = wideTable({ columns: [{ key: 'id' }, { key: 'price', footer: 'sum' }] }, { items }, withFilter());
    await until(() => totalsOf(list)[1] === '44999850000');
    reads = 0;
    list.setFilter(({ id }) => id % 2);
    list.setSort('id', 'desc');
    list.removeItem(299_999);
    list.appendItems([new Order(1_000_001)]);
    expect(totalsOf(list)[1]).to.equal(`${150_000 ** 2 - 299_999 + 1_000_001}`);
    expect(reads).to.be.below(500);
  });

  it('show nothing until every item has loaded', async () => {
    const adapter = manualAdapter(80);
    const columns = [
      { key: 'id', footer: 'sum' },
      { key: 'name', footer: ({ length }) => `${length} so far` },
    ];
    const list = wideTable({ columns }, { items: undefined }, withAsync({ adapter }));
    const seen = [totalsOf(list)];
    await adapter.reads[0].answer();
    seen.push(totalsOf(list));
    list.scrollToEnd();
    await until(() => adapter.reads[1]);
    await adapter.reads[1].answer();
    expect([...seen, totalsOf(list)]).to.eql([
      ['', '0 so far'],
      ['', '50 so far'],
      ['3160', '80 so far'],
    ]);
  });

  it('of a file show nothing until it has been read', async () => {
    const src = await serve('n\n1\n2\n', { name: 'numbers.csv' });
    const element = await mount(
      table('<template data-column="n" data-footer="sum"></template>', `src="${src}" interactive aria-label="Numbers"`),
    );
    expect(totalsOf(element)).to.eql(['']);
    await until(() => totalsOf(element)[0] === '3');
    await expectAccessible(element);
  });

  it('of a file whose rows show as they come wait for the last', async () => {
    const src = await serve(`n\n${'2\n'.repeat(40_000)}`, { name: 'numbers.csv' });
    const markup = table('<template data-column="n" data-footer="sum"></template>', `src="${src}" sort-by="n"`);
    const element = await mount(markup);
    await until(() => totalsOf(element)[0]);
    expect(totalsOf(element)).to.eql(['80000']);
  });

  it('tell of several currencies in one column', async () => {
    const element = await mount(table());
    const warnings = record(element, 'list-warning');
    element.columns = ['one', 'several'].map((key) => ({ key, footer: 'sum' }));
    element.items = [
      { one: '$5', several: '$5' },
      { one: '-$7', several: '7 €' },
      { one: '9', several: '£9' },
    ];
    await until(() => warnings.length);
    expect(warnings.map(({ message }) => message)).to.eql([
      '"several" has amounts in several currencies. Its sum does not convert them.',
    ]);
  });

  it('do not count an empty array', () => {
    const items = [{ tags: [] }, { tags: ['new'] }];
    expect(totalsOf(wideTable({ columns: [{ key: 'tags', footer: 'count' }] }, { items }))).to.eql(['1']);
  });

  it('count a name that looks like a missing number', () => {
    const items = [['Nan', 'n/a'], ['Oslo', '1'], ['Rome', '2'], [' ', '3']].map(([town, size]) => ({ town, size })); // prettier-ignore
    const columns = ['town', 'size'].map((key) => ({ key, footer: 'count' }));
    expect(totalsOf(wideTable({ columns }, { items }))).to.eql(['3', '3']);
  });

  it('that come late get the room that they need', async () => {
    const adapter = manualAdapter(80);
    const columns = [
      { key: 'id', footer: ({ length }) => (length < 80 ? '' : 'A total of many words') },
      { key: 'name', width: 900 },
    ];
    const element = await mount(table(), { adapter, columns });
    await adapter.reads[0].answer();
    element.scrollToEnd();
    await until(() => adapter.reads[1]);
    await adapter.reads[1].answer();
    expect(element.getColumnWidths().id).to.be.above(150);
  });

  it('report an unknown name, a function that throws and values that are left out, and the rest go on', async () => {
    const columns = [
      { key: 'id', footer: 'sum' },
      { key: 'name', footer: 'average' },
      { key: 'size', footer: (items) => items.missing() },
    ];
    const element = await mount(table());
    const warnings = record(element, 'list-warning');
    Object.assign(element, { columns, items: [...makeItems(4), { id: 'four' }] });
    await until(() => warnings.length);
    expect(totalsOf(element)).to.eql(['6', '', '']);
    expect(element.errors[0].error.message).to.match(/"name".*"average"/);
    expect([element.errors[1].context, warnings[0].message]).to.eql([
      'template',
      'The sum of "id" leaves out values that cannot be read as amounts.',
    ]);
  });

  for (const isInPage of [false, true]) {
    it(`stay at the end of the view, clear of the rows that are jumped to${isInPage ? ', in a page' : ''}`, async () => {
      const config = isInPage ? { container: container('width:600px'), scroll: {} } : {};
      const columns = [{ key: 'id', footer: 'count' }];
      const list = wideTable({ columns }, config, ...(isInPage ? [withPage()] : []));
      for (const index of [900, 1999]) {
        list.scrollToIndex(index, 'end');
        await frames();
        const { top, bottom } = footerOf(list).getBoundingClientRect();
        expect(bottom).to.be.closeTo(isInPage ? innerHeight : 400, 1);
        expect(rowAt(list, index).getBoundingClientRect().bottom).to.be.closeTo(top, 1);
      }
      expect([viewportOf(list).ariaRowCount, footerOf(list).ariaRowIndex]).to.eql(['2002', '2002']);
      list.updateColumns([{ key: 'id' }]);
      expect([!footerOf(list), viewportOf(list).ariaRowCount]).to.eql([true, '2001']);
    });
  }
});
