import { levelWith, timesThatOf } from './targets.mjs';

const own = { part: 'dragging', isOwn: true, subjects: ['element-lit', 'builder'] };
const scrolling = { unit: 'ms a frame', frames: 80 };
const scene = { shape: 'fixed', count: 100_000, isSelectable: true };
const reorderable = { ...scene, isReorderable: true };

/** Reordering in a list of 100,000 rows with a selection, beside the same work without it. */
export const DRAG_WORKLOADS = [
  { name: 'drag-none', title: 'Scrolling, without reordering', ...scrolling, action: 'scroll', scene },
  {
    name: 'drag-idle',
    title: 'Scrolling, with reordering on',
    ...scrolling,
    action: 'scroll',
    scene: reorderable,
    target: levelWith('drag-none', 'that without'),
  },
  {
    name: 'drag-frame',
    title: 'Dragging a row over the list',
    ...scrolling,
    action: 'drag',
    scene: reorderable,
    target: timesThatOf(1.5, 'drag-none', 'a scrolled frame'),
  },
  {
    name: 'drag-scrolling',
    title: 'Dragging while the list scrolls as above',
    ...scrolling,
    action: 'dragAndScroll',
    scene: reorderable,
    target: timesThatOf(1.5, 'drag-none', 'a scrolled frame'),
  },
  { name: 'drag-move', title: 'moveItems, 50,000 rows down', unit: 'ms', action: 'moveFar', scene: reorderable },
  {
    name: 'drag-drop',
    title: 'A drop, 50,000 rows down',
    unit: 'ms',
    action: 'dropFar',
    scene: reorderable,
    target: timesThatOf(1, 'drag-move', 'moveItems'),
  },
].map((workload) => ({ ...own, ...workload }));
