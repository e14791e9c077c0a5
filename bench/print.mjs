// What printing costs beside the same rows as plain HTML. These have a table of their own in the docs.
import { timesThatOf } from './targets.mjs';

const printing = (name, what, shape) => [
  { name: `print-plain-${name}`, title: `Print 5,000 ${what} as plain HTML`, action: 'printPlain', scene: { shape } },
  {
    name: `print-${name}`,
    title: 'The same from a list',
    action: 'print',
    scene: { shape, isPrintable: true },
    target: timesThatOf(2, `print-plain-${name}`, 'plain HTML'),
  },
];

export const PRINT_WORKLOADS = [
  ...printing('list', 'lines', 'fixed'),
  ...printing('table', 'rows of five cells', 'table'),
].map(({ scene, ...workload }) => ({
  ...workload,
  scene: { ...scene, count: 5000 },
  unit: 'ms',
  part: 'print',
  isOwn: true,
  isPrinted: true,
  reading: 'time',
  subjects: ['element-template'],
}));
