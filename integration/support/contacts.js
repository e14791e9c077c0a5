// Drives the list of contacts that each framework's app has.
import assert from 'node:assert/strict';
import { urlOf } from './browser.js';
import { assertJumps, rowsOf, waitForRow, waitForText } from './rows.js';

/** The apps that use a `VirtualList`. */
export const COMPONENT_APPS = ['react', 'react-18', 'vue', 'svelte', 'solid'];

export const LIST = '#contacts';
export const inRow = (index, selector) => `${LIST} [data-index="${index}"] ${selector}`;
export const waitForContact = (page, index) => waitForRow(page, LIST, index, `Contact ${index}`);
export const jumpTo = (page, index) => assertJumps(page, LIST, index, `Contact ${index}`);
export const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
/** A click from script, which leaves the focus where it is. */
export const press = (page, selector) => page.$eval(selector, (button) => button.click());
export const countMounted = (page) => page.evaluate('probe.mounts - probe.unmounts');

export async function open(page, app, variant = '') {
  await page.goto(urlOf(`/dist/${app}/index.html?${variant}`));
  await waitForContact(page, 0);
}

export async function assertOneComponentPerRow(page) {
  const rows = await rowsOf(page, LIST);
  assert.equal(await countMounted(page), rows.length);
  assert.equal(await page.$$eval('article', (all) => all.length), rows.length);
  for (const { index, text } of rows) assert.match(text, new RegExp(`^Contact ${index}\\s*\\d$`));
}

export async function assertHearsClick(page, index) {
  await page.click(inRow(index, 'span'));
  await waitForText(page, 'output', `Contact ${index}`);
}
