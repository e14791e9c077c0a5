import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { itInTab, urlOf } from '../support/browser.js';
import {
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
import { assertFilled, assertNear, nextFrames, rowsOf, waitForRow, waitForText } from '../support/rows.js';

const visit = (page, app, variant) => page.goto(urlOf(`/dist/${app}/index.html?${variant}`));
const selectedIn = (page) => page.$eval(LIST, (list) => list.selected);

async function like(page, index) {
  await press(page, inRow(index, 'button'));
  await waitForText(page, inRow(index, 'button'), '1');
}

/** Scrolls in each of several frames, and says what is wrong with any of them just before it is painted. */
async function scrollAndFindFaults(list, distances) {
  const viewport = list.shadowRoot.querySelector('[part=viewport]');
  const beforePaint = () =>
    new Promise((resolve) => {
      const observer = new ResizeObserver(() => resolve(observer.disconnect()));
      viewport.addEventListener('scroll', () => observer.observe(list), { once: true });
    });
  const faults = [];
  for (const distance of distances) {
    viewport.dispatchEvent(new WheelEvent('wheel', { deltaY: distance }));
    viewport.scrollTop += distance;
    await beforePaint();
    const { top, bottom } = list.getBoundingClientRect();
    // What sticks to the top covers what lies beneath it.
    const start = top + (list.layout === 'table' ? 100 : 0);
    const boxes = [...list.querySelectorAll('.vlist-item:has(article), .vlist-group-header:has(h2)')]
      .map((element) => element.getBoundingClientRect())
      .filter((box) => box.bottom > start && box.top < bottom)
      .sort((one, other) => one.top - other.top);
    const isWhole =
      boxes[0]?.top <= start + 1 &&
      boxes.at(-1).bottom >= bottom - 1 &&
      boxes.slice(1).every((box, place) => Math.abs(box.top - boxes[place].bottom) < 1);
    if (!isWhole) faults.push(boxes.map((box) => `${box.top - top} to ${box.bottom - top}`).join());
  }
  return faults;
}

for (const app of COMPONENT_APPS) {
  describe(`VirtualList in ${app}`, () => {
    itInTab('works as the docs show it', async (page) => {
      await open(page, app, 'example');
      const row = 'v-list:not([id]) [data-index="1"] p';
      await waitForText(page, row, '2. Contact 1');
      await page.click(row);
      await waitForText(page, row, '✓');
      await page.keyboard.press('Enter');
      await waitForText(page, 'output', 'Contact 1');
    });

    itInTab('has every row filled for a print, with no microtask to wait for', async (page) => {
      await visit(page, app, '');
      await waitForContact(page, 0);
      const texts = await page.$eval(LIST, (list) => {
        Object.assign(list, { printable: true, printLimit: 200 });
        return list.updateComplete.then(() => {
          dispatchEvent(new Event('beforeprint'));
          const rows = [...list.querySelectorAll('.vlist-item')].map((row) => row.textContent);
          dispatchEvent(new Event('afterprint'));
          return rows;
        });
      });
      assert.equal(texts.filter((text, index) => text.includes(`Contact ${index}`)).length, 200);
    });

    itInTab('writes other props on the tag, and has a ref that works in the first effect', async (page) => {
      await visit(page, app, 'jump&measured');
      await waitForContact(page, 700);
      assertNear((await rowsOf(page, LIST)).find(({ index }) => index === 700).top, 0, 'the top of row 700');
      await press(page, '#render');
      await page.waitForSelector(`${LIST}.wide[aria-label="Contacts"][data-revision="1"]`);
      const names = await page.$eval(LIST, (list) => list.getAttributeNames());
      assert.deepEqual(
        names.filter((name) => /item|^on|select|hidden|children|empty/i.test(name)),
        [],
      );
      assert.equal(await page.evaluate('probe.misplaced'), 0);
    });

    itInTab('binds the selection both ways', async (page) => {
      await open(page, app);
      await page.click(inRow(3, 'span'));
      await waitForText(page, '#selected', '[3]');
      await press(page, '#select');
      await page.waitForSelector(inRow(5, '[data-selected="true"]'));
      assert.deepEqual(await selectedIn(page), [5]);
      assert.equal(await textOf(page, '#selected'), '[5]');
    });

    itInTab('draws details as components, and binds which are open', async (page) => {
      const toggle = (id) => `#detailed [data-id="${id}"] [data-toggle]`;
      const inDetail = (id, selector) => `#detailed .vlist-detail[data-id="${id}"] ${selector}`;
      await open(page, app, 'details');
      await waitForText(page, inDetail(1, 'span'), 'Contact 1');
      await press(page, inDetail(1, 'button'));
      const mounted = await countMounted(page);
      await press(page, toggle(3));
      await waitForText(page, toggle(0), '[1,3]');
      await page.waitForSelector(`${toggle(3)}[aria-expanded="true"]`);
      const [article, next] = await page.$$eval(`${inDetail(3, 'article')}, ${toggle(4)}`, (all) =>
        all.map((element) => element.getBoundingClientRect().toJSON()),
      );
      assert.ok(article.height === 40 && next.top > article.bottom, 'the next row has made room');

      await page.$eval('#detailed', (list) => list.setSort('id', 'desc'));
      await page.waitForSelector(inDetail(1, '[data-position="4"]'));
      assert.equal(await textOf(page, inDetail(1, 'button')), '1');
      await press(page, toggle(1));
      await waitForText(page, toggle(0), '[3]');
      assert.deepEqual([await countMounted(page), await page.evaluate('probe.misplaced')], [mounted, 0]);
    });

    itInTab("follows edits of the array, and a row's state follows its item", async (page) => {
      await open(page, app, 'edited');
      await like(page, 2);
      await press(page, '#replace');
      await waitForRow(page, LIST, 2, 'Replaced');
      await press(page, '#prepend');
      await waitForRow(page, LIST, 0, 'Newcomer');
      await page.waitForSelector(inRow(3, '[data-position="3"]'));
      const texts = async () => (await rowsOf(page, LIST)).map(({ text }) => text);
      assert.deepEqual((await texts()).slice(0, 5), [
        'Newcomer 0',
        'Contact 0 0',
        'Contact 1 0',
        'Replaced 1',
        'Contact 3 0',
      ]);
      // These rows read the array by their index, and would throw if drawn for one that has gone.
      await press(page, '#shorten');
      await page.waitForSelector(inRow(3, ''), { hidden: true });
      await nextFrames(page);
      assert.deepEqual(await texts(), ['Newcomer 0', 'Contact 0 0', 'Contact 1 0']);
      assert.equal(await countMounted(page), 3);
    });

    itInTab("moves no row in a parent's render", async (page) => {
      await open(page, app, 'edited&measured');
      await jumpTo(page, 300);
      const before = await rowsOf(page, LIST);
      const moved = await page.evaluateHandle(
        (list) => {
          const records = [];
          new MutationObserver((all) => records.push(...all)).observe(list, { childList: true, subtree: true });
          return records;
        },
        await page.$(LIST),
      );
      await press(page, '#render');
      await page.waitForSelector(inRow(300, '[data-revision="1"]'));
      await nextFrames(page);
      assert.deepEqual(await rowsOf(page, LIST), before);
      assert.equal(
        await moved.evaluate((records) => records.filter(({ target }) => !target.closest('[slot=empty]')).length),
        0,
      );
    });

    for (const variant of ['uneven', 'uneven&table&groups']) {
      itInTab(`has measured rows at their real size in every frame of a fast scroll (${variant})`, async (page) => {
        await open(page, app, variant);
        const distances = [390, 380, 2000, 370, 900, 380, 390, 5000, -380, -900, -390];
        assert.deepEqual(await page.$eval(LIST, scrollAndFindFaults, distances), []);
      });
    }

    itInTab('draws cells, column headers and group headers', async (page) => {
      await open(page, app, 'table&groups&measured');
      await waitForText(page, `${LIST} >>> [role=columnheader] i`, 'The name');
      await like(page, 2);
      await press(page, '#render');
      await waitForText(page, `${LIST} .vlist-group-header h2`, 'Team 1 of 1');
      await page.waitForSelector(inRow(2, '[data-key=name] [data-revision="1"]'));
      assert.equal(await textOf(page, inRow(2, 'button')), '1');
      assert.equal(await page.$eval(`${LIST} .vlist-group-header`, (header) => header.ariaHidden), null);

      await page.$eval(LIST, (list) => list.scrollToIndex(1000));
      await waitForContact(page, 1000);
      await waitForText(page, `${LIST} h2`, 'Team 200');
      const rows = await rowsOf(page, LIST);
      for (const { index, text } of rows) assert.equal(text, `${index}Contact ${index} 0`);
      assert.equal(await countMounted(page), rows.length);
    });

    itInTab('draws placeholders and the empty state', async (page) => {
      await open(page, app, 'adapter&held');
      await page.$eval(LIST, (list) => list.scrollToIndex(2000));
      await waitForText(page, inRow(2000, 'em'), 'Waiting for 2000');
      await page.waitForFunction(() => dispatchEvent(new Event('answer')) && !document.querySelector('.vlist-item em'));
      await waitForContact(page, 2000);
      await assertFilled(page, LIST);

      await visit(page, app, 'empty');
      await waitForText(page, `${LIST} em`, 'Nobody in 0');
      await press(page, '#render');
      await waitForText(page, `${LIST} em`, 'Nobody in 1');
    });

    itInTab("gives a row's error to the boundary around the list", async (page, complaints) => {
      await open(page, app, 'broken');
      await page.$eval(LIST, (list) => list.scrollToIndex(1000));
      await waitForText(page, '#failure', 'Row 1000 is broken');
      await nextFrames(page);
      // React also logs what a boundary catches.
      if (app.startsWith('react')) for (const text of complaints.splice(0)) assert.match(text, /broken|above error/);
    });
  });
}

for (const version of [18, 19]) {
  const app = version === 18 ? 'react-18' : 'react';
  describe(`React ${version}`, () => {
    itInTab('renders only the new rows of a scroll', async (page) => {
      await open(page, app, 'fixed');
      assert.match(await page.title(), new RegExp(`^React ${version}\\.`));
      await page.evaluate('probe.renders = probe.mounts = 0');
      await jumpTo(page, 4);
      // StrictMode both renders and mounts twice.
      const { renders, mounts } = await page.evaluate('probe');
      assert.ok(mounts > 0);
      assert.equal(renders, mounts);
    });

    itInTab('undoes a selection that the handler does not take', async (page) => {
      await open(page, app, 'refusing');
      await page.click(inRow(3, 'span'));
      await waitForText(page, '#selected', '[3]');
      await page.click(inRow(4, 'span'));
      await waitForText(page, 'output', 'Contact 4');
      await nextFrames(page);
      assert.deepEqual(await selectedIn(page), [3]);
    });

    itInTab("keeps the caret of a controlled input, and an inner list's events to itself", async (page) => {
      await open(page, app, 'notes');
      await page.locator('#notes v-list b').click();
      await page.waitForSelector('#notes[title^=outer]');
      assert.equal(await page.$eval('#notes', (list) => list.title), 'outer 0;');
      await page.focus('#notes input');
      await page.$eval('#notes input', (input) => input.setSelectionRange(1, 1));
      await page.keyboard.type('bc');
      assert.equal(await page.$eval('#notes input', (input) => input.value), 'abcd');
    });

    itInTab('mounts only rows near the view while they are suspended, and writes ARIA flags as words', async (page) => {
      await open(page, app, 'suspended');
      for (let turn = 0; turn < 10; turn++) await nextFrames(page);
      const farthest = await page.evaluate('probe.farthest');
      assert.ok(farthest > 8 && farthest < 100, `the farthest row was ${farthest}`);
      await page.evaluate(() => dispatchEvent(new Event('answer')));
      await waitForRow(page, '#suspended', 9, 'Contact 9');
      await assertFilled(page, '#suspended');
      assert.deepEqual(await page.$eval('#suspended', (list) => [list.ariaInvalid, list.ariaBusy]), ['true', 'false']);
    });

    itInTab('gives an error to its handler, and then not to the console', async (page) => {
      await open(page, app, 'faulty');
      assert.match(await page.title(), /gap must be/);
    });

    itInTab('says so if the children are not a function', async (page, complaints) => {
      await visit(page, app, 'misused');
      await waitForText(page, '#failure', 'children of VirtualList must be a function, but is of type object');
      for (const text of complaints.splice(0)) assert.match(text, /must be a function|above error/);
    });
  });
}

describe('Vue', () => {
  itInTab('keeps the place, the state of rows and typed text in KeepAlive', async (page) => {
    await open(page, 'vue', 'kept');
    await jumpTo(page, 300);
    await like(page, 302);
    await page.type(inRow(302, 'input'), 'a note');
    await press(page, '#toggle');
    await page.waitForSelector(LIST, { hidden: true });
    await nextFrames(page);
    await press(page, '#toggle');
    await waitForContact(page, 302);
    await nextFrames(page);
    assert.equal(await page.$eval(inRow(302, 'input'), (input) => input.value), 'a note');
    assert.equal(await textOf(page, inRow(302, 'button')), '1');
    const rows = await rowsOf(page, LIST);
    assertNear(rows.find(({ index }) => index === 300).top, 0, 'the top of row 300');
    assert.equal(await countMounted(page), rows.length);
  });

  itInTab("draws a slot again when a variable of the parent's template changes", async (page) => {
    await open(page, 'vue', 'scoped');
    await waitForRow(page, '#scoped', 0, 'Turn 0');
    await press(page, '#render');
    await waitForRow(page, '#scoped', 0, 'Turn 1');
  });
});

describe('Lit', () => {
  itInTab("gives a row's listener the parent, as the docs show it", async (page) => {
    await visit(page, 'lit', '');
    await page.$eval('contact-picker', (picker) => (picker.contacts = [{ name: 'First' }, { name: 'Second' }]));
    await page.locator('contact-picker >>> [data-index="1"] button').click();
    assert.deepEqual(await page.$eval('contact-picker', (picker) => picker.picked), { name: 'Second' });
  });
});
