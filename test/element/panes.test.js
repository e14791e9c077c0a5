import { expect } from '@open-wc/testing';
import { withPage } from 'v-list';
import 'v-list/element';
import { wheel } from '../helpers/input.js';
import { build, makeItems, mount, pagedAdapter, sized } from '../helpers/lists.js';
import { add, afterTest, everyFrame, frames, until } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, hold, holdTop, isLoaded, viewOf, viewportOf } from '../helpers/view.js';

const shell = (inside, style = '') =>
  `<div><nav style="height:70px"></nav><main data-pane style="height:400px;width:600px;overflow:auto;${style}"><header style="height:150px"></header>${inside}<footer style="height:90px"></footer></main></div>`;
const inPane = (attributes, properties = {}, style = '') =>
  mount(shell(`<v-list ${attributes}></v-list>`, style), { items: makeItems(2000), template: sized, ...properties });
const paneOf = (element) => element.closest('main');

describe('an ancestor as the scroller', () => {
  for (const scroller of ['parent', 'page', 'an element']) {
    for (const layout of ['list', 'masonry', 'table']) {
      it(`scrolls a ${layout} and takes exact jumps, as ${scroller}`, async () => {
        const element = await inPane(`layout="${layout}" columns="2"`);
        element.scroller = scroller === 'an element' ? paneOf(element) : scroller;
        await element.updateComplete;
        paneOf(element).scrollTop = 20_000;
        await frames();
        expectSound(element);
        element.scrollToIndex(500);
        expectAligned(element, 500);
        const held = hold(element);
        await wheel(paneOf(element), -120);
        await until(() => viewOf(element).placeOf(allIn(element, '[data-index="500"]')[0]).start > 119);
        held(-120);
        expect([scrollY, element.errors]).to.eql([0, []]);
      });
    }
  }

  it('stays at the start of a list that begins between two pixels', async () => {
    for (const height of [150.3, 150.7]) {
      const element = await inPane('scroller="parent" item-height="40"');
      element.previousElementSibling.style.height = `${height}px`;
      await frames();
      element.scrollToIndex(500);
      await frames();
      element.filter = ({ id }) => id % 2 === 0;
      await frames();
      element.prependItems(makeItems(4, 5000));
      await frames();
      expect(element.getScrollPosition(), `under ${height} px`).to.be.closeTo(0, 1);
      paneOf(element).parentNode.remove();
    }
  });

  it('takes a jump before the first paint, among a billion rows that are read page by page', async () => {
    const element = add(shell('<v-list scroller="parent" item-height="40"></v-list>')).querySelector('v-list');
    element.adapter = pagedAdapter(1e9);
    element.scrollToIndex(987_654_321);
    await until(() => element.getItemAt(987_654_321) && isLoaded(element));
    expectAligned(element, 987_654_321);
    expectSound(element);
  });

  it('sticks headers at the edge of a pane with padding, and jumps clear of them', async () => {
    const element = await inPane(
      'scroller="parent" header-height="30"',
      { groupBy: ({ id }) => id >> 6 },
      'padding:20px;box-sizing:border-box',
    );
    element.scrollToIndex(700);
    await frames();
    expect(viewOf(element).placeOf(allIn(element, '.vlist-sticky-header')[0]).start).to.be.closeTo(0, 1);
    expectAligned(element, 700, 'start', 30);
  });

  it('keeps the place when what is above changes, and restores a snapshot', async () => {
    const element = await inPane('scroller="parent"');
    element.scrollToIndex(900);
    await frames();
    const held = holdTop(element);
    await everyFrame(held, () => (paneOf(element).firstChild.style.height = '420px'));
    const snapshot = element.getScrollSnapshot();
    element.scrollToIndex(0);
    element.restoreScroll(snapshot);
    await element.updateComplete;
    held();
  });

  it('serves several lists in one pane', async () => {
    const pane = add(shell('<v-list scroller="parent"></v-list><v-list scroller="parent"></v-list>'));
    const lists = allIn(pane, 'v-list').map((each) => Object.assign(each, { items: makeItems(2000), template: sized }));
    await lists[1].updateComplete;
    for (const element of [...lists].reverse()) {
      element.scrollToIndex(1000);
      await frames();
      expectAligned(element, 1000);
      expectSound(element);
    }
  });

  it('is found through a slot, past a box that only clips sideways', async () => {
    const host = add('<div><div style="overflow-x:hidden"><v-list scroller="parent"></v-list></div></div>');
    host.attachShadow({ mode: 'open' }).innerHTML = '<div style="height:300px;overflow:auto"><slot></slot></div>';
    const element = Object.assign(host.querySelector('v-list'), { items: makeItems(2000), itemHeight: 40 });
    element.scrollToIndex(500);
    await element.updateComplete;
    expect([host.shadowRoot.firstChild.scrollTop, scrollY]).to.eql([20_000, 0]);
  });

  it("is the builder's scroll.element, which has to be around the list", async () => {
    const pane = add(shell('<div></div>')).lastChild;
    const list = build({ container: pane.children[1], scroll: { element: pane } });
    list.scrollToIndex(500);
    expectAligned(list, 500);
    expect(pane.scrollTop).to.equal(20_150);
    const stray = build({ scroll: { element: pane } }, withPage());
    await frames();
    expect(stray.errors.map(({ error }) => error.message).join()).to.match(/is not around it/);
  });

  it('heeds a scroll padding with a percentage inside calc()', async () => {
    document.documentElement.style.scrollPaddingTop = 'calc(5% + 40px)';
    afterTest(() => (document.documentElement.style.scrollPaddingTop = ''));
    const element = await mount('<v-list scroller="page"></v-list>', { items: makeItems(2000), template: sized });
    element.scrollToIndex(500);
    expectAligned(element, 500, 'start', document.documentElement.clientHeight / 20 + 40);
  });
});

describe('other surroundings', () => {
  it('hide a list that is a closed popover', async () => {
    const element = await mount('<v-list popover style="width:200px;height:200px"></v-list>', { items: makeItems(99) });
    expect(element.offsetHeight).to.equal(0);
    element.showPopover();
    await frames();
    expectSound(element);
  });

  it("let scrollIntoView clear a table's header and pinned cells", async () => {
    const columns = ['id', 'name', 'size', 'a', 'b'].map((key, place) => ({
      key,
      width: 200,
      pin: place ? undefined : 'start',
    }));
    const element = await mount('<v-list layout="table" style="width:500px;height:300px"></v-list>', {
      items: makeItems(500),
      columns,
    });
    element.scrollToIndex(100);
    viewportOf(element).scrollLeft = 500;
    await frames();
    const cell = allIn(element, '[data-index="98"] [data-key=name]')[0];
    cell.scrollIntoView({ inline: 'start' });
    await frames();
    const { start, cross } = viewOf(element).placeOf(cell);
    expect(start).to.be.closeTo(0, 1);
    expect(cross).to.equal(200);
  });

  it('show every row to a script that scrolls by steps, though the estimate is far too small', async () => {
    const template = ({ name }) => `<div style="height:100px">${name}</div>`;
    const element = await mount('<v-list estimated-height="10" style="height:400px"></v-list>', { template });
    element.items = makeItems(200);
    element.scrollToIndex(199);
    await frames();
    const seen = new Set();
    for (const viewport = viewportOf(element); ; viewport.scrollTop -= 400) {
      await frames(1);
      for (const row of allIn(element, '.vlist-item')) seen.add(row.dataset.index);
      if (!viewport.scrollTop) break;
    }
    expect(seen.size).to.equal(200);
  });
});
