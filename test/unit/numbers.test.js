import assert from 'node:assert/strict';
import { it } from 'node:test';
import { lastWhere } from '../../src/common/numbers.ts';

it('searches among more candidates than 32 bits can count', () => {
  for (const last of [-1, 0, 2 ** 31, 2 ** 32 + 5])
    assert.equal(
      lastWhere(2 ** 33, (candidate) => candidate <= last),
      last,
    );
});
