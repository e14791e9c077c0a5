import { parseArgs } from 'node:util';
import { SUBJECTS } from '../subjects.mjs';
import { WORKLOADS } from '../workloads.mjs';
import { PARTS, readPage } from './publish.mjs';

const DEFAULT_ROUNDS = 3;

const names = (list) => list.map(({ name }) => name).join(', ');

const USAGE = `Usage: npm run bench -- [options]     installs, builds and runs
       node bench/run.mjs [options]   only runs

  --only <regex>      The workloads to run.
  --subjects <regex>  The subjects to run.
  --rounds <number>   Samples of each; the median is reported. Default: ${DEFAULT_ROUNDS}.
  --profile           Shows where the time goes. Needs --only. Default subject: element-lit.
  --source            Bundles v-list from src/ instead of dist/, so that a change needs no build. Not for the cold load.
  --baseline <path>   Another checkout, whose element is bundled from src/ and measured too where a workload has the subject "baseline".
  --write             Puts the results in docs/. The cold load, the large-*, the chat-*, the find-*, the print-*, the tree-*, the drag-*, the motion-* and the wide-* workloads have tables of their own, and all others
                      share theirs and the chart: a run replaces the whole of each part that it has a result for.

Workloads: ${names(WORKLOADS)}
Subjects: ${names(SUBJECTS)}`;

function parse(args) {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    args,
    options: {
      only: text,
      subjects: text,
      rounds: text,
      baseline: text,
      profile: flag,
      source: flag,
      write: flag,
      help: flag,
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }

  const rounds = Number(values.rounds ?? DEFAULT_ROUNDS);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number above 0.');
  if (values.profile && !values.only) throw new Error('--profile needs --only.');
  if (values.write && (values.profile || values.source))
    throw new Error('--write reports the built package, so it goes with neither --profile nor --source.');
  // A page that cannot take the results should fail now, not after minutes of measuring.
  if (values.write) for (const part of PARTS) readPage(part);

  const workloadPattern = new RegExp(values.only ?? '');
  const subjectPattern = new RegExp(values.subjects ?? (values.profile ? 'element-lit' : ''));
  const isWanted = (name) => subjectPattern.test(name) && (name !== 'baseline' || !!values.baseline);
  const plan = WORKLOADS.filter(({ name }) => workloadPattern.test(name))
    .map((workload) => ({ workload, subjects: workload.subjects.filter(isWanted) }))
    .filter(({ subjects }) => subjects.length);
  if (!plan.length) throw new Error('No workload and subject match.');
  if (values.profile && plan.some(({ workload }) => workload.isCold))
    throw new Error('--profile does not take the cold load.');
  return { ...values, rounds, plan };
}

/** The flags, and the `plan`: each chosen workload with its chosen subjects. Ends the process on bad input. */
export function readOptions(args) {
  try {
    return parse(args);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
