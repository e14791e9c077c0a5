import { isHeap } from './meters.mjs';
import { takeSample } from './sample.mjs';

function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** Each round starts with another subject, so that none always runs first or last. */
const rotate = (list, steps) => list.map((_, place) => list[(place + steps) % list.length]);

/**
 * Samples the whole plan once a round, so that a slow spell of the machine falls on all subjects alike.
 * Gives `{ workload, cells }` for each workload. `cells` maps a subject to `{ value }`, or to `{ failure }` if any
 * of its samples failed. Progress goes to stderr.
 */
export async function runRounds(stage, plan, rounds) {
  const results = plan.map(({ workload, subjects }) => ({
    workload,
    cells: new Map(subjects.map((subject) => [subject, { samples: [] }])),
  }));
  const startTime = Date.now();

  for (let round = 0; round < rounds; round++) {
    // Workloads that differ only in their `reading` share a sample.
    const taken = new Map();
    for (const { workload, cells } of results) {
      // The heap hardly varies between samples, and collecting a million items is slow.
      if (round > 0 && isHeap(workload)) continue;
      const progress = [];
      for (const [subject, cell] of rotate([...cells], round)) {
        if (cell.failure) continue;
        try {
          const key = JSON.stringify([subject, workload.reading ? [workload.action, workload.scene] : workload.name]);
          if (!taken.has(key)) taken.set(key, await takeSample(stage, workload, subject));
          const value = workload.reading ? taken.get(key).readings[workload.reading] : taken.get(key).value;
          cell.samples.push(value);
          cell.value = median(cell.samples);
          progress.push(`${subject} ${value.toFixed(2)}`);
        } catch (error) {
          if (!stage.browser.connected) throw error;
          cells.set(subject, { failure: error.message.split('\n')[0] });
          progress.push(`${subject} (${cells.get(subject).failure})`);
        }
      }
      const seconds = Math.round((Date.now() - startTime) / 1000);
      console.error(`[${seconds} s, round ${round + 1} of ${rounds}] ${workload.name}: ${progress.join(', ')}`);
    }
  }
  return results;
}
