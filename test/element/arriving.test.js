import { expect } from '@open-wc/testing';
import 'v-list/element';
import { encode } from '../helpers/encode.js';
import { mount, record } from '../helpers/lists.js';
import { add, afterTest, everyFrame, frames, spy, until } from '../helpers/page.js';
import { rowsOf } from '../helpers/view.js';

const COUNT = 6000;
const ITEMS = Array.from({ length: COUNT }, (_, row) => ({
  name: `Row ${row}`,
  rank: `${(row * 7919) % COUNT}`,
  note: row < 100 ? 'short' : 'a note that is a good deal longer than the first ones',
}));
const FORMATS = {
  CSV: (item, row) => `${row ? '' : 'name,rank,note\n'}${Object.values(item)}\n`,
  'JSON Lines': (item) => `${JSON.stringify(item)}\n`,
  'a JSON array': (item, row) => `${row ? '' : '['}${JSON.stringify(item)}${row < COUNT - 1 ? ',' : ']'}`,
};

/** A list whose `src` is answered by the test. Each request starts at the first row. */
async function arriving(attributes = '', write = FORMATS.CSV) {
  const { fetch } = window;
  const line = { requests: 0 };
  afterTest(() => (window.fetch = fetch));
  window.fetch = async (url, options) => {
    if (!`${url}`.endsWith('/slow')) return fetch(url, options);
    let stream;
    let sent = 0;
    const body = new ReadableStream({ start: (controller) => (stream = controller) });
    line.requests++;
    line.write = (text, encoding = 'utf-8') => stream.enqueue(encode(text, encoding));
    line.sendUpTo = (count) => {
      line.write(
        ITEMS.slice(sent, count)
          .map((item, index) => write(item, sent + index))
          .join(''),
      );
      sent = count;
    };
    line.close = () => stream.close();
    line.finish = () => (line.sendUpTo(COUNT), line.close());
    line.cut = () => stream.error(new TypeError('network error'));
    return new Response(body);
  };
  const element = await mount(
    `<v-list layout="table" item-height="30" style="width:700px;height:400px" src="/slow" ${attributes}></v-list>`,
  );
  await until(() => line.requests);
  const ends = record(element, 'load-end');
  line.show = (count) => (line.sendUpTo(count), until(() => element.allItems.length === count));
  line.end = () => (line.finish(), until(() => ends.length));
  return { element, line, ends };
}

const nameOf = (row) => row.firstElementChild.textContent.trim();
const topOf = (element, name) =>
  rowsOf(element)
    .find((row) => nameOf(row) === name)
    ?.getBoundingClientRect().top;
const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const isAtTop = (element, name) =>
  Math.abs(topOf(element, name) - partOf(element, 'table-header').getBoundingClientRect().bottom) < 1;

describe('a file that is slow to arrive', () => {
  for (const [format, write] of Object.entries(FORMATS)) {
    it(`shows its rows as they come, and keeps the place, the selection and the columns: ${format}`, async () => {
      const { element, line, ends } = await arriving('selection="multiple"', write);
      await line.show(60);
      expect([element.matches(':state(loading-more)'), element.matches(':state(loading)')]).to.eql([true, false]);
      expect(partOf(element, 'viewport').getAttribute('aria-rowcount')).to.equal('-1');
      element.scrollToIndex(20);
      element.select(25);
      await frames(2);
      const [row] = rowsOf(element).filter((each) => nameOf(each) === 'Row 25');
      const look = () => [
        topOf(element, 'Row 25'),
        element.getColumnWidths(),
        element.getSelectedItems(),
        row.isConnected,
      ];
      const before = look();
      await everyFrame(
        () => expect(look()).to.eql(before),
        async () => {
          await line.show(3000);
          await line.end();
        },
      );
      expect(before[2]).to.eql([ITEMS[25]]);
      expect([ends.length, ends[0].total, element.matches(':state(loading-more)')]).to.eql([1, COUNT, false]);
      expect(JSON.stringify(element.items)).to.equal(JSON.stringify(ITEMS));
      expect(partOf(element, 'viewport').getAttribute('aria-rowcount')).to.equal(`${COUNT + 1}`);
    });
  }

  it('is filtered and sorted meanwhile, and keeps an edit', async () => {
    const { element, line } = await arriving('sort-by="rank"');
    const expected = (count) =>
      ITEMS.slice(0, count)
        .filter(({ name }) => name.endsWith('7') && name !== 'Row 7')
        .sort((one, other) => one.rank - other.rank);
    await line.show(50);
    element.removeItem(7);
    element.setFilter(({ name }) => name.endsWith('7'));
    line.sendUpTo(3000);
    await until(() => element.allItems.length === 2999);
    expect(element.items).to.eql(expected(3000));
    await line.end();
    expect(element.items).to.eql(expected(COUNT));
  });

  it('is sorted by a click on a header meanwhile', async () => {
    const { element, line } = await arriving('sortable');
    await line.show(3000);
    const header = element.shadowRoot.querySelectorAll('[role=columnheader]')[1];
    (header.querySelector('button') ?? header).click();
    await line.end();
    await element.updateComplete;
    expect(element.items.map(({ rank }) => Number(rank))).to.eql([...ITEMS.keys()]);
  });

  it('ends as the whole file reads where a later row changes a guess, with the same row selected', async () => {
    const { element, line, ends } = await arriving('selection="single"');
    const warnings = record(element, 'list-warning');
    line.write('name,town\nZoÃ«,Oslo\nBo,Rome\n', 'windows-1252');
    await until(() => element.total === 2);
    expect(element.items[0].name).to.equal('Zoë');
    element.select(0);
    element.appendItems([{ name: 'Mine' }]);
    line.write('Ann,Köln\nCy,Málaga\n', 'windows-1252');
    line.close();
    await until(() => ends.length && warnings.length);
    expect(element.items.map(({ name }) => name)).to.eql(['ZoÃ«', 'Bo', 'Ann', 'Cy', 'Mine']);
    expect(element.getSelectedItems()).to.eql([{ name: 'ZoÃ«', town: 'Oslo' }]);
  });

  it('gains the column of a field that only a late row has', async () => {
    const { element, line } = await arriving(
      '',
      (item, row) => `${JSON.stringify(row === 4777 ? { late: 1 } : item)}\n`,
    );
    await line.show(50);
    await line.end();
    expect(Object.keys(element.getColumnWidths())).to.eql(['name', 'rank', 'note', 'late']);
  });

  it('is searched for the fields that the page names only when it has ended', async () => {
    add('<form id="facets"><input type="checkbox" name="late" value="yes" checked></form>');
    const write = (item, row) => `${JSON.stringify(row < 4000 ? item : { ...item, late: 'yes' })}\n`;
    const { element, line } = await arriving('item-text="late, lost" sort-by="late" filter-from="facets"', write);
    spy(console, 'warn', () => undefined);
    const warnings = record(element, 'list-warning');
    await line.show(60);
    await frames();
    expect([element.total, warnings]).to.eql([0, []]);
    await line.end();
    await frames();
    expect([element.total, warnings.length]).to.eql([COUNT - 4000, 1]);
    expect(warnings[0].message).to.include('item-text names "lost"');
  });

  it('keeps the sort of a link by a column that only late rows have', async () => {
    const { search } = location;
    afterTest(() => history.replaceState(null, '', search));
    history.replaceState(null, '', `${search}&sort=late+desc`);
    const write = (item, row) => `${JSON.stringify(row < 4000 ? item : { ...item, late: row })}\n`;
    const { element, line } = await arriving('url-state sortable', write);
    await line.show(60);
    await line.end();
    await element.updateComplete;
    expect([element.items[0].late, location.search]).to.eql([COUNT - 1, `${search}&sort=late+desc`]);
  });

  it('has a jump wait for its row', async () => {
    const { element, line } = await arriving();
    await line.show(50);
    element.scrollToIndex(4000);
    await line.show(3000);
    await line.end();
    expect(isAtTop(element, 'Row 4000')).to.equal(true);
  });

  it('has a jump wait for its row in a list that wraps', async () => {
    const { element, line } = await arriving('wrap');
    await line.show(50);
    element.scrollToIndex(4010);
    await line.end();
    expect(isAtTop(element, 'Row 4010')).to.equal(true);
  });

  for (const staysThere of [true, false]) {
    it(`has a find wait for its first match${staysThere ? '' : ', but not after a jump'}`, async () => {
      const { element, line } = await arriving();
      await line.show(50);
      element.find('Row 4000');
      await line.show(1000);
      if (!staysThere) element.scrollToIndex(20);
      const states = record(element, 'find-change');
      await line.end();
      await until(() => states.at(-1)?.count && !states.at(-1).partial);
      expect([topOf(element, 'Row 4000') > 0, isAtTop(element, 'Row 20')]).to.eql([staysThere, !staysThere]);
    });
  }

  for (const attributes of ['', 'sort-by="rank"', 'filter="7"']) {
    it(`has a select-all take in the later rows, but for those taken out: ${attributes}`, async () => {
      const { element, line } = await arriving(`item-key="name" selection="multiple" ${attributes}`);
      const changes = record(element, 'selection-change');
      await line.show(50);
      element.selectAll();
      element.deselect('Row 7', 'Row 4007');
      element.appendItems([{ name: 'Mine 7' }]);
      await line.end();
      const except = ['Row 7', 'Row 4007', 'Mine 7'];
      const expected = element.items.map(({ name }) => name).filter((name) => !except.includes(name));
      expect(element.getSelectionSummary().except).to.have.members(except);
      expect(element.selected.toSorted()).to.eql(expected.sort());
      expect(changes.at(-1).selected.length).to.equal(expected.length);
    });
  }

  it('drops the selection and the detail of a row that is removed before it comes', async () => {
    const { element, line } = await arriving('item-key="name" selection="multiple"');
    element.detail = ({ note }) => note;
    await line.show(50);
    element.selected = element.openDetails = ['Row 4000', 'Row 4001'];
    element.removeItem('Row 4000');
    await line.end();
    expect([element.selected, element.openDetails]).to.eql([['Row 4001'], ['Row 4001']]);
  });

  it('leaves out the late part of a branch that is removed', async () => {
    const write = (item, row) => `${JSON.stringify({ id: row, parent: row % 10 ? row - 1 : null })}\n`;
    const { element, line } = await arriving('tree-parent="parent"', write);
    await line.show(55);
    element.removeItems([50, 2990]);
    line.sendUpTo(2995);
    await until(() => element.allItems.length === 2980);
    await line.end();
    expect([element.allItems.length, element.total, element.errors]).to.eql([COUNT - 20, COUNT / 10 - 2, []]);
  });

  it('has a snapshot keep a jump that still waits', async () => {
    const { element, line } = await arriving();
    await line.show(50);
    element.scrollToIndex(4000);
    await frames();
    const snapshot = element.getScrollSnapshot();
    element.scrollToIndex(0);
    element.restoreScroll(snapshot);
    await line.show(3000);
    await line.end();
    expect(isAtTop(element, 'Row 4000')).to.equal(true);
  });

  it('comes before what is appended meanwhile, as it does when it is quick', async () => {
    const { element, line } = await arriving('item-key="name" selection="single"');
    const lines = ['first', 'second', 'third', 'fourth'].map((name) => ({ name }));
    await line.show(50);
    element.appendItems(lines.slice(0, 2));
    element.select('second');
    element.prependItems([{ name: 'top' }]);
    element.removeItem('Row 49');
    line.sendUpTo(3000);
    await until(() => element.total === 3002);
    element.removeItem('first');
    element.appendItems(lines.slice(2));
    element.updateItemById('Row 2999', { rank: ITEMS[2999].rank });
    await line.end();
    const expected = [{ name: 'top' }, ...ITEMS.toSpliced(49, 1), ...lines.slice(1)];
    expect(element.items.map(({ name }) => name)).to.eql(expected.map(({ name }) => name));
    expect(element.getSelected()).to.eql(['second']);
  });

  it('has an edit by id wait for its row', async () => {
    const { element, line } = await arriving('item-key="name"');
    await line.show(50);
    element.updateItemById('Row 2000', { rank: 'old', note: 'kept' });
    element.updateItems([
      ['Row 2000', { rank: 'newer' }],
      ['Row 5000', { rank: 'late' }],
    ]);
    element.removeItem('Row 2001');
    element.removeItems(['Row 1', 'Row 5999']);
    element.updateItemById('Row 5999', { rank: 'gone' });
    line.sendUpTo(3000);
    await until(() => element.total === 2998);
    expect(element.items[1999]).to.eql({ name: 'Row 2000', rank: 'newer', note: 'kept' });
    element.updateItemById('Row 2000', { rank: 'newest' });
    await line.end();
    const changes = { 2000: { rank: 'newest', note: 'kept' }, 5000: { rank: 'late' } };
    const edited = ITEMS.map((item, row) => ({ ...item, ...changes[row] }));
    expect(element.items).to.eql(edited.filter((_, row) => ![1, 2001, 5999].includes(row)));
  });

  it('keeps the order of edits that come before its first rows and after', async () => {
    const { element, line } = await arriving('item-key="name"');
    element.appendItems([{ name: 'first' }]);
    element.updateItemById('Row 5', { rank: 'old' });
    element.insertItems(4000, [{ name: 'between' }]);
    line.sendUpTo(3000);
    await frames(25);
    element.appendItems([{ name: 'second' }]);
    element.updateItemById('Row 5', { rank: 'new' });
    await line.end();
    const names = [...ITEMS.map(({ name }) => name).toSpliced(4000, 0, 'between'), 'first', 'second'];
    expect([element.items.map(({ name }) => name), element.items[5].rank]).to.eql([names, 'new']);
  });

  it('keeps its rows and an edit from before them when it breaks off', async () => {
    const { element, line } = await arriving('item-key="name"');
    element.appendItems([{ name: 'mine' }]);
    line.sendUpTo(3000);
    await frames(2);
    line.cut();
    await until(() => element.errors.length);
    expect(element.items).to.eql([...ITEMS.slice(0, 3000), { name: 'mine' }]);
    element.retry();
    await until(() => line.requests === 2);
    await line.end();
    expect(element.items).to.eql([...ITEMS, { name: 'mine' }]);
  });

  it('keeps the order of edits that come before a changed guess and after', async () => {
    const { element, line, ends } = await arriving('item-key="name"');
    await line.show(50);
    element.appendItems([{ name: 'first' }]);
    element.updateItemById('Row 5', { rank: 'old' });
    line.write('Tromsø,1,x\n', 'utf-8');
    await until(() => element.total === 52);
    line.write('Málaga,2,x\n', 'windows-1252');
    line.write('Oslo,3,x\n');
    await until(() => element.total === 54);
    element.appendItems([{ name: 'second' }]);
    element.updateItemById('Row 5', { rank: 'new' });
    line.close();
    await until(() => ends.length);
    expect(element.items.slice(52).map(({ name }) => name)).to.eql(['Oslo', 'first', 'second']);
    expect(element.items[5].rank).to.equal('new');
  });

  it('shows no other rows while a restore waits for its own', async () => {
    const { element, line } = await arriving();
    element.restoreScroll({ index: 4000, offsetInItem: 0, total: COUNT, version: 1 });
    await everyFrame(
      () => expect(!element.total || isAtTop(element, 'Row 4000')).to.equal(true),
      async () => {
        line.sendUpTo(3000);
        await frames(25);
        await line.show(5000);
        await line.end();
      },
    );
  });

  it('restores the place in a sorted list, among rows that come later', async () => {
    const { element, line } = await arriving('sort-by="rank"');
    element.restoreScroll({ index: 500, offsetInItem: 0, total: COUNT, version: 1 });
    await line.show(3000);
    await line.end();
    expect(isAtTop(element, ITEMS.find(({ rank }) => rank === '500').name)).to.equal(true);
  });

  for (const [change, name, expected] of [
    [(element) => element.scrollToIndex(20), 'a jump', [[{ start: 1, end: COUNT - 1 }], 0]],
    [(element) => element.setSort('name', 'desc'), 'another sort', [[], 1]],
  ])
    it(`restores a range of selected rows, or says why not, after ${name} on the way`, async () => {
      const { element, line } = await arriving('selection="multiple" item-key="name" sort-by="rank"');
      const warnings = record(element, 'list-warning');
      element.addEventListener('list-warning', (event) => event.preventDefault());
      const rangeEnds = [1, COUNT - 1].map((place) => ITEMS.find(({ rank }) => +rank === place).name);
      const selection = { selectedRanges: [{ start: 1, end: COUNT - 1 }], parts: { rangeEnds } };
      element.restoreScroll({ index: 0, offsetInItem: 0, total: COUNT, version: 1, ...selection });
      await line.show(3000);
      change(element);
      await line.end();
      expect([element.getSelectedRanges(), warnings.length]).to.eql(expected);
      expect(element.getScrollPosition() > 0).to.equal(name === 'a jump');
    });

  for (const count of [40, 3000]) {
    it(`keeps its ${count} rows when it breaks off, says so after them, and goes on at a click`, async () => {
      const { element, line, ends } = await arriving('selection="single"');
      element.words = { incomplete: 'Unvollständig.' };
      line.sendUpTo(count);
      line.write('Row cut, in the mid');
      await frames(2);
      line.cut();
      await until(() => element.errors.length);
      expect([element.total, ends, element.matches(':state(loading-more)')]).to.eql([count, [], false]);
      expect(element.errors[0].error.message).to.include('/slow').and.include('broke off');
      const notice = partOf(element, 'incomplete');
      expect(notice.textContent).to.equal('Unvollständig.Try again');
      const { top, bottom } = notice.getBoundingClientRect();
      expect(bottom).to.be.closeTo(element.getBoundingClientRect().bottom, 1);
      element.scrollToEnd();
      expect(top).to.be.closeTo(rowsOf(element).at(-1).getBoundingClientRect().bottom, 1);

      element.scrollToIndex(15);
      element.select(20);
      partOf(element, 'retry').click();
      await until(() => line.requests === 2);
      expect([element.total, notice.isConnected, element.matches(':state(loading-more)')]).to.eql([count, false, true]);
      await line.show(4000);
      await line.end();
      expect(JSON.stringify(element.items)).to.equal(JSON.stringify(ITEMS));
      expect([isAtTop(element, 'Row 15'), element.getSelectedItems()]).to.eql([true, [ITEMS[20]]]);
    });
  }

  it('leaves nothing behind for other data', async () => {
    const { element, line, ends } = await arriving();
    await line.show(50);
    element.items = [{ name: 'Mine' }];
    line.finish();
    await frames(10);
    expect([element.items, ends, element.matches(':state(loading-more)')]).to.eql([[{ name: 'Mine' }], [], false]);
    expect(partOf(element, 'viewport').getAttribute('aria-rowcount')).to.equal('2');
  });

  it('keeps all its rows through a reload, until the new ones are all there', async () => {
    const { element, line } = await arriving();
    await line.end();
    const reloading = element.reload();
    await until(() => line.requests === 2);
    line.sendUpTo(3000);
    await frames(25);
    expect(element.total).to.equal(COUNT);
    line.close();
    await reloading;
    expect(element.total).to.equal(3000);
  });
});
