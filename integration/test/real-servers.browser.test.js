import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { datasetteCommand, djangoPython } from '../servers/install.js';
import { startDatasette, startDjango, startYoga, TREES } from '../servers/start.js';
import { itInTab, serve } from '../support/browser.js';

const SCRIPT = '<script type="module" src="/node_modules/v-list/dist/auto/v-list.js"></script>';
const DJANGO_QUERY = 'search={filter}&ordering={sort}';
const DATASETTE_QUERY = '_size={limit}&kind__contains={filter}&_sort={sort:asc}&_sort_desc={sort:desc}';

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
    }
  });
}
