import { expect } from '@open-wc/testing';
import { withGroups } from 'v-list';
import 'v-list/element';
import { wheel } from '../helpers/input.js';
import {
  build,
  container,
  create,
  LAYOUTS,
  makeItems,
  mount,
  pagedAdapter,
  record,
  SIZINGS,
} from '../helpers/lists.js';
import { everyFrame, frames, until } from '../helpers/page.js';
import {
  allIn,
  expectAligned,
  expectSound,
  hold,
  isLoaded,
  placeOf,
  rowAt,
  textsOf,
  viewOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const HEADER = 30;
const groupsOf = (length, { isMeasured, ...more } = {}) => ({
  getGroupForIndex: (index, item) => `Group ${Math.floor(item.id / length)}`,
  header: {
    ...(!isMeasured && { height: HEADER, width: HEADER }),
    template: (group) => `<div style="width:${HEADER}px;height:${HEADER}px;overflow:hidden">${group}</div>`,
  },
  ...more,
});
const headersOf = (list) => allIn(list, '.vlist-group-header');
const headerAt = (list, number) =>
  viewOf(list).placeOf(headersOf(list).find((header) => header.textContent === `Group ${number}`));

const VARIANTS = {
  plain: () => ({}),
  horizontal: () => ({ orientation: 'horizontal' }),
  'right to left': () => ({
    orientation: 'horizontal',
    container: container('width:400px;height:400px;direction:rtl'),
  }),
  'page-scrolled': () => ({ page: {} }),
  scaled: () => ({ scale: { maxSize: 5000 } }),
  paged: () => ({ adapter: pagedAdapter(2000) }),
};

describe('groups', () => {
  for (const layout of [...LAYOUTS, 'table']) {
    for (const sizing of SIZINGS) {
      for (const [variant, configOf] of Object.entries(VARIANTS)) {
        if (layout === 'table' && /horizontal|left/.test(variant)) continue;
        it(`stick, and keep a jump clear, in a ${variant} ${sizing} ${layout}`, async () => {
          const list = create(layout, sizing, {
            groups: groupsOf(40, { isMeasured: sizing === 'measured' }),
            ...configOf(),
          });
          for (const index of [1010, 1040]) {
            list.scrollToIndex(index);
            await until(() => isLoaded(list));
            await frames();
            expectAligned(list, index, 'start', HEADER);
            expect(headerAt(list, Math.floor(index / 40)).start).to.be.closeTo(0, 1);
            expectSound(list, { slack: layout === 'list' ? 1 : 100 });
          }
          // A group starts a new row, or a new set of lanes.
          const isLaned = layout === 'grid' || layout === 'masonry';
          expect(placeOf(list, 1040).cross).to.equal(placeOf(list, isLaned ? 1040 : 1041).cross);
          if (isLaned) expect([1041, 1042].map((index) => Math.round(placeOf(list, index).start))).to.eql([30, 30]);
          expect(list.errors).to.eql([]);
        });
      }
    }
  }

  it('move nothing in view when a row hidden under the stuck header grows', async () => {
    const list = create('list', 'measured', { groups: groupsOf(100) });
    list.scrollToIndex(450);
    viewportOf(list).scrollTop += 5;
    await frames();
    const seen = visibleRows(list).filter(({ end }) => end > HEADER);
    expect(placeOf(list, 449).end).to.be.closeTo(HEADER - 5, 1);
    await everyFrame(hold(list, seen), () => list.updateItem(449, { size: 200 }));
  });

  it('move no masonry lane in view when a tile hidden under the stuck header grows', async () => {
    const list = create('masonry', 'measured', { groups: groupsOf(1000) });
    list.scrollToIndex(450);
    viewportOf(list).scrollTop += 5;
    await frames();
    const hidden = visibleRows(list).filter(({ end }) => end <= HEADER);
    const seen = visibleRows(list).filter(({ end }) => end > HEADER);
    expect(hidden).to.not.eql([]);
    await everyFrame(hold(list, seen), () => hidden.forEach(({ index }) => list.updateItem(index, { size: 200 })));
  });

  it('have the next header push the stuck one, with no frame of lag', () => {
    const list = build({}, withGroups(groupsOf(10)));
    list.scrollToIndex(18);
    // No scroll event has come between the move and the look.
    for (const [distance, expected] of [
      [50, 0],
      [40, -10],
      [15, -25],
    ]) {
      // prettier-ignore
      viewportOf(list).scrollTop += distance;
      expect([headerAt(list, 1).start, headerAt(list, 2).start - HEADER >= expected]).to.eql([expected, true]);
    }
  });

  it('have one header for each group, over the rows and clear of the scrollbar', async () => {
    const list = build({}, withGroups(groupsOf(50)));
    list.scrollToIndex(120);
    const [header, ...others] = headersOf(list);
    const { left, right, top } = header.getBoundingClientRect();
    expect([others.length, header.classList.contains('vlist-sticky-header')]).to.eql([0, true]);
    expect(right - left).to.equal(viewportOf(list).clientWidth);
    expect(header.contains(document.elementFromPoint(left + 100, top + 10))).to.equal(true);
    const clicks = record(list, 'item:click');
    header.click();
    expect(clicks).to.eql([]);
  });

  it('scroll away when not sticky', () => {
    const list = build({}, withGroups(groupsOf(10, { sticky: false })));
    list.scrollToIndex(21);
    expectAligned(list, 21);
    expect(headerAt(list, 2).start).to.equal(-70);
  });

  it('take sizes by function, and the deprecated flat options', () => {
    const { getGroupForIndex } = groupsOf(2);
    const headerHeight = (group, groupIndex) => 20 + groupIndex * 10;
    const list = build({}, withGroups({ getGroupForIndex, headerHeight, headerTemplate: (group) => group }));
    expect([0, 2, 4].map((index) => placeOf(list, index).start)).to.eql([20, 130, 250]);
  });

  for (const [striped, odd] of [
    [true, '0 2 3 5'],
    ['data', '1 3 5'],
    ['even', '1 4'],
    ['odd', '0 2 3 5'],
  ]) {
    it(`stripe rows with striped: ${striped}`, () => {
      const oddOf = (length) =>
        allIn(build({ items: makeItems(6), item: { striped } }, withGroups(groupsOf(length))), '.vlist-item--odd')
          .map((row) => row.dataset.index)
          .join(' ');
      expect(oddOf(3)).to.equal(odd);
      expect(oddOf(2)).to.equal({ true: '0 3 4', data: '1 3 5', even: '1 3 5', odd: '0 2 4' }[striped]);
    });
  }

  for (const layout of ['list', 'masonry', 'table']) {
    it(`keep one header and move nothing when a prepend joins the first group of a ${layout}`, async () => {
      const list = create(layout, 'measured', { items: makeItems(500, 30), groups: groupsOf(100), reverse: true });
      list.scrollToIndex(0);
      await frames();
      await everyFrame(hold(list), () => list.prependItems(makeItems(30)));
      expect(textsOf(list, '.vlist-group-header')).to.eql(['Group 0']);
    });
  }

  for (const layout of LAYOUTS) {
    it(`move by the wheel's distance upward through unmeasured headers of a ${layout}`, async () => {
      const groups = groupsOf(7, { isMeasured: true });
      groups.header.template = (group, groupIndex) =>
        `<div style="height:${20 + (groupIndex % 4) * 15}px">${group}</div>`;
      const list = create(layout, 'measured', { groups });
      list.scrollToIndex(900);
      await frames();
      for (let tick = 0; tick < 12; tick++) {
        const check = hold(list);
        await wheel(viewportOf(list), -120);
        check(-120);
      }
    });
  }

  it('cost one group when a callback throws', () => {
    const groups = groupsOf(3);
    groups.header.template = (group) => (group === 'Group 1' ? group.missing() : group);
    const list = build({}, withGroups(groups));
    expect(textsOf(list, '.vlist-group-header').slice(0, 3)).to.eql(['Group 0', '', 'Group 2']);
    expectSound(list);
  });

  it('head the items that have no group with a dash, or with words.ungrouped', async () => {
    const element = await mount('<v-list group-by="kind"></v-list>', { items: [{ id: 1, kind: 'A' }, { id: 2 }] });
    expect(textsOf(element, '.vlist-group-header')).to.eql(['A', '—']);
    await Object.assign(element, { words: { ungrouped: 'Other' } }).updateComplete;
    expect(textsOf(element, '.vlist-group-header')).to.eql(['A', 'Other']);
  });

  it('are gathered by group-by in order of first appearance, while size functions keep their indexes', async () => {
    const items = [...'babca'].map((letter, id) => ({ id, name: `${letter}${id}`, of: { letter } }));
    const markup =
      '<v-list group-by="of.letter" header-height="25"><template data-group>[{{group}}]</template></v-list>';
    const element = await mount(markup, { items, itemHeight: (index) => 20 + index });
    expect(textsOf(element, '.vlist-item, .vlist-group-header').join(' ')).to.equal('[b] b0 b2 [a] a1 a4 [c] c3');
    expect([placeOf(element, 1).size, placeOf(element, 0).start]).to.eql([22, 25]);
    element.appendItems([{ id: 5, name: 'b5', of: { letter: 'b' } }]);
    expect(rowAt(element, 2).textContent).to.equal('b5');
  });
});
