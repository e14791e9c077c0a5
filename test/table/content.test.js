import { expect } from '@open-wc/testing';
import 'v-list/element';
import { sendMouse } from '@web/test-runner-commands';
import { click, middleOf, moveMouse, press, touchQuickly } from '../helpers/input.js';
import { makeItems, mount, record } from '../helpers/lists.js';
import { frames, itInChromium, until } from '../helpers/page.js';
import { cellAt, cellsIn, headerCell, isUncovered } from '../helpers/tables.js';
import { rowsOf, viewportOf } from '../helpers/view.js';

// Each engine has another default font, and the widths below are those of this one.
const table = (inner = '', attributes = '') =>
  `<v-list layout="table" lang="en" style="width:375px;height:400px;font:13px 'DejaVu Sans',sans-serif" ${attributes}>${inner}</v-list>`;
const ORDERS = makeItems(300).map(({ id }) => ({
  id,
  customer: id % 2 ? 'Catherine Montgomery' : 'Lo',
  amount: id * 4115.22,
  price: `$${id},200`,
  zip: 'AB 12',
  note: id === 150 ? 'far longer than any other '.repeat(9) : 'short',
}));

function isCut(cell) {
  const { width } = cell.getBoundingClientRect();
  cell.style.width = 'max-content';
  const needed = cell.getBoundingClientRect().width;
  cell.style.width = '';
  return needed > width;
}
const cutCells = (element) =>
  rowsOf(element)
    .flatMap(cellsIn)
    .filter(isCut)
    .map((cell) => cell.textContent);
const alignsOf = (element) => cellsIn(rowsOf(element)[0]).map((cell) => getComputedStyle(cell).textAlign);

describe('a column with no width', () => {
  it('is as wide as its values and its header need, with numbers at the end', async () => {
    const columns = [
      'customer',
      { key: 'amount', format: 'currency:EUR' },
      'price',
      { key: 'zip', label: 'Postal code of the buyer' },
      'note',
    ];
    const element = await mount(table('', 'sortable'), { items: ORDERS, columns });
    element.setSort('zip');
    for (const index of [0, 280]) {
      element.scrollToIndex(index);
      expect(cutCells(element)).to.eql([]);
    }
    expect(alignsOf(element)).to.eql(['start', 'end', 'end', 'start', 'start']);
    expect(isCut(headerCell(element, 'zip').firstChild)).to.equal(false);
    expect(element.getColumnWidths().note).to.be.below(110);
    expect(viewportOf(element).scrollWidth).to.be.within(600, 800);
  });

  it('goes by what a template or a function draws, in the font of the page', async () => {
    const element = await mount(
      table(`<template data-column="who"><b style="font-size:16px">Dear {{customer}}</b></template>
        <template data-column="sum">{{amount | number:2}}</template>`),
      { items: ORDERS },
    );
    element.scrollToIndex(280);
    expect([cutCells(element), alignsOf(element)]).to.eql([[], ['start', 'end']]);
    const fillLater = () => {
      const box = document.createElement('div');
      queueMicrotask(() => (box.style.width = '260px'));
      return box;
    };
    element.columns = [
      { key: 'note', cell: () => '<button>Open this order</button>' },
      { key: 'late', cell: fillLater },
    ];
    await frames();
    expect(cutCells(element)).to.eql([]);
    expect(element.getColumnWidths().note).to.be.below(170);
  });

  it('is aligned by its first values if all that came before were blank', async () => {
    const items = makeItems(5000).map(({ id }) =>
      id < 4990 ? { id, fee: '', note: '' } : { id, fee: id, note: 'Late' },
    );
    const columns = ['fee', { key: 'drawn', cell: ({ fee }) => `${fee}` }, 'note'];
    const element = await mount(table(), { items, columns });
    const widths = element.getColumnWidths();
    element.scrollToIndex(4999);
    expect([alignsOf(element), element.getColumnWidths()]).to.eql([['end', 'end', 'start'], widths]);
  });

  it('is aligned by what a function draws once the reader scrolls to it', async () => {
    const columns = makeItems(60).map(({ id }) => ({ key: `c${id}`, cell: ({ amount }) => amount.toFixed(2) }));
    const element = await mount(table(), { items: ORDERS, columns });
    await frames();
    viewportOf(element).scrollLeft = 100_000;
    await until(() => cellAt(element, 0, 'c59'));
    expect(getComputedStyle(cellAt(element, 0, 'c59')).textAlign).to.equal('end');
  });

  it('keeps its width through a filter, edits and more rows, and is fitted once it is shown', async () => {
    const element = await mount(table('', 'hidden'), { items: ORDERS });
    element.hidden = false;
    await frames();
    const widths = element.getColumnWidths();
    expect(cutCells(element)).to.eql([]);
    element.setFilter('Lo');
    element.prependItems([{ ...ORDERS[0], id: -1, customer: 'Long '.repeat(20) }]);
    await Object.assign(element, { striped: true, items: ORDERS.slice(0, 1) }).updateComplete;
    await frames();
    expect(element.getColumnWidths()).to.eql(widths);
  });
});

describe('a double click on a resize handle', () => {
  it('fits the column to all its rows, wider or narrower, and sorts nothing', async () => {
    const items = makeItems(500).map((item) => (item.id === 333 ? { ...item, name: 'The one long name' } : item));
    const columns = [
      { key: 'name', width: 60 },
      { key: 'id', width: 170 },
    ];
    const element = await mount(table('', 'sortable'), { items, columns });
    const resizes = record(element, 'column-resize');
    const clickTwice = async (key) => {
      const handle = headerCell(element, key).lastChild;
      await sendMouse({ type: 'click', position: middleOf(handle) });
      handle.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    };
    await clickTwice('name');
    await clickTwice('id');
    element.scrollToIndex(333);
    expect([cutCells(element), element.getSorts(), resizes.length]).to.eql([[], [], 2]);
    element.resizeColumn('name', resizes[0].width - 3);
    expect(cutCells(element)).to.eql(['The one long name']);
    expect(resizes[1].width).to.be.below(80);
  });
});

describe('a value that is cut', () => {
  const LONG = 'A name that is far too long for its column';
  const cutTable = () =>
    mount(table('', 'selection="single"'), {
      items: makeItems(300).map((item) => (item.id === 2 ? { ...item, name: LONG } : item)),
      columns: [{ key: 'name', width: 110 }, 'id'],
    });
  const tipOf = (element) => element.shadowRoot.querySelector('[part=table-tip]');

  it('is the title of its cell under the mouse, and of no other', async () => {
    const element = await cutTable();
    const titles = () => [...element.querySelectorAll('[title]')].map(({ title }) => title);
    await moveMouse(...middleOf(cellAt(element, 2, 'name')));
    await until(() => titles().length);
    expect(titles()).to.eql([LONG]);
    element.scrollToIndex(200);
    expect(titles()).to.eql([]);
    await moveMouse(...middleOf(cellAt(element, 203, 'name')));
    await frames();
    expect(titles()).to.eql([]);
  });

  it('shows whole beside the cursor, until that goes on, scrolls away or Escape is pressed', async () => {
    const element = await cutTable();
    await click(cellAt(element, 1, 'name'));
    await press('ArrowDown');
    const tip = tipOf(element);
    expect([tip.textContent, tip.scrollWidth > tip.clientWidth]).to.eql([LONG, false]);
    expect(tip.getBoundingClientRect().top).to.be.closeTo(cellAt(element, 2, 'name').getBoundingClientRect().bottom, 1);
    const shown = [];
    for (const key of ['ArrowRight', 'ArrowLeft', 'Escape', 'ArrowUp', 'ArrowDown']) {
      await press(key);
      shown.push(!!tipOf(element));
    }
    element.scrollToIndex(100);
    expect([...shown, !!tipOf(element)]).to.eql([false, true, false, false, true, false]);
  });

  itInChromium('shows whole for a tap', async () => {
    const element = await cutTable();
    await touchQuickly(['touchStart', ...middleOf(cellAt(element, 2, 'name'))], ['touchEnd']);
    await frames(4);
    expect(tipOf(element)?.textContent).to.equal(LONG);
  });
});

describe('a menu in a cell', () => {
  const BOX = 'position:absolute;top:100%;left:-40px;width:150px;height:90px;background:white';
  const MENUS = {
    'of <details>': `<details style="position:relative"><summary>…</summary><div class="menu" style="${BOX}"></div></details>`,
    'that a script adds later': '<div style="position:relative"><button>…</button></div>',
  };
  for (const [name, menu] of Object.entries(MENUS)) {
    for (const pin of ['', 'data-pin="end"']) {
      it(`${name} is whole over the other rows and pinned cells${pin && ', from a pinned cell'}`, async () => {
        const element = await mount(
          table(
            `<template data-column="name" data-width="100" data-pin></template>
            <template data-column="menu" data-width="60" ${pin}>${menu}</template>`,
            'item-height="36"',
          ),
          { items: makeItems(50) },
        );
        const cell = cellAt(element, 1, 'menu');
        await click(cell.querySelector('summary,button'));
        await frames();
        cell.querySelector('button')?.insertAdjacentHTML('afterend', `<div class="menu" style="${BOX}"></div>`);
        await frames();
        expect(isUncovered(cell.querySelector('.menu'))).to.equal(true);
        if (cell.querySelector('summary')) await click(cell.querySelector('summary'));
        else cell.querySelector('.menu').remove();
        await until(() => getComputedStyle(cell).overflowX !== 'visible');
      });
    }
  }
});
