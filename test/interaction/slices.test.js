import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import 'v-list/element';
import { click, middleOf, moveMouse, press, type } from '../helpers/input.js';
import { makeItems, mount, record } from '../helpers/lists.js';
import { afterTest, everyFrame, frames, spy, until } from '../helpers/page.js';
import { holdsForAll } from '../helpers/random.js';
import { allIn, expectSound, hold, textsOf, viewportOf } from '../helpers/view.js';

const COUNT = 6000;
const { compare: collate } = new Intl.Collator('en', { numeric: true });

let listCount = 0;
async function table(attributes = '', properties = {}) {
  const id = `search-${++listCount}`;
  const element = await mount(
    `<div lang="en"><input id="${id}" aria-label="Search"><v-list layout="table" sortable filter-from="${id}"
      item-text="name" item-height="30" style="width:600px;height:400px" ${attributes}></v-list></div>`,
    { items: makeItems(COUNT), columns: ['name', 'size'], ...properties },
  );
  const field = element.previousElementSibling;
  const search = (value) => Object.assign(field, { value }).dispatchEvent(new Event('input', { bubbles: true }));
  const header = (key) => element.shadowRoot.querySelector(`[role=columnheader][data-key=${key}]`);
  return { element, field, search, header };
}

/** Has the clock jump each time that it is read, so that a slice holds next to no work. */
function hurryClock() {
  let time = performance.now();
  performance.now = () => (time += 3);
  afterTest(() => delete performance.now);
}

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
const isStale = (element) => element.matches(':state(stale)');
const idsOf = (items) => items.map(({ id }) => id);
const having = (items, text) => items.filter(({ name }) => name.includes(text));

describe('a filter or a sort that the reader starts in a long list', () => {
  beforeEach(hurryClock);

  it('leaves the old rows to scroll, stale, and brings its event with the result', async () => {
    const { element, search } = await table();
    const events = [];
    for (const name of ['stale-change', 'filter-change'])
      element.addEventListener(name, ({ detail }) => events.push([detail.stale ?? detail.total, element.total]));
    search('77');
    expect([isStale(element), viewportOf(element).ariaBusy, element.total]).to.eql([true, 'true', COUNT]);
    element.scrollToIndex(3000);
    expect(textsOf(element, '.vlist-item > :first-child')).to.include('Item 3000');
    await element.updateComplete;
    const { length } = having(makeItems(COUNT), '77');
    expect([isStale(element), viewportOf(element).ariaBusy]).to.eql([false, null]);
    expect(events).to.eql([
      [true, COUNT],
      [false, length],
      [length, length],
    ]);
    expect(viewportOf(element).scrollTop).to.equal(0);
    search('');
    await element.updateComplete;
    expect(textsOf(element, '.vlist-item > :first-child')).to.include('Item 3000');
  });

  it('marks the header at once, and sends only the last of quick clicks', async () => {
    const { element, header } = await table();
    const sorts = record(element, 'column-sort');
    header('size').click();
    expect([header('size').ariaSort, isStale(element), element.getItemAt(1).id]).to.eql(['ascending', true, 1]);
    header('size').click();
    expect(sorts).to.eql([]);
    await element.updateComplete;
    expect(sorts).to.eql([{ key: 'size', index: 1, direction: 'desc' }]);
    expect(idsOf(element.items)).to.eql(idsOf(makeItems(COUNT).sort((one, other) => other.size - one.size)));
  });

  it('shows no frame that is blank or torn, under real keys and a real click', async () => {
    const { element, field, header } = await table();
    await everyFrame(
      () => expectSound(element),
      async () => {
        await click(header('size'));
        await click(field);
        await type('12');
        await press('Backspace');
        await element.updateComplete;
      },
    );
    const expected = having(makeItems(COUNT), '1').sort((one, other) => one.size - other.size);
    expect(idsOf(element.items)).to.eql(idsOf(expected));
  });

  it('ends with no event if the reader takes it back', async () => {
    const { element, search } = await table();
    const changes = record(element, 'filter-change');
    element.scrollToIndex(500);
    const isHeld = hold(element);
    search('7');
    search('');
    expect(isStale(element)).to.equal(false);
    await frames();
    isHeld();
    expect([changes, element.total]).to.eql([[], COUNT]);
  });

  it('gives way to methods and properties, which take effect at once', async () => {
    const { element, search, header } = await table();
    header('size').click();
    element.setSort('size');
    expect([isStale(element), element.getItemAt(0).size]).to.eql([false, 24]);
    header('name').click();
    element.setSort('name', 'desc');
    expect([isStale(element), element.getItemAt(0).id]).to.eql([false, COUNT - 1]);
    search('59');
    element.filter = ({ id }) => id < 100;
    expect([idsOf(element.items), isStale(element)]).to.eql([[59], false]);
  });

  it('searches only the last result as the reader types on, and reads each text once', async () => {
    const calls = { text: 0, test: 0 };
    const { element, search } = await table('', {
      itemText: ({ name }) => (calls.text++, name),
      filter: () => ++calls.test,
    });
    search('12');
    await element.updateComplete;
    const { total } = element;
    calls.test = 0;
    search('123');
    await element.updateComplete;
    expect(calls.test).to.equal(total);
    element.prependItems(makeItems(1, 123_000));
    for (const text of ['4', '', '5']) {
      search(text);
      await element.updateComplete;
    }
    expect(calls.text).to.equal(COUNT + 1);
  });

  it('reads the keys of a column once for both directions', async () => {
    let reads = 0;
    const items = makeItems(COUNT).map(({ id, name, size }) => ({
      id,
      name,
      get size() {
        reads += Number(id === 3000);
        return size;
      },
    }));
    const { element, header } = await table('', { items });
    header('size').click();
    await element.updateComplete;
    reads = 0;
    header('size').click();
    await element.updateComplete;
    expect([reads, element.getItemAt(0).size]).to.eql([0, 96]);
  });

  for (const [title, change] of [
    ['rows arrive', (element) => element.appendItems(makeItems(20, element.allItems.length))],
    [
      'the array is replaced',
      (element) => element.setItems([...element.allItems, ...makeItems(1, element.allItems.length)]),
    ],
  ]) {
    it(`comes to an end though ${title} between every two slices`, async () => {
      const { element, search, header } = await table();
      header('size').click();
      search('1');
      for (let turns = 0; isStale(element); turns++) {
        expect(turns).to.be.below(1000);
        change(element);
        await nextTask();
      }
      const expected = having(element.allItems, '1').sort((one, other) => one.size - other.size);
      expect(idsOf(element.items)).to.eql(idsOf(expected));
    });
  }

  it('lets go when the list is removed, and is carried out when that comes back', async () => {
    const { element, search, header, field } = await table();
    header('size').click();
    search('77');
    element.remove();
    await element.updateComplete;
    expect(isStale(element)).to.equal(false);
    field.after(element);
    await element.updateComplete;
    const expected = having(makeItems(COUNT), '77').sort((one, other) => one.size - other.size);
    expect(idsOf(element.items)).to.eql(idsOf(expected));
  });

  it('has Down and Enter in the field wait for the result, so that they pick from what was typed', async () => {
    const { element, search, field } = await table('selection="single"');
    field.focus();
    search('4321');
    for (const key of ['ArrowDown', 'Enter'])
      field.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
    await element.updateComplete;
    expect(element.selected).to.eql([4321]);
  });

  it('keeps a long selection through sorts, filters and edits, and looks at few of its items', async () => {
    let looks = 0;
    const items = makeItems(30_000);
    const { element, search, header } = await table('selection="multiple" checkboxes', {
      items,
      itemKey: ({ id }) => (looks++, id),
    });
    element.selectAll();
    looks = 0;
    header('size').click();
    await element.updateComplete;
    search('12');
    await element.updateComplete;
    expect(looks).to.be.below(3000);
    expect(element.getSelectedRanges()).to.eql([{ start: 0, end: element.total - 1 }]);

    element.deselect(12, 7);
    element.removeItem(5);
    element.prependItems(makeItems(1, 120_000));
    element.moveItems([120, 7], 0);
    element.updateItemById(121, { size: 1 });
    const expected = idsOf(items).filter((id) => ![12, 7, 5].includes(id));
    const selected = () => element.getSelected().toSorted((one, other) => one - other);
    expect([element.getSelectionCount(), selected().join()]).to.eql([expected.length, expected.join()]);
    expect(allIn(element, '[data-id="121"]')[0].ariaSelected).to.equal('true');
    element.items = element.allItems.toReversed();
    expect(selected().join()).to.equal(expected.join());
  });

  const someStep = fc.oneof(
    fc.tuple(fc.constant('search'), fc.constantFrom('', '1', '12', '123', '2', '7 1')),
    fc.tuple(fc.constant('click'), fc.constantFrom('name', 'size')),
    fc.tuple(fc.constant('wait'), fc.nat(60)),
    fc.tuple(fc.constantFrom('append', 'insert', 'remove', 'update', 'move', 'mutate'), fc.nat(), fc.nat(150)),
  );
  holdsForAll(
    'comes to what a fresh list shows, whatever edits come in the middle',
    12,
    fc.asyncProperty(
      fc.array(someStep, { minLength: 12, maxLength: 25 }),
      fc.boolean(),
      async (sequence, isGrouped) => {
        const groupOf = ({ size }) => (isGrouped ? size % 3 : 0);
        const { element, field, search, header } = await table('', {
          items: makeItems(2600),
          ...(isGrouped && { groupBy: groupOf }),
        });
        let made = 10_000;
        const make = (count) => makeItems(count, (made += count) - count);
        const pick = (number, count) =>
          Array.from({ length: count >> 2 }, (_, at) => element.allItems.at((number + at * 31) % 2000));
        const steps = {
          search,
          click: (key) => header(key).click(),
          async wait(count) {
            for (let turn = 0; turn < count; turn++) await nextTask();
          },
          append: (_, count) => element.appendItems(make(count)),
          insert: (number, count) => element.insertItems(number % (element.total + 1), make(count)),
          remove: (...values) => element.removeItems(idsOf(pick(...values))),
          update: (...values) =>
            element.updateItems(pick(...values).map(({ id }) => [id, { size: id % 50, name: `Item ${id * 3}` }])),
          move: (...values) => element.moveItems(idsOf(pick(...values)), null),
          mutate(number, count) {
            for (const item of pick(number, count))
              Object.assign(item, { size: item.id % 70, name: `Item ${item.id * 7}` });
            element.items = element.allItems.toSpliced(number % 2000, count % 3, ...make(count % 2));
          },
        };
        for (const [name, ...values] of sequence) {
          await steps[name](...values);
          await nextTask();
        }
        await element.updateComplete;

        const kept = field.value.split(' ').reduce(having, element.allItems);
        const { key, direction } = element.getSort() ?? {};
        const compare = (one, other) => (key ? collate(one[key], other[key]) * (direction === 'asc' ? 1 : -1) : 0);
        const expected = [...Map.groupBy(kept, groupOf).values()].flatMap((group) => group.sort(compare));
        expect(idsOf(element.items).join()).to.equal(idsOf(expected).join());
        expect(element.errors).to.eql([]);
        expectSound(element);
        element.parentNode.remove();
      },
    ),
  );
});

describe('a list of a thousand items', () => {
  it('is filtered and sorted at once, however slowly, and is never stale', async () => {
    hurryClock();
    const { element, search, header } = await table('', { items: makeItems(1000) });
    const changes = record(element, 'stale-change');
    search('99');
    header('name').click();
    header('name').click();
    expect([element.total, element.getItemAt(0).id, changes]).to.eql([19, 999, []]);
  });
});

describe('idle time', () => {
  (window.requestIdleCallback ? it : it.skip)(
    'reads the keys of a column while the pointer is on its header',
    async () => {
      let reads = 0;
      const items = makeItems(COUNT);
      Object.defineProperty(items.at(-1), 'size', { get: () => (reads++, 200) });
      const { element, header } = await table('', { items });
      reads = 0;
      await moveMouse(...middleOf(header('size')));
      await until(() => reads);
      await new Promise(requestIdleCallback);
      reads = 0;
      await click(header('size'));
      await element.updateComplete;
      expect([reads, element.getItemAt(0).size]).to.eql([0, 24]);
    },
  );

  (window.requestIdleCallback ? it : it.skip)(
    'makes the search texts of a long list before the first key',
    async () => {
      const texts = { of: ({ name }) => name };
      const calls = spy(texts, 'of');
      const { element, search } = await table('', { itemText: texts.of });
      await until(() => calls.length === COUNT);
      search('77');
      await element.updateComplete;
      expect([calls.length, element.total]).to.eql([COUNT, having(makeItems(COUNT), '77').length]);
    },
  );
});
