// What a find costs beside a filter and a jump. These have a table of their own in the docs.
import { atMost, timesThatOf } from './targets.mjs';

const cities = { shape: 'cities', count: 171_075, isFindable: true };
const million = { action: 'typeFind', scene: { shape: 'places', count: 1_000_000, isFindable: true } };

export const FIND_WORKLOADS = [
  {
    name: 'find-filter',
    title: 'Filter 171,075 cities by all five columns, over four keystrokes',
    action: 'filter',
    scene: { ...cities, isFindable: false },
  },
  {
    name: 'find-text',
    title: 'Find the same texts',
    action: 'find',
    scene: cities,
    target: timesThatOf(1, 'find-filter', 'the filter'),
  },
  { name: 'find-jump', title: 'Jump to 20 far rows', action: 'visitMatches', scene: { ...cities, isByJumps: true } },
  {
    name: 'find-step',
    title: 'Step to a match in each of them',
    action: 'visitMatches',
    scene: cities,
    target: timesThatOf(1, 'find-jump', 'the jumps'),
  },
  {
    name: 'find-million',
    title: 'Freeze: a key in the bar that matches all of 1,000,000 rows',
    ...million,
    reading: 'freeze',
    target: atMost(100, 'ms'),
  },
  { name: 'find-million-time', title: 'Time until its count', ...million, reading: 'time' },
].map((workload) => ({ unit: 'ms', part: 'find', isOwn: true, subjects: ['element-lit'], ...workload }));
