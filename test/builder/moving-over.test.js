import { expect } from '@open-wc/testing';
import * as library from 'v-list';
import 'v-list/element';
import { click, press, wheel } from '../helpers/input.js';
import { build, container, create, makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { frames, spy, until } from '../helpers/page.js';
import { allIn, expectAligned, isLoaded, rowAt, rowsOf, textsOf, viewportOf } from '../helpers/view.js';

const { vlist, withAsync, withGrid, withGroups, withMasonry, withSelection, withSnapshots, withTable } = library;
const item = { height: 40, template: ({ name }) => name };
const columns = [
  { key: 'name', sortable: true },
  { key: 'id', width: 20, sortable: true },
];
const groups = { getGroupForIndex: (index) => `${Math.floor(index / 4)}`, header: { height: 20, template: String } };
const rebuild = (list, config, ...features) =>
  features
    .reduce((chain, feature) => chain.use(feature), vlist({ container: list.element.parentNode, item, ...config }))
    .rebuild(list);
const headersOf = (list) => allIn(list, '[role=columnheader]');

describe('a program written for vlist', () => {
  it('starts at the snapshot in restore, and is not sent back there by a rebuild', () => {
    const restore = { index: 300, offsetInItem: 0, selectedIds: [301] };
    const features = () => [withSnapshots({ restore }), withSelection({ mode: 'single' })];
    const list = build({}, ...features());
    expectAligned(list, 300);
    expect(list.getSelected()).to.eql([301]);
    list.scrollToIndex(20);
    expectAligned(rebuild(list, {}, ...features()), 20);
  });

  it('reads the page of restore first', async () => {
    const adapter = pagedAdapter(5000);
    const restore = { index: 3010, offsetInItem: 0, total: 5000 };
    const list = build({ items: null }, withAsync({ adapter }), withSnapshots({ restore }));
    await until(() => isLoaded(list));
    expect(adapter.reads.map(({ offset }) => offset)).to.eql([3000]);
    expectAligned(list, 3010);
  });

  it('focuses the list through its element', async () => {
    const list = build();
    const moves = record(list, 'focus:change');
    list.element.focus();
    expect(document.activeElement === viewportOf(list)).to.equal(true);
    await press('End');
    expect(moves.at(-1).index).to.equal(999);
  });

  for (const [name, config, feature] of [
    ['grid', {}, () => withGrid({ columns: 3 })],
    ['masonry', {}, () => withMasonry({ columns: 3 })],
    ['table', {}, () => withTable({ columns })],
    ['grouped', {}, () => withGroups(groups)],
    ['selectable', {}, () => withSelection({ mode: 'single' })],
    ['horizontal', { orientation: 'horizontal', item: { ...item, width: 40 } }, () => withSelection()],
  ]) {
    it(`finds the class ${name} on the root, under any prefix, for as long as it holds`, () => {
      const list = build(config, feature());
      list.element.classList.add('mine');
      const classes = () => [...list.element.classList].sort();
      expect(classes()).to.eql(['mine', 'vlist', `vlist--${name}`]);
      rebuild(list, { ...config, classPrefix: 'x' }, feature());
      expect(classes()).to.eql(['mine', 'x', `x--${name}`]);
      rebuild(list, {});
      expect(classes()).to.eql(['mine', 'vlist']);
      expect(allIn(list, '[class*=grid-item],[class*=masonry-item],[data-row],[data-col],[data-lane]').length).to.equal(
        0,
      );
    });
  }

  it('finds the class scrolling from a scroll until it is idle', async () => {
    const list = build();
    const seen = [];
    for (const name of ['scroll', 'scroll:idle'])
      list.on(name, () => seen.push(`${name} ${list.element.matches('.vlist--scrolling')}`));
    expect(list.element.className).to.equal('vlist');
    await wheel(list.element, 200);
    await until(() => seen.at(-1)?.startsWith('scroll:idle'));
    expect([...new Set(seen)]).to.eql(['scroll true', 'scroll:idle false']);
  });

  it('finds the row and the column of each cell, through jumps, edits and other columns', () => {
    const list = build({}, withGrid({ columns: 3 }));
    const expectCells = (lanes) => {
      for (const row of rowsOf(list)) {
        const { index, row: line, col } = row.dataset;
        expect([row.matches('.vlist-grid-item'), +line, +col]).to.eql([true, Math.floor(index / lanes), index % lanes]);
      }
    };
    list.scrollToIndex(500);
    expectCells(3);
    list.removeItem(0);
    expectCells(3);
    list.updateGrid({ columns: 5 });
    expectCells(5);
  });

  it('finds the rows of a grouped grid counted in each group', () => {
    const list = build({}, withGrid({ columns: 3 }), withGroups(groups));
    const cells = [2, 3, 4, 7].map((index) => rowAt(list, index).dataset);
    expect(cells.map(({ row, col }) => row + col)).to.eql(['02', '10', '00', '10']);
  });

  it('finds the lane that each tile is drawn in', () => {
    const list = build({ item: { height: (index, _, { size }) => size } }, withMasonry({ columns: 3 }));
    list.scrollToIndex(500);
    const tiles = allIn(list, '.vlist-masonry-item');
    expect(tiles.length).to.equal(rowsOf(list).length);
    for (const tile of tiles) expect(+tile.dataset.lane).to.equal(Math.round(tile.offsetLeft / tile.offsetWidth));
  });

  it("starts a table with its sort, and leaves the reader's own through a rebuild", async () => {
    const table = () => withTable({ columns, sort: { key: 'id', direction: 'desc' } });
    const list = build({}, table());
    expect([headersOf(list)[1].ariaSort, list.items[0].id]).to.eql(['descending', 999]);
    await click(headersOf(list)[0]);
    expect(rebuild(list, {}, table()).getSort()).to.eql({ key: 'name', direction: 'asc' });
  });

  it("hears of a table's sort by a key that is no column", async () => {
    const list = build({}, withTable({ columns, sort: { key: 'nmae', direction: 'asc' } }));
    await frames(1);
    expect(list.errors[0].error.message).to.include('one of name, id');
    expect(list.total).to.equal(1000);
  });

  it('bounds the columns that have no bounds of their own', () => {
    const own = [...columns, { key: 'size', width: 20, minWidth: 30 }];
    const list = build({}, withTable({ columns: own, minColumnWidth: 80, maxColumnWidth: 200 }));
    expect([...rowAt(list, 0).children].map((cell) => cell.offsetWidth)).to.eql([200, 80, 30]);
  });

  it('shows an element as a label', () => {
    const label = Object.assign(document.createElement('em'), { textContent: 'Name' });
    const list = build({}, withTable({ columns: [{ key: 'name', label }] }));
    list.resizeColumn('name', 100);
    const [header] = headersOf(list);
    expect([header.contains(label), header.textContent, header.ariaLabel]).to.eql([true, 'Name', 'Name']);
  });

  it('gets the index and the width before in the events of a column, which checkboxes do not shift', async () => {
    const list = create('table', 'known', { table: { columns }, checkboxes: true, selection: { mode: 'multiple' } });
    const [sorts, resizes] = ['column:sort', 'column:resize'].map((name) => record(list, name));
    list.resizeColumn('id', 120);
    await click(headersOf(list)[1]);
    expect(resizes).to.eql([{ key: 'id', index: 1, previousWidth: 50, width: 120 }]);
    expect(sorts).to.eql([{ key: 'name', index: 0, direction: 'asc' }]);
  });

  it('reads nothing before a reload without autoLoad, and then pages of chunkSize', async () => {
    const adapter = pagedAdapter(500);
    const paging = withAsync({ adapter, autoLoad: false, storage: { chunkSize: 20 } });
    const list = build({ items: undefined }, paging, withTable({ columns, sort: { key: 'id', direction: 'asc' } }));
    await frames(3);
    expect(adapter.reads).to.eql([]);
    await list.reload();
    expect(adapter.reads.map(({ offset, limit, sort }) => [offset, limit, sort.key])).to.eql([[0, 20, 'id']]);
    expect(textsOf(list, '[role=gridcell]')[0]).to.equal('Item 0');
  });

  for (const [mode, followFocus, expected] of [
    ['single', true, [[998], [2]]],
    ['single', false, [[], []]],
    ['multiple', true, [[], []]],
  ]) {
    it(`selects ${JSON.stringify(expected)} by keys in ${mode} mode with followFocus ${followFocus}`, async () => {
      const items = makeItems(1000).with(2, { id: 2, name: 'Zebra' });
      const list = build({ items }, withSelection({ mode, followFocus }));
      list.element.focus();
      await press('End', 'ArrowUp');
      const afterArrows = list.getSelected();
      await press('z');
      expect([afterArrows, list.getSelected()]).to.eql(expected);
    });
  }

  it('may give null for no items, and an estimate of 0 beside a size', () => {
    const list = build({ items: null, item: { estimatedHeight: 0 } });
    expect(list.total).to.equal(0);
    list.setItems(makeItems(3));
    expect(rowsOf(list).map((row) => row.offsetHeight)).to.eql([40, 40, 40]);
  });
});

describe('an option that is not known', () => {
  const adapter = pagedAdapter(10);
  const expectWarning = (warnings, wrong, nearest) => {
    expect(warnings.length).to.equal(1);
    expect(warnings[0][0]).to.include(`has no option "${wrong}". Did you mean "${nearest}"?`);
  };

  for (const [wrong, nearest, config] of [
    ['overscn', 'overscan', { overscn: 1 }],
    ['stripes', 'striped', { item: { ...item, stripes: true } }],
    ['idleTime', 'idleTimeout', { scroll: { idleTime: 1 } }],
  ]) {
    it(`such as ${wrong} in the config gets one warning, from the builder, createList and the element`, async () => {
      const warnings = spy(console, 'warn', null);
      rebuild(build(config), config);
      expectWarning(warnings.splice(0), wrong, nearest);
      create('list', 'known', config);
      expectWarning(warnings.splice(0), wrong, nearest);
      const element = await mount(undefined, { config, items: makeItems(3) });
      element.gap = 4;
      await element.updateComplete;
      expectWarning(warnings, wrong, nearest);
    });
  }

  for (const [name, wrong, nearest, options] of [
    ['withGrid', 'gaps', 'gap', { columns: 2, gaps: 1 }],
    ['withMasonry', 'minWidth', 'minColumnWidth', { columns: 2, minWidth: 1 }],
    ['withTable', 'resizeable', 'resizable', { columns, resizeable: false }],
    ['withGroups', 'hieght', 'height', { ...groups, header: { template: String, hieght: 20 } }],
    ['withAsync', 'preload', 'preloadAhead', { adapter, loading: { preload: 1 } }],
    ['withSelection', 'initials', 'initial', { initials: [] }],
    ['withSnapshots', 'autosave', 'autoSave', { autosave: 'key' }],
    ['withScrollbar', 'hideDelay', 'autoHideDelay', { hideDelay: 1 }],
    ['withScale', 'max', 'maxSize', { max: 1 }],
    ['withPage', 'padding', 'scrollPadding', { padding: {} }],
    ['withFilter', 'filters', 'filter', { filters: 'a' }],
    ['withSort', 'sortBy', 'by', { sortBy: 'name' }],
    ['withBatches', 'maxitems', 'maxItems', { maxitems: 1 }],
    ['withCheckboxes', 'word', 'words', { word: {} }],
  ]) {
    it(`such as ${wrong} of ${name} gets one warning, and the list works`, () => {
      const warnings = spy(console, 'warn', null);
      const list = rebuild(build({}, library[name](options)), {}, library[name](options));
      expectWarning(warnings, wrong, nearest);
      expect([warnings[0][0].includes(name), list.errors]).to.eql([true, []]);
    });
  }

  it('is told before the error that it causes', () => {
    const warnings = spy(console, 'warn', null);
    expect(() => vlist({ container: container(), item: { heigth: 40, template: String } }).build()).to.throw(
      'item.height',
    );
    expectWarning(warnings, 'heigth', 'height');
  });
});
