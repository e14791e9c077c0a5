import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'v-list/element';
import { makeItem, makeItems, mount, sized } from '../helpers/lists.js';
import { animationsOf, finish, pauseAt, SLOW } from '../helpers/motion.js';
import { frames } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn, expectSound, viewportOf, visibleRows } from '../helpers/view.js';

let nextId = 1000;
/** An index in view, or a little after it. */
const near = (element, number) =>
  Math.min((visibleRows(element).find(({ id }) => id)?.index ?? 0) + (number % 9), element.total - 1);
const idNear = (element, number) => element.getItemAt(near(element, number))?.id;

const STEPS = {
  remove: (element, number) => element.removeItems([idNear(element, number), idNear(element, number >> 3)]),
  insert: (element, number) => element.insertItems(near(element, number), [makeItem(nextId++), makeItem(nextId++)]),
  move: (element, number) => element.moveItems([idNear(element, number)], idNear(element, number >> 3) ?? null),
  grow: (element, number) => element.updateItem(near(element, number), { size: 20 + number }),
  copy: (element, number) =>
    (element.items = element.allItems.filter(({ id }) => (id + number) % 7).map((item) => ({ ...item }))),
  filter: (element, number) => (element.filter = ['', '1', '23', 'none'][number % 4]),
  sort: (element, number) => (element.sortBy = ['', 'size', 'id desc'][number % 3]),
  layout: (element, number) => (element.layout = ['list', 'grid', 'masonry', 'table'][number % 4]),
  scroll: (element, number) => (viewportOf(element).scrollTop += number * 5 - 200),
  jump: (element, number) => element.scrollToIndex(number),
  resize: (element, number) => (element.style.height = `${200 + number * 2}px`),
  hide: async (element, number) => {
    element.hidden = true;
    element.removeItem(element.getItemAt(number % 5)?.id);
    await frames(1);
    element.hidden = false;
  },
  proceed: (element, number) => pauseAt(element, number / 101),
  frame: () => frames(1),
};
const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(100));

async function play(steps) {
  const element = await mount('<v-list columns="3" style="width:400px;height:300px"></v-list>', {
    items: makeItems(150),
    template: sized,
    config: { transition: SLOW, table: { columns: [{ key: 'name', cell: sized }] } },
  });
  for (const [name, number] of steps) {
    await STEPS[name](element, number);
    await element.updateComplete;
  }
  await frames(1);
  await finish(element);
  expect([animationsOf(element), allIn(element, '[data-leaving], [inert]'), element.errors]).to.eql([[], [], []]);
  expectSound(element, { slack: element.layout === 'list' ? 1 : 130 });
  element.remove();
}

describe('transitions leave a sound list and nothing else', () => {
  holdsForAll(
    'after random edits, scrolls and settings',
    20,
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 20 }), play),
  );
});
