import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { itInTab } from '../support/browser.js';
import {
  assertHearsClick,
  assertOneComponentPerRow,
  COMPONENT_APPS,
  countMounted,
  inRow,
  jumpTo,
  LIST,
  open,
  press,
  textOf,
  waitForContact,
} from '../support/contacts.js';
import { assertFilled, nextFrames, rowsOf, waitForRow, waitForText } from '../support/rows.js';

function stateOf(page) {
  return page.$eval(LIST, (list) => ({
    position: list.getScrollPosition(),
    selected: list.selected,
    cursor: list.getSelectionState().focusedIndex,
    focusedRow: document.activeElement.closest('.vlist-item')?.dataset.index,
    texts: [...list.querySelectorAll('article')].map((article) => article.textContent),
    mounts: window.probe.mounts,
    reads: window.probe.reads,
  }));
}

/** Scrolls, and counts the rows and the empty rows of the frame that follows, just before it is painted. */
function scrollAndCountRows(list, distance) {
  return new Promise((resolve) => {
    const viewport = list.shadowRoot.querySelector('[part=viewport]');
    const old = new Set(list.children);
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const rows = [...list.children].filter((row) => !old.has(row));
      resolve({ added: rows.length, empty: rows.filter((row) => !row.textContent).length });
    });
    viewport.addEventListener('scroll', () => observer.observe(list), { once: true });
    viewport.scrollTop += distance;
  });
}

for (const app of [...COMPONENT_APPS, 'angular']) {
  describe(`the ${app} app`, () => {
    itInTab('binds items, hears a click and shows the selection', async (page) => {
      await open(page, app);
      await assertFilled(page, LIST);
      await assertHearsClick(page, 3);
      await page.waitForSelector(inRow(3, '[data-selected="true"]'));
    });

    itInTab("keeps a row's state with its item, and gives the rows the app's context", async (page) => {
      await open(page, app);
      await press(page, inRow(2, 'button'));
      await waitForText(page, inRow(2, 'button'), '1');
      await jumpTo(page, 2);
      await press(page, '#render');
      await page.waitForSelector(inRow(2, '[data-revision="1"]'));
      assert.equal(await textOf(page, inRow(2, 'button')), '1');
      await jumpTo(page, 1000);
      assert.ok((await rowsOf(page, LIST)).every(({ text }) => text.endsWith('0')));
    });

    for (const variant of ['known', 'measured', 'adapter']) {
      itInTab(`has one component for each row, and none after removal (${variant})`, async (page) => {
        await open(page, app, variant);
        await assertOneComponentPerRow(page);
        for (const index of [5, 3000, 2990, 0]) {
          await jumpTo(page, index);
          await assertOneComponentPerRow(page);
        }
        // These five views show 57 different rows, overscan included. StrictMode mounts everything twice.
        const mounts = (await page.evaluate('probe.mounts')) / (app.startsWith('react') ? 2 : 1);
        assert.ok(mounts <= 65, `${mounts} components were mounted`);

        await press(page, '#toggle');
        await page.waitForSelector(LIST, { hidden: true });
        await nextFrames(page);
        assert.equal(await countMounted(page), 0);
        await press(page, '#toggle');
        await waitForContact(page, 0);
        await assertOneComponentPerRow(page);
      });
    }

    itInTab('fills new rows before they are painted', async (page) => {
      await open(page, app);
      const { added, empty } = await page.$eval(LIST, scrollAndCountRows, 2000);
      assert.ok(added >= 10, `${added} rows were added`);
      assert.equal(empty, 0);
    });

    for (const variant of ['items', 'adapter', ...(app === 'react' ? ['adapter&tag'] : [])]) {
      itInTab(`keeps place, focus, selection and pages through new inline values (${variant})`, async (page) => {
        await open(page, app, variant);
        await jumpTo(page, 2020);
        await assertHearsClick(page, 2022);
        await page.click(inRow(2024, 'button'));
        await waitForText(page, inRow(2024, 'button'), '1');
        await nextFrames(page);
        const before = await stateOf(page);
        assert.equal(before.focusedRow, '2024');
        assert.ok(before.selected.includes(2022));
        const names = ['itemKey', 'itemHeight', ...(variant !== 'items' ? ['adapter'] : [])];
        const old = await page.evaluateHandle(
          (list) => ({ itemKey: list.itemKey, itemHeight: list.itemHeight, adapter: list.adapter }),
          await page.$(LIST),
        );

        await press(page, '#render');
        await page.waitForSelector(inRow(2022, '[data-revision="1"]'));
        await nextFrames(page);
        const changed = await page.$eval(
          LIST,
          (list, was) => Object.keys(was).filter((name) => list[name] !== was[name]),
          old,
        );
        assert.deepEqual(changed, names);
        assert.deepEqual(await stateOf(page), before);

        await jumpTo(page, 0);
        assert.deepEqual(await page.evaluate('probe.reads'), before.reads);
        await jumpTo(page, 4020);
        const laterReads = (await page.evaluate('probe.reads')).slice(before.reads.length);
        assert.deepEqual([...new Set(laterReads.map(({ revision }) => revision))], variant !== 'items' ? [1] : []);
      });
    }

    if (app === 'solid') return;
    itInTab('draws a <template> child', async (page) => {
      await open(page, app);
      await waitForRow(page, '#films', 1, 'Film 1');
      assert.equal(await textOf(page, '#films [data-index="1"] p'), 'Film 1');
    });
  });
}

describe("Vue's reactive proxies", () => {
  // A size function is left out, since it has to be asked about every item.
  for (const sizes of ['fixed', 'measured', 'fixed&tag', 'measured&tag']) {
    itInTab(`are items like any other, and a million of them are not walked (${sizes})`, async (page) => {
      await open(page, 'vue', `million&${sizes}`);
      assert.equal(await page.$eval(LIST, (list) => list.total), 1_000_000);
      await jumpTo(page, 900_000);
      await assertHearsClick(page, 900_002);
      await page.waitForSelector(inRow(900_002, '[data-selected="true"]'));
      await press(page, '#render');
      await page.waitForSelector(inRow(900_002, '[data-revision="1"]'));
      // Only a change through a proxy reaches the row, so the event did carry one.
      await press(page, '#rename');
      await waitForRow(page, LIST, 900_002, 'Renamed');
      if (!sizes.includes('tag')) {
        await press(page, '#append');
        await page.waitForSelector(`${LIST} [aria-setsize="1000001"]`);
      }
      const count = await page.evaluate('probe.itemsRead.size');
      assert.ok(count > 0 && count < 500, `${count} items were read`);
    });
  }
});

describe('beside Vuetify', () => {
  itInTab('each list has a tag of its own', async (page) => {
    await open(page, 'vuetify');
    assert.equal(await textOf(page, 'div#menu.v-list .v-list-item-title'), 'Inbox');
    assert.equal(await page.evaluate(() => customElements.get('v-list')), undefined);
    await jumpTo(page, 1000);
    await page.click(inRow(1002, ''));
    await waitForText(page, 'output', 'Contact 1002');
  });
});
