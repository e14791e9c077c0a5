import { expect } from '@open-wc/testing';
import { withTransition } from 'v-list';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { about } from '../helpers/details.js';
import { emulateMedia } from '../helpers/input.js';
import { build, container, create, makeItem, makeItems, manualAdapter, mount } from '../helpers/lists.js';
import {
  animatedIdsOf,
  animationsOf,
  expectSeamless,
  finish,
  leaversOf,
  pauseAt,
  pictureOf,
  SLOW,
} from '../helpers/motion.js';
import { add, everyFrame, frames, itInChromium, until } from '../helpers/page.js';
import { allIn, expectSound, hold, placeOf, rowById, viewportOf, visibleRows } from '../helpers/view.js';

const plain = (config) => create('list', 'known', { transition: SLOW, item: { height: 40 }, ...config });
const header = (group) => `<div style="height:30px">Group ${group}</div>`;

describe('transitions', () => {
  const CASES = {
    'a measured list': ['list', 'measured'],
    'a grid': ['grid', 'known'],
    'masonry, right to left': [
      'masonry',
      'measured',
      () => ({ container: container('width:400px;height:400px;direction:rtl') }),
    ],
    'a table': ['table', 'measured'],
    'a horizontal list, right to left': [
      'list',
      'known',
      () => ({ orientation: 'horizontal', container: container('width:400px;height:99px;direction:rtl') }),
    ],
    'a list that the page scrolls': ['list', 'measured', () => ({ page: {} })],
    'a scaled list with no overscan': ['list', 'known', () => ({ scale: { maxSize: 9000 }, overscan: 0 })],
    groups: [
      'list',
      'measured',
      () => ({
        groups: { getGroupForIndex: (_, item) => `${Math.floor(item.id / 1003)}`, header: { template: header } },
      }),
    ],
    'open details': ['list', 'known', () => ({ detail: { template: about, open: [1001, 1002] } })],
  };
  for (const [name, [layout, sizing, configOf]] of Object.entries(CASES)) {
    it(`start from what the reader sees, also in the middle of one, and end where the rows belong, in ${name}`, async () => {
      const edits = [
        (each) => each.removeItem(1001),
        (each) => each.insertItems(1001, [makeItem(1001.5), makeItem(1001.7)]),
        (each) => each.moveItems([1002], 1001.5),
        (each) => each.setFilter((item) => item.id !== 1004),
      ];
      const pictures = [];
      for (const transition of [SLOW, false]) {
        const config = { transition, filter: true, ...configOf?.() };
        const list = create(layout, sizing, config);
        list.scrollToIndex(1000);
        await frames(1);
        for (const edit of edits) {
          if (!transition) edit(list);
          else await expectSeamless(list, () => edit(list));
          if (transition) expect(animationsOf(list)).to.not.eql([]);
          pauseAt(list, 0.3);
        }
        await finish(list);
        expect([animationsOf(list), leaversOf(list), list.errors]).to.eql([[], [], []]);
        pictures.push([[...pictureOf(list)], allIn(list, '.vlist-item').length]);
        list.destroy();
        document.querySelectorAll('body > div').forEach((box) => box.remove());
      }
      expect(pictures[0]).to.eql(pictures[1]);
    });
  }

  it('move only rows in view, by transform and opacity, while the data has changed at once', () => {
    const list = plain();
    list.removeItem(7);
    expect([list.total, list.getItemAt(7).id, list.getIndexById(7)]).to.eql([1999, 8, -1]);
    expect(animatedIdsOf(list)).to.have.members([undefined, '8', '9', '10']);
    const names = animationsOf(list).flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys));
    expect([...new Set(names)]).to.have.members([
      'offset',
      'computedOffset',
      'easing',
      'composite',
      'transform',
      'opacity',
    ]);
    pauseAt(list, 0.5);
    expect(placeOf(list, 7).start).to.be.within(281, 319);
  });

  it('leave alone the first items, scrolling, edits out of view and pages that arrive', async () => {
    const list = plain({ items: [] });
    list.setItems(makeItems(2000));
    list.scrollToIndex(500);
    viewportOf(list).scrollTop += 130;
    await frames();
    const check = hold(list);
    list.prependItems(makeItems(3, 5000));
    list.removeItems([20, 501, 515]);
    list.setItems(list.items.slice(1));
    list.updateItemById(505, { name: 'Other' });
    check();
    expect([animationsOf(list), leaversOf(list)]).to.eql([[], []]);

    const adapter = manualAdapter(2000);
    const paged = create('list', 'measured', { transition: SLOW, adapter });
    await until(() => adapter.reads.length);
    await adapter.reads[0].answer();
    paged.scrollToIndex(1000);
    await until(() => adapter.reads.some(({ offset }) => offset === 1000));
    for (const read of adapter.reads.slice(1)) await read.answer();
    expect([visibleRows(paged)[0].id, animationsOf(paged)]).to.eql(['1000', []]);
  });

  it('cross-fade the rows of a sort, and slide those that stay in view', async () => {
    const list = plain({ sort: true, items: makeItems(14) });
    await expectSeamless(list, () => list.setSort('id', 'desc'));
    await finish(list);
    expect(visibleRows(list)[0].id).to.equal('13');
    list.setItems(makeItems(2000));
    await finish(list);
    await expectSeamless(list, () => list.setSort('id', 'asc'));
    expect(leaversOf(list).length).to.equal(10);
    await finish(list);
    expectSound(list);
  });

  it('bring in the rows behind a long removal together', async () => {
    const list = plain();
    list.removeItems([1, 2, 3, 4, 5, 6, 7, 8]);
    pauseAt(list, 0.5);
    for (let index = 1; index < 9; index++)
      expect(placeOf(list, index + 1).start).to.be.closeTo(placeOf(list, index).end, 0.1);
  });

  it('let an item that comes back go on from its fading row', async () => {
    const list = plain({ filter: true });
    list.setFilter((item) => item.id !== 3);
    pauseAt(list, 0.4);
    await expectSeamless(list, () => list.setFilter(null));
    expect(leaversOf(list)).to.eql([]);
  });

  it('scroll a fading row with the others', async () => {
    const list = plain({ scale: { maxSize: 9000 } });
    list.scrollToIndex(1000);
    list.removeItem(1005);
    pauseAt(list, 0);
    list.scrollToIndex(1002);
    expect(['Item 1004', 'Item 1005', 'Item 1006'].map((text) => pictureOf(list).get(text).start)).to.eql([
      80, 120, 160,
    ]);
  });

  it('follow a row that gets its size a moment later', async () => {
    const list = create('list', 'measured', { transition: SLOW });
    list.insertItems(2, [makeItem(5000)]);
    pauseAt(list, 0);
    await expectSeamless(list, () => {
      rowById(list, 5000).firstChild.style.height = '150px';
      return frames(2);
    });
    await finish(list);
    expect(placeOf(list, 3).start - placeOf(list, 2).start).to.equal(150);
  });

  it('keep a chat at its end in every frame', async () => {
    const list = create('list', 'measured', { transition: { duration: 60 }, reverse: true });
    await frames(1);
    const look = () => {
      expect(list.following).to.equal(true);
      const { scrollHeight, scrollTop, clientHeight } = viewportOf(list);
      expect(scrollHeight - scrollTop).to.be.closeTo(clientHeight, 1);
    };
    await everyFrame(look, async () => {
      for (const id of [2000, 2001, 2002]) {
        list.appendItems([makeItem(id)]);
        expect(animatedIdsOf(list)).to.include(`${id}`);
        await frames(1);
      }
      list.removeItem(2002);
      await until(() => !animationsOf(list).length);
    });
    expect(placeOf(list, 2001).end).to.be.closeTo(400, 1);
  });

  it('take a burst of edits as one', async () => {
    const list = plain();
    await expectSeamless(list, async () => {
      for (let count = 0; count < 300; count++) list.insertItems(2, [makeItem(5000 + count)]);
      await Promise.resolve();
    });
    expect(allIn(list, '.vlist-item').length).to.be.below(40);
    await finish(list);
    expectSound(list);
  });

  it('release each row once, when it has faded or the list is destroyed', async () => {
    const released = [];
    const renderRow = (row, item) => (row.textContent = item.name);
    const list = plain({ item: { height: 40, renderRow, releaseRow: (row) => released.push(row.textContent) } });
    list.removeItem(1);
    expect(released).to.eql([]);
    await finish(list);
    expect(released).to.eql(['Item 1']);
    list.removeItem(2);
    list.destroy();
    expect(released.filter((text) => text === 'Item 2').length).to.equal(1);
    expect(document.getAnimations()).to.eql([]);
  });

  itInChromium('are off for a reader who prefers reduced motion', async () => {
    const list = plain();
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    list.removeItem(1);
    expect([animationsOf(list), leaversOf(list)]).to.eql([[], []]);
  });

  it('hold their start while the browser has it lie ahead, as WebKit may for a frame', async () => {
    const list = plain();
    await frames(1);
    const beforeStart = (change) => () => (change(), pauseAt(list, -0.001));
    await expectSeamless(
      list,
      beforeStart(() => list.removeItem(2)),
    );
    await expectSeamless(
      list,
      beforeStart(() => list.insertItems(1, [makeItem(1.5)])),
    );
    pauseAt(list, 0.3);
    await expectSeamless(list, () => list.removeItem(1.5));
  });

  it('refuse a bad duration by name', () => {
    expect(() => build({}, withTransition({ duration: -1 }))).to.throw(/withTransition duration/);
  });
});

describe('the animated attribute', () => {
  it('leaves a row that is inert, and that no script or form takes for an item', async () => {
    const element = await mount(
      `<form><v-list animated aria-label="Notes" item-height="40" style="height:200px">
        <template><label>{{name}} <input name="note" value="{{id}}"></label></template></v-list></form>`,
      { items: makeItems(3), config: { transition: SLOW } },
    );
    const row = rowById(element, 1);
    row.querySelector('input').focus();
    element.removeItem(1);
    expect([row.isConnected, row.inert, row.ariaHidden, rowById(element, 1)]).to.eql([true, true, 'true', undefined]);
    expect(row.contains(document.activeElement)).to.equal(false);
    expect(new FormData(element.parentNode).getAll('note')).to.eql(['0', '2']);
    await expectAccessible(element);
  });

  it('can be turned on and off at any time, and follows a new array', async () => {
    const items = makeItems(50);
    const element = await mount('<v-list item-height="40" style="height:200px"></v-list>', { items });
    element.animated = true;
    await element.updateComplete;
    expect(animationsOf(element)).to.eql([]);
    await expectSeamless(element, () => {
      element.items = items.toSpliced(1, 1).map((item) => ({ ...item }));
      return element.updateComplete;
    });
    expect(leaversOf(element).length).to.equal(1);
    element.animated = false;
    await element.updateComplete;
    expect([animationsOf(element), leaversOf(element), element.errors]).to.eql([[], [], []]);
  });

  it('slides children, and lets a removed one go at once', async () => {
    const children = makeItems(30).map(({ id, name }) => `<div id="child-${id}">${name}</div>`);
    const element = add(`<v-list animated item-height="40" style="height:200px">${children.join('')}</v-list>`);
    await element.updateComplete;
    element.querySelector('#child-1').remove();
    await until(() => element.total === 29);
    expect(animatedIdsOf(element)).to.include('child-2');
    await finish(element);
    expect(visibleRows(element).map(({ id }) => id)).to.eql([0, 2, 3, 4, 5].map((id) => `child-${id}`));
  });
});
