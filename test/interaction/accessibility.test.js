import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { emulateMedia, press } from '../helpers/input.js';
import { adapterOf, create, LAYOUTS, makeItems, manualAdapter, mount } from '../helpers/lists.js';
import { finish } from '../helpers/motion.js';
import { add, frames, itInChromium, until } from '../helpers/page.js';
import { SCENES } from '../helpers/scenes.js';
import { serveScenes, stage } from '../helpers/stage.js';
import { isLoaded, rowAt, viewportOf } from '../helpers/view.js';

const ITEMS = makeItems(300).map((item) => ({ ...item, group: `Group ${Math.floor(item.id / 4)}` }));
const list = (attributes, properties = { items: ITEMS }) =>
  mount(`<main><v-list aria-label="Things" style="height:200px" ${attributes}></v-list></main>`, properties);

/** The nodes of Chromium's own accessibility tree, with their properties as fields. */
async function accessibleNodes() {
  await frames();
  const { nodes } = await executeServerCommand('accessibility-tree');
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, description, properties, backendDOMNodeId }) => ({
      ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value ?? value.relatedNodes])),
      role: role.value,
      name: name?.value,
      description: description?.value,
      id: backendDOMNodeId,
    }));
}

describe('axe finds nothing', () => {
  for (const layout of [...LAYOUTS, 'table']) {
    for (const selection of ['', 'selection="multiple" value="9"']) {
      const attributes = `layout="${layout}" sortable striped ${selection}`;

      it(`with ${attributes}, with and without groups`, async () => {
        const element = await list(attributes);
        element.scrollToIndex(9);
        element.focus();
        await expectAccessible(element);
        await Object.assign(element, { groupBy: 'group' }).updateComplete;
        await expectAccessible(element);
      });
    }
  }

  for (const attributes of ['', 'selection="single"', `layout="table" columns='["name"]' interactive`]) {
    it(`when empty, loading or failed, with ${attributes || 'no attribute'}`, async () => {
      await expectAccessible(await list(attributes, { items: [] }));
      const adapter = manualAdapter(90);
      const element = await list(attributes, { adapter });
      await expectAccessible(element);
      adapter.reads[0].reject(new Error('down'));
      await frames();
      await expectAccessible(element);
      await expectAccessible(await list(attributes, { adapter, config: { paging: { total: 90 } } }));
    });
  }

  for (const [name, scene] of Object.entries(SCENES)) {
    it(`in the ${name}`, async () => {
      serveScenes();
      const page = add('<main></main>');
      const element = await stage(scene, page);
      // Axe would judge the contrast of rows that are fading.
      await finish(element);
      await expectAccessible(page);
    });
  }

  it("in the builder's listbox and grid", async () => {
    const groups = { getGroupForIndex: (index) => `${index >> 2}`, header: { template: String } };
    const table = { columns: [{ key: 'name', sortable: true }] };
    for (const layout of ['list', 'table']) {
      await expectAccessible(create(layout, 'measured', { ariaLabel: 'Things', groups, table }).element);
    }
  });
});

describe('roles and states', () => {
  for (const [attributes, roles] of [
    ['', ['list', 'listitem']],
    ['interactive', ['listbox', 'option']],
    ['layout="table"', ['table', 'row', 'cell']],
    ['layout="table" selection="multiple"', ['grid', 'row', 'gridcell']],
  ]) {
    it(`are ${roles.join(', ')} with ${attributes || 'no attribute'}`, async () => {
      const element = await list(attributes);
      const [viewport, row] = [viewportOf(element), rowAt(element, 1)];
      expect([viewport.role, row.role, row.firstElementChild?.role].filter(Boolean)).to.eql(roles);
      expect(viewport.ariaMultiSelectable).to.equal(attributes.includes('multiple') ? 'true' : null);
      expect(viewport.ariaRowCount ?? row.ariaSetSize).to.equal(roles[2] ? '301' : '300');
    });
  }

  it('give -1 rows while the total is unknown', async () => {
    const adapter = adapterOf(({ offset }) => ({ items: makeItems(50, offset), hasMore: true }));
    const element = await list('layout="table"', { adapter });
    await until(() => isLoaded(element));
    expect(viewportOf(element).ariaRowCount).to.equal('-1');
  });

  it('use the words of another language', async () => {
    const words = { sort: 'Trier par', resize: 'Largeur de', loading: 'Chargement' };
    const element = await list(`layout="table" sortable columns='["name"]'`, { adapter: manualAdapter(1), words });
    const find = (selector) => element.shadowRoot.querySelector(selector);
    expect([find('button').title, find('[role=separator]').ariaLabel, find('[name=loading]').textContent]).to.eql([
      'Trier par name',
      'Largeur de name',
      'Chargement',
    ]);
  });
});

describe("Chromium's accessibility tree", () => {
  itInChromium('has the active option across the shadow boundary, with its group said once', async () => {
    const element = await list('selection="single" group-by="group"');
    element.focus();
    await press('End', 'ArrowUp', ' ');
    const nodes = await accessibleNodes();
    const listbox = nodes.find(({ role }) => role === 'listbox');
    const active = nodes.find(({ id }) => id === listbox.activedescendant[0].backendDOMNodeId);
    expect(listbox).to.include({ name: 'Things', focused: true });
    expect(active).to.include({ role: 'option', name: 'Item 298', selected: true, description: 'Group 74' });
    expect(nodes.filter(({ name }) => name === 'Group 74')).to.eql([]);
  });

  for (const markup of [
    '<div><h2 id="title">Films</h2><v-list aria-labelledby="title"></v-list></div>',
    '<div><label for="films">Films</label><v-list id="films"></v-list></div>',
    '<label>Films <v-list></v-list></label>',
  ]) {
    itInChromium(`names the list in ${markup}`, async () => {
      await mount(markup, { items: ITEMS, selection: 'single' });
      expect((await accessibleNodes()).find(({ role }) => role === 'listbox').name).to.equal('Films');
    });
  }
});

describe('focus, selection and the scrollbar show', () => {
  for (const [name, features] of Object.entries({
    'forced colours': { 'forced-colors': 'active' },
    'dark mode': { 'prefers-color-scheme': 'dark' },
  })) {
    itInChromium(`in ${name}`, async () => {
      await emulateMedia(features);
      add('<style>:root { color-scheme: light dark; background: Canvas }</style>');
      const element = await list('selection="multiple"');
      element.focus();
      await press('ArrowDown', ' ');
      const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      const page = getComputedStyle(add('<p style="background:Canvas"></p>')).backgroundColor;
      /** The red, green and blue of these colours, painted over each other on the page. */
      const painted = (...colors) => {
        for (const color of [page, ...colors]) Object.assign(context, { fillStyle: color }).fillRect(0, 0, 1, 1);
        return [...context.getImageData(0, 0, 1, 1).data];
      };
      const distance = (one, other) => Math.max(...one.map((value, place) => Math.abs(value - other[place])));
      const row = getComputedStyle(element.querySelector('.vlist-item--selected.vlist-item--focused'));
      const thumb = getComputedStyle(element.shadowRoot.querySelector('[part=thumb]'));
      expect(distance(painted(row.backgroundColor), painted())).to.be.above(30);
      expect(distance(painted(row.backgroundColor, row.outlineColor), painted(row.backgroundColor))).to.be.above(100);
      expect(distance(painted(thumb.backgroundColor), painted())).to.be.above(100);
      await expectAccessible(element);
    });
  }
});
