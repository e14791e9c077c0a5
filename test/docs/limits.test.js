// The known limits of docs/limits.md that no other test shows.
import { expect } from '@open-wc/testing';
import 'v-list/element';
import { makeItems, mount, record } from '../helpers/lists.js';
import { frames, serve, until } from '../helpers/page.js';
import { allIn, rowAt } from '../helpers/view.js';

const list = (attributes, properties) => mount(`<v-list style="height:400px" ${attributes}></v-list>`, properties);

describe('as the known limits say', () => {
  it('only rows that are drawn have text in the page', async () => {
    const element = await list('item-height="40"', { items: makeItems(1000) });
    expect([element.innerText.includes('Item 5'), element.innerText.includes('Item 500')]).to.eql([true, false]);
  });

  it('the position rests on an estimate for rows that were not seen', async () => {
    const template = ({ id }) => `<div style="height:${id < 100 ? 20 : 80}px"></div>`;
    const element = await list('', { items: makeItems(1000), template });
    element.scrollToIndex(900);
    expect(element.getScrollPosition()).to.be.below(100 * 20 + 800 * 80 - 1000);
  });

  it('a repeated id is reported once both are drawn, and an edit takes the first', async () => {
    const element = await list('item-height="40"', { items: makeItems(1000).with(900, { id: 2, name: 'Twin' }) });
    element.updateItemById(2, { name: 'Changed' });
    await frames();
    expect([element.errors, element.getItemAt(2).name, element.getItemAt(900).name]).to.eql([[], 'Changed', 'Twin']);
    element.moveItems([2], 899);
    element.scrollToIndex(895);
    await until(() => element.errors.length);
    expect(element.errors[0].error.message).to.include('the id 2 is repeated');
  });

  it('equal plain values are selected together', async () => {
    const element = await list('selection="single"', { items: ['a', 'b', 'a'] });
    rowAt(element, 0).click();
    expect(allIn(element, '[aria-selected=true]').map(({ dataset }) => dataset.index)).to.eql(['0', '2']);
  });

  it('an id that no item has satisfies required, unless the selection is pruned', async () => {
    const element = await list('selection="single" required value="77"', { items: makeItems(3) });
    expect(element.checkValidity()).to.equal(true);
    await Object.assign(element, { pruneSelection: true, items: makeItems(4) }).updateComplete;
    expect(element.checkValidity()).to.equal(false);
  });

  it('a copy has no private fields, and refresh shows a change in place', async () => {
    class Person {
      id = 1;
      #name = 'Ann';
      get name() {
        return this.#name;
      }
      rename(name) {
        this.#name = name;
      }
    }
    const person = new Person();
    const element = await list('', { items: [person] });
    person.rename('Bo');
    element.refresh();
    expect(rowAt(element, 0).textContent).to.equal('Bo');
    element.updateItem(0, { age: 3 });
    expect(() => element.getItemAt(0).name).to.throw(TypeError);
  });

  it("handlers on the list end with its removal, and the element's listeners stay", async () => {
    const element = await list('', { items: makeItems(3) });
    const heard = [element.list, element].map((target) => record(target, 'data:change'));
    element.remove();
    await frames();
    document.body.append(element);
    await element.updateComplete;
    heard.forEach((payloads) => payloads.splice(0));
    element.removeItem(0);
    expect(heard.map(({ length }) => length)).to.eql([0, 1]);
  });

  it('one line of JSON Lines is an item only by its name', async () => {
    const [named, bare] = await Promise.all(
      ['data.jsonl', 'data.json'].map(async (name) => list('', { src: await serve('{"id":1}', { name }) })),
    );
    await until(() => named.total && bare.errors.length);
    expect([named.items, bare.errors[0].error.message.includes('no array')]).to.eql([[{ id: 1 }], true]);
  });
});
