import { SUBJECTS } from './subjects.mjs';
import { atMost, belowBestPeer, halfOfBestPeer, levelWith } from './targets.mjs';

const MILLION = 1e6;
const BILLION = 1e9;

const everyone = SUBJECTS.filter(({ onlyMounts }) => !onlyMounts).map(({ name }) => name);
const except = (...names) => everyone.filter((name) => !names.includes(name));
const ownOnly = { subjects: ['element-lit', 'builder'], isOwn: true };

const time = { unit: 'ms' };
const heap = { unit: 'MB' };
const mounting = { action: 'mount', subjects: SUBJECTS.map(({ name }) => name) };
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
 * A workload with `frames` is reported per frame. One that `isOwn` has no peers.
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
  {
    name: 'sort-cities',
    title: 'Sort 171,075 cities by name',
    ...time,
    ...ownOnly,
    action: 'sort',
    scene: { shape: 'cities', count: 171_075 },
  },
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
].map((workload) => ({ subjects: everyone, ...workload }));
