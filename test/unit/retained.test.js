import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';

it('each state that a built-in feature retains has a name of its own, apart from those of users', () => {
  const names = readdirSync('src', { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...readFileSync(`src/${path}`, 'utf8').matchAll(/\bretain(?:<.*?>)?\(\s*'([^']*)'/g)])
    .map(([, name]) => name);
  assert.ok(names.includes('vlist:selection'));
  assert.deepEqual(
    names.filter((name, index) => !name.startsWith('vlist:') || names.indexOf(name) < index),
    [],
  );
});
