import { atMost, halfOfBestPeer, timesThatOf } from './targets.mjs';

const MILLION = 1e6;
const part = 'trees';
const compared = { part, unit: 'ms', subjects: ['element-lit', 'builder', 'tabulator'], target: halfOfBestPeer };
const own = { part, unit: 'ms', subjects: ['element-lit', 'builder'], isOwn: true };
const table = (tree) => ({ shape: 'table', count: 100_000, tree: { width: 10, ...tree } });
const list = (tree) => ({
  shape: 'fixed',
  count: MILLION,
  isScaled: true,
  tree: tree && { width: 10, isOpen: true, ...tree },
});
const scrolling = { ...own, action: 'scroll', unit: 'ms a frame', frames: 40 };

const toggling = (name, rows, tree, id) =>
  ['expand', 'collapse'].map((method) => ({
    name: `tree-${method}-${name}`,
    title: `${method === 'expand' ? 'Open' : 'Close'} a branch of ${rows} rows, among 1,000,000 nodes`,
    ...own,
    action: 'toggleBranch',
    scene: { ...list(tree), method, id },
    target: atMost(50, 'ms'),
  }));

/** A tree's `width` is the number of children of each branch. They have a part of the docs to themselves. */
export const TREE_WORKLOADS = [
  { name: 'tree-start', title: 'First paint, 100,000 nodes, closed', ...compared, action: 'mountTree', scene: table() },
  {
    name: 'tree-start-open',
    title: 'The same, all open',
    ...compared,
    action: 'mountTree',
    scene: table({ isOpen: true }),
  },
  {
    name: 'tree-start-flat',
    title: 'The same, from flat data',
    ...own,
    action: 'mountTree',
    scene: table({ isOpen: true, isFlat: true }),
  },
  { name: 'tree-expand-all', title: 'Open all of 100,000 nodes', ...compared, action: 'expandAll', scene: table() },
  ...toggling('small', '9', {}, 4),
  ...toggling('large', '99,999', {}, 0),
  ...toggling('whole', '999,999', { width: MILLION, roots: 1 }, 0),
  { name: 'tree-scroll-plain', title: 'Scrolling a plain list of 1,000,000', ...scrolling, scene: list() },
  {
    name: 'tree-scroll',
    title: 'Scrolling a tree of 1,000,000',
    ...scrolling,
    scene: list({}),
    target: timesThatOf(1.2, 'tree-scroll-plain', 'a plain list'),
  },
];
