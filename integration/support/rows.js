import assert from 'node:assert/strict';

export function nextFrames(page) {
  return page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
}

/** With `visible`, Puppeteer looks in every frame. Otherwise it misses a change inside a text node. */
export function waitForText(page, selector, text) {
  return page.waitForSelector(`${selector}::-p-text("${text}")`, { visible: true });
}

/** Waits for the row of an item to show this text. `list` is a selector. */
export async function waitForRow(page, list, index, text) {
  await waitForText(page, `${list} .vlist-item[data-index="${index}"]`, text);
  await nextFrames(page);
}

/** The drawn rows in the order of their items, with edges in pixels from the corner of the list. */
export function rowsOf(page, list) {
  return page.$eval(list, (element) => {
    const { top, left } = element.getBoundingClientRect();
    return [...element.querySelectorAll('.vlist-item')]
      .map((row) => {
        const box = row.getBoundingClientRect();
        return {
          index: Number(row.dataset.index),
          text: row.textContent.trim(),
          top: box.top - top,
          bottom: box.bottom - top,
          left: box.left - left,
          width: box.width,
        };
      })
      .sort((one, other) => one.index - other.index);
  });
}

export function assertNear(actual, expected, what) {
  assert.ok(Math.abs(actual - expected) < 1, `${what} is ${actual}, not ${expected}`);
}

/** The rows cover the list's box, edge to edge, and few lie outside it. */
export async function assertFilled(page, list) {
  const rows = await rowsOf(page, list);
  const height = await page.$eval(list, (element) => element.offsetHeight);
  const shown = rows.filter(({ top, bottom }) => bottom > 0 && top < height);
  assert.ok(shown[0]?.top <= 0 && shown.at(-1).bottom >= height, 'the rows do not cover the list');
  shown.slice(1).forEach((row, place) => assertNear(row.top, shown[place].bottom, `the top of row ${row.index}`));
  assert.ok(rows.length - shown.length <= 10, `${rows.length - shown.length} rows are drawn outside the view`);
}

/** Jumps to an item, and checks that its row is at the top of a filled list. */
export async function assertJumps(page, list, index, text) {
  await page.$eval(list, (element, to) => element.scrollToIndex(to), index);
  await waitForRow(page, list, index, text);
  assertNear((await rowsOf(page, list)).find((row) => row.index === index).top, 0, `the top of row ${index}`);
  await assertFilled(page, list);
}
