import { expect } from '@open-wc/testing';
import { withAsync, withGroups, withSelection, withTable } from 'v-list';
import 'v-list/element';
import { click, drag, middleOf, press } from '../helpers/input.js';
import { build, container, makeItems, manualAdapter, mount, record } from '../helpers/lists.js';
import { frames, until } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, placeOf, rowAt, textsOf, viewportOf } from '../helpers/view.js';

const COLUMNS = [
  { key: 'name', label: 'Name', sortable: true },
  { key: 'size', width: 100, sortable: true, minWidth: 60, maxWidth: 160 },
  { key: 'id', width: 80 },
];
const table = (options, config, ...features) =>
  build(
    { interactive: false, scroll: { scrollbar: 'none' }, ...config },
    withTable({ columns: COLUMNS, rowHeight: 30, ...options }),
    ...features,
  );
const headerOf = (list, key) => viewportOf(list).querySelector(`[role=columnheader][data-key="${key}"]`);
const valuesOf = (list, key) => textsOf(list, `.vlist-table-cell[data-key="${key}"]`);
const edgesOf = (cells) =>
  [...cells].map((cell) => cell.getBoundingClientRect()).map(({ left, width }) => [left, width]);

function sorted(values, direction = 'asc', column = {}) {
  const columns = [{ key: 'value', ...column }];
  const list = table({ columns }, { items: values.map((value, id) => ({ id, value })) });
  list.setSort('value', direction);
  return list.items.map(({ value }) => value);
}

describe('table columns', () => {
  it('share what is left, and follow the width of the list', async () => {
    const list = table({ columns: [...COLUMNS, { key: 'more', maxWidth: 120 }] });
    expect(list.getColumnWidths()).to.eql({ name: 110, size: 100, id: 80, more: 110 });
    list.element.parentNode.style.width = '600px';
    await frames();
    expect(list.getColumnWidths()).to.eql({ name: 300, size: 100, id: 80, more: 120 });
    expect(edgesOf(rowAt(list, 0).children)).to.eql(edgesOf(allIn(list, '[role=columnheader]')));
  });

  it('show text, or what cell returns, and lose one cell when that throws', async () => {
    const text = '<img src=x onerror=alert(1)>';
    const columns = [
      { key: 'a.b' },
      { key: 'none' },
      { key: 'own', cell: (item, column, index) => `<b>${column.key} ${index}</b>` },
      { key: 'bad', cell: (item) => item.missing() },
    ];
    const list = table({ columns }, { items: [{ a: { b: text }, none: null }] });
    await frames();
    expect(textsOf(list, '.vlist-table-cell')).to.eql([text, '', 'own 0', '']);
    expect(list.errors.map(({ context }) => context)).to.eql(['template']);
  });

  for (const direction of ['ltr', 'rtl']) {
    const sign = direction === 'rtl' ? -1 : 1;
    const box = () => container(`width:400px;height:400px;direction:${direction}`);

    it(`stay in line with a header that stays in view, with pinned ones still, ${direction}`, async () => {
      const columns = ['id', 'name', 'size', 'a', 'b'].map((key, place) => ({
        key,
        width: 150,
        pin: place < 1 ? 'start' : undefined,
      }));
      const list = table({ columns }, { container: box() });
      const before = edgesOf(rowAt(list, 0).children);
      list.scrollToIndex(500);
      viewportOf(list).scrollLeft = 200 * sign;
      const expected = before.map(([left, width], place) => [place ? left - 200 * sign : left, width]);
      expect(edgesOf(allIn(list, '[role=columnheader]'))).to.eql(expected);
      await frames();
      expect(edgesOf(rowAt(list, 502).children)).to.eql(expected);
      expect(headerOf(list, 'id').getBoundingClientRect().top).to.equal(list.element.getBoundingClientRect().top);
      expectAligned(list, 500);
      const pinned = rowAt(list, 502).firstChild;
      expect(document.elementFromPoint(...middleOf(pinned)) === pinned).to.equal(true);
    });

    it(`are resized by pointer and keyboard within their bounds, ${direction}`, async () => {
      const list = table({}, { container: box() });
      const [resizes, sorts] = ['column:resize', 'column:sort'].map((name) => record(list, name));
      const handle = headerOf(list, 'size').querySelector('[role=separator]');
      const [x, y] = middleOf(handle);
      await drag([[x, y], [x + 30 * sign, y], [x + 75 * sign, y]]); // prettier-ignore
      handle.focus();
      await press(...Array(8).fill(sign > 0 ? 'ArrowLeft' : 'ArrowRight'));
      expect(resizes.map(({ width }) => width)).to.eql([130, 160, 144, 128, 112, 96, 80, 64, 60]);
      expect([rowAt(list, 0).children[1].offsetWidth, handle.ariaValueNow, sorts]).to.eql([60, '60', []]);
    });
  }

  it('can be replaced and resized by method, and name a wrong key', () => {
    const list = table({ resizable: false });
    expect(allIn(list, '[role=separator]')).to.eql([]);
    list.updateColumns([{ key: 'id', label: 'Number' }, { key: 'name' }]);
    list.resizeColumn('id', 10);
    expect(textsOf(list, '[role=columnheader]')).to.eql(['Number', 'name']);
    expect([...rowAt(list, 1).children].map((cell) => [cell.textContent, cell.offsetWidth])).to.eql([
      ['1', 50],
      ['Item 1', 350],
    ]);
    expect(() => list.setSort('size')).to.throw('one of id, name');
  });
});

describe('sorting', () => {
  it('cycles by mouse and by keyboard, with aria-sort, and goes to the start', async () => {
    const items = Object.freeze(makeItems(1000));
    const list = table({}, { items });
    const sorts = record(list, 'column:sort');
    const state = () => [headerOf(list, 'size').ariaSort, valuesOf(list, 'size')[0], list.getScrollPosition()];
    list.scrollToIndex(400);
    await click(headerOf(list, 'size'));
    expect(state()).to.eql(['ascending', '24', 0]);
    expect(list.getSort()).to.eql({ key: 'size', direction: 'asc' });
    headerOf(list, 'size').firstChild.focus();
    await press('Enter');
    expect(state()).to.eql(['descending', '96', 0]);
    await press(' ');
    await click(headerOf(list, 'id'));
    expect([headerOf(list, 'size').ariaSort, list.items, list.getSort()]).to.eql(['none', items, null]);
    expect(sorts.map(({ direction }) => direction)).to.eql(['asc', 'desc', null]);
  });

  it('orders numbers by value and text by the collator, with blanks last both ways', () => {
    const values = ['item 10', null, 'Zoë', '', 10, 'item 9', '-2.5', 'élan', 9];
    const ascending = ['-2.5', 9, 10, 'élan', 'item 9', 'item 10', 'Zoë'];
    expect(sorted(values)).to.eql([...ascending, null, '']);
    expect(sorted(values, 'desc')).to.eql([...ascending.reverse(), null, '']);
  });

  it("is stable, and takes a column's own compare", () => {
    const compare = (one, other) => one.value.length - other.value.length;
    expect(sorted(['cc', 'z', 'aa', 'b'], 'desc', { compare })).to.eql(['cc', 'aa', 'z', 'b']);
  });

  it('stays inside each group, and keeps the selection and new items in order', () => {
    const items = [5, 1, 3, 9, 2].map((size, id) => ({ id, size, name: id < 3 ? 'b' : 'a' }));
    const getGroupForIndex = (index, item) => item.name;
    const groups = withGroups({ getGroupForIndex, header: { height: 20, template: (group) => group } });
    const list = table({}, { items }, groups, withSelection({ mode: 'multiple', initial: [0] }));
    list.setSort('size', 'asc');
    list.appendItems([{ id: 5, size: 4, name: 'a' }]);
    list.updateItemById(1, { size: 8 });
    expect(valuesOf(list, 'size').join()).to.equal('3,5,8,2,4,9');
    expect([list.getIndexById(0), allIn(list, '.vlist-item--selected')[0].dataset.index]).to.eql([1, '1']);
  });

  it('only emits when manual', async () => {
    const list = table({ sort: 'manual' });
    const sorts = record(list, 'column:sort');
    await click(headerOf(list, 'size'));
    expect([sorts, list.items]).to.eql([[{ key: 'size', index: 1, direction: 'asc' }], makeItems(1000)]);
  });

  it('goes to the adapter, whose earlier answer is never shown', async () => {
    const adapter = manualAdapter(900);
    const list = table({}, { items: undefined }, withAsync({ adapter }));
    list.setSort('name', 'desc');
    expect(adapter.reads.map(({ sort }) => sort)).to.eql([undefined, { key: 'name', direction: 'desc' }]);
    await adapter.reads[1].answer({ items: makeItems(50, 500), total: 900 });
    await adapter.reads[0].answer();
    expect(valuesOf(list, 'id')[0]).to.equal('500');
  });
});

describe('a table on the element', () => {
  it('takes its columns from the data, with numbers at the end, nulls blank and long text clipped', async () => {
    const element = await mount('<v-list layout="table" sortable src="/demo/data/movies.json"></v-list>');
    await until(() => element.total === 3201);
    const cell = (key) => rowAt(element, 0).querySelector(`[data-key="${key}"]`);
    expect(Object.keys(element.getColumnWidths())).to.eql(Object.keys(element.items[0]));
    expect(['Title', 'US Gross'].map((key) => getComputedStyle(cell(key)).textAlign)).to.eql(['start', 'end']);
    expect(cell('Director').textContent).to.equal('');
    const { size } = placeOf(element, 0);
    element.updateItem(0, { Title: 'long '.repeat(99) });
    expect([placeOf(element, 0).size, getComputedStyle(cell('Title')).textOverflow]).to.eql([size, 'ellipsis']);
    await click(headerOf(element, 'US Gross'));
    await click(headerOf(element, 'US Gross'));
    expect(cell('Title').textContent).to.equal('Avatar');
  });

  it('takes them from templates or JSON, and keeps its sort and widths through other changes', async () => {
    const element = await mount(
      `<v-list layout="table" style="height:400px">
        <template data-column="name" data-label="Name" data-sortable><b>{{name}}!</b></template>
        <template data-column="id" data-width="70"></template>
      </v-list>`,
      { items: makeItems(500) },
    );
    element.setSort('name', 'desc');
    element.resizeColumn('name', 222);
    await Object.assign(element, { striped: true, selection: 'single' }).updateComplete;
    expect([valuesOf(element, 'name')[0], element.getColumnWidths()]).to.eql(['Item 499!', { name: 222, id: 70 }]);
    element.setAttribute('columns', '["size", {"key": "name", "label": "Who"}]');
    await element.updateComplete;
    expect(viewportOf(element).querySelector('[part=table-header]').textContent).to.equal('sizeWho');
    expectSound(element);
  });

  it("keeps a template's column between data-min-width and data-max-width", async () => {
    const markup = `<v-list layout="table" style="width:600px;height:400px">
      <template data-column="name" data-min-width="120" data-max-width="180"></template>
    </v-list>`;
    const element = await mount(markup, { items: makeItems(5) });
    expect(element.getColumnWidths()).to.eql({ name: 180 });
    element.resizeColumn('name', 10);
    expect(element.querySelector('.vlist-table-cell').offsetWidth).to.equal(120);
  });

  it('keeps a cell to its row whatever it holds, and shows a control that is cut off once that has the focus', async () => {
    const markup = `<v-list layout="table" item-height="30" style="width:400px;height:400px">
      <template data-column="name" data-width="100">{{name}} and many more words <a href="#">more</a></template>
      <template data-column="id"><div style="height:90px">{{id}}</div></template>
    </v-list>`;
    const row = rowAt(await mount(markup, { items: makeItems(5) }), 0);
    const [wide, tall] = [...row.children].map((cell) => cell.getBoundingClientRect());
    expect(wide.width).to.equal(100);
    expect(tall.height).to.be.at.most(30);
    const link = row.querySelector('a');
    expect(link.getBoundingClientRect().left).to.be.above(wide.right);
    link.focus();
    await until(() => link.getBoundingClientRect().left < wide.right);
  });

  it('measures rows again when a narrower column wraps their text', async () => {
    const items = makeItems(500).map((item) => ({ ...item, name: `${item.name} with some more words` }));
    const markup = '<v-list layout="table" style="height:400px;--vlist-cell-white-space:normal"></v-list>';
    const element = await mount(markup, { items });
    element.scrollToIndex(200);
    const { size } = placeOf(element, 200);
    element.resizeColumn('name', 90);
    expect(placeOf(element, 200).size).to.be.above(size * 1.5);
    expectAligned(element, 200);
    expectSound(element);
  });
});
