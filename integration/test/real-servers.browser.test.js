import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { datasetteCommand, djangoPython } from '../servers/install.js';
import { startDatasette, startDjango, startYoga, TREES } from '../servers/start.js';
import { itInTab, serve } from '../support/browser.js';

const SCRIPT = '<script type="module" src="/node_modules/v-list/dist/auto/v-list.js"></script>';
const DJANGO_QUERY = 'search={filter}&ordering={sort}&kind={facet:kind}&height__gte={facet:least}';
const DATASETTE_QUERY =
  '_size={limit}&kind__contains={filter}&_sort={sort:asc}&_sort_desc={sort:desc}&kind={facet:kind}&height__gte={facet:least}';
const CONTROLS = `<form id="controls"><select name="kind"><option><option>elm<option>oak & ash/é</select>
  <input type="number" name="least" data-compare="min"></form>`;

const treesQuery = (selection) => `query ($first: Int!, $after: String, $search: String, $sort: String) {
  park { trees(first: $first, after: $after, search: $search, sort: $sort) { ${selection} } }
}`;
const NODES = 'nodes { id height kind } pageInfo { hasNextPage endCursor }';
const EDGES = 'edges { cursor node { id height kind } } pageInfo { hasNextPage }';
const VARIABLES = '{"first":{limit},"after":"{cursor}","search":"{filter}","sort":"{sort}"}';
const byGet = (selection) => `/graphql?query=${encodeURIComponent(treesQuery(selection))}&variables=${VARIABLES}`;

/** Runs in the page. */
function useGraphqlAdapter(list, url, query) {
  list.adapter = {
    async read({ limit, cursor, filter, sort, signal }) {
      const order = sort && `${sort.direction === 'desc' ? '-' : ''}${sort.key}`;
      const body = JSON.stringify({ query, variables: { first: limit, after: cursor, search: filter, sort: order } });
      const headers = { 'content-type': 'application/json' };
      const { data } = await (await fetch(url, { method: 'POST', headers, body, signal })).json();
      const { nodes, pageInfo } = data.park.trees;
      return { items: nodes, cursor: pageInfo.endCursor, hasMore: pageInfo.hasNextPage };
    },
  };
}

const SERVERS = {
  'Django REST framework': {
    find: djangoPython,
    start: startDjango,
    lists: {
      'page numbers': { src: `/numbers?page={page}&${DJANGO_QUERY}` },
      'the links of page numbers': { src: `/numbers?${DJANGO_QUERY}`, followLinks: true },
      offsets: { src: `/offsets?offset={offset}&limit={limit}&${DJANGO_QUERY}` },
      cursors: { src: `/cursors?cursor={cursor}&${DJANGO_QUERY}` },
    },
  },
  Datasette: {
    find: datasetteCommand,
    start: startDatasette,
    lists: {
      links: { src: `/park/trees.json?${DATASETTE_QUERY}`, followLinks: true },
      cursors: { src: `/park/trees.json?_next={cursor}&${DATASETTE_QUERY}` },
    },
  },
  'GraphQL Yoga': {
    start: startYoga,
    lists: {
      'the nodes of a connection': { src: byGet(NODES) },
      'the edges of a connection': { src: byGet(EDGES), itemKey: 'node.id' },
      'an adapter': { adapterQuery: treesQuery(NODES) },
    },
  },
};

/** Sets properties, waits for the first of `trees` to be at the top, and compares all items once the list has ended. */
async function assertReads(page, properties, trees) {
  await page.$eval('v-list', (list, given) => void Object.assign(list, given), properties);
  const isAtTop = (id) => {
    const item = document.querySelector('v-list').getItemAt(0);
    return Number((item?.node ?? item)?.id) === id;
  };
  await page.waitForFunction(isAtTop, {}, trees[0].id);
  await page.waitForFunction(() => {
    const list = document.querySelector('v-list');
    list.scrollToIndex(list.items.length);
    return list.items.length === list.total && list.querySelector(`[aria-setsize="${list.total}"]`);
  });
  const items = await page.$eval('v-list', (list) => list.items.map((item) => item.node ?? item));
  assert.deepEqual(
    items.map((item) => ({ ...item, id: Number(item.id) })),
    trees,
  );
}

/** A server that cannot be had is skipped, but never in CI. */
function locate(find) {
  try {
    return { program: find?.() };
  } catch (error) {
    if (process.env.CI) throw error;
    return { skip: error.message };
  }
}

for (const [name, { find, start, lists }] of Object.entries(SERVERS)) {
  const { program, skip } = locate(find);
  describe(`${name}, on another origin`, { skip }, () => {
    let server;
    before(async () => {
      server = await start(program);
    });
    after(() => server?.stop());

    for (const [title, { src, adapterQuery, ...properties }] of Object.entries(lists)) {
      itInTab(`is read to its end, sorted and filtered, by ${title}`, async (page) => {
        const list = '<v-list item-height="20" style="height: 400px"></v-list>';
        await page.goto(serve('/real-servers.html', `<!doctype html>${SCRIPT}${list}`));
        await page.evaluate(() => customElements.whenDefined('v-list').then(() => undefined));
        if (adapterQuery) await page.$eval('v-list', useGraphqlAdapter, `${server.origin}/graphql`, adapterQuery);

        await assertReads(page, { ...properties, src: src && server.origin + src }, TREES);
        await assertReads(page, { sortBy: 'height desc' }, TREES.toReversed());
        const oaks = TREES.filter(({ kind }) => kind === 'oak');
        await assertReads(page, { filter: 'oak' }, oaks.toReversed());
        await assertReads(page, { sortBy: 'height' }, oaks);

        await page.$eval('v-list', (element) => void (element.filter = 'pine"'));
        await page.waitForFunction(() => document.querySelector('v-list').matches(':state(empty)'));
      });

      if (!src?.includes('{facet:')) continue;
      itInTab(`takes facets from a link and from the reader, by ${title}`, async (page) => {
        const list =
          '<v-list filter-from="controls" url-state keep-rows item-height="20" style="height: 400px"></v-list>';
        await page.goto(
          `${serve('/real-servers.html', `<!doctype html><meta charset="utf-8">${SCRIPT}${CONTROLS}${list}`)}?least=20`,
        );
        await page.evaluate(() => customElements.whenDefined('v-list').then(() => undefined));
        await assertReads(page, { ...properties, src: server.origin + src }, TREES.slice(19));
        await page.select('select', 'elm');
        await page.waitForFunction(() => document.querySelector('v-list').items.every(({ kind }) => kind === 'elm'));
        await assertReads(
          page,
          {},
          TREES.slice(19).filter(({ kind }) => kind === 'elm'),
        );
        const asked = page.waitForRequest((request) => request.url().includes('kind=oak%20%26%20ash%2F%C3%A9'));
        await page.select('select', 'oak & ash/é');
        await asked;
        await page.waitForFunction(() => document.querySelector('v-list').matches(':state(empty)'));
      });
    }

    if (start !== startDjango) return;
    itInTab('ships all of 5,000 orders but three, after a sort', async (page) => {
      const orders = `${server.origin}/orders`;
      const list = `<v-list src="${orders}?offset={offset}&limit={limit}&ordering={sort}" layout="table" sortable checkboxes
        selection="multiple" style="height: 400px"></v-list>`;
      await page.goto(serve('/real-servers.html', `<!doctype html>${SCRIPT}${list}`));
      const untick = async (id) => (await page.waitForSelector(`[data-id="${id}"] [data-select]`)).click();
      await page.waitForSelector('[data-id="1"]');
      await page.click('v-list >>> [aria-label="Select all"]');
      await untick(2);
      await page.$eval('v-list', (element) => element.scrollToIndex(2500));
      await untick(2503);
      await page.$eval('v-list', (element) => element.setSort('id', 'desc'));
      await untick(4999);
      await page.$eval('v-list', (element) => element.setSort('status'));

      const summary = await page.$eval('v-list', (element) => JSON.stringify(element.getSelectionSummary()));
      const posted = await fetch(orders, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: summary,
      });
      const { results } = await (await fetch(`${orders}?status=open`)).json();
      assert.deepEqual([await posted.json(), results.map(({ id }) => id)], [{ shipped: 4997 }, [2, 2503, 4999]]);
    });
  });
}
