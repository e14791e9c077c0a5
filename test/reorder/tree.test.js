import { expect } from '@open-wc/testing';
import { withReorder, withTree } from 'v-list';
import { press } from '../helpers/input.js';
import { build, container } from '../helpers/lists.js';
import { add, until } from '../helpers/page.js';
import {
  carry,
  expectLanding,
  focusOn,
  glide,
  heardIn,
  lift,
  markerOf,
  over,
  pickUp,
  release,
  watch,
} from '../helpers/reorder.js';
import { rowsOf, textsOf } from '../helpers/view.js';

const node = (id, ...children) =>
  Object.freeze({ id, name: id, ...(children.length && { children: Object.freeze(children) }) });
const nested = () => [node('a', node('a1'), node('a2', node('a21'))), node('b', node('b1')), node('c')];
const flattened = (nodes, parent = null) =>
  nodes.flatMap(({ children = [], ...item }) => [Object.freeze({ ...item, parent }), ...flattened(children, item.id)]);
const SHAPES = { nested: [nested, { children: 'children' }], flat: [() => flattened(nested()), { parent: 'parent' }] };

/** The rows, each after a dash for every level. */
const outlineOf = (list) =>
  rowsOf(list)
    .map((row) => '-'.repeat(row.ariaLevel - 1) + row.dataset.id)
    .join(' ');
const placeIn = ({ parentId, beforeId, toIndex }) => [parentId, beforeId, toIndex];

for (const [name, [data, shape]] of Object.entries(SHAPES)) {
  const tree = (reorder, config) =>
    build({ items: data(), ...config }, withTree({ ...shape, expanded: ['a', 'a2'] }), withReorder(reorder));

  describe(`a drag in a tree of ${name} data`, () => {
    it('goes before, into or after a node, at the level of the pointer, and never into its own branch', async () => {
      const list = tree();
      const events = watch(list);
      await lift(over(list, 'c'), over(list, 'a1', 0.1));
      await expectLanding(list, 'c');
      expect(outlineOf(list)).to.equal('a -c -a1 -a2 --a21 b');
      await lift(over(list, 'a2'), over(list, 'b'));
      expect(markerOf(list).part.contains('into')).to.equal(true);
      await release();
      expect(outlineOf(list)).to.equal('a -c -a1 b -b1 -a2 --a21');

      await lift(over(list, 'c'), over(list, 'a21', 0.9));
      const starts = [markerOf(list).offsetLeft];
      await glide(over(list, 'a21', 0.9, 0.13));
      starts.push(markerOf(list).offsetLeft);
      await release();
      expect([starts, outlineOf(list)]).to.eql([[64, 44], 'a -a1 b -b1 -a2 --a21 -c']);
      expect(events.end.map(placeIn)).to.eql([
        ['a', 'a1', 1],
        ['b', null, 5],
        ['b', null, 6],
      ]);

      await lift(over(list, 'b'), over(list, 'a21', 0.1));
      expect(markerOf(list).part.contains('refused')).to.equal(true);
      await release();
      expect([events.cancel.length, outlineOf(list), list.errors]).to.eql([1, 'a -a1 b -b1 -a2 --a21 -c', []]);
    });

    it('goes past siblings and from level to level by keys', async () => {
      const list = tree();
      focusOn(list, 2);
      const steps = [
        ['Alt+ArrowUp', 'a -a2 --a21 -a1 b c'],
        ['Alt+ArrowUp', 'a2 -a21 a -a1 b c'],
        ['Alt+ArrowDown', 'a -a1 a2 -a21 b c'],
        ['Alt+ArrowRight', 'a -a1 -a2 --a21 b c'],
        ['Alt+ArrowRight', 'a -a1 --a2 ---a21 b c'],
        ['Alt+ArrowLeft', 'a -a1 -a2 --a21 b c'],
        ['Alt+ArrowDown', 'a -a1 a2 -a21 b c'],
      ];
      for (const [key, outline] of steps) {
        await press(key);
        expect([key, outlineOf(list), textsOf(list, '.vlist-item--focused')]).to.eql([key, outline, ['a2']]);
      }
      await pickUp();
      await press('ArrowDown', 'ArrowRight');
      expect(heardIn(list)).to.equal('In b. Position 2 of 2');
      await press('Enter');
      expect(outlineOf(list)).to.equal('a -a1 b -b1 -a2 --a21 c');
    });

    it('takes a branch to another tree as it is now, unless an id in it is taken', async () => {
      const row = add('<div style="display:flex"></div>');
      const [one, two] = [data(), [node('x'), node('b1')]].map((items) =>
        tree({ group: 'files' }, { items, container: row.appendChild(container()) }),
      );
      one.insertChildren('a2', 0, [node('a20')]);
      one.collapse('a');
      await carry(over(one, 'b'), over(two, 'x'));
      expect(two.errors.splice(0)[0].error.message).to.include('the id b1 already');
      await carry(over(one, 'a'), over(two, 'x'));
      two.expandAll();
      expect([outlineOf(one), one.allItems.length, outlineOf(two)]).to.eql([
        'b c',
        3,
        'x -a --a1 --a2 ---a20 ---a21 b1',
      ]);
      expect([...one.errors, ...two.errors]).to.eql([]);
    });
  });
}

describe('a drag in a tree', () => {
  const tree = (reorder) => build({ items: nested() }, withTree({ children: 'children' }), withReorder(reorder));

  it('opens a node that it rests on, and goes beside one that takes no children', async () => {
    const list = tree({ canDrop: ({ parentId }) => parentId !== 'b1' });
    await lift(over(list, 'a'), over(list, 'b'));
    await until(() => list.total === 4);
    await glide(over(list, 'b1', 0.4));
    await expectLanding(list, 'a');
    expect(outlineOf(list)).to.equal('b -a -b1 c');
  });

  it('shows the items in manual mode once the page has put them into a leaf', async () => {
    const list = tree({ mode: 'manual' });
    const [a, b] = list.items;
    await carry(over(list, 'b'), over(list, 'c'));
    expect(outlineOf(list)).to.equal('a b c');
    list.setItems([a, node('c', b)]);
    expect([outlineOf(list), list.expanded]).to.eql(['a c -b', ['c']]);
  });
});
