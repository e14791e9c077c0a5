import { SHAPES, VIEW_HEIGHT } from '../page/shapes.js';

const ROWS_IN_VIEW = Math.ceil(VIEW_HEIGHT / SHAPES.fixed.height);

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

/** Opens the page on a slow line and a slow CPU. The value is time on the clock, waiting included. */
export async function measureColdLoad(page, url, { network, cpuSlowdown }) {
  await page.emulateNetworkConditions(network);
  await page.emulateCPUThrottling(cpuSlowdown);
  await page.goto(url);
  return { value: await page.evaluate(timeOfFirstRows, ROWS_IN_VIEW) };
}
