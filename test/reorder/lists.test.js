import { expect } from '@open-wc/testing';
import { withReorder } from 'v-list';
import 'v-list/element';
import { press } from '../helpers/input.js';
import { build, makeItems, mount, record } from '../helpers/lists.js';
import { add, frames } from '../helpers/page.js';
import {
  carry,
  expectLanding,
  focusOn,
  glide,
  heardIn,
  idsOf,
  lift,
  markerOf,
  over,
  pickUp,
  pointIn,
  release,
  watch,
} from '../helpers/reorder.js';
import { allIn, rowById, textsOf, viewportOf } from '../helpers/view.js';

/** Lists side by side, one for each array of items or string of children. */
async function board(contents, attributes = 'reorderable reorder-group="cards"') {
  const columnOf = (content, place) =>
    `<v-list ${attributes} aria-label="List ${place}" item-height="40" style="width:200px;height:300px">${typeof content === 'string' ? content : ''}</v-list>`;
  const lists = [...add(`<div style="display:flex;gap:10px">${contents.map(columnOf).join('')}</div>`).children];
  lists.forEach((list, place) => {
    list.errors = record(list, 'error');
    if (Array.isArray(contents[place])) list.items = Object.freeze(contents[place]);
  });
  await Promise.all(lists.map((list) => list.updateComplete));
  return lists;
}

describe('lists of one group', () => {
  it('pass items on, to an empty one too, and no handler finds them twice or nowhere', async () => {
    const lists = await board([makeItems(3), makeItems(3, 10), []]);
    const [one, two, three] = lists;
    const [first, second] = [watch(one), watch(two)];
    const totals = [];
    one.parentNode.addEventListener('data-change', () => totals.push(lists.reduce((sum, list) => sum + list.total, 0)));
    one.selection = two.selection = 'multiple';
    one.selected = [0, 2];
    await one.updateComplete;
    await lift(over(one, 2), over(two, 11, 0.2));
    await expectLanding(two, 0);
    expect([idsOf(one), idsOf(two), one.selected, two.selected]).to.eql([[1], [10, 0, 2, 11, 12], [], [0, 2]]);
    const items = two.items.slice(1, 3);
    expect(second.end).to.eql([{ ids: [0, 2], items, fromIndex: 0, toIndex: 1, beforeId: 11, source: one }]);
    expect([first.leave, first.end]).to.eql([[{ ids: [0, 2], items, target: two }], []]);

    three.layout = 'table';
    await carry(over(one, 1), pointIn(three));
    await frames(1);
    expect([one.matches(':state(empty)'), three.matches(':state(empty)')]).to.eql([true, false]);
    expect(textsOf(three)[0]).to.include('Item 1');
    expect(totals).to.eql([6, 6, 6, 6]);
  });

  it('refuse an id that they have, hidden or not, and what canDrop forbids', async () => {
    const [one, two] = await board([makeItems(3), makeItems(3, 2)]);
    const events = watch(one);
    two.filter = ({ id }) => id !== 2;
    two.canDrop = ({ toIndex, source }) => source === one && toIndex > 0;
    await lift(over(one, 2), pointIn(two));
    expect(markerOf(two).part.contains('refused')).to.equal(true);
    await release();
    expect(two.errors.map(({ error }) => error.message)).to.eql([
      'v-list: the drop was refused, since this list has an item with the id 2 already.',
    ]);
    await carry(over(one, 0), over(two, 3, 0.3));
    expect([events.cancel.length, idsOf(one), two.allItems.length, two.errors.length]).to.eql([2, [0, 1, 2], 3, 1]);
    await carry(over(one, 0), over(two, 4, 0.3));
    expect(idsOf(two)).to.eql([3, 0, 4]);
  });

  it('take nothing from another group, nor while they are sorted, disabled or gone', async () => {
    const [one, ...others] = await board([makeItems(3), [], makeItems(1, 5), [], []]);
    const events = watch(one);
    others[0].reorderGroup = 'other';
    others[1].sortBy = 'name';
    others[2].disabled = true;
    await lift(over(one, 0), over(one, 2));
    for (const other of others) {
      await glide(pointIn(other));
      expect(!!markerOf(other)).to.equal(other === others[3]);
    }
    others[3].remove();
    await frames(1);
    await release();
    expect([events.cancel.length, one.total]).to.eql([1, 3]);
  });

  it('pass children on', async () => {
    const [one, two] = await board(['<p id="a">a</p><p id="b">b</p>', '<p id="c">c</p>']);
    const child = one.querySelector('#a');
    await carry(over(one, 'a'), pointIn(two));
    await frames(1);
    expect([allIn(one, 'p').length, allIn(two, 'p')[1], idsOf(one), idsOf(two)]).to.eql([1, child, ['b'], ['c', 'a']]);
  });

  it('pass children to one that has none', async () => {
    const [one, two] = await board(['<p id="a">a</p>', '']);
    await carry(over(one, 'a'), pointIn(two));
    await frames(1);
    expect([allIn(one, 'p').length, idsOf(two), rowById(two, 'a').innerHTML]).to.eql([0, ['a'], '<p id="a">a</p>']);
    two.append(Object.assign(document.createElement('p'), { id: 'b' }));
    await frames(1);
    expect(idsOf(two)).to.eql(['a', 'b']);
  });

  it('are reached by keys, and the focus goes along', async () => {
    const [one, two, three] = await board([makeItems(3), makeItems(3, 10), []]);
    focusOn(one, 1);
    await press('Alt+ArrowRight');
    expect([idsOf(two), heardIn(two)]).to.eql([[10, 1, 11, 12], 'Moved Item 1. List 1. Position 2 of 4']);
    await pickUp();
    await press('ArrowLeft', 'Shift+Tab');
    expect(heardIn(two)).to.equal('List 2. Position 1 of 1');
    await press('Enter');
    expect([idsOf(three), textsOf(three, '.vlist-item--focused')]).to.eql([[1], ['Item 1']]);
    expect(three.shadowRoot.activeElement).to.equal(viewportOf(three));
  });

  it('only tell in manual mode, and follow the arrays that the page then gives', async () => {
    const [one, two] = await board([makeItems(3), makeItems(3, 10)], 'reorderable="manual" reorder-group="cards"');
    const { end } = watch(two);
    focusOn(one, 2);
    await press('Alt+ArrowRight');
    expect([one.total, two.total]).to.eql([3, 3]);
    const [{ items, toIndex, source }] = end;
    source.items = source.items.filter((item) => !items.includes(item));
    two.items = two.items.toSpliced(toIndex, 0, ...items);
    await two.updateComplete;
    expect([idsOf(two), textsOf(two, '.vlist-item--focused')]).to.eql([[10, 11, 2, 12], ['Item 2']]);
  });
});

describe('the settings of reordering', () => {
  it('are refused by name', async () => {
    expect(() => build({}, withReorder({ mode: 'copy' }))).to.throw('withReorder mode must be one of auto, manual');
    expect(() => build({}, withReorder({ handle: '[' }))).to.throw('withReorder handle must be a CSS selector');
    expect(() => build({}, withReorder({ canDrop: true }))).to.throw('withReorder canDrop must be a function');
    const list = await mount('<v-list reorderable="by hand"></v-list>');
    expect(list.errors[0].error.message).to.include('reorderable must be');
  });

  it('cost a canDrop that throws only its drop, and can be turned off in a drag', async () => {
    const [list] = await board([makeItems(5)]);
    const events = watch(list);
    list.canDrop = () => JSON.parse('');
    focusOn(list, 0);
    await press('Alt+ArrowDown');
    expect([list.errors.length, events.cancel.length, idsOf(list, 2)]).to.eql([1, 1, [0, 1]]);
    await pickUp();
    list.reorderable = false;
    await list.updateComplete;
    expect([events.cancel.length, markerOf(list), list.matches(':state(reorderable)')]).to.eql([2, null, false]);
  });
});

it('takes the pointer events of a script, as the tests of an app send them', async () => {
  const list = build({}, withReorder());
  const send = (type, [clientX, clientY]) =>
    document
      .elementFromPoint(clientX, clientY)
      .dispatchEvent(new PointerEvent(type, { bubbles: true, clientX, clientY }));
  send('pointerdown', over(list, 0));
  send('pointermove', over(list, 2, 0.8));
  send('pointerup', over(list, 2, 0.8));
  expect(idsOf(list, 3)).to.eql([1, 2, 0]);
});
