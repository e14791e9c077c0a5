import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import { itInBrowser, serve, urlOf } from '../support/browser.js';
import { filesIn } from '../support/files.js';
import { INSTALLED, INTEGRATION } from '../support/paths.js';
import { rowsOf, waitForRow } from '../support/rows.js';
import { startServer } from '../support/server.js';

const FOLDER = join(INSTALLED, 'dist/auto');
const MASONRY = '<v-list layout="masonry" columns="3" src="/films.json"><template>{{title}}</template></v-list>';

/** Opens a page with a masonry list, and returns the names and the text of the scripts that it fetched. */
async function openMasonry(page, url) {
  const responses = [];
  page.on('response', (response) => /\.js($|\?)/.test(response.url()) && responses.push(response));
  await page.goto(url);
  await waitForRow(page, 'v-list', 0, 'Film 0');
  assert.equal(new Set((await rowsOf(page, 'v-list')).map(({ left }) => left)).size, 3);
  const code = () => Promise.all(responses.map((response) => response.text())).then(String);
  return { names: responses.map((response) => basename(response.url()).replace(/-\w{8}\.js$/, '')).sort(), code };
}

describe('the auto script', () => {
  itInBrowser('finds its chunks on another origin, under another name and with a query', async (page) => {
    const other = await startServer();
    after(other.close);
    for (const file of filesIn(FOLDER)) {
      other.routes.set(`/assets/${file.replace(/^v-list\.js$/, 'renamed.js')}`, (response) =>
        response.setHeader('Access-Control-Allow-Origin', '*').end(readFileSync(join(FOLDER, file))),
      );
    }
    const script = `<script type="module" src="${other.origin}/assets/renamed.js?ver=2"></script>`;
    const { names } = await openMasonry(page, serve('/deep/folder/page.html', `<!doctype html>${script}${MASONRY}`));
    assert.deepEqual(names, ['files', 'masonry', 'renamed.js?ver=2', 'templates']);
  });
});

for (const bundler of ['vite', 'webpack']) {
  describe(`v-list/auto through ${bundler}`, () => {
    // A minifier has turned valid code into a chunk that does not parse, which shows only on a page that needs it.
    it('has only chunks that parse', () => {
      const folder = join(INTEGRATION, `dist/auto-${bundler}`);
      const scripts = filesIn(folder).filter((file) => file.endsWith('.js'));
      assert.ok(scripts.length > 10);
      for (const file of scripts) transformSync(readFileSync(join(folder, file), 'utf8'), { sourcefile: file });
    });
    itInBrowser('fetches the code of a table only when the list becomes one', async (page) => {
      const { code } = await openMasonry(page, urlOf(`/dist/auto-${bundler}/index.html`));
      assert.match(await code(), /withMasonry/);
      assert.doesNotMatch(await code(), /aria-rowcount|sticky-header|getSelectionState:/);
      await page.$eval('v-list', (list) => Object.assign(list, { layout: 'table' }).updateComplete);
      assert.match(await code(), /aria-rowcount/);
      assert.ok(await page.$('.vlist-table-cell'));
    });
  });
}
