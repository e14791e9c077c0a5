import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { html } from 'lit';
import { withAsync, withBatches, withDetail, withFilter, withFind, withPrint, withSort, withTable } from 'v-list';
import 'v-list/element';
import { currentRange, expectMatchSeen, paintedIn, rangesOf } from '../helpers/find.js';
import { build, create, makeItems, mount, pagedAdapter, record, virtualItems } from '../helpers/lists.js';
import { add, frames, until } from '../helpers/page.js';
import { whilePrinting } from '../helpers/print.js';
import { holdsForAll } from '../helpers/random.js';
import { holdTop, isLoaded, rowAt, viewportOf } from '../helpers/view.js';

const named = (...names) => names.map((name, id) => ({ id, name }));

function findable(config, ...features) {
  const list = build(config, withFind(), ...features);
  const states = record(list, 'find:change');
  const state = () => [states.at(-1).count, states.at(-1).current, states.at(-1).index];
  return { list, states, state };
}

describe('find', () => {
  it('starts at the view, steps through each match and wraps at both ends', () => {
    const items = makeItems(1000).map(({ id }) => ({ id, name: id % 300 === 10 ? `Oslo and OSLO ${id}` : 'no' }));
    const { list, states, state } = findable({ items });
    list.scrollToIndex(650);
    expect(list.find('oslo')).to.equal(8);
    expect(states).to.eql([{ text: 'oslo', count: 8, current: 7, index: 910 }]);
    const visited = ['findNext', 'findNext', 'findPrevious', 'findPrevious', 'findPrevious'].map((step) => {
      list[step]();
      expectMatchSeen(list, state()[1] % 2 ? 'Oslo' : 'OSLO');
      return state().slice(1).join();
    });
    expect(visited).to.eql(['8,910', '1,10', '8,910', '7,910', '6,610']);
    list.clearFind();
    expect([states.at(-1), CSS.highlights.size]).to.eql([{ text: '', count: 0, current: 0, index: -1 }, 0]);
  });

  it('looks for a phrase as it is typed, and leaves the view alone where it can', () => {
    const long = 'word '.repeat(9000);
    const { list } = findable({
      items: named('New   York', 'York, New', 'Newark', 'a.c (x)', 'abc', long, ...Array(99).fill('-')),
    });
    const stays = holdTop(list);
    const counts = ['new york', 'new ', 'ne', 'a.c', '(', '', ' ', 'nowhere', `${long}x`].map((text) =>
      list.find(text),
    );
    expect(counts).to.eql([1, 1, 3, 1, 1, 0, 0, 0, 0]);
    stays();
    expect(list.find(long.trim())).to.equal(1);
    expect(() => list.find(7)).to.throw('the argument of find');
  });

  it('follows edits, the sort and the filter with the same match, and does not move the view', () => {
    const items = makeItems(1000).map(({ id }) => ({ id, name: id % 100 ? 'no' : `hit ${id}` }));
    const { list, state } = findable({ items }, withSort(), withFilter(), withBatches());
    list.scrollToIndex(250);
    list.find('hit');
    const stays = holdTop(list);
    const steps = [
      () => list.prependItems([{ id: 'a', name: 'hit hit' }]),
      () => list.updateItemById(0, { name: 'no' }),
      () => list.removeItems([100, 900]),
      () => list.setItems([{ id: 'b', name: 'hit' }, ...list.items]),
    ];
    expect(steps.map((step) => (step(), stays(), state()))).to.eql([
      [12, 6, 301],
      [11, 5, 301],
      [9, 4, 300],
      [10, 5, 301],
    ]);
    list.setFilter((item) => item.id >= 200);
    expect(state()).to.eql([7, 2, 100]);
    list.setSort('id', 'desc');
    expect(state()).to.eql([7, 6, 698]);
    list.removeItem(300);
    expect(state()).to.eql([6, 6, 797]);
    // The reader has not seen the match that took its place.
    list.findNext();
    expect(state()).to.eql([6, 6, 797]);
    expectMatchSeen(list, 'hit');
    expect(list.errors).to.eql([]);
  });

  const STEPS = {
    next: (list) => list.findNext(),
    previous: (list) => list.findPrevious(),
    scroll: (list, at) => list.scrollToIndex(at),
    insert: (list, at, name, id) => list.insertItems(at, [{ id, name }]),
    update: (list, at, name) => list.updateItem(at, { name }),
    remove: (list, at) => list.removeItems(list.items.slice(at, at + 3).map(({ id }) => id)),
    move: (list, at) => list.moveItems([list.items[at].id], null),
    replace: (list, at) => list.setItems(list.allItems.toSpliced(at, 1).reverse()),
    sort: (list, at) => list.setSort(at % 3 ? 'name' : null, at % 2 ? 'asc' : 'desc'),
    filter: (list, at) => list.setFilter(at % 2 ? ({ name }) => name.length > 1 : null),
    find: (list, at, name) => list.find(name.slice(0, 2)),
  };
  const name = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), minLength: 1, maxLength: 5 });
  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(), name);
  holdsForAll(
    'has the count and the current match of a plain search after any steps',
    40,
    fc.property(fc.array(name, { minLength: 60, maxLength: 60 }), fc.array(step, { minLength: 15 }), (names, steps) => {
      const { list, states } = findable({ items: named(...names) }, withSort(), withFilter(), withBatches());
      list.find('a');
      steps.forEach(([kind, at, text], turn) => {
        if (list.total) STEPS[kind](list, at % list.total, text, `new ${turn}`);
        const { text: phrase, count, current, index } = states.at(-1);
        const indexes = list.items.flatMap((item, each) => item.name.split(phrase).slice(1).fill(each));
        expect([count, index]).to.eql([indexes.length, indexes[current - 1] ?? -1]);
        expect(current > 0).to.equal(count > 0);
        const drawn = indexes.filter((each) => rowAt(list, each));
        expect(paintedIn(list)).to.eql(drawn.map(() => phrase));
        expect(currentRange(list)?.startContainer.parentNode).to.equal(rowAt(list, index));
      });
      expect(list.errors).to.eql([]);
      list.element.parentNode.remove();
      list.destroy();
    }),
  );

  it('finds in children and in Lit templates, and follows their changes', async () => {
    const children = makeItems(300).map(({ id }) => `<p id="p${id}">Line <b>${id}</b></p>`);
    const list = await mount(`<v-list findable style="height:200px">${children.join('')}</v-list>`);
    const states = record(list, 'find:change');
    expect(list.find('line 250')).to.equal(1);
    expectMatchSeen(list, 'Line 250');
    list.querySelector('#p20 b').textContent = '250';
    await frames(1);
    expect(states.at(-1)).to.include({ count: 2, current: 2 });
    add('<div></div>').append(list);
    await frames(1);
    expectMatchSeen(list, 'Line 250');
    Object.assign(list, { items: makeItems(300), template: ({ id }) => html`line <i>${id + 100}</i>` });
    await list.updateComplete;
    list.findNext();
    expect(states.at(-1)).to.include({ count: 1, index: 150 });
    expectMatchSeen(list, 'line 250');
  });

  it('runs the template only for what an edit touches, and for nothing with a new phrase or order', () => {
    let runs = 0;
    const template = ({ name }) => (runs++, name);
    const { list, state } = findable({ items: makeItems(1500), item: { template } }, withSort());
    list.find('item');
    runs = 0;
    list.insertItems(700, [{ id: 'a', name: 'item' }]);
    list.setSort('name', 'desc');
    expect([state()[0], list.find('m 14')]).to.eql([1501, 111]);
    expect(runs).to.be.below(100);
  });

  it('reads rows again that show their index or outside state', () => {
    let unit = 'kg';
    const { list, state } = findable({ item: { template: ({ id }, index) => `line ${index}: ${id} ${unit}` } });
    expect(list.find('line 900: 900 kg')).to.equal(1);
    list.removeItem(5);
    expect([state()[0], list.find('line 899: 900')]).to.eql([0, 1]);
    list.find('lb');
    unit = 'lb';
    list.refresh();
    expect(state()[0]).to.equal(999);
  });

  it('finds what a table shows, in the order of its columns, and never from one cell into the next', async () => {
    const items = makeItems(500).map(({ id }) => ({ id, name: `n${id}`, price: id * 1000, secret: 'x' }));
    const list = await mount(
      `<v-list layout="table" lang="en" style="height:300px"><template data-column="name"></template>
       <template data-column="price" data-format="number"></template></v-list>`,
      { items },
    );
    const states = record(list, 'find-change');
    expect(['x', 'n400 400', '400,000', '400'].map((text) => list.find(text))).to.eql([0, 0, 1, 2]);
    const column = () => currentRange(list).startContainer.parentElement.dataset.key;
    expect(column()).to.equal('name');
    list.moveColumn('price', 0);
    list.find('400');
    expect(column()).to.equal('price');
    list.find('400,000');
    list.lang = 'de';
    await until(() => states.at(-1).count === 0);
    expect([list.find('400.000'), list.errors]).to.eql([1, []]);
  });

  it('keeps a growing log at the match, and lets one that is still at its end follow again', () => {
    const { list, state } = findable({ follow: true });
    list.find('item 997');
    list.clearFind();
    expect(list.following).to.equal(true);
    list.find('item 997');
    list.appendItems(makeItems(50, 9970));
    expectMatchSeen(list, 'Item 997');
    expect([list.following, state()]).to.eql([false, [11, 1, 997]]);
  });

  it('finds in open details', () => {
    const detail = withDetail({ template: ({ id }) => `<p style="margin-top:900px">note ${id}</p>`, open: [700] });
    const { list, state } = findable({}, detail);
    expect(list.find('note')).to.equal(1);
    expectMatchSeen(list, 'note');
    list.toggleDetail(3);
    expect(state()).to.eql([2, 2, 700]);
  });

  it('says that a paged list was searched in part, and takes in each page', async () => {
    const { list, states } = findable({ items: undefined }, withAsync({ adapter: pagedAdapter(1e6) }));
    expect(list.find('item 3')).to.equal(0);
    await until(() => states.at(-1).count);
    expect(states.at(-1)).to.include({ current: 1, index: 3, partial: true });
    const { count } = states.at(-1);
    list.scrollToIndex(300_020);
    await until(() => isLoaded(list) && states.at(-1).count > count);
    list.find('item 300030');
    expect(states.at(-1)).to.include({ count: 1, index: 300_030 });
    expectMatchSeen(list, 'Item 300030');
  });

  it('waits for the first items, and for the list to be shown', async () => {
    const list = await mount('<v-list findable hidden style="height:200px"></v-list>');
    list.find('item 700');
    list.items = makeItems(1000);
    await list.updateComplete;
    list.hidden = false;
    await frames();
    expectMatchSeen(list, 'Item 700');
  });

  it('costs a bad row only its own matches, and refuses a list beyond its limit', () => {
    const template = ({ id, name }) => (id === 900 ? id.no.such : name);
    const { list } = findable({ item: { template } });
    expect([list.find('item'), list.errors.length]).to.eql([999, 1]);
    const endless = create('list', 'known', { items: virtualItems(1e9).items, item: { height: 40 }, find: true });
    expect(endless.find('item')).to.equal(0);
    expect(endless.errors[0].error.message).to.include('30,000,000');
  });

  it("paints a filter's words, and keeps the highlights of two lists apart", () => {
    const { list } = findable({ items: named('Tromsø harbour', 'Oslo harbour') }, withFilter('HARB tromso'));
    const { list: other } = findable({ items: named('Oslo') }, withTable({ columns: [{ key: 'name' }] }));
    other.find('sl');
    expect([paintedIn(list).sort(), paintedIn(other)]).to.eql([['Tromsø', 'harb'], ['sl']]);
    list.setFilter('');
    expect([paintedIn(list), paintedIn(other)]).to.eql([[], ['sl']]);
    other.destroy();
    expect(CSS.highlights.size).to.equal(0);
  });

  it('paints the rows that scrolling brings, and those that a framework fills late', async () => {
    const renderRow = (row, { name }) => void requestAnimationFrame(() => (row.textContent = `  ${name}`));
    const list = await mount('<v-list item-height="40" item-text="name" style="height:200px"></v-list>', {
      items: makeItems(1000),
      renderRow,
    });
    expect(list.find('m 70')).to.equal(11);
    await until(() => currentRange(list));
    expectMatchSeen(list, 'm 70');
    viewportOf(list).scrollTop = 700 * 40;
    await until(() => rangesOf(list).some((range) => rowAt(list, 704)?.contains(range.startContainer)));
    expect(currentRange(list)).to.equal(undefined);
  });

  it("has colours with no stylesheet, which the page's own rules replace", () => {
    const { list } = findable();
    const color = (name) => getComputedStyle(rowAt(list, 1), `::highlight(${name})`).backgroundColor;
    add('<style>::highlight(vlist-current-match) { background-color: rgb(1, 2, 3) }</style>');
    list.find('item');
    expect([color('vlist-match'), color('vlist-current-match')]).to.eql(['rgb(255, 255, 0)', 'rgb(1, 2, 3)']);
  });

  it('paints nothing while the list is printed, and all again afterwards', async () => {
    const { list } = findable({ items: makeItems(100) }, withPrint());
    list.find('item 70');
    const onPaper = whilePrinting(() => [!!rowAt(list, 0), paintedIn(list)]);
    await frames();
    expect(onPaper).to.eql([true, []]);
    expectMatchSeen(list, 'Item 70');
  });

  it('marks the current row where the browser has no highlights', () => {
    const { Highlight } = window;
    window.Highlight = undefined;
    try {
      const { list } = findable();
      const marked = () => [...list.element.querySelectorAll('[data-current-match]')].map((row) => row.dataset.index);
      list.find('item 70');
      list.findNext();
      expect(marked()).to.eql(['700']);
      list.clearFind();
      expect(marked()).to.eql([]);
    } finally {
      window.Highlight = Highlight;
    }
  });
});
