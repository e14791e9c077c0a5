// The pages that the installed guides begin with, on other data, through what a reader does with a browser.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'node:test';
import { itInBrowser, serve, switches } from '../support/browser.js';
import { inTemporaryFolder } from '../support/files.js';
import { INSTALLED } from '../support/paths.js';
import { assertNear, nextFrames, rowsOf, waitForRow, waitForText } from '../support/rows.js';

switches.push('--disable-back-forward-cache');

function pageOf(guide) {
  const [, markup] = /^```html\n(.*?)^```$/ms.exec(readFileSync(join(INSTALLED, 'docs', guide), 'utf8'));
  return markup.replace('"v-list.js"', '"/node_modules/v-list/dist/auto/v-list.js"');
}

/** Leaves the page and goes Back to a new load of it, as when the browser has not kept it. */
async function goAwayAndBack(page) {
  await page.evaluate('window.isOldPage = true');
  await page.goto(serve('/away.html', '<!doctype html><title>Away</title>'));
  await page.goBack();
  assert.equal(await page.evaluate('window.isOldPage'), undefined);
}

describe('the first page of a guide', () => {
  itInBrowser('of tables shows a file that is dropped on it, and then the same file once it is edited', (page) =>
    inTemporaryFolder(async (folder) => {
      serve('/data/zipcodes.csv', 'code,town\n1,Old town\n2,Other town\n');
      await page.goto(serve('/table.html', pageOf('table.md')));
      await page.type('#search', 'other');
      await waitForRow(page, 'v-list', 0, '2Other town');
      const session = await page.createCDPSession();
      const path = join(folder, 'stock.csv');
      async function drop(text) {
        writeFileSync(path, text);
        const data = { items: [], files: [path], dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop'])
          await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
      }

      await drop('Part;Count\r\nBolt;12\r\nNut;7\r\n');
      await waitForRow(page, 'v-list', 1, 'Nut7');
      await page.click('v-list >>> [role=columnheader][data-key=Count]');
      await waitForRow(page, 'v-list', 0, 'Nut7');
      await drop('Part;Count\r\nBolt;12\r\nNut;7\r\nWasher;30\r\n');
      await waitForRow(page, 'v-list', 2, 'Washer30');
      await waitForText(page, 'output', '3');
    }),
  );

  itInBrowser('of catalogues has its search and place again on Back, with no back/forward cache', async (page) => {
    const books = Array.from({ length: 2000 }, (_, id) => ({
      Title: `Book ${id}`,
      'Major Genre': ['Poems', 'Plays'][id % 2],
      'IMDB Rating': 9 - id / 1000,
    }));
    serve('/data/movies.json', JSON.stringify(books));
    await page.goto(serve('/catalogue.html', pageOf('catalogues.md')));
    await page.waitForSelector('option[value=Plays]');
    await page.select('[data-options]', 'Plays');
    await waitForText(page, 'output', '1,000');
    await page.$eval('v-list', (list) => list.scrollToIndex(400));
    await nextFrames(page);

    await goAwayAndBack(page);
    await waitForRow(page, 'v-list', 400, 'Book 801 (8.199)');
    assertNear((await rowsOf(page, 'v-list')).find(({ index }) => index === 400).top, 0, "the reader's place");
    assert.equal(await page.$eval('[data-options]', (select) => select.value), 'Plays');
    await page.click('[type=reset]');
    await waitForText(page, 'output', '2,000');
  });

  itInBrowser('of pickers has its choice again on Back, with no back/forward cache', async (page) => {
    const options = Object.entries({ NO: 'North', SO: 'South' }).map(([id, name]) => ({ id, name }));
    serve('/data/countries.json', JSON.stringify(options));
    await page.goto(serve('/picker.html', pageOf('pickers.md')));
    const shows = (text, sent) =>
      page.waitForFunction(
        `document.querySelector('input').value === '${text}' && new FormData(document.forms[0]).get('country') === '${sent}'`,
      );
    await shows('North', 'NO');
    await page.click('input', { count: 3 });
    await page.keyboard.type('sou\n');
    await shows('South', 'SO');

    await goAwayAndBack(page);
    await shows('South', 'SO');
    await page.click('[type=reset]');
    await shows('North', 'NO');
  });
});
