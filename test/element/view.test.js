import { expect } from '@open-wc/testing';
import 'v-list/element';
import { click } from '../helpers/input.js';
import { adapterOf, makeItems, mount, record, sized } from '../helpers/lists.js';
import { everyFrame, frames, spy, until } from '../helpers/page.js';
import {
  expectAligned,
  expectSound,
  hold,
  holdTop,
  isLoaded,
  rowById,
  rowsOf,
  textsOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const BOX = 'style="width:600px;height:400px"';
const list = (attributes = '', properties = {}, children = '') =>
  mount(`<v-list ${BOX} ${attributes}>${children}</v-list>`, properties);
const named = (...names) => names.map((name, id) => ({ id, name }));
const namesOf = (element) => element.items.map(({ name }) => name);
const idsOf = (items) => items.map(({ id }) => id);
const statusOf = (element) =>
  element.shadowRoot.querySelector('[part=status]:not([hidden]) slot:not([hidden])')?.textContent;
const announced = (element) => element.shadowRoot.querySelector('[aria-live],[role=status]:not([part])').textContent;
const filtered = async (element, filter) => {
  element.filter = filter;
  await element.updateComplete;
  return namesOf(element);
};

describe('a filter', () => {
  it('wants every word, in any order, whatever the case and accents', async () => {
    const element = await list('', { items: named('Łódź Fabryczna', 'Tromsø', 'Große Straße', 'São Paulo', 'İzmir') });
    for (const [query, name] of [
      ['FABRY lodz', 'Łódź Fabryczna'],
      ['tromso', 'Tromsø'],
      [' strasse  GROSS ', 'Große Straße'],
      ['sa\u0303o', 'São Paulo'],
      ['izmir', 'İzmir'],
    ])
      expect(await filtered(element, query), query).to.eql([name]);
  });

  it('takes a query as text, never as a pattern', async () => {
    const element = await list('', { items: named('a.c', 'abc', '(x', 'c++', '\\d') });
    for (const query of ['a.c', '(', '++', '\\']) expect(await filtered(element, query), query).to.have.length(1);
    expect(element.errors).to.eql([]);
  });

  it('searches what rows show, unless item-text says otherwise', async () => {
    const items = [
      { id: 'one', name: 'Ada', city: 'Oslo', note: 'secret' },
      { id: 'two', name: 'Oslo', city: 'Rome', note: 'plain' },
    ];
    const bound = await list('', { items }, '<template><a href="#{{note}}">{{name}}</a> {{city}}</template>');
    expect([await filtered(bound, 'oslo'), await filtered(bound, 'secret')]).to.eql([['Ada', 'Oslo'], []]);
    bound.itemText = 'note, city';
    expect([await filtered(bound, 'oslo'), await filtered(bound, 'secret')]).to.eql([['Ada'], ['Ada']]);
    bound.itemText = (item) => item.id;
    expect(await filtered(bound, 'two')).to.eql(['Oslo']);
    const table = await list('layout="table"', { items, columns: ['city'] });
    expect(await filtered(table, 'oslo')).to.eql(['Ada']);
    const drawn = await list('', { items, template: (item) => item.name });
    expect(await filtered(drawn, 'secret')).to.eql(['Ada']);
  });

  for (const layout of ['list', 'grid', 'masonry', 'table']) {
    it(`goes to the start of a measured ${layout}, and back to the place before when it is cleared`, async () => {
      const columns = layout === 'table' ? [{ key: 'name', cell: sized }] : 3;
      const element = await list(`layout="${layout}"`, {
        items: makeItems(5000),
        template: sized,
        columns,
        itemText: 'name',
      });
      element.scrollToIndex(3000);
      await frames();
      const expectHeld = holdTop(element);
      const changes = record(element, 'filter:change');
      await filtered(element, '7');
      await filtered(element, '77');
      await frames();
      const total = makeItems(5000).filter(({ name }) => name.includes('77')).length;
      expect([element.total, element.allItems.length, changes.at(-1)]).to.eql([
        total,
        5000,
        { filter: '77', total, unfilteredTotal: 5000 },
      ]);
      expectAligned(element, 0);
      expectSound(element);
      await filtered(element, '');
      await frames();
      expectHeld();
      expectSound(element);
      expect(changes).to.have.length(3);
    });
  }

  it('shows words of its own for no match, and announces the count', async () => {
    const element = await list('lang="en"', { items: makeItems(2000) });
    await filtered(element, 'item');
    expect(announced(element)).to.equal('2000 results');
    await filtered(element, '1999');
    expect(announced(element)).to.equal('1 result');
    await filtered(element, 'nothing');
    expect([statusOf(element), announced(element)]).to.eql(['No matches', 'No matches']);
    element.appendItems(named('nothing much'));
    expect([statusOf(element), textsOf(element)]).to.eql([undefined, ['nothing much']]);
    element.items = [];
    await element.updateComplete;
    expect(statusOf(element)).to.not.be.oneOf([undefined, 'No matches']);
  });

  it('keeps hidden items selected and in reach of edits, and selects all that is shown', async () => {
    const element = await list('selection="multiple"', { items: named('ant', 'bee', 'cat', 'cow') });
    element.select(0);
    await filtered(element, 'c');
    element.selectAll();
    expect(element.selected).to.have.members([0, 2, 3]);
    element.updateItemById(1, { name: 'cub' });
    element.updateItemById(3, { name: 'ox' });
    expect([namesOf(element), element.getIndexById(3), element.removeItem(0)]).to.eql([['cub', 'cat'], -1, true]);
    expect(await filtered(element, undefined)).to.eql(['cub', 'cat', 'ox']);
    expect(textsOf(element, '[aria-selected=true]')).to.eql(['cat', 'ox']);
  });

  it('drops an emptied group, and has the count of a group follow', async () => {
    const items = ['a 1', 'b 1', 'a 2', 'c 3', 'a 11'].map((name, id) => ({ id, name, kind: name[0] }));
    const element = await list('group-by="kind"', { items }, '<template data-group>{{group}}: {{count}}</template>');
    const headers = () => textsOf(element, '.vlist-group-header');
    expect(headers()).to.eql(['a: 3', 'b: 1', 'c: 1']);
    await filtered(element, '1');
    expect(headers()).to.eql(['a: 2', 'b: 1']);
    element.removeItem(1);
    element.appendItems([{ id: 9, name: 'a 21', kind: 'a' }]);
    expect(headers()).to.eql(['a: 3']);
  });

  it('leaves the place alone when a framework gives the same predicate anew', async () => {
    const element = await list('item-height="40"', { items: makeItems(1000), filter: ({ id }) => id % 2 });
    element.scrollToIndex(200);
    await filtered(element, ({ id }) => id % 2);
    expectAligned(element, 200);
  });

  it('filters and sorts children, and a copy of the element has them all in their order', async () => {
    const names = ['pear', 'fig', 'peach', 'lime'];
    const markup = names.map((name, place) => `<p data-price="${10 - place}">${name}</p>`).join('');
    const element = await list('filter="pe" sort-by="price"', {}, markup);
    await frames();
    const shown = () =>
      visibleRows(element)
        .toSorted((one, other) => one.start - other.start)
        .map(({ index }) => element.items[index].textContent);
    expect(shown()).to.eql(['peach', 'pear']);
    const copy = await mount(element.outerHTML);
    expect(copy.allItems.map((child) => child.textContent)).to.eql(names);
    element.allItems[1].textContent = 'grape';
    await frames();
    expect(shown()).to.eql(['peach', 'grape', 'pear']);
  });

  it('gives an adapter its text after a pause in typing, and its sorts', async () => {
    const all = makeItems(1000);
    const adapter = adapterOf(({ offset, limit, filter = '' }) => {
      const items = all.filter(({ name }) => name.includes(filter));
      return { items: items.slice(offset, offset + limit), total: items.length };
    });
    const element = await list('item-height="40" sort-by="size desc, name"', { adapter });
    await until(() => isLoaded(element));
    const sorts = [
      { key: 'size', direction: 'desc' },
      { key: 'name', direction: 'asc' },
    ];
    expect(adapter.reads[0]).to.deep.include({ sort: sorts[0], sorts });
    element.scrollToIndex(600);
    await until(() => isLoaded(element));
    const changes = record(element, 'filter:change');
    for (const query of ['9', '99', '999']) await filtered(element, query);
    await until(() => changes.length);
    expect([textsOf(element), changes]).to.eql([['Item 999'], [{ filter: '999', total: 1, unfilteredTotal: 1000 }]]);
    expect(adapter.reads.flatMap(({ filter }) => filter || [])).to.eql(['999']);
    await filtered(element, '');
    await until(() => element.total === 1000 && isLoaded(element));
    expectAligned(element, 600);
    expect(element.errors).to.eql([]);
  });

  it('asks an adapter with its first filter straight away, and refuses a predicate by name', async () => {
    const adapter = adapterOf(() => ({ items: makeItems(3), total: 3 }));
    const element = await list('filter="item"', { adapter });
    await until(() => isLoaded(element));
    expect(adapter.reads.map(({ filter }) => filter)).to.eql(['item']);
    element.filter = () => true;
    await until(() => element.errors.length);
    expect(element.errors[0].error.message).to.include('only by text');
  });
});

describe('a filter that is set on the element', () => {
  it('leaves each click one event', async () => {
    const element = await list('selection="multiple"', { items: makeItems(100) });
    const clicks = record(element, 'item-click');
    await filtered(element, 'item 1');
    rowsOf(element)[0].click();
    expect([clicks.length, element.selected]).to.eql([1, [1]]);
  });

  it('leaves the place alone when new items come with the same predicate anew', async () => {
    const element = await list('item-height="20"', { items: makeItems(1000), filter: ({ id }) => id % 2 });
    element.scrollToIndex(300);
    Object.assign(element, { items: makeItems(1010), filter: ({ id }) => id % 2 });
    await element.updateComplete;
    expectAligned(element, 300);
  });

  it('is reported where it is a predicate and an adapter takes the place of the items', async () => {
    const element = await list('', { items: makeItems(10), filter: ({ id }) => id % 2 });
    element.adapter = adapterOf(() => ({ items: makeItems(10), total: 10 }));
    await until(() => element.errors.length);
    expect(element.errors[0].error.message).to.include('only by text');
  });

  it("keeps what it hides of an adapter's items selected through select-all", async () => {
    const read = async ({ filter }) => ({ items: filter ? makeItems(1, 7) : makeItems(10), total: filter ? 1 : 10 });
    const element = await list('selection="multiple"', { adapter: { read } });
    await until(() => element.total === 10);
    element.select(3);
    element.filter = '7';
    await until(() => element.total === 1);
    element.selectAll();
    expect(element.selected).to.have.members([3, 7]);
  });
});

describe('a sort', () => {
  it('is stable, by the language, with numbers inside text in order and blanks last', async () => {
    const items = named('Zebra', 'file 10', '', 'Äpfel', 'file 9', 'Zebra');
    const element = await list('sort-by="name" lang="de"', { items });
    expect(idsOf(element.items)).to.eql([3, 4, 1, 0, 5, 2]);
    element.lang = 'sv';
    await element.updateComplete;
    expect(idsOf(element.items)).to.eql([4, 1, 0, 5, 3, 2]);
    element.sortBy = 'name DESC';
    await element.updateComplete;
    expect([idsOf(element.items), element.allItems]).to.eql([[3, 0, 5, 1, 4, 2], items]);
  });

  it('takes several keys, with spaces in their names, and one more by a shift-click', async () => {
    const items = [
      [7, 'b'],
      [9, 'c'],
      [7, 'a'],
    ].map(([rating, Title], id) => ({ id, 'IMDB Rating': rating, Title }));
    const element = await list('layout="table" sortable sort-by="IMDB Rating desc"', {
      items,
      columns: ['IMDB Rating', 'Title'],
    });
    expect(idsOf(element.items)).to.eql([1, 0, 2]);
    await click(element.shadowRoot.querySelectorAll('[role=columnheader]')[1], 'Shift');
    const sorts = [
      { key: 'IMDB Rating', direction: 'desc' },
      { key: 'Title', direction: 'asc' },
    ];
    expect([idsOf(element.items), element.getSorts(), element.getSort()]).to.eql([[1, 2, 0], sorts, sorts[0]]);
    element.setSorts([]);
    expect(idsOf(element.items)).to.eql([0, 1, 2]);
  });

  it('marks the header, and takes the type, of a column that sort-by spells loosely', async () => {
    const items = ['9', '10', '1e0'].map((rating, id) => ({ id, 'IMDB Rating': rating }));
    const columns = [{ key: 'IMDB Rating', type: 'text' }];
    const element = await list('layout="table" sortable sort-by="imdb_rating"', { items, columns });
    const header = element.shadowRoot.querySelector('[role=columnheader]');
    expect([header.ariaSort, idsOf(element.items)]).to.eql(['ascending', [2, 0, 1]]);
    await click(header, 'Shift');
    expect(element.getSorts()).to.eql([{ key: 'IMDB Rating', direction: 'desc' }]);
  });

  it('moves a row whose key changes, while the place, the focus, the selection and sizes stay with their items', async () => {
    const items = makeItems(3000).map((item) => ({ ...item, rank: item.id }));
    const template = (item) => `<div style="height:${item.size}px"><input aria-label="note">${item.name}</div>`;
    const element = await list('sort-by="rank" selection="multiple"', { items, template });
    element.scrollToIndex(1000);
    await frames();
    const field = rowById(element, 1003).querySelector('input');
    field.focus();
    field.value = 'typed';
    element.select(1003, 5);
    await everyFrame(hold(element), () =>
      element.updateItems([
        [5, { rank: 2500.5 }],
        [2900, { rank: -1 }],
        [7, { rank: 2000.5 }],
      ]),
    );
    await everyFrame(holdTop(element), () => element.updateItemById(1003, { rank: 1001.5 }));
    expect(
      visibleRows(element)
        .slice(0, 4)
        .map(({ id }) => Number(id)),
    ).to.eql([1000, 1001, 1003, 1002]);
    expect([document.activeElement === field, field.value, element.getIndexById(5)]).to.eql([true, 'typed', 2501]);
    expect(element.selected).to.have.members([5, 1003]);
    expectSound(element);
  });
});

describe('batches', () => {
  for (const [name, values, type, ids] of [
    ['removeItems', [[1, '3', 99]], 'remove', [0, 2, 4]],
    [
      'updateItems',
      [
        [
          [1, { name: 'x' }],
          [3, { name: 'y' }],
        ],
      ],
      'update',
      [0, 1, 2, 3, 4],
    ],
    ['moveItems', [[4, 0], 2], 'move', [1, 4, 0, 2, 3]],
    ['moveItems', [[1], null], 'move', [0, 2, 3, 4, 1]],
  ]) {
    it(`${name}(${JSON.stringify(values).slice(1, -1)}) is one change, and leaves the caller's array alone`, async () => {
      const items = Object.freeze(makeItems(5).map(Object.freeze));
      const element = await list('', { items });
      const changes = record(element, 'data:change');
      element[name](...values);
      await element.updateComplete;
      expect([idsOf(element.items), changes]).to.eql([ids, [{ type }]]);
      expect(textsOf(element)).to.eql(namesOf(element));
    });
  }

  it('draws a batch once, and sends each event once', async () => {
    const drawn = [];
    const template = (item) => (drawn.push(item.name), item.name);
    const element = await list('selection="multiple" item-height="40"', { items: makeItems(5), template });
    const events = ['data:change', 'selection:change', 'range:change'].map((name) => record(element, name));
    drawn.length = 0;
    element.batch(() => {
      for (let count = 0; count < 5; count++) element.updateItemById(2, { name: `take ${count}` });
      element.removeItem(3);
      element.removeItem(4);
      element.select(0);
      element.select(1);
    });
    await element.updateComplete;
    expect([drawn.filter((name) => name.startsWith('take')), events.map(({ length }) => length)]).to.eql([
      ['take 4'],
      [1, 1, 1],
    ]);
    expect(events[0]).to.eql([{ type: 'batch' }]);
  });

  it('drops the oldest items beyond max-items, and keeps the place', async () => {
    const element = await list('max-items="100" item-height="40"', { items: makeItems(120) });
    expect([element.total, element.items[0].id]).to.eql([100, 20]);
    element.scrollToIndex(50);
    await everyFrame(hold(element), () => element.appendItems(makeItems(30, 120)));
    expect(idsOf(element.items)).to.eql(idsOf(makeItems(100, 50)));
    await everyFrame(hold(element), () => element.prependItems(makeItems(5, 500)));
    expect([element.total, element.items[0].id, element.items.at(-1).id]).to.eql([100, 500, 144]);
    element.appendItems(makeItems(300, 1000));
    expect(idsOf(element.items)).to.eql(idsOf(makeItems(100, 1200)));
  });
});

describe('the cost of an edit in a view', () => {
  it('calls a filter, a grouping and a comparator only for what changed', async () => {
    const calls = { filter: 0, group: 0, compare: 0 };
    const counting =
      (name, work) =>
      (...values) => (calls[name]++, work(...values));
    const element = await list('layout="table" sort-by="size" item-height="30"', {
      items: makeItems(50_000),
      filter: counting('filter', ({ id }) => id % 3),
      groupBy: counting('group', ({ id }) => `Group ${id % 50}`),
      columns: ['name', { key: 'size', compare: counting('compare', (one, other) => one.size - other.size) }],
    });
    for (const edit of [
      () => element.updateItemById(20_000, { size: 1 }),
      () => element.appendItems(makeItems(1, 70_000)),
      () => element.prependItems(makeItems(1, 70_001)),
      () => element.removeItem(301),
      () => (element.template = () => 'new'),
      () => (element.striped = true),
    ]) {
      Object.assign(calls, { filter: 0, group: 0, compare: 0 });
      edit();
      await element.updateComplete;
      expect(calls.filter, `filter, for ${edit}`).to.be.at.most(1);
      expect(calls.group, `group, for ${edit}`).to.be.at.most(10);
      expect(calls.compare, `compare, for ${edit}`).to.be.at.most(40);
    }
    expect([element.total, element.errors]).to.eql([33_334, []]);
  });

  for (const gather of [true, false]) {
    it(`sizes few of many groups, ${gather ? 'gathered' : 'in runs'}, for an append that starts one`, async () => {
      let sizes = 0;
      const header = { height: () => (sizes++, 20), template: (name) => name };
      const groups = { getGroupForIndex: (_, { id }) => `Group ${id}`, gather, header };
      const element = await list('item-height="30" sort-by="size"', { items: makeItems(20_000), groups });
      sizes = 0;
      element.appendItems(makeItems(100, 20_000));
      expect(sizes).to.be.below(1000);
      expect(viewportOf(element).scrollHeight).to.equal(20_100 * 50);
    });
  }

  it('moves only what differs in a new array, or was changed in place', async () => {
    const items = makeItems(20_000);
    const element = await list('sort-by="name desc" group-by="kind" item-height="30" item-text="name"', {
      items,
      filter: '9',
    });
    // Each comparison of two texts looks for digits in them.
    const tests = spy(RegExp.prototype, 'test');
    element.filter = ({ name }) => name.includes('9');
    await element.updateComplete;
    tests.length = 0;
    items[5].name = 'Zebra 9';
    items[19_999].name = 'Hidden';
    Object.assign(items[99], { kind: 'other' });
    element.items = items.with(7, { id: 7, name: 'Yak 9' }).toSpliced(10_000, 5);
    await element.updateComplete;
    expect(tests.length).to.be.below(5000);
    expect([...namesOf(element).slice(0, 3), element.items.at(-1).id]).to.eql(['Zebra 9', 'Yak 9', 'Item 19998', 99]);
  });

  it('reads the text of each item once over many keystrokes, and sorts none again', async () => {
    const calls = { text: 0, compare: 0 };
    const compare = (one, other) => (calls.compare++, one.size - other.size);
    const itemText = (item) => (calls.text++, item.name);
    const element = await list('layout="table" sort-by="size"', {
      items: makeItems(5000),
      itemText,
      columns: [{ key: 'size', compare }],
    });
    calls.compare = 0;
    for (const query of ['1', '12', '123', '2']) await filtered(element, query);
    expect(calls).to.eql({ text: 5000, compare: 0 });
  });

  it('does not look at every item for each of many single calls', async () => {
    let looks = 0;
    const element = await list('item-height="40"', {
      items: makeItems(50_000),
      itemKey: (item) => (looks++, `key ${item.id}`),
    });
    for (let count = 0; count < 500; count++) element.removeItem(`key ${(count * 7919) % 50_000}`);
    expect(element.total).to.equal(49_500);
    expect(looks).to.be.below(50_000 * 15);
  });
});

describe('many single calls in one task', () => {
  for (const [title, attributes, properties] of [
    ['fixed rows', 'item-height="40"', {}],
    ['measured rows', '', { template: sized }],
    ['a sorted table', 'layout="table" sort-by="size" item-height="30"', { columns: ['name'] }],
  ]) {
    it(`keep the place in ${title} after each, and read the scroller only for the first few`, async () => {
      const element = await list(attributes, { items: makeItems(5000), ...properties });
      element.scrollToIndex(3000);
      await frames();
      const expectHeld = hold(element);
      const viewport = viewportOf(element);
      const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
      let reads = 0;
      Object.defineProperty(viewport, 'scrollTop', { get: () => (reads++, get.call(viewport)), set });
      const ids = idsOf(element.items);
      for (const id of [...ids.slice(0, 500), ...ids.slice(-500)]) element.removeItem(id);
      expect(reads).to.be.below(200);
      expectHeld();
      expectSound(element);
      await frames();
      expectHeld();
      expect(viewport.scrollTop).to.be.closeTo(element.getScrollPosition(), 1);
    });
  }

  it('leave a log at its end, and a jump after them is exact at once', async () => {
    const element = await list('follow item-height="20"', { items: makeItems(100) });
    for (let id = 100; id < 400; id++) element.appendItems(makeItems(1, id));
    expectAligned(element, 399, 'end');
    await frames();
    expectAligned(element, 399, 'end');
    for (let id = 0; id < 100; id++) element.removeItem(id);
    element.scrollToIndex(50);
    expect(viewportOf(element).scrollTop).to.equal(1000);
    for (let id = 100; id < 395; id++) element.removeItem(id);
    expect(visibleRows(element).map(({ start }) => start)).to.eql([0, 20, 40, 60, 80]);
  });
});

describe('bad input to a view', () => {
  const fail = () => {
    throw new Error('broken');
  };

  it('reports a predicate that throws once, and loses no item', async () => {
    const element = await list('', { items: makeItems(10), filter: ({ id }) => (id < 5 ? fail() : id % 2) });
    await frames();
    expect([idsOf(element.items), element.errors.map(({ error }) => error.message)]).to.eql([
      [0, 1, 2, 3, 4, 5, 7, 9],
      ['broken'],
    ]);
  });

  it('reports a comparator that throws once, and loses no item', async () => {
    const element = await list('layout="table" sort-by="name"', {
      items: makeItems(10),
      columns: [{ key: 'name', compare: fail }],
    });
    element.appendItems(makeItems(1, 10));
    await frames();
    expect([idsOf(element.items), element.errors.length]).to.eql([idsOf(makeItems(11)), 1]);
  });

  for (const attribute of ['sort-by', 'item-text']) {
    it(`warns once of an unknown field in ${attribute}, with the nearest name`, async () => {
      const warnings = spy(console, 'warn', null);
      const element = await list(`${attribute}="nmae"`, { items: makeItems(10) });
      element.appendItems(makeItems(1, 10));
      element.striped = true;
      await element.updateComplete;
      await frames();
      expect([warnings.length, rowsOf(element).length]).to.eql([1, 11]);
      expect(warnings[0][0]).to.include(attribute).and.include('"nmae"').and.include('Did you mean "name"?');
    });
  }

  it('names a bad argument of a batch, and changes nothing', async () => {
    const element = await list('max-items="50"', { items: makeItems(3) });
    expect(() => element.removeItems(1)).to.throw('removeItems');
    expect(() => element.updateItems([1])).to.throw('[id, changes]');
    expect(() => element.moveItems([0], 'gone')).to.throw('beforeId');
    expect(() => element.batch(() => (element.removeItem(0), fail()))).to.throw('broken');
    expect(textsOf(element)).to.eql(['Item 1', 'Item 2']);
  });
});
