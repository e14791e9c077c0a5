import { expect } from '@open-wc/testing';
import 'v-list/element';
import { expectAccessible } from '../helpers/axe.js';
import { barOf, expectMatchSeen, paintedIn, partOfBar } from '../helpers/find.js';
import { click, press, type } from '../helpers/input.js';
import { makeItems, mount, pagedAdapter, record } from '../helpers/lists.js';
import { add, afterTest, frames, until } from '../helpers/page.js';
import { isLoaded, rowAt, viewportOf } from '../helpers/view.js';

const BOX = 'style="width:500px;height:300px" item-height="30" aria-label="Items"';
const countOf = (list) => partOfBar(list, 'count').textContent;

async function opened(attributes = '', properties = { items: makeItems(1000) }) {
  const list = await mount(`<v-list findable ${BOX} ${attributes}></v-list>`, properties);
  list.focus();
  await press('Control+f');
  return list;
}

/** Whether each Ctrl+F was kept from the browser. */
function recordTaken() {
  const events = [];
  const note = (event) => event.key === 'f' && event.ctrlKey && events.push(event);
  addEventListener('keydown', note, true);
  afterTest(() => removeEventListener('keydown', note, true));
  return () => events.map((event) => event.defaultPrevented);
}

describe('the find bar', () => {
  it('leaves the key to the browser outside the list, in the bar, and without findable', async () => {
    const taken = recordTaken();
    const list = await opened();
    await press('Control+f');
    add('<input>').focus();
    await press('Control+f');
    list.findable = false;
    await list.updateComplete;
    expect(barOf(list)).to.equal(null);
    list.focus();
    await press('Control+f');
    expect(taken()).to.eql([true, false, false, false]);
  });

  it('gives the focus back when findable is taken away', async () => {
    const list = await opened();
    await type('item');
    list.findable = false;
    await list.updateComplete;
    expect([barOf(list), list.shadowRoot.activeElement]).to.eql([null, viewportOf(list)]);
  });

  for (const hasFocus of [true, false]) {
    it(`tells once that its find has ended when findable is taken away, ${hasFocus ? 'with' : 'without'} the focus`, async () => {
      const list = await opened();
      await type('item');
      if (!hasFocus) add('<input>').focus();
      const states = record(list, 'find:change');
      list.findable = false;
      await list.updateComplete;
      expect(states).to.eql([{ text: '', count: 0, current: 0, index: -1 }]);
    });
  }

  it('opens for one of two lists that the page scrolls: the one in view, or the one with the focus', async () => {
    const markup = '<v-list findable scroller="page" selection="single" item-height="30"></v-list>';
    const lists = [await mount(markup, { items: makeItems(100) }), await mount(markup, { items: makeItems(100) })];
    afterTest(() => scrollTo(0, 0));
    lists[1].scrollToIndex(20);
    await press('Control+f');
    await type('item 90');
    expect(lists.map((list) => !!barOf(list))).to.eql([false, true]);
    expectMatchSeen(lists[1], 'Item 90');
    expect(barOf(lists[1]).getBoundingClientRect().top).to.be.within(0, 20);
    lists[0].focus({ preventScroll: true });
    await press('Control+f');
    expect([...lists.map((list) => !!barOf(list)), paintedIn(lists[1])]).to.eql([true, false, []]);
  });

  it('has buttons and words of its own, keeps its text, and follows the methods', async () => {
    const list = await opened('lang="de"', {
      items: makeItems(1500),
      words: { findCount: '{current}/{count}', findNext: 'Weiter' },
    });
    await type('item');
    await click(partOfBar(list, 'previous'));
    expect([countOf(list), partOfBar(list, 'next').ariaLabel]).to.eql(['1.500/1.500', 'Weiter']);
    await press('F3', 'Control+g');
    expect(countOf(list)).to.equal('2/1.500');
    await expectAccessible(list);
    list.appendItems(makeItems(1, 1500));
    expect([countOf(list), partOfBar(list, 'count').ariaLive]).to.eql(['2/1.501', 'off']);
    list.find('nowhere');
    expect([partOfBar(list, 'field').value, countOf(list)]).to.eql(['nowhere', 'No matches']);
    await click(partOfBar(list, 'close'));
    await press('Control+f');
    expect([partOfBar(list, 'field').value, countOf(list)]).to.eql(['nowhere', 'No matches']);
    await type('m 1500');
    expect(countOf(list)).to.equal('1/1');
  });

  it('does not hide the match, also in the first row', async () => {
    const template = ({ name }) => `<div style="text-align:end;padding-inline:60px">${name}</div>`;
    const list = await opened('', { items: makeItems(1000), template });
    await type('item 0');
    expectMatchSeen(list, 'Item 0');
  });

  it("returns the focus to a row's field, and keeps a dialog around it open", async () => {
    const list = await mount(`<dialog><v-list findable ${BOX}></v-list></dialog>`, {
      items: makeItems(1000),
      template: ({ name }) => `${name} <input>`,
    });
    list.parentNode.showModal();
    await frames();
    const field = rowAt(list, 1).querySelector('input');
    field.focus();
    await press('Control+f');
    await type('item 900');
    await press('Escape');
    expect([document.activeElement === field, list.parentNode.open]).to.eql([true, true]);
  });

  it('says when only loaded items were searched', async () => {
    const list = await opened('', { adapter: pagedAdapter(5000) });
    await until(() => isLoaded(list));
    await type('item 4999');
    expect(countOf(list)).to.equal('No matches Only loaded items were searched');
  });

  it('shows the first match of a long list before it has counted all, and keeps the steps that come meanwhile', async () => {
    let runs = 0;
    const list = await opened('', { items: makeItems(300_000), template: ({ name }) => (runs++, name) });
    const states = record(list, 'find-change');
    const field = Object.assign(partOfBar(list, 'field'), { value: 'item 5' });
    field.dispatchEvent(new InputEvent('input'));
    expect([runs < 300_000, states, countOf(list)]).to.eql([true, [], '…']);
    expectMatchSeen(list, 'Item 5');
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', shiftKey: true, bubbles: true }));
    list.removeItem(50);
    await until(() => states.length);
    expect(states).to.eql([{ text: 'item 5', count: 11_110, current: 11_110, index: 59_998 }]);
  });
});
