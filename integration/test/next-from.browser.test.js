// An archive that follows its link to the next page, under the tools that keep a copy of a page for Back.
import assert from 'node:assert/strict';
import { itInBrowser, serve } from '../support/browser.js';
import { assertNear, rowsOf, waitForRow } from '../support/rows.js';
import { visitAway } from '../support/visits.js';

const TOOLS = { turbo: '@hotwired/turbo/dist/turbo.es2017-umd.js', htmx: 'htmx.org/dist/htmx.js' };
const PAGE_COUNT = 4;
const titlesOf = (count, first = 0) => Array.from({ length: count }, (_, index) => `Post ${first + index}`);

for (const [tool, script] of Object.entries(TOOLS)) {
  const pageOf = (body) => `<!doctype html><html lang="en"><head><title>Posts</title>
    <script type="module" src="/node_modules/v-list/dist/v-list.js"></script><script src="/node_modules/${script}"></script>
    </head><body hx-boost="true"><a id="away" href="/away.html">Away</a>${body}</body></html>`;

  function serveArchive(number) {
    const posts = titlesOf(30, (number - 1) * 30).map(
      (title) =>
        `<p style="margin:0;height:40px">${title}${number > 1 ? '<script>window.hasRun = true</script>' : ''}</p>`,
    );
    const link = number < PAGE_COUNT ? `<a rel="next" href="posts-${number + 1}.html">Older</a>` : '';
    const attributes = 'id="posts" next-from="[rel=next]" restore-key="posts" style="height:300px"';
    return serve(`/posts-${number}.html`, pageOf(`<v-list ${attributes}>${posts.join('')}</v-list>${link}`));
  }

  itInBrowser(`next-from goes on from the right page after a visit and Back under ${tool}`, async (page) => {
    const [first] = Array.from({ length: PAGE_COUNT }, (_, index) => serveArchive(index + 1));
    const topOf = async (index) => (await rowsOf(page, 'v-list')).find((row) => row.index === index).top;
    const goTo = async (index) => {
      await page.$eval('v-list', (list, wanted) => list.scrollToIndex(wanted), index);
      await waitForRow(page, 'v-list', index, `Post ${index}`);
    };
    serve('/away.html', pageOf('<p id="elsewhere">Elsewhere</p>'));
    await page.goto(first);
    await goTo(35);
    const top = await topOf(35);

    await page.evaluate('window.isSamePage = true');
    await visitAway(page, '#elsewhere');
    await page.evaluate('history.back()');
    await waitForRow(page, 'v-list', 35, 'Post 35');
    assertNear(await topOf(35), top, "the reader's place");

    await goTo(110);
    const titles = await page.$eval('v-list', (list) => list.items.map((child) => child.textContent));
    assert.deepEqual(titles, titlesOf(PAGE_COUNT * 30));
    assert.deepEqual(await page.evaluate('[window.isSamePage, !!window.hasRun]'), [true, false]);
  });
}
