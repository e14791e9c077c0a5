import { expect } from '@open-wc/testing';
import { withAsync, withGrid, withMasonry, withScale } from 'v-list';
import 'v-list/element';
import { memory } from '../helpers/input.js';
import { build, create, LAYOUTS, makeItems, mount, pagedAdapter, sized, virtualItems } from '../helpers/lists.js';
import { add, frames, itInChromium, spy, until } from '../helpers/page.js';
import { whilePrinting } from '../helpers/print.js';
import { SCENES } from '../helpers/scenes.js';
import { serveScenes, stage } from '../helpers/stage.js';
import { expectAligned, isLoaded, viewportOf, visibleRows } from '../helpers/view.js';

/** Counts the observers that are observing, from now on. */
function countObservers() {
  const live = new Set();
  for (const { prototype } of [ResizeObserver, MutationObserver]) {
    const { observe, disconnect } = prototype;
    spy(prototype, 'observe', function (...values) {
      live.add(this);
      observe.apply(this, values);
    });
    spy(prototype, 'disconnect', function () {
      live.delete(this);
      disconnect.call(this);
    });
  }
  return live;
}

/** Holds the callbacks that have been scheduled from now on, and have neither run nor been cancelled. */
function countPending(schedule, cancel) {
  const pending = new Set();
  const [realSchedule, realCancel] = [window[schedule], window[cancel]];
  spy(window, schedule, (task, delay) => {
    const id = realSchedule((...values) => (pending.delete(id), task(...values)), delay);
    return pending.add(id) && id;
  });
  spy(window, cancel, (id) => (pending.delete(id), realCancel(id)));
  return pending;
}

/**
 * A leak adds nodes or listeners in every run. What a busy machine adds once, such as the template of a state that a
 * quick one never shows, is there before the next. Returns the bytes that the last run has added to the heap.
 */
async function expectNothingAddedBy(run) {
  let end = await memory();
  let base;
  for (let tries = 0; tries < 3; tries++) {
    base = end;
    await run();
    end = await memory();
    if (end.nodes <= base.nodes && end.jsEventListeners <= base.jsEventListeners) break;
  }
  expect(end.nodes).to.be.at.most(base.nodes);
  expect(end.jsEventListeners).to.be.at.most(base.jsEventListeners);
  return end.usedSize - base.usedSize;
}

describe('nothing is left behind', () => {
  const items = makeItems(2000).map((item) => ({ ...item, group: item.id >> 4 }));
  async function cycle(parent, turn) {
    const element = Object.assign(document.createElement('v-list'), {
      layout: [...LAYOUTS, 'table'][turn % 4],
      selection: 'multiple',
      template: sized,
      restoreKey: 'cycles',
      findable: true,
      reorderable: true,
      reorderGroup: 'cycles',
      animated: turn % 3 !== 1,
      snap: turn % 3 ? 'center' : null,
      printable: true,
      printLimit: 20,
      ...([0, 3].includes(turn % 4) && { detail: sized, openDetails: [0, 701, 901] }),
      groupBy: turn % 3 ? null : 'group',
      ...([0, 3].includes(turn % 4) &&
        turn % 3 &&
        turn % 7 && {
          treeParent: ({ id }) => (id % 50 ? id - (id % 50) : null),
          expandDepth: 1,
          stickyAncestors: true,
          loadChildren: () => new Promise(() => undefined),
        }),
      scroller: turn % 5 ? 'self' : 'page',
      ...(turn % 7 ? { items } : { adapter: pagedAdapter(2000) }),
    });
    if (turn % 2) element.append(Object.assign(document.createElement('p'), { slot: 'start', textContent: 'Start' }));
    parent.append(element);
    await element.updateComplete;
    element.find(turn % 8 < 2 ? 'item 70' : '');
    // It is removed in the middle of a move.
    element.setCursor(3);
    viewportOf(element).dispatchEvent(
      new KeyboardEvent('keydown', { key: 'd', ctrlKey: true, shiftKey: true, bubbles: true }),
    );
    element.scrollToIndex(700);
    viewportOf(element).scrollTop += 300;
    if (element.animated) element.removeItem(visibleRows(element)[1]?.index);
    if (turn % 5 === 1) whilePrinting(() => undefined);
    element.scrollToIndex(900, { behavior: 'smooth' });
    if (element.adapter) void element.scrollToId(1500);
    if (turn % 4 === 0) await frames(1);
    element.remove();
  }

  it('of observers, timers and frames, after removal', async () => {
    const observers = countObservers();
    const timers = countPending('setTimeout', 'clearTimeout');
    const requests = countPending('requestAnimationFrame', 'cancelAnimationFrame');
    const parent = add('<div></div>');
    for (let turn = 0; turn < 8; turn++) await cycle(parent, turn);
    await Promise.resolve();
    expect([observers.size, timers.size, requests.size]).to.eql([0, 0, 0]);
  });

  itInChromium('of heap, nodes and listeners, after 200 cycles of mount, scroll and remove', async () => {
    const parent = add('<div></div>');
    const runCycles = async (count) => {
      for (let turn = 0; turn < count; turn++) await cycle(parent, turn);
      await frames();
    };
    // The first cycles compile code, which stays.
    await runCycles(100);
    expect(await expectNothingAddedBy(() => runCycles(200))).to.be.below(400_000);
  })?.timeout(300_000);

  for (const [name, scene] of Object.entries(SCENES)) {
    it(`of observers, timers, frames and requests, after the removal of the ${name}`, async () => {
      const pending = {
        observers: countObservers(),
        timers: countPending('setTimeout', 'clearTimeout'),
        frames: countPending('requestAnimationFrame', 'cancelAnimationFrame'),
        idle: window.requestIdleCallback ? countPending('requestIdleCallback', 'cancelIdleCallback') : new Set(),
        requests: serveScenes(),
      };
      const element = await stage(scene, add('<div></div>'));
      element.remove();
      await Promise.resolve();
      expect(Object.keys(pending).filter((kind) => pending[kind].size)).to.eql([]);
    });
  }

  itInChromium('of nodes and listeners, in any scene', async () => {
    serveScenes();
    const parent = add('<div></div>');
    const runRounds = async (count) => {
      for (const scene of Array(count).fill(Object.values(SCENES)).flat()) await stage(scene, parent);
      parent.replaceChildren();
      await frames();
    };
    await runRounds(1);
    await expectNothingAddedBy(() => runRounds(2));
  })?.timeout(300_000);

  itInChromium('beyond their sizes, after scrolling through 100,000 measured rows', async () => {
    const markup = '<v-list style="height:4000px"><template><div style="height:4px"></div></template></v-list>';
    const element = await mount(markup, { items: virtualItems(110_000).items });
    const scrollTo = (index) => {
      while (element.getScrollPosition() < index * 4) viewportOf(element).scrollTop += 4000;
      return memory();
    };
    const base = await scrollTo(5000);
    const end = await scrollTo(105_000);
    expect(end.nodes).to.be.at.most(base.nodes + 10);
    expect(end.jsEventListeners).to.be.at.most(base.jsEventListeners);
    expect((end.usedSize - base.usedSize) / 100_000, 'bytes for each row').to.be.below(16);
  })?.timeout(300_000);
});

describe('limits', () => {
  for (const [name, limit, config, features] of [
    ['fixed sizes', 4e9, {}, () => []],
    ['a size function', 1e7, { item: { height: () => 40 } }, () => []],
    ['masonry', 1e7, {}, () => [withMasonry({ columns: 3 })]],
  ]) {
    it(`allow ${limit} items with ${name}, and refuse one more by name`, async () => {
      const paged = (total) =>
        build(
          { items: undefined, ...config },
          withAsync({ adapter: pagedAdapter(total), total }),
          withScale(),
          ...features(),
        );
      expect(() => paged(limit + 1)).to.throw(limit.toLocaleString('en'));
      const list = paged(limit);
      list.scrollToIndex(limit - 100);
      await until(() => isLoaded(list));
      expectAligned(list, limit - 100);
      expect(() => list.appendItems(makeItems(1, -1))).to.throw(limit.toLocaleString('en'));
      expect([list.total, list.errors]).to.eql([limit, []]);
    }).timeout(90_000);
  }

  it('allow 1000 lanes, and refuse one more', () => {
    const list = build({ item: { height: 500 } }, withGrid({ columns: 1000 }));
    expect(visibleRows(list).length).to.equal(1000);
    expect(() => list.updateGrid({ columns: 1001 })).to.throw('1 to 1000');
  });

  itInChromium('allow a src of 256 MB, and refuse one byte more', async () => {
    const outcomeOf = async (size) => {
      const element = await mount(`<v-list src="/files/huge?bytes=${size}"></v-list>`);
      await until(() => element.total || element.errors.length, 'the items or an error', 40_000);
      return element.errors[0]?.error.message ?? element.items;
    };
    expect(await outcomeOf(2 ** 28)).to.eql([1]);
    expect(await outcomeOf(2 ** 28 + 1)).to.include('256 MB');
  })?.timeout(90_000);

  for (const layout of [...LAYOUTS, 'table']) {
    it(`cost a measured ${layout} no more reads of items at ten times the length`, () => {
      const [short, long] = [1e6, 1e7].map((length) => {
        const source = virtualItems(length);
        create(layout, 'measured', { items: source.items }).scrollToIndex(length / 2);
        return source.reads;
      });
      expect(long).to.be.below(short * 1.5);
    });
  }
});
