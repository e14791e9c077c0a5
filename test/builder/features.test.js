import { expect } from '@open-wc/testing';
import { vlist, withGrid, withScale, withSelection, withTree } from 'v-list';
import { click, press } from '../helpers/input.js';
import { build, makeItem, makeItems } from '../helpers/lists.js';
import { frames } from '../helpers/page.js';
import { allIn, expectAligned, expectSound, placeOf, rowAt, textsOf, viewportOf } from '../helpers/view.js';

function contextOf(config, ...features) {
  let context;
  const list = build(config, { name: 'probe', setup: (given) => (context = given) }, ...features);
  return { list, context };
}

describe('a feature', () => {
  it('keeps state of its own under a name that a built-in feature could have taken', () => {
    const states = [];
    const keeper = (priority) => ({
      name: `keeper ${priority}`,
      priority,
      setup: ({ retain }) => void states.push(...['tree', 'selection'].map((name) => retain(name, () => ({ name })))),
    });
    const items = [{ id: 1 }, { id: 2, up: 1 }];
    const list = build({ items }, keeper(1), withTree({ parent: 'up' }), withSelection({ mode: 'single' }), keeper(99));
    list.select(2);
    const own = [{ name: 'tree' }, { name: 'selection' }];
    expect([states, list.getSelected()]).to.eql([[...own, ...own], [2]]);
    expect([list.total, list.getParent(2), list.errors]).to.eql([1, items[0], []]);
  });

  it('is set up by priority, adds methods, and is destroyed', () => {
    const log = [];
    const feature = (name, priority) => ({
      name,
      priority,
      setup({ methods, destroyHandlers }) {
        log.push(name);
        methods.set(name, () => name);
        destroyHandlers.push(() => log.push(`${name} handler`));
      },
      destroy: () => log.push(`${name} destroy`),
    });
    const list = build({}, feature('late'), feature('early', 10));
    expect([list.late(), list.select, list.updateGrid]).to.eql(['late', undefined, undefined]);
    list.destroy();
    expect(log).to.eql(['early', 'late', 'late handler', 'late destroy', 'early handler', 'early destroy']);
  });

  it('cannot claim a method twice or stand beside its conflict', () => {
    const claiming = (name) => ({ name, setup: ({ methods }) => methods.set('zoom', () => name) });
    expect(() => build({}, claiming('one'), claiming('two'))).to.throw(/zoom is claimed by both one and two/);
    expect(() => build({}, withGrid({ columns: 2 }), { name: 'mine', methods: ['updateGrid'], setup() {} })).to.throw(
      /updateGrid/,
    );
    expect(() => build({}, withScale(), { name: 'mine', conflicts: ['withScale'], setup() {} })).to.throw(
      /mine cannot be combined with withScale/,
    );
  });

  it('that throws in setup is reported, and the rest still run', async () => {
    const list = build({}, { name: 'bad', priority: 1, setup: () => JSON.parse('{') }, withGrid({ columns: 2 }));
    await frames();
    expect(list.errors.map(({ context }) => context)).to.eql(['feature.setup']);
    expect(placeOf(list, 1).start).to.equal(0);
  });

  it('may pass on a copy of its context', () => {
    const { list, context } = contextOf({});
    const { dom, renderer } = { ...context };
    expect([dom.root === list.element, renderer.getElement(0) === rowAt(list, 0)]).to.eql([true, true]);
  });

  it('reads the state, the sizes and the rows', () => {
    const { list, context } = contextOf({ overscan: 2 }, withScale({ maxSize: 10_000 }));
    list.scrollToIndex(500);
    const { state, sizeCache, renderer } = context;
    expect(state.viewportState).to.eql({
      scrollPosition: 20_000,
      containerSize: 400,
      totalSize: 10_000,
      actualSize: 40_000,
      isCompressed: true,
      compressionRatio: 0.25,
      visibleRange: { start: 500, end: 509 },
      renderRange: { start: 498, end: 511 },
    });
    expect(state.cachedCompression).to.eql({
      isCompressed: true,
      actualSize: 40_000,
      virtualSize: 10_000,
      ratio: 0.25,
    });
    expect(context.getCompressionContext()).to.eql({
      scrollPosition: 20_000,
      totalItems: 1000,
      containerSize: 400,
      rangeStart: 498,
    });
    expect(context.config).to.include({
      overscan: 2,
      classPrefix: 'vlist',
      reverse: false,
      wrap: false,
      horizontal: false,
    });
    expect([
      sizeCache.getOffset(3),
      sizeCache.getSize(3),
      sizeCache.indexAtOffset(125),
      sizeCache.getTotalSize(),
      sizeCache.getTotal(),
      sizeCache.isVariable(),
    ]).to.eql([120, 40, 3, 40_000, 1000, false]);
    expect(renderer.getElement(501) === rowAt(list, 501) && context.getScrollTarget() === viewportOf(list)).to.equal(
      true,
    );
    expect(renderer.pool.stats()).to.eql({ poolSize: 0, created: 14, reused: 12 });
    expect([
      context.getItemsForRange({ start: 998, end: 1005 }),
      context.getAllLoadedItems().length,
      context.getVirtualTotal(),
    ]).to.eql([makeItems(2, 998), 1000, 1000]);
    expect([state.isInitialized, state.isDestroyed, (list.destroy(), state.isDestroyed)]).to.eql([true, false, true]);
  });

  it('hears scrolls, clicks, keys, resizes and new content sizes, and can take a click or key for itself', async () => {
    const { list, context } = contextOf();
    await frames();
    const log = [];
    context.afterScroll.push((...values) => log.push(values));
    context.clickHandlers.unshift((event) => log.push(event.type) && event.preventDefault());
    context.keydownHandlers.unshift((event) => log.push(event.key) && event.preventDefault());
    context.resizeHandlers.push((...values) => log.push(values));
    context.contentSizeHandlers.push(() => log.push('content'));
    list.scrollToIndex(1);
    await click(rowAt(list, 3));
    await press('End');
    list.appendItems(makeItems(1, 1000));
    list.element.parentNode.style.width = '300px';
    await frames();
    expect(log).to.eql([[40, 'down'], 'click', 'End', 'content', [300, 400]]);
    expect([allIn(list, '.vlist-item--selected').length, list.getScrollPosition()]).to.eql([0, 40]);
  });

  it('replaces the template and the sizes', () => {
    const { list, context } = contextOf();
    list.scrollToIndex(100);
    context.replaceTemplate((item) => `#${item.id}`);
    context.setSizeConfig((index) => 20 + (index % 2));
    expect([rowAt(list, 100).textContent, placeOf(list, 102).start]).to.eql(['#100', 41]);
    context.renderer.clear();
    expect(textsOf(list)).to.eql([]);
    context.renderIfNeeded();
    expectAligned(list, 100);
  });

  it('supplies a source', () => {
    const source = {
      total: 1e6,
      items: [],
      get: makeItem,
      isLoaded: (index) => index >= 0 && index < source.total,
      findIndex: () => -1,
    };
    const { list, context } = contextOf({}, withScale(), {
      name: 'source',
      setup: ({ replaceDataManager }) => replaceDataManager(source),
    });
    list.scrollToIndex(900_000);
    expectSound(list);
    source.total = 50;
    context.rebuildSizeCache();
    expect(textsOf(list).at(-1)).to.equal('Item 49');
  });

  it('supplies a layout, which scales like any other', () => {
    const stairs = ({ count }) => {
      const box = (index) => ({ index, offset: index * 20, size: 40, lane: index % 2 });
      const indexAt = (offset) => Math.max(0, Math.min(count - 1, Math.floor(offset / 20)));
      const boxes = (start, end) =>
        Array.from({ length: indexAt(end) - indexAt(start - 20) + 1 }, (_, place) => box(indexAt(start - 20) + place));
      return { size: count * 20 + 20, box, indexAt, boxes };
    };
    const list = build({}, withScale({ maxSize: 5000 }), {
      name: 'stairs',
      setup: ({ setLayout }) => setLayout({ gap: 0, lanes: () => 2, create: stairs }),
    });
    list.scrollToIndex(700);
    expect(placeOf(list, 701).start).to.equal(20);
    expectSound(list);
  });
});

describe('rebuilding a list', () => {
  it('keeps its items, its rows, its handlers and the place, and swaps its methods', () => {
    const list = build({}, withGrid({ columns: 4 }));
    list.appendItems(makeItems(1, 1000));
    list.scrollToIndex(402);
    const row = rowAt(list, 402);
    const config = { container: list.element.parentNode, item: { height: 25, template: (item) => item.name } };
    expect(vlist(config).rebuild(list) === list).to.equal(true);
    expect([list.total, list.updateGrid, rowAt(list, 402) === row, placeOf(list, 403).start]).to.eql([
      1001,
      undefined,
      true,
      25,
    ]);
    list.destroy();
    vlist(config).rebuild(list);
    expectAligned(list, 402);
  });
});
