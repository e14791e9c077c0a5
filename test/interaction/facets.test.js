import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'v-list/element';
import { enter, FILMS, GENRES, initialsOf, labelsOf, openCatalogue, SORTS } from '../helpers/catalogue.js';
import { click, press } from '../helpers/input.js';
import { frames, itInChromium, spy, until } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';

const TAGS = '<select name="tags[]" multiple data-options="counts"></select>';
const bounds = (name, type = 'text') =>
  ['min', 'max'].map((side) => `<input type="${type}" name="${name}" data-compare="${side}">`).join('');

describe('data-options', () => {
  it('counts each value under the other controls, and each entry of an array once', async () => {
    const { element, form, find } = await openCatalogue(`<input type="search">${GENRES}${TAGS}`, 'item-text="name"');
    const [genre, tags] = form.querySelectorAll('select');
    const state = () => [initialsOf(element), labelsOf(genre), labelsOf(tags)];
    const atFirst = ['ABCDEF', 'Any|Action (1)|Comedy (2)|Horror (2)', 'cats (2)|shops (1)|snow (1)|space (2)'];
    expect(state()).to.eql(atFirst);
    await enter(genre, 'Horror');
    expect(state()).to.eql(['AE', atFirst[1], 'cats (1)|shops (0)|snow (0)|space (1)']);
    await enter(tags, 'cats');
    expect(state()).to.eql(['A', 'Any|Action (0)|Comedy (1)|Horror (1)', 'cats (1)|shops (0)|snow (0)|space (1)']);
    await enter(find('input'), 'clerks');
    expect(state()).to.eql(['', 'Any|Action (0)|Comedy (1)|Horror (0)', 'cats (0)|shops (0)|snow (0)|space (0)']);
    expect(element.getFacet('genre')[1]).to.eql({ value: 'Comedy', count: 1 });
    form.reset();
    await frames();
    expect(state()).to.eql(atFirst);
  });

  it("orders the values by their kind, after the page's own options, also in a datalist", async () => {
    const { form } = await openCatalogue(`
      <select name="budget" data-options><option value="">Any</select>
      <select name="genre" data-options="counts"><option value="">Any<option value="Horror">Scary</select>
      <input name="date" list="dates"><datalist id="dates" data-options></datalist>`);
    expect([...form.querySelectorAll('select,datalist')].map(labelsOf)).to.eql([
      'Any|$27,000|$7,000,000|$11,000,000|$15,000,000|$165,000,000',
      'Any|Scary (2)|Action (1)|Comedy (2)',
      'Mar 19 1977|May 25 1979|Dec 18 1985|Oct 19 1994|Mar 8 1996|Oct 22 2021',
    ]);
  });

  it('keeps a choice that no item has any more, until the reader leaves it', async () => {
    const { element, form, find } = await openCatalogue(GENRES);
    await enter(find('select'), 'Action');
    element.updateItemById('Dune', { genre: '<b>Epic</b>' });
    await frames(1);
    expect(labelsOf(find('select'))).to.equal('Any|<b>Epic</b> (1)|Action (0)|Comedy (2)|Horror (2)');
    expect([new FormData(form).get('genre'), element.total]).to.eql(['Action', 0]);
    await enter(find('select'), 'Comedy');
    expect([labelsOf(find('select')), initialsOf(element)]).to.eql(['Any|<b>Epic</b> (1)|Comedy (2)|Horror (2)', 'BC']);
  });

  it('takes up the options in a copy of the page, and those of a control that comes later', async () => {
    const { element, form, find } = await openCatalogue('<input type="search">');
    form.insertAdjacentHTML('beforeend', GENRES);
    await frames();
    form.replaceChildren(find('select').cloneNode(true));
    element.items = FILMS.slice(0, 2);
    await frames();
    expect(labelsOf(find('select'))).to.equal('Any|Comedy (1)|Horror (1)');
  });

  itInChromium('leaves a select alone while it is open', async () => {
    const { element, find } = await openCatalogue(GENRES);
    await click(find('select'));
    await until(() => find('select').matches(':open'));
    element.removeItem('Dune');
    await frames();
    expect(labelsOf(find('select'))).to.include('Action (1)');
    await press('Escape');
    await until(() => labelsOf(find('select')) === 'Any|Comedy (2)|Horror (2)');
  });

  it('offers the 1,000 most frequent values of more, with a warning', async () => {
    const items = Array.from({ length: 6000 }, (_, id) => ({ id, genre: id < 4000 ? id : 3000 + (id % 1000) }));
    const { element, find, warnings } = await openCatalogue(GENRES, '', { items });
    await until(() => warnings.length);
    const { options } = find('select');
    expect([options.length, options[1].text, options[1000].text]).to.eql([1001, '3000 (3)', '3999 (3)']);
    expect([warnings[0].setting, element.getFacet('genre').length]).to.eql(['data-options', 4000]);
  });

  it('counts a long list in slices, and reads only what an edit touches', async () => {
    let reads = 0;
    const itemOf = (id) => ({
      id,
      get genre() {
        reads++;
        return id % 2 ? 'Odd' : 'Even';
      },
    });
    let now = performance.now();
    spy(performance, 'now', () => (now += 3));
    const items = Array.from({ length: 30_000 }, (_, id) => itemOf(id));
    const { element, find } = await openCatalogue(GENRES, '', { template: ({ id }) => `${id}` });
    element.setItems(items);
    await element.updateComplete;
    expect(reads).to.be.within(1, 15_000);
    element.removeItems([0, 29_999]);
    element.appendItems([itemOf(30_000)]);
    await until(() => labelsOf(find('select')) === 'Any|Even (15,000)|Odd (14,999)');
    await enter(find('select'), 'Odd');
    await element.updateComplete;
    await frames();
    reads = 0;
    element.prependItems([itemOf(-2)]);
    element.removeItem(1);
    await frames();
    expect([labelsOf(find('select')), reads < 10]).to.eql(['Any|Even (15,001)|Odd (14,998)', true]);
  });

  const letter = fc.constantFrom('a', 'b', 'c', '');
  const fields = fc.record({
    name: letter,
    genre: letter,
    tags: fc.array(letter, { maxLength: 3 }),
    rating: fc.nat(3),
  });
  const step = fc.tuple(fc.nat(9), fc.nat(20), fields);
  holdsForAll(
    'has the counts of a fresh search after any edits and choices',
    15,
    fc.asyncProperty(fc.array(fields, { minLength: 3 }), fc.array(step, { minLength: 25 }), async (first, steps) => {
      let lastId = 0;
      const withId = (item) => ({ ...item, id: ++lastId });
      const controls = `<input type="search">${GENRES}${TAGS}<input name="rating" data-compare="min">`;
      const { element, form } = await openCatalogue(controls, 'item-text="name"', { items: first.map(withId) });
      const [search, genre, tags, rating] = form.elements;
      for (const [action, number, item] of steps) {
        const { id } = element.allItems[number % element.allItems.length];
        [
          () => element.appendItems([withId(item)]),
          () => element.insertItems(number % (element.total + 1), [withId(item), withId(item)]),
          () => element.updateItemById(id, item),
          () => element.allItems.length > 1 && element.removeItem(id),
          () => element.moveItems([id], null),
          () => element.setItems([withId(item), ...element.allItems]),
          () => enter(search, item.name),
          () => enter(genre, item.genre),
          () => enter(tags, item.genre),
          () => enter(rating, number % 4 || ''),
        ][action]();
        await element.updateComplete;
        await new Promise(queueMicrotask);
        for (const [field, select, other, otherField] of [
          ['genre', genre, tags, 'tags'],
          ['tags', tags, genre, 'genre'],
        ]) {
          const has = (each, name, value) => [each[name]].flat().includes(value);
          const left = element.allItems
            .filter((each) => each.name.includes(search.value) && each.rating >= Number(rating.value))
            .filter((each) => !other.value || has(each, otherField, other.value));
          const labels = [...'abc']
            .filter((value) => value === select.value || element.allItems.some((each) => has(each, field, value)))
            .map((value) => `${value} (${left.filter((each) => has(each, field, value)).length})`);
          expect(labelsOf(select).replace(/^Any\|?/, '')).to.equal(labels.join('|'));
          expect(element.items).to.eql(left.filter((each) => !select.value || has(each, field, select.value)));
        }
      }
      form.parentNode.remove();
    }),
  );
});

describe('getFacet', () => {
  it('counts any field under the filter, with no control', async () => {
    const { element } = await openCatalogue('', 'filter="e" item-text="name"');
    expect(element.getFacet('rating').map(Object.values).join(' ')).to.equal('7.7,1 7.9,0 8,1 8.1,0 8.5,1');
    expect(element.getFacet('none')).to.eql([]);
    expect(() => element.getFacet()).to.throw('getFacet');
  });
});

describe('data-compare', () => {
  for (const [name, type, cases] of [
    ['budget', 'text', { '$7,000,000..15000000': 'ABF', '..27000': 'C', 'much..': 'ABCDEF', 'x..$30,000': 'C' }],
    ['rating', 'number', { '8..': 'ADF', '7.8..8': 'BD', '9..1': '', '0..': 'ABCDF', '..': 'ABCDEF' }],
    ['date', 'date', { '1979-05-25..1994-10-19': 'ABC', '..1979-05-24': 'E' }],
    ['date', 'number', { '1979..1994': 'ABC', '19..': 'ABCDEF' }],
    ['name', 'text', { 'b..dune': 'BCD' }],
  ]) {
    it(`bounds ${name} from inputs of type ${type}`, async () => {
      const { element, form } = await openCatalogue(bounds(name, type));
      for (const [range, initials] of Object.entries(cases)) {
        range.split('..').forEach((value, side) => enter(form.elements[side], value));
        expect(initialsOf(element), range).to.equal(initials);
      }
    });
  }

  it('takes a day to its end, and a number field as it is written in a field with decimal commas', async () => {
    const items = [
      { name: 'A', at: '2024-03-01 23:30', price: '1,25' },
      { name: 'B', at: '2024-03-02 00:00', price: '1.100,50' },
    ];
    const { element, form } = await openCatalogue(bounds('at', 'date') + bounds('price', 'number'), '', { items });
    await enter(form.elements[3], '1.250');
    expect(initialsOf(element)).to.equal('A');
    form.reset();
    await enter(form.elements[1], '2024-03-01');
    expect(initialsOf(element)).to.equal('A');
  });

  it('holds a day against milliseconds since 1970, by the local clock', async () => {
    const times = ['2024-02-29T23:59', '2024-03-01T00:00', '2024-03-01T23:59', '2024-03-02T00:00'];
    const items = times.map((time, index) => ({ name: 'ABCD'[index], at: new Date(time).getTime() }));
    const { element, form } = await openCatalogue(bounds('at', 'date'), '', { items });
    for (const control of form.elements) await enter(control, '2024-03-01');
    expect(initialsOf(element)).to.equal('BC');
  });

  it('takes a week from Monday to Sunday, also across the turn of a year', async () => {
    const times = ['2020-12-27T23:59', '2020-12-28T00:00', '2021-01-03T23:59', '2021-01-04T00:00', '2021-01-11T00:00'];
    const items = times.map((at, index) => ({ name: 'ABCDE'[index], at, ms: new Date(at).getTime() }));
    const { element, form } = await openCatalogue(bounds('at', 'week') + bounds('ms', 'week'), '', { items });
    for (const first of [0, 2]) {
      for (const [range, initials] of Object.entries({ '2020-W53..2020-W53': 'BC', '2021-W01..2021-W01': 'D' })) {
        form.reset();
        for (const [side, value] of range.split('..').entries()) await enter(form.elements[first + side], value);
        expect(initialsOf(element), range).to.equal(initials);
      }
    }
  });

  it('reads its bound anew when edits give the field another kind', async () => {
    const { element, form } = await openCatalogue(bounds('size'), '', { items: [{ id: 0, name: 'A', size: 'big' }] });
    await enter(form.elements[0], '1 MB');
    element.appendItems(['640 kB', '2 GB', '3 MB', '5 kB'].map((size, at) => ({ id: at + 1, name: 'BCDE'[at], size })));
    await frames();
    expect(initialsOf(element)).to.equal('CD');
  });

  it('warns of any other value than min and max', async () => {
    const { element, warnings } = await openCatalogue('<input name="rating" data-compare="over" value="8">');
    expect([element.total, warnings.map(({ setting }) => setting)]).to.eql([6, ['data-compare']]);
  });
});

describe('a checkbox with no value', () => {
  it('leaves out a zero however many decimals it is written with', async () => {
    const items = ['0', '0.0', '0,00', '-0.0', '0.01', '10', 'yes'].map((rain, at) => ({ name: 'ABCDEFG'[at], rain }));
    const { element, find } = await openCatalogue('<input type="checkbox" name="rain">', '', { items });
    await click(find('input'));
    await frames(1);
    expect(initialsOf(element)).to.equal('EFG');
  });
});

describe('a control for a number, a date or a time', () => {
  const items = [
    { name: 'A', shop: 'x', day: '05.01.2024', price: '12,50', opens: '9:30 AM', code: '12a' },
    { name: 'B', shop: 'y', day: '05.01.2024 18:00', price: '1.250,00', opens: '9:30 PM', code: '12' },
    { name: 'C', shop: 'y', day: '01.05.2024', price: '12,5 €', opens: '10:00 AM', code: 'none of these' },
    { name: 'D', shop: 'y', day: '', price: '', opens: '', code: 'other' },
  ];

  for (const [type, name, value, expected] of [
    ['date', 'day', '2024-01-05', 'AB'],
    ['month', 'day', '2024-05', 'C'],
    ['week', 'day', '2024-W01', 'AB'],
    ['datetime-local', 'day', '2024-01-05T18:00', 'B'],
    ['number', 'price', '12.5', 'AC'],
    ['number', 'price', '1.250', ''],
    ['time', 'opens', '21:30', 'B'],
    ['number', 'code', '12', 'B'],
    ['date', 'opens', '2024-01-05', ''],
  ])
    it(`finds ${value} in the ${name} however that is written`, async () => {
      const { element, find, warnings } = await openCatalogue(`<input type="${type}" name="${name}">`, '', { items });
      await enter(find('input'), value);
      expect([initialsOf(element), warnings]).to.eql([expected, []]);
    });

  it('counts for the options of another control', async () => {
    const controls = '<input type="number" name="price"><select name="shop" data-options="counts"></select>';
    const { element, find } = await openCatalogue(controls, '', { items });
    await enter(find('select'), 'x');
    await enter(find('input'), '12.5');
    await until(() => labelsOf(find('select')) === 'x (1)|y (1)');
    expect(initialsOf(element)).to.equal('A');
  });
});

describe('data-sort', () => {
  it('sorts, and goes back to sort-by with its empty value and with a reset', async () => {
    const { element, form, find } = await openCatalogue(SORTS, 'sort-by="date"');
    expect(initialsOf(element)).to.equal('EABCFD');
    await enter(find('select'), 'budget');
    expect(initialsOf(element)).to.equal('CFABDE');
    form.reset();
    await frames();
    expect([initialsOf(element), find('select').selectedIndex]).to.eql(['EABCFD', 0]);
  });

  it("starts with the page's chosen option, else with that of sort-by, and is no facet", async () => {
    const chosen = await openCatalogue(
      SORTS.replace('"budget"', '"budget" selected'),
      'sort-by="name"',
      undefined,
      'one',
    );
    expect(initialsOf(chosen.element)).to.equal('CFABDE');
    const { element, form, find, warnings } = await openCatalogue(
      SORTS.replace('data', 'name="by" data'),
      'sort-by="budget"',
    );
    await enter(find('select'), '');
    expect(initialsOf(element)).to.equal('ABCDEF');
    form.reset();
    await frames();
    expect([initialsOf(element), find('select').value, warnings]).to.eql(['CFABDE', 'budget', []]);
  });

  it('follows a click on a header, and shows nothing for a sort that it lacks', async () => {
    const { element, form, find } = await openCatalogue(SORTS, 'layout="table" sortable', {
      items: FILMS,
      columns: [{ key: 'name' }, { key: 'rating' }],
    });
    const header = element.shadowRoot.querySelectorAll('[role=columnheader]')[1];
    await click(header);
    expect([initialsOf(element), find('select').selectedIndex]).to.eql(['CBDFAE', -1]);
    await click(header);
    expect([initialsOf(element), find('select').value]).to.eql(['AFDBCE', 'rating desc, name']);
    await enter(find('select'), 'budget');
    element.columns = [{ key: 'name' }];
    await frames();
    expect([initialsOf(element), find('select').value]).to.eql(['CFABDE', 'budget']);
    element.setSort('name', 'desc');
    form.reset();
    await frames();
    expect([initialsOf(element), find('select').selectedIndex]).to.eql(['ABCDEF', 0]);
  });
});
