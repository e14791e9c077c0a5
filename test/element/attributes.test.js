import { expect } from '@open-wc/testing';
import { defineVList, VListElement } from 'v-list/class';
import 'v-list/element';
import { click } from '../helpers/input.js';
import { makeItems, mount, record, sized } from '../helpers/lists.js';
import { add, everyFrame, frames, isWebKit, spy, until } from '../helpers/page.js';
import {
  allIn,
  expectAligned,
  expectSound,
  holdTop,
  placeOf,
  rowAt,
  rowsOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const BOX = 'style="width:600px;height:400px"';
const list = (attributes = '', properties = {}) =>
  mount(`<v-list ${BOX} ${attributes}></v-list>`, { items: makeItems(2000), template: sized, ...properties });
const lanesOf = (element) => new Set(visibleRows(element).map((row) => row.cross)).size;

describe('the element', () => {
  it('holds the viewport in its shadow root and the rows as its own children', async () => {
    const element = await list();
    expect(viewportOf(element).getAttribute('part')).to.equal('viewport');
    expect(viewportOf(element).role).to.equal('list');
    expect(rowsOf(element).every((row) => (isWebKit ? row.parentNode : row).parentNode === element)).to.equal(true);
    expectSound(element);
  });

  it('can be defined under more names', async () => {
    defineVList('other-list');
    defineVList('other-list');
    const element = Object.assign(add(`<other-list ${BOX}></other-list>`), { items: makeItems(5) });
    await element.updateComplete;
    expect(element).to.be.instanceOf(VListElement);
    expect(rowsOf(element).length).to.equal(5);
  });

  it('takes properties that were set before it was defined', async () => {
    const element = Object.assign(add(`<late-list ${BOX}></late-list>`), { items: makeItems(9), layout: 'grid' });
    Object.assign(element, { columns: 3, selection: 'multiple', selected: [4] });
    defineVList('late-list');
    await element.updateComplete;
    expect([lanesOf(element), element.total, element.selected]).to.eql([3, 9, [4]]);
  });

  it('takes every call before it is connected', async () => {
    const element = Object.assign(document.createElement('v-list'), { template: sized, selection: 'single' });
    const destroyed = record(element, 'destroy');
    element.style.cssText = 'height:400px';
    element.setItems(makeItems(500));
    element.appendItems(makeItems(500, 500));
    element.scrollToIndex(700);
    element.select(701);
    await frames();
    add('<div></div>').append(element);
    await element.updateComplete;
    expectAligned(element, 700);
    expect([element.total, element.value, destroyed]).to.eql([1000, 701, []]);
  });
});

describe('attributes', () => {
  it('reflect layout, orientation and overscan', async () => {
    const element = await list('', { layout: 'grid', orientation: 'horizontal', overscan: 1 });
    const names = ['layout', 'orientation', 'overscan'];
    expect(names.map((name) => element.getAttribute(name))).to.eql(['grid', 'horizontal', '1']);
  });

  it('show no default, and return to it when removed', async () => {
    const element = await list('layout="grid" name="n"', { overscan: 5 });
    expect(element.getAttributeNames()).to.have.members(['style', 'layout', 'name', 'overscan']);
    for (const name of ['layout', 'name', 'overscan']) element.removeAttribute(name);
    await element.updateComplete;
    expect([element.layout, element.name, element.overscan]).to.eql(['list', undefined, 3]);
    expect(element.getAttributeNames()).to.eql(['style']);
  });

  it('accept px and any letter case, as attributes and as properties', async () => {
    const element = await list('layout="GRID" columns="3" item-height="50PX" padding="8 16px"', { gap: '12px' });
    expect([element.layout, element.columns, element.itemHeight, element.gap]).to.eql(['grid', 3, 50, 12]);
    expect(placeOf(element, 0)).to.include({ start: 8, size: 50, cross: 16 });
    expect(placeOf(element, 3).start).to.equal(70);
    expect(element.errors).to.eql([]);
  });

  it('go back to their default for null and undefined', async () => {
    const element = await list('layout="grid" gap="9"');
    Object.assign(element, { layout: null, gap: undefined });
    await element.updateComplete;
    expect([element.layout, element.gap, lanesOf(element)]).to.eql(['list', 0, 1]);
  });

  for (const [name, value, fallback, allowed] of [
    ['layout', 'mosaic', 'list', 'list, grid, masonry, table'],
    ['overscan', '-1', 3, 'whole number'],
    ['gap', 'wide', 0, 'pixels'],
    ['columns', '0', 'auto', 'auto'],
    ['padding', '1 2 3 4 5', 0, 'one to four'],
    ['selection', 'many', 'none', 'single, multiple'],
  ]) {
    it(`report a bad ${name} once, and fall back`, async () => {
      const element = await list(`${name}="${value}"`);
      await frames();
      expect(element[name]).to.equal(fallback);
      expect(element.errors.length).to.equal(1);
      expect(element.errors[0].error.message).to.include(name).and.include(value).and.include(allowed);
      expectSound(element);
    });
  }

  it('fit as many columns as min-column-width allows', async () => {
    const element = await list('layout="masonry" min-column-width="140" gap="10"');
    expect(lanesOf(element)).to.equal(4);
    element.style.width = '300px';
    await frames();
    expect(lanesOf(element)).to.equal(2);
  });

  for (const [name, value] of [
    ['layout', 'grid'],
    ['layout', 'masonry'],
    ['layout', 'table'],
    ['item-height', '70'],
    ['gap', '14'],
    ['padding', '30'],
    ['overscan', '0'],
    ['striped', ''],
    ['selection', 'multiple'],
    ['scrollbar', 'native'],
    ['reverse', ''],
    ['group-by', 'group'],
  ]) {
    it(`keep the place in every frame when ${name} becomes "${value}" and goes again`, async () => {
      const items = makeItems(2000).map((item) => ({ ...item, group: Math.floor(item.id / 50) }));
      const element = await list('', { items });
      element.scrollToIndex(1210, 'start');
      viewportOf(element).scrollTop += 10;
      await frames();
      await everyFrame(holdTop(element), async () => {
        element.setAttribute(name, value);
        await frames();
        element.removeAttribute(name);
      });
      expectSound(element);
      expect(element.errors).to.eql([]);
    });
  }

  it('keep the top item through a change of orientation and of scroller', async () => {
    const element = await list('item-height="40" item-width="90"');
    element.scrollToIndex(900);
    for (const change of [{ orientation: 'horizontal' }, { orientation: null }, { scroller: 'page' }]) {
      if (change.scroller) element.style.height = '';
      await Object.assign(element, change).updateComplete;
      await frames();
      expectAligned(element, 900);
    }
  });

  it('keep the focus and the text typed in a row', async () => {
    const element = await list('', { template: (item) => `<input aria-label="${item.name}">` });
    const input = rowAt(element, 3).firstChild;
    input.focus();
    input.value = 'typed';
    for (const change of [{ layout: 'masonry' }, { gap: 4 }, { selection: 'single' }, { layout: 'list' }]) {
      await Object.assign(element, change).updateComplete;
      expect(document.activeElement === input && rowAt(element, 3).contains(input)).to.equal(true);
    }
  });

  it('switch between the custom, the native and no scrollbar', async () => {
    const element = await list();
    const state = () => [
      !!element.shadowRoot.querySelector('[part=thumb]'),
      getComputedStyle(viewportOf(element)).scrollbarWidth,
    ];
    expect(state()).to.eql([true, 'none']);
    await Object.assign(element, { scrollbar: 'native' }).updateComplete;
    expect(state()).to.eql([false, 'auto']);
    await Object.assign(element, { scrollbar: 'none' }).updateComplete;
    expect(state()).to.eql([false, 'none']);
  });

  it('start a reverse list at its end, and wrap a jump', async () => {
    const element = await list('reverse wrap');
    expectAligned(element, 1999, 'end');
    element.scrollToIndex(2005);
    expectAligned(element, 5);
  });

  it('report a config that cannot work once, and show the items when it is mended', async () => {
    const element = await list('', { config: { item: { height: -1 } } });
    await frames();
    expect([element.errors.length, element.matches(':state(error)')]).to.eql([1, true]);
    await Object.assign(element, { config: null }).updateComplete;
    expectAligned(element, 0);
    await Object.assign(element, { config: { overscan: -1 }, items: makeItems(3) }).updateComplete;
    await frames();
    expect([element.errors.length, rowsOf(element).length]).to.eql([2, 3]);
  });

  it('take column widths in px, and refuse other units', async () => {
    const element = await list(`layout="table" columns='[{"key":"id","width":"100px"}]'`);
    expect(element.getColumnWidths()).to.eql({ id: 100 });
    await Object.assign(element, { columns: [{ key: 'id', width: '20%' }] }).updateComplete;
    expect([element.columns, element.errors.length]).to.eql(['auto', 1]);
  });

  it('keep the focus, the place and the selection through new columns, recycle and item-key', async () => {
    const columns = [{ key: 'name', cell: () => '<input aria-label="Name">' }];
    const element = await list('layout="table"', { columns });
    element.scrollToIndex(300);
    const input = rowAt(element, 301).querySelector('input');
    input.focus();
    for (const change of [{ columns: ['id', ...columns] }, { selection: 'single', value: 301 }, { itemKey: 'name' }]) {
      await Object.assign(element, change).updateComplete;
      expect(document.activeElement === input && rowAt(element, 301).contains(input)).to.equal(true);
    }
    expect(element.value).to.equal('Item 301');
    expectAligned(element, 300);
    await Object.assign(element, { layout: 'list', template: columns[0].cell }).updateComplete;
    rowAt(element, 301).firstChild.focus();
    await Object.assign(element, { recycle: true }).updateComplete;
    expect(rowAt(element, 301).contains(document.activeElement)).to.equal(true);
  });

  it('keep the place of a horizontal list when the direction turns', async () => {
    const element = await list('orientation="horizontal" item-width="50"');
    element.scrollToIndex(100);
    for (const dir of ['rtl', 'ltr']) {
      await frames();
      element.dir = dir;
      await frames();
      expectAligned(element, 100);
    }
  });

  it('pass config and features on to the builder', async () => {
    const feature = { name: 'hello', setup: ({ methods }) => methods.set('hello', () => 'hi') };
    const element = await list('', { features: [feature], config: { classPrefix: 'own' } });
    expect(element.list.hello()).to.equal('hi');
    expect(allIn(element, '.own-item').length).to.be.above(5);
  });
});

describe('with no CSS of its own', () => {
  const heightOf = async (style, count, parentStyle = '') => {
    const element = await mount(
      `<div style="${parentStyle}"><v-list item-height="40" style="${style}"></v-list></div>`,
      {
        items: makeItems(count),
      },
    );
    await frames();
    expectSound(element);
    expect(viewportOf(element).offsetHeight).to.equal(element.offsetHeight);
    return element.offsetHeight;
  };

  it('fills a given height', async () => expect(await heightOf('height:300px', 2)).to.equal(300));
  it('fills it as a plain block too', async () =>
    expect(await heightOf('display:block;height:300px', 500)).to.equal(300));
  it('shrinks to its content under a max-height', async () =>
    expect(await heightOf('max-height:300px', 3)).to.equal(120));
  it('stops at a max-height', async () => expect(await heightOf('max-height:300px', 500)).to.equal(300));
  it('grows to a screen at most', async () => expect(await heightOf('', 500)).to.equal(innerHeight));
  it('takes its share of a flex column', async () =>
    expect(await heightOf('flex:1', 500, 'display:flex;flex-direction:column;height:250px')).to.equal(250));

  for (const parentStyle of ['position:absolute', 'display:flex', 'float:left']) {
    it(`draws in a parent that shrinks to fit, with ${parentStyle}`, async () =>
      expect(await heightOf('max-height:200px', 500, parentStyle)).to.equal(200));
  }

  it('draws in a dialog once that opens, also when horizontal', async () => {
    for (const orientation of ['vertical', 'horizontal']) {
      const element = await mount('<dialog><v-list></v-list></dialog>', { items: makeItems(500), orientation });
      element.parentNode.showModal();
      await until(() => visibleRows(element).length > 5);
      expectSound(element);
      element.parentNode.close();
    }
  });

  it('leaves the middle of a thin strip to its rows, not to the scrollbar', async () => {
    const element = await mount('<v-list orientation="horizontal" selection="single"></v-list>', {
      items: makeItems(500),
    });
    await frames();
    await click(rowAt(element, 5));
    expect([element.value, element.getScrollPosition()]).to.eql([5, 0]);
  });

  it('takes the height of its rows when horizontal', async () => {
    const template = (item) => `<div style="width:80px;height:55px">${item.name}</div>`;
    const element = await mount('<v-list orientation="horizontal"></v-list>', { items: makeItems(99), template });
    await frames();
    expect(element.offsetHeight).to.equal(55);
    expectSound(element);
  });
});

describe('events', () => {
  it('with a colon bubble out of shadow roots, under both names', async () => {
    const shadow = add('<div></div>').attachShadow({ mode: 'open' });
    shadow.append(await list());
    await frames();
    const heard = ['item:click', 'item-click'].map((name) => record(shadow.host, name));
    rowAt(shadow.firstChild, 2).click();
    expect(heard.map(([detail, ...more]) => [detail.index, detail.item.name, more.length])).to.eql([
      [2, 'Item 2', 0],
      [2, 'Item 2', 0],
    ]);
  });

  it('that share a native name do not bubble, and come again with list-', async () => {
    const element = await mount(`<div><v-list ${BOX} item-height="40"></v-list></div>`, { items: makeItems(500) });
    const names = ['scroll', 'resize', 'error', 'destroy'];
    const above = names.flatMap((name) => [name, `list-${name}`]).map((name) => record(element.parentNode, name));
    const own = names.map((name) => [record(element, name), record(element, `list-${name}`)]);
    await frames();
    element.scrollToIndex(10);
    element.style.height = '300px';
    element.gap = 'bad';
    await frames();
    element.remove();
    await frames();
    expect(own.map((pair) => pair.map((payloads) => payloads.length))).to.eql(names.map(() => [1, 1]));
    expect(own[0][0][0]).to.eql({ scrollPosition: 400, direction: 'down' });
    expect(above.flat()).to.eql([]);
  });

  it('include the first range, for a listener added after the markup', async () => {
    const element = add(`<v-list ${BOX} item-height="100" items="[1,2,3,4,5,6]"></v-list>`);
    const ranges = record(element, 'range-change');
    await until(() => ranges.length);
    expect(ranges).to.eql([{ range: { start: 0, end: 3 } }]);
  });

  it('raised by a change find the element ready for calls', async () => {
    const element = await list();
    const totals = [];
    const onRange = () => {
      element.setItems(makeItems(7));
      element.appendItems(makeItems(1, 50));
      totals.push(element.total);
    };
    element.addEventListener('range:change', onRange, { once: true });
    await Object.assign(element, { items: makeItems(3) }).updateComplete;
    expect([totals, rowsOf(element).length]).to.eql([[8], 8]);
  });

  it('send an error to the console unless it is prevented', async () => {
    const logged = spy(console, 'error', null);
    await add('<v-list gap="x"></v-list>').updateComplete;
    expect(logged.length).to.equal(1);
    await mount('<v-list gap="x"></v-list>');
    expect(logged.length).to.equal(1);
  });
});

describe('removal', () => {
  it('releases every row, and putting it back resumes', async () => {
    const live = new Set();
    const element = await list('selection="multiple"', {
      renderRow: (row, item) => live.add(row) && (row.innerHTML = sized(item)),
      releaseRow: (row) => expect(live.delete(row)).to.equal(true),
    });
    element.scrollToIndex(800);
    element.select(802);
    const parent = add('<div></div>');
    const destroyed = record(element, 'destroy');
    element.remove();
    await frames();
    expect([live.size, element.children.length, destroyed.length]).to.eql([0, 0, 1]);
    parent.append(element);
    await element.updateComplete;
    expectAligned(element, 800);
    expect([element.selected, live.size, element.errors]).to.eql([[802], rowsOf(element).length, []]);
    const clicks = record(element, 'item:click');
    rowAt(element, 801).click();
    expect(clicks.length).to.equal(1);
  });

  it('does not happen in a mere move, also to another document', async () => {
    const element = await list();
    element.scrollToIndex(800);
    const destroyed = record(element, 'destroy');
    const frame = add('<iframe style="width:700px;height:500px"></iframe>');
    await frames();
    for (const parent of [add('<div></div>'), frame.contentDocument.body]) {
      parent.append(element);
      await frames();
      expectAligned(element, 800);
      viewportOf(element).scrollTop += 600;
      await frames();
      expectSound(element);
      element.scrollToIndex(800);
    }
    expect(destroyed).to.eql([]);
  });
});
