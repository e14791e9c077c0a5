import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { INTEGRATION, PROJECT } from '../support/paths.js';

const DOCS = join(PROJECT, 'docs');
const page = readFileSync(join(DOCS, 'frameworks.md'), 'utf8');
const blocks = [...page.matchAll(/(?:\]\((\S+)\)\n\n)?^```(\w+)\n(.*?)^```$/gms)];

describe('docs/frameworks.md', () => {
  for (const [, path, , code] of blocks.filter(([, , language]) => language !== 'json')) {
    it(`shows ${path} as it is`, () => {
      assert.ok(path, `no link to a file comes before:\n${code}`);
      assert.equal(code, readFileSync(join(DOCS, path), 'utf8'));
    });
  }

  it('has a recipe for each of the known traps', () => {
    const code = blocks.map(([, , , text]) => text).join('');
    for (const word of ['isCustomElement', 'v-pre', 'ngNonBindable', 'defineVList'])
      assert.ok(code.includes(word), word);
  });

  it("gives VS Code's settings paths that the package has", () => {
    const paths = Object.values(JSON.parse(blocks.find(([, , language]) => language === 'json')[3])).flat();
    assert.deepEqual(
      paths.map((path) => existsSync(join(INTEGRATION, path))),
      [true, true],
    );
  });
});
