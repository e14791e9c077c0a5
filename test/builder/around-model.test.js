import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { chatServer, idsFrom, idsOf, settlePromises, slowly } from '../helpers/chat.js';
import { create, record } from '../helpers/lists.js';
import { holdsForAll } from '../helpers/random.js';
import { holdTop, viewportOf, visibleRows } from '../helpers/view.js';

const KINDS = 'answer answer answer answer late fail post push push scroll scroll scroll id id end snapshot'.split(' ');
const steps = fc.array(fc.tuple(fc.constantFrom(...KINDS), fc.noBias(fc.nat(999))), { minLength: 40, maxLength: 60 });

/** Reads that end in any order, fail, or are older than the messages that have been pushed meanwhile. */
async function play(options, moves) {
  const server = chatServer(140, options);
  const adapter = slowly(server);
  const list = create('list', 'measured', {
    reverse: true,
    adapter,
    paging: { pageSize: 20, maxCachedItems: 60 },
    loading: { cancelThreshold: Infinity, preloadAhead: 0 },
  });
  const changes = record(list, 'follow:change');
  const warnings = record(list, 'warning');
  const unpushed = [];
  let pushedCount = 0;
  /** The jump that has yet to end, and how each has ended. */
  let jump;
  const scrollBy = (distance) => {
    viewportOf(list).scrollTop += distance;
    list.getScrollPosition();
  };
  const push = () => {
    pushedCount += unpushed.length;
    list.appendItems(unpushed.splice(0));
  };
  const keepingPlace = async (action) => {
    const isFree = list.following || jump || !list.items.length || visibleRows(list).some(({ id }) => !id);
    const check = isFree ? undefined : holdTop(list);
    await action();
    check?.();
  };
  const end = (number, how) => {
    const read = adapter.open[number % adapter.open.length];
    return read && keepingPlace(() => how(read));
  };
  const actions = {
    answer: (number) => end(number, (read) => read.answer()),
    late: (number) => end(number, (read) => read.answer(true)),
    async fail(number) {
      await end(number, (read) => read.fail());
      const before = adapter.waiting;
      list.retry();
      // It makes a jump that has failed again.
      if (adapter.waiting.some((read) => read.around !== undefined && !before.includes(read))) jump = {};
    },
    post: (number) => unpushed.length < 4 && unpushed.push(...server.post(1 + (number % 3))),
    push: () => keepingPlace(push),
    scroll(number) {
      const before = viewportOf(list).scrollTop;
      scrollBy(number * 3 - 1200);
      if (before !== viewportOf(list).scrollTop && jump?.hasEnded) jump = undefined;
    },
    id(number) {
      const id = number % (server.count + 10);
      const own = (jump = {});
      void list.scrollToId(id, 'center').then((isFound) => {
        own.hasEnded = true;
        if (isFound && jump === own)
          own.check = () => expect(visibleRows(list).map((row) => row.id)).to.include(`${id}`);
      });
      return settlePromises();
    },
    end() {
      jump = {};
      list.scrollToEnd();
    },
    snapshot() {
      jump = {};
      list.restoreScroll(list.getScrollSnapshot());
    },
  };
  const expectInOrder = () => {
    if (options.hasTotal) return;
    const offsets = list.items.map(({ id }) => id - list.getIndexById(id));
    expect(new Set(offsets).size, `each message once and in its place: ${idsOf(list)}`).to.be.at.most(1);
    expect(new Set(idsOf(list)).size).to.equal(list.items.length);
    // The last rows may have been dropped from the cache, and be on their way again.
    if (list.following && list.total) expect(list.total - 1 + offsets[0]).to.be.at.least(139 + pushedCount);
  };

  try {
    // What is appended before the first answer with a total gives way to it.
    if (options.hasTotal) await adapter.drain();
    for (const [kind, number] of moves) {
      await actions[kind](number);
      jump?.check?.();
      delete jump?.check;
      expectInOrder();
      expect(changes.at(-1)?.unseen ?? 0).to.be.within(0, server.count - 140);
    }
    push();
    await adapter.drain();
    for (let turn = 0; turn < 40 && !(list.following && !adapter.waiting.length); turn++) {
      scrollBy(5000);
      await adapter.drain();
      expectInOrder();
    }
    expect(list.following, 'following').to.equal(true);
    const shown = visibleRows(list).map(({ id }) => Number(id));
    expect(shown).to.eql(idsFrom(server.count - shown.length, server.count - 1));
    expect(list.errors.filter(({ error }) => error.message !== 'down')).to.eql([]);
    expect(warnings).to.eql([]);
    expect(changes.at(-1)?.unseen ?? 0).to.equal(0);
  } finally {
    const box = list.element.parentNode;
    list.destroy();
    box.remove();
  }
}

describe('a chat with a slow server that fails', () => {
  for (const [name, options] of Object.entries({
    cursors: {},
    'overlapping pages': { overlap: 1 },
    'a total': { hasTotal: true },
  }))
    holdsForAll(
      `with ${name} shows each message once, and keeps the place`,
      20,
      fc.asyncProperty(steps, (moves) => play(options, moves)),
    );
});
