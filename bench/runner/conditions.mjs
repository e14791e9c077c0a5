import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { SUBJECTS } from '../subjects.mjs';
import { isHeap } from './meters.mjs';
import { inProject } from './paths.mjs';

const versionOf = (name) => JSON.parse(readFileSync(inProject(`bench/node_modules/${name}/package.json`))).version;

/** What the figures were measured with: browser, hardware and the peers' versions. */
export async function describeConditions(browser, results, rounds) {
  const version = (await browser.version()).replace('/', ' ');
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  const hardware = [cpus()[0]?.model.trim(), `${availableParallelism()} cores`, memory].filter(Boolean).join(', ');
  const peers = SUBJECTS.filter(({ name }) => results.some(({ cells }) => cells.has(name)))
    .flatMap(({ packages = [] }) => packages)
    .map((name) => `\`${name}\` ${versionOf(name)}`);
  return [
    results[0].workload.isCold
      ? 'Times are on the clock, from the navigation.'
      : results.some(({ workload }) => workload.reading)
        ? 'Times are as told below.'
        : 'Times are main-thread CPU.',
    rounds === 1 ? 'One round' : `Medians of ${rounds} interleaved rounds`,
    ...(rounds > 1 && results.some(({ workload }) => isHeap(workload)) ? ['(the heap is read once)'] : []),
    `in ${version} on ${type()} ${arch()} (${hardware}).`,
    ...(peers.length ? [`Peers: ${peers.join(', ')}.`] : []),
  ].join(' ');
}
