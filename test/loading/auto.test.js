import { expect } from '@open-wc/testing';
import { makeItems, record } from '../helpers/lists.js';
import { everyFrame, frames, openPage, serve, until } from '../helpers/page.js';
import { expectAligned, expectSound, holdTop, rowsOf, visibleRows } from '../helpers/view.js';

const BOX = 'style="width:600px;height:400px"';
const ROW = '<template><p style="margin:0;height:40px">{{name}}</p></template>';
const lanesOf = (element) => new Set(visibleRows(element).map((row) => row.cross)).size;
let siteCount = 0;

/** A page that has fetched nothing yet but the auto script. */
async function openSite(rules = '') {
  const folder = `/sites/${Date.now()}-${siteCount++}/`;
  const rule = (query = '') => fetch(`${folder}?${query}`, { method: 'PUT' });
  await rule(rules);
  const frame = await openPage(`<base href="${folder}"><script type="module" src="v-list.js"></script><body>`);
  const { contentDocument: document, contentWindow: window } = frame;
  const asked = async () => (await (await fetch(folder)).json()).filter((name) => name !== 'v-list').sort();
  return {
    window,
    rule,
    asked,
    async untilAsked(...names) {
      for (let tries = 0; tries < 500 && (await asked()).length < names.length; tries++) await frames(1);
      expect(await asked()).to.eql(names);
    },
    add(attributes = '', children = '', properties = {}) {
      document.body.insertAdjacentHTML('beforeend', `<v-list ${BOX} ${attributes}>${children}</v-list>`);
      const element = document.body.lastElementChild;
      element.errors = [];
      element.addEventListener('error', (event) => (event.preventDefault(), element.errors.push(event.detail)));
      return Object.assign(element, properties);
    },
  };
}

const slotShown = (element) => element.shadowRoot.querySelector('[part=status] slot:not([hidden])')?.name;

describe('the auto script', () => {
  for (const [title, attributes, children, properties, expected] of [
    ['a plain list', '', '', { items: makeItems(1000) }, []],
    ['rows of HTML', '', '', { items: makeItems(1000), template: ({ name }) => `<p>${name}</p>` }, []],
    ['masonry from a src', 'layout="masonry" src="items.json"', ROW, {}, ['files', 'items', 'masonry', 'templates']],
    [
      'a bar outside a binding',
      '',
      '<template>{{id}} | {{name}}</template>',
      { items: makeItems(1000) },
      ['templates'],
    ],
    ['a table', 'layout="table"', '', { items: makeItems(1000) }, ['table', 'values', 'view']],
    ['a filter', 'filter="item"', '', { items: makeItems(1000) }, ['filter', 'values', 'view']],
    ['a sort', 'sort-by="id"', '', { items: makeItems(1000) }, ['sort', 'values', 'view']],
    ['a selection', 'selection="single"', '', { items: makeItems(1000) }, ['listbox', 'selection']],
  ]) {
    it(`fetches for ${title} only what that uses`, async () => {
      const site = await openSite();
      const element = site.add(attributes, children, properties);
      await until(() => element.total);
      element.scrollToIndex(500);
      await frames();
      expectAligned(element, 500);
      expect([element.getScrollSnapshot().id, await site.asked()]).to.eql([500, expected]);
    });
  }

  it('fetches the code for facets and a sort only when a search form gets such controls', async () => {
    const site = await openSite();
    const { body } = site.window.document;
    body.innerHTML = '<form id="controls"><input type="search" name="q"></form>';
    const element = site.add('filter-from="controls"', '', { items: makeItems(3) });
    await until(() => element.total);
    expect(await site.asked()).to.eql(['filter', 'filter-from', 'values', 'view']);
    const facet = JSON.stringify(element.getFacet('id'));
    const controls = '<input name="id" data-compare="max" value="1"><select data-sort><option>id desc</select>';
    body.firstChild.insertAdjacentHTML('beforeend', controls);
    await until(() => element.items.map(({ id }) => id).join() === '1,0');
    expect(facet).to.equal(JSON.stringify(['0', '1', '2'].map((value) => ({ value, count: 1 }))));
  });

  it('fetches the code for CSV only for CSV, and that which searches a wrapper only where the items are not plain to see', async () => {
    for (const [text, expected] of [
      ['{"data": [{"name": "Ada"}], "next": null}', ['files']],
      ['{"name": "Ada"}\n{"name": "Bo"}', ['files']],
      ['{"items": [{"name": "Ada"}], "tags": ["a"]}', ['files', 'parsers']],
      ['name,age\nAda,36', ['csv', 'files', 'values']],
    ]) {
      const site = await openSite();
      const element = site.add(`src="${await serve(text)}"`);
      await until(() => element.total);
      expect([element.getItemAt(0).name, await site.asked()]).to.eql(['Ada', expected]);
    }
  });

  it('asks for all its chunks and its src before any has come, and never shows masonry as a plain list', async () => {
    const site = await openSite('files=hold&masonry=hold&templates=hold&items=hold');
    const element = site.add('layout="masonry" columns="3" src="items.json"', ROW);
    await site.untilAsked('files', 'items', 'masonry', 'templates');
    await everyFrame(
      () => expect(rowsOf(element).length ? lanesOf(element) : 3).to.equal(3),
      async () => {
        await site.rule('masonry=hold');
        await frames(10);
        expect([rowsOf(element).length, slotShown(element)]).to.eql([0, 'loading']);
        await site.rule();
        await until(() => element.total);
      },
    );
    expect([lanesOf(element), await site.asked()]).to.eql([3, ['files', 'items', 'masonry', 'templates']]);
  });

  for (const [attributes, children, properties, chunks] of [
    ['', '<template>{{. | number}}</template>', {}, ['formats', 'templates', 'values']],
    ['layout="table"', '', { columns: [{ key: '.', format: 'number' }] }, ['formats', 'table', 'values', 'view']],
  ]) {
    it(`asks for ${chunks.join(', ')} side by side, and draws nothing unformatted`, async () => {
      const site = await openSite(chunks.map((name) => `${name}=hold`).join('&'));
      const element = site.add(`lang="en" ${attributes}`, children, { items: [1000], ...properties });
      await site.untilAsked(...chunks);
      await site.rule('formats=hold');
      await frames(10);
      expect(rowsOf(element)).to.have.length(0);
      await site.rule();
      await until(() => element.total);
      expect(rowsOf(element)[0].textContent).to.equal('1,000');
    });
  }

  it('asks for the first page of a paged src beside its code, and only once', async () => {
    const site = await openSite('paged-url=hold&paging=hold');
    const element = site.add('src="items.json?offset={offset}&limit={limit}" item-height="40" page-size="200"');
    await site.untilAsked('items', 'paged-url', 'paging');
    await site.rule();
    await until(() => element.getItemAt(0));
    expect(await site.asked()).to.eql(['items', 'paged-url', 'paging']);
  });

  it('keeps calls in order with the settings between them, gives empty values meanwhile, and waits in updateComplete', async () => {
    const site = await openSite('selection=hold');
    const element = site.add('selection="multiple" item-height="40"', '', { items: makeItems(10) });
    const added = makeItems(990, 10);
    element.appendItems(added);
    added.length = 0;
    element.select(3, 4);
    element.selected = [700];
    element.toggleSelect(701);
    element.removeItem(0);
    element.scrollToIndex(600);
    expect([element.total, element.getItemAt(0), element.getSelectionCount()]).to.eql([0, undefined, 0]);
    let isComplete = false;
    const complete = element.updateComplete.then(() => (isComplete = true));
    await frames(5);
    expect(isComplete).to.equal(false);
    await site.rule();
    await complete;
    expect([element.total, [...element.selected], element.errors]).to.eql([999, [700, 701], []]);
    expectAligned(element, 600);
  });

  it('runs the function of a batch at once, and makes its calls one change when the code has come', async () => {
    const element = (await openSite()).add('item-height="40"', '', { items: makeItems(3) });
    await until(() => element.total);
    element.layout = 'masonry';
    const changes = [];
    element.addEventListener('data:change', ({ detail }) => changes.push(detail.type));
    const queue = makeItems(2, 3);
    element.batch(() => {
      for (const item of queue) element.appendItems([item]);
      element.removeItems([0]);
      element.gap = 5;
    });
    queue.length = 0;
    await element.updateComplete;
    expect([[...element.items].map(({ id }) => id), changes, element.gap]).to.eql([[1, 2, 3, 4], ['batch'], 5]);
  });

  for (const [name, value] of [
    ['layout', 'masonry'],
    ['layout', 'table'],
    ['selection', 'single'],
    ['interactive', true],
  ]) {
    it(`keeps the place in every frame when ${name} becomes ${value} later`, async () => {
      const site = await openSite();
      const element = site.add('item-height="40"', '', { items: makeItems(1000) });
      element.scrollToIndex(500);
      await frames();

      await everyFrame(holdTop(element), () => {
        element[name] = value;
        return element.updateComplete;
      });
      expect((await site.asked()).length).to.be.above(0);
      expectSound(element);
    });
  }

  it('fetches the code that a call needs', async () => {
    const site = await openSite();
    const element = site.add('', '', { items: makeItems(1000) });
    element.setSort('id', 'desc');
    await element.updateComplete;
    expect([element.getItemAt(0).id, await site.asked()]).to.eql([999, ['sort', 'values', 'view']]);
  });

  it('counts the matches of a first find at once, and goes there when the code has come', async () => {
    const element = (await openSite()).add('', '', { items: makeItems(1000) });
    const states = record(element, 'find-change');
    expect(element.find('item 70')).to.equal(11);
    element.findNext();
    await element.updateComplete;
    expect(states.at(-1)).to.eql({ text: 'item 70', count: 11, current: 2, index: 700 });
  });

  it('makes a first batch edit, and restores a place, at once and with no request', async () => {
    const site = await openSite();
    const element = site.add('', '', { items: makeItems(1000) });
    await element.updateComplete;
    expect([element.removeItems([1, 2]), element.allItems.length]).to.eql([2, 998]);
    element.items = [...element.allItems, { id: 'last' }];
    element.restoreScroll({ index: 300, offsetInItem: 0 });
    expectAligned(element, 300);
    expect([element.total, element.getIndexById(1), await site.asked()]).to.eql([999, -1, []]);
  });

  it('warns of a mistyped field with no further request, and goes on', async () => {
    const site = await openSite();
    const element = site.add('', '<template>{{nmae}}</template>');
    const warnings = record(element, 'list-warning');
    element.items = makeItems(10);
    await until(() => warnings.length);
    element.appendItems(makeItems(5, 10));
    expect(warnings[0].message).to.match(/nmae.*"name"/);
    expect([element.total, slotShown(element), await site.asked()]).to.eql([15, undefined, ['templates']]);
  });

  it('draws Lit content with no further request', async () => {
    const site = await openSite();
    const { html } = await site.window.eval('import(new URL("v-list.js", document.baseURI))');
    const template = ({ name }) => html`<p style="margin:0;height:50px">${name}</p>`;
    const element = site.add('', '', { items: makeItems(1000), template });
    element.scrollToIndex(500);
    expectAligned(element, 500);
    expect([visibleRows(element).length, await site.asked()]).to.eql([8, []]);
    expectSound(element);
  });

  for (const isLater of [false, true]) {
    it(`reports a chunk that fails${isLater ? ' for a list that is shown' : ''}, and asks again at each retry()`, async () => {
      const site = await openSite('masonry=fail');
      const element = site.add('columns="3" item-height="40"', '', { items: makeItems(1000) });
      if (isLater) await element.updateComplete;
      element.layout = 'masonry';
      element.scrollToIndex(300);
      await element.updateComplete;
      expect(element.errors.map(({ context }) => context)).to.eql(['import']);
      expect([element.errors[0].error.message, slotShown(element)].join()).to.match(/code for masonry.*error$/);
      element.retry();
      await element.updateComplete;
      expect([element.errors.length, slotShown(element)]).to.eql([2, 'error']);
      await site.rule();
      element.retry();
      await element.updateComplete;
      expect([element.errors.length, slotShown(element), lanesOf(element)]).to.eql([2, undefined, 3]);
      expectAligned(element, 300);
    });
  }

  it('fetches a chunk once for all the lists of a page', async () => {
    const site = await openSite();
    const elements = [1, 2].map(() => site.add('layout="grid" columns="2"', '', { items: makeItems(100) }));
    await Promise.all(elements.map((element) => element.updateComplete));
    expect([elements.map(lanesOf), await site.asked()]).to.eql([[2, 2], ['grid']]);
  });
});
