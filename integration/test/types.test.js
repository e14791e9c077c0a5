import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { APPS } from '../support/paths.js';
import { attempt, run } from '../support/run.js';

// Angular's app is checked by its build, with strict templates.
describe('the published types', { concurrency: 2 }, () => {
  it('say what the API promises, and compile with skipLibCheck off', () => run('npx --no -- tsc --project types'));

  it('check the tag and the component in React', () => run('npx --no -- tsc --project apps/react'));

  it('check the component in Solid', () => run('npx --no -- tsc --project apps/solid'));

  it('check the tag and the component in Vue, and infer the item', () => run('npx --no -- vue-tsc --project apps/vue'));

  it('check the tag and the component in Svelte', async () => {
    const folder = join(APPS, 'svelte');
    const { output } = await attempt('npx --no -- svelte-check --tsconfig tsconfig.json --output machine', folder);
    const found = [...output.matchAll(/ (?:ERROR|WARNING) "(.+?)" (\d+):/g)].map(([, file, line]) => `${file}:${line}`);
    const refused = readFileSync(join(folder, 'AllTypings.svelte'), 'utf8')
      .split('\n')
      .flatMap((line, index) => (line.includes('class="refused"') ? [`AllTypings.svelte:${index + 1}`] : []));
    assert.deepEqual(found, refused, output);
  });
});
