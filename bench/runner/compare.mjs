import { SUBJECTS } from '../subjects.mjs';

/** The subjects of a kind that ran a workload, each with its `value` or its `failure`. */
export const entriesOf = ({ cells }, kind) =>
  SUBJECTS.filter((subject) => subject.kind === kind && cells.has(subject.name)).map((subject) => ({
    ...subject,
    ...cells.get(subject.name),
  }));

export const bestPeerOf = (result) =>
  entriesOf(result, 'peer')
    .filter(({ failure }) => !failure)
    .sort((one, other) => one.value - other.value)[0];

/** Whether every form of the element passes; `undefined` if none ran or the test cannot tell. */
function holdsForElement(result, test) {
  const verdicts = entriesOf(result, 'element').map((entry) => !entry.failure && test(entry));
  if (verdicts.includes(false)) return false;
  return verdicts.length && !verdicts.includes(undefined) ? true : undefined;
}

export function isTargetMet(result, results) {
  return holdsForElement(result, ({ name, value }) =>
    result.workload.target?.isMet(value, {
      bestPeer: bestPeerOf(result),
      valueIn: (workloadName) => results.find(({ workload }) => workload.name === workloadName)?.cells.get(name)?.value,
    }),
  );
}

/** The slower form of the element over the best peer; `undefined` if either has no figure. */
export function ratioOf(result) {
  const ratio = Math.max(...entriesOf(result, 'element').map(({ value }) => value)) / bestPeerOf(result)?.value;
  return Number.isFinite(ratio) ? ratio : undefined;
}
