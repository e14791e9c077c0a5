import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe } from 'node:test';
import jsonServer from 'json-server-0';
import { createApp } from 'json-server-1/lib/app.js';
import { itInBrowser, serve } from '../support/browser.js';

const SCRIPT = '<script type="module" src="/node_modules/v-list/dist/auto/v-list.js"></script>';
const numbers = (count) => Array.from({ length: count }, (_, place) => place + 1);
const treesOf = (count) => numbers(count).map((id) => ({ id, height: id, kind: id % 3 ? 'elm' : 'oak' }));
const data = () => ({ trees: treesOf(230), few: treesOf(3), none: [] });

const SERVERS = {
  0.17: {
    create: () => {
      const app = jsonServer.create();
      return app.use(jsonServer.defaults({ logger: false }), jsonServer.router(data()));
    },
    lists: [
      ['_page={page}&_limit={limit}&_sort={sort}&_order={direction}&q={filter}'],
      ['_start={offset}&_limit={limit}&_sort={sort}&_order={direction}&q={filter}'],
      ['_page=1&_limit=40&_sort={sort}&_order={direction}&q={filter}', 'follow-links'],
    ],
  },
  '1.0': {
    create: () => createApp({ data: data() }).attach,
    lists: [
      ['_page={page}&_per_page={limit}&_sort={sort}&kind={filter}'],
      ['_start={offset}&_limit={limit}&_sort={sort}&kind={filter}'],
    ],
  },
};

/** Sets properties, waits for `firstId` to be at the top, and gives the ids of all items once the list has ended. */
async function readAll(page, firstId, properties = {}) {
  await page.$eval('v-list', (list, given) => void Object.assign(list, given), properties);
  await page.waitForFunction((id) => `${document.querySelector('v-list').getItemAt?.(0)?.id}` === `${id}`, {}, firstId);
  await page.waitForFunction(() => {
    const list = document.querySelector('v-list');
    list.scrollToIndex(list.items.length);
    return list.items.length === list.total && list.querySelector(`[aria-setsize="${list.total}"]`);
  });
  return page.$eval('v-list', (list) => list.items.map(({ id }) => Number(id)));
}

for (const [version, { create, lists }] of Object.entries(SERVERS)) {
  describe(`json-server ${version}, on another origin`, () => {
    let server;
    before(async () => {
      server = createServer(create()).listen(0, '127.0.0.1');
      await once(server, 'listening');
    });
    after(() => server.close().closeAllConnections());

    for (const [query, attributes = ''] of lists) {
      itInBrowser(`is read to its end, sorted and filtered, with ${query} ${attributes}`, async (page) => {
        const open = (name) => {
          const src = `http://127.0.0.1:${server.address().port}/${name}?${query}`.replaceAll('&', '&amp;');
          const list = `<v-list src="${src}" ${attributes} item-height="20" style="height: 400px"></v-list>`;
          return page.goto(serve('/servers.html', `<!doctype html>${SCRIPT}${list}`));
        };
        await open('trees');
        assert.deepEqual(await readAll(page, 1), numbers(230));
        const descending = numbers(230).reverse();
        assert.deepEqual(await readAll(page, 230, { sortBy: 'height desc' }), descending);
        assert.deepEqual(
          await readAll(page, 228, { filter: 'oak' }),
          descending.filter((id) => id % 3 === 0),
        );

        await open('few');
        assert.deepEqual(await readAll(page, 1), [1, 2, 3]);
        await open('none');
        await page.waitForFunction(() => document.querySelector('v-list').matches(':state(empty)'));
      });
    }

    if (version !== '0.17') return;
    itInBrowser('gets a parameter for each value of a facet', async (page) => {
      const src = `http://127.0.0.1:${server.address().port}/trees?_page={page}&_limit=2&height={facet:height}`;
      const boxes = [3, 5, 7, 9].map((height) => `<input type="checkbox" name="height" value="${height}">`).join('');
      const list = `<v-list src="${src}" filter-from="controls" url-state item-height="20" style="height: 400px"></v-list>`;
      const url = serve('/servers.html', `<!doctype html>${SCRIPT}<form id="controls">${boxes}</form>${list}`);
      await page.goto(`${url}?height=5&height=7&height=9`);
      assert.deepEqual(await readAll(page, 5), [5, 7, 9]);
      await page.click('[value="3"]');
      assert.deepEqual(await readAll(page, 3), [3, 5, 7, 9]);
    });
  });
}
