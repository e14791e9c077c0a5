// The windows of a test run share one clipboard, so all that uses it is in this file.
import { expect } from '@open-wc/testing';
import { tsvParseRows } from 'd3-dsv';
import 'v-list/element';
import { withCopy } from 'v-list';
import { copy, textIn } from '../helpers/copy.js';
import { click, drag, press } from '../helpers/input.js';
import { adapterOf, build, container, create, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { add, afterTest, frames, until } from '../helpers/page.js';
import { upTo } from '../helpers/print.js';
import { cellAt } from '../helpers/tables.js';
import { flatten, makeTree } from '../helpers/trees.js';
import { isLoaded, rowAt, viewportOf } from '../helpers/view.js';

const names = (first, last) => upTo(last - first + 1, first).map((id) => `Item ${id}`);
const LOG =
  '<v-list item-height="20" style="width:400px;height:200px"><template><p style="margin:0">{{name}}</p></template></v-list>';

/** Selects from one place to another, each as an index, an offset and a way to its element, with a jump between. */
async function select(list, ...ends) {
  const points = [];
  for (const [index, offset, find = rowAt] of ends) {
    list.scrollToIndex(index);
    await frames(1);
    points.push(textIn(find(list, index)), offset);
    getSelection().setBaseAndExtent(...points.slice(0, 2), ...(points[2] ? points.slice(2) : [points[0], 0]));
  }
}

describe('copying text', () => {
  beforeEach(() => afterTest(() => getSelection().removeAllRanges()));

  it('has every row that a drag has passed, also upward', async () => {
    const list = await mount(LOG, { items: makeItems(5000) });
    list.scrollToIndex(4000);
    await frames();
    const { x, y } = list.getBoundingClientRect();
    let moves = 0;
    const points = [
      [x + 300, y + 50],
      [x + 200, y + 30],
      [x + 100, y + 30],
      [x + 1, y + 30],
    ];
    await drag(points, () => moves++ || list.scrollToIndex(100));
    expect((await copy()).text.split('\n')).to.eql(names(101, 4002));
  });

  it('reaches from a click to a far one with Shift', async () => {
    const list = await mount(LOG, { items: makeItems(5000) });
    await click(rowAt(list, 2));
    await frames();
    list.scrollToIndex(3000);
    await frames();
    await click(rowAt(list, 3006), 'Shift');
    expect((await copy()).text.trim().split('\n')).to.eql(names(3, 3006));
  });

  it('cuts the first row and the last, and has headers and open details, inside a shadow root', async () => {
    const box = container();
    add('<div></div>').attachShadow({ mode: 'open' }).append(box);
    const list = create('list', 'measured', {
      container: box,
      groups: { getGroupForIndex: (_, { id }) => `Group ${Math.floor(id / 500)}`, header: { template: String } },
      detail: { template: ({ id }) => `<p>About ${id}</p>`, open: [300] },
    });
    await select(list, [10, 2], [700, 6]);
    const lines = [
      'em 10',
      ...names(11, 300),
      'About 300',
      ...names(301, 499),
      'Group 1',
      ...names(500, 699),
      'Item 7',
    ];
    expect((await copy()).text.split('\n')).to.eql(lines);
  });

  it('gives a table as cells', async () => {
    const list = await mount('<v-list layout="table" checkboxes style="height:200px"></v-list>', {
      items: makeItems(900),
      columns: [{ key: 'name' }, { key: 'id' }],
    });
    await select(list, [1, 2, () => cellAt(list, 1, 'name')], [800, 2, () => cellAt(list, 800, 'id')]);
    const { text, html } = await copy();
    expect(text.split('\n')).to.eql(['em 1\t1', ...upTo(798, 2).map((id) => `Item ${id}\t${id}`), 'Item 800\t80']);
    expect(html.querySelectorAll('td')).to.have.length(1600);
  });

  it('has all rows of each list in a page that is selected whole', async () => {
    add('<h1>Title</h1>');
    await mount(LOG, { items: makeItems(300) });
    add('<p>Between</p>');
    await mount(LOG.replace('width:', '-webkit-user-select:none;user-select:none;width:'), {
      items: makeItems(300, 900),
    });
    await mount(LOG, { items: makeItems(300, 300) });
    await press('Control+a');
    expect((await copy()).text.split('\n')).to.eql(['Title', ...names(0, 299), 'Between', ...names(300, 599)]);
  });

  it('is left to a field in a row, and with no text selected takes the items', async () => {
    const list = await mount('<v-list selection="multiple" style="width:400px;height:200px"></v-list>', {
      items: makeItems(500),
      template: ({ name }) => `${name}<input aria-label="Note" value="typed" size="3">`,
    });
    await click(rowAt(list, 1));
    list.scrollToIndex(300);
    await frames();
    await click(rowAt(list, 302), 'Shift');
    expect((await copy()).text.split('\n')).to.eql(names(1, 302));
    const field = rowAt(list, 303).querySelector('input');
    field.focus();
    field.setSelectionRange(1, 4);
    expect((await copy()).text).to.equal('ype');
  });
});

const TABLE = '<v-list layout="table" selection="multiple" checkboxes style="height:200px"></v-list>';
const NOTES = ['a\tb', 'say "hi"', 'two\nlines', '=1+1', '<img src=x> & co', ''];
const items = makeItems(5000).map((item) => ({ ...item, note: NOTES[item.id % 6], amount: -item.id - 0.5 }));
const columns = [{ key: 'name', label: 'Name' }, { key: 'id', hidden: true }, { key: 'note' }, { key: 'amount' }];
const cellsOf = ({ name, note, amount }) => [`${amount}`, name, note.replace(/^=/, "'=")];

describe('copying items', () => {
  for (const left of ['a caret', 'selected text'])
    it(`takes them after the reader has left ${left} in a search field`, async () => {
      const list = await mount(`<div><input id="query" aria-label="Search">${TABLE}</div>`, {
        items: items.slice(0, 30),
        columns: ['name'],
        filterFrom: 'query',
      });
      const field = list.previousElementSibling;
      await click(field);
      await press('2', '9');
      if (left === 'selected text') field.select();
      await press('Tab', 'Control+a');
      expect((await copy()).text).to.equal(items[29].name);
    });

  it('gives 5,000 rows cell for cell, in the order of the columns and of the rows', async () => {
    const list = await mount(TABLE, { items, columns });
    list.moveColumn('amount', 0);
    list.setSort('amount');
    viewportOf(list).focus();
    await press('Control+a');
    const { text, html } = await copy();
    const expected = items.toReversed().map(cellsOf);
    expect(tsvParseRows(text)).to.eql(expected);
    for (const lineBreak of html.querySelectorAll('br')) lineBreak.replaceWith('\n');
    expect([...html.querySelectorAll('tr')].map(({ cells }) => [...cells].map((cell) => cell.textContent))).to.eql(
      expected,
    );
  });

  it('says that a whole list is not all, while its end is not known', async () => {
    const list = await mount('<v-list selection="multiple" item-height="20" style="height:200px"></v-list>', {
      adapter: adapterOf(({ offset, limit }) => ({ items: makeItems(limit, offset), hasMore: true })),
      template: (item) => item.name,
      words: { restNotCopied: 'und mehr' },
    });
    const warnings = record(list, 'list-warning');
    const lastLine = async () => (await copy()).text.split('\n').at(-1);
    await until(() => isLoaded(list));
    viewportOf(list).focus();
    list.select(3);
    expect([await lastLine(), warnings]).to.eql(['Item 3', []]);
    list.selectAll();
    expect(await lastLine()).to.equal('und mehr');
    list.toCsv({ selected: true });
    await list.updateComplete;
    expect(warnings).to.have.length(2);

    list.clearSelection();
    afterTest(() => getSelection().removeAllRanges());
    getSelection().selectAllChildren(document.body);
    expect(await lastLine()).to.equal('und mehr');
  });

  it('says how many are not loaded, in the copy and to the page', async () => {
    const list = await mount('<v-list selection="multiple" item-height="20" style="height:200px"></v-list>', {
      adapter: pagedAdapter(3000),
      template: (item) => item.name,
      words: { notCopied: '{count} fehlen' },
    });
    const warnings = record(list, 'list-warning');
    await until(() => isLoaded(list));
    const first = textIn(rowAt(list, 1));
    afterTest(() => getSelection().removeAllRanges());
    getSelection().setBaseAndExtent(first, 0, first, 2);
    list.scrollToIndex(2000);
    await until(() => isLoaded(list));
    getSelection().extend(textIn(rowAt(list, 2001)), 9);
    const lines = (await copy()).text.split('\n');
    const gap = lines.findIndex((line) => line.endsWith('fehlen'));
    const count = Number(lines[gap].replace(/\D/g, ''));
    expect(lines.toSpliced(gap, 1)).to.eql(
      upTo(2001, 1)
        .toSpliced(gap, count)
        .map((id) => `Item ${id}`),
    );

    getSelection().removeAllRanges();
    viewportOf(list).focus();
    list.selectAll();
    const all = (await copy()).text.split('\n');
    expect(all.pop()).to.equal(`${(3000 - all.length).toLocaleString('en')} fehlen`);
    expect(list.toCsv().split('\r\n')).to.eql(all);
    await list.updateComplete;
    expect(warnings.map(({ message }) => message)).to.eql([
      'Some items were not copied, since they are not loaded.',
      'The CSV has only the items that are loaded.',
    ]);
  });

  it("gives way to the page's own handler, and to text that is selected elsewhere", async () => {
    const list = await mount(TABLE, { items, columns, selected: [1] });
    const other = add('<p>Other</p>');
    viewportOf(list).focus();
    getSelection().selectAllChildren(other);
    expect((await copy()).text.trim()).to.equal('Other');
    const onCopy = (event) => (event.clipboardData.setData('text/plain', 'Own'), event.preventDefault());
    document.addEventListener('copy', onCopy, { once: true });
    viewportOf(list).focus();
    expect((await copy()).text).to.equal('Own');
  });
});

describe('copying a tree', () => {
  for (const [name, attributes, lineOf] of [
    ['list', '', (node) => [node.name]],
    ['table', `layout="table" checkboxes columns='["name","size"]'`, (node) => [node.name, node.size]],
  ]) {
    it(`gives the rows of a ${name} that are shown, without their toggles`, async () => {
      afterTest(() => getSelection().removeAllRanges());
      const nodes = makeTree([30, 10, 2]);
      const list = await mount(
        `<v-list tree-children="children" expand-depth="1" sticky-ancestors selection="multiple"
          style="width:400px;height:200px" ${attributes}></v-list>`,
        { items: nodes },
      );
      list.collapse('n7');
      const shown = flatten(nodes).filter(({ id }) => !/^n7\.|\..*\./.test(id));
      const lines = (separator, some = shown) => some.map((node) => lineOf(node).join(separator));
      const cellOf = (key) => (name === 'table' ? (_, index) => cellAt(list, index, key) : rowAt);
      // Both ends are children, whose ancestors stick above them.
      await select(list, [3, 5, cellOf('name')], [300, name === 'table' ? 2 : shown[300].name.length, cellOf('size')]);
      expect((await copy()).text.split('\n')).to.eql(lines('\t').slice(3, 301).with(0, lines('\t')[3].slice(5)));
      // All of these are drawn.
      await select(list, [10, 5, cellOf('name')], [12, name === 'table' ? 2 : shown[12].name.length, cellOf('size')]);
      expect((await copy()).text.split(/\n+/)).to.eql(lines('\t').slice(10, 13).with(0, lines('\t')[10].slice(5)));

      getSelection().removeAllRanges();
      viewportOf(list).focus();
      await press('Control+a');
      expect((await copy()).text.split('\n')).to.eql(lines('\t'));
      const heading = name === 'table' ? ['name,size'] : [];
      expect(list.toCsv().split('\r\n')).to.eql([...heading, ...lines(',')]);

      list.setFilter('12.3.1');
      const path = flatten(nodes).filter(({ id }) => ['n12', 'n12.3', 'n12.3.1'].includes(id));
      expect(list.toCsv().split('\r\n')).to.eql([...heading, ...lines(',', path)]);
      expect(list.toCsv({ selected: true }).split('\r\n')).to.eql([...heading, ...lines(',', path.slice(0, 2))]);
      expect(list.errors).to.eql([]);
    });
  }
});

describe('toCsv', () => {
  it('gives what is shown, or what is selected of it', async () => {
    const list = await mount(TABLE, {
      items: items.slice(0, 30),
      columns: [...columns.slice(0, 3), { key: 'amount', format: (value) => `${value} €`.replace('.', ',') }],
      selected: [25, 3, 2],
      filter: 'Item 2',
      itemText: 'name',
    });
    expect(list.toCsv().split('\r\n')).to.have.length(list.total + 1);
    expect(list.toCsv({ selected: true, delimiter: ';' })).to.equal(
      'Name;note;amount\r\nItem 2;"two\nlines";"-2,5 €"\r\nItem 25;"say ""hi""";"-25,5 €"',
    );
    expect(() => list.toCsv({ delimiter: '"' })).to.throw('the delimiter of toCsv must be one character');
  });

  it("gives a list's rows as one column", () => {
    const list = build({ items: [{ name: '<b>a</b>, b' }, { name: '' }, { name: '@c' }] }, withCopy());
    expect(list.toCsv()).to.equal('"a, b"\r\n""\r\n\'@c');
  });
});
