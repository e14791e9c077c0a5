// What once differed between the entries, or needed a second feature. All of it runs on the built files.
import { expect } from '@open-wc/testing';
import { adapterOf, makeItems, record } from '../helpers/lists.js';
import { frames, until } from '../helpers/page.js';
import { rowsOf } from '../helpers/view.js';
import { ENTRIES, openFrameFor } from './entries.js';

const BOX = 'width:600px;height:300px';
const entryNamed = (name) => ENTRIES.find((entry) => entry.name === name);

describe('the element of each entry', () => {
  for (const { name, head } of ENTRIES.filter((entry) => entry.name.includes('/'))) {
    it(`is a LitElement that can be subclassed: ${name}`, async () => {
      const { contentWindow: window, contentDocument: document } = await openFrameFor({ head });
      const calls = [];
      class Fancy extends window.customElements.get('v-list') {
        static properties = { tone: { reflect: true } };

        render() {
          calls.push('render');
          return super.render();
        }

        firstUpdated(changed) {
          calls.push('firstUpdated');
          super.firstUpdated(changed);
        }

        updated(changed) {
          calls.push(`updated ${changed.has('tone')}`);
          super.updated(changed);
        }
      }
      window.customElements.define('fancy-list', Fancy);
      const element = Object.assign(document.createElement('fancy-list'), { items: makeItems(100), tone: 'warm' });
      element.style.cssText = BOX;
      element.addController({ hostConnected: () => calls.push('hostConnected') });
      document.body.append(element);
      await element.updateComplete;
      expect(calls.slice(0, 4)).to.eql(['hostConnected', 'render', 'firstUpdated', 'updated true']);
      expect([element.getAttribute('tone'), rowsOf(element).length > 5]).to.eql(['warm', true]);
    });
  }
});

describe('the scripts', () => {
  for (const path of ['dist/v-list.js', 'dist/v-list.iife.js', 'dist/auto/v-list.js']) {
    it(`have real names in a stack, and a map that reaches the TypeScript: ${path}`, async () => {
      const entry = entryNamed(path);
      const { contentWindow: window, contentDocument: document } = await openFrameFor(entry);
      const element = document.createElement('v-list');
      const errors = record(element, 'error');
      window.Error.stackTraceLimit = 50;
      element.template = new window.Function('throw new Error("from a template")');
      element.items = makeItems(1);
      document.body.append(element);
      await until(() => errors.length);
      expect(errors[0].error.stack).to.match(/paintContent[^]*RowPainter\.paint[^]*Frame\.settle/);

      const { sources, sourcesContent } = await (await fetch(`/${path}.map`)).json();
      const index = sources.findIndex((source) => source.endsWith('src/core/render/row-painter.ts'));
      expect(sourcesContent[index]).to.include('export class RowPainter<T>');
    });
  }
});

describe('a list from vlist', () => {
  async function open() {
    const { contentWindow: window, contentDocument: document } = await openFrameFor(entryNamed('vlist'));
    const build = (config, ...features) => {
      const container = document.body.appendChild(document.createElement('div'));
      container.style.cssText = BOX;
      const item = { height: 40, template: (each) => each?.name ?? '' };
      const builder = window.exports.vlist({ container, item, ...config });
      return features.reduce((chain, feature) => chain.use(feature), builder).build();
    };
    return { ...window.exports, build };
  }

  it('sorts by amount with withTable alone, and an edit reads only what it touches', async () => {
    const { build, withTable } = await open();
    let reads = 0;
    const items = Array.from({ length: 3000 }, (_, id) => ({
      id,
      get price() {
        reads++;
        return ['$1,200', '$15', '$900'][id % 3];
      },
    }));
    const list = build({ items }, withTable({ columns: [{ key: 'price', type: 'number', sortable: true }] }));
    list.setSort('price');
    expect([0, 1000, 2000].map((index) => list.getItemAt(index).price)).to.eql(['$15', '$900', '$1,200']);
    reads = 0;
    list.updateItemById(0, { price: '$1' });
    expect([list.getItemAt(0).id, reads < 200]).to.eql([0, true]);
  });

  it('selects by the boxes of withCheckboxes with nothing else', async () => {
    const { build, withTable, withCheckboxes } = await open();
    const list = build({ items: makeItems(5) }, withTable({ columns: [{ key: 'name' }] }), withCheckboxes());
    for (const index of [1, 3]) rowsOf(list)[index].querySelector('input').click();
    expect([...list.getSelected()]).to.eql([1, 3]);
  });

  it('keeps its rows through reload({ keepRows: true }) with withAsync', async () => {
    const { build, withAsync } = await open();
    let answer = { items: makeItems(3), total: 3 };
    const list = build({}, withAsync({ adapter: adapterOf(() => answer) }));
    await until(() => list.getItemAt(0));
    const { promise, resolve } = Promise.withResolvers();
    answer = promise;
    const reloaded = list.reload({ keepRows: true });
    await frames();
    expect(rowsOf(list).map((row) => row.textContent)).to.eql(['Item 0', 'Item 1', 'Item 2']);
    resolve({ items: makeItems(1, 7), total: 1 });
    await reloaded;
    expect(rowsOf(list).map((row) => row.textContent)).to.eql(['Item 7']);
  });

  it('reads once, whatever short names an answer has beside its items', async () => {
    const { build, withAsync } = await open();
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    const names = letters.flatMap((first) => [first, ...letters.map((second) => first + second)]);
    const adapter = adapterOf(() => ({
      ...Object.fromEntries(names.map((name) => [name, 'en'])),
      items: makeItems(3),
      total: 3,
    }));
    const list = build({}, withAsync({ adapter }));
    await until(() => list.getItemAt(2));
    await frames(5);
    expect(adapter.reads).to.have.length(1);
  });

  it('gives a feature a context that it can copy', async () => {
    const { build } = await open();
    let copy;
    let context;
    build({ items: makeItems(5) }, { name: 'copier', setup: (given) => (copy = { ...(context = given) }) });
    const names = [];
    for (const name in context) names.push(name);
    expect(Object.keys(copy)).to.have.members(names).and.to.include.members(['model', 'update', 'sizeCache']);
    expect(copy.model.source.total).to.equal(5);
  });

  it('selects and deselects by an array', async () => {
    const { build, withSelection } = await open();
    const list = build({ items: makeItems(5) }, withSelection({ mode: 'multiple' }));
    list.select([2, 3, 4]);
    list.deselect([4]);
    expect([...list.getSelected()]).to.eql([2, 3]);
  });

  it('warns of an unknown option', async () => {
    const { build } = await open();
    const warnings = record(build({ items: [], overscann: 2 }), 'warning');
    await until(() => warnings.length);
    expect(warnings[0].message).to.match(/overscann.*"overscan"/);
  });
});
