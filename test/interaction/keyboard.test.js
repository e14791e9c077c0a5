import { expect } from '@open-wc/testing';
import { withGrid, withGroups, withMasonry } from 'v-list';
import 'v-list/element';
import { click, holdKey, press, still, type } from '../helpers/input.js';
import { build, container, create, LAYOUTS, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { add, frames, itInChromium, until } from '../helpers/page.js';
import { allIn, expectAligned, isLoaded, placeOf, rowAt, viewOf, viewportOf } from '../helpers/view.js';

const cursorOf = (list) => Number(allIn(list, '.vlist-item--focused')[0]?.dataset.index);
const groups = { getGroupForIndex: (index) => `${Math.floor(index / 8)}`, header: { height: 30, template: String } };

/** Comes into the list with Tab, as a reader would. */
async function enter(list) {
  const root = list.element ?? list;
  const before = add('<input aria-label="Before">');
  root.before(before);
  Object.assign(before.style, { position: 'fixed', top: 0, opacity: 0 });
  before.focus();
  await press('Tab');
  return list;
}

/** The cursor's index after each key. */
async function walk(list, keys) {
  const indexes = [];
  for (const key of keys.split(' ')) {
    await press(key.replace(/^(Up|Down|Left|Right)$/, 'Arrow$1'));
    indexes.push(cursorOf(list));
  }
  return indexes;
}

function expectInView(list, inset = 0) {
  const { start, end } = placeOf(list, cursorOf(list));
  expect([start >= inset - 1, end <= viewOf(list).size + 1], `${start} to ${end}`).to.eql([true, true]);
}

describe('the listbox keyboard', () => {
  it('is one Tab stop, whose cursor starts in view', async () => {
    const list = build();
    const after = add('<input aria-label="After">');
    list.scrollToIndex(300);
    const moves = record(list, 'focus:change');
    await enter(list);
    expect(moves).to.eql([{ id: 300, index: 300 }]);
    expect(viewportOf(list).getAttribute('aria-activedescendant')).to.equal(rowAt(list, 300).id);
    await press('Tab');
    expect([document.activeElement === after, cursorOf(list)]).to.eql([true, NaN]);
  });

  it('walks a list, and stops at its ends', async () => {
    const list = await enter(build());
    const keys = 'Up Down Right PageDown PageDown PageUp End Down Up Home';
    expect(await walk(list, keys)).to.eql([0, 1, 1, 11, 21, 11, 999, 999, 998, 0]);
  });

  it('wraps round with wrap', async () => {
    expect(await walk(await enter(build({ scroll: { wrap: true } })), 'Up Down')).to.eql([999, 0]);
  });

  it('walks a grid by rows and columns, and pages in its column', async () => {
    const list = await enter(build({}, withGrid({ columns: 3 })));
    expect(await walk(list, 'Right Down PageDown Left Up End Up Right Down')).to.eql([
      1, 4, 34, 33, 30, 999, 996, 997, 999,
    ]);
  });

  it('is mirrored right to left', async () => {
    const list = build({ container: container('height:400px;direction:rtl') }, withGrid({ columns: 3 }));
    expect(await walk(await enter(list), 'Left Left Right Down')).to.eql([1, 2, 1, 4]);
  });

  for (const [direction, forward, back] of [
    ['ltr', 'Right', 'Left'],
    ['rtl', 'Left', 'Right'],
  ]) {
    it(`runs sideways when horizontal, ${direction}`, async () => {
      const box = container(`width:400px;height:200px;direction:${direction}`);
      const config = { container: box, orientation: 'horizontal', item: { width: 100, height: undefined } };
      const list = await enter(build(config, withGrid({ columns: 2 })));
      expect(await walk(list, `${forward} Down PageDown ${back}`)).to.eql([2, 3, 11, 9]);
      expectInView(list);
    });
  }

  it('walks masonry by lanes', async () => {
    const item = { height: (index) => [200, 50, 120][index] ?? 60 };
    const list = await enter(build({ item }, withMasonry({ columns: 3 })));
    // The lanes hold 0 8…, 1 3 4 6… and 2 5 7…. Sideways, the tile beside the middle of this one is next.
    expect(await walk(list, 'Right Down Down Right Up Left Left Left Down')).to.eql([3, 4, 6, 7, 5, 4, 0, 0, 8]);
  });

  it('skips headers, and keeps its column across them', async () => {
    const list = await enter(build({}, withGrid({ columns: 3 }), withGroups(groups)));
    expect(await walk(list, 'Right Down Down Down Left Left')).to.eql([1, 4, 7, 9, 8, 7]);
  });

  for (const layout of [...LAYOUTS, 'table']) {
    for (const [variant, config] of Object.entries({ scaled: { scale: { maxSize: 4000 } }, page: { page: {} } })) {
      it(`keeps the cursor in view and clear of headers in a ${variant} measured ${layout}`, async () => {
        const list = await enter(create(layout, 'measured', { groups, ...config }));
        for (const key of 'PageDown PageDown Down End Up PageUp PageUp Up Up Up Home'.split(' ')) {
          const before = cursorOf(list);
          await walk(list, key);
          await frames(1);
          expect(cursorOf(list), key).to.not.equal(before);
          expectInView(list, 30);
        }
      });
    }
  }

  it('keeps it clear of the scroll padding of the page', async () => {
    const page = { scrollPadding: { top: 80, bottom: 60 } };
    const list = await enter(create('list', 'known', { page }));
    await walk(list, 'PageDown PageDown');
    expect(placeOf(list, cursorOf(list)).end).to.be.closeTo(viewOf(list).size - 60, 1);
    await walk(list, 'PageUp Up');
    expect(placeOf(list, cursorOf(list)).start).to.be.closeTo(80, 1);
  });

  it('moves 300 items for 300 presses', async () => {
    const list = await enter(create('list', 'measured'));
    await press(...Array(300).fill('ArrowDown'));
    expect(cursorOf(list)).to.equal(300);
    expectInView(list);
  }).timeout(90_000);

  itInChromium('moves one item for each repeat of a held key', async () => {
    const list = await enter(create('list', 'measured'));
    let repeats = 0;
    list.element.addEventListener('keydown', ({ repeat }) => (repeats += repeat));
    await holdKey('ArrowDown', 300);
    expect([repeats, cursorOf(list)]).to.eql([299, 300]);
    expectInView(list);
  });

  it('goes to the end over unloaded pages, and loads there', async () => {
    const list = create('list', 'measured', { adapter: pagedAdapter(1e9) });
    await until(() => isLoaded(list));
    const moves = record(await enter(list), 'focus:change');
    await press('End');
    await until(() => isLoaded(list));
    expect(moves).to.eql([{ id: 1e9 - 1, index: 1e9 - 1 }]);
    expectAligned(list, 1e9 - 1, 'end');
  });

  it('follows its item through data changes, or takes the next', async () => {
    const list = await enter(build());
    await walk(list, 'Down Down');
    list.prependItems(makeItems(2, 5000));
    expect(cursorOf(list)).to.equal(4);
    list.setItems(makeItems(9).reverse());
    expect(cursorOf(list)).to.equal(6);
    list.removeItem(2);
    expect(list.getItemAt(cursorOf(list)).id).to.equal(1);
  });

  it('finds an item by its first letters', async () => {
    const items = ['Apple', 'Banana', 'Éclair', 'Egg', 'Egg roll', 'Elder'].map((name) => ({ name }));
    const list = await enter(build({ items }));
    await type('egg r');
    expect(cursorOf(list)).to.equal(4);
    expect(await walk(list, 'Home e e e')).to.eql([0, 2, 3, 4]);
  });

  it('chooses by a space only after letters that an item starts with', async () => {
    const list = await enter(build({ items: ['Fiji', 'Iceland', 'India'].map((name) => ({ name })) }));
    const marked = () => allIn(list, '[aria-selected=true]').map((row) => row.textContent);
    await type('Ivory Coast');
    expect(marked()).to.eql([]);
    await press('Home');
    await type('ind ');
    expect(marked()).to.eql(['India']);
  });

  it('does not search the letters of a row that are hidden from a screen reader', async () => {
    const items = [
      { initials: 'AB', person: 'Bell, Ann' },
      { initials: 'CD', person: 'Dunn, Cy' },
      { initials: 'DC', person: 'Cole, Di' },
    ];
    const template = ({ initials, person }) => `<b aria-hidden="true">${initials}</b> ${person}`;
    const list = await enter(build({ items, item: { template } }));
    await type('c');
    expect(cursorOf(list)).to.equal(2);
  });

  it('marks one item on Space, Enter or a click, and activates on Enter', async () => {
    const list = await enter(build());
    const [activations, changes] = ['item:activate', 'selection:change'].map((name) => record(list, name));
    const marked = () => allIn(list, '[aria-selected=true].vlist-item--selected').map((row) => row.dataset.index);
    await press(' ');
    expect(marked()).to.eql(['0']);
    await press('ArrowDown', 'Enter');
    expect(marked()).to.eql(['1']);
    await click(rowAt(list, 5));
    expect([marked(), cursorOf(list), changes]).to.eql([['5'], NaN, []]);
    expect(activations.map(({ index }) => index)).to.eql([1]);
    expect(await walk(list, 'Down')).to.eql([6]);
  });

  it('leaves keys and clicks to the controls in a row', async () => {
    const list = build({ item: { template: () => '<input size="5"><button>Go</button>' } });
    await click(rowAt(list, 2).lastChild);
    await click(rowAt(list, 3).firstChild);
    await type('a b');
    await press('Home', 'x');
    expect([rowAt(list, 3).firstChild.value, allIn(list, '.vlist-item--selected').length]).to.eql(['xa b', 0]);
  });
});

describe('an interactive table', () => {
  it('lets the arrows reach every cell and header, also those scrolled out sideways', async () => {
    const columns = ['id', 'name', 'size', 'a'].map((key) => ({ key, width: 180, sortable: true }));
    const markup = '<v-list layout="table" interactive style="width:400px;height:400px"></v-list>';
    const element = await enter(await mount(markup, { columns, items: makeItems(500) }));
    const viewport = viewportOf(element);
    const after = async (...keys) => {
      await press(...keys);
      const cell = viewport.ariaActiveDescendantElement;
      const [{ left, right }, view] = [cell, viewport].map((each) => each.getBoundingClientRect());
      expect([left >= view.left - 1, right <= view.right + 1]).to.eql([true, true]);
      return `${cell.role} ${cell.textContent}`;
    };
    expect(await after('ArrowDown', 'ArrowRight')).to.equal('gridcell Item 1');
    expect(await after('ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowUp', 'ArrowUp')).to.equal('columnheader a');
    expect(await after('ArrowLeft', 'ArrowLeft', 'Enter', 'Enter', 'ArrowDown')).to.equal('gridcell Item 499');
    expect(await after('ArrowUp', 'Shift+ArrowRight', 'ArrowLeft', 'End')).to.equal('gridcell 0');
    expect(element.getColumnWidths().name).to.equal(196);
  });
});

describe('a plain list', () => {
  it('has a focus ring round the whole view, which a listbox leaves to its cursor', async () => {
    const element = await enter(await mount(undefined, { items: makeItems(100) }));
    const ring = () => getComputedStyle(element.list.element, '::after');
    expect([ring().borderTopStyle, ring().borderTopWidth]).to.eql(['solid', '2px']);
    await Object.assign(element, { interactive: true }).updateComplete;
    await press('ArrowDown');
    expect(ring().borderTopStyle).to.equal('none');
  });

  const plain = (properties) => mount('<v-list style="height:400px"></v-list>', properties);

  it('scrolls by keyboard, and Home and End reach the true ends of a billion rows', async () => {
    const element = await enter(await plain({ adapter: pagedAdapter(1e9) }));
    await until(() => isLoaded(element));
    await press('End');
    await until(() => isLoaded(element));
    expectAligned(element, 1e9 - 1, 'end');
    const end = element.getScrollPosition();
    await press('PageUp');
    await until(() => element.getScrollPosition() < end);
    await still(() => element.getScrollPosition(), 6);
    expect(end - element.getScrollPosition()).to.be.within(200, 700);
    await press('Home');
    await still(() => element.getScrollPosition());
    expectAligned(element, 0);
  });

  it('brings a link that Shift+Tab reaches out from under a sticky header', async () => {
    const template = (item) => `<a href="#">${item.id}</a>`;
    const groupBy = (item) => item.id >> 6;
    const columns = [{ key: 'id', cell: template }];
    for (const [properties, inset] of [
      [{ groupBy, headerHeight: 40 }, 40],
      [{ layout: 'table', columns }, 0],
    ]) {
      const element = await plain({ items: makeItems(500), template, ...properties });
      element.scrollToIndex(100);
      rowAt(element, 100).querySelector('a').focus();
      await press('Shift+Tab');
      await frames();
      expect(placeOf(element, 99).start).to.be.at.least(inset - 1);
      element.remove();
    }
  });

  for (const layout of ['list', 'masonry']) {
    it(`lets Tab walk the links of 100 rows of a ${layout} in order, and back`, async () => {
      const template = (item) => `<a href="#" style="display:block;height:${item.size}px">${item.id}</a>`;
      await enter(await plain({ items: makeItems(500), template, layout, overscan: 0 }));
      const seen = [];
      for (const key of [...Array(100).fill('Tab'), ...Array(30).fill('Shift+Tab')]) {
        await press(key);
        seen.push(Number(document.activeElement.textContent));
      }
      expect(seen).to.eql([...Array(100).keys(), ...Array.from({ length: 30 }, (_, place) => 98 - place)]);
    }).timeout(90_000);
  }
});
