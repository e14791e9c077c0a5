import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount } from '../helpers/lists.js';
import { serve, until } from '../helpers/page.js';
import { textsOf } from '../helpers/view.js';

const table = (properties) => mount('<v-list layout="table" style="width:900px;height:400px"></v-list>', properties);
const keysOf = (element) => Object.keys(element.getColumnWidths());
const cellsOf = (element) => textsOf(element, '[role=cell], [role=gridcell]');

describe('the columns of a table that names none', () => {
  it('take nested objects apart, and sort by them', async () => {
    const place = (name, people) => ({ properties: { name, people }, geometry: { coordinates: [10, 59] } });
    const element = await table({ items: [place('Oslo', 700), place('Bodø', 50), { properties: null }] });
    expect(keysOf(element)).to.eql(['properties.name', 'properties.people', 'geometry.coordinates']);
    element.setSort('properties.people', 'asc');
    expect(cellsOf(element).slice(0, 6)).to.eql(['Bodø', '50', '10, 59', 'Oslo', '700', '10, 59']);
  });

  it('keep in one cell what would be lost or endless if it were taken apart', async () => {
    const items = makeItems(100).map(({ id }) => ({
      mixed: id % 2 ? 'text' : { a: 1 },
      day: new Date(0),
      byUser: { [`user${id}`]: 1 },
      dotted: { 'a.b': 1 },
    }));
    for (const item of items) item.self = item;
    expect(keysOf(await table({ items }))).to.eql(['mixed', 'day', 'byUser', 'dotted', 'self']);
  });

  it('have a field that only one item of a thousand has', async () => {
    const items = makeItems(1000).map(({ id }) => (id === 777 ? { id, note: 'x' } : { id }));
    expect(keysOf(await table({ items }))).to.eql(['id', 'note']);
  });

  it('are those of a header with no rows, above the empty slot', async () => {
    const element = await table({ src: await serve('Nr;Name;2024\n', { name: 'a.csv' }) });
    await until(() => element.matches(':state(empty)'));
    const headers = element.shadowRoot.querySelectorAll('[role=columnheader]');
    expect([...headers].map((header) => header.textContent.trim())).to.eql(['Nr', 'Name', '2024']);
  });

  it('lose only the row of an item with a getter that throws', async () => {
    const bad = {
      get name() {
        throw new Error('no name');
      },
    };
    const element = await table({ items: [bad, { name: 'Ada' }, { name: 'Bo' }] });
    expect(cellsOf(element).slice(-2)).to.eql(['Ada', 'Bo']);
    await until(() => element.errors.length);
  });
});
