import { expect } from '@open-wc/testing';
import 'v-list/element';
import { drag, middleOf, press, touch, wheel } from '../helpers/input.js';
import { create, makeItems, mount, record } from '../helpers/lists.js';
import { animationsOf, expectSeamless, leaversOf, pauseAt, restAfter } from '../helpers/motion.js';
import { frames, itInChromium, until } from '../helpers/page.js';
import { expectAligned, expectSound, hold, rowAt, viewportOf } from '../helpers/view.js';

const carousel = (attributes = '', content = '') =>
  mount(
    `<v-list orientation="horizontal" snap="center" item-width="80%" style="width:500px;height:200px" ${attributes}>${content}</v-list>`,
    { items: makeItems(100) },
  );

describe('a list that snaps', () => {
  it('takes a step of the wheel to the next item, and a longer turn to the nearest', async () => {
    const element = await carousel();
    const rests = record(element, 'snap:change');
    const wheels = [];
    element.addEventListener('wheel', (event) => wheels.push(event));
    for (const [distance, index] of [
      [100, 1],
      [900, 3],
      [-100, 2],
    ]) {
      expect(await restAfter(element, () => wheel(viewportOf(element), 0, distance))).to.equal(index);
      expectAligned(element, index, 'center');
    }
    expect([rests.length, wheels.some((event) => event.defaultPrevented)]).to.eql([3, false]);
  });

  itInChromium('stays under a finger, and then goes on or back', async () => {
    const element = await carousel();
    element.scrollToIndex(5);
    const [x, y] = middleOf(element);
    for (const [distance, index] of [
      [140, 6],
      [50, 6],
    ]) {
      const idles = record(element, 'scroll:idle');
      await touch('touchStart', x, y);
      for (const share of [0.5, 1]) await touch('touchMove', x - distance * share, y);
      await frames(3);
      const check = hold(element);
      await until(() => idles.length);
      await frames(4);
      check();
      expect(await restAfter(element, () => touch('touchEnd'))).to.equal(index);
      expectAligned(element, index, 'center');
    }
  });

  it('follows the cursor from stop to stop', async () => {
    const list = create('list', 'known', { snap: 'start', item: { height: 90 } });
    viewportOf(list).focus();
    list.setCursor(3);
    expect(await restAfter(list, () => press('ArrowDown'))).to.equal(1);
    expectAligned(list, 1);
  });

  it('keeps in view what Tab has reached', async () => {
    const element = await carousel('', '<template><button style="width:100%">{{name}}</button></template>');
    rowAt(element, 0).querySelector('button').focus();
    expect(await restAfter(element, () => press('Tab', 'Tab'))).to.equal(2);
    expectAligned(element, 2, 'center');
  });

  it('waits until the thumb of the custom scrollbar is let go', async () => {
    const list = create('list', 'known', { snap: 'start', scrollbar: { autoHide: false } });
    await frames(1);
    const rests = record(list, 'snap:change');
    const [x, y] = middleOf(list.element.querySelector('.vlist-scrollbar-thumb'));
    const held = Array.from({ length: 7 }, () => [x, y + 101]);
    await drag([[x, y], ...held], () => expect(rests).to.eql([]));
    await until(() => rests.length);
    expectAligned(list, rests[0].index);
  });
});

describe('an animated list', () => {
  it('goes on from where the rows are, and cleans up by itself', async () => {
    const markup = '<v-list animated item-height="40" style="height:300px"></v-list>';
    const element = await mount(markup, { items: makeItems(100) });
    await expectSeamless(element, () => element.removeItem(2));
    pauseAt(element, 0.5);
    await expectSeamless(element, () => element.moveItems([5], 1));
    for (const animation of animationsOf(element)) animation.play();
    await until(() => !animationsOf(element).length && !leaversOf(element).length);
    expectSound(element);
  });
});
