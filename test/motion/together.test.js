import { expect } from '@open-wc/testing';
import { press } from '../helpers/input.js';
import { create } from '../helpers/lists.js';
import { animatedIdsOf, expectSeamless, finish, leaversOf, pauseAt, restAfter, SLOW } from '../helpers/motion.js';
import { frames, until } from '../helpers/page.js';
import { focusOn, glide, idsOf, lift, over, release } from '../helpers/reorder.js';
import { createTree, makeTree } from '../helpers/trees.js';
import { expectAligned, rowAt, viewportOf, visibleRows } from '../helpers/view.js';

describe('transitions in a tree', () => {
  it('open and close a branch from where the rows are, also when that is undone halfway', async () => {
    const list = createTree({}, { transition: SLOW, items: makeTree([20, 3]) });
    await expectSeamless(list, () => list.expand('n1'));
    expect(animatedIdsOf(list)).to.include.members(['n1.0', 'n1.2', 'n2']).and.not.include('n1');
    pauseAt(list, 0.4);
    await expectSeamless(list, () => list.collapse('n1'));
    expect(leaversOf(list).map((row) => row.textContent)).to.eql(['Node 1.0', 'Node 1.1', 'Node 1.2']);
    pauseAt(list, 0.2);
    await expectSeamless(list, () => list.expand('n1'));
    await finish(list);
    expect(visibleRows(list).map(({ start }) => start)).to.eql(Array.from({ length: 14 }, (_, index) => index * 30));
    expect([leaversOf(list), list.errors]).to.eql([[], []]);
  });

  it('follow a key under sticky ancestors, and children that are fetched', async () => {
    const loadChildren = async () => makeTree([2], ['late']);
    const items = [{ id: 'lazy', name: 'Lazy', more: true }, ...makeTree([20, 3])];
    const list = createTree({ stickyAncestors: true, hasChildren: 'more', loadChildren }, { transition: SLOW, items });
    focusOn(list, 2);
    await expectSeamless(list, () => press('ArrowRight').then(() => pauseAt(list, 0)));
    expect(animatedIdsOf(list)).to.include('n1.0');
    await finish(list);
    list.expand('lazy');
    await until(() => list.getIndexById('nlate.1') > 0);
    expect(animatedIdsOf(list)).to.include.members(['nlate.1', 'n0']);
    await finish(list);
    expect([leaversOf(list), list.errors]).to.eql([[], []]);
  });
});

describe('a drop', () => {
  it('slides the item and those that it passes', async () => {
    const list = create('list', 'known', { transition: SLOW, reorder: true, item: { height: 40 } });
    await lift(over(list, 1), over(list, 4, 0.8));
    await release();
    expect(idsOf(list, 6)).to.eql([0, 2, 3, 4, 1, 5]);
    expect(animatedIdsOf(list)).to.have.members(['1', '2', '3', '4']);
    pauseAt(list, 0);
    expect(visibleRows(list).find(({ id }) => id === '1').start).to.equal(40);
    await finish(list);
    expect(visibleRows(list).find(({ id }) => id === '1').start).to.equal(160);
  });

  it('has a list that snaps wait for it', async () => {
    const list = create('list', 'known', { snap: 'start', reorder: true, item: { height: 70 } });
    await lift(over(list, 1), [200, 395]);
    await until(() => list.getScrollPosition() > 100);
    await glide([200, 200]);
    const position = list.getScrollPosition();
    await frames(25);
    expect(list.getScrollPosition()).to.equal(position);
    expectAligned(list, await restAfter(list, release));
  });
});

describe('snapping', () => {
  it('leaves the reader alone in long content before the first item and after the last', async () => {
    const block = '<div style="height:900px"></div>';
    const list = create('list', 'known', { snap: 'start', edges: { start: block, end: block }, item: { height: 70 } });
    for (const position of [700, 900 + 2000 * 70 - 130]) {
      await restAfter(list, () => (viewportOf(list).scrollTop = position));
      expect(list.getScrollPosition()).to.equal(position);
    }
  });

  it('rests below the ancestors that stick in a tree', async () => {
    const list = createTree({ stickyAncestors: true, expandDepth: 1 }, { snap: 'start', items: makeTree([5, 50]) });
    const index = await restAfter(list, () => (viewportOf(list).scrollTop = 2011));
    expect(rowAt(list, index).ariaLevel).to.equal('2');
    expectAligned(list, index, 'start', 30);
  });

  it('rests on the item of a match, whether that was cut off or far away', async () => {
    const list = create('list', 'known', { snap: 'start', find: true, item: { height: 300 } });
    for (const index of [1, 600]) {
      expect(await restAfter(list, () => list.find(`item ${index}`))).to.equal(index);
      expectAligned(list, index);
    }
  });
});
