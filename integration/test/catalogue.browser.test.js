// A catalogue by markup alone, through what a reader does with the browser's history.
import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { itInBrowser, serve } from '../support/browser.js';
import { visitAway } from '../support/visits.js';

const TURBO = '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>';
const BOOKS = Array.from({ length: 900 }, (_, id) => ({ id, title: `Book ${id}`, shelf: 'ABC'[id % 3] }));
const CATALOGUE = `<a id="away" href="/away.html">Away</a>
  <form id="controls"><input type="search"><select name="shelf" data-options="counts"><option value="">Any</select>
  <select data-sort><option value="">As given<option value="id desc">Newest</select></form>
  <v-list src="/books.json" filter-from="controls" url-state restore-key="books" item-height="20" style="height: 300px">
  <template>{{title}}</template></v-list>`;
const UNFILTERED = ['', '', '', '', 'Any|A (300)|B (300)|C (300)', 900, 0];
const FILTERED = ['?q=book&shelf=B&sort=id+desc', 'book', 'B', 'id desc', 'Any|A (300)|B (300)|C (300)', 300, 598];

const pageOf = (scripts, body) =>
  `<!doctype html><html lang="en"><head><title>Books</title><meta name="turbo-refresh-method" content="morph">
  <script type="module" src="/node_modules/v-list/dist/auto/v-list.js"></script>${scripts}</head><body>${body}</body></html>`;

/** Runs in the page: the query, the controls' values, the options, the total and the item at the top. */
function readState() {
  const [list, form] = [document.querySelector('v-list'), document.forms[0]];
  if (!list?.total || document.documentElement.matches('[data-turbo-preview],[aria-busy]')) return [];
  const options = [...form.elements.shelf.options].map(({ text }) => text).join('|');
  return [
    location.search,
    ...[...form.elements].map(({ value }) => value),
    options,
    list.total,
    list.getScrollSnapshot().id,
  ];
}

async function assertShows(page, expected) {
  const isShown = `JSON.stringify((${readState})()) === ${JSON.stringify(JSON.stringify(expected))}`;
  await page.waitForFunction(isShown).catch(async () => assert.deepEqual(await page.evaluate(readState), expected));
}

describe('url-state', () => {
  for (const [title, scripts] of Object.entries({ 'a plain page': '', Turbo: TURBO })) {
    itInBrowser(`keeps the search and the place through Back and a reload, with ${title}`, async (page) => {
      serve('/books.json', JSON.stringify(BOOKS));
      serve('/away.html', pageOf(scripts, '<a id="home" href="/books.html">Books</a>'));
      await page.goto(serve('/books.html', pageOf(scripts, CATALOGUE)));
      await assertShows(page, UNFILTERED);
      await page.type('input', 'book');
      await page.select('[name=shelf]', 'B');
      await page.select('[data-sort]', 'id desc');
      await page.$eval('v-list', (list) => list.scrollToIndex(100));
      await assertShows(page, FILTERED);

      const leave = () => visitAway(page, '#home');
      await leave();
      assert.equal(new URL(page.url()).search, '');
      await page.evaluate(() => history.back());
      await assertShows(page, FILTERED);
      await page.reload();
      await assertShows(page, FILTERED);
      if (scripts) {
        await page.evaluate(async () => {
          window.Turbo.visit(location.href, { action: 'replace' });
          await new Promise((resolve) => document.addEventListener('turbo:morph', resolve));
        });
        await assertShows(page, FILTERED);
      }

      await leave();
      await page.click('#home');
      await assertShows(page, UNFILTERED);
    });
  }
});
