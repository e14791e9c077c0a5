import { expect } from '@open-wc/testing';
import 'v-list/element';
import { withPrint } from 'v-list';
import { build, container, create, makeItems, mount, pagedAdapter } from '../helpers/lists.js';
import { finish, leaversOf, pauseAt } from '../helpers/motion.js';
import { add, frames, until } from '../helpers/page.js';
import { numbersAfter, print, upTo, whilePrinting } from '../helpers/print.js';
import { allIn, expectSound, hold, isLoaded, rowsOf, viewportOf } from '../helpers/view.js';

/** Has words at its top and at its bottom, which a page break would part. */
const tall = ({ id, size }) =>
  `<div style="height:${size + 30}px;display:grid;align-content:space-between"><b>Item ${id}</b><b>End ${id}</b></div>`;
const byTwenty = { getGroupForIndex: (_, item) => `Group ${Math.floor(item.id / 20)}`, header: { template: String } };

function expectWhole(pages, count) {
  expect(numbersAfter('Item', pages)).to.eql(upTo(count));
  for (const page of pages) {
    expect(numbersAfter('End', [page])).to.have.members(numbersAfter('Item', [page]));
    for (const { text, x, width } of page.texts) expect(x + width, text).to.be.within(0, page.width + 1);
  }
}

const columnsOf = (count) => upTo(count).map((index) => ({ key: `c${index}`, label: `H${index}h`, width: 120 }));
const rowsWith = (count, columns) =>
  upTo(count).map((id) => ({
    id,
    ...Object.fromEntries(columns.map(({ key }, at) => [key, `V${id * columns.length + at}`])),
  }));

describe('a printed list', () => {
  for (const [layout, sizing, more] of [
    ['list', 'measured', { page: {}, print: undefined }],
    ['list', 'known', { reverse: true, groups: byTwenty, scale: { maxSize: 3000 } }],
    ['grid', 'known', { groups: byTwenty }],
    ['masonry', 'measured', {}],
  ]) {
    it(`has every item once, in order and whole: ${[layout, sizing, ...Object.keys(more)].join(', ')}`, async () => {
      const height = sizing === 'known' ? (index, context, item) => item.size + 30 : undefined;
      const list = create(layout, sizing, {
        items: makeItems(120),
        print: true,
        item: { template: tall, height },
        ...more,
      });
      list.scrollToIndex(70);
      await frames();
      const check = hold(list);
      const drawn = rowsOf(list).length;
      const pages = await print();
      expectWhole(pages, 120);
      expect(pages.length).to.be.above(2);
      if (more.groups) {
        expect(numbersAfter('Group', pages)).to.eql(upTo(6));
        for (const page of pages)
          for (const group of numbersAfter('Group', [page]))
            expect(numbersAfter('Item', [page])).to.include(group * 20);
      }
      await frames();
      check();
      expect([rowsOf(list).length, list.errors]).to.eql([drawn, []]);
    });
  }

  it('wraps a horizontal list into lines', async () => {
    create('list', 'known', {
      container: container('width:400px;height:150px'),
      items: makeItems(90),
      orientation: 'horizontal',
      print: true,
      item: { width: 110, template: tall },
    });
    expectWhole(await print(), 90);
  });

  it('gets out of an app shell, and leaves its pane where it was', async () => {
    const list = await mount(
      `<div style="position:fixed;inset:0;display:flex;flex-direction:column;overflow:hidden"><h1>Title</h1>
        <main style="flex:1 1 0;min-height:0;overflow:auto"><v-list scroller="parent"></v-list></main><p>Footer</p></div>`,
      { items: makeItems(80), template: tall },
    );
    list.scrollToIndex(40);
    await frames();
    const check = hold(list);
    const pages = await print();
    expectWhole(pages, 80);
    expect([pages[0].texts[0].text, pages.at(-1).texts.at(-1).text]).to.eql(['Title', 'Footer']);
    await frames();
    check();
  });

  it('has its children, and wraps lines that the screen scrolls to', async () => {
    const lines = upTo(70).map((id) => `<pre style="margin:0">Item ${id} ${'word '.repeat(id === 60 ? 90 : 1)}</pre>`);
    const list = await mount(`<v-list printable item-height="20" style="height:200px">${lines.join('')}</v-list>`);
    const pages = await print();
    expect(numbersAfter('Item', pages)).to.eql(upTo(70));
    const text = pages.map((page) => page.text).join(' ');
    expect(text.split('Item 60')[1].split('Item 61')[0].match(/word/g)).to.have.length(90);
    const starts = pages.flatMap(({ texts }) => texts.filter(({ text }) => text.startsWith('Item')));
    expect(starts[61].y - starts[60].y).to.be.above(60);
    expect(list.querySelectorAll('pre')).to.have.length(70);
  });

  it('stops at its limit and says how many are left out, also with the reader beyond it', async () => {
    const list = await mount('<v-list printable print-limit="30" item-height="30" style="height:200px"></v-list>', {
      items: makeItems(2000),
      template: (item) => item.name,
    });
    list.scrollToIndex(900);
    const pages = await print();
    expect(numbersAfter('Item', pages)).to.eql(upTo(30));
    expect(pages.at(-1).text).to.match(/Item 29 Items not printed: 1,970\.$/);
  });

  it('counts the rows that are not loaded, and loads none', async () => {
    const adapter = pagedAdapter(1000);
    const list = create('list', 'known', { adapter, print: { words: { notPrinted: 'Ohne {count}' } } });
    await until(() => isLoaded(list));
    list.scrollToIndex(700);
    await until(() => isLoaded(list));
    const [ids, reads] = [list.items.map(({ id }) => id), adapter.reads.length];
    const pages = await print();
    expect(numbersAfter('Item', pages)).to.eql(ids);
    expect([numbersAfter('Ohne', pages), adapter.reads.length]).to.eql([[1000 - ids.length], reads]);
  });

  it('stays away where the page hides it, and is only its view unless it was asked for', async () => {
    add('<style>@media print { #hidden { display: none } }</style>');
    await mount('<v-list id="hidden" printable style="height:200px"></v-list>', { items: ['Secret 1'] });
    build({ items: makeItems(300) });
    const pages = await print();
    expect([pages.length, numbersAfter('Secret', pages)]).to.eql([1, []]);
    expect(() => build({}, withPrint({ limit: 0 }))).to.throw('withPrint limit');
  });
});

describe('print with another feature', () => {
  const TABLE = `layout="table" columns='["name","id"]'`;
  const open = (attributes, properties, inside = '') =>
    mount(`<v-list printable style="height:300px" ${attributes}>${inside}</v-list>`, properties);
  const textsOf = (pages) => pages.flatMap(({ texts }, page) => texts.map((each) => ({ ...each, page })));

  for (const attributes of ['', TABLE]) {
    it(`has the shown nodes of a tree, indented, and a stuck one in its own place: ${attributes}`, async () => {
      const list = await open(`tree-parent="parent" expand-depth="1" sticky-ancestors ${attributes}`, {
        items: makeItems(120).map((item) => ({ ...item, parent: item.id % 30 ? item.id - (item.id % 30) : null })),
      });
      list.collapse(90);
      list.scrollToIndex(50);
      await frames();
      const check = hold(list);
      const pages = await print();
      expect(numbersAfter('Item', pages)).to.eql(upTo(91));
      const [root, child, next] = [30, 31, 60].map((id) => textsOf(pages).find(({ text }) => text === `Item ${id}`));
      expect(child.x - root.x).to.be.above(8);
      expect(next.x).to.be.closeTo(root.x, 1);
      await frames();
      check();
      expect(list.errors).to.eql([]);
    });
  }

  for (const attributes of ['', TABLE, 'layout="masonry" columns="3"', 'orientation="horizontal" item-width="110"']) {
    it(`has the start before the first row and the end after the last, once: ${attributes}`, async () => {
      const slots = '<p slot="start">Preface</p><p slot="end">Afterword</p><p slot="loading-more">Waiting</p>';
      const list = await open(attributes, { items: makeItems(90), template: ({ name }) => name }, slots);
      list.scrollToIndex(50);
      await frames();
      const check = hold(list);
      const words = textsOf(await print()).flatMap(
        ({ text }) => text.match(/Item \d+|Preface|Afterword|Waiting/g) ?? [],
      );
      expect(words).to.eql(['Preface', ...upTo(90).map((id) => `Item ${id}`), 'Afterword']);
      await frames();
      check();
    });
  }

  for (const attributes of ['', TABLE]) {
    it(`has the items as they are in the middle of a transition, each in its place and opaque: ${attributes}`, async () => {
      const list = await open(`animated ${attributes}`, { items: makeItems(60) });
      await frames();
      list.removeItem(2);
      list.insertItems(4, makeItems(1, 99));
      await list.updateComplete;
      pauseAt(list, 0.01);
      expect(leaversOf(list)).to.have.length(1);
      const animations = whilePrinting(() =>
        allIn(list, '[data-vlist-print~=row]').flatMap((row) => row.getAnimations()),
      );
      expect(animations).to.eql([]);
      list.removeItem(6);
      await list.updateComplete;
      pauseAt(list, 0.01);
      expect(numbersAfter('Item', await print())).to.eql(list.items.map(({ id }) => id));
      await finish(list);
      expectSound(list);
    });
  }
});

describe('a printed table', () => {
  it('has its headings on each page, its open details, and its totals once', async () => {
    const list = await mount('<v-list layout="table" printable checkboxes style="height:300px"></v-list>', {
      items: makeItems(150).map((item) => ({
        ...item,
        note: `${'long '.repeat(item.id === 90 ? 60 : 1)}End ${item.id}`,
      })),
      columns: [
        { key: 'name', label: 'Name', pin: 'start' },
        { key: 'note', label: 'Remark', width: 200 },
        { key: 'id', label: 'Number', footer: 'sum' },
      ],
      detail: (item) => `About ${item.id}`,
      openDetails: [2, 140],
    });
    const pages = await print();
    expectWhole(pages, 150);
    expect(pages.length).to.be.above(3);
    for (const { texts } of pages)
      expect(texts.filter(({ y }) => y < 40).map(({ text }) => text)).to.include.members(['Name', 'Remark', 'Number']);
    expect(numbersAfter('About', pages)).to.eql([2, 140]);
    expect(pages.map(({ text }) => /11,?175/.test(text))).to.eql(pages.map((page) => page === pages.at(-1)));
    expect(list.errors).to.eql([]);
  });

  for (const [count, rowCount, direction] of [
    [9, 90, 'rtl'],
    [36, 30, 'ltr'],
    [120, 6, 'ltr'],
  ]) {
    it(`has all of ${count} columns, each under its heading`, async () => {
      const columns = columnsOf(count);
      const list = create('table', 'measured', {
        container: container(`width:500px;height:300px;direction:${direction}`),
        items: rowsWith(rowCount, columns),
        table: { columns },
        print: true,
      });
      const viewport = viewportOf(list);
      const left = (viewport.scrollLeft = direction === 'rtl' ? -300 : 300);
      await frames();
      const cellCount = viewport.querySelectorAll('[data-key]').length;
      const pages = await print();
      expect(numbersAfter('V', pages)).to.have.members(upTo(count * rowCount));
      for (const page of pages) {
        const { texts, width } = page;
        expect(new Set(numbersAfter('H', [page])).size).to.equal(count);
        for (const { text, x, width: length, height } of texts.filter((each) => each.text.startsWith('V'))) {
          const heading = texts.find((each) => each.text === `H${text.slice(1) % count}h`);
          expect(direction === 'rtl' ? x + length - heading.width : x, text).to.be.closeTo(heading.x, 2);
          expect(x).to.be.within(0, width - length);
          expect(height).to.be.above(9);
        }
      }
      await frames();
      expect(viewport.scrollLeft).to.equal(left);
      expect(viewport.querySelectorAll('[data-key]').length).to.be.at.most(cellCount);
    });
  }
});
