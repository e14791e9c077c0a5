import { expect } from '@open-wc/testing';
import { press, still, touch, wheel, middleOf } from '../helpers/input.js';
import { create, makeItems } from '../helpers/lists.js';
import { afterTest, frames, itInChromium, until } from '../helpers/page.js';
import { hold, viewportOf } from '../helpers/view.js';

/** A log whose reader is a little above its end. */
async function openLog() {
  const list = create('list', 'measured', { follow: true, interactive: false });
  const viewport = viewportOf(list);
  await frames();
  viewport.scrollTop -= 150;
  await new Promise((resolve) => list.on('scroll:idle', resolve));
  await until(() => !list.following);
  return { list, viewport, addLine: () => list.appendItems(makeItems(1, list.total)) };
}

/** Has a line arrive after the browser has moved, and before the list has heard of it. */
function addLineOnScroll({ list, viewport }) {
  let left = 3;
  const onScroll = () => left-- > 0 && list.appendItems(makeItems(1, list.total));
  viewport.addEventListener('scroll', onScroll);
  afterTest(() => viewport.removeEventListener('scroll', onScroll));
}

async function expectToFollow(list) {
  for (let waited = 0; waited < 90 && !list.following; waited++) await frames(1);
  expect(list.following).to.equal(true);
}

describe('a reader who reaches the end of a log while lines arrive follows', () => {
  for (const key of ['PageDown', 'End']) {
    it(`by ${key}`, async () => {
      const log = await openLog();
      log.viewport.focus();
      addLineOnScroll(log);
      await press(key);
      await expectToFollow(log.list);
    });
  }

  it('by the wheel', async () => {
    const log = await openLog();
    addLineOnScroll(log);
    await wheel(log.viewport, 300);
    await expectToFollow(log.list);
  });

  it('by a scrollbar that is dragged to where the end was a moment ago', async () => {
    const { list, viewport, addLine } = await openLog();
    const end = viewport.scrollHeight - viewport.clientHeight;
    viewport.scrollTop += 50;
    addLine();
    viewport.scrollTop = end;
    await expectToFollow(list);
  });

  itInChromium('by touch', async () => {
    const { list, viewport, addLine } = await openLog();
    const [x, y] = middleOf(viewport);
    await touch('touchStart', x, y + 150);
    for (let step = 1; step <= 6; step++) {
      if (step < 3) addLine();
      await touch('touchMove', x, y + 150 - step * 58);
    }
    await touch('touchEnd');
    await expectToFollow(list);
  });
});

it('a reader who scrolls on past a former end of a log stays where they stop', async () => {
  const { list, viewport } = await openLog();
  viewport.scrollTop += 50;
  list.appendItems(makeItems(50, list.total));
  for (const distance of [100, 70]) {
    viewport.scrollTop += distance;
    await frames(1);
  }
  const check = hold(list);
  await still(() => viewport.scrollTop, 20);
  check();
  expect(list.following).to.equal(false);
});
