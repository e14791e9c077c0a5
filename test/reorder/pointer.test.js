import { expect } from '@open-wc/testing';
import { withReorder } from 'v-list';
import 'v-list/element';
import { press, touch, touchQuickly } from '../helpers/input.js';
import { build, makeItems, mount, record } from '../helpers/lists.js';
import { frames, itInChromium, until } from '../helpers/page.js';
import {
  carry,
  expectLanding,
  focusOn,
  glide,
  idsOf,
  lift,
  markerOf,
  over,
  pickUp,
  pointIn,
  previewOf,
  release,
  watch,
} from '../helpers/reorder.js';
import { hold, rowById, viewportOf, visibleRows } from '../helpers/view.js';

const element = (inside = '', items = makeItems(1000)) =>
  mount(
    `<v-list reorderable item-height="40" selection="multiple" style="width:400px;height:400px">${inside}</v-list>`,
    { items },
  );
const WITH_HANDLE = '<template><b data-handle>::::</b> <i>{{name}}</i></template>';

describe('a drag by mouse', () => {
  it('shows a preview and a marker, moves the item, and is no click', async () => {
    const items = Object.freeze(makeItems(1000));
    const list = await element('<template><p style="margin:0;color:rgb(1,2,3)">{{name}}</p></template>', items);
    const [events, clicks, hyphened] = [watch(list), record(list, 'item-click'), record(list, 'reorder-end')];
    await lift(over(list, 1), over(list, 4, 0.75));
    expect(events.start).to.eql([{ ids: [1] }]);
    expect(previewOf(list).textContent).to.equal('Item 1');
    expect(getComputedStyle([...previewOf(list).querySelectorAll('*')].at(-1)).color).to.equal('rgb(1, 2, 3)');
    expect(pointIn(previewOf(list))).to.eql(over(list, 4, 0.75));
    expect(idsOf(list, 3)).to.eql([0, 1, 2]);
    await expectLanding(list, 1);
    expect(idsOf(list, 6)).to.eql([0, 2, 3, 4, 1, 5]);
    expect(events.end).to.eql([{ ids: [1], items: [items[1]], fromIndex: 1, toIndex: 4, beforeId: 5 }]);
    expect([hyphened.length, clicks.length, list.selected, String(getSelection())]).to.eql([1, 0, [], '']);
    expect([previewOf(list), markerOf(list), list.querySelector('.vlist-item--dragged')]).to.eql([null, null, null]);

    await carry(over(list, 2), over(list, 2, 0.55));
    expect([clicks.length, list.selected, events.start.length]).to.eql([1, [2], 1]);
  });

  it('leaves the text of a field to be selected, and with handles all other text', async () => {
    const list = await element('<template><input value="some words here" style="width:200px"></template>');
    const events = watch(list);
    const field = rowById(list, 1).querySelector('input');
    await carry(pointIn(field, 0.02), pointIn(field, 0.9));
    expect(field.selectionEnd - field.selectionStart).to.be.above(10);
    expect(events.start).to.eql([]);
    list.remove();

    const other = await element(WITH_HANDLE);
    await carry(pointIn(rowById(other, 1).querySelector('i')), over(other, 4));
    expect(String(getSelection())).to.include('Item 2');
    await carry(pointIn(rowById(other, 6).querySelector('b')), over(other, 0, 0.2));
    expect(idsOf(other, 3)).to.eql([6, 0, 1]);
    getSelection().removeAllRanges();
  });

  it('is cancelled by Escape, and by letting go far from the list', async () => {
    const list = build(
      { item: { template: ({ name }) => `<a href="#gone" style="display:block;height:40px">${name}</a>` } },
      withReorder(),
    );
    const [events, changes] = [watch(list), record(list, 'data:change')];
    await lift(over(list, 1), over(list, 4));
    await press('Escape');
    expect([previewOf(list), markerOf(list)]).to.eql([null, null]);
    await glide(over(list, 1));
    await release();
    await lift(over(list, 2), over(list, 4));
    await glide([800, 200]);
    expect(markerOf(list)).to.equal(null);
    await release();
    expect([events.cancel, events.end, changes, location.hash]).to.eql([[{ ids: [1] }, { ids: [2] }], [], [], '']);
  });

  it('scrolls at an edge, and lands at the marker with the view at rest', async () => {
    const list = build({}, withReorder());
    await lift(over(list, 1), [200, 395]);
    await until(() => list.getScrollPosition() > 500);
    await glide([200, 200]);
    await frames();
    const expectStill = hold(list, visibleRows(list).slice(0, 3));
    await expectLanding(list, 1);
    await frames();
    expectStill();
    expect(list.getIndexById(1)).to.be.above(15);
  });
});

it('takes Ctrl+Shift+D and Alt with an arrow from the browser', async () => {
  const list = await element();
  focusOn(list, 0);
  await pickUp();
  await press('ArrowDown', 'Enter', 'Alt+ArrowDown');
  expect(idsOf(list, 4)).to.eql([1, 2, 0, 3]);
});

describe('a drag by touch', () => {
  const swipe = async ([x, from], to) => {
    for (const share of [0.25, 0.5, 0.75, 1]) await touch('touchMove', x, from + (to - from) * share);
    await frames();
  };

  itInChromium('begins after a long press, while a swipe scrolls and a tap selects', async () => {
    const list = await element();
    const events = watch(list);
    await touch('touchStart', ...over(list, 2));
    await until(() => previewOf(list));
    await swipe(over(list, 2), 398);
    await until(() => viewportOf(list).scrollTop > 200);
    await swipe([200, 398], 200);
    await expectLanding(list, 2, () => touch('touchEnd').then(() => frames()));
    expect([events.end.length, list.selected]).to.eql([1, []]);

    await until(() => !list.shadowRoot.querySelector('.vlist--scrolling'));
    const { id } = visibleRows(list)[1];
    await touchQuickly(['touchStart', ...over(list, id)], ['touchEnd']);
    await until(() => list.selected.length);
    const before = list.getScrollPosition();
    await touchQuickly(['touchStart', 200, 300], ['touchMove', 200, 270]);
    await swipe([200, 270], 100);
    await touch('touchEnd');
    expect(list.getScrollPosition()).to.be.above(before + 100);
    expect(events.start.length).to.equal(1);
  });

  itInChromium('begins at once on a handle, with no style sheet too', async () => {
    const list = build(
      { item: { template: ({ name }) => `<b class="grip">::::::</b> ${name}` } },
      withReorder({ handle: '.grip' }),
    );
    const grip = pointIn(rowById(list, 6).querySelector('b'));
    await touch('touchStart', ...grip);
    await swipe(grip, 85);
    await touch('touchEnd');
    await frames();
    expect([idsOf(list, 4), list.getScrollPosition()]).to.eql([[0, 1, 6, 2], 0]);
  });
});
