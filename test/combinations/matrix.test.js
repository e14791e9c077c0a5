import { expect } from '@open-wc/testing';
import { wheel } from '../helpers/input.js';
import { container, create, LAYOUTS, makeItems, pagedAdapter, record, SIZINGS } from '../helpers/lists.js';
import { add, everyFrame, frames, until } from '../helpers/page.js';
import {
  expectAligned,
  expectSound,
  hold,
  holdTop,
  isLoaded,
  rowById,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const HEADER = 30;
const FLAGS = ['grouped', 'paged', 'page-scrolled', 'reverse'];
const VARIANTS = ['horizontal', 'right to left', 'scaled', 'custom scrollbar'];
const isRefused = (names) =>
  (names.includes('table') && names.includes('horizontal')) ||
  (names.includes('page-scrolled') && names.includes('custom scrollbar'));
const subset = (names, bits) => names.filter((_, place) => bits & (1 << place));

/** All 128, as lists of names. Each takes the next subset of the variants, in an order that mixes them. */
const COMBINATIONS = [...LAYOUTS, 'table']
  .flatMap((layout) => SIZINGS.map((sizing) => [layout, sizing]))
  .flatMap((base, row) =>
    Array.from({ length: 16 }, (_, bits) => {
      const names = [...base, ...subset(FLAGS, bits)];
      return [...names, ...subset(VARIANTS, bits * 7 + row * 3).filter((variant) => !isRefused([...names, variant]))];
    }),
  );

function mountCombination(names) {
  const has = (name) => names.includes(name);
  const across = has('horizontal') ? 'height' : 'width';
  const header = (group) => `<div style="width:${HEADER}px;height:${HEADER}px">${group}</div>`;
  const box = container(has('page-scrolled') ? `${across}:400px` : undefined);
  const list = create(names[0], names[1], {
    container: box,
    selection: { mode: 'multiple' },
    adapter: has('paged') ? pagedAdapter(2000) : undefined,
    groups: has('grouped')
      ? { getGroupForIndex: (_, item) => `${Math.floor(item.id / 25)}`, header: { template: header } }
      : undefined,
    page: has('page-scrolled') ? {} : undefined,
    reverse: has('reverse'),
    orientation: has('horizontal') ? 'horizontal' : 'vertical',
    scale: has('scaled') ? { maxSize: 9000 } : undefined,
    scrollbar: has('custom scrollbar') ? 'custom' : 'native',
  });
  return { list, box, across };
}

describe('the matrix', () => {
  it('has every variant with every other name that it can be combined with, and without it', () => {
    expect(COMBINATIONS.length).to.equal(128);
    for (const variant of VARIANTS) {
      for (const name of new Set(COMBINATIONS.flat())) {
        const others = COMBINATIONS.filter((names) => names.includes(name)).map((names) => names.includes(variant));
        const expected = name === variant ? [true] : isRefused([name, variant]) ? [false] : [false, true];
        expect([...new Set(others)].sort(), `${variant} with ${name}`).to.eql(expected);
      }
    }
  });

  for (const names of COMBINATIONS) {
    it(names.join(', '), async () => {
      const has = (name) => names.includes(name);
      if (has('right to left')) add('<style>html { direction: rtl }</style>');
      const { list, box, across } = mountCombination(names);
      const expectWhole = (each = list) =>
        expectSound(each, has('grouped') && !has('list') ? { slack: 200 } : undefined);
      const settled = async (each = list) => {
        await until(() => isLoaded(each));
        expectWhole(each);
      };

      await settled();
      if (has('reverse')) expect(visibleRows(list).at(-1).index).to.be.above(1996);
      else expectAligned(list, 0, 'start', has('grouped') ? HEADER : 0);

      list.scrollToIndex(1010);
      await settled();
      expectAligned(list, 1010, 'start', has('grouped') ? HEADER : 0);
      await frames(1);

      for (const distance of [-120, 120]) {
        const check = hold(list);
        const sign = has('horizontal') && has('right to left') ? -1 : 1;
        await wheel(viewportOf(list), ...(has('horizontal') ? [0, distance * sign] : [distance]));
        check(distance);
        await settled();
      }

      list.select(1012);
      // The cells of a grid row change with every edit above them, so there it is the top item that stays.
      await everyFrame(
        has('grid') ? holdTop(list) : hold(list),
        () => {
          list.removeItem(1001);
          list.insertItems(
            1002,
            makeItems(2, 1002).map((item) => ({ ...item, id: item.id + 0.5 })),
          );
          list.updateItemById(1003, { size: 30 });
        },
        1,
      );
      expectWhole();
      await everyFrame(holdTop(list), () => (box.style[across] = '340px'), 2);
      expectWhole();

      const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
      const check = holdTop(list);
      list.clearSelection();
      list.scrollToIndex(0);
      await settled();
      list.restoreScroll(snapshot);
      await settled();
      check();
      expect(rowById(list, 1012).ariaSelected).to.equal('true');

      const destroyed = record(list, 'destroy');
      list.destroy();
      expect([box.children.length, destroyed.length, list.errors]).to.eql([0, 1, []]);
    });
  }
});
