import { expect } from '@open-wc/testing';
import { withAsync, withSnapshots } from 'v-list';
import 'v-list/element';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, drag, middleOf, moveMouse, press, touch, touchQuickly } from '../helpers/input.js';
import { container, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { afterTest, frames, itInChromium, until } from '../helpers/page.js';
import { cellAt, expectInLine, headerCell, headerOf, isUncovered, keysIn } from '../helpers/tables.js';
import { wideColumns, wideTable } from '../helpers/tables.js';
import { expectAligned, hold, isLoaded, rowById, viewportOf, visibleRows } from '../helpers/view.js';

const orderOf = (list) => Object.keys(list.getColumnWidths()).join(' ');
const sortable = (count, more) => wideColumns(count, more).map((column) => ({ sortable: true, ...column }));
const isPressed = (list) => !!headerOf(list).querySelector('.vlist-table-header-cell--pressed');

describe('moving columns', () => {
  it('by method counts the shown ones, and reports an unknown key', () => {
    const list = wideTable({ columns: wideColumns(8, { 1: { hidden: true }, 7: { pin: 'end' } }) });
    const moves = record(list, 'column:move');
    for (const [key, index] of [['c0', 2], ['c5', 0], ['c5', 0], ['nope', 1], ['c2', 99]]) list.moveColumn(key, index); // prettier-ignore
    expect(orderOf(list)).to.equal('c5 c3 c0 c4 c6 c2 c7');
    expect(moves.map(({ key, index }) => key + index)).to.eql(['c02', 'c50', 'c25']);
    expect(list.errors.map(({ error }) => error.message).join()).to.include('"nope"');
    expect(viewportOf(list).ariaColCount).to.equal('7');
    expectInLine(list);
  });

  it('lasts through other columns, until the program gives another order', () => {
    const columns = (keys) => keys.split(' ').map((key) => ({ key }));
    const list = wideTable({ columns: columns('a b c') });
    list.moveColumn('c', 0);
    list.updateColumns(columns('a new b c'));
    expect(orderOf(list)).to.equal('c a new b');
    list.updateColumns(columns('b a c'));
    expect(orderOf(list)).to.equal('b a c');
  });

  for (const direction of ['ltr', 'rtl']) {
    const [onward, sign] = direction === 'ltr' ? ['ArrowRight', 1] : ['ArrowLeft', -1];

    it(`by mouse sorts nothing and stops short of pinned ones, and Escape cancels it, ${direction}`, async () => {
      const list = wideTable({ columns: sortable(6, { 0: { pin: 'start' } }), movableColumns: true }, { direction });
      const clicks = record(list, 'column:click');
      const path = (...keys) => keys.map((key) => middleOf(headerCell(list, key)));
      await drag(path('c1', 'c2', 'c3'));
      await drag(path('c4', 'c3', 'c0'));
      expect(orderOf(list)).to.equal('c0 c4 c2 c3 c1 c5');
      await moveMouse(...path('c2')[0]);
      await sendMouse({ type: 'down' });
      await moveMouse(...path('c5')[0]);
      await sendKeys({ press: 'Escape' });
      await sendMouse({ type: 'up' });
      expect([orderOf(list), list.getSorts(), clicks]).to.eql(['c0 c4 c2 c3 c1 c5', [], []]);
      expectInLine(list);
      await click(headerCell(list, 'c2'));
      expect([list.getSort().key, clicks.map(({ key, event }) => key + event.type)]).to.eql(['c2', ['c2click']]);
    });

    it(`scrolls a wide table at its edge, ${direction}`, async () => {
      const list = wideTable({ movableColumns: true }, { direction });
      const [x, y] = middleOf(headerCell(list, 'c1'));
      await moveMouse(x, y);
      await sendMouse({ type: 'down' });
      await moveMouse(300 + 299 * sign, y);
      await until(() => Math.abs(viewportOf(list).scrollLeft) > 700);
      await moveMouse(300, y);
      await frames();
      const marker = headerOf(list).querySelector('.vlist-table-marker').getBoundingClientRect().left + 1;
      await sendMouse({ type: 'up' });
      expect(headerCell(list, 'c1').getBoundingClientRect()[sign > 0 ? 'right' : 'left']).to.be.closeTo(marker, 1);
      expect(Number(headerCell(list, 'c1').ariaColIndex)).to.be.above(9);
    });

    for (const interactive of [true, false]) {
      it(`by keys keeps the header in view, ${interactive ? 'in a grid' : 'in a plain table'}, ${direction}`, async () => {
        const list = wideTable({ movableColumns: true }, { direction, interactive });
        if (interactive) await click(cellAt(list, 0, 'c1')).then(() => press('ArrowUp'));
        else headerCell(list, 'c1').firstChild.focus();
        await press(...Array(8).fill(`Alt+${onward}`));
        await frames();
        expect([headerCell(list, 'c1').ariaColIndex, isUncovered(headerCell(list, 'c1'))]).to.eql(['10', true]);
        expect(list.element.querySelector('[role=status]').textContent).to.equal('c1, 10 / 500');
      });
    }
  }

  it('is off unless it is asked for', async () => {
    const list = wideTable({ columns: wideColumns(3) });
    await drag(['c0', 'c1', 'c2'].map((key) => middleOf(headerCell(list, key))));
    expect(orderOf(list)).to.equal('c0 c1 c2');
  });

  itInChromium('by touch takes a long press, which with no move adds a sort key', async () => {
    const list = wideTable({ columns: sortable(9), movableColumns: true });
    const pressLong = async (key, ...through) => {
      const points = through.map((each) => middleOf(headerCell(list, each)));
      await touch('touchStart', ...middleOf(headerCell(list, key)));
      await until(() => isPressed(list));
      for (const point of points) await touch('touchMove', ...point).then(() => frames());
      await touch('touchEnd');
      await frames();
    };
    list.setSort('c3', 'desc');
    await pressLong('c1');
    await pressLong('c0', 'c1', 'c2');
    const marks = ['c3', 'c1'].map(
      (key) => headerCell(list, key).ariaSort + headerCell(list, key).firstChild.dataset.rank,
    );
    expect(marks).to.eql(['descending1', 'ascending2']);
    expect([orderOf(list).slice(0, 8), viewportOf(list).scrollLeft]).to.eql(['c1 c2 c0', 0]);
    await touchQuickly(['touchStart', 350, 15], ['touchMove', 300, 15]);
    await touch('touchMove', 200, 15);
    await touch('touchEnd');
    await until(() => viewportOf(list).scrollLeft > 50);
    expect(orderOf(list).slice(0, 14)).to.equal('c1 c2 c0 c3 c4');
  });
});

describe('pinned columns', () => {
  const narrow = (columns) => wideTable({ columns }, { container: container('width:390px;height:300px') });
  async function expectReachable(list, keys) {
    await click(headerCell(list, 'c0'));
    viewportOf(list).focus();
    for (const key of keys) {
      await press('ArrowRight');
      await frames(1);
      expect(isUncovered(headerCell(list, key)), key).to.equal(true);
    }
  }

  it('leave room for the others, however wide they are made', async () => {
    const list = narrow(wideColumns(6, { 0: { pin: 'start', width: 160 } }));
    list.resizeColumn('c0', 600);
    expect(list.getColumnWidths().c0).to.equal(260);
    await expectReachable(list, ['c1', 'c2', 'c3', 'c4', 'c5']);
    expect(isUncovered(headerCell(list, 'c0'))).to.equal(true);
  });

  it('give up their pins from the inside while the view is narrow', async () => {
    const pin = { pin: 'start' };
    const list = narrow(wideColumns(12, { 0: pin, 1: pin, 2: pin, 11: { pin: 'end' } }));
    const pinned = () => [...headerOf(list).querySelectorAll('[class*=pinned]')].map((cell) => cell.dataset.key);
    expect(pinned()).to.eql(['c0', 'c11']);
    await expectReachable(list, ['c1', 'c2', 'c3']);
    list.element.parentNode.style.width = '900px';
    await frames();
    expect(pinned()).to.eql(['c0', 'c1', 'c2', 'c11']);
  });

  it('show an edge only while they cover others', async () => {
    const element = await mount('<v-list layout="table" style="width:400px;height:300px"></v-list>', {
      items: makeItems(20),
      columns: wideColumns(8, { 0: { pin: 'start' }, 7: { pin: 'end' } }),
    });
    const edges = [];
    for (const left of [0, 100, 1000]) {
      viewportOf(element).scrollLeft = left;
      await frames();
      edges.push(['c0', 'c7'].map((key) => getComputedStyle(cellAt(element, 1, key)).boxShadow !== 'none').join());
    }
    expect(edges).to.eql(['false,true', 'true,true', 'true,false']);
  });

  it('at the end grow toward the start', async () => {
    const list = wideTable({ columns: wideColumns(12, { 11: { pin: 'end' } }) });
    const [x, y] = middleOf(headerCell(list, 'c11').lastChild);
    await drag([[x, y], [x - 40, y]]); // prettier-ignore
    expect(middleOf(headerCell(list, 'c11').lastChild)).to.eql([x - 40, y]);
  });
});

describe('columns by markup', () => {
  it('are hidden, pinned and movable, and a repeated key costs only its column', async () => {
    const element = await mount(
      `<v-list layout="table" movable-columns style="width:400px;height:300px">
        <template data-column="id" data-pin="end"></template>
        <template data-column="size" data-hidden></template>
        <template data-column="name"></template>
        <template data-column="name">again</template>
      </v-list>`,
      { items: makeItems(50) },
    );
    const moves = record(element, 'column-move');
    await until(() => element.errors.length);
    expect(element.errors.map(({ error }) => error.message).join()).to.include('"name"');
    expect(keysIn(headerOf(element))).to.eql(['name', 'id']);
    element.querySelector('[data-hidden]').removeAttribute('data-hidden');
    await until(() => headerCell(element, 'size'));
    await drag(['size', 'name'].map((key) => middleOf(headerCell(element, key))));
    expect([orderOf(element), moves]).to.eql(['name size id', [{ key: 'size', index: 1 }]]);
  });
});

describe("a table's snapshot", () => {
  const COLUMNS = ['name', 'size', 'id'].map((key) => ({ key, width: 300, sortable: true }));
  const table = (options, config, ...features) =>
    wideTable({ columns: COLUMNS, ...options }, { items: makeItems(1000), ...config }, ...features);
  const stateOf = (list) => [list.getSorts(), Object.entries(list.getColumnWidths()), viewportOf(list).scrollLeft];
  function arrange(list) {
    list.setSort('size', 'desc');
    list.resizeColumn('name', 222);
    list.moveColumn('id', 0);
    list.scrollToIndex(400);
    viewportOf(list).scrollLeft = 90;
    return JSON.parse(JSON.stringify(list.getScrollSnapshot()));
  }

  it('brings back the sort, the widths, the order and the place, and undoes later ones', () => {
    const [first, second] = [0, 1].map(() => table({}, {}, withSnapshots()));
    const [plain, before] = [second.getScrollSnapshot(), stateOf(second)];
    second.restoreScroll(arrange(first));
    expect([stateOf(second), second.getItemAt(400)]).to.eql([stateOf(first), first.getItemAt(400)]);
    expectAligned(second, 400);
    second.restoreScroll({ index: 3, offsetInItem: 0, version: 1 });
    expect(stateOf(second)).to.eql(stateOf(first));
    second.restoreScroll(plain);
    expect(stateOf(second)).to.eql(before);
  });

  it('restores the rest where a column has gone, or its part is malformed', () => {
    const snapshot = arrange(table({}, {}, withSnapshots()));
    const list = table(
      { columns: COLUMNS.filter(({ key }) => key !== 'size') },
      {},
      withSnapshots({ restore: snapshot }),
    );
    expect(stateOf(list).slice(0, 2)).to.eql([[], Object.entries({ id: 300, name: 222 })]);
    expectAligned(list, snapshot.id);
    list.restoreScroll({ index: 9, offsetInItem: 0, parts: { table: { widths: { id: 'wide' } } } });
    expect(list.errors.map(({ context }) => context)).to.eql(['snapshot']);
    expectAligned(list, 9);
  });

  it('waits for columns that come with the data', async () => {
    afterTest(() => sessionStorage.clear());
    const markup = '<v-list layout="table" sortable restore-key="table" style="width:300px;height:300px"></v-list>';
    const first = await mount(markup, { items: makeItems(1000) });
    arrange(first);
    const state = stateOf(first);
    await frames();
    container().append(first);
    await frames();
    expect(stateOf(first)).to.eql(state);
    first.remove();
    await frames();
    const second = await mount(markup);
    await Object.assign(second, { items: makeItems(1000) }).updateComplete;
    expect(stateOf(second)).to.eql(state);
    expectAligned(second, 400);
  });

  it('asks a server for its sort from the first read, and tells a page that sorts for itself', async () => {
    const restore = { ...arrange(table({}, {}, withSnapshots())), id: 400 };
    const adapter = pagedAdapter(1000);
    const paged = table({}, { items: undefined }, withAsync({ adapter }), withSnapshots({ restore }));
    const sorts = record(table({ sort: 'manual' }, {}, withSnapshots({ restore })), 'column:sort');
    await until(() => isLoaded(paged));
    expectAligned(paged, 400);
    expect(adapter.reads.filter(({ sort, offset }) => sort?.key !== 'size' || offset < 300)).to.eql([]);
    expect(sorts).to.eql([{ key: 'size', index: 2, direction: 'desc' }]);
  });
});

describe('in a sorted table that keeps changing', () => {
  async function pick(index) {
    const element = await mount(
      '<v-list layout="table" sort-by="score" selection="single" style="width:400px;height:400px"></v-list>',
      { items: makeItems(1000).map((item) => ({ ...item, score: item.id })) },
    );
    element.scrollToIndex(Math.max(0, index - 5));
    await click(rowById(element, index));
    return element;
  }
  const holdRow = (element, id) =>
    hold(
      element,
      visibleRows(element).filter((row) => row.id === `${id}`),
    );

  it("the cursor's row stays as others pass it, by edits and by new arrays", async () => {
    const element = await pick(500);
    const expectHeld = holdRow(element, 500);
    for (let step = 1; step < 15; step++) {
      const [id, score] = step % 4 ? [step, 500 - step / 100] : [500 - step / 4, 900];
      if (step % 2) element.updateItemById(id, { score });
      else element.setItems(element.allItems.map((item) => (item.id === id ? { ...item, score } : item)));
      await frames(1);
      expectHeld();
    }
  });

  it('the view does not follow that row when its own value takes it away', async () => {
    const element = await pick(500);
    const expectHeld = holdRow(element, 495);
    element.updateItemById(500, { score: 20 });
    element.updateItemById(500, { score: 499 });
    element.setItems(element.allItems.map((item) => (item.id === 500 ? { ...item, score: 800 } : item)));
    expectHeld();
  });

  it('the very start holds until that row would leave the view', async () => {
    const element = await pick(4);
    element.updateItemById(900, { score: -1 });
    expect(element.getScrollPosition()).to.equal(0);
    for (let id = 901; id < 930; id++) element.updateItemById(id, { score: -id });
    await frames();
    expect(visibleRows(element).map(({ id }) => id)).to.include('4');
  });
});
