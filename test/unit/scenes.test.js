import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { it } from 'node:test';
import { SCENES } from '../helpers/scenes.js';

it('each feature has a scene, in which it is checked for leaks and by axe', () => {
  const named = Object.values(SCENES).flatMap(({ features }) => features.split(' '));
  assert.deepEqual(named.sort(), readdirSync(new URL('../../src/features', import.meta.url)).sort());
});
