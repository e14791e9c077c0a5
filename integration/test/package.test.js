import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { describe, it } from 'node:test';
import { filesIn } from '../support/files.js';
import { LOWEST } from '../support/lowest.js';
import { INSTALLED, MODULES, OUTPUT, TARBALL } from '../support/paths.js';
import { run } from '../support/run.js';

const read = (path) => readFileSync(join(INSTALLED, path), 'utf8');
const fields = JSON.parse(read('package.json'));
const files = filesIn(INSTALLED);
const scripts = Object.entries(fields.exports)
  .map(([entry, target]) => ({ entry: posix.join('v-list', entry), path: posix.join(target.default ?? target) }))
  .filter(({ path }) => path.endsWith('.js'));

describe('the packed package', () => {
  it('satisfies publint', () => run(`npx --no -- publint run --strict "${TARBALL}"`));

  // The stylesheet and the classic script are not modules, so they have no types to get wrong.
  it('satisfies are-the-types-wrong', () =>
    run(
      `npx --no -- attw "${TARBALL}" --profile esm-only --no-definitely-typed --exclude-entrypoints styles.css dist/v-list.iife.js`,
    ));

  it('has the same files when npm builds it from a git URL', () => {
    assert.deepEqual(filesIn(join(OUTPUT, 'git-package')), files);
  });

  it('holds the build, the manifest, the docs and the usual papers, and nothing else', () => {
    const outside = files.filter((path) => !/^(dist|docs)\//.test(path) && !/^(README|CHANGELOG)\.md$/.test(path));
    assert.deepEqual(outside, ['LICENSE', 'custom-elements.json', 'package.json']);
    const strange = files.filter((path) =>
      /^dist\/(?!.*(\.js|\.js\.map|\.d\.ts|\.svelte|styles\.css|custom-data\.json)$)/.test(path),
    );
    assert.deepEqual(strange, []);
    assert.deepEqual(Object.keys(fields.dependencies), ['lit']);
  });

  it('holds every guide that its README links to', () => {
    const guides = [...read('README.md').matchAll(/\]\((docs\/[^)#]+)/g)].map(([, path]) => path);
    assert.ok(guides.length > 10);
    assert.deepEqual(
      guides.filter((path) => !files.includes(path)),
      [],
    );
  });

  it('brings no framework, and takes each from the lowest version that is tested', () => {
    const installed = JSON.parse(readFileSync(join(OUTPUT, 'from-tarball.json'), 'utf8'));
    assert.deepEqual(
      installed.filter((name) => !/^(v-list|lit|lit-.*|@lit.*|@types|\..*)$/.test(name)),
      [],
    );
    const versionOf = (name) => JSON.parse(readFileSync(join(MODULES, name, 'package.json'), 'utf8')).version;
    const tested = Object.entries(LOWEST).map(([peer, name]) => [peer, `>=${versionOf(name)}`]);
    assert.deepEqual(fields.peerDependencies, Object.fromEntries(tested));
  });

  it('holds no script that no entry leads to', () => {
    const reached = new Set([...scripts.map(({ path }) => path), posix.join(fields.exports['.'].development)]);
    for (const path of reached) {
      const code = read(path).replace(/^ *import type .*$/gm, '');
      for (const [, target] of code.matchAll(/(?:from ?|import ?|import\()['"](\.[^'"]+)['"]/g)) {
        reached.add(posix.join(posix.dirname(path), target));
      }
    }
    assert.deepEqual(
      files.filter((path) => /\.(js|svelte)$/.test(path)),
      [...reached].sort(),
    );
  });

  it('has a source map for each script, with the sources inside', () => {
    for (const path of files.filter((each) => each.endsWith('.js') && !each.startsWith('dist/types/'))) {
      assert.ok(
        read(path)
          .trimEnd()
          .endsWith(`//# sourceMappingURL=${posix.basename(path)}.map`),
        path,
      );
      const { sources, sourcesContent = [] } = JSON.parse(read(`${path}.map`));
      assert.equal(sourcesContent.filter(Boolean).length, sources.length, path);
    }
    assert.match(JSON.parse(read('dist/chunks/core.js.map')).sourcesContent.join(''), /interface VListBuilder/);
  });

  it('points tools to the manifest, and CDNs to the classic script', () => {
    assert.equal(JSON.parse(read(fields.customElements)).modules[0].declarations[0].tagName, 'v-list');
    for (const path of [fields.unpkg, fields.jsdelivr]) assert.match(read(path), /^var VList\s*=/m);
  });
});

describe("React's entry", () => {
  it('is marked as a client component', () => assert.match(read('dist/frameworks/react.js'), /^"use client";/));
});

describe('plain Node', () => {
  // A Svelte component has to be compiled. Its app is rendered on a server in another test.
  for (const { entry } of scripts.filter((each) => each.entry !== 'v-list/svelte')) {
    it(`imports ${entry}`, () => run(`node --input-type=module --eval "import '${entry}'"`));
  }

  it('finds all the exports of the other entries in the single module', async () => {
    const namesOf = async (entry) => Object.keys(await import(entry));
    assert.deepEqual(await namesOf('v-list/element'), await namesOf('v-list/class'));
    for (const entry of ['v-list/auto', 'v-list/dist/auto/v-list.js'])
      assert.deepEqual(await namesOf(entry), await namesOf('v-list/class'));
    assert.deepEqual(
      await namesOf('v-list/dist/v-list.js'),
      [...(await namesOf('v-list')), ...(await namesOf('v-list/element'))].sort(),
    );
  });
});
