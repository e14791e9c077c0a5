import { expect } from '@open-wc/testing';
import { withBatches, withFilter, withGrid, withGroups, withSelection, withSort, withTable } from 'v-list';
import { build, create, makeItems } from '../helpers/lists.js';
import { allIn, rowAt } from '../helpers/view.js';

const everyTen = () =>
  withGroups({
    getGroupForIndex: (index) => `${Math.floor(index / 10)}`,
    sticky: false,
    header: { height: 20, template: (name, _, count) => `${name}:${count}` },
  });

describe('the view in the builder', () => {
  for (const [title, make] of Object.entries({
    withSort: (table) => build({}, withTable(table), withSort()),
    withFilter: (table) => build({}, withTable(table), withFilter()),
    createList: (table) => create('table', 'known', { table, items: makeItems(1000) }),
  }))
    it(`has a sorted table follow an edit with few comparisons, by ${title}`, () => {
      let calls = 0;
      const compare = (one, other) => (calls++, one.size - other.size);
      const list = make({ columns: [{ key: 'size', compare }] });
      list.setSort('size');
      calls = 0;
      list.updateItemById(500, { size: 0 });
      expect(list.items[0].id).to.equal(500);
      expect(calls).to.be.within(1, 40);
    });

  for (const [title, features] of Object.entries({ alone: () => [], 'with the live view': () => [withSort()] }))
    it(`asks again for groups that go by the index, ${title}`, () => {
      const list = build({ items: makeItems(15), item: { height: 10 } }, everyTen(), ...features());
      list.prependItems(makeItems(7, 100));
      expect(allIn(list, '.vlist-group-header').map((header) => header.textContent)).to.eql(['0:10', '1:10', '2:2']);
    });

  it('lets the function that names groups read the list', () => {
    const groups = {
      getGroupForIndex: (index) => list.getItemAt(index).name,
      header: { height: 9, template: (name) => name },
    };
    const list = create('list', 'known', { items: [], groups });
    list.setItems(makeItems(2));
    expect(allIn(list, '.vlist-group-header').map((header) => header.textContent)).to.eql(['Item 0', 'Item 1']);
  });

  it('sorts again once the item that made a comparator throw has gone', () => {
    const compare = { name: (one, other) => other.name.localeCompare(one.name.trim()) };
    const list = build({ items: makeItems(5) }, withSort({ by: 'name', compare }));
    list.appendItems([{ id: 9 }]);
    expect(list.items.map(({ id }) => id)).to.eql([0, 1, 2, 3, 4, 9]);
    list.removeItem(9);
    expect([list.items.map(({ id }) => id), list.errors.length > 0]).to.eql([[4, 3, 2, 1, 0], true]);
  });

  it('keeps the newest of too many items that come to an empty list', () => {
    const list = build({ items: [] }, withBatches({ maxItems: 3 }));
    list.appendItems(makeItems(5));
    expect(list.items.map(({ id }) => id)).to.eql([2, 3, 4]);
  });

  it('keeps a range selected, and no more, through a batch that moves some of it', () => {
    const list = build({ items: makeItems(30) }, withBatches(), withSort('size'), withSelection({ mode: 'multiple' }));
    list.selectAll();
    list.deselect(4, 20);
    list.updateItems([1, 4, 9, 25].map((id) => [id, { size: id * 4 }]));
    list.removeItems([2, 17]);
    expect(list.getSelected()).to.have.members([...Array(30).keys()].filter((id) => ![2, 4, 17, 20].includes(id)));
  });

  it('finds the first of a repeated id, whatever was looked for before', () => {
    const list = build({ items: [...'abcad'].map((id) => ({ id })) });
    expect([list.getIndexById('d'), list.getIndexById('a')]).to.eql([4, 0]);
  });

  it('looks at few of many items for an id that comes as text', () => {
    let reads = 0;
    const list = build({ items: makeItems(50_000), item: { key: ({ id }) => (reads++, id) } });
    list.updateItem('7', { name: 'Seven' });
    expect([list.getItemAt(7).name, reads < 1000]).to.eql(['Seven', true]);
  });

  it('gives rows and the size function the new places of items that have no id', () => {
    const items = ['a', 'b', 'c'].map((name) => ({ name }));
    const list = build({ items, item: { height: (index) => 20 + index * 10 } }, withSort('name'));
    list.prependItems([{ name: 'z' }]);
    const rows = [0, 1, 2, 3].map((index) => rowAt(list, index));
    expect(rows.map((row) => [row.dataset.id, row.offsetHeight])).to.eql([
      ['1', 30],
      ['2', 40],
      ['3', 50],
      ['0', 20],
    ]);
  });

  it('puts the cursor where its item was when a batch removes it and others before it', () => {
    const list = build({}, withBatches(), withSelection({ mode: 'single' }));
    list.select(5);
    list.selectNext();
    list.removeItems([0, 2, 6, 9]);
    expect(list.getItemAt(list.getSelectionState().focusedIndex).id).to.equal(7);
  });

  it("leaves the name of a batch method to a user's feature that has it", () => {
    const own = { name: 'own', setup: ({ methods }) => methods.set('removeItems', () => 'mine') };
    const list = create('list', 'known', { features: [own] });
    expect([list.removeItems([1]), list.total]).to.eql(['mine', 2000]);
  });

  it('takes the later one of a feature that is used twice', () => {
    const list = build({}, withGrid({ columns: 2 }), withGrid({ columns: 4 }));
    expect(rowAt(list, 0).offsetWidth).to.be.closeTo(100, 4);
  });
});
