// A meter reads running totals from a page. A sample is the difference between two readings.

/** The browser's own counters. Durations are seconds of the main thread's CPU time, so waiting costs nothing. */
async function readCounters(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  const counters = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  return { value: counters.TaskDuration * 1000, layouts: counters.LayoutCount, styles: counters.RecalcStyleCount };
}

/** Live JavaScript memory in MB. Typed arrays are stored outside the heap proper, and count too. */
async function readHeap(session) {
  // What weak references and DOM wrappers hold goes only in the second collection.
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  return { value: (usedSize + backingStorageSize) / 1e6 };
}

export const isHeap = ({ unit }) => unit === 'MB';

export const meterFor = (workload) => (isHeap(workload) ? readHeap : readCounters);
