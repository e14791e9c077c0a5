import { cities } from '../../tools/demo/data.mjs';
import { SHAPES, VIEW_HEIGHT } from '../page/shapes.js';

const ROWS_IN_VIEW = Math.ceil(VIEW_HEIGHT / SHAPES.fixed.height);
/** Each grid has room for these, and none of their names comes in an earlier row as that of a region. */
const FIRST_CITIES = 9;

/** Runs in the page. The browser itself notes when each element with `elementtiming` first reached the screen. */
async function timeOfFirstRows(count) {
  const paints = [];
  await new Promise((resolve) => {
    const observer = new PerformanceObserver((list) => {
      paints.push(...list.getEntries());
      if (paints.length >= count) resolve();
    });
    observer.observe({ type: 'element', buffered: true });
  });
  const { timeOfRows } = await import('/cold-check.js');
  return timeOfRows(paints);
}

/**
 * Runs in the page, before its own scripts. A grid's cells take no `elementtiming`, so each frame is searched for the
 * first names, in their order and on screen, and the time is taken once that frame has been drawn.
 */
function watchForNames(names) {
  const showsNames = (view) => {
    const walker = document.createTreeWalker(view, NodeFilter.SHOW_TEXT);
    const tops = new Map();
    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      if (names.includes(data) && !tops.has(data) && parentElement.checkVisibility({ visibilityProperty: true }))
        tops.set(data, parentElement.getBoundingClientRect().top);
    }
    const ordered = names.map((name) => tops.get(name));
    return ordered.every((top, index) => top > (ordered[index - 1] ?? 0) && top < innerHeight);
  };
  globalThis.timeOfNames = new Promise((resolve) => {
    const look = () => {
      const view = document.getElementById('view');
      if (!view || !showsNames(view)) return requestAnimationFrame(look);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now());
      port2.postMessage(0);
    };
    requestAnimationFrame(look);
  });
}

/** Opens the page on a slow line and a slow CPU. The value is time on the clock, waiting included. */
export async function measureColdLoad(page, url, { network, cpuSlowdown, isFile }) {
  await page.emulateNetworkConditions(network);
  await page.emulateCPUThrottling(cpuSlowdown);
  if (isFile) {
    const names = cities()
      .slice(0, FIRST_CITIES)
      .map(({ name }) => name);
    await page.evaluateOnNewDocument(watchForNames, names);
    await page.goto(url, { waitUntil: 'domcontentloaded' });
    return { value: await page.evaluate(() => globalThis.timeOfNames) };
  }
  await page.goto(url);
  return { value: await page.evaluate(timeOfFirstRows, ROWS_IN_VIEW) };
}
