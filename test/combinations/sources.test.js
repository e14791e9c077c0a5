// The matrix has the builder's features. The element has more ways to get its items, and each meets each attribute here.
import { expect } from '@open-wc/testing';
import 'v-list/element';
import { mount, record } from '../helpers/lists.js';
import { spy, until } from '../helpers/page.js';
import { upTo, whilePrinting } from '../helpers/print.js';
import { allIn, isLoaded } from '../helpers/view.js';

const ITEMS = upTo(24).map((number) => ({
  id: `n${number}`,
  name: `Item ${number}.`,
  shelf: `S${number >> 3}`,
  rank: number,
  parent: number % 6 ? `n${number - (number % 6)}` : '',
}));
const half = (page) => ITEMS.slice(page * 12, page * 12 + 12);
const children = (items) =>
  items
    .map(
      ({ id, name, shelf, rank, parent }) =>
        `<div id="${id}" data-name="${name}" data-shelf="${shelf}" data-rank="${rank}" data-parent="${parent}">${name}</div>`,
    )
    .join('');
const ANSWERS = {
  '/items.csv': [Object.keys(ITEMS[0]), ...ITEMS.map(Object.values)].join('\n'),
  '/pages/1': JSON.stringify({ items: half(0), total: 24 }),
  '/pages/2': JSON.stringify({ items: half(1), total: 24 }),
  '/older': `<v-list id="linked">${children(half(1))}</v-list>`,
};

const SOURCES = {
  file: { attributes: 'src="/items.csv"' },
  children: { inside: children(ITEMS) },
  'next-from': {
    attributes: 'id="linked" next-from="#older"',
    inside: children(half(0)),
    after: '<a id="older" href="/older">Older</a>',
  },
  'paged src': { attributes: 'src="/pages/{page}?q={filter}&sort={sort}" page-size="12"', isPaged: true },
};

const USES = [
  ...[
    'layout="grid"',
    'layout="masonry"',
    'orientation="horizontal" item-width="60" wheel="any"',
    'scroller="page"',
    'reverse',
    'follow max-items="50"',
    'group-by="shelf"',
    'sort-by="rank"',
    'filter="item" item-text="name"',
    'selection="multiple" name="chosen" value="n3"',
    'reorderable',
    'animated',
    'snap="start"',
    'findable',
    'tree-parent="parent" expand-depth="1" sticky-ancestors',
  ].map((attributes) => ({ attributes })),
  {
    attributes: 'layout="table" sortable checkboxes',
    inside:
      '<template data-column="name"><b>{{name}}</b></template><template data-column="rank" data-footer="sum"></template>',
  },
  { inside: '<template>{{name}} <i data-if="rank">-</i></template>' },
  { inside: '<template data-detail>More</template>', properties: { openDetails: ['n2'] } },
  { inside: '<p slot="start">Start</p><p slot="end">End</p>' },
  { properties: { renderRow: (row, item) => void (row.textContent = item.name ?? item.textContent) } },
];

const numbersIn = (text) => (text.match(/(?<=Item )\d+/g) ?? []).map(Number);

/** The list has every item once, for the reader, a find, a copy and a print. It may refuse a use, but only by name. */
async function expectWhole(source, uses) {
  const parts = [source, ...uses];
  const all = (field) => parts.map((part) => part[field] ?? '').join(' ');
  const style = all('attributes').includes('"page"') ? '' : 'height:200px';
  const element = await mount(
    `<div><v-list printable style="width:500px;${style}" ${all('attributes')}>${all('inside')}</v-list>${all('after')}</div>`,
    Object.assign({}, ...parts.map(({ properties }) => properties)),
  );
  const warnings = record(element, 'list-warning');
  let turn = 0;
  await until(
    () => {
      element.scrollToIndex(turn++ % 2 ? 0 : element.total - 1);
      return element.items.length >= ITEMS.length && isLoaded(element);
    },
    `the items, with ${element.errors.map(({ error }) => error)}`,
  );
  element.retry();
  await element.updateComplete;
  const printed = whilePrinting(() =>
    allIn(element, '.vlist-item[data-vlist-print~=row]').map((row) => row.textContent),
  );
  expect(numbersIn(printed.join()), 'the print').to.eql(upTo(24));
  expect(numbersIn(element.toCsv()), 'the CSV').to.eql(upTo(24));
  expect(element.find('item'), 'the matches').to.equal(24);
  const isRefused = source.isPaged && all('attributes').includes('tree');
  const messages = [...element.errors.map(({ error }) => error), ...warnings].map(({ message }) => message);
  expect(messages.map((message) => (/a tree cannot be combined with/.test(message) ? 'refused' : message))).to.eql(
    isRefused ? ['refused'] : [],
  );
  element.parentNode.remove();
}

describe('each source of items works with each attribute', () => {
  beforeEach(() => spy(window, 'fetch', async (url) => new Response(ANSWERS[new URL(url, location.href).pathname])));

  for (const [name, source] of Object.entries(SOURCES)) {
    it(name, async () => {
      const faults = [];
      for (const use of USES)
        await expectWhole(source, [use]).catch(({ message }) =>
          faults.push(`${use.attributes ?? use.inside ?? 'renderRow'}: ${message}`),
        );
      expect(faults.join('\n')).to.equal('');
    }).timeout(90_000);
  }
});
