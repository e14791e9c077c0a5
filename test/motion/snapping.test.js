import { expect } from '@open-wc/testing';
import { withSnap } from 'v-list';
import 'v-list/element';
import { emulateMedia } from '../helpers/input.js';
import { build, container, create, makeItems, mount, pagedAdapter, record, virtualItems } from '../helpers/lists.js';
import { restAfter } from '../helpers/motion.js';
import { everyFrame, frames, itInChromium, until } from '../helpers/page.js';
import { expectAligned, hold, isLoaded, placeOf, rowAt, viewportOf, visibleRows } from '../helpers/view.js';

const carousel = (attributes = '', items = makeItems(100)) =>
  mount(
    `<v-list orientation="horizontal" snap="center" item-width="80%" style="width:500px;height:100px" ${attributes}></v-list>`,
    { items },
  );
const header = (group) => `<div style="height:30px">${group}</div>`;

describe('snapping', () => {
  it('brings every kind of list to rest on an item, after a far scroll, a jump and a step', async () => {
    const groups = { getGroupForIndex: (_, item) => `${item.id >> 5}`, header: { template: header } };
    const rightToLeft = container('width:400px;height:99px;direction:rtl');
    const cases = [
      ['start', create('list', 'measured', { snap: 'start', groups }), 30],
      ['center', create('list', 'measured', { snap: 'center', scale: { maxSize: 50_000 }, transition: true })],
      ['end', create('table', 'measured', { snap: 'end' })],
      ['start', create('grid', 'known', { snap: true, adapter: pagedAdapter(2000), item: { height: 70 } })],
      ['start', create('masonry', 'measured', { snap: { align: 'start' } })],
      ['end', create('list', 'measured', { snap: 'end', reverse: true })],
      ['center', create('list', 'known', { snap: 'center', orientation: 'horizontal', container: rightToLeft })],
    ];
    const run = async ([align, list, inset]) => {
      await until(() => isLoaded(list));
      const rests = record(list, 'snap:change');
      const index = await restAfter(list, () => viewportOf(list).scrollTo(-20_011, 20_011));
      expect(index).to.be.within(100, 1900);
      expectAligned(list, index, align, inset);
      list.scrollToIndex(1500);
      expectAligned(list, 1500, align, inset);
      await until(() => isLoaded(list));
      const next = await restAfter(list, () => list.next());
      expect(next).to.be.within(1501, list.layout === 'grid' || list.layout === 'masonry' ? 1503 : 1501);
      expectAligned(list, next, align, inset);
      expect([rests.map((rest) => rest.index), list.errors]).to.eql([[index, 1500, next], []]);
    };
    await Promise.all(cases.map(run));
  });

  it('snaps the page while it is inside the list, and leaves it alone before that', async () => {
    container('height:300px');
    const list = create('list', 'known', { snap: 'start', page: {} });
    expectAligned(list, await restAfter(list, () => scrollTo(0, 5011)));
    expect(await restAfter(list, () => scrollTo(0, 111))).to.equal(0);
    expect(scrollY).to.equal(111);
  });

  it('adds quick calls up, and tells of the one rest', async () => {
    const element = await carousel();
    const rests = record(element, 'snap:change');
    await restAfter(element, async () => {
      for (const method of ['next', 'next', 'next', 'previous', 'next', 'next']) {
        element[method]();
        if (method === 'previous') await frames(2);
      }
    });
    expect(rests).to.eql([{ index: 4 }]);
    expectAligned(element, 4, 'center');
  });

  it('takes the steps from before it was first shown, unless a jump came after them', async () => {
    const cases = [
      [1, (element) => element.next()],
      [2, (element) => (element.previous(), element.next(), element.next())],
      [2, (element) => ((element.itemWidth = '25%'), element.next())],
      [19, (element) => (element.next(), element.scrollToIndex(20), element.previous())],
      [20, (element) => (element.next(), element.scrollToIndex(20))],
    ];
    for (const [index, act] of cases) {
      const element = await carousel('hidden');
      const rests = record(element, 'snap:change');
      act(element);
      element.hidden = false;
      await everyFrame(
        () => expectAligned(element, index, 'center'),
        () => undefined,
      );
      expect(rests).to.eql([{ index }]);
    }
  });

  itInChromium('stops at the ends or wraps round, and under reduced motion goes at once', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const element = await carousel('', makeItems(10));
    element.itemWidth = '25%';
    const rests = record(element, 'snap:change');
    element.previous();
    // The first two cannot get to the centre, and nor can the last two.
    for (let count = 0; count < 9; count++) element.next();
    element.previous();
    expectAligned(element, 7, 'center');
    element.wrap = true;
    element.next();
    element.next();
    element.previous();
    expect(rests.map(({ index }) => index)).to.eql([2, 3, 4, 5, 6, 7, 9, 7, 9, 0, 9]);
  });

  it('keeps its item among a million through a resize and edits, and follows its index', async () => {
    const element = await carousel('gap="10"', virtualItems(1_000_000).items);
    const rests = record(element, 'snap:change');
    element.scrollToIndex(765_432);
    expect(await restAfter(element, () => element.next())).to.equal(765_433);
    await everyFrame(
      () => expectAligned(element, 765_433, 'center'),
      () => (element.style.width = '333px'),
    );
    expect(placeOf(element, 765_433).size).to.be.closeTo(266.4, 0.1);
    element.prependItems(makeItems(2, -2));
    expectAligned(element, 765_435, 'center');
    expect(rests.map(({ index }) => index)).to.eql([765_432, 765_433, 765_435]);
  });

  it('finds another item when its own goes, and takes a new alignment or none', async () => {
    const element = await carousel();
    element.scrollToIndex(20);
    element.removeItem(20);
    await frames(1);
    expectAligned(element, 20, 'center');
    expect(await restAfter(element, () => element.setAttribute('snap', ''))).to.equal(20);
    expectAligned(element, 20, 'start');
    element.snap = null;
    await element.updateComplete;
    const check = hold(element);
    const idles = record(element, 'scroll:idle');
    viewportOf(element).scrollLeft += 50;
    await until(() => idles.length);
    await frames(4);
    check(50);
  });

  it('keeps to a jump that names its alignment, and to the end of a chat', async () => {
    const list = create('list', 'measured', { snap: 'start', reverse: true });
    list.appendItems(makeItems(1, 2000));
    await frames(3);
    expect(list.following).to.equal(true);
    expectAligned(list, 2000, 'end');
    list.scrollToIndex(700, 'center');
    await frames(3);
    expectAligned(list, 700, 'center');
  });

  it('lets the reader rest anywhere in an item that is longer than the view', async () => {
    const list = build({ item: { height: undefined, heightShare: 2.5 } }, withSnap());
    expect(await restAfter(list, () => (viewportOf(list).scrollTop = 3333))).to.equal(3);
    expect(list.getScrollPosition()).to.equal(3333);
    await restAfter(list, () => (viewportOf(list).scrollTop = 3700));
    expectAligned(list, 3, 'end');
  });

  it('restores a snapshot whose page has yet to come', async () => {
    const config = { snap: 'center', adapter: pagedAdapter(2000) };
    const [list, other] = [create('list', 'measured', config), create('list', 'measured', config)];
    list.scrollToIndex(1234);
    await until(() => rowAt(list, 1234) && isLoaded(list));
    other.restoreScroll(list.getScrollSnapshot());
    await until(() => rowAt(other, 1234) && isLoaded(other));
    await frames(3);
    expectAligned(other, 1234, 'center');
  });

  it('refuses a bad alignment by name', async () => {
    expect(() => build({}, withSnap({ align: 'middle' }))).to.throw(/withSnap align.*start, center, end/);
    const element = await mount('<v-list snap="middle"></v-list>');
    await until(() => element.errors.length);
    expect(element.errors[0].error.message).to.match(/snap.*start, center, end/);
  });
});

describe('a size in percent', () => {
  it('is a share of the view, along the axis and across it, and follows a resize', async () => {
    const element = await mount('<v-list item-height="25%" style="height:400px"></v-list>', { items: makeItems(100) });
    expect(visibleRows(element).map(({ size }) => size)).to.eql([100, 100, 100, 100]);
    element.style.height = '200px';
    await frames();
    expect(visibleRows(element).map(({ size }) => size)).to.eql([50, 50, 50, 50]);
    Object.assign(element, { orientation: 'horizontal', itemWidth: '50%' });
    await frames();
    const { clientWidth, clientHeight } = viewportOf(element);
    const { width, height } = rowAt(element, 0).getBoundingClientRect();
    expect([width, height]).to.eql([clientWidth / 2, clientHeight / 4]);
  });

  it('is a share of the window in a list with no height', async () => {
    const element = await mount('<v-list item-height="50%"></v-list>', { items: makeItems(1) });
    await frames(3);
    expect(placeOf(element, 0).size).to.equal(innerHeight / 2);
  });

  it('is refused where it is none', async () => {
    for (const heightShare of [0, -0.05, NaN, '5%'])
      expect(() => build({ item: { heightShare } })).to.throw(/item.heightShare.*share of the view/);
    for (const size of ['0%', '-5%', '%', '5em']) {
      const element = await mount(undefined, { items: makeItems(1), itemHeight: size });
      expect(element.errors[0].error.message).to.match(/item-?height.*percentage/i);
    }
  });
});
