import { expect } from '@open-wc/testing';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { click, press } from '../helpers/input.js';
import { container, mount, record, sized } from '../helpers/lists.js';
import { animationsOf, SLOW } from '../helpers/motion.js';
import { everyFrame, frames } from '../helpers/page.js';
import { createTree, idsOf, makeTree, nodeOf, partOf } from '../helpers/trees.js';
import { expectAligned, expectSound, hold, rowById, viewOf, viewportOf } from '../helpers/view.js';

const BOX = 'aria-label="Nodes" style="width:400px;height:400px"';
const MEASURED = { height: undefined, template: sized };
const TABLE = { columns: [{ key: 'name' }, { key: 'size' }] };
const cursorOf = (list) => list.getItemAt(list.getSelectionState().focusedIndex).id.slice(1);
const topOf = (list, id) => viewOf(list).placeOf(rowById(list, id)).start;

function textBoxOf(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return range.getBoundingClientRect();
}

describe('the rows of a tree', () => {
  for (const [direction, inward, outward] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`are indented, and take clicks and keys, ${direction}`, async () => {
      const element = await mount(
        `<v-list ${BOX} dir="${direction}" tree-children="children" selection="single"></v-list>`,
        { items: makeTree([2, 2, 2]) },
      );
      await click(partOf(element, 'n0', 'toggle'));
      expect([idsOf(element), element.selected]).to.eql(['0 0.0 0.1 1', []]);
      const [side, sign] = direction === 'ltr' ? ['left', 1] : ['right', -1];
      const insets = ['n0', 'n0.0'].map(
        (id) => sign * (textBoxOf(nodeOf(element, id))[side] - nodeOf(element, id).getBoundingClientRect()[side]),
      );
      expect(insets.map(Math.round)).to.eql([24, 44]);
      await press(inward, inward, inward, inward);
      expect([cursorOf(element), element.expanded]).to.eql(['0.0.0', ['n0', 'n0.0']]);
      await press(outward, outward);
      expect([cursorOf(element), element.expanded]).to.eql(['0.0', ['n0']]);
      await press('*', 'ArrowDown');
      expect(element.expanded).to.eql(['n0', 'n0.0', 'n0.1']);
      await expectAccessible(element);
      const moves = record(element, 'focus:change');
      element.collapse('n0');
      expect(moves).to.eql([{ id: 'n0', index: 0 }]);
    });
  }

  it('are a tree grid in a table, whose first column has the toggles', async () => {
    const element = await mount(`<v-list ${BOX} layout="table" checkboxes tree-children="children"></v-list>`, {
      items: makeTree([2, 2]),
      ...TABLE,
    });
    const cellKey = () => element.querySelector('.vlist-table-cell--focused').dataset.key;
    await click(partOf(element, 'n0', 'toggle'));
    await press('ArrowLeft');
    expect([element.total, cellKey()]).to.eql([2, 'name']);
    await press('ArrowRight', 'ArrowRight');
    expect([element.total, cellKey()]).to.eql([4, 'size']);
    await press('ArrowDown', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    expect([cursorOf(element), cellKey()]).to.eql(['0', '$select']);
    await expectAccessible(element);
    await press('ArrowRight', 'Enter');
    expect(element.total).to.equal(2);
    element.moveColumn('size', 0);
    expect([...rowById(element, 'n0').querySelectorAll('.vlist-tree-node')].map((cell) => cell.dataset.key)).to.eql([
      'size',
    ]);
  });

  it('pass axe with details, and with no cursor', async () => {
    const detail = { template: () => 'More', open: ['n0.0'] };
    for (const config of [{ detail }, { interactive: false }, { interactive: false, table: TABLE }]) {
      const list = createTree({ expandDepth: 1 }, { items: makeTree([1, 1]), ...config });
      expect(rowById(list, 'n0.0').ariaLevel).to.equal(config.table ? null : '2');
      await expectAccessible(list.element);
      list.destroy();
    }
  });
});

describe('the place in a tree', () => {
  const KINDS = { known: {}, measured: { item: MEASURED }, 'page-scrolled': { page: {} }, reverse: { reverse: true } };
  for (const [name, config] of Object.entries(KINDS)) {
    it(`stays when a branch above or in view is toggled, ${name}`, async () => {
      const list = createTree({ expandDepth: 1 }, { items: makeTree([20, 20, 20]), ...config });
      expect(list.reveal('n10.5.1', 'center')).to.equal(true);
      expectAligned(list, list.getIndexById('n10.5.1'), 'center');
      await everyFrame(hold(list), () => (list.expand('n3.3'), list.collapse('n2')), 2);
      const check = hold(list, [{ id: 'n10.5', start: topOf(list, 'n10.5') }]);
      await everyFrame(check, () => list.collapse('n10.5'), 2);
      list.expandAll();
      list.reveal('n10.9');
      expectSound(list, { text: false });
      list.collapse('n10');
      expectAligned(list, list.getIndexById('n10'));
      list.expanded = [];
      list.scrollToEnd();
      await everyFrame(hold(list, [{ id: 'n18', start: topOf(list, 'n18') }]), () => list.expand('n18'), 2);
    });
  }

  it('lets the rows after a toggle slide, while the toggled one stays even where it sticks', async () => {
    const config = { items: makeTree([30, 30, 30]), transition: SLOW };
    const list = createTree({ stickyAncestors: true, expandDepth: 9 }, config);
    list.reveal('n5.6.27');
    await frames(1);
    list.collapse('n5.6');
    await frames(1);
    expect(['n5', 'n5.6', 'n5.7'].map((id) => Math.round(topOf(list, id)))).to.eql([0, 30, 150]);
    for (const animation of animationsOf(list)) animation.finish();
    expect(['n5', 'n5.6', 'n5.7'].map((id) => Math.round(topOf(list, id)))).to.eql([0, 30, 60]);
  });

  for (const [name, config] of Object.entries({ list: {}, table: { table: TABLE }, page: { page: {} } })) {
    it(`is clear of ancestors that stick, in a ${name}`, async () => {
      const box = container(config.page ? 'width:400px' : undefined);
      const list = createTree({ stickyAncestors: true }, { container: box, items: makeTree([30, 30, 30]), ...config });
      const expectTops = (tops) => {
        for (const [id, top] of Object.entries(tops)) expect(topOf(list, id), id).to.be.closeTo(top, 1);
      };
      list.reveal('n5.6.20');
      await frames(1);
      expectTops({ n5: 0, 'n5.6': 30, 'n5.6.20': 60 });
      (config.page ? window : viewportOf(list)).scrollBy(0, 310);
      await frames();
      expectTops({ n5: 0, 'n5.6': 20, 'n5.7': 50 });
      const { x, y } = rowById(list, 'n5').getBoundingClientRect();
      expect(
        document.elementFromPoint(x + 100, y + 25).closest('[data-id]').dataset.id,
        'the outer one is on top',
      ).to.equal('n5');
      await click(partOf(list, 'n5', 'toggle'));
      expectTops({ n5: 0, n6: 30 });
    });
  }
});
