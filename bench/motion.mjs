import { levelWith } from './targets.mjs';

const withAndWithout = (action, title) =>
  [false, true].map((hasMotion) => ({
    name: `motion-${action}-${hasMotion ? 'on' : 'off'}`,
    title: `${title}, ${hasMotion ? 'with' : 'without'} transitions and snapping`,
    part: 'motion',
    isOwn: true,
    subjects: ['element-lit', 'builder'],
    unit: 'ms a frame',
    frames: 40,
    action,
    scene: { shape: 'fixed', count: 100_000, hasMotion },
    target: hasMotion ? levelWith(`motion-${action}-off`, 'the list without them') : undefined,
  }));

/** What transitions and snapping cost a list of 100,000 rows while they have nothing to do. */
export const MOTION_WORKLOADS = [...withAndWithout('scroll', 'Scrolling'), ...withAndWithout('idle', 'Idle')];
