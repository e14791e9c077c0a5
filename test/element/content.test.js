import { expect } from '@open-wc/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { html } from 'v-list/element';
import { click } from '../helpers/input.js';
import { makeItems, mount } from '../helpers/lists.js';
import { add, frames, serve, spy, until } from '../helpers/page.js';
import { allIn, expectSound, rowAt, rowsOf, textsOf } from '../helpers/view.js';

const list = (inside, items, attributes = '') =>
  mount(`<v-list style="height:400px" ${attributes}>${inside}</v-list>`, { items });
const withTemplate = (markup, items, attributes) => list(`<template>${markup}</template>`, items, attributes);
/** The first element that a template draws for one item. */
const drawn = async (markup, item) => rowAt(await withTemplate(markup, [item]), 0).firstElementChild;

describe('rows that are empty at first', () => {
  const fill = (node) => Object.assign(node, { textContent: 'Filled' }).style.setProperty('padding', '11px');

  for (const attributes of ['', 'layout="grid" columns="2"', 'layout="masonry" columns="2"']) {
    it(`are drawn only near the view, and take their places as they fill (${attributes || 'list'})`, async () => {
      const nodes = [];
      const template = () => nodes[nodes.push(document.createElement('div')) - 1];
      const element = await mount(`<v-list style="height:400px" ${attributes}></v-list>`, {
        items: makeItems(5000),
        template,
      });
      await frames(10);
      expect(nodes.length).to.be.within(8, 120);
      for (let round = 0; round < 4; round++) {
        nodes.forEach(fill);
        await frames();
      }
      expectSound(element, { text: false });
      expect(rowAt(element, 0).textContent).to.equal('Filled');
      expect(nodes.length).to.be.below(160);
    });
  }

  it('take no room in the end if they stay empty', async () => {
    const element = await withTemplate('<div>{{name}}</div>', [...Array(24).fill({}), ...makeItems(50, 100)]);
    const top = () => rowAt(element, 24)?.getBoundingClientRect().top;
    await until(() => top() === element.getBoundingClientRect().top);
  });
});

describe('row content', () => {
  it('is the item as text by default', async () => {
    const items = ['<b>plain</b>', 7, { label: 'L', name: 'N' }, { name: 'N' }, { title: 'T' }, { text: 'X' }];
    expect(textsOf(await list('', items))).to.eql(['<b>plain</b>', '7', 'L', 'N', 'T', 'X']);
  });

  it('is a capitalised field, or else the first text, where the usual ones are missing', async () => {
    const items = [
      { by: 'B', Label: 'L' },
      { by: 'B', Name: 'N' },
      { by: 'B', Title: 'T' },
      { id: 'i', by: 'B' },
      { id: 9 },
    ];
    expect(textsOf(await list('', items))).to.eql(['L', 'N', 'T', 'B', '9']);
  });

  it('comes from renderRow, else the template property, else a template child', async () => {
    const element = await withTemplate('child {{name}}', makeItems(1));
    const textWith = async (change) => (await Object.assign(element, change).updateComplete, textsOf(element)[0]);
    const other = add('<template>element {{id}}</template>');
    expect(await textWith({})).to.equal('child Item 0');
    expect(await textWith({ template: (item) => `<b>string ${item.id}</b>` })).to.equal('string 0');
    expect(await textWith({ template: (item) => html`<b>lit ${item.id}</b>` })).to.equal('lit 0');
    expect(await textWith({ template: (item) => new Text(`node ${item.id}`) })).to.equal('node 0');
    expect(await textWith({ template: other })).to.equal('element 0');
    expect(await textWith({ renderRow: (row) => (row.textContent = 'own') })).to.equal('own');
    expect(await textWith({ renderRow: null, template: null })).to.equal('child Item 0');
  });

  for (const [kind, template] of [
    ['Lit', (item) => html`<input type="checkbox" />${item.name}`],
    ['declarative', () => add('<template><input type="checkbox">{{name}}</template>')],
  ]) {
    const mountChecked = async (attributes) => {
      const element = await list('', makeItems(500), `item-height="40" ${attributes}`);
      await Object.assign(element, { template: kind === 'Lit' ? template : template() }).updateComplete;
      for (const box of allIn(element, 'input')) box.checked = true;
      return element;
    };

    it(`passes no state from one ${kind} row to another item`, async () => {
      const element = await mountChecked('');
      for (const index of [200, 300]) element.scrollToIndex(index);
      expect(allIn(element, ':checked').length).to.equal(0);
      expectSound(element);
    });

    it(`reuses a ${kind} row with recycle`, async () => {
      const element = await mountChecked('recycle');
      element.scrollToIndex(200);
      expect(allIn(element, ':checked').length).to.be.above(0);
      expectSound(element);
    });

    it(`keeps a ${kind} row's nodes through a new index, state and copy of the item`, async () => {
      const element = await mountChecked('selection="single"');
      const box = rowAt(element, 2).firstElementChild;
      element.prependItems(makeItems(1, 900));
      element.select(2);
      element.updateItemById(2, { name: 'Renamed' });
      expect(rowAt(element, 3).firstElementChild === box).to.equal(true);
      expect(textsOf(element)[3]).to.equal('Renamed');
    });
  }

  it('calls renderRow again when it is another function, but not for other settings or the same items', async () => {
    const items = makeItems(3);
    const element = await list('', items);
    let calls = 0;
    const render = (change) => Object.assign(element, change).updateComplete;
    const renderRow = () => calls++;
    for (const gap of [1, 2]) await render({ gap, items: [...items], renderRow, releaseRow: () => 0 });
    expect(calls).to.equal(3);
    await render({ renderRow: (row) => (row.textContent = 'other') });
    expect(textsOf(element)).to.eql(['other', 'other', 'other']);
  });

  it('draws no row in vain while a framework fills measured rows in a microtask', async () => {
    const element = await list('', makeItems(500));
    const rows = new Set();
    element.renderRow = (row) =>
      rows.add(row) && queueMicrotask(() => (row.innerHTML = '<p style="margin:0;height:20px">'));
    await frames(4);
    expect(rows.size).to.be.at.most(rowsOf(element).length + 3);
  });

  it('disconnects Lit directives when their row goes', async () => {
    let live = 0;
    const counted = directive(
      class extends AsyncDirective {
        render() {
          if (!this.isCounted) live++;
          this.isCounted = true;
        }
        disconnected() {
          live--;
        }
      },
    );
    const element = await list('', makeItems(500), 'item-height="40"');
    element.template = (item) => html`${item.name}${counted()}`;
    element.scrollToIndex(300);
    expect(live).to.equal(rowsOf(element).length);
    element.remove();
    await frames();
    expect(live).to.equal(0);
  });
});

describe('a <template> child', () => {
  it('prints fields, paths, names with spaces and the item itself', async () => {
    const item = { 'Release Date': 1998, a: { b: [{ c: 'deep' }] }, none: null, zero: 0, 'x.y': 'dotted' };
    const markup = '<p title="[[ zero ]] {{a.b.0.c}}">{{Release Date}}|{{ none }}|{{x.y}}|{{$index}}</p>';
    const element = await drawn(markup, item);
    expect([element.title, element.textContent]).to.eql(['0 deep', '1998||dotted|0']);
    expect(textsOf(await withTemplate('({{.}})', ['a', 0, null, false]))).to.eql(['(a)', '(0)', '()', '(false)']);
  });

  it('follows $selected and $focused', async () => {
    const element = await withTemplate('{{$selected}} {{$focused}}', [1, 2], 'selection="single" focus-on-click');
    await click(rowAt(element, 1));
    expect(textsOf(element)).to.eql(['false false', 'true true']);
  });

  it('has conditions and loops, which follow the data', async () => {
    const markup = `<b data-if="tags">some</b><i data-if="!tags">none</i><u data-for="tags">{{.}}{{$index}}{{name}}</u>`;
    const element = await withTemplate(markup, [{ id: 1, name: '!', tags: ['a', 'b'] }]);
    expect(textsOf(element)).to.eql(['somea0!b1!']);
    element.updateItem(0, { tags: [] });
    expect(textsOf(element)).to.eql(['none']);
    element.updateItem(0, { tags: ['c'] });
    expect(textsOf(element)).to.eql(['somec0!']);
  });

  it('leaves nothing of one item in a row that it rewrites for another', async () => {
    const items = makeItems(600).map((item) => (item.id < 50 ? { ...item, note: 'old', color: 'red' } : item));
    const markup = '<p title="{{note}}" style="color:{{color}}">{{name}}<b data-if="note">{{note}}</b></p>';
    const element = await withTemplate(markup, items, 'item-height="40"');
    element.scrollToIndex(300);
    expect(rowsOf(element).some((row) => /old|red/.test(row.innerHTML))).to.equal(false);
    expectSound(element);
  });

  it("rewrites a table's cells for another item only where no column's template can hold state", async () => {
    const items = makeItems(600).map((item) => (item.id < 50 ? { ...item, note: 'old' } : item));
    const reusedWith = async (content) => {
      const columns = `<template data-column="name"><b title="{{note}}">{{name}}</b></template><template data-column="id">${content}</template>`;
      const element = await list(columns, items, 'layout="table" item-height="40"');
      const old = allIn(element, 'b');
      element.scrollToIndex(300);
      expect(element.innerHTML).to.not.include('"old"');
      expectSound(element);
      return old.some((node) => node.isConnected);
    };
    expect([await reusedWith('{{id}}'), await reusedWith('<input>')]).to.eql([true, false]);
  });

  it('turns boolean attributes on and off', async () => {
    const box = await drawn('<input type="checkbox" checked="{{on}}" disabled="{{off}}">', { on: true, off: false });
    expect([box.checked, box.disabled]).to.eql([true, false]);
  });

  it('keeps controls bound after the reader has changed them', async () => {
    const markup = `<input type="checkbox" checked="{{on}}"><input value="{{name}}">
      <select value="{{name}}"><option data-for="names">{{.}}</option></select>`;
    const element = await withTemplate(markup, [{ on: true, name: 'b', names: ['a', 'b', 'c'] }]);
    const [box, field, select] = rowAt(element, 0).children;
    expect(select.value).to.equal('b');
    Object.assign(box, { checked: true });
    field.value = 'typed';
    element.updateItem(0, { on: false, name: 'c' });
    expect([box.checked, field.value, select.value]).to.eql([false, 'c', 'c']);
  });

  it('asks for no more pictures than the view needs while they have no size', async () => {
    const url = await serve(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${'\f'.repeat(30)}</svg>`, {
      'content-type': 'image/svg+xml',
    });
    const markup = `<img src="${url}" alt="" style="display:block;width:100%">`;
    const element = await withTemplate(markup, makeItems(2000), 'layout="masonry" columns="3"');
    await frames(5);
    expect(rowsOf(element).length).to.be.within(9, 60);
  });

  it('may have its nodes beside its content, and may change', async () => {
    const element = await list('', makeItems(1));
    const template = document.createElement('template');
    template.append(Object.assign(document.createElement('b'), { textContent: 'beside {{id}}' }));
    element.append(template);
    await frames();
    expect(textsOf(element)).to.eql(['beside 0']);
    template.firstChild.textContent = 'changed {{id}}';
    await frames();
    expect(textsOf(element)).to.eql(['changed 0']);
  });

  it('matches field names across Unicode normalisation', async () => {
    expect((await drawn('<p>{{caf\u00e9}}</p>', { 'cafe\u0301': 'yes' })).textContent).to.equal('yes');
  });

  it('warns once of a field that no item has, with the nearest name', async () => {
    const warnings = spy(console, 'warn', null);
    const element = await withTemplate('{{nmae}} {{rare}}', [...makeItems(300), { rare: 1 }]);
    await Object.assign(element, { gap: 3 }).updateComplete;
    expect(warnings.length).to.equal(1);
    expect(warnings[0][0]).to.include('"nmae"').and.include('Did you mean "name"?');
  });
});

describe("users' text stays text", () => {
  const MARKUP = '"><img src=x onerror="window.ran=1">';

  it('in text and attributes, and is not read for bindings itself', async () => {
    const element = await drawn('<p title="{{a}}">{{a}}{{b}}</p>', { a: MARKUP, b: '{{a}}' });
    expect([element.title, element.textContent, element.children.length]).to.eql([MARKUP, `${MARKUP}{{a}}`, 0]);
  });

  for (const [markup, name] of [
    ['<a href="{{url}}"></a>', 'href'],
    ['<a href="{{head}}{{tail}}"></a>', 'href'],
    ['<iframe src="{{url}}"></iframe>', 'src'],
    ['<img srcset="data:, 1x, {{url}} 2x">', 'srcset'],
    ['<button formaction="{{url}}"></button>', 'formaction'],
    ['<form action="{{url}}"></form>', 'action'],
    ['<object data="{{url}}"></object>', 'data'],
    ['<svg><a href="{{url}}"></a></svg>', 'href'],
    ['<svg><a xlink:href="{{url}}"></a></svg>', 'xlink:href'],
    ['<svg><a><set attributeName="href" to="{{url}}"></set></a></svg>', 'to'],
  ]) {
    it(`in ${markup}`, async () => {
      const urls = ['javascript:1', ' JaVa\tScript:1', '\u0001javascript:1', 'about:blank'];
      const items = urls.map((url) => ({ url, head: url.slice(0, 5), tail: url.slice(5) }));
      const element = await withTemplate(markup, items, 'item-height="20"');
      const isSet = rowsOf(element).map((row) =>
        [...row.querySelectorAll('*')].some((node) => node.hasAttribute(name)),
      );
      expect(isSet).to.eql([false, false, false, true]);
    });
  }

  it('in a data URL, which only a picture may have', async () => {
    const box = await drawn('<p><a href="{{url}}"></a><img src="{{url}}"></p>', { url: 'data:text/html,x' });
    expect([box.firstChild.hasAttribute('href'), box.lastChild.hasAttribute('src')]).to.eql([false, true]);
  });

  it('in handlers and srcdoc, which take no data', async () => {
    const frame = await drawn('<iframe onload="{{code}}" srcdoc="{{code}}"></iframe>', { code: 'window.ran=1' });
    expect(frame.getAttributeNames()).to.eql([]);
  });

  it('in a style, where it can give one property a value', async () => {
    const element = await withTemplate('<p style="color: {{color}}; margin: 0">x</p>', [
      { color: 'red' },
      { color: 'red; position: fixed' },
    ]);
    expect(allIn(element, 'p').map(({ style }) => [style.color, style.position, style.margin])).to.eql([
      ['red', '', '0px'],
      ['', '', '0px'],
    ]);
  });

  it('inside script and style elements', async () => {
    const box = await drawn('<p><script>{{code}}</script><style>{{code}}</style></p>', { code: 'window.ran=1' });
    expect(box.innerHTML).to.not.include('ran');
    expect(window.ran).to.equal(undefined);
  });

  it('in paths that every object inherits', async () => {
    spy(console, 'warn', null);
    const markup = '<p>{{constructor}}{{__proto__}}{{constructor.name}}{{toString}}{{a.__proto__.x}}</p>';
    expect((await drawn(markup, { a: {} })).textContent).to.equal('');
    expect((await drawn('<p>{{constructor}}</p>', { constructor: 'Ferrari' })).textContent).to.equal('Ferrari');
  });

  it('in ids, group names and table cells', async () => {
    const element = await list('', [{ id: MARKUP, group: MARKUP }], 'layout="table" group-by="group"');
    expect(textsOf(element, '.vlist-table-cell, .vlist-group-header')).to.eql([MARKUP, MARKUP, MARKUP]);
    expect([rowAt(element, 0).dataset.id, allIn(element, 'img').length]).to.eql([MARKUP, 0]);
  });
});
