/**
 * Follows the link `#away`, and waits for the page that has `selector`. Turbo first shows its copy of a page that it has
 * seen, and draws the real answer even if the reader has gone Back meanwhile, so the visit has to be over too.
 */
export async function visitAway(page, selector) {
  await page.click('#away');
  await page.waitForSelector(`html:not([data-turbo-preview], [aria-busy]) ${selector}`);
}
