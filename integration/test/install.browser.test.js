import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { itInBrowser, urlOf } from '../support/browser.js';
import { assertNear, rowsOf, waitForRow } from '../support/rows.js';

const GAP = 12;

function assertMasonry(tiles) {
  assert.ok(tiles.length > 6 && tiles.length < 60, `${tiles.length} tiles are drawn`);
  const [{ width }] = tiles;
  // A native scrollbar may take some of the list's 600 pixels.
  assert.ok(width > 180 && width <= (600 - 2 * GAP) / 3, `a lane is ${width} pixels wide`);
  const laneEnds = [0, 0, 0];
  for (const { index, left, top, bottom } of tiles) {
    const lane = laneEnds.indexOf(Math.min(...laneEnds));
    assertNear(left, lane * (width + GAP), `the left of tile ${index}`);
    assertNear(top, laneEnds[lane], `the top of tile ${index}`);
    assertNear(bottom - top, 60 + ((index * 37) % 90), `the height of tile ${index}`);
    laneEnds[lane] = bottom + GAP;
  }
}

describe('an app outside the checkout', () => {
  for (const source of ['tarball', 'git']) {
    itInBrowser(`draws a masonry with the builder and with the element, installed from ${source}`, async (page) => {
      await page.goto(urlOf(`/dist/from-${source}/index.html`));
      for (const list of ['#built', 'v-list']) {
        await waitForRow(page, list, 5, 'Tile 5');
        assertMasonry(await rowsOf(page, list));
      }
    });
  }
});
