import { expect } from '@open-wc/testing';
import { until } from '../helpers/page.js';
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
