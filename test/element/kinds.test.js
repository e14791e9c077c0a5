import { expect } from '@open-wc/testing';
import { vlist, withSort, withTable } from 'v-list';
import 'v-list/element';
import { press, type } from '../helpers/input.js';
import { container, mount } from '../helpers/lists.js';
import { afterTest, spy, until } from '../helpers/page.js';
import { allIn, textsOf } from '../helpers/view.js';

const list = (attributes, properties, children = '') =>
  mount(`<v-list style="width:600px;height:400px" ${attributes}>${children}</v-list>`, properties);
const itemsOf = (values) => values.map((value, id) => ({ id, value }));
const valuesOf = ({ items }) => items.map(({ value }) => value);
const mixed = (values) => [...values.filter((_, place) => place % 2), ...values.filter((_, place) => !(place % 2))];
const warnings = () => spy(console, 'warn', () => undefined);

describe('sorting by kind', () => {
  for (const [title, ascending, missing = ['', null]] of [
    [
      'numbers with a decimal point',
      ['(1,200)', '−3', '-$2.50', '12%', '.5', '$7', '999', '1,234.5', '1e6', '12,34,567'],
    ],
    ['numbers with a decimal comma', ['-1.000', '0,125', '7 €', '12,5', '999', '1.234,5', '2 000', '1.000.000']],
    ['numbers among marks for none', [-1, 2, '10'], ['N/A', '-', NaN, undefined, ' ']],
    ['months by name', ['Apr 01 1965', '2-Jan-70', 'Jun 12 1998', 'Sat, 13 June 1998', 'January 2, 2001']],
    ['amounts with a code', ['-5,00 EUR', '20,50 EUR', 'kr. 99', 'CHF 300', '1.200,00 EUR']],
    ['months alone', ['Dec 2023', 'January 2024', 'Feb-2024', 'Apr 2024']],
    ['days first', ['31.12.2023', '02.01.2024', '31.01.2024', '01.02.24']],
    ['months first', ['12/31/2023', '1/2/2024 12:05 AM', '1/2/2024 9:00 am', '1/2/2024 1:00 PM', '2/1/2024']],
    [
      'moments',
      ['2024-01-01T12:00+05:30', '2024-01-01T07:00:00.5Z', new Date('2024-01-01T08:00Z'), '2024-01-01 04:00-05'],
    ],
    ['zip codes', ['00501', '01001', '09999', '10001', '99950']],
    ['long ids', ['99', '900000000000000001', '900000000000000002', '900000000000000003', '1000000000000000000']],
    ['versions', ['1.2.10', '1.10.11', '2.1.10', '2.1.11']],
  ]) {
    it(`orders ${title}, with what is missing last`, async () => {
      const warned = warnings();
      const element = await list('sort-by="value"', { items: itemsOf([...missing, ...mixed(ascending)]) });
      expect(valuesOf(element)).to.eql([...ascending, ...missing]);
      element.setSort('value', 'desc');
      expect([valuesOf(element), warned]).to.eql([[...[...ascending].reverse(), ...missing], []]);
    });
  }

  it('orders real films by their release date', async () => {
    const films = await (await fetch('/node_modules/vega-datasets/data/movies.json')).json();
    const timeOf = (film) => Date.parse(film['Release Date']);
    const element = await list('sort-by="Release Date"', { items: films });
    expect(element.items.map(timeOf)).to.eql(films.map(timeOf).sort((one, other) => one - other));
  });

  for (const [values, english, german] of [
    [['02/01/2024', '01/02/2024'], '01/02/2024', '02/01/2024'],
    [['1.234', '5'], '1.234', '5'],
  ]) {
    it(`lets lang decide about ${values[0]}, and tells each guess once`, async () => {
      const warned = warnings();
      const row = `<template>{{value | ${english.includes('/') ? 'date' : 'number'}}}</template>`;
      const element = await list('sort-by="value"', { items: itemsOf(values) }, row);
      expect(valuesOf(element)[0]).to.equal(english);
      element.lang = 'de';
      await element.updateComplete;
      expect([valuesOf(element)[0], warned.length]).to.eql([german, 2]);
      expect(warned[0][0]).to.include('"value"');
    });
  }

  it("takes a column's type, with no warning", async () => {
    const warned = warnings();
    const dates = await list(
      'layout="table" sort-by="value"',
      { items: itemsOf(['01/02/2024', '02/01/2024']) },
      '<template data-column="value" data-type="date-dmy">{{value | date}}</template>',
    );
    expect(textsOf(dates)).to.eql(['Jan 2, 2024', 'Feb 1, 2024']);
    const built = vlist({ container: container(), item: { height: 30 }, items: itemsOf(['1.10', '1.9']) })
      .use(withSort('value'))
      .use(withTable({ columns: [{ key: 'value', type: 'text' }] }))
      .build();
    afterTest(() => built.destroy());
    expect([valuesOf(built), warned]).to.eql([['1.9', '1.10'], []]);
  });

  it('warns when most values do not fit the type', async () => {
    const warned = warnings();
    const columns = [{ key: 'value', type: 'number' }];
    await list('layout="table" sort-by="value"', { columns, items: itemsOf(['heavy', 'light', 5]) });
    expect(warned.map(([text]) => /"value" is number.*not fit/.test(text))).to.eql([true]);
  });

  it('names the types when it is given another', async () => {
    const warned = warnings();
    const columns = [{ key: 'value', type: 'integer' }];
    const element = await list('layout="table" sort-by="value"', { columns, items: itemsOf([10, 9]) });
    expect([valuesOf(element), warned.length]).to.eql([[9, 10], 1]);
    expect(warned[0][0]).to.match(/"value".*date-dmy.*"integer"/);
  });

  for (const attributes of ['', 'group-by="shelf"']) {
    it(`learns from items that come later ${attributes}`, async () => {
      warnings();
      const element = await list(
        `sort-by="value" ${attributes}`,
        { items: [] },
        '<template>{{value | date}}</template>',
      );
      const items = itemsOf(['02/01/2024', '01/02/2024', '13/01/2024']).map((item) => ({ ...item, shelf: 'A' }));
      element.appendItems(items.slice(0, 2));
      await until(() => textsOf(element).length === 2);
      expect(valuesOf(element)).to.eql(['01/02/2024', '02/01/2024']);
      element.appendItems(items.slice(2));
      expect(textsOf(element)).to.eql(['Jan 2, 2024', 'Jan 13, 2024', 'Feb 1, 2024']);
    });
  }

  it('reads a statement by its other columns, and tells the page only of a guess', async () => {
    const told = [];
    const statement = async (price) => {
      const items = ['1.200', '87', '12.500'].map((value) => ({ value, price }));
      const element = await list('lang="en"', { items }, '<template>{{value | number}}</template>');
      await element.updateComplete;
      return element;
    };
    const warned = warnings();
    const listener = (event) => told.push(event.detail);
    const clear = await statement('12,50');
    clear.addEventListener('list-warning', listener);
    clear.setSort('value');
    await clear.updateComplete;
    expect([textsOf(clear), told, warned]).to.eql([['87', '1,200', '12,500'], [], []]);
    clear.items = clear.allItems.map(({ value }) => ({ value }));
    await until(() => told.length);
    expect([textsOf(clear), told.map(({ setting }) => setting)]).to.eql([['1.2', '12.5', '87'], ['lang']]);
  });

  it('forgets a value that is gone, in the order, the formats and the filter, also if it was hidden', async () => {
    warnings();
    const items = itemsOf(['02/01/2024', '01/02/2024', '13/03/2024']);
    const element = await list('sort-by="value" filter="jan"', { items }, '<template>{{value | date}}</template>');
    expect([valuesOf(element), textsOf(element)]).to.eql([['02/01/2024'], ['Jan 2, 2024']]);
    element.removeItem(2);
    expect([valuesOf(element), textsOf(element)]).to.eql([['01/02/2024'], ['Jan 2, 2024']]);
    element.filter = '';
    await element.updateComplete;
    expect(textsOf(element)).to.eql(['Jan 2, 2024', 'Feb 1, 2024']);
    element.appendItems([items[2]]);
    expect(textsOf(element)).to.eql(['Jan 2, 2024', 'Feb 1, 2024', 'Mar 13, 2024']);
    expect(valuesOf(element)).to.eql(items.map(({ value }) => value));
  });

  it('keeps the sort of a table that becomes a grid', async () => {
    const element = await list('layout="table"', { items: itemsOf(['b', 'c', 'a']) });
    element.setSort('value');
    element.layout = 'grid';
    await element.updateComplete;
    expect(valuesOf(element)).to.eql(['a', 'b', 'c']);
  });

  it('reads only a few items for an edit', async () => {
    let reads = 0;
    const itemOf = (id) => ({
      id,
      get value() {
        reads++;
        return `$${id}.50`;
      },
    });
    const items = Array.from({ length: 5000 }, (_, id) => itemOf(id));
    const element = await list(
      'sort-by="value desc" item-height="40"',
      { items },
      '<template>{{value | number}}</template>',
    );
    reads = 0;
    element.appendItems([itemOf(10_000)]);
    expect(textsOf(element)[0]).to.equal('10,000.5');
    expect(reads).to.be.below(100);
  });

  it('puts numbers at the end of their column, and shows codes as they are', async () => {
    const items = [
      { price: '1.234,5', zip: '00501', serial: '900000000000000001', day: '31.01.2024' },
      { price: 'n/a', zip: '10001', serial: '900000000000000002', day: '01.02.2024' },
    ];
    const element = await list('layout="table"', { items });
    const cells = allIn(element, '[data-index="0"] .vlist-table-cell');
    expect(cells.map((cell) => cell.style.textAlign)).to.eql(['end', '', '', '']);
    expect(cells.map((cell) => cell.textContent)).to.eql(Object.values(items[0]));
  });
});

describe('a filter finds', () => {
  const found = async (element, ...queries) => {
    const all = [];
    for (const query of queries) {
      element.filter = query;
      await element.updateComplete;
      all.push(element.items.map(({ id }) => id).join());
    }
    return all;
  };

  for (const [title, attributes, properties, children] of [
    ['a binding', '', {}, '<template>{{value | currency:USD}}</template>'],
    ['a binding and the sign before it', '', {}, '<template>Price: ${{value | number:2}}</template>'],
    ['a declared column', 'layout="table"', {}, '<template data-column="value" data-format="currency:USD"></template>'],
    ['a cell', 'layout="table"', {}, '<template data-column="value">{{value | currency:USD}}</template>'],
    [
      'a function',
      'layout="table"',
      { columns: [{ key: 'value', format: (value) => `$${value.toLocaleString('en')}.00` }] },
    ],
  ]) {
    it(`what ${title} shows, and the stored value`, async () => {
      const element = await list(attributes, { items: itemsOf([1250, 7, null]), ...properties }, children);
      expect(await found(element, '1,250', '$7.00', '1250', 'price')).to.eql(['0', '1', '0', '']);
    });
  }

  it('what is shown in a new language, and by a new format', async () => {
    const items = itemsOf(['2024-03-05', '2024-10-05']);
    const element = await list('layout="table" filter="März"', {
      items,
      columns: [{ key: 'value', format: 'date:long' }],
    });
    expect(element.total).to.equal(0);
    element.lang = 'de';
    await until(() => element.total === 1);
    element.columns = [{ key: 'value', format: 'date:short' }];
    expect(await found(element, 'März', '05.10')).to.eql(['', '1']);
  });

  it('digits of any script, either kana, and a word of any length', async () => {
    const long = 'Ab'.repeat(20_000);
    const element = await list('item-height="30"', { items: itemsOf(['123', 'トウキョウ', long]) });
    expect(await found(element, '١٢٣', 'とうきょう', long.toUpperCase(), `${long}c`)).to.eql(['0', '1', '2', '']);
  });

  it('what type-ahead finds', async () => {
    const element = await list('selection="single"', { items: itemsOf(['Oslo', 'Łódź', 'Lyon']) });
    element.focus();
    await type('lod');
    await press('Enter');
    expect(element.getSelected()).to.eql([1]);
  });
});

describe('a name that differs in case, spaces or _', () => {
  const items = [
    { 'Film ID': 'b', 'Full Title': 'Brazil', major_genre: 'Comedy', Crew: { 'First Name': 'Terry' } },
    { 'Film ID': 'a', 'Full Title': 'Alien', major_genre: 'Horror', Crew: { 'First Name': 'Ridley' } },
  ];

  it('serves bindings and settings', async () => {
    const warned = warnings();
    const element = await list(
      'sort-by="full_title" group-by="Major Genre" item-key="filmId" item-text="majorgenre"',
      { items },
      '<template>{{fullTitle}} {{crew.first_name}}</template>',
    );
    expect(textsOf(element)).to.have.members(['Alien Ridley', 'Brazil Terry']);
    expect(textsOf(element, '.vlist-group-label')).to.have.members(['Comedy', 'Horror']);
    element.filter = 'horror';
    await element.updateComplete;
    expect([allIn(element, '.vlist-item').map((row) => row.dataset.id), warned]).to.eql([['a'], []]);
  });

  it('serves columns and facets', async () => {
    container().innerHTML = '<form id="facets"><input type="checkbox" name="MajorGenre" value="Horror"></form>';
    const element = await list('layout="table" sort-by="FULL TITLE" filter-from="facets"', {
      items,
      columns: ['fulltitle'],
    });
    expect(textsOf(element)).to.eql(['Alien', 'Brazil']);
    document.forms.facets.elements[0].click();
    await until(() => element.total === 1);
    expect(textsOf(element)).to.eql(['Alien']);
  });

  it('gives way to the exact name, also around a loop and where that is null', async () => {
    const item = { Name: 'loose', name: 'exact', Note: 'loose', note: null, parts: [{ NAME: 'entry', Size: 3 }] };
    const row = '<template>{{name}},{{note}},<i data-for="parts">{{name}},{{size}}</i></template>';
    expect(textsOf(await list('', { items: [item] }, row))).to.eql(['exact,,exact,3']);
  });
});
