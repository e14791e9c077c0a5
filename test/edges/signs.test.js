import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { withEdges } from 'v-list';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { chatServer, slowly } from '../helpers/chat.js';
import { click, press } from '../helpers/input.js';
import { build, create, makeItems, manualAdapter, mount, record } from '../helpers/lists.js';
import { everyFrame, frames, itInChromium, serve, until } from '../helpers/page.js';
import { expectAligned, hold, placeOf, rowAt, viewOf, viewportOf } from '../helpers/view.js';
import { growingAdapter, isSeen, isWaiting, partOf, spokenBy } from './helpers.js';

const list = (attributes = '', inside = '', properties = {}) =>
  mount(
    `<v-list style="height:400px" item-height="40" aria-label="Items" ${attributes}>${inside}</v-list>`,
    properties,
  );
const goOnline = () => dispatchEvent(new Event('online'));
const isHit = (node) => {
  const { x, y, width, height } = node.getBoundingClientRect();
  return node.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === node;
};

async function atSecondPage(attributes, properties) {
  const adapter = growingAdapter();
  const element = await list(attributes, '', { adapter, ...properties });
  await adapter.reads[0].answer();
  element.scrollToEnd();
  await frames();
  return { element, reads: adapter.reads };
}

describe('a jump that needs a page', () => {
  async function openChat() {
    const server = chatServer(5000);
    const adapter = slowly(server);
    const element = await list('reverse', '', { adapter });
    await adapter.drain();
    const fail = () => adapter.waiting[0].fail().then(() => frames());
    const retry = () => click(partOf(element, 'incomplete').querySelector('button'));
    return { server, adapter, element, fail, retry };
  }

  for (const [where, id] of Object.entries({ 'at the newest page': 4990, 'among rows from the middle': 2000 })) {
    it(`or a reload that keeps the rows, ${where}, shows its failure, and the button makes it again`, async () => {
      const { adapter, element, fail, retry } = await openChat();
      void element.scrollToId(id);
      await adapter.drain();
      const check = hold(element);
      const itemNow = () => element.getItemAt(element.getIndexById(id));
      const old = itemNow();
      void element.reload({ keepRows: true });
      await fail();
      check();
      expect(itemNow()).to.equal(old);
      await retry();
      await adapter.drain();
      await frames();
      check();
      expect(itemNow()).to.eql(old).and.not.equal(old);
      expect(partOf(element, 'incomplete')).to.equal(null);
    });
  }

  it('shows its wait and its failure, and the button makes it again', async () => {
    const { server, adapter, element, fail, retry } = await openChat();
    const check = hold(element);
    const found = element.scrollToId(2000);
    await frames();
    expect(!!partOf(element, 'progress')).to.equal(true);
    await fail();
    check();
    element.appendItems(server.post());
    await frames();
    expect([await found, element.following]).to.eql([false, true]);
    await retry();
    await adapter.drain();
    expectAligned(element, element.getIndexById(2000));

    element.scrollToEnd();
    await fail();
    await retry();
    await adapter.drain();
    expect([element.following, element.items.at(-1).id]).to.eql([true, 5000]);
    expect([partOf(element, 'incomplete'), partOf(element, 'progress')]).to.eql([null, null]);
  });

  for (const [name, moveOn] of Object.entries({
    scrolls: (element) => (viewportOf(element).scrollTop -= 100),
    'is taken elsewhere': (element) => element.scrollToIndex(20),
  })) {
    it(`is given up after its failure when the reader ${name}`, async () => {
      const { adapter, element, fail } = await openChat();
      void element.scrollToId(2000);
      await fail();
      expect(isSeen(partOf(element, 'incomplete'))).to.equal(true);
      moveOn(element);
      await until(() => !partOf(element, 'incomplete'));
      goOnline();
      expect(adapter.waiting).to.eql([]);
    });
  }

  for (const failures of [1, 2]) {
    it(`is made again in a list that was to open there, after ${failures} failed reads`, async () => {
      const adapter = slowly(chatServer(5000));
      const element = await list('reverse');
      element.adapter = adapter;
      void element.scrollToId(2000);
      await frames();
      for (let count = 0; count < failures; count++) await adapter.waiting[0].fail();
      await adapter.drain();
      await frames();
      await click([...element.shadowRoot.querySelectorAll('[part=retry]')].find(isSeen));
      await adapter.drain();
      expect(element.getIndexById(2000)).to.equal(25);
    });
  }
});

describe('a wait for a page', () => {
  it('is shown by a bar, and told to a screen reader in the words of the page', async () => {
    const { element, reads } = await atSecondPage('', { words: { loadingMore: 'Mehr wird geladen' } });
    expect([isWaiting(element), spokenBy(element)]).to.eql([true, 'Mehr wird geladen']);
    expect(partOf(element, 'progress').getBoundingClientRect().bottom).to.be.closeTo(400, 1);
    await reads[1].answer();
    expect([isWaiting(element), spokenBy(element), !!partOf(element, 'progress')]).to.eql([false, '', false]);
  });

  it('shows its slot at whichever edge the reader comes to, among rows from the middle', async () => {
    const page = { items: makeItems(50, 500), cursor: 'on', previousCursor: 'back' };
    const read = ({ around }) => (around ? Promise.resolve(page) : new Promise(() => undefined));
    const slots = ['start', 'end', 'loading-more'].map((name) => `<div slot="${name}" style="height:60px"></div>`);
    const element = await list('', slots.join(''), { adapter: { read } });
    const [start, end, more] = element.querySelectorAll('div[slot]:not([slot=rows])');
    expect(await element.scrollToId(525)).to.equal(true);
    for (const [position, top] of [
      [9999, 340],
      [0, 0],
    ]) {
      viewportOf(element).scrollTop = position;
      await frames(3);
      expect(viewOf(element).placeOf(more).start).to.be.closeTo(top, 1);
      expect([isSeen(more), isSeen(start), isSeen(end), isWaiting(element)]).to.eql([true, false, false, true]);
    }
  });

  it('ends with the data that it was for', async () => {
    const { element } = await atSecondPage();
    Object.assign(element, { adapter: undefined, items: makeItems(5) });
    await element.updateComplete;
    expect([isWaiting(element), !!partOf(element, 'progress')]).to.eql([false, false]);
  });
});

describe('a failure', () => {
  for (const [how, retry] of [
    ['its button', (element) => click(partOf(element, 'retry'))],
    ['coming back online', goOnline],
  ]) {
    it(`of the first page has plain words, and is retried by ${how}`, async () => {
      const adapter = growingAdapter();
      const element = await list('', '', { adapter });
      await adapter.reads[0].fail();
      expect(partOf(element, 'status').innerText.split(/\n+/)).to.eql(['The items could not be loaded.', 'Try again']);
      expect(element.errors[0].error.message).to.include('/secret');
      await retry(element);
      expect([adapter.reads.length, element.matches(':state(loading)')]).to.eql([2, true]);
      await adapter.reads[1].fail();
      await retry(element);
      await adapter.reads[2].answer();
      expect([element.total, !!partOf(element, 'retry')]).to.eql([50, false]);
    });

    it(`of a later page moves no row, and that page alone is retried by ${how}`, async () => {
      const { element, reads } = await atSecondPage();
      await everyFrame(hold(element), reads[1].fail, 1);
      const notice = partOf(element, 'incomplete');
      expect([isWaiting(element), notice.textContent]).to.eql([false, 'Not all items could be loaded.Try again']);
      element.scrollToEnd();
      expect(placeOf(element, 49).end).to.be.closeTo(notice.getBoundingClientRect().top, 1);
      await everyFrame(hold(element), () => retry(element), 1);
      expect([isWaiting(element), notice.isConnected]).to.eql([true, false]);
      expect(element.matches(':focus')).to.equal(retry !== goOnline);
      await everyFrame(hold(element), reads[2].answer, 1);
      expect(reads.map(({ offset }) => offset)).to.eql([0, 50, 50]);
    });
  }

  it('of a page in the middle is retried on coming back online, and nothing else is', async () => {
    const adapter = manualAdapter(1000);
    const element = await list('', '', { adapter });
    await adapter.reads[0].answer();
    goOnline();
    element.scrollToIndex(520);
    adapter.reads[1].reject(Object.assign(new Error('down'), { retryAfter: Infinity }));
    await until(() => rowAt(element, 520).querySelector('button'));
    goOnline();
    expect(adapter.reads.map(({ offset }) => offset)).to.eql([0, 500, 500]);
  });

  it('of a file is retried by the button, which gives way to one in the error slot', async () => {
    const src = await serve('[]', { status: 503 });
    const element = await list(`src="${src}"`, '<p slot="error">Oh no.</p>');
    const other = await list(`src="${src}"`, '<p slot="error">Oh no. <button>Again</button></p>');
    await until(() => element.errors.length && other.errors.length);
    expect(partOf(other, 'retry')).to.equal(null);
    await expectAccessible(element);
    await fetch(src, { method: 'PUT', body: '[1,2]' });
    partOf(element, 'retry').click();
    await until(() => element.total === 2);
  });

  it("lies clear of a table's header", async () => {
    const { element, reads } = await atSecondPage('layout="table" reverse');
    element.scrollToIndex(0);
    await reads[1].fail();
    const { top } = partOf(element, 'incomplete').getBoundingClientRect();
    expect(top).to.be.closeTo(partOf(element, 'table-header').getBoundingClientRect().bottom, 1);
  });
});

describe('start and end', () => {
  const SLOTS = '<p slot="start"><input aria-label="Note"></p><p slot="end"><button>Add</button></p>';

  for (const attributes of ['', 'scroller="page"', 'layout="table"']) {
    it(`can be pressed in an empty list, keep their focus as items come, and pass axe: ${attributes}`, async () => {
      const element = await list(attributes, SLOTS, { items: [] });
      if (attributes.includes('page')) element.style.height = '';
      await frames();
      const [input, button] = element.querySelectorAll('input,button');
      expect([isHit(input), isHit(button), element.matches(':state(empty)')]).to.eql([true, true, true]);
      input.focus();
      element.items = makeItems(100);
      element.querySelector('[slot=end]').remove();
      await frames();
      expect(input.matches(':focus')).to.equal(true);
      await expectAccessible(element);
    });
  }

  it('let the page scroll past an empty list, to its very end', async () => {
    const element = await mount(`<div><v-list scroller="page">${SLOTS}</v-list><div style="height:900px"></div></div>`);
    const end = document.documentElement.scrollHeight - innerHeight;
    scrollTo(0, end);
    await frames();
    element.overscan = 1;
    await frames();
    expect(scrollY).to.be.closeTo(end, 1);
  });

  itInChromium('are no part of a listbox for a screen reader', async () => {
    const element = await list('selection="single"', '<p slot="start">Pick one</p>', { items: makeItems(9) });
    await frames();
    const { nodes } = await executeServerCommand('accessibility-tree');
    const rolesAround = (node) =>
      node ? [node.role?.value, ...rolesAround(nodes.find(({ nodeId }) => nodeId === node.parentId))] : [];
    const roles = rolesAround(nodes.find(({ name }) => name?.value === 'Pick one'));
    expect(roles).to.include('RootWebArea').and.not.include('listbox');
    await expectAccessible(element);
  });

  for (const [role, treeParent] of [['listbox'], ['tree', () => null]]) {
    itInChromium(`give a screen reader their links before and after a ${role}, and Tab reaches them`, async () => {
      const slots = '<h2 slot="start"><a href="#">Before</a></h2><p slot="end"><a href="#">After</a></p>';
      const element = await list('selection="single"', slots, { items: makeItems(3), treeParent });
      await frames();
      const { nodes } = await executeServerCommand('accessibility-tree');
      const outlineOf = ({ role: { value }, name, childIds = [] }) => {
        const inner = childIds.flatMap((id) => nodes.filter(({ nodeId }) => nodeId === id).flatMap(outlineOf));
        if (value === role) return [inner];
        return /^(link|option|treeitem)$/.test(value) ? [name.value] : inner;
      };
      expect(outlineOf(nodes[0])).to.eql(['Before', ['Item 0', 'Item 1', 'Item 2'], 'After']);
      element.focus();
      for (const link of element.querySelectorAll('a')) {
        await press('Tab', 'ArrowDown', ' ');
        expect([link.matches(':focus'), element.getSelected()]).to.eql([true, []]);
      }
    });
  }

  it('are not left by snapping, however long they are', async () => {
    const slots = ['start', 'end'].map((name) => `<div slot="${name}" style="height:1000px"></div>`);
    const element = await list('snap', slots.join(''), { items: makeItems(100) });
    for (const position of [5200, 200]) {
      const rests = record(element, 'snap-change');
      viewportOf(element).scrollTop = position;
      await until(() => rests.length);
      expect(element.getScrollPosition()).to.equal(position);
    }
  });

  it('take their room when they are added, and give it back, with the place kept', async () => {
    const element = await list('', '', { items: makeItems(100) });
    element.scrollToIndex(50);
    const { scrollHeight } = viewportOf(element);
    const add = () => element.insertAdjacentHTML('afterbegin', '<div slot="start" style="height:90px"></div>');
    await everyFrame(hold(element), add, 2);
    expect(viewportOf(element).scrollHeight).to.equal(scrollHeight + 90);
    await everyFrame(hold(element), () => element.firstChild.remove(), 2);
    expect(viewportOf(element).scrollHeight).to.equal(scrollHeight);
  });

  it('keep the place of a reader who sees nothing else', async () => {
    const slots = ['start', 'end'].map((name) => `<div slot="${name}" style="height:1000px"></div>`);
    const element = await list('', slots.join(''), { items: makeItems(100) });
    const topOf = (name) => viewOf(element).placeOf(element.querySelector(`[slot=${name}]`)).start;
    viewportOf(element).scrollTop = 200;
    await frames();
    const snapshot = element.getScrollSnapshot();
    viewportOf(element).scrollTop = 5100;
    await frames();
    element.prependItems(makeItems(10, 100));
    expect(topOf('end')).to.equal(-100);
    element.items = makeItems(100);
    element.restoreScroll(snapshot);
    expect(topOf('start')).to.equal(-200);
  });

  it('come with withEdges, or with the field edges', () => {
    const start = Object.assign(document.createElement('div'), { style: 'height:60px' });
    expect(placeOf(build({}, withEdges({ start })), 0).start).to.equal(60);
    const grid = create('grid', 'known', { edges: { start: '<div style="height:30px">Title</div>' } });
    expect(placeOf(grid, 2).start).to.equal(30);
    expect(() => build({}, withEdges({ end: () => '' }))).to.throw('withEdges end must be a node or a string');
    expect(isSeen(start)).to.equal(true);
  });
});
