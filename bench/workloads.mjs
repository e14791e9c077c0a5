import { CHATS } from './chats.mjs';
import { COLD_FILE, COLD_LOAD, COLD_SUBJECTS } from './cold-load.mjs';
import { FIND_WORKLOADS } from './find.mjs';
import { DRAG_WORKLOADS } from './dragging.mjs';
import { LARGE_DATA } from './large-data.mjs';
import { MOTION_WORKLOADS } from './motion.mjs';
import { PRINT_WORKLOADS } from './print.mjs';
import { REACT_SUBJECTS, REACT_WORKLOADS } from './react.mjs';
import { SUBJECTS } from './subjects.mjs';
import { atMost, belowBestPeer, halfOfBestPeer, levelWith, shareOfBestPeer, timesThatOf } from './targets.mjs';
import { TREE_WORKLOADS } from './trees.mjs';
import { WIDE_WORKLOADS } from './wide-tables.mjs';

const MILLION = 1e6;
const BILLION = 1e9;

const general = SUBJECTS.filter((subject) => ![...REACT_SUBJECTS, ...COLD_SUBJECTS].includes(subject));
const everyone = general.filter(({ onlyMounts, isGrid }) => !onlyMounts && !isGrid).map(({ name }) => name);
const except = (...names) => everyone.filter((name) => !names.includes(name));
const ownOnly = { subjects: ['element-lit', 'builder'], isOwn: true };

const time = { unit: 'ms' };
const heap = { unit: 'MB' };
const mounting = { action: 'mount', subjects: [...everyone, 'floor-lit'] };
const amongGrids = {
  ...time,
  subjects: ['element-lit', 'element-template', 'builder', 'baseline', 'ag-grid', 'tabulator'],
};
const scrolling = { action: 'scroll', unit: 'ms a frame', frames: 40 };

const atScale = (name, count, target) => ({
  name: `flat-${name}`,
  title: `Scrolling a ${name} rows from an adapter`,
  ...scrolling,
  ...ownOnly,
  scene: { shape: 'fixed', count, hasAdapter: true },
  index: count / 2,
  target,
});

/**
 * `action` names an entry of page/actions.js, and `scene.shape` one of page/shapes.js.
 * A workload with `frames` is reported per frame. One that `isOwn` has no peers. One with a `reading` reports
 * that, of those which its action takes, in place of CPU time.
 */
export const WORKLOADS = [
  {
    name: 'paint-fixed',
    title: 'First paint, 100,000 fixed rows',
    ...time,
    ...mounting,
    scene: { shape: 'fixed', count: 100_000 },
    target: belowBestPeer,
  },
  {
    name: 'paint-measured',
    title: 'First paint, 1,000,000 measured rows',
    ...time,
    ...mounting,
    scene: { shape: 'measured', count: MILLION },
    target: belowBestPeer,
  },
  {
    name: 'heap-measured',
    title: 'Heap beyond the data, 1,000,000 measured rows',
    ...heap,
    ...mounting,
    scene: { shape: 'measured', count: MILLION },
    target: atMost(0.3, 'MB'),
  },
  {
    name: 'paint-second',
    title: 'First paint of a second list, fixed rows',
    ...time,
    action: 'mountAgain',
    scene: { shape: 'fixed', count: 100_000 },
  },
  {
    name: 'heap-second',
    title: 'Heap of a second list, measured rows',
    ...heap,
    action: 'mountAgain',
    scene: { shape: 'measured', count: MILLION },
  },
  {
    name: 'scroll-fixed',
    title: 'Scrolling fixed rows',
    ...scrolling,
    scene: { shape: 'fixed', count: 100_000 },
    target: belowBestPeer,
  },
  ...[
    {
      name: 'frames-slow',
      title: 'The slow frames of that: 95th centile, on the clock',
      reading: 'slow',
      target: belowBestPeer,
    },
    { name: 'frames-mean', title: 'The mean of the same frames', reading: 'mean' },
  ].map((workload) => ({
    ...workload,
    ...time,
    action: 'scroll',
    scene: { shape: 'fixed', count: 100_000, timedFrames: 200 },
  })),
  {
    name: 'scroll-measured',
    title: 'Scrolling measured rows',
    ...scrolling,
    scene: { shape: 'measured', count: 100_000 },
    target: belowBestPeer,
  },
  {
    name: 'append',
    title: 'Append ten items to 1,000,000',
    ...time,
    action: 'append',
    scene: { shape: 'measured', count: MILLION },
    target: halfOfBestPeer,
  },
  {
    name: 'prepend',
    title: 'Prepend ten items to 1,000,000',
    ...time,
    action: 'prepend',
    scene: { shape: 'measured', count: MILLION, hasPrepends: true },
    target: halfOfBestPeer,
  },
  {
    name: 'scroll-card',
    title: 'Scrolling rich cards',
    ...scrolling,
    scene: { shape: 'card', count: 20_000 },
    subjects: except('floor'),
  },
  {
    name: 'scroll-grid',
    title: 'Scrolling a grid',
    ...scrolling,
    scene: { shape: 'grid', count: 100_000 },
    subjects: except('floor', 'vaadin'),
  },
  {
    name: 'scroll-masonry',
    title: 'Scrolling masonry',
    ...scrolling,
    scene: { shape: 'masonry', count: 100_000 },
    subjects: except('floor', 'vaadin'),
  },
  {
    name: 'scroll-table',
    title: 'Scrolling a table',
    ...scrolling,
    scene: { shape: 'table', count: 100_000 },
    subjects: except('floor', 'vaadin', 'lit-virtualizer', 'tanstack'),
  },
  {
    name: 'scroll-children',
    title: 'Scrolling 10,000 children as items',
    ...scrolling,
    isOwn: true,
    subjects: ['element-lit'],
    scene: { shape: 'measured', count: 10_000, asChildren: true },
  },
  atScale('thousand', 1000),
  atScale('million', MILLION, levelWith('flat-thousand', 'a thousand')),
  atScale('billion', BILLION, levelWith('flat-thousand', 'a thousand')),
  {
    name: 'jump-masonry',
    title: 'Jump to the end of 1,000,000 masonry tiles',
    ...time,
    ...ownOnly,
    action: 'jumpToEnd',
    scene: { shape: 'masonry', count: MILLION },
    target: atMost(100, 'ms'),
  },
  ...[100_000, MILLION].flatMap((count) => {
    const size = count.toLocaleString('en');
    const isLarge = count === MILLION;
    const compared = (share) => (isLarge ? { ...time, ...ownOnly } : { ...amongGrids, target: shareOfBestPeer(share) });
    return [
      {
        name: `view-rekey${isLarge ? '-million' : ''}`,
        title: `20 rows change their sort key, of ${size}`,
        ...compared(0.05),
        action: 'rekey',
        scene: { shape: 'scores', count, sortKey: 'score', warmUps: 5 },
      },
      {
        name: `view-remove${isLarge ? '-million' : ''}`,
        title: `Remove 3,000 of ${size} at once`,
        ...compared(0.5),
        action: 'remove',
        scene: { shape: 'scores', count },
      },
    ];
  }),
  {
    name: 'view-rekey-first',
    title: 'The first change of 20 sort keys, of 100,000',
    ...amongGrids,
    action: 'rekey',
    scene: { shape: 'scores', count: 100_000, sortKey: 'score', warmUps: 0 },
  },
  {
    name: 'view-remove-singly',
    title: 'Remove 3,000 of 100,000, a call for each',
    ...time,
    ...ownOnly,
    action: 'remove',
    scene: { shape: 'scores', count: 100_000, isSingly: true },
  },
  {
    name: 'view-sort',
    title: 'Sort 171,075 cities by name',
    ...amongGrids,
    action: 'sort',
    scene: { shape: 'cities', count: 171_075 },
    target: shareOfBestPeer(0.6),
  },
  {
    name: 'view-filter',
    title: 'Filter them, over four keystrokes',
    ...amongGrids,
    action: 'filter',
    scene: { shape: 'cities', count: 171_075, searchKey: 'name' },
    target: shareOfBestPeer(0.7),
  },
  {
    name: 'view-filter-ranked',
    title: 'The same, with rank-matches',
    ...time,
    isOwn: true,
    subjects: ['element-lit'],
    action: 'filter',
    scene: { shape: 'cities', count: 171_075, searchKey: 'name', isRanked: true },
    target: timesThatOf(1.5, 'view-filter', 'the filter alone'),
  },
  ...[false, true].map((hasCounts) => ({
    name: hasCounts ? 'facets-counted' : 'facets',
    title: hasCounts
      ? 'The same, with counts for three facets'
      : 'Filter them from a form: four keystrokes, two choices',
    ...time,
    isOwn: true,
    subjects: ['element-template'],
    action: 'facets',
    scene: { shape: 'cities', count: 171_075, searchKey: 'name', facets: ['country', 'admin1', 'admin2'], hasCounts },
    target: hasCounts ? timesThatOf(1.5, 'facets', 'that with none') : undefined,
  })),
  ...[170_000, 1_700_000].flatMap((count) =>
    ['json', 'csv'].flatMap((format) => {
      const what = `${count.toLocaleString('en')} rows from a ${format.toUpperCase()} file`;
      const reading = {
        isOwn: true,
        subjects: ['element-template'],
        action: 'read',
        scene: { shape: 'table', count, format },
      };
      return [
        { name: `file-${format}-${count}`, title: `Reading ${what}`, ...time, ...reading },
        { name: `file-heap-${format}-${count}`, title: `Heap of ${what}`, ...heap, ...reading },
      ];
    }),
  ),
  {
    name: 'heap-billion',
    title: 'Heap of a billion rows, at row 987,654,321',
    ...heap,
    ...ownOnly,
    action: 'mountAndJump',
    scene: { shape: 'fixed', count: BILLION, hasAdapter: true },
    index: 987_654_321,
  },
  {
    name: 'select-all',
    title: 'Select all of 1,000,000 items',
    ...time,
    ...ownOnly,
    action: 'selectAll',
    scene: { shape: 'fixed', count: MILLION, isSelectable: true },
  },
  ...REACT_WORKLOADS,
  ...LARGE_DATA,
  ...CHATS,
  ...WIDE_WORKLOADS,
  ...MOTION_WORKLOADS,
  ...FIND_WORKLOADS,
  ...PRINT_WORKLOADS,
  ...DRAG_WORKLOADS,
  ...TREE_WORKLOADS,
  COLD_LOAD,
  COLD_FILE,
].map((workload) => ({ subjects: everyone, ...workload }));
