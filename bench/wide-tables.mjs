import { levelWith, shareOfBestPeer } from './targets.mjs';

const ours = ['element-lit', 'element-template', 'builder'];
const compared = {
  part: 'wide tables',
  subjects: [...ours, 'ag-grid', 'tabulator'],
  scene: { shape: 'wide', count: 2000 },
};
const scrolling = { unit: 'ms a frame', frames: 40 };

const scrollingAmong = (way, action) => [
  {
    name: `wide-${way}`,
    title: `500 columns, scrolling ${way}`,
    ...compared,
    ...scrolling,
    action,
    target: shareOfBestPeer(0.8),
  },
  {
    name: `wider-${way}`,
    title: `5,000 columns, scrolling ${way}`,
    ...scrolling,
    part: 'wide tables',
    isOwn: true,
    subjects: ['element-lit', 'builder'],
    action,
    scene: { shape: 'wider', count: 2000 },
    target: levelWith(`wide-${way}`, '500 columns'),
  },
];

/** Tables of 2,000 rows. They have a part of the docs to themselves. */
export const WIDE_WORKLOADS = [
  {
    name: 'wide-paint',
    title: '500 columns, first paint',
    ...compared,
    unit: 'ms',
    action: 'mount',
    target: shareOfBestPeer(0.5),
  },
  ...scrollingAmong('down', 'scroll'),
  ...scrollingAmong('sideways', 'scrollSideways'),
];
