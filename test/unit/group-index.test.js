import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { GroupIndex } from '../../src/features/groups/group-index.ts';

describe('the section of an item', () => {
  it('is searched for once in each group of a walk', () => {
    const groups = new GroupIndex();
    const starts = Array.from({ length: 1000 }, (_, section) => section * 100);
    let reads = 0;
    groups.starts = new Proxy(starts, { get: (target, name) => (name === 'length' || reads++, target[name]) });
    for (let index = 0; index < 100_000; index++) assert.equal(groups.sectionOf(index), Math.floor(index / 100));
    assert.ok(reads < 300_000, `${reads} reads`);
  });

  it('follows groups that have changed since the last answer', () => {
    const groups = new GroupIndex();
    const sectionWith = (starts) => Object.assign(groups, { starts }).sectionOf(25);
    assert.deepEqual([[0, 10, 20], [0, 10], [0, 10, 20, 25], [], [0, 30]].map(sectionWith), [2, 1, 3, -1, 0]);
  });
});
