import { SUBJECTS } from '../subjects.mjs';
import { bestPeerOf, isTargetMet, ratioOf } from './compare.mjs';
import { formatNumber, markdownTable } from './format.mjs';

const NOTHING = '–';

const nameOf = ({ label }) => label.replace(/<.+?>/g, '`$&`');
const verdict = (isMet) => (isMet === undefined ? NOTHING : isMet ? 'yes' : '**no**');
const cellText = (cell) => (!cell ? NOTHING : cell.failure ? 'cannot' : formatNumber(cell.value));

// A column is a heading and a function from a workload's result to its text.
const workColumn = ['Work', ({ workload }) => `${workload.title} (${workload.unit})`];

const subjectColumns = (...kinds) =>
  SUBJECTS.filter(({ kind }) => kinds.includes(kind)).map((subject) => [
    nameOf(subject),
    ({ cells }) => cellText(cells.get(subject.name)),
  ]);

const bestPeerColumn = [
  'Best peer',
  (result) => {
    const peer = bestPeerOf(result);
    return peer ? `${formatNumber(peer.value)} (${peer.label})` : NOTHING;
  },
];

const ratioColumn = ['Ratio', (result) => ratioOf(result)?.toPrecision(2) ?? NOTHING];

/** Leaves out empty columns, and gives nothing if only the names of the workloads would be left. */
function section(introduction, results, columns) {
  const filled = columns.filter(([, text]) => results.some((result) => text(result) !== NOTHING));
  if (!filled.length) return [];
  const shown = [workColumn, ...filled];
  const rows = results.map((result) => shown.map(([, text]) => text(result)));
  return [introduction, markdownTable([shown.map(([heading]) => heading), ...rows])];
}

function failures(results) {
  const lines = results.flatMap(({ workload, cells }) =>
    SUBJECTS.filter(({ name }) => cells.get(name)?.failure).map(
      (subject) => `- ${workload.title}, ${nameOf(subject)}: ${cells.get(subject.name).failure}.`,
    ),
  );
  return lines.length ? ['Where a table says "cannot":', lines.join('\n')] : [];
}

/** The results as Markdown. Targets are for those who tune, and so are left out of the docs. */
export function report(results, { withTargets }) {
  const cold = results.filter(({ workload }) => workload.isCold);
  const compared = results.filter(({ workload }) => !workload.isOwn && !workload.isCold);
  const own = results.filter(({ workload }) => workload.isOwn);
  const ours = subjectColumns('element', 'builder', 'baseline');
  const targets = withTargets
    ? [
        ['Target', ({ workload }) => workload.target?.text ?? NOTHING],
        ['Met', (result) => verdict(isTargetMet(result, results))],
      ]
    : [];
  return [
    ...section(
      'Side by side; lower is better. The ratio is that of the slower form of the element to the best peer.',
      compared,
      [...ours, bestPeerColumn, ratioColumn, ...subjectColumns('floor'), ...targets],
    ),
    ...section('Each peer:', compared, subjectColumns('peer')),
    ...section('v-list alone:', own, [...ours, ...targets]),
    ...cold.flatMap((result) =>
      section(
        'Until the first rows are painted; lower is better.',
        [result],
        [...subjectColumns('element', 'peer'), ...targets],
      ),
    ),
    ...failures(results),
  ].join('\n\n');
}
