// A page on which every feature has a list, and a reader's round of it that brings out each part and state.
import { serve } from './browser.js';
import { waitForRow, waitForText } from './rows.js';

const FILMS = 'src="/films.json"';

/** It needs `FEATURE_STYLES`, and has no inline script or style, so that it can run under a strict policy. */
export const FEATURE_LISTS = `
  <v-list id="totals" ${FILMS} layout="table" selection="multiple" checkboxes sortable movable-columns>
    <template data-column="title" data-width="50" data-footer="count"></template>
    <template data-column="id"></template><template data-detail><p>About {{title}}</p></template></v-list>
  <v-list id="found" ${FILMS} findable printable print-limit="20"></v-list>
  <v-list id="moved" ${FILMS} reorderable animated snap="start"></v-list>
  <v-list id="tree" tree-children="parts" has-children="title" sticky-ancestors></v-list>
  <v-list id="feed" follow src="/feed.json?cursor={cursor}">
    <p slot="start">Start</p><p slot="loading-more">More</p></v-list>
  <v-list id="waiting" src="/waiting.json?cursor={cursor}"></v-list>
  <v-list id="broken" src="/broken.json"></v-list>
  <v-list id="none" items="[]"><p slot="end">End</p></v-list>
  <form id="controls"><input id="search" type="search"><select name="title" data-options><option></select></form>
  <v-list id="remote" src="/remote.json?page={page}&q={filter}&title={facet:title}" keep-rows></v-list>
  <v-list id="faceted" ${FILMS} filter-from="controls" url-state></v-list>
  <input id="field"><v-list id="picker" ${FILMS} popover filter-from="field" selection="single"></v-list>
  <form id="order"><select data-sort><option value="id desc"></select>
    <v-list id="sheet" src="/films.csv" filter-from="order" selection="single" name="film" required>
      <template>{{title}} of {{id | number}}</template></v-list></form>
  <v-list id="across" ${FILMS} orientation="horizontal" item-width="80" wheel="any" scrollbar="custom"></v-list>
  <v-list id="paned" scroller="page" items='["Film 0"]'></v-list>
  <v-list id="archive" next-from="#older"><p id="first">Film 0</p></v-list><a id="older" href="/older.html">Older</a>`;

export const FEATURE_STYLES = 'v-list:not([popover]) { float: left; width: 190px; height: 150px }';

const answer = (response, body) => response.end(JSON.stringify(body));
const refuse = (response) => response.writeHead(403).end();

/** Later requests wait for ever, so that the list stays in the state that they put it in. */
function answerOnce(body) {
  let count = 0;
  return (response) => count++ || answer(response, body);
}

/** A state changes with no mutation, which is all that `waitForSelector` looks for. */
const waitForState = (page, selector) => page.waitForFunction((each) => document.querySelector(each), {}, selector);

export async function prepareFeatures(page) {
  // Some of the lists are meant to fail.
  await page.evaluateOnNewDocument(() => {
    for (const name of ['list-error', 'list-warning']) addEventListener(name, (event) => event.preventDefault(), true);
  });
  const items = [{ id: 0, title: 'Film 0' }];
  let pages = 0;
  serve('/feed.json', (response) => (pages++ ? refuse(response) : answer(response, { items, nextCursor: 'next' })));
  serve('/waiting.json', answerOnce({ items, nextCursor: 'next' }));
  serve('/broken.json', refuse);
  serve('/films.csv', 'id,title\n1,Film 1\n2000,Film 2');
  serve('/remote.json', answerOnce({ items, total: 1 }));
  serve('/older.html', '<!doctype html><v-list id="archive"><p id="second">Film 1</p></v-list>');
}

/** Calls `look` at each moment at which something shows that does not stay. */
export async function useFeatures(page, look = () => undefined) {
  await page.evaluate(() => {
    Object.assign(document.getElementById('tree'), {
      items: [{ id: 0, title: 'Film 0' }],
      loadChildren: () => Promise.reject(new Error('Offline')),
    });
    document.getElementById('across').renderRow = (row, { title }) => void (row.textContent = title);
  });
  for (const id of ['found', 'moved', 'remote', 'faceted', 'across', 'paned', 'archive'])
    await waitForRow(page, `#${id}`, 0, 'Film 0');
  await waitForRow(page, '#sheet', 0, 'Film 2 of 2,000');
  await page.$eval('#sheet', (list) => list.toCsv());
  await waitForRow(page, '#archive', 1, 'Film 1');
  await page.waitForSelector('#feed >>> [part=incomplete] [part=retry]');
  await page.waitForSelector('#waiting >>> [part=progress]');
  await waitForState(page, '#broken:state(error)');

  await page.locator('#totals [data-index="0"] [data-toggle]').click();
  await waitForText(page, '#totals .vlist-detail', 'About Film 0');
  await page.$eval('#totals', (list) => list.scrollToIndex(100));
  await page.locator('#totals [data-index="100"] [data-key=title]').click();
  await page.keyboard.press('ArrowDown');
  await page.waitForSelector('#totals >>> [part=table-tip]');
  await look();

  await page.locator('#tree .vlist-item >>> [part~=tree-toggle]').click();
  await page.waitForSelector('#tree .vlist-item >>> [part~=tree-retry]');

  await page.focus('#found >>> [part=viewport]');
  await page.keyboard.down('Control');
  await page.keyboard.press('f');
  await page.keyboard.up('Control');
  await page.keyboard.type('film 499');
  await waitForRow(page, '#found', 499, 'Film 499');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await look();
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));

  const { x, y, height } = await (await page.$('#moved [data-index="0"]')).boundingBox();
  await page.mouse.move(x + 20, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 20, y + height * 1.9, { steps: 4 });
  await page.waitForSelector('#moved >>> [part~=drop-marker]');
  await look();
  await page.mouse.up();
  await waitForRow(page, '#moved', 0, 'Film 1');

  await page.$eval('#remote', (list) => list.setFilter('film'));
  await waitForState(page, '#remote:state(stale)');
  await page.type('#search', '498');
  await waitForRow(page, '#faceted', 0, 'Film 498');
  await page.type('#field', '497');
  await waitForRow(page, '#picker', 0, 'Film 497');
  await look();
}

/** Chromium itself logs each answer that the round has the server refuse. */
export function dropRefusals(complaints) {
  complaints.splice(0, Infinity, ...complaints.filter((text) => !/status of 403/.test(text)));
}
