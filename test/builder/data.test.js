import { expect } from '@open-wc/testing';
import { createEmitter, escapeHtml, withAutoSize } from 'v-list';
import { click } from '../helpers/input.js';
import { build, makeItems, record } from '../helpers/lists.js';
import { frames, spy, until } from '../helpers/page.js';
import { expectSound, placeOf, rowAt, rowsOf, textsOf, viewportOf } from '../helpers/view.js';

describe('the data methods', () => {
  it('show their result at once, and never change an array that was given or read', () => {
    const list = build({ items: Object.freeze(makeItems(3).map(Object.freeze)) });
    list.appendItems(makeItems(1, 10));
    const earlier = list.items;
    list.prependItems(makeItems(1, 20));
    list.insertItems(2, makeItems(1, 30));
    list.updateItem(1, { name: 'by index' });
    list.updateItemById(2, { name: 'by id' });
    expect([list.removeItem(1), list.removeItem(99)]).to.eql([true, false]);
    expect(textsOf(list)).to.eql(['Item 20', 'by index', 'Item 30', 'by id', 'Item 10']);
    expect([list.total, list.getItemAt(2).id, list.getItemAt(5), list.getIndexById(10), list.getIndexById(1)]).to.eql([
      5,
      30,
      undefined,
      4,
      -1,
    ]);
    expect(earlier.map((item) => item.id)).to.eql([0, 1, 2, 10]);
    list.setItems([]);
    expect(rowsOf(list)).to.have.length(0);
  });

  it('take a string as an id, also one that went through an attribute', () => {
    const list = build({
      items: [
        { id: 'a', name: 'A' },
        { id: 0, name: 'zero' },
      ],
    });
    list.updateItem('a', { name: 'first' });
    list.updateItem(rowAt(list, 1).dataset.id, { name: 'second' });
    list.updateItem(7, { name: 'nobody' });
    expect(textsOf(list)).to.eql(['first', 'second']);
  });

  it('find ids through many look-ups and edits', () => {
    const list = build();
    for (const shift of [0, 1]) {
      for (let id = 0; id < 30; id++) expect(list.getIndexById(id)).to.equal(id + shift);
      list.prependItems(makeItems(1, 5000 + shift));
    }
  });

  it('append more items than a call can spread', () => {
    const list = build();
    list.appendItems(makeItems(1, 1000));
    list.appendItems(makeItems(200_000, 1001));
    expect(list.getItemAt(201_000).id).to.equal(201_000);
  });

  it('refuse what is not an array, and lose nothing', () => {
    const list = build();
    expect(() => list.setItems(null)).to.throw(/setItems must be an array, but is null/);
    expect(() => list.appendItems({ id: 1 })).to.throw(/appendItems must be an array/);
    expect(() => list.scrollToIndex(NaN)).to.throw(/index/);
    expect(() => list.scrollToIndex(3, 'middle')).to.throw(/align.*"middle"/);
    expect(list.total).to.equal(1000);
  });

  it('know an item with no id by the object, and report its place', () => {
    const items = [{ name: 'a' }, { name: 'b' }];
    const list = build({ items });
    const row = rowAt(list, 1);
    list.setItems([{ name: 'new' }, ...items]);
    list.updateItem(2, { name: 'changed' });
    list.setItems(list.items.slice(1));
    expect(rowAt(list, 1) === row).to.equal(true);
    expect([row.dataset.id, row.textContent]).to.eql(['1', 'changed']);
    expect(list.removeItem(0)).to.equal(true);
  });

  it('take plain values, repeated ones too, and a key function', async () => {
    const plain = build({ items: ['a', 'a', 0, null], item: { template: (item) => `${item}` } });
    plain.updateItem(1, 'b');
    expect(textsOf(plain)).to.eql(['a', 'b', '0', 'null']);
    expect(build({ item: { key: (item) => item.name } }).getIndexById('Item 5')).to.equal(5);
    await frames();
    expect(plain.errors).to.eql([]);
  });

  it('run the templates again on refresh', () => {
    let unit = 'km';
    const list = build({ item: { template: (item) => `${item.id} ${unit}` } });
    unit = 'mi';
    list.refresh();
    expect(textsOf(list)[3]).to.equal('3 mi');
  });
});

describe('events', () => {
  it('of the build reach a handler attached right after it', async () => {
    const ranges = record(build(), 'range:change');
    await frames();
    expect(ranges).to.eql([{ range: { start: 0, end: 9 } }]);
  });

  it('tell of scrolling, its speed and its end', async () => {
    const list = build({ scroll: { idleTimeout: 400 } });
    const [scrolls, idles, speeds, ranges] = ['scroll', 'scroll:idle', 'velocity:change', 'range:change'].map((name) =>
      record(list, name),
    );
    for (const position of [100, 200, 300, 400, 390]) {
      viewportOf(list).scrollTop = position;
      await new Promise(requestAnimationFrame);
    }
    await until(() => idles.length);
    expect(scrolls.slice(-2)).to.eql([
      { scrollPosition: 400, direction: 'down' },
      { scrollPosition: 390, direction: 'up' },
    ]);
    expect(idles).to.eql([{ scrollPosition: 390 }]);
    expect(ranges.at(-1)).to.eql({ range: { start: 9, end: 19 } });
    expect(speeds[0].reliable).to.equal(false);
    expect(speeds.some(({ reliable, velocity }) => reliable && velocity > 0)).to.equal(true);
  });

  it('tell of clicks, with the data index', async () => {
    const list = build();
    const [clicks, doubles, activations] = ['item:click', 'item:dblclick', 'item:activate'].map((name) =>
      record(list, name),
    );
    await click(rowAt(list, 2));
    rowAt(list, 4).dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    expect([clicks, doubles, activations].map(([{ index, item, event }]) => [index, item.id, event.type])).to.eql([
      [2, 2, 'click'],
      [4, 4, 'dblclick'],
      [4, 4, 'dblclick'],
    ]);
  });

  it('may call the list, and stop when unsubscribed', async () => {
    const list = build({ items: makeItems(5) });
    const stop = list.on(
      'range:change',
      ({ range }) => range.end === list.total - 1 && list.appendItems(makeItems(2, list.total)),
    );
    await frames();
    expect(list.total).to.equal(11);
    stop();
    list.scrollToIndex(10);
    expect(list.total).to.equal(11);
    expectSound(list);
  });

  it('end with one destroy, after which calls do nothing', async () => {
    const list = build();
    const destroys = record(list, 'destroy');
    list.on('scroll', () => list.destroy());
    list.scrollToIndex(50);
    list.destroy();
    list.appendItems(makeItems(1));
    list.scrollToIndex(3);
    await frames();
    expect([destroys.length, list.element.isConnected, rowsOf(list).length]).to.eql([1, false, 0]);
  });
});

describe('one bad thing', () => {
  it('costs one row, if it is a template', async () => {
    const list = build({ item: { template: (item) => (item.id === 2 ? item.missing.field : item.name) } });
    await frames();
    expect(textsOf(list).slice(1, 4)).to.eql(['Item 1', '', 'Item 3']);
    expect(list.errors.map(({ context, error }) => [context, error.name])).to.eql([['template', 'TypeError']]);
    expect(list.errors[0].viewport).to.have.keys(
      'scrollPosition',
      'containerSize',
      'visibleRange',
      'renderRange',
      'totalItems',
      'isCompressed',
    );
  });

  it('is reported once by index, if it is a size', async () => {
    const height = (index) => (index === 3 ? NaN : index === 4 ? -1 : index === 5 ? index.not.there : 30);
    const list = build({ item: { height } });
    list.refresh();
    await frames();
    expect(list.errors.map(({ error }) => /item (\d)/.exec(error.message)[1])).to.eql(['3', '4', '5']);
    expect(placeOf(list, 4).size).to.be.above(0);
    expectSound(list);
  });

  it('is reported once by id, if it is a repeated id', async () => {
    const list = build({ items: makeItems(1000).with(3, { id: 1, name: 'twin' }) });
    list.scrollToIndex(500);
    list.scrollToIndex(0);
    list.setItems([...list.items]);
    await frames();
    expect(list.errors.map(({ error, context }) => [context, /id 1 is repeated/.test(error.message)])).to.eql([
      ['items', true],
    ]);
    expect(textsOf(list).slice(1, 4)).to.eql(['Item 1', 'Item 2', 'twin']);
  });

  it('stops no other handler, and goes to the console if nobody listens', () => {
    const list = build();
    const logged = spy(console, 'error', null);
    list.on('scroll', () => JSON.parse('{'));
    const scrolls = record(list, 'scroll');
    list.scrollToIndex(5);
    expect([scrolls.length, list.errors.length, logged.length]).to.eql([1, 1, 0]);

    let emitter;
    const unheard = build({}, { name: 'peek', setup: (context) => ({ emitter } = context) });
    emitter.clear('error');
    unheard.on('scroll', () => JSON.parse('{'));
    unheard.scrollToIndex(5);
    expect(logged[0][0]).to.be.instanceOf(SyntaxError);
  });

  it('is not a template that changes the list', () => {
    let list;
    list = build(
      { item: { height: undefined, template: (item) => (item.id === 500 && list.removeItem(501), item.name) } },
      withAutoSize(),
    );
    list.scrollToIndex(500);
    expect([list.total, list.getIndexById(501)]).to.eql([999, -1]);
    expectSound(list);
  });
});

describe('the helpers', () => {
  it('emit to each handler, once where asked, and past one that throws', () => {
    const logged = spy(console, 'error', null);
    const emitter = createEmitter();
    const heard = [];
    const always = (value) => heard.push(`on ${value}`);
    emitter.on('tick', () => JSON.parse('{'));
    emitter.on('tick', always);
    emitter.once('tick', (value) => heard.push(`once ${value}`));
    emitter.emit('tick', 1);
    emitter.emit('tick', 2);
    emitter.off('tick', always);
    expect([heard, logged.length, emitter.listenerCount('tick')]).to.eql([['on 1', 'once 1', 'on 2'], 2, 1]);
    emitter.clear();
    expect(emitter.listenerCount('tick')).to.equal(0);
  });

  it('escape HTML', () => {
    expect([escapeHtml(`<a b="c" d='e'>&`), escapeHtml(null), escapeHtml(0)]).to.eql([
      '&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;',
      '',
      '0',
    ]);
  });
});
