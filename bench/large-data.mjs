// What a reader feels of large data, and what an edit costs in it. These have a table of their own in the docs.
import { shareOfBestPeer, timesThatOf } from './targets.mjs';

const ours = { isOwn: true, subjects: ['element-lit', 'baseline'] };
const amongGrids = { subjects: ['element-lit', 'baseline', 'ag-grid', 'tabulator'] };
const sizeOf = (count) => count.toLocaleString('en');

/** Two rows from each sample: the longest freeze, and the time until the result is painted. */
function freezeAndTime(name, what, count, { action, scene, target }) {
  const shared = { action, scene: { shape: 'places', count, searchKey: 'name', ...scene } };
  // The baseline takes too long at the largest size.
  const subjects = target ? amongGrids : { isOwn: true, subjects: ['element-lit'] };
  const freeze = `large-${name}-${count}`;
  return [
    {
      name: freeze,
      title: `Freeze: ${what}, ${sizeOf(count)} rows`,
      reading: 'freeze',
      target,
      ...shared,
      ...subjects,
    },
    { name: `${freeze}-time`, title: 'Time until its result', reading: 'time', ...shared, ...subjects },
  ];
}

const edit = (name, title, count, scene, more) => ({
  name: `large-${name}-${count}`,
  title: `${title} ${sizeOf(count)}`,
  ...ours,
  action: 'repeatEdit',
  reading: 'time',
  scene: { shape: 'scores', count, ...scene },
  ...more,
});
const inView = { sortKey: 'score', searchKey: 'name', filter: '1' };

export const LARGE_DATA = [
  ...freezeAndTime('search', 'typing a search', 600_000, { action: 'typeSearch', target: shareOfBestPeer(0.3) }),
  ...freezeAndTime('sort', 'a click on a header', 600_000, { action: 'clickHeader', target: shareOfBestPeer(0.1) }),
  ...[170_000, 1_700_000].flatMap((count) => [
    ...freezeAndTime('search', 'typing a search', count, { action: 'typeSearch' }),
    ...freezeAndTime('sort', 'a click on a header', count, { action: 'clickHeader' }),
    ...freezeAndTime('dates', 'the same over ISO dates', count, {
      action: 'clickHeader',
      scene: { clickedKey: 'date' },
    }),
  ]),
  {
    name: 'large-rekey',
    title: 'The first four changes of 20 sort keys, of 100,000',
    subjects: ['element-lit', 'baseline', 'ag-grid'],
    action: 'rekey',
    scene: { shape: 'scores', count: 100_000, sortKey: 'score', warmUps: 0, turns: 4 },
    target: shareOfBestPeer(0.05),
  },
  {
    name: 'large-remove',
    title: 'Remove every second row of 6,000, by id, of 100,000',
    subjects: ['element-lit', 'baseline', 'ag-grid'],
    action: 'remove',
    scene: { shape: 'scores', count: 100_000, isInMiddle: true },
    target: shareOfBestPeer(0.5),
  },
  edit('update', '`updateItemById`, sorted and filtered, of', 100_000, { ...inView, edit: 'updateOne' }),
  edit(
    'array',
    'The same change as a new array, of',
    100_000,
    { ...inView, edit: 'newArray' },
    {
      target: timesThatOf(10, 'large-update-100000', '`updateItemById`'),
    },
  ),
  ...[170_000, 1_700_000].map((count) =>
    edit('batch', 'Append 5,000, sorted, filtered and grouped, to', count, {
      ...inView,
      groupKey: 'role',
      edit: 'appendBatch',
    }),
  ),
  ...[10_000, 100_000].map((count) =>
    edit('group', 'An append that starts a group; groups:', count, { groupKey: 'name', edit: 'appendOne' }),
  ),
  ...[10_000, 100_000].map((count) =>
    edit('child', 'One child appended to', count, { shape: 'fixed', asChildren: true, edit: 'appendChild' }),
  ),
].map((workload) => ({ unit: 'ms', part: 'large data', ...workload }));
