import { measureColdLoad } from './cold.mjs';
import { isHeap, meterFor } from './meters.mjs';

const TIME_LIMIT_SECONDS = 45;
/** How often a subject that has not yet drawn the right rows gets a few more frames, which are measured too. */
const MAX_EXTENSIONS = 8;

/** Milliseconds on the clock, since other processes than the page's do some of the work. */
async function timePrint(page) {
  const start = performance.now();
  await page.pdf({ format: 'a4', tagged: false, timeout: 0 });
  return performance.now() - start;
}

async function measure(page, url, workload, recorder) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  const call = (step, argument) => page.evaluate((name, value) => globalThis.bench[name](value), step, argument);

  const read = meterFor(workload);
  const totals = {};
  const metered = async (step) => {
    const before = await read(session);
    const readings = await call(step);
    if (readings) totals.readings = readings;
    const after = await read(session);
    for (const key in after) totals[key] = (totals[key] ?? 0) + (after[key] - before[key]) / (workload.frames ?? 1);
  };

  const { action, scene, frames, index } = workload;
  await call('prepare', { action, scene, frames, index });
  // Making the data leaves garbage that the subject should not pay for. The heap's meter collects by itself.
  if (!isHeap(workload)) await session.send('HeapProfiler.collectGarbage');
  // Scrolling goes on from its warm-up. Anything else starts from rest, with no timers or sweeping pending.
  if (!frames) await call('rest');

  await recorder?.start(page, session);
  await metered('act');
  if (workload.isPrinted) totals.readings = { time: await timePrint(page) };
  await recorder?.stop(page, session);

  for (let extensions = 0, fault; (fault = await call('findFault')); extensions++) {
    if (extensions === MAX_EXTENSIONS) throw new Error(fault);
    await metered('settle');
  }
  await call('confirm');
  return totals;
}

/**
 * Runs one workload on one subject in a fresh page, and gives `{ value, layouts, styles, readings }`.
 * Rejects, with the reason, if the subject did not do the job. A `recorder` is on for the measured part only.
 */
export async function takeSample({ browser, origin }, workload, subject, recorder) {
  // A context of its own has an empty cache, no open connection and a new process.
  const context = workload.isCold ? await browser.createBrowserContext() : undefined;
  const page = await (context ?? browser).newPage();
  await page.setViewport({ width: 820, height: 660 });
  const run = workload.isCold ? measureColdLoad : measure;
  let timer;
  const failure = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`took over ${TIME_LIMIT_SECONDS} s`)), TIME_LIMIT_SECONDS * 1000);
    page.on('error', reject).on('pageerror', reject);
  });
  try {
    return await Promise.race([run(page, `${origin}/${subject}.html`, workload, recorder), failure]);
  } finally {
    clearTimeout(timer);
    await (context ?? page).close();
  }
}
