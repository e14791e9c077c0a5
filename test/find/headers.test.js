import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'v-list/element';
import { currentRange, expectMatchSeen, paintedIn } from '../helpers/find.js';
import { create, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { frames, until } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { wideColumns } from '../helpers/tables.js';
import { isLoaded, viewportOf } from '../helpers/view.js';

const shelved = (items) => items.map((item) => ({ ...item, shelf: `Shelf ${Math.floor(item.id / 50)}` }));
const byShelf = (template) => ({ getGroupForIndex: (_, { shelf }) => shelf, header: { template } });

async function open(attributes, properties = { items: shelved(makeItems(1000)) }) {
  const style = `width:400px;${attributes.includes('page') ? '' : 'height:400px'}`;
  const element = await mount(`<v-list group-by="shelf" style="${style}" ${attributes}></v-list>`, {
    findable: true,
    template: ({ name }) => name,
    ...properties,
  });
  const states = record(element, 'find-change');
  const state = async () => (await frames(1), ['count', 'current', 'index'].map((field) => states.at(-1)[field]));
  return { element, state };
}

describe('find in group headers', () => {
  for (const attributes of [
    '',
    'inline-headers',
    'layout="masonry" columns="3"',
    `layout="table" columns='["name"]'`,
    'scroller="page"',
    'orientation="horizontal" item-width="60"',
  ]) {
    it(`counts, paints and shows them, with ${attributes || 'no attribute'}`, async () => {
      const { element, state } = await open(attributes);
      expect(element.find('shelf 1')).to.equal(11);
      expect(await state()).to.eql([11, 1, 50]);
      expectMatchSeen(element, 'Shelf 1');
      element.findPrevious();
      expect(await state()).to.eql([11, 11, 950]);
      expectMatchSeen(element, 'Shelf 1');
      // The group's first row is in view, and an inline header is not.
      element.scrollToIndex(500);
      element.find('shelf 10');
      await frames(1);
      expectMatchSeen(element, 'Shelf 10');
      expect(element.errors).to.eql([]);
    });
  }

  it('paints one that sticks far from its first row', async () => {
    const { element } = await open('');
    element.find('shelf 3');
    element.scrollToIndex(185);
    await frames();
    expect([paintedIn(element), String(currentRange(element))]).to.eql([['Shelf 3'], 'Shelf 3']);
  });

  it('shows one in a table that is scrolled sideways', async () => {
    const columns = wideColumns(30);
    const items = shelved(makeItems(300));
    const { element } = await open('layout="table"', { items, columns });
    viewportOf(element).scrollLeft = 1500;
    await frames();
    element.find('shelf 4');
    await frames();
    expectMatchSeen(element, 'Shelf 4');
  });

  it('keeps the current match, in a header or under one, when a group gets another first item', async () => {
    const items = ['Ash', 'Elm', 'Oak'].map((name, id) => ({ id, name, shelf: name }));
    const { element, state } = await open('', { items });
    const isInHeader = () => !!currentRange(element).startContainer.parentElement.closest('.vlist-group-header');
    element.find('elm');
    for (const [current, index] of [
      [1, 1],
      [2, 2],
    ]) {
      element.insertItems(1, [{ id: 'new', name: 'New', shelf: 'Elm' }]);
      expect([await state(), isInHeader()]).to.eql([[2, current, index], current === 1]);
      element.removeItem('new');
      expect([await state(), isInHeader()]).to.eql([[2, current, 1], current === 1]);
      element.findNext();
    }
    element.groupBy = null;
    expect(await state()).to.eql([1, 1, 1]);
    element.groupBy = 'shelf';
    expect((await state())[0]).to.equal(2);
  });

  it('has those of the pages that are loaded', async () => {
    const adapter = pagedAdapter(1000, (id) => shelved(makeItems(1, id))[0]);
    const { element, state } = await open('page-size="100"', { adapter });
    await until(() => isLoaded(element));
    expect(element.find('shelf 1')).to.equal(1);
    element.scrollToIndex(520);
    await until(() => isLoaded(element));
    const shelves = new Set(element.items.map(({ shelf }) => shelf).filter((shelf) => shelf.startsWith('Shelf 1')));
    expect((await state())[0])
      .to.equal(shelves.size)
      .and.be.above(1);
  });

  const edit = fc.tuple(fc.constantFrom('insert', 'remove', 'update'), fc.nat(30), fc.constantFrom('a', 'b', 'ab'));
  holdsForAll(
    'counts what the headers say after any edits',
    25,
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const list = create('list', 'known', {
        items: makeItems(12).map((item) => ({ ...item, shelf: item.id & 4 ? 'a' : 'b' })),
        groups: byShelf((name, _, count) => name.repeat(count % 3)),
        find: true,
      });
      const states = record(list, 'find:change');
      list.find('a');
      for (const [turn, [kind, place, shelf]] of edits.entries()) {
        const index = place % (list.total || 1);
        if (kind === 'insert' || !list.total) list.insertItems(index, [{ ...makeItems(1, 100 + turn)[0], shelf }]);
        else if (kind === 'remove') list.removeItem(list.items[index].id);
        else list.updateItem(index, { shelf });
        const runs = list.items.map((item) => `${item.shelf},`).join('');
        const said = [...runs.matchAll(/(\w+,)\1*/g)].map(([run, name]) => name.repeat((run.length / name.length) % 3));
        expect(states.at(-1).count).to.equal(said.join('').split('a').length - 1);
      }
      list.destroy();
    }),
  );
});
