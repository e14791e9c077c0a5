import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import 'v-list/element';
import { chatServer, idsFrom, idsOf, slowly } from '../helpers/chat.js';
import { adapterOf, create, LAYOUTS, makeItem, makeItems, mount, record } from '../helpers/lists.js';
import { everyFrame, frames, serve, until } from '../helpers/page.js';
import { expectAligned, hold, holdTop, rowsOf, viewportOf, visibleRows } from '../helpers/view.js';

const shownIds = (list) => visibleRows(list).flatMap(({ id }) => (id ? Number(id) : []));
const rejection = (promise) => promise.then(String, ({ message }) => message);

async function openChat(options, config, layout = 'list', isUnread = false) {
  const server = chatServer(5000, options);
  const adapter = slowly(server);
  const loading = { cancelThreshold: Infinity, preloadAhead: 0 };
  const list = create(layout, 'measured', { reverse: !options?.isFeed, adapter, loading, ...config });
  const changes = record(list, 'follow:change');
  if (!isUnread) await adapter.drain();
  server.reads.length = 0;
  const jumpTo = async (id, align) => {
    const found = list.scrollToId(id, align);
    await adapter.drain();
    return found;
  };
  return { server, adapter, list, jumpTo, unseen: () => changes.at(-1).unseen };
}

const openLog = () => openChat({ isFeed: true }, { follow: true, paging: { pageSize: 500 } }, 'list', true);

function scrollBy(list, distance) {
  (list.isPaged ? document.scrollingElement : viewportOf(list)).scrollTop += distance;
  list.getScrollPosition();
}

async function readOn(list, adapter, distance, pages) {
  for (let page = 0; page < pages; page++) {
    scrollBy(list, distance);
    await adapter.drain();
  }
}

describe('scrollToId', function () {
  this.timeout(4000);

  it('goes to an item that is there, also by the text of its number, and refuses bad input', async () => {
    const list = create('list', 'measured');
    expect(await list.scrollToId('700', 'center')).to.equal(true);
    expectAligned(list, 700, 'center');
    const check = hold(list);
    expect(await list.scrollToId('none')).to.equal(false);
    expect(await rejection(list.scrollToId())).to.include('the id of scrollToId');
    expect(await rejection(list.scrollToId(5, 'top'))).to.include('align');
    check();
  });

  it('opens the parents of a node in a tree', async () => {
    const items = makeItems(50).map((item) => ({ ...item, children: makeItems(5, 100 + item.id * 5) }));
    const list = create('list', 'measured', { items, tree: { children: 'children' } });
    expect([await list.scrollToId(202), await list.scrollToId(900)]).to.eql([true, false]);
    expectAligned(list, 23);
  });

  it('waits for a file, unless a newer jump comes', async () => {
    const src = await serve(JSON.stringify(makeItems(500)));
    const [one, other] = [await mount(undefined, { src }), await mount(undefined, { src })];
    const found = [one.scrollToId(300), other.scrollToId(300)];
    other.scrollToIndex(100);
    expect(await Promise.all(found)).to.eql([true, false]);
    expectAligned(one, 300);
    expect(await one.scrollToId(900)).to.equal(false);
  });

  for (const [name, options, config, layout] of [
    ...LAYOUTS.map((each) => [`a chat as a ${each}`, {}, {}, each]),
    ['a feed', { isFeed: true }],
    [
      'a chat in groups',
      {},
      {
        groups: {
          getGroupForIndex: (_, item) => `${item?.id >> 4}`,
          header: { height: 20, template: String },
          sticky: false,
        },
      },
    ],
    ['a chat that the page scrolls', {}, { page: {} }],
  ]) {
    it(`opens ${name} with one request, and reads on both ways with the place kept`, async () => {
      const { server, adapter, list, jumpTo } = await openChat(options, config, layout);
      list.isPaged = !!config?.page;
      const before = shownIds(list).join();
      const isRight = () => shownIds(list).join() === before || shownIds(list).includes(2000);
      await everyFrame(
        () => expect(isRight(), `shows ${shownIds(list)}`).to.equal(true),
        async () => expect(await jumpTo(2000, { align: 'center', behavior: 'smooth' })).to.equal(true),
        2,
      );
      expect(server.reads[0]).to.include({ around: 2000, cursor: undefined });
      if (!layout || layout === 'list') expect(server.reads).to.have.length(1);
      expectAligned(list, list.getIndexById(2000), 'center');
      for (const distance of [1e5, 1e5, -1e5, -1e5]) {
        const { total } = list;
        scrollBy(list, distance);
        expect(list.following).to.equal(false);
        expect(list.total).to.equal(total);
        const check = holdTop(list);
        await adapter.drain();
        check();
        expect(list.total).to.equal(total + 50);
      }
      expect(idsOf(list)).to.eql(idsFrom(list.items[0].id, list.items.at(-1).id));
      expect(rowsOf(list)[0].ariaSetSize).to.equal('-1');
      expect(list.errors).to.eql([]);
    });
  }

  it('drops far pages on both sides, and reads them again by their own cursors', async () => {
    const { adapter, list, jumpTo } = await openChat({ overlap: 1 }, { paging: { maxCachedItems: 150 } });
    await jumpTo(2000);
    await readOn(list, adapter, 1e5, 4);
    await readOn(list, adapter, -1e5, 4);
    for (let index = 0; index < list.total - 50; index += 50) {
      list.scrollToIndex(index + 20);
      await adapter.drain();
      expect(list.items.length).to.be.at.most(150);
      expect(idsOf(list).filter((id) => list.getIndexById(id) !== id - 1775)).to.eql([]);
      expect(shownIds(list)[0]).to.equal(1795 + index);
    }
    expect(list.total).to.equal(450);
  });

  it('is exact for an item at the edge of its page', async () => {
    const server = chatServer(5000);
    const adapter = adapterOf((params) => server.answer({ ...params, around: params.around && params.around - 24 }));
    const list = create('list', 'measured', { reverse: true, adapter });
    await list.scrollToId(2000);
    await frames();
    expectAligned(list, list.getIndexById(2000));
  });

  it('reads one page of a source with a total', async () => {
    const { server, list, jumpTo } = await openChat({ hasTotal: true });
    expect(await jumpTo(2010)).to.equal(true);
    expectAligned(list, 2010);
    expect([list.total, server.reads.length]).to.eql([5000, 1]);
  });

  it('leaves the list as it was for an unknown id or a failure, and tries again after one that may pass', async () => {
    const { adapter, list, jumpTo } = await openChat();
    const check = hold(list);
    expect(await jumpTo(9000)).to.equal(false);
    const failed = list.scrollToId(10);
    await adapter.waiting[0].fail();
    expect([await failed, list.errors.length, list.following]).to.eql([false, 1, true]);
    check();
    expect(viewportOf(list).ariaBusy).to.equal(null);
    const found = list.scrollToId(1000);
    await adapter.waiting[0].fail(0);
    await until(() => adapter.waiting.length);
    await adapter.drain();
    expect(await found).to.equal(true);
  });

  for (const [name, replace] of Object.entries({
    scrollToId: (list) => list.scrollToId(3000),
    scrollToIndex: (list) => list.scrollToIndex(20),
    scrollToEnd: (list) => list.scrollToEnd(),
    cancelScroll: (list) => list.cancelScroll(),
    reload: (list) => list.reload(),
    destroy: (list) => list.destroy(),
  })) {
    it(`gives way to ${name}`, async () => {
      const { adapter, list } = await openChat();
      const found = list.scrollToId(1000);
      const [older] = adapter.waiting;
      void replace(list);
      expect([older.signal.aborted, await found]).to.eql([true, false]);
      await adapter.drain();
      await older.answer();
      expect(list.getIndexById(1000)).to.equal(-1);
    });
  }

  it('works with an adapter that knows nothing of it, and reports an answer that has no place', async () => {
    const byOffset = adapterOf(({ offset }) => ({ items: makeItems(50, offset), total: 500 }));
    const ignoring = create('list', 'known', { adapter: byOffset });
    expect([await ignoring.scrollToId(30), await ignoring.scrollToId(400)]).to.eql([true, false]);
    expectAligned(ignoring, 30);
    const adapter = adapterOf(({ around, offset }) => ({ items: makeItems(50, around ?? offset), total: 500 }));
    const list = create('list', 'known', { adapter });
    expect(await list.scrollToId(400)).to.equal(false);
    expect(list.errors[0].error.message).to.include('a total and no offset');
  });

  it('keeps the selection', async () => {
    const { list, jumpTo } = await openChat({}, { selection: { mode: 'multiple' } });
    list.select(4990);
    await jumpTo(2000);
    expect([list.getSelected(), list.getSelectedItems().filter(({ id }) => id !== 4990)]).to.eql([[4990], []]);
  });

  it('has reload with keepRows read the rows in view', async () => {
    const { server, adapter, list, jumpTo } = await openChat();
    await jumpTo(2000);
    const check = hold(list);
    const old = list.items[25];
    await Promise.all([list.reload({ keepRows: true }), adapter.drain()]);
    check();
    expect([server.reads.length, list.items.includes(old)]).to.eql([2, false]);
  });

  it('makes the only request of a new element, which starts as usual if the item is unknown', async () => {
    for (const id of [2000, 9000]) {
      const server = chatServer(5000);
      const adapter = slowly(server);
      const element = await mount('<v-list reverse item-height="40" style="height:400px"></v-list>');
      element.adapter = adapter;
      const found = element.scrollToId(id);
      await frames();
      expect(element.matches(':state(loading)')).to.equal(true);
      await adapter.drain();
      expect(await found).to.equal(id === 2000);
      expect(server.reads.map(({ around }) => around)).to.eql(id === 2000 ? [id] : [id, undefined]);
      expect(element.matches(':state(following)')).to.equal(id !== 2000);
    }
  });
});

describe('messages that arrive while the newest page is not loaded', () => {
  it('count as unseen, take edits, and show once after scrollToEnd', async () => {
    const { server, adapter, list, jumpTo, unseen } = await openChat();
    await jumpTo(2000);
    list.appendItems(server.post(70));
    expect([list.total, unseen()]).to.eql([50, 70]);
    list.scrollToEnd({ behavior: 'smooth' });
    list.appendItems(server.post(3));
    list.updateItemById(5069, { name: 'edited' });
    list.updateItems([[5072, { name: 'edited' }]]);
    expect([list.removeItem(5068), list.removeItems([5071]), unseen()]).to.eql([true, 1, 71]);
    await adapter.drain();
    expect(idsOf(list)).to.eql([...idsFrom(5020, 5067), 5069, 5070, 5072]);
    expect(list.items.filter(({ name }) => name === 'edited').map(({ id }) => id)).to.eql([5069, 5072]);
    expect([list.following, unseen()]).to.eql([true, 0]);
  });

  it('count once where the last page is older than they are', async () => {
    const { server, adapter, list, jumpTo, unseen } = await openChat();
    await jumpTo(4940, 'end');
    scrollBy(list, 1e5);
    list.appendItems(server.post(2));
    await adapter.drain();
    expect([idsOf(list).at(-1), unseen()]).to.eql([5001, 2]);
  });

  it('keep their order with one that the server does not have', async () => {
    const { server, adapter, list, jumpTo } = await openChat();
    await jumpTo(4900);
    list.appendItems([...server.post(), { ...makeItem(1), id: 'unsent' }, ...server.post()]);
    await readOn(list, adapter, 1e5, 2);
    expect(idsOf(list)).to.eql([...idsFrom(4875, 5000), 'unsent', 5001]);
  });

  it('wait for the start of a feed', async () => {
    const { adapter, list, jumpTo } = await openChat({ isFeed: true });
    await jumpTo(60);
    list.prependItems(makeItems(2, -2));
    expect(list.items[0].id).to.equal(35);
    scrollBy(list, -1e5);
    const check = holdTop(list);
    await adapter.drain();
    check();
    expect(idsOf(list)).to.eql(idsFrom(-2, 84));
  });

  it('are reached in a log by the page around the newest of them', async () => {
    const { server, adapter, list, jumpTo } = await openLog();
    await jumpTo(1000);
    list.appendItems(server.post(2));
    server.post(300);
    expect(list.following).to.equal(false);
    server.reads.length = 0;
    list.scrollToEnd();
    await adapter.drain();
    expect([list.following, idsOf(list), server.reads.length]).to.eql([true, idsFrom(4751, 5301), 2]);
  });

  it('are reached in a log by reading on, where the server knows none of them', async () => {
    const { adapter, list, jumpTo } = await openLog();
    await jumpTo(3000);
    list.appendItems([makeItem(9000)]);
    list.scrollToEnd();
    await adapter.drain();
    expect([list.following, idsOf(list)]).to.eql([true, [...idsFrom(2750, 4999), 9000]]);
  });

  it('are not needed for a log to return to an end that it has had', async () => {
    const { server, adapter, list, jumpTo } = await openLog();
    await jumpTo(4990);
    await jumpTo(1000);
    server.reads.length = 0;
    list.scrollToEnd();
    await adapter.drain();
    expect([list.following, shownIds(list).at(-1), server.reads.length]).to.eql([true, 4999, 1]);
  });

  for (const interactive of [false, true]) {
    const kind = interactive ? 'a listbox' : 'a list with no cursor';
    const press = async (key, { list, adapter }) => {
      const moves = record(list, 'focus:change');
      viewportOf(list).focus();
      await sendKeys({ press: key });
      await adapter.drain();
      return moves.at(-1)?.id;
    };

    it(`are reached by the End key, in ${kind}`, async () => {
      const chat = await openChat({}, { interactive });
      const { server, list, jumpTo } = chat;
      await jumpTo(2000);
      list.appendItems(server.post());
      expect(await press('End', chat)).to.equal(interactive ? 5000 : undefined);
      expect([list.following, shownIds(list).at(-1)]).to.eql([true, 5000]);
    });

    it(`are reached by the Home key in a feed, with one request, in ${kind}`, async () => {
      const feed = await openChat({ isFeed: true }, { interactive });
      const { server, list, jumpTo } = feed;
      await jumpTo(2000);
      list.prependItems(makeItems(1, -1));
      server.reads.length = 0;
      expect(await press('Home', feed)).to.equal(interactive ? -1 : undefined);
      expect([shownIds(list).slice(0, 2), server.reads.length]).to.eql([[-1, 0], 1]);
    });
  }
});

describe('a message that is appended', () => {
  const isInPlace = (list) => list.items.every(({ id }) => list.getItemAt(id)?.id === id);

  for (const isAway of [false, true]) {
    it(`twice shows and counts once, as it came last, ${isAway ? 'far from' : 'near'} the end`, async () => {
      const { server, adapter, list, jumpTo, unseen } = await openChat();
      await jumpTo(isAway ? 2000 : 4960);
      const [message] = server.post();
      list.appendItems([message]);
      list.appendItems([{ ...message, name: 'confirmed' }]);
      expect(unseen()).to.equal(1);
      if (!isAway) expect(list.items.at(-1).name).to.equal('confirmed');
      list.scrollToEnd();
      await adapter.drain();
      expect([idsOf(list).slice(-2), list.errors]).to.eql([[4999, 5000], []]);
    });
  }

  it('after a total has counted it is not counted again', async () => {
    const { server, adapter, list, jumpTo, unseen } = await openChat({ hasTotal: true });
    const messages = server.post(2);
    await jumpTo(2000);
    const check = hold(list);
    list.appendItems(messages);
    await adapter.drain();
    expect([list.total, isInPlace(list), unseen()]).to.eql([5002, true, 2]);
    list.appendItems(server.post());
    expect([list.total, adapter.waiting, unseen()]).to.eql([5003, [], 3]);
    list.removeItem(5001);
    expect(unseen()).to.equal(2);
    check();
  });

  it('after a total has counted it is taken off that once, whichever page tells first', async () => {
    const { server, adapter, list, jumpTo } = await openChat({ hasTotal: true });
    const messages = server.post(3);
    await jumpTo(2000);
    list.appendItems(messages);
    const [older] = adapter.waiting;
    list.appendItems(server.post(3));
    void list.scrollToId(1000);
    await adapter.waiting.at(-1).answer();
    await older.answer();
    expect([list.total, isInPlace(list)]).to.eql([5006, true]);
  });

  it('after some that never were leaves none of those out', async () => {
    const { server, adapter, list, jumpTo } = await openChat({ hasTotal: true });
    list.appendItems(server.post(5).slice(3));
    await jumpTo(2000);
    list.scrollToEnd();
    await adapter.drain();
    expect([list.total, idsOf(list).slice(-6), list.errors]).to.eql([5005, idsFrom(4999, 5004), []]);
  });

  for (const hasTotal of [false, true])
    for (const isLate of [false, true])
      for (const count of [10, 5000]) {
        const name = `${count} messages ${hasTotal ? 'with' : 'without'} a total, answered ${isLate ? 'late' : 'early'}`;
        it(`while the first page is on its way does not have it asked for again: ${name}`, async () => {
          const server = chatServer(count, { hasTotal });
          const adapter = slowly(server);
          const list = create('list', 'known', { reverse: true, adapter });
          const [first] = adapter.waiting;
          for (let turn = 0; turn < 3; turn++) list.appendItems(server.post());
          expect(adapter.waiting).to.eql([first]);
          await first.answer(isLate);
          await adapter.drain();
          expect([idsOf(list).slice(-13), list.errors]).to.eql([idsFrom(count - 10, count + 2), []]);
          if (hasTotal) expect([list.total, isInPlace(list)]).to.eql([count + 3, true]);
        });
      }

  it('while the page around an item is on its way outlasts the older total of that page', async () => {
    const { server, adapter, list } = await openChat({ hasTotal: true });
    list.appendItems(server.post());
    void list.scrollToId(2000);
    list.appendItems(server.post(2));
    await adapter.drain();
    expect([list.total, list.getIndexById(5002)]).to.eql([5003, 5002]);
  });

  it('after a page has brought it outlasts the older total of another page', async () => {
    const { server, adapter, list } = await openChat({ hasTotal: true });
    list.scrollToIndex(4948);
    const [older] = adapter.waiting;
    const messages = server.post(2);
    const found = list.scrollToId(5001);
    await adapter.waiting.at(-1).answer();
    list.appendItems(messages);
    await older.answer();
    expect([await found, list.total, shownIds(list).at(-1)]).to.eql([true, 5002, 5001]);
  });

  it('while a list opens at an item has no other page read', async () => {
    const { server, adapter, list } = await openChat({}, {}, 'list', true);
    void list.scrollToId(2000);
    list.appendItems(server.post());
    await adapter.drain();
    expect(server.reads.map(({ around }) => around)).to.eql([2000]);
  });

  for (const hasTotal of [false, true])
    for (const isLate of [false, true])
      it(`during a reload that keeps the rows shows once: total ${hasTotal}, answered late ${isLate}`, async () => {
        const { server, adapter, list } = await openChat({ hasTotal });
        server.post(3);
        void list.reload({ keepRows: true });
        while (adapter.waiting.length) {
          if (server.count < 5005) list.appendItems(server.post());
          await adapter.waiting[0].answer(isLate);
        }
        expect([idsOf(list).slice(-9), list.errors]).to.eql([idsFrom(server.count - 9, server.count - 1), []]);
        if (hasTotal) expect(list.total).to.equal(server.count);
      });

  it('while a snapshot with an older total is restored lies at the end', async () => {
    const server = chatServer(5000, { hasTotal: true });
    const adapter = slowly(server);
    const restore = { index: 2995, offsetInItem: 0, id: 2995, total: 3000 };
    const list = create('list', 'known', { follow: true, adapter, snapshots: { restore } });
    list.appendItems(server.post());
    await adapter.drain();
    expect([list.total, isInPlace(list), list.getIndexById(5000)]).to.eql([5001, true, 5000]);
    expectAligned(list, 2995);
  });
});

describe('a snapshot', () => {
  it('of a chat at its end restores with one request', async () => {
    const { adapter, list, jumpTo } = await openChat();
    await jumpTo(2000);
    list.scrollToEnd();
    await adapter.drain();
    const fresh = chatServer(5000);
    const restore = list.getScrollSnapshot();
    const other = create('list', 'measured', { reverse: true, adapter: fresh, snapshots: { restore } });
    await frames();
    expect([fresh.reads.length, other.following, shownIds(other).at(-1)]).to.eql([1, true, 4999]);
  });

  it('of rows from the middle restores with one request, in a new list and in one that shows others', async () => {
    const { server, adapter, list, jumpTo } = await openChat();
    const atEnd = list.getScrollSnapshot();
    await jumpTo(2000);
    scrollBy(list, 1e5);
    await adapter.drain();
    const snapshot = JSON.parse(JSON.stringify(list.getScrollSnapshot()));
    const rows = visibleRows(list);
    const fresh = chatServer(5100);
    const other = create('list', 'measured', { reverse: true, adapter: fresh, snapshots: { restore: snapshot } });
    await frames();
    hold(other, rows)();
    expect(fresh.reads).to.have.length(1);

    list.restoreScroll(atEnd);
    await adapter.drain();
    expect([list.following, shownIds(list).at(-1)]).to.eql([true, 4999]);
    server.reads.length = 0;
    const check = hold(list);
    list.restoreScroll(snapshot);
    check();
    await adapter.drain();
    hold(list, rows)();
    expect(server.reads).to.have.length(1);

    const shorter = create('list', 'measured', {
      reverse: true,
      adapter: chatServer(90),
      snapshots: { restore: snapshot },
    });
    await frames();
    expect([shorter.following, shownIds(shorter).at(-1)]).to.eql([true, 89]);
  });

  for (const isFeed of [true, false]) {
    it(`of a growing ${isFeed ? 'feed' : 'chat'} shows no items on the way to its own`, async () => {
      const { adapter, list } = await openChat({ isFeed });
      await readOn(list, adapter, isFeed ? 1e5 : -1e5, 8);
      expect(list.total).to.equal(450);
      list.scrollToIndex(isFeed ? 396 : 20);
      await adapter.drain();
      const rows = visibleRows(list);
      const slow = slowly(chatServer(5000, { isFeed }));
      const element = await mount(`<v-list ${isFeed ? '' : 'reverse'} style="width:400px;height:400px"></v-list>`);
      element.config = { item: { template: ({ size }) => `<div style="height:${size}px"></div>` } };
      element.adapter = slow;
      element.restoreScroll(list.getScrollSnapshot());
      await frames(1);
      await slow.waiting[0].answer();
      while (!element.items.length) {
        expect([rowsOf(element).length, element.matches(':state(loading)')]).to.eql([0, true]);
        await slow.waiting[0].answer();
      }
      hold(element, rows)();
    });
  }
});

describe('unseen', () => {
  it('counts the appended items beyond the farthest that has been in view', () => {
    const list = create('list', 'known', { follow: true, sort: {} });
    const changes = record(list, 'follow:change');
    const expectUnseen = (count) => expect(changes.at(-1).unseen).to.equal(count);
    list.scrollToIndex(100);
    list.appendItems(makeItems(50, 2000));
    list.prependItems(makeItems(5, -5));
    expectUnseen(50);
    list.scrollToIndex(list.getIndexById(2019), 'end');
    expectUnseen(30);
    list.scrollToIndex(100);
    list.removeItems([5, 2010, 2030, 2049]);
    expectUnseen(28);
    list.setItems([...list.items.slice(3), ...makeItems(3, 3000)]);
    expectUnseen(31);
  });

  it('counts no page', async () => {
    const adapter = slowly(chatServer(3000, { hasTotal: true }));
    const list = create('list', 'known', { reverse: true, adapter, item: { height: 40 } });
    const changes = record(list, 'follow:change');
    list.scrollToIndex(700);
    await adapter.drain();
    expect(changes.at(-1)).to.eql({ following: false, unseen: 0 });
    list.appendItems([makeItem(3000)]);
    expect(changes.at(-1)).to.eql({ following: false, unseen: 1 });
  });
});
