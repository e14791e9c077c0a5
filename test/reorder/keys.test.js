import { expect } from '@open-wc/testing';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { press } from '../helpers/input.js';
import { container, create, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { until } from '../helpers/page.js';
import { focusOn, heardIn, idsOf, markerOf, pickUp, watch } from '../helpers/reorder.js';
import { allIn, isLoaded, rowById, textsOf, viewportOf, visibleRows } from '../helpers/view.js';

const plain = (config, layout = 'list') =>
  create(layout, 'known', { reorder: true, item: { height: 40, template: (item) => item.name }, ...config });
const cursorOf = (list) => allIn(list, '.vlist-item--focused').map((row) => Number(row.dataset.id));

describe('moving by keys', () => {
  it('goes by one with Alt, keeps the cursor on the item, and says each step', async () => {
    const list = plain();
    const events = watch(list);
    focusOn(list, 8);
    await press('Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowUp');
    expect([list.getIndexById(8), cursorOf(list), heardIn(list)]).to.eql([
      10,
      [8],
      'Moved Item 8. Position 11 of 2000',
    ]);
    expect(visibleRows(list).map(({ id }) => id)).to.include('8');
    expect(events.end.map(({ fromIndex, toIndex, beforeId }) => [fromIndex, toIndex, beforeId])).to.eql([
      [8, 9, 10],
      [9, 10, 11],
      [10, 11, 12],
      [11, 10, 11],
    ]);
    focusOn(list, 0);
    await press('Alt+ArrowUp');
    expect([events.start.length, heardIn(list)]).to.eql([4, 'Did not move Item 0']);
  });

  it('holds an item while a place is chosen, also through edits', async () => {
    const list = await mount('<v-list reorderable aria-label="Tasks" item-height="40" style="height:400px"></v-list>', {
      items: makeItems(1000),
      words: { dropPlace: '{position} von {total}' },
    });
    const events = watch(list);
    focusOn(list, 2);
    await pickUp();
    expect(heardIn(list)).to.match(/^Picked up Item 2\./);
    await press('End');
    expect(heardIn(list)).to.equal('1000 von 1000');
    await expectAccessible(list);
    await press('Escape');
    expect([events.cancel, markerOf(list), idsOf(list, 4), cursorOf(list)]).to.eql([
      [{ ids: [2] }],
      null,
      [0, 1, 2, 3],
      [2],
    ]);
    expect(visibleRows(list).map(({ id }) => id)).to.include('2');

    await pickUp();
    await press('PageDown', 'ArrowDown', 'ArrowDown', 'ArrowUp');
    expect(heardIn(list)).to.equal('14 von 1000');
    list.removeItems([0, 13]);
    await press('Enter');
    expect([events.end[0].beforeId, list.getIndexById(2), cursorOf(list)]).to.eql([14, 11, [2]]);
    expect(list.shadowRoot.activeElement).to.equal(viewportOf(list));
  });

  it('follows the cells of a grid, the lanes of a masonry and the direction of writing', async () => {
    const grid = plain({ container: container('width:300px;height:200px;direction:rtl') }, 'grid');
    focusOn(grid, 1);
    await press('Alt+ArrowDown', 'Alt+ArrowLeft');
    expect(grid.getIndexById(1)).to.equal(5);
    await pickUp();
    await press('ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowUp', 'Enter');
    expect(grid.getIndexById(1)).to.equal(1);

    const masonry = create('masonry', 'known', { reorder: true });
    const placeOf = () => visibleRows(masonry).find(({ id }) => id === '0');
    focusOn(masonry, 0);
    await press('Alt+ArrowDown');
    expect([placeOf().cross, placeOf().start > 0]).to.eql([0, true]);
    await press('Alt+ArrowRight');
    expect(placeOf().cross).to.equal(133);
  });

  it("moves a table's row, but not from the header", async () => {
    const table = plain({}, 'table');
    focusOn(table, 0);
    await press('ArrowUp', 'Alt+ArrowDown', 'ArrowDown', 'Alt+ArrowDown');
    expect(idsOf(table, 3)).to.eql([1, 0, 2]);
  });

  it('works from a handle in a list with no cursor, and passes over a row that has none', async () => {
    const template = ({ id, name }) => `<button ${id ? 'data-handle' : ''}>${name}</button>`;
    const list = plain({ interactive: false, item: { height: 40, template } });
    rowById(list, 2).firstChild.focus();
    await press('Alt+ArrowDown', 'Alt+ArrowDown');
    expect(document.activeElement.textContent).to.equal('Item 2');
    rowById(list, 0).firstChild.focus();
    await press('Alt+ArrowDown');
    expect(idsOf(list, 5)).to.eql([0, 1, 3, 4, 2]);
  });

  it('goes from group to group, gives the item its new group, and keeps the groups in order', async () => {
    const items = Object.freeze(
      ['a', 'b', 'a', 'b', 'c'].map((name, id) => Object.freeze({ id, name: `${id}`, state: { name } })),
    );
    const list = await mount('<v-list reorderable group-by="state.name" style="height:400px"></v-list>', { items });
    const events = watch(list);
    const shown = () => textsOf(list, '.vlist-item, .vlist-group-header').join('');
    focusOn(list, 0);
    for (const expected of ['a20b13c4', 'a2b013c4', 'a2b103c4', 'a2b130c4', 'a2b13c04']) {
      await press('Alt+ArrowDown');
      expect(shown()).to.equal(expected);
    }
    expect(events.end.map(({ group, toIndex }) => group + toIndex)).to.eql(['a1', 'b1', 'b2', 'b3', 'c3']);
    expect([events.end.at(-1).items[0].state, heardIn(list)]).to.eql([{ name: 'c' }, 'Moved 0. c. Position 4 of 5']);
  });

  it('warns of an item that neither the list nor the page has given its new group', async () => {
    const items = [...'aabb'].map((part, id) => ({ id, name: part, part }));
    const list = await mount('<v-list reorderable></v-list>', { items, groupBy: ({ part }) => part });
    const warnings = record(list, 'list-warning');
    list.addEventListener('reorder-end', ({ detail }) => list.updateItemById(1, { part: detail.group }), {
      once: true,
    });
    focusOn(list, 1);
    await press('Alt+ArrowDown');
    expect([warnings, textsOf(list, '.vlist-item, .vlist-group-header').join('')]).to.eql([[], 'aababb']);
    await press('Alt+ArrowUp');
    expect(warnings[0].message).to.include('groupField');
  });

  it('only tells with an adapter, and waits for the rows at the marker', async () => {
    const list = plain({ adapter: pagedAdapter(5000) });
    const events = watch(list);
    await until(() => isLoaded(list));
    focusOn(list, 1);
    await pickUp();
    await press('End');
    await until(() => markerOf(list));
    await press('Enter');
    expect(events.end.map(({ ids, toIndex, beforeId }) => [ids, toIndex, beforeId])).to.eql([[[1], 4999, null]]);
    expect(list.getItemAt(4999).id).to.equal(4999);
  });

  it('moves children', async () => {
    const children = ['a', 'b', 'c'].map(
      (id) => `<p id="${id}" data-kind="${id === 'c' ? 'late' : 'early'}">${id}</p>`,
    );
    const list = await mount(`<v-list reorderable group-by="kind" style="height:400px">${children.join('')}</v-list>`);
    focusOn(list, 0);
    await press('Alt+ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown');
    list.groupBy = null;
    await list.updateComplete;
    expect(allIn(list, 'p').map(({ id, dataset }) => id + dataset.kind)).to.eql(['bearly', 'clate', 'alate']);
  });
});
