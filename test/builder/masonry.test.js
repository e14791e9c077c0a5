import { expect } from '@open-wc/testing';
import { create, makeItems, SIZINGS } from '../helpers/lists.js';
import { everyFrame, frames } from '../helpers/page.js';
import { expectSound, hold, placeOf, rowAt, rowsOf, viewportOf, visibleRows } from '../helpers/view.js';

async function scrollBy(list, distance, times = 1, look) {
  for (let time = 0; time < times; time++) {
    viewportOf(list).scrollTop += distance;
    await frames(1);
    look?.();
  }
}

/** Returns a check that every tile is in the lane in which it was first seen. */
function laneKeeper(list) {
  const lanes = new Map();
  return () => {
    for (const row of rowsOf(list)) {
      const lane = Math.round(row.offsetLeft / row.offsetWidth);
      expect(lane, `the lane of item ${row.dataset.id}`).to.equal(lanes.get(row.dataset.id) ?? lane);
      lanes.set(row.dataset.id, lane);
    }
    expectSound(list);
  };
}

for (const sizing of SIZINGS) {
  describe(`a ${sizing} masonry`, () => {
    it('puts each tile in the shortest lane, the first on a tie', async () => {
      const list = create('masonry', sizing, { masonry: { columns: 3, gap: 5 } });
      const ends = [0, 0, 0];
      const model = list.items.map(({ size }) => {
        const lane = ends.indexOf(Math.min(...ends));
        return [lane * 135, (ends[lane] += size + 5) - size - 5];
      });
      await scrollBy(list, 200, 10, () => {
        for (const { index, cross, start } of visibleRows(list))
          expect([cross, start + list.getScrollPosition()]).to.eql(model[index]);
      });
    });

    it('keeps seen tiles in their lanes through scrolling, jumps, edits and a new width', async () => {
      const list = create('masonry', sizing);
      const check = laneKeeper(list);
      await scrollBy(list, 200, 4, check);
      list.scrollToIndex(200);
      await scrollBy(list, -200, 6, check);
      list.prependItems(makeItems(2, 5000));
      list.removeItem(150);
      list.updateItemById(140, { size: 200 });
      list.setItems(list.items.filter((item) => item.id !== 20));
      list.element.parentNode.style.width = '600px';
      await scrollBy(list, -200, 20, check);
      // A step that ends less than half a pixel from the start is rounded to it, and the next one scrolls nothing.
      expect(visibleRows(list)[0].start).to.be.closeTo(0, 0.5);
      await scrollBy(list, 10, 1, check);
      await scrollBy(list, -200, 1, check);
      expect(visibleRows(list)[0]).to.include({ start: 0 });
      await scrollBy(list, 300, 15, check);
    });

    it('leaves no lane empty after a filter that keeps the tiles of one lane', async () => {
      const list = create('masonry', sizing, { items: makeItems(300).map((item) => ({ ...item, size: 50 })) });
      await scrollBy(list, 300, 5);
      await scrollBy(list, -3000);
      list.setItems(list.items.filter((item) => item.id % 3 === 0));
      expect(
        visibleRows(list)
          .slice(0, 3)
          .map((row) => row.start),
      ).to.eql([0, 0, 0]);
    });
  });
}

describe('a masonry', () => {
  it('of known sizes looks the same however the reader got there', async () => {
    const [walker, jumper] = [0, 1].map(() => create('masonry', 'known'));
    await scrollBy(walker, 390, 12);
    jumper.scrollToIndex(1900);
    await scrollBy(jumper, -200, 2);
    for (const list of [walker, jumper]) list.scrollToIndex(250);
    expect(visibleRows(jumper)).to.eql(visibleRows(walker));
  });

  for (const [where, first, groups] of [
    ['the list', 0, undefined],
    [
      'a group',
      100,
      { getGroupForIndex: (index) => `${Math.floor(index / 100)}`, header: { height: 30, template: String } },
    ],
  ]) {
    it(`rests a lane that reaches the start of ${where} early, until the other is level with it`, async () => {
      const items = makeItems(300).map((item) => ({ ...item, size: 50 }));
      const list = create('masonry', 'measured', { items, groups, masonry: { columns: 2 } });
      list.scrollToIndex(first);
      const level = placeOf(list, first).start;
      await scrollBy(list, 100);
      // The second lane is now 200 px longer above the view than the first.
      list.updateItem(first + 1, { size: 250 });
      await scrollBy(list, -100);
      const starts = () => [first, first + 1].map((index) => placeOf(list, index).start);
      expect(starts()).to.eql([0, level - 200]);
      await scrollBy(list, -100);
      expect(starts()).to.eql([0, level - 100]);
      await scrollBy(list, -100);
      expect(starts()).to.eql([level, level]);
      expectSound(list);
    });
  }

  it('leaves no room at its end when an edit has a group close up its lanes', () => {
    const groups = { getGroupForIndex: (_, { id }) => `${id < 40}`, header: { height: 30, template: String } };
    for (let count = 55; count < 70; count++) {
      const list = create('masonry', 'measured', { items: makeItems(count), groups, masonry: { columns: 3 } });
      list.scrollToEnd();
      for (const id of [40, 42, 44]) {
        list.removeItem(id);
        const end = Math.max(...visibleRows(list).map((row) => row.end));
        expect(end, `the end of ${count} tiles without ${id}`).to.be.above(399);
        const check = hold(list);
        list.refresh();
        check();
      }
    }
  });

  it('moves only the tiles below one that grows', async () => {
    const list = create('masonry', 'measured');
    list.scrollToIndex(500);
    const rows = visibleRows(list);
    const grown = rows[5];
    const check = hold(
      list,
      rows.filter((row) => row.cross !== grown.cross || row.index <= grown.index),
    );
    await everyFrame(
      () => (check(), expectSound(list)),
      () => (rowAt(list, grown.index).firstChild.style.height = '2000px'),
    );
  });
});
