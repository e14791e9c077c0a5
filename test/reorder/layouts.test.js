import { expect } from '@open-wc/testing';
import { createList } from 'v-list';
import { about } from '../helpers/details.js';
import { container, create, makeItem, makeItems, record } from '../helpers/lists.js';
import { animationsOf } from '../helpers/motion.js';
import { add, afterTest, frames, until } from '../helpers/page.js';
import { expectLanding, glide, lift, markerOf, over, pointIn, release, watch } from '../helpers/reorder.js';
import { allIn, expectSound, hold, rowById, viewportOf, visibleRows } from '../helpers/view.js';

const groups = {
  getGroupForIndex: (_, item) => `Group ${item.part}`,
  header: { height: 24, template: (name) => name },
};
const inParts = () => makeItems(2000).map((item) => ({ ...item, part: Math.floor(item.id / 12) }));
const boxed = (style) => container(`width:400px;height:400px;${style}`);

/** Each gives the layout, the sizing and the rest of the config. */
const SCENES = {
  'a measured list': () => ['list', 'measured'],
  'a grid': () => ['grid', 'known'],
  'a grid from right to left': () => ['grid', 'measured', { container: boxed('direction:rtl') }],
  'a masonry': () => ['masonry', 'known'],
  'a measured masonry': () => ['masonry', 'measured'],
  'a table with details': () => ['table', 'known', { detail: { template: about, open: [1001, 1003] } }],
  'a horizontal list': () => ['list', 'known', { orientation: 'horizontal' }],
  'one from right to left': () => [
    'list',
    'measured',
    { orientation: 'horizontal', container: boxed('direction:rtl') },
  ],
  'a list that the page scrolls': () => ['list', 'known', { page: {} }],
  'a scaled list': () => ['list', 'known', { items: makeItems(200_000), item: { height: 50 } }],
  'a chat': () => ['list', 'measured', { reverse: true }],
  'a list under a transform': () => ['list', 'known', { container: boxed('scale:0.8;width:323.4px'), padding: 12 }],
  groups: () => ['list', 'known', { items: inParts(), groups, reorder: { groupField: 'part' } }],
};

describe('a drop lands at the marker, and the view stays', () => {
  for (const [name, scene] of Object.entries(SCENES)) {
    it(`in ${name}`, async () => {
      const [layout, sizing, config] = scene();
      const list = create(layout, sizing, { reorder: true, ...config });
      const events = watch(list);
      const id = config?.reverse ? 1997 : 2;
      await lift(over(list, id), over(list, id + (config?.reverse ? -2 : 2)));
      list.scrollToIndex(1000);
      await frames(1);
      const rows = visibleRows(list).filter(({ start }) => start > 50);
      const target = rows[layout === 'grid' ? 4 : 1];
      const isLeftward = getComputedStyle(viewportOf(list)).direction === 'rtl';
      await glide(over(list, target.id, 0.3, isLeftward ? 0.7 : 0.3));
      // A grid's cells flow on, so it is the lines that they are in that stay.
      const top = visibleRows(list)[0];
      const expectStill =
        layout === 'grid' ? () => expect(visibleRows(list)[0].start).to.be.closeTo(top.start, 1) : hold(list, [top]);
      if (layout === 'grid') await release();
      else await expectLanding(list, id);
      expectStill();
      expect(events.end.map(({ beforeId }) => `${beforeId}`)).to.eql([target.id]);
      expect(list.getIndexById(id)).to.equal(events.end[0].toIndex);
      expect(list.getItemAt(events.end[0].toIndex + 1).id).to.equal(Number(target.id));
      await frames(1);
      expectStill();
      if (!config?.padding) expectSound(list);
      expect(list.errors).to.eql([]);
    });
  }

  for (const mode of ['auto', 'manual']) {
    it(`when the top row is the one that moves, or the one to make way, in ${mode} mode`, async () => {
      const list = create('list', 'known', { reorder: { mode }, item: { height: 40, template: (item) => item.name } });
      const changes = record(list, 'data:change');
      list.on('reorder:end', async ({ items: [item], toIndex }) => {
        if (mode === 'auto') return;
        expect(changes.splice(0)).to.eql([]);
        await frames(1);
        list.setItems(
          list.items
            .filter((each) => each !== item)
            .toSpliced(toIndex, 0, item)
            .map((each) => ({ ...each })),
        );
        changes.length = 0;
      });
      list.scrollToIndex(100);
      const letGo = (id, index) => () => release().then(() => until(() => list.getIndexById(id) === index));
      await lift(over(list, 100), over(list, 104, 0.8));
      await expectLanding(list, 100, letGo(100, 104));
      expect(list.getScrollPosition()).to.equal(4000);
      await lift(over(list, 106), over(list, 104));
      // It is let go at the edge before a frame could scroll there.
      const [x, y] = over(list, 101, 0.2);
      list.element.dispatchEvent(
        new PointerEvent('pointerup', { pointerId: 1, clientX: x, clientY: y, bubbles: true }),
      );
      await until(() => list.getIndexById(106) === 100);
      expect([list.getScrollPosition(), visibleRows(list)[0].id, list.errors]).to.eql([4000, '106', []]);
    });
  }
});

describe('a drag', () => {
  it('goes 10,000 rows by holding at an edge, and to the very end', async () => {
    const list = create('list', 'measured', {
      reorder: true,
      items: makeItems(10_000),
      container: boxed('width:323.4px'),
    });
    await lift(over(list, 0), [200, 398]);
    await until(() => visibleRows(list).at(-1).index === 9999 && visibleRows(list).at(-1).end < 401);
    await frames(1);
    await expectLanding(list, 0);
    expect(list.getIndexById(0)).to.equal(9999);
  });

  it('goes on through edits and new settings, and is cancelled when its item goes', async () => {
    const config = { container: container(), item: { height: 40, template: (item) => item.name }, reorder: true };
    const list = createList({ ...config, items: makeItems(100) });
    afterTest(() => list.destroy());
    const events = watch(list);
    await lift(over(list, 1), over(list, 5, 0.3));
    list.prependItems([makeItem(500), makeItem(501)]);
    list.setItems(list.items.map((item) => ({ ...item })).filter(({ id }) => id !== 2));
    list.updateItemById(1, { name: 'Renamed' });
    createList({ ...config, padding: 0 }, list);
    await frames(1);
    await expectLanding(list, 1);
    expect(events.end).to.eql([{ ids: [1], items: [list.getItemAt(4)], fromIndex: 3, toIndex: 4, beforeId: 4 }]);
    expect(list.getItemAt(4).name).to.equal('Renamed');

    await lift(over(list, 0), over(list, 6));
    list.removeItem(0);
    expect([events.cancel, markerOf(list)]).to.eql([[{ ids: [0] }], null]);
    await release();
    await lift(over(list, 3), over(list, 6));
    createList({ ...config, sort: 'name' }, list);
    expect(events.cancel.length).to.equal(2);
    await release();
    await lift(over(list, list.getItemAt(1).id), [200, 300]);
    await release();
    expect([events.start.length, events.end.length]).to.eql([3, 1]);
  });

  it('takes the selection with it, and leaves hidden items in their order', async () => {
    const list = create('list', 'known', {
      reorder: true,
      items: makeItems(12),
      item: { height: 40 },
      selection: { mode: 'multiple' },
      filter: true,
    });
    list.select(8, 2, 3);
    list.setFilter(({ id }) => id % 2 === 0);
    await lift(over(list, 8), over(list, 4, 0.8));
    expect(allIn(list, '.vlist-item--dragged').map((row) => row.dataset.id)).to.eql(['2', '8']);
    await release();
    expect(list.allItems.map(({ id }) => id)).to.eql([0, 1, 3, 4, 5, 2, 8, 6, 7, 9, 10, 11]);
    expect(list.getSelected()).to.have.members([2, 3, 8]);
  });

  it('scrolls a box that hides another list of its group', async () => {
    const board = add('<div style="display:flex;width:300px;overflow:auto"></div>');
    const [from, to] = [0, 100].map((firstId) => {
      const column = add('<div style="flex:0 0 300px;height:300px"></div>', board);
      return create('list', 'known', {
        container: column,
        items: makeItems(firstId ? 0 : 5, firstId),
        reorder: { group: 'cards' },
      });
    });
    await lift(over(from, 1), [295, 150]);
    await until(() => board.scrollLeft >= 299);
    await glide(pointIn(to.element));
    await expectLanding(to, 1);
    expect([from.total, to.total, rowById(from, 1)]).to.eql([4, 1, undefined]);
  });
});

it('slides the rows that make way, and snaps only after the drop', async () => {
  const list = create('list', 'known', { reorder: true, transition: true, snap: 'start', item: { height: 40 } });
  list.scrollToIndex(100);
  await lift(over(list, 100), [200, 390]);
  await until(() => list.getScrollPosition() > 4100);
  await glide([200, 200]);
  await release();
  expect(animationsOf(list).length).to.be.above(0);
  await until(() => list.getScrollPosition() % 40 === 0);
  expect([list.getIndexById(100) > 105, list.errors]).to.eql([true, []]);
});
