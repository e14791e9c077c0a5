import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { withBatches, withFilter, withSelection, withSnapshots, withSort } from 'v-list';
import { click } from '../helpers/input.js';
import { build, makeItems, virtualItems } from '../helpers/lists.js';
import { holdsForAll } from '../helpers/random.js';
import { expectAligned, rowAt, rowsOf } from '../helpers/view.js';

const make = (items, ...features) =>
  build({ items }, withSelection({ mode: 'multiple' }), withBatches(), withSort(), withFilter(), ...features);
const namesOf = (items) => items.map(({ name }) => name);
const selectedRows = (list) => rowsOf(list).filter(({ ariaSelected }) => ariaSelected === 'true');
const asText = (items) => items.map((item) => ({ ...item, id: `${item.id}` }));

describe('an item with no id', () => {
  for (const id of [1, '1']) {
    it(`is removed by its selection, and not the item with the ${typeof id} 1`, async () => {
      const list = make([{ id, name: 'saved' }, { name: 'draft' }]);
      await click(rowAt(list, 1));
      expect(list.removeItems(list.getSelected())).to.equal(1);
      expect(namesOf(list.items)).to.eql(['saved']);
    });
  }

  it('is one whose empty id others have too, whenever those came', async () => {
    const [saved, first, second] = [
      { id: '1', name: 'saved' },
      { id: '', name: 'first' },
      { id: '', name: 'second' },
    ];
    for (const isAppended of [false, true]) {
      const list = make(isAppended ? [saved, first] : [saved, first, second]);
      if (isAppended) {
        expect(list.getIndexById('')).to.equal(1);
        list.appendItems([second]);
      }
      await click(rowAt(list, 2));
      expect(selectedRows(list)).to.eql([rowAt(list, 2)]);
      list.removeItems(list.getSelected());
      expect(namesOf(list.items)).to.eql(['saved', 'first']);
      list.destroy();
    }
  });

  it('is not hit by the id of an item that has gone', () => {
    const list = make([{ id: 1, name: 'gone' }, { id: 5, name: 'saved' }, { name: 'draft' }]);
    expect([list.removeItem(1), list.removeItem(1), list.removeItems([1])]).to.eql([true, false, 0]);
    list.updateItemById(1, { name: 'late' });
    expect(namesOf(list.items)).to.eql(['saved', 'draft']);
  });

  it('goes by its index where no id is a number, also on its row after an edit of hidden items', () => {
    const list = make([{ id: 'a', name: 'hidden' }, { name: 'draft' }]);
    list.setFilter('draft');
    expect(rowAt(list, 0).dataset.id).to.equal('1');
    list.removeItem('a');
    expect(rowAt(list, 0).dataset.id).to.equal('0');
  });

  it('gives up its index when an item with a number for its id comes, however far away', () => {
    const list = make(Array.from({ length: 20_000 }, (_, index) => ({ name: `draft ${index}` })));
    list.appendItems([{ id: 0, name: 'saved' }]);
    list.removeItem(rowAt(list, 0).dataset.id);
    expect([list.getItemAt(0).name, list.getIndexById(0)]).to.eql(['draft 1', 19_999]);
  });

  it('is selected again by a snapshot, in a new list of the same data', () => {
    const items = () => [...makeItems(500), { name: 'draft' }];
    const first = make(items(), withSnapshots());
    first.setCursor(500);
    first.select(rowAt(first, 500).dataset.id);
    const second = make(items(), withSnapshots());
    second.restoreScroll({ ...first.getScrollSnapshot(), index: 0, id: 0 });
    expect(namesOf(second.getSelectedItems())).to.eql(['draft']);
  });

  it('does not have a billion others read', () => {
    const source = virtualItems(1e9);
    const list = build({ items: source.items, item: { key: 'none' } });
    expect([rowAt(list, 3).dataset.id, source.reads < 5000]).to.eql(['3', true]);
  });

  const anyId = fc.oneof(fc.constantFrom(undefined, null, NaN), fc.nat(9), fc.nat(9).map(String));
  holdsForAll(
    'never shares an id, and each edit by id hits its own item',
    60,
    fc.property(
      fc.uniqueArray(fc.tuple(anyId, fc.nat(99)), {
        maxLength: 8,
        selector: ([id, rank]) => (id || id === 0 ? id : rank / 100 + 0.001),
      }),
      fc.array(fc.nat(99), { maxLength: 8 }),
      fc.boolean(),
      (fields, picks, isSorted) => {
        let expected = [{ id: 10, rank: 0 }, ...fields.map(([id, rank]) => ({ id, rank }))];
        expected = expected.map((item, index) => ({ ...item, name: `item ${index}` }));
        const list = make(expected);
        if (isSorted) list.setSort('rank');
        list.selectAll();
        const ids = new Map(list.getSelected().map((id, index) => [list.getItemAt(index).name, id]));
        expect(new Set(ids.values()).size).to.equal(expected.length);
        for (const pick of picks.slice(0, expected.length)) {
          const { name } = expected[pick % expected.length];
          list.updateItemById(ids.get(name), { rank: pick });
          expect(list.allItems.find((item) => item.name === name).rank).to.equal(pick);
          list.removeItems([ids.get(name)]);
          expected = expected.filter((item) => item.name !== name);
          expect(namesOf(list.allItems)).to.eql(namesOf(expected));
        }
        list.destroy();
      },
    ),
  );
});

describe('an id that comes back as text, or as a number', () => {
  it('is still selected, and can be taken out', async () => {
    const list = make(makeItems(5));
    list.select(1);
    list.setItems(asText(makeItems(5)));
    expect([list.getSelected(), selectedRows(list).length]).to.eql([['1'], 1]);
    list.setItems(makeItems(5));
    expect([list.getSelected(), selectedRows(list).length]).to.eql([[1], 1]);
    await click(rowAt(list, 1));
    expect(list.getSelectionCount()).to.equal(0);
  });

  it('is not looked for among many items whose ids keep their type', () => {
    const [first, second] = [virtualItems(1_000_000), virtualItems(1_000_001)];
    const list = build({ items: first.items }, withSelection({ mode: 'single' }));
    list.select(1);
    list.setItems(second.items);
    expect([selectedRows(list).length, second.reads < 5000]).to.eql([1, true]);
  });

  it('is selected when it comes by an edit', () => {
    const list = make(makeItems(5));
    list.select(1);
    list.setItems([]);
    list.appendItems([{ id: '1', name: 'back' }]);
    expect(selectedRows(list).map((row) => row.textContent)).to.eql(['back']);
  });

  it("keeps the reader's place", () => {
    const list = make(makeItems(1000));
    list.scrollToIndex(500);
    list.setItems(asText([...makeItems(20, 5000), ...makeItems(1000)]));
    expectAligned(list, 520);
  });

  for (const count of [10, 20_000]) {
    it(`is another item where ${count} items have both`, () => {
      const list = make([...makeItems(count), { id: '1', name: 'text' }]);
      list.select(1);
      list.setItems([...list.allItems]);
      expect([list.getSelected(), list.getIndexById('1'), list.getIndexById(1)]).to.eql([[1], count, 1]);
    });
  }
});

describe('insertItems at 0', () => {
  it('goes before the item shown first under a sort or a filter, where prependItems goes first of all', () => {
    const list = make(['b', 'c', 'a'].map((name) => ({ id: name, name })));
    list.setSort('name');
    list.insertItems(0, [{ id: 'x', name: 'x' }]);
    list.setFilter('c');
    list.insertItems(0, [{ id: 'y', name: 'y' }]);
    list.prependItems([{ id: 'z', name: 'z' }]);
    expect(namesOf(list.allItems)).to.eql(['z', 'b', 'y', 'c', 'x', 'a']);
  });
});
