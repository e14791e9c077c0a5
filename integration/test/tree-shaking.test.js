import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { INTEGRATION } from '../support/paths.js';

/** Bundles an app of one module, and returns the files that left something in the result, and the sources in those. */
async function bundle(source, condition = 'production') {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  // Several sources share a file of the package, whose map tells them apart.
  const maps = {
    name: 'maps',
    enforce: 'pre',
    load: (id) =>
      /\/v-list\/dist\/(index|chunks\/.*)\.js$/.test(id)
        ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
        : null,
  };
  const { output } = await build({
    root: INTEGRATION,
    logLevel: 'silent',
    plugins: [app, maps],
    resolve: { conditions: ['module', 'browser', condition] },
    build: { write: false, minify: false, sourcemap: true, rollupOptions: { input: 'app' } },
  });
  const modules = Object.entries(output.find(({ isEntry }) => isEntry)?.modules ?? {}).filter(
    ([id, { renderedLength }]) => renderedLength && id !== 'app',
  );
  const assets = output.filter(({ type, fileName }) => type === 'asset' && !fileName.endsWith('.map'));
  const sources = output.find(({ isEntry }) => isEntry)?.map?.sources.filter((path) => path.endsWith('.ts')) ?? [];
  const paths = [...modules.map(([id]) => id), ...sources];
  return [...paths.map((path) => path.split('node_modules/').at(-1)), ...assets.map(({ fileName }) => fileName)];
}

const using = (names) => `import { ${names} } from 'v-list'; console.log(${names});`;

describe('a bundler', () => {
  const featuresIn = (files) =>
    [...new Set(files.flatMap((file) => /src\/features\/([^/]+)/.exec(file)?.[1] ?? []))].sort();
  /** Fields of the builder's own config switch these on. */
  const IMPLIED = ['any-wheel', 'follow', 'listbox', 'page'];

  it('takes no Lit, no element and no feature beyond those of its config for vlist alone', async () => {
    const files = await bundle(using('vlist'));
    assert.ok(files.includes('v-list/src/builder/builder.ts'));
    assert.deepEqual(
      files.filter((file) => !file.startsWith('v-list/') || /\/element\//.test(file)),
      [],
    );
    assert.deepEqual(featuresIn(files), IMPLIED);
  });

  it('takes the same in development as in production', async () => {
    assert.deepEqual(await bundle(using('vlist'), 'development'), await bundle(using('vlist'), 'production'));
  });

  it('takes only the feature that is imported', async () => {
    const files = await bundle(using('vlist, withMasonry'));
    // Masonry reads its lanes as a grid does.
    assert.ok(!files.includes('v-list/src/features/grid/feature.ts'));
    assert.deepEqual(featuresIn(files), [...IMPLIED, 'grid', 'masonry'].sort());
  });

  it('drops the entries that have no side effect', async () => {
    const files = await bundle("import 'v-list'; import 'v-list/types/react';");
    assert.deepEqual(
      files.filter((file) => file.startsWith('v-list/')),
      [],
    );
  });

  for (const [entry, file] of [
    ['element', /^v-list\/dist\/element\.js$/m],
    ['auto', /^v-list\/dist\/auto\.js$/m],
    ['dist/v-list.js', /^v-list\/dist\/v-list\.js$/m],
    ['styles.css', /\.css$/m],
  ]) {
    it(`keeps v-list/${entry}, which is imported for its effect`, async () => {
      assert.match((await bundle(`import 'v-list/${entry}';`)).join('\n'), file);
    });
  }
});
