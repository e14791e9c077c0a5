// The React component beside three React lists, all with the rows of page/rows/react.js.
import { belowBestPeer } from './targets.mjs';

/** virtua is among the other subjects already. */
export const REACT_SUBJECTS = [
  { name: 'react-v-list', kind: 'element', label: '<VirtualList>, React' },
  { name: 'react-tanstack', kind: 'peer', label: 'TanStack, React', packages: ['@tanstack/react-virtual'] },
  { name: 'react-virtuoso', kind: 'peer', label: 'Virtuoso', packages: ['react-virtuoso'] },
];

const scrolling = (shape, rows, count) => ({
  name: `react-${shape}`,
  title: `React: scrolling ${rows}`,
  action: 'scroll',
  unit: 'ms a frame',
  frames: 40,
  scene: { shape, count },
  subjects: [...REACT_SUBJECTS.map(({ name }) => name), 'virtua'],
  target: belowBestPeer,
});

export const REACT_WORKLOADS = [
  scrolling('fixed', 'fixed rows', 100_000),
  scrolling('measured', 'measured rows', 100_000),
  scrolling('card', 'rich cards', 20_000),
];
