import { expect } from '@open-wc/testing';
import { about, expectDetails } from '../helpers/details.js';
import { expectMatchSeen } from '../helpers/find.js';
import { wheel } from '../helpers/input.js';
import { container, create, LAYOUTS, makeItems, pagedAdapter, record, SIZINGS } from '../helpers/lists.js';
import { animationsOf, expectSeamless, finish, restAfter } from '../helpers/motion.js';
import { add, everyFrame, frames, until } from '../helpers/page.js';
import { whilePrinting } from '../helpers/print.js';
import {
  allIn,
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
const BASES = [...LAYOUTS, 'table'].flatMap((layout) => SIZINGS.map((sizing) => [layout, sizing]));
const FLAGS = [
  ...['grouped', 'paged', 'page-scrolled', 'reverse'],
  ...['horizontal', 'right to left', 'scaled', 'custom scrollbar', 'details', 'tree'],
  'animated and snapping',
  'edges',
  'filtered',
];
const OPEN = [1, 1005, 1008, 1011, 1990];
const hiddenAfter = (item) => ({ ...item, id: item.id + 0.25, name: 'Hidden' });
const isRefused = (names) =>
  (names.includes('details') && ['grid', 'masonry', 'horizontal'].some((name) => names.includes(name))) ||
  (names.includes('tree') &&
    ['grid', 'masonry', 'horizontal', 'grouped', 'paged'].some((name) => names.includes(name))) ||
  (names.includes('table') && names.includes('horizontal')) ||
  (names.includes('page-scrolled') && names.includes('custom scrollbar'));

/** Each two choices that a combination makes. Its layout and sizing count as one, and a flag's absence is one too. */
function pairsOf(names) {
  const choices = [`${names[0]} ${names[1]}`, ...FLAGS.map((flag) => (names.includes(flag) ? flag : `not ${flag}`))];
  return choices.flatMap((choice, index) => choices.slice(index + 1).map((other) => `${choice} with ${other}`));
}

/** Takes the combination that has the most pairs that none before it had, until no pair is left. */
function coverAllPairs() {
  const candidates = BASES.flatMap((base) =>
    Array.from({ length: 2 ** FLAGS.length }, (_, bits) => [...base, ...FLAGS.filter((_, bit) => bits & (1 << bit))]),
  )
    .filter((names) => !isRefused(names))
    .map((names) => ({ names, pairs: pairsOf(names) }));
  const missing = new Set(candidates.flatMap(({ pairs }) => pairs));
  const chosen = [];
  while (missing.size) {
    const gains = candidates.map(({ pairs }) => pairs.filter((pair) => missing.has(pair)).length);
    const { names, pairs } = candidates[gains.lastIndexOf(Math.max(...gains))];
    for (const pair of pairs) missing.delete(pair);
    chosen.push(names);
  }
  return chosen;
}

const COMBINATIONS = coverAllPairs();

function mountCombination(names, more) {
  const has = (name) => names.includes(name);
  const across = has('horizontal') ? 'height' : 'width';
  const header = (group) => `<div style="width:${HEADER}px;height:${HEADER}px">${group}</div>`;
  const box = container(has('page-scrolled') ? `${across}:400px` : undefined);
  const list = create(names[0], names[1], {
    container: box,
    selection: { mode: 'multiple' },
    reorder: true,
    adapter: has('paged') ? pagedAdapter(2000) : undefined,
    groups: has('grouped')
      ? { getGroupForIndex: (_, item) => `${Math.floor(item.id / 25)}`, header: { template: header } }
      : undefined,
    page: has('page-scrolled') ? {} : undefined,
    reverse: has('reverse'),
    orientation: has('horizontal') ? 'horizontal' : 'vertical',
    scale: has('scaled') ? { maxSize: 9000 } : undefined,
    detail: has('details') ? { template: about, open: OPEN } : undefined,
    tree: has('tree') ? { parent: ({ id }) => (id % 25 ? id - (id % 25) : null), expandDepth: 1 } : undefined,
    ...(has('filtered') && !has('paged') && { items: makeItems(2000).flatMap((item) => [item, hiddenAfter(item)]) }),
    filter: has('filtered'),
    find: true,
    edges: has('edges') ? { start: header('Start'), end: header('End') } : undefined,
    print: { limit: 30 },
    scrollbar: has('custom scrollbar') ? 'custom' : 'native',
    transition: has('animated and snapping'),
    ...more,
  });
  if (has('filtered')) list.setFilter('item');
  return { list, box, across };
}

describe('the matrix', () => {
  it('has each flag, and its absence, with each layout and sizing and with each other flag', () => {
    for (const flag of FLAGS) {
      for (const given of [...BASES, ...FLAGS.filter((other) => other !== flag).map((other) => [other])]) {
        const matches = COMBINATIONS.filter((names) => given.every((name) => names.includes(name)));
        const found = new Set(matches.map((names) => names.includes(flag)));
        expect([...found], `${flag} with ${given}`).to.have.members(
          isRefused([...given, flag]) ? [false] : [false, true],
        );
      }
    }
  });

  for (const names of COMBINATIONS) {
    it(names.join(', '), async () => {
      const has = (name) => names.includes(name);
      if (has('right to left')) add('<style>html { direction: rtl }</style>');
      const { list, box, across } = mountCombination(names);
      const expectWhole = (each = list) => {
        expectSound(each, has('grouped') && !has('list') ? { slack: 200 } : undefined);
        if (has('details')) expectDetails(each, OPEN);
      };
      const settled = async (each = list) => {
        await until(() => isLoaded(each));
        if (animationsOf(each).length) await finish(each);
        expectWhole(each);
      };

      await settled();
      if (has('reverse')) expect(visibleRows(list).at(-1).index).to.be.above(1996);
      else expectAligned(list, 0, 'start', ['grouped', 'edges'].filter(has).length * HEADER);

      expect(await list.scrollToId(1010, 'start')).to.equal(true);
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
      if (has('animated and snapping')) await finish(list);
      expectWhole();
      await everyFrame(holdTop(list), () => (box.style[across] = '340px'), 2);
      expectWhole();

      const checkPrinted = hold(list);
      const printed = whilePrinting(() =>
        allIn(list, '.vlist-item[data-vlist-print~=row]').map(({ dataset }) => dataset.id),
      );
      expect(printed).to.eql(list.items.slice(0, 30).map(({ id }) => `${id}`));
      checkPrinted();
      expectWhole();

      if (!has('paged')) {
        const lines = list.toCsv().split('\r\n');
        const firstCells = lines.slice(has('table') ? 1 : 0).map((line) => line.split(',')[0]);
        expect(firstCells).to.eql(list.items.map(({ name }) => name));
      }

      const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
      const check = holdTop(list);
      list.clearSelection();
      list.toggleDetail?.(1011);
      list.scrollToIndex(0);
      await settled();
      list.restoreScroll(snapshot);
      await settled();
      check();
      expect(rowById(list, 1012).ariaSelected).to.equal('true');

      expect(list.find('item 1030')).to.equal(1);
      await settled();
      expectMatchSeen(list, 'Item 1030');
      // A move by one and its reversal, which a paged list only tells of.
      const moves = record(list, 'reorder:end');
      const along = has('horizontal') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowDown', 'ArrowUp'];
      list.clearSelection();
      list.setCursor(list.getIndexById(1012));
      for (const key of along) {
        viewportOf(list).dispatchEvent(new KeyboardEvent('keydown', { key, altKey: true, bubbles: true }));
        if (!has('paged')) expect(list.getIndexById(1012)).to.equal(moves.at(-1).toIndex);
        if (has('animated and snapping')) await finish(list);
        expectWhole();
      }
      expect(moves.map(({ ids }) => ids)).to.eql([[1012], [1012]]);

      const destroyed = record(list, 'destroy');
      list.destroy();
      expect([box.children.length, destroyed.length, list.errors]).to.eql([0, 1, []]);

      // It would move the list between the steps above, so snapping has a list of its own.
      if (!has('animated and snapping')) return;
      box.remove();
      const { list: snapping } = mountCombination(names, { snap: 'start' });
      await settled(snapping);
      snapping.scrollToIndex(510);
      await settled(snapping);
      const rest = await restAfter(snapping, () => snapping.next());
      expect(rest).to.be.within(511, 513);
      expectAligned(snapping, rest, 'start', has('grouped') ? HEADER : 0);
      await expectSeamless(snapping, () => snapping.removeItem(rest + 3));
      expect(animationsOf(snapping)).to.not.eql([]);
      await finish(snapping);
      await settled(snapping);
    });
  }
});
