import { expect } from '@open-wc/testing';
import { withDetail, withGrid, withMasonry, withPage, withSnapshots } from 'v-list';
import { about, detailOf, drawnDetails, expectDetails } from '../helpers/details.js';
import { wheel } from '../helpers/input.js';
import { build, container, create, makeItem, makeItems, pagedAdapter, record, SIZINGS } from '../helpers/lists.js';
import { everyFrame, frames, until } from '../helpers/page.js';
import { wideTable } from '../helpers/tables.js';
import { expectAligned, hold, isLoaded, placeOf, rowAt, viewOf, viewportOf, visibleRows } from '../helpers/view.js';

const holdRow = (list, index) =>
  hold(
    list,
    visibleRows(list).filter((row) => row.index <= index),
  );
const tall = () => '<div style="height:3000px">Long</div>';

for (const layout of ['list', 'table']) {
  for (const sizing of SIZINGS) {
    describe(`details in a ${layout} of ${sizing} sizes`, () => {
      const make = (config) => create(layout, sizing, { detail: about, ...config });

      it('open under a row that keeps its size and its index, and give the room back', () => {
        const list = make();
        const [before, length] = [placeOf(list, 2), viewportOf(list).scrollHeight];
        const closed = hold(list);
        list.toggleDetail(2);
        expectDetails(list, [2]);
        expect(placeOf(list, 2)).to.eql(before);
        expect(detailOf(list, 2).textContent).to.equal('About Item 2');
        expect([list.total, list.getItemAt(3).id, list.openDetails]).to.eql([2000, 3, [2]]);
        list.toggleDetail(2);
        expectDetails(list, []);
        closed();
        if (sizing === 'known') expect(viewportOf(list).scrollHeight).to.equal(length);
      });

      it('never move their row, whatever the view is tied to', async () => {
        const list = make();
        for (const [target, align, id] of [
          [500, 'start', 502],
          [700, 'center', 699],
          [900, 'end', 897],
          [1100, 'end', 1100],
          [1999, 'end', 1997],
        ]) {
          list.scrollToIndex(target, align);
          await everyFrame(holdRow(list, id), () => list.toggleDetail(id), 1);
          expectDetails(list, list.openDetails);
        }
      });

      it('leave the view alone as they open, grow and close above it', async () => {
        const list = make();
        list.scrollToIndex(300);
        await everyFrame(hold(list), async () => {
          list.openDetails = [10, 299];
          detailOf(list, 299).firstChild.style.height = '700px';
          await frames();
          list.openDetails = [];
        });
      });

      it('push the next rows before the paint when their height changes', async () => {
        const list = make({ detail: { template: about, open: [1] } });
        const check = holdRow(list, 1);
        await frames();
        await everyFrame(
          () => (check(), expectDetails(list, [1])),
          () => (detailOf(list, 1).firstChild.style.height = '10px'),
        );
      });

      it('scroll by the exact distance up through some that were never drawn', async () => {
        const open = makeItems(2000).map(({ id }) => id);
        const list = make({ overscan: 0, detail: { template: about, open } });
        list.scrollToIndex(1000);
        for (let step = 0; step < 3; step++) {
          const check = hold(list);
          await wheel(viewportOf(list), -120);
          check(-120);
          expectDetails(list, open);
        }
        expect(drawnDetails(list).length).to.be.below(20);
      });

      it('follow their items through a sort, a filter, edits and new data', () => {
        const list = make({ items: makeItems(30), sort: true, filter: true });
        list.openDetails = [1, 28];
        for (const change of [
          () => list.setSort('id', 'desc'),
          () => list.scrollToIndex(0),
          () => list.setFilter((item) => item.id % 2),
          () => list.setFilter(null),
          () => list.setSort(null),
          () => list.scrollToIndex(0),
          () => list.prependItems(makeItems(1, 100)),
          () => list.moveItems([28], 1),
          () => list.setItems(makeItems(40).reverse()),
          () => list.scrollToIndex(39),
        ]) {
          change();
          expectDetails(list, [1, 28]);
        }
        list.updateItemById(1, { name: 'another' });
        expect(detailOf(list, 1).textContent).to.equal('About another');
        list.removeItem(1);
        expect([list.openDetails, list.errors]).to.eql([[28], []]);
      });

      it('come back with a snapshot, also one taken deep inside a detail', async () => {
        const list = make({ detail: tall });
        list.toggleDetail(600);
        list.scrollToIndex(600);
        await wheel(viewportOf(list), 1500);
        const { start } = viewOf(list).placeOf(detailOf(list, 600));
        const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
        const other = make({ detail: { template: tall, open: [3] }, items: undefined, adapter: pagedAdapter(2000) });
        other.restoreScroll(snapshot);
        await until(() => detailOf(other, 600));
        expect(other.openDetails).to.eql([600]);
        expect(start).to.be.below(-1000);
        expect(viewOf(other).placeOf(detailOf(other, 600)).start).to.be.closeTo(start, 1);
      });
    });
  }
}

describe('details', () => {
  it('give back the room of one that closes out of view', () => {
    const list = build({}, withDetail({ template: about, open: [0] }));
    list.scrollToIndex(500);
    list.toggleDetail(0, false);
    expect(list.getScrollPosition()).to.equal(500 * 40);
  });

  it('end the following of a chat in place of moving their row', async () => {
    const list = build({ reverse: true }, withDetail(about));
    await everyFrame(holdRow(list, 997), () => list.toggleDetail(997));
    expect(list.following).to.equal(false);
    list.toggleDetail(997);
    expect(list.following).to.equal(true);
  });

  it('leave a jump aimed at the row, however long they are', () => {
    const list = build({}, withDetail({ template: tall, open: [5, 999] }));
    list.scrollToIndex(7);
    list.scrollToIndex(5, 'nearest');
    expectAligned(list, 5);
    list.scrollToEnd();
    expect(viewOf(list).placeOf(detailOf(list, 999)).end).to.be.closeTo(viewOf(list).size, 1);
  });

  it('wait for their page, and tell of an id that has no item yet', async () => {
    const list = create('list', 'known', { adapter: pagedAdapter(2000), detail: about });
    const toggles = record(list, 'detail:toggle');
    await until(() => isLoaded(list));
    list.toggleDetail(1500);
    list.toggleDetail('1', true);
    list.toggleDetail(1, true);
    list.scrollToIndex(1499);
    await until(() => isLoaded(list));
    expectDetails(list, [1500]);
    list.openDetails = [1];
    expect(toggles).to.eql([
      { item: undefined, id: 1500, open: true },
      { item: makeItem(1), id: 1, open: true },
      { item: makeItem(1500), id: 1500, open: false },
    ]);
  });

  it('stay with an item that has no id', () => {
    const items = makeItems(5).map(({ name, size }) => ({ name, size }));
    const list = build({ items }, withDetail(about));
    list.toggleDetail(1);
    list.prependItems([{ name: 'First', size: 1 }]);
    expect([list.openDetails, detailOf(list, 2).textContent]).to.eql([[2], 'About Item 1']);
  });

  it('keep what was typed through a sort and while the reader is far away', () => {
    const template = () => document.createElement('input');
    const list = create('table', 'known', { detail: { template: (item) => template(item), open: [1] } });
    const input = detailOf(list, 1).firstChild;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    list.setSort('id', 'desc');
    list.scrollToIndex(1000);
    list.scrollToIndex(1998);
    expect(detailOf(list, 1).firstChild).to.equal(input);
    expectDetails(list, [1]);
  });

  it('are drawn again by refresh() and by the same array, changed in place', () => {
    const items = makeItems(5);
    const list = build({ items }, withDetail({ template: (item) => new Text(item.name), open: [1] }));
    for (const [name, redraw] of [
      ['a', () => list.refresh()],
      ['b', () => list.setItems(items)],
    ]) {
      items[1].name = name;
      redraw();
      expect(detailOf(list, 1).textContent).to.equal(name);
    }
  });

  for (const direction of ['ltr', 'rtl']) {
    for (const isPage of [false, true]) {
      it(`stay in view while a table scrolls sideways (${direction}${isPage ? ', in a pane' : ''})`, async () => {
        const box = container(`width:600px;height:400px;direction:${direction};${isPage ? 'overflow:auto' : ''}`);
        const features = isPage ? [withPage()] : [];
        const list = wideTable({}, { container: box }, withDetail({ template: () => 'Text', open: [1] }), ...features);
        const scroller = isPage ? box : viewportOf(list);
        await frames();
        for (const distance of [0, 3000, 1e6]) {
          scroller.scrollLeft = direction === 'rtl' ? -distance : distance;
          const { left, width } = detailOf(list, 1).getBoundingClientRect();
          expect(left).to.be.closeTo(scroller.getBoundingClientRect().left + scroller.clientLeft, 1);
          expect(width).to.be.closeTo(scroller.clientWidth, 1);
        }
      });
    }
  }

  it('are refused by name in a grid, a masonry and a horizontal list', () => {
    expect(() => build({}, withDetail(about), withGrid({ columns: 2 }))).to.throw(/withDetail.*withGrid/);
    expect(() => build({}, withDetail(about), withMasonry({ columns: 2 }))).to.throw(/withDetail.*withMasonry/);
    expect(() => build({ orientation: 'horizontal' }, withDetail(about))).to.throw(/withDetail.*horizontal/);
  });

  it('name bad input, and go on', () => {
    expect(() => build({}, withDetail({}))).to.throw('withDetail template');
    const list = build({}, withDetail({ template: (item) => item.missing.name, open: [0] }), withSnapshots());
    expect(() => list.toggleDetail({ id: 1 })).to.throw('the id of toggleDetail');
    expect(() => (list.openDetails = 1)).to.throw('openDetails');
    list.restoreScroll({ index: 20, offsetInItem: 0, parts: { details: 'all' } });
    expectAligned(list, 20);
    expect(list.errors.map(({ context }) => context)).to.eql(['template', 'snapshot']);
    expect(list.openDetails).to.eql([0]);
  });
});

describe('an annex', () => {
  it("is there for a user's feature", () => {
    const list = build(
      {},
      {
        name: 'notes',
        setup: ({ extend }) =>
          extend('rows', {
            hasAnnex: (index) => index === 1,
            decorate: ({ annex }) => annex && (annex.element.style.height = '25px'),
          }),
      },
    );
    expect([placeOf(list, 1).size, placeOf(list, 2).start]).to.eql([40, 105]);
    expect(viewOf(list).placeOf(rowAt(list, 1).nextElementSibling).start).to.equal(80);
  });
});
