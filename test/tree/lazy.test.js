import { expect } from '@open-wc/testing';
import { expectAccessible } from '../helpers/axe.js';
import { click, press } from '../helpers/input.js';
import { frames } from '../helpers/page.js';
import { whilePrinting } from '../helpers/print.js';
import { createTree, idsOf, partOf } from '../helpers/trees.js';
import { expectAligned, hold, rowById } from '../helpers/view.js';

const folder = (id) => ({ id, name: `Folder ${id}`, isFolder: true });
const roots = (count = 2) => Array.from({ length: count }, (_, place) => folder(`f${place}`));

/** A tree whose loads wait until the test answers them. */
function lazyTree(tree, config) {
  const loads = [];
  const loadChildren = ({ id }, { signal }) =>
    new Promise((resolve, reject) => {
      const answer = (children = [folder(`${id}a`), { id: `${id}b`, name: 'File' }]) => (resolve(children), frames(1));
      loads.push({ id, signal, answer, fail: () => (reject(new Error('no network')), frames(1)) });
    });
  return { loads, list: createTree({ hasChildren: 'isFolder', loadChildren, ...tree }, { items: roots(), ...config }) };
}

describe('a tree that loads its branches', () => {
  for (const reading of [{}, { parent: 'parent' }]) {
    it(`asks once for each, also through new ${reading.parent ? 'flat' : 'nested'} data, until a reload`, async () => {
      const { list, loads } = lazyTree(reading);
      list.expand('f0');
      expect([rowById(list, 'f0').ariaBusy, partOf(list, 'f0', 'status').textContent]).to.eql(['true', 'Loading…']);
      list.setItems(roots());
      await loads[0].answer();
      list.expand('f0a');
      await loads[1].answer([]);
      expect([rowById(list, 'f0').ariaBusy, partOf(list, 'f0', 'status'), rowById(list, 'f0a').ariaExpanded]).to.eql([
        null,
        null,
        null,
      ]);
      list.collapse('f0');
      list.expand('f0');
      list.updateItemById('f0b', { name: 'Renamed' });
      list.setItems(roots(3));
      list.refresh();
      expect([idsOf(list), list.items[2].name, loads.length]).to.eql(['f0 f0a f0b f1 f2', 'Renamed', 2]);
      await list.reload();
      await loads[2].answer([{ id: 'x' }]);
      expect([idsOf(list), list.errors]).to.eql(['f0 x f1 f2', []]);
    });
  }

  for (const method of ['reveal', 'scrollToId']) {
    it(`has ${method} wait for the branches that are being fetched`, async () => {
      const { list, loads } = lazyTree({}, { items: roots(200) });
      for (const id of ['f100', 'f100a']) list.expand(id);
      const answer = list[method]('f100ab');
      await loads[0].answer();
      await loads[1].answer();
      expectAligned(list, 103);
      expect(await answer).to.equal(method === 'scrollToId');
    });
  }

  it('answers scrollToId with false once the branch has failed or lacks the node, or another jump has come', async () => {
    const { list, loads } = lazyTree({}, { items: roots(200) });
    const endings = [
      (load) => load.fail(),
      (load) => load.answer([]),
      (load) => (list.scrollToIndex(0), load.answer()),
    ];
    for (const [count, end] of endings.entries()) {
      list.expand(`f10${count}`);
      const answer = list.scrollToId(`f10${count}b`);
      await end(loads[count]);
      expect([await answer, list.getScrollPosition()]).to.eql([false, 0]);
    }
  });

  it('gives up what is closed, hidden, removed or destroyed, and never shows its answer', async () => {
    const { list, loads } = lazyTree({ expanded: ['f0', 'f0a', 'f1', 'f2', 'f3'] }, { items: roots(4) });
    await frames(1);
    await loads[0].answer();
    list.collapse('f0');
    list.collapse('f1');
    list.removeItem('f2');
    expect(loads.map(({ id, signal }) => `${id} ${signal.aborted}`)).to.eql([
      'f0 false',
      'f1 true',
      'f2 true',
      'f3 false',
      'f0a true',
    ]);
    list.expand('f1');
    await Promise.all([loads[1].answer(), loads[2].fail()]);
    expect([idsOf(list), list.errors]).to.eql(['f0 f1 f3', []]);
    list.destroy();
    expect([loads[3].signal.aborted, loads[5].signal.aborted]).to.eql([true, true]);
  });

  it('shows a failure, and tries again by its button, a key or retry()', async () => {
    const { list, loads } = lazyTree();
    list.expand('f0');
    await loads[0].fail();
    expect(list.errors.map(({ context, error }) => `${context} ${error.message}`)).to.eql([
      'tree.loadChildren no network',
    ]);
    await expectAccessible(list.element);
    await click(partOf(list, 'f0', 'retry'));
    await loads[1].answer('nonsense');
    expect(list.errors[1].error.message).to.include('must be an array');
    await press('Enter');
    await loads[2].fail();
    list.retry();
    await loads[3].answer();
    expect([idsOf(list), partOf(list, 'f0', 'retry'), loads.length]).to.eql(['f0 f0a f0b f1', null, 4]);
  });

  it('keeps the place when a branch above arrives, and what was put into it meanwhile', async () => {
    const { list, loads } = lazyTree({}, { items: roots(200) });
    list.scrollToIndex(100);
    const check = hold(list);
    list.insertChildren('f3', 0, [{ id: 'f3b' }, { id: 'own' }]);
    list.expand('f3');
    await loads[0].answer();
    check();
    expect(list.getChildren('f3').map(({ id }) => id)).to.eql(['f3b', 'own', 'f3a']);
  });

  it('goes back to a snapshot whose item lies in branches that have yet to come', async () => {
    const files = Array.from({ length: 99 }, (_, place) => ({ id: `x${place}` }));
    const [first, second] = [lazyTree(), lazyTree()];
    first.list.expanded = ['f1', 'f1a'];
    await first.loads[0].answer();
    await first.loads[1].answer(files);
    first.list.reveal('x50');
    second.list.restoreScroll(first.list.getScrollSnapshot());
    await second.loads[0].answer();
    await second.loads[1].answer(files);
    expectAligned(second.list, second.list.getIndexById('x50'));
  });

  it('fetches nothing for the rows that are only printed', async () => {
    const { list, loads } = lazyTree({ expandDepth: 1 }, { items: roots(200), print: true });
    await frames(1);
    const { length } = loads;
    expect(whilePrinting(() => partOf(list, 'f199', 'status').textContent)).to.equal('Loading…');
    await frames(1);
    expect(loads.length).to.equal(length);
  });

  it('fetches for expandDepth only what is drawn, and for expandAll nothing', async () => {
    const { list, loads } = lazyTree({ expandDepth: 1 }, { items: roots(200) });
    await frames(1);
    const { length } = loads;
    expect(length).to.be.within(10, 30);
    await loads[0].answer();
    list.expandAll();
    expect([loads.length, rowById(list, 'f0a').ariaExpanded]).to.eql([length, 'false']);
  });
});
