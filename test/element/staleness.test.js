import { expect } from '@open-wc/testing';
import { noChange } from 'lit';
import { map } from 'lit/directives/map.js';
import { defineVList } from 'v-list/class';
import { html } from 'v-list/element';
import { makeItems, mount } from '../helpers/lists.js';
import { add, frames, spy, until } from '../helpers/page.js';
import { allIn, rowAt, rowsOf, textsOf } from '../helpers/view.js';

const list = (children, items, attributes = '') =>
  mount(`<v-list style="width:400px;height:300px" ${attributes}>${children}</v-list>`, { items });
const drawn = (markup, items) => list(`<template>${markup}</template>`, items);
const set = (element, properties) => Object.assign(element, properties).updateComplete;

describe('another function with the same source', () => {
  it('draws the rows again as renderRow, however quickly it comes', async () => {
    const element = await list('', makeItems(2));
    for (const unit of ['kg', 'lb', 'g', 'oz', 't', 'st']) {
      await set(element, { renderRow: (row, { id }) => (row.textContent = `${id} ${unit}`) });
      expect(textsOf(element)).to.eql([`0 ${unit}`, `1 ${unit}`]);
    }
  });

  it('does not loop with a framework that stores rows and renders with a new one, and still draws a real change', async () => {
    const element = await list('', makeItems(2));
    let renders = 0;
    let timer;
    const render = (unit) => {
      renders++;
      element.renderRow = (row, { id }) => {
        setTimeout(() => (row.textContent = `${id} ${unit}`));
        clearTimeout(timer);
        timer = setTimeout(render, 0, unit);
      };
    };
    for (const unit of ['kg', 'lb']) {
      render(unit);
      await frames(20);
      const settled = renders;
      await frames(10);
      expect([renders, textsOf(element)]).to.eql([settled, [`0 ${unit}`, `1 ${unit}`]]);
    }
  });

  it('is run in the end when many come at once that change nothing visible', async () => {
    const element = await list('', makeItems(1));
    for (let turn = 0; turn < 9; turn++) await set(element, { renderRow: (row) => (row.turn = turn) });
    await until(() => rowAt(element, 0).turn === 8);
  });

  it("gives a template's nodes its own handlers", async () => {
    const element = await list('', makeItems(1));
    const heard = [];
    for (const word of ['old', 'new'])
      await set(element, {
        template: (item) =>
          Object.assign(document.createElement('button'), { onclick: () => heard.push(word + item.id) }),
      });
    allIn(element, 'button')[0].click();
    expect(heard).to.eql(['new0']);
  });

  it('keeps the same item selected as item-key', async () => {
    const element = await list('', [{ x: { a: 1, b: 2 } }, { x: { a: 2, b: 1 } }], 'selection="single" item-key="x.a"');
    element.select(1);
    await set(element, { itemKey: 'x.b' });
    expect([element.selected, rowAt(element, 0).ariaSelected]).to.eql([[2], 'true']);
  });
});

describe('a binding', () => {
  it('gives a reused row all the declarations of a style, and takes any URL', async () => {
    const items = makeItems(300).map(({ id }) => ({ id, img: `data:,a (${id}) "b" 'c'` }));
    const element = await drawn(
      '<div style="height:30px;background: url({{img}}); background-size: cover"></div>',
      items,
    );
    element.scrollToIndex(200);
    const { style } = rowAt(element, 200).firstChild;
    expect([style.backgroundSize, style.backgroundImage]).to.eql(['cover', `url("data:,a (200) \\"b\\" 'c'")`]);
  });

  it('sets a value whatever the order of its limits, also when they change', async () => {
    const element = await drawn('<input type="range" value="{{v}}" max="{{max}}">', [{ id: 1, v: 700, max: 1000 }]);
    expect(allIn(element, 'input')[0].value).to.equal('700');
    element.updateItemById(1, { v: 1500, max: 2000 });
    expect(allIn(element, 'input')[0].value).to.equal('1500');
  });

  it('switches each boolean attribute', async () => {
    const names = [
      'reversed',
      'novalidate',
      'playsinline',
      'ismap',
      'default',
      'allowfullscreen',
      'itemscope',
      'muted',
    ];
    const element = await drawn(`<video ${names.map((name) => `${name}="{{on}}"`).join(' ')}></video>`, [
      { on: false },
      { on: true },
    ]);
    expect(allIn(element, 'video').map((video) => [video.attributes.length, video.muted])).to.eql([
      [0, false],
      [8, true],
    ]);
  });

  it('is what a select and a textarea go back to when their form is reset', async () => {
    const row =
      '<select value="{{size}}"><option data-for="sizes">{{.}}</option></select><textarea value="{{size}}"></textarea>';
    const element = await mount(`<form><v-list><template>${row}</template></v-list></form>`, {
      items: [{ size: 'M', sizes: ['S', 'M', 'L'] }],
    });
    const controls = allIn(element, 'select,textarea');
    for (const control of controls) control.value = 'L';
    element.form.reset();
    expect(controls.map(({ value }) => value)).to.eql(['M', 'M']);
  });

  it('loops inside SVG', async () => {
    const markup =
      '<svg><template data-for="dots"><circle r="{{.}}"/></template><rect data-for="dots" width="{{.}}" height="1"/></svg>';
    const element = await drawn(markup, [{ dots: [2, 3] }]);
    expect(allIn(element, 'circle,rect').map((shape) => shape.getBBox().width)).to.eql([4, 6, 2, 3]);
  });

  it('gives an array to a list inside a row, whose own bindings are its own', async () => {
    const albums = ['A', 'B'].map((name) => ({ name, tracks: [{ name: `${name}1` }, { name: `${name}2` }] }));
    const element = await drawn('<v-list items="{{tracks}}"><template><i>{{name}}</i></template></v-list>', albums);
    await frames();
    expect(textsOf(element, 'i')).to.eql(['A1', 'A2', 'B1', 'B2']);
  });

  it('is warned of in a column, as is a mistyped column', async () => {
    const warnings = spy(console, 'warn', () => undefined);
    const columns = '<template data-column="any">{{Titel}}</template><template data-column="Yaer"></template>';
    await list(columns, [{ Title: 'Alien', Year: 1979 }], 'layout="table"');
    expect(warnings.map(([text]) => text.replace(/^.*?"(\w+)".*"(\w+)"\?$/, '$1 $2'))).to.eql([
      'Titel Title',
      'Yaer Year',
    ]);
  });
});

it('draws what Lit would for an iterable and for noChange', async () => {
  const element = await list('', makeItems(2));
  await set(element, { template: ({ id }) => map([id, 'x'], (each) => html`<b>${each}</b>`) });
  await set(element, { template: () => noChange });
  expect([textsOf(element), element.errors]).to.eql([['0x', '1x'], []]);
});

it('keeps an append that comes just after the upgrade of an element whose items were set before', async () => {
  const element = Object.assign(add('<early-list items="[7]"></early-list>'), { items: makeItems(2) });
  const appended = customElements.whenDefined('early-list').then(() => element.appendItems(makeItems(1, 2)));
  defineVList('early-list');
  await appended;
  await element.updateComplete;
  expect(rowsOf(element).map((row) => row.dataset.id)).to.eql(['0', '1', '2']);
});
