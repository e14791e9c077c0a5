import { expect } from '@open-wc/testing';
import { frames, until } from '../helpers/page.js';
import { enter, openDemo, rowsOf } from './open-demo.js';

describe('the playground', () => {
  it('has a control for every attribute', async () => {
    const { document, list } = await openDemo('index');
    const names = [...document.querySelectorAll('#controls [name]')].map(({ name }) => name);
    // There is nothing in the playground for these to point at, or to open a popover.
    const references = ['aria-labelledby', 'aria-describedby', 'aria-errormessage', 'aria-details', 'popover'];
    expect([...names, ...references]).to.have.members([...new Set(list.constructor.observedAttributes)]);
  });

  it('shows HTML that parses to the attributes of the list', async () => {
    const { list, find } = await openDemo('index');
    const label = `"Maps" & <towns>`;
    enter(find('#controls [name=layout]'), 'grid');
    enter(find('#controls [name=aria-label]'), label);
    find('#controls [name=reverse]').click();
    const copy = new DOMParser().parseFromString(find('#markup').textContent, 'text/html').querySelector('v-list');
    for (const element of [list, copy]) {
      expect(['layout', 'aria-label', 'reverse'].map((name) => element.getAttribute(name))).to.eql(['grid', label, '']);
    }
  });

  it('applies a number once it is complete, and has every item again when the limit goes', async () => {
    const { list, find } = await openDemo('index');
    enter(find('#data-set'), '3,201 films');
    await until(() => list.total === 3201);
    const limit = find('#controls [name=max-items]');
    Object.assign(limit, { value: '1' }).dispatchEvent(new Event('input', { bubbles: true }));
    expect(list.total).to.equal(3201);
    enter(limit, '1000');
    await until(() => list.total === 1000);
    enter(limit, '');
    await until(() => list.total === 3201);
  });

  it('disables the controls that do not apply', async () => {
    const { find } = await openDemo('index');
    const disabled = () => ['sortable', 'page-size', 'sort-by'].filter((name) => find(`[name=${name}]`).disabled);
    expect(disabled()).to.eql(['sortable', 'page-size']);
    enter(find('#data-set'), 'Cities, page by page');
    enter(find('#controls [name=layout]'), 'table');
    expect(disabled()).to.eql(['sort-by']);
  });

  it('keeps the place from one scroller to another', async () => {
    const { list, find } = await openDemo('index');
    enter(find('#controls [name=layout]'), 'list');
    await list.updateComplete;
    list.scrollToIndex(100);
    for (const scroller of ['parent', 'page', 'self', 'page', 'parent', 'self']) {
      enter(find('#controls [name=scroller]'), scroller);
      await list.updateComplete;
      await frames(4);
      expect(list.getScrollSnapshot().index, scroller).to.equal(100);
      expect(rowsOf(list).length, scroller).to.be.within(2, 30);
    }
  });

  it('logs events and bad values, and reads out counts and the frame cost', async () => {
    const { list, find } = await openDemo('index');
    enter(find('#data-set'), '3,201 films');
    await until(() => find('#item-count').textContent === '3,201');
    list.scrollToIndex(1000);
    await until(() => /^\d.* ms$/.test(find('#frame-cost').textContent));
    await until(() => find('#row-count').textContent === String(rowsOf(list).length));
    enter(find('#controls [name=columns]'), 'many');
    await until(() => /list-error.*many[^]*range-change/.test(find('#log').textContent));
  });
});
