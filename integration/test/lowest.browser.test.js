import { describe } from 'node:test';
import { itInTab } from '../support/browser.js';
import { inRow, jumpTo, LIST, open, press } from '../support/contacts.js';
import { waitForText } from '../support/rows.js';

describe('VirtualList on the lowest version of each peer', () => {
  for (const framework of ['react', 'vue', 'svelte', 'solid']) {
    itInTab(`draws, binds the selection and follows an added item in ${framework}`, async (page) => {
      await open(page, 'lowest', framework);
      await page.click(inRow(3, 'p'));
      await waitForText(page, 'button', '[3]');
      await jumpTo(page, 500);
      await press(page, 'button');
      await page.waitForFunction((list) => list.total === 1001, {}, await page.$(LIST));
      await page.$eval(LIST, (list) => list.scrollToEnd());
      await waitForText(page, inRow(1000, 'p'), 'Contact 1000');
    });

    itInTab(`shows the start slot over a tree, and hears which nodes are open in ${framework}`, async (page) => {
      await open(page, 'lowest', framework);
      await waitForText(page, '#tree h2', '[]');
      await page.locator('#tree .vlist-item >>> [part~=tree-toggle]').click();
      await waitForText(page, '#tree h2', '[branch]');
      await waitForText(page, '#tree [data-index="1"]', 'Leaf');
    });
  }
});
