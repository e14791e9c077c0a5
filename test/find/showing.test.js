import { expect } from '@open-wc/testing';
import { withAutoSize, withFind, withGroups, withPage } from 'v-list';
import 'v-list/element';
import { barOf, currentRange, expectMatchSeen, paintedIn, partOfBar } from '../helpers/find.js';
import { press, type } from '../helpers/input.js';
import { build, container, makeItems, mount, record } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { wideColumns, wideItems } from '../helpers/tables.js';
import { holdTop, viewportOf } from '../helpers/view.js';

const withRow = (at, content, more) => ({
  ...more,
  item: {
    height: undefined,
    estimatedHeight: 40,
    template: ({ id }) => (id === at ? content : '<div style="height:40px">-</div>'),
    ...more?.item,
  },
});
const TABLE = 'layout="table" style="width:600px;height:400px"';
const FILLER = 'filler '.repeat(300);

describe('a match', () => {
  it('is painted whole across elements and accents, with no change to its row', () => {
    const list = build(
      withRow(1, '<p>In <b>Stra</b>ße\n   <i>Łódz\u0301</i>, 😀 again</p>'),
      withAutoSize(),
      withFind(),
    );
    const observer = new MutationObserver(() => undefined);
    observer.observe(list.element, { subtree: true, childList: true, attributes: true, characterData: true });
    expect(list.find('STRASSE lodz')).to.equal(1);
    expect(paintedIn(list)).to.eql(['Straße\n   Łódz\u0301']);
    list.find('😀 ag');
    expect([paintedIn(list, 'vlist-current-match'), observer.takeRecords()]).to.eql([['😀 ag'], []]);
  });

  it('comes into view deep in a tall row, clear of a sticky header', async () => {
    const tall =
      '<div>one needle</div><div style="height:1900px"></div><div>two needle</div><div style="height:900px"></div>';
    const groups = withGroups({
      getGroupForIndex: (index) => `${Math.floor(index / 100)}`,
      header: { height: 60, template: (name) => name },
    });
    const list = build(withRow(550, tall), withAutoSize(), withFind(), groups);
    const states = record(list, 'find:change');
    list.find('needle');
    expectMatchSeen(list, 'needle');
    list.findNext();
    await frames();
    expectMatchSeen(list, 'needle');
    expect(currentRange(list).startContainer.data).to.equal('two needle');
    // The first match of the row now lies before the view.
    list.find('needl');
    expect(states.at(-1).current).to.equal(2);
  });

  for (const direction of ['ltr', 'rtl']) {
    it(`comes into view far along a line, ${direction}`, async () => {
      const box = container(`width:400px;height:300px;direction:${direction}`);
      const line = `<div style="white-space:nowrap">${FILLER} needle ${FILLER}</div>`;
      const list = build(withRow(500, line, { container: box }), withAutoSize(), withFind());
      list.find('needle');
      await frames();
      expectMatchSeen(list, 'needle');
    });

    it(`comes into view in a column that is not drawn, clear of pinned ones, ${direction}`, async () => {
      const columns = wideColumns(200, { 0: { pin: 'start' }, 199: { pin: 'end' } });
      const list = await mount(`<v-list ${TABLE} dir="${direction}"></v-list>`, { columns, items: wideItems(300) });
      for (const text of ['250:c150', '140:c20']) {
        list.find(text);
        expectMatchSeen(list, text);
      }
    });
  }

  it('comes into view in a cell that cuts it off, until the find moves on', async () => {
    const items = makeItems(500).map(({ id }) => ({ id, name: id === 300 ? `${FILLER}needle ${FILLER}` : 'short' }));
    const list = await mount(`<v-list ${TABLE}></v-list>`, { items, columns: [{ key: 'name', width: 200 }] });

    list.find('needle');
    expectMatchSeen(list, 'needle');
    const cell = currentRange(list).startContainer.parentElement;
    list.clearFind();
    expect([cell.scrollLeft, getComputedStyle(cell).textOverflow]).to.eql([0, 'ellipsis']);
  });

  it('comes into view in a list that the page scrolls, or that runs leftward under a transform', () => {
    const across = build(
      {
        container: container('width:400px;height:100px;direction:rtl;scale:0.8'),
        orientation: 'horizontal',
        item: { width: 2000, template: ({ name }) => `<div style="padding-right:1700px">${name}</div>` },
      },
      withFind(),
    );
    across.find('item 700');
    expectMatchSeen(across, 'Item 700');
    const content = '<div style="padding:1500px 0 100px 3000px">needle</div>';
    const list = build(
      withRow(700, content, { container: container('width:400px') }),
      withPage(),
      withAutoSize(),
      withFind(),
    );
    list.find('needle');
    expectMatchSeen(list, 'needle');
    scrollTo(0, 0);
  });
});

describe('the find bar', () => {
  it('opens with Ctrl+F, steps with Enter, and gives the focus back with Escape', async () => {
    const list = await mount(
      '<v-list findable selection="single" item-height="30" style="width:500px;height:300px"></v-list>',
      {
        items: makeItems(1000),
      },
    );
    const inputs = record(list, 'input');
    list.focus();
    list.select(2);
    const stays = holdTop(list);
    await press('Control+f');
    stays();
    await type('m 70');
    const count = partOfBar(list, 'count');
    expect([count.textContent, count.role, count.ariaLive]).to.eql(['1 of 11', 'status', 'polite']);
    await press('Enter', 'Enter', 'Shift+Enter');
    expect(count.textContent).to.equal('2 of 11');
    expectMatchSeen(list, 'm 70');
    const staysAtMatch = holdTop(list);
    await press('Escape');
    staysAtMatch();
    expect([barOf(list), list.shadowRoot.activeElement, paintedIn(list)]).to.eql([null, viewportOf(list), []]);
    expect([list.getSelectionState().focusedIndex, list.selected, inputs, list.errors]).to.eql([700, [2], [], []]);
  });
});
