import { expect } from '@open-wc/testing';
import { withAsync, withScale, withSnapshots } from 'v-list';
import { memory, wheel } from '../helpers/input.js';
import {
  adapterOf,
  build,
  create,
  LAYOUTS,
  makeItems,
  manualAdapter,
  pagedAdapter,
  record,
  SIZINGS,
} from '../helpers/lists.js';
import { everyFrame, frames, itInChromium, spy, until } from '../helpers/page.js';
import {
  allIn,
  expectAligned,
  expectSound,
  hold,
  holdTop,
  isLoaded,
  rowAt,
  textsOf,
  viewportOf,
  visibleRows,
} from '../helpers/view.js';

const paged = (options, config, ...features) => build({ items: undefined, ...config }, withAsync(options), ...features);
const offsetsOf = ({ reads }) => reads.map(({ offset }) => offset);
const loaded = (list) => until(() => isLoaded(list) && !viewportOf(list).ariaBusy);
const slice = (total, offset, limit) => makeItems(Math.max(0, Math.min(limit, total - offset)), offset);

async function goTo(list, index, align) {
  list.scrollToIndex(index, align);
  await loaded(list);
}

/** Goes to the last row again and again, until the source has ended. */
const readToEnd = (list) =>
  until(() => (list.scrollToIndex(list.total - 1), isLoaded(list) && rowAt(list, list.total - 1).ariaSetSize !== '-1'));

describe('a source with a total', () => {
  it('tells of each read, and is busy meanwhile', async () => {
    const adapter = manualAdapter(900);
    const list = paged({ adapter });
    const [starts, ends] = ['load:start', 'load:end'].map((name) => record(list, name));
    await frames();
    expect([starts, ends, viewportOf(list).ariaBusy]).to.eql([[{ offset: 0, limit: 50 }], [], 'true']);
    await adapter.reads[0].answer();
    expect(ends).to.eql([{ items: makeItems(50), total: 900, offset: 0, body: { items: makeItems(50), total: 900 } }]);
    expect([list.total, list.items.length, viewportOf(list).ariaBusy]).to.eql([900, 50, null]);
  });

  it('takes no other field of an answer for its own, and passes them on in load:end', async () => {
    const answer = { items: makeItems(3), total: 3, sl: 'en', numberedRows: [7, 9, 1], verdict: 'more' };
    const adapter = adapterOf(() => answer);
    const list = paged({ adapter });
    const ends = record(list, 'load:end');
    await until(() => ends.length);
    await frames();
    expect([list.items, list.total, adapter.reads.length, list.errors]).to.eql([makeItems(3), 3, 1, []]);
    expect(ends[0].body).to.equal(answer);
  });

  it('shows the placeholder, else the template without an item, else a skeleton', () => {
    const first = (item) => rowAt(paged({ adapter: manualAdapter(9), total: 9 }, { item }), 0);
    expect(first({ placeholder: (index) => `wait ${index}` }).textContent).to.equal('wait 0');
    expect(first({ template: (item) => item?.name ?? 'none' }).textContent).to.equal('none');
    expect(first({}).firstChild.className).to.equal('vlist-skeleton');
  });

  for (const layout of [...LAYOUTS, 'table']) {
    for (const sizing of SIZINGS) {
      it(`holds a jump over unloaded rows in every frame, in a ${sizing} ${layout}`, async () => {
        const list = create(layout, sizing, { adapter: pagedAdapter(90_000) });
        await loaded(list);
        list.scrollToIndex(54_321, 'start');
        await everyFrame(
          () => (expectAligned(list, 54_321), expectSound(list)),
          () => loaded(list),
        );
        expect(list.errors).to.eql([]);
      });
    }
  }

  it('moves nothing when the page above arrives', async () => {
    const adapter = manualAdapter(9000);
    const list = create('list', 'measured', { adapter, paging: { total: 9000 } });
    list.scrollToIndex(500);
    await adapter.reads.find(({ offset }) => offset === 500).answer();
    await wheel(viewportOf(list), -120);
    const rows = visibleRows(list).filter(({ id }) => id);
    await everyFrame(hold(list, rows), () => adapter.reads.find(({ offset }) => offset === 450).answer());
    expectSound(list);
  });

  it('reads each page once, a few at a time, the visible one first', async () => {
    const adapter = manualAdapter(900);
    const list = paged({ adapter, total: 900, pageSize: 2 }, { overscan: 8 });
    list.scrollToIndex(100);
    const pending = () => adapter.reads.filter((read) => !read.signal.aborted && !read.isAnswered);
    expect(pending().map(({ offset }) => offset)).to.eql([100, 102, 104, 106]);
    while (pending().length) {
      expect(pending().length).to.be.at.most(4);
      await Object.assign(pending()[0], { isAnswered: true }).answer();
    }
    expect(isLoaded(list)).to.equal(true);
    expect(offsetsOf(adapter)).to.eql([...new Set(offsetsOf(adapter))]);
  });

  it('aborts a page that was scrolled far past, and reports nothing for it', async () => {
    const adapter = manualAdapter(9000);
    const list = paged({ adapter, total: 9000 });
    list.scrollToIndex(5010);
    expect(adapter.reads.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    adapter.reads[0].reject(adapter.reads[0].signal.reason);
    list.destroy();
    await frames();
    expect([adapter.reads[1].signal.aborted, list.errors]).to.eql([true, []]);
  });

  it('reads nothing in a fling, and reads ahead at a fair speed', async () => {
    let now = 0;
    spy(performance, 'now', () => now);
    const offsetsAt = async (pixelsPerFrame, count) => {
      const adapter = pagedAdapter(90_000);
      const list = paged({ adapter });
      await loaded(list);
      for (let frame = 0; frame < count; frame++, now += 20) {
        viewportOf(list).scrollTop += pixelsPerFrame;
        await frames(1);
      }
      const during = offsetsOf(adapter);
      now += 1000;
      await loaded(list);
      return during;
    };
    expect(await offsetsAt(20, 8)).to.eql([0]);
    expect(await offsetsAt(60, 8)).to.eql([0, 50]);
    expect(await offsetsAt(400, 15)).to.eql([0]);
  });

  it('keeps a bounded cache, and reads a dropped page again', async () => {
    const adapter = pagedAdapter(9000);
    const list = paged({ adapter, maxCachedItems: 150 });
    for (const index of [0, 1010, 2010, 3010, 2010, 0]) await goTo(list, index);
    expect(list.items.length).to.be.at.most(150);
    expect(offsetsOf(adapter)).to.eql([0, 1000, 2000, 3000, 0]);
  });

  it('fills the view from a server that gives fewer or more items than asked', async () => {
    for (const size of [3, 80]) {
      const list = paged({ adapter: adapterOf(({ offset }) => ({ items: slice(900, offset, size), total: 900 })) });
      await loaded(list);
      await goTo(list, 620);
      expect(textsOf(list)).to.include('Item 620');
      expectSound(list);
    }
  });

  it('follows a total that changes, and finds the end of one that is wrong', async () => {
    let [real, claimed] = [900, 900];
    const adapter = adapterOf(({ offset, limit }) => ({ items: slice(real, offset, limit), total: claimed }));
    const list = paged({ adapter });
    await loaded(list);
    [real, claimed] = [90_000, 90_000];
    await goTo(list, 300);
    expect(list.total).to.equal(90_000);
    expectAligned(list, 300);
    real = 1234;
    list.scrollToIndex(89_999);
    await until(() => list.total === 1234 && isLoaded(list));
    expect(adapter.reads.length).to.be.below(25);
    expectSound(list);
  });

  it('starts at the last page when reversed', async () => {
    const adapter = pagedAdapter(9000);
    const list = paged({ adapter, total: 9000 }, { reverse: true });
    await loaded(list);
    expectAligned(list, 8999, 'end');
    expect(offsetsOf(adapter)).to.eql([8950]);
    const untold = paged({ adapter }, { reverse: true });
    await loaded(untold);
    expectAligned(untold, 8999, 'end');
  });

  it('shows every item of the server after an edit that came before its first answer, with a total as text', async () => {
    const adapter = adapterOf(({ offset, limit }) => ({ items: slice(100, offset, limit), total: '100' }));
    const list = paged({ adapter }, { reverse: true });
    list.appendItems(makeItems(1, 99));
    await until(() => list.items.length === 100);
    expect([list.items, list.errors]).to.eql([makeItems(100), []]);
  });

  it('can have loaded items changed and removed', async () => {
    const list = paged({ adapter: pagedAdapter(900) });
    await loaded(list);
    list.updateItem(1, { name: 'Changed' });
    expect([list.removeItem(0), list.removeItem(800), list.total]).to.eql([true, false, 899]);
    expect(textsOf(list).slice(0, 2)).to.eql(['Changed', 'Item 2']);
  });

  it('of a billion rows jumps with a read or two, and scrolls natively', async () => {
    const adapter = pagedAdapter(1e9);
    const list = paged({ adapter }, {}, withScale());
    await loaded(list);
    await goTo(list, 987_654_321);
    expectAligned(list, 987_654_321);
    expect(adapter.reads.length).to.be.at.most(3);
    const check = hold(list);
    await wheel(viewportOf(list), 120);
    check(120);
  });

  itInChromium('of a billion rows takes under 5 MB', async () => {
    const before = await memory();
    const list = create('list', 'measured', { adapter: pagedAdapter(1e9) });
    for (const index of [0, 987_654_321, 5e8, 1e9 - 1]) await goTo(list, index);
    expect((await memory()).usedSize - before.usedSize).to.be.below(5e6);
  });
});

describe('a source with no total', () => {
  const byCursor = (total) =>
    adapterOf(({ cursor = '0', limit }) => ({
      items: slice(total, Number(cursor), limit),
      cursor: Number(cursor) + limit < total ? `${Number(cursor) + limit}` : undefined,
    }));

  for (const [kind, adapterFor] of Object.entries({
    hasMore: (total) =>
      adapterOf(({ offset, limit }) => ({ items: slice(total, offset, limit), hasMore: offset + limit < total })),
    'a cursor': byCursor,
    'nothing but an empty page': (total) => adapterOf(({ offset, limit }) => ({ items: slice(total, offset, limit) })),
  })) {
    it(`grows until the view is full, then on demand, and ends by ${kind}`, async () => {
      const adapter = adapterFor(101);
      const list = paged({ adapter, pageSize: 4 });
      await until(() => list.total >= 14);
      await frames();
      expect([list.total, rowAt(list, 0).ariaSetSize]).to.eql([16, '-1']);
      await readToEnd(list);
      const count = adapter.reads.length;
      await frames(5);
      expect([list.items, adapter.reads.length]).to.eql([makeItems(101), count]);
    });
  }

  it('reads a dropped page again with the cursor that it had', async () => {
    const list = paged({ adapter: byCursor(500), maxCachedItems: 100 });
    await readToEnd(list);
    expect(list.items.length).to.be.at.most(150);
    await goTo(list, 120);
    expect(textsOf(list)).to.include('Item 120');
    expectSound(list);
  });

  it('puts each older page of a chat on top, and moves nothing', async () => {
    const adapter = manualAdapter(0);
    const list = create('list', 'measured', { adapter, reverse: true });
    await adapter.reads[0].answer({ items: makeItems(50, 100), cursor: 'older' });
    expectAligned(list, 49, 'end');
    list.scrollToIndex(0);
    expect(adapter.reads[1].cursor).to.equal('older');
    await everyFrame(hold(list), () => adapter.reads[1].answer({ items: makeItems(50, 50) }));
    list.appendItems(makeItems(1, 150));
    expect(list.items).to.eql(makeItems(101, 50));
  });

  it('does not spin on empty pages that promise more', async () => {
    const adapter = adapterOf(() => ({ items: [], hasMore: true }));
    const list = paged({ adapter });
    await until(() => list.errors.length);
    expect([adapter.reads.length, list.errors[0].context]).to.eql([1, 'adapter.read']);
  });
});

describe('a page that fails', () => {
  /** Has the pauses between tries pass at once, and returns their lengths. */
  function skipPauses() {
    const pauses = [];
    const { setTimeout: real } = window;
    const isPause = (delay) => delay > 200 && delay < 20_000;
    spy(window, 'setTimeout', (task, delay) => real(task, isPause(delay) ? (pauses.push(delay), 0) : delay));
    return pauses;
  }
  const failing = (error) => {
    const adapter = adapterOf(({ offset, limit }) => {
      if (adapter.isDown && !offset) throw error;
      return { items: slice(900, offset, limit), total: 900 };
    });
    return Object.assign(adapter, { isDown: true });
  };

  it('is reported once, tried a few times with growing pauses, and again on retry', async () => {
    const pauses = skipPauses();
    const adapter = failing(new Error('down'));
    const list = paged({ adapter, total: 900 });
    await until(() => adapter.reads.length === 4);
    await frames(5);
    expect([adapter.reads.length, pauses]).to.eql([4, [250, 1000, 4000]]);
    expect(list.errors.map(({ context, error }) => [context, error.message])).to.eql([['adapter.read', 'down']]);
    adapter.isDown = false;
    list.retry();
    await loaded(list);
  });

  it('is tried again on a revisit, and never before its retryAfter', async () => {
    const pauses = skipPauses();
    const adapter = failing(Object.assign(new Error('busy'), { retryAfter: 3000 }));
    const list = paged({ adapter, total: 900 });
    await until(() => adapter.reads.length === 4);
    expect(pauses).to.eql([3000, 3000, 4000]);
    adapter.isDown = false;
    await goTo(list, 500);
    await goTo(list, 0);
    expectSound(list);
  });

  for (const [page, cause] of [
    [null, 'items'],
    [{ items: 'x' }, 'items'],
    [{ items: [], total: -1 }, 'total'],
    [{ items: makeItems(1), total: 5e9 }, '4,000,000,000'],
  ]) {
    it(`as ${JSON.stringify(page)} is reported by its cause`, async () => {
      const list = paged({ adapter: adapterOf(() => page) });
      await until(() => list.errors.length);
      expect(list.errors[0].error.message).to.include(cause);
    });
  }
});

describe('reload', () => {
  it('never shows an answer from before it', async () => {
    const adapter = manualAdapter(900);
    const list = paged({ adapter, total: 900 });
    const reloading = list.reload();
    await adapter.reads[0].answer({ items: makeItems(50, 7000), total: 900 });
    expect(list.items).to.eql([]);
    await adapter.reads[1].answer();
    await reloading;
    expect(textsOf(list)[0]).to.equal('Item 0');
  });

  it('clears without reading, with skipInitialLoad', async () => {
    const adapter = pagedAdapter(900);
    const list = paged({ adapter });
    await loaded(list);
    await list.reload({ skipInitialLoad: true });
    await frames();
    expect([list.total, allIn(list, '.vlist-item').length, adapter.reads.length]).to.eql([0, 0, 1]);
  });

  it("goes straight to a snapshot's page", async () => {
    const adapter = pagedAdapter(9000);
    const list = paged({ adapter }, {}, withSnapshots());
    await goTo(list, 4020);
    viewportOf(list).scrollTop += 13;
    const [snapshot, check] = [list.getScrollSnapshot(), holdTop(list)];
    adapter.reads.length = 0;
    await list.reload({ snapshot });
    expect(offsetsOf(adapter)).to.eql([4000]);
    check();
  });
});
