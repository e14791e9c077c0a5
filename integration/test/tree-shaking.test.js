import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { INTEGRATION } from '../support/paths.js';

/** Bundles an app of one module, and returns the files that left something in the result. */
async function bundle(source) {
  const app = {
    name: 'app',
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? source : null),
  };
  const { output } = await build({
    root: INTEGRATION,
    logLevel: 'silent',
    plugins: [app],
    build: { write: false, minify: false, rollupOptions: { input: 'app' } },
  });
  const modules = Object.entries(output.find(({ isEntry }) => isEntry)?.modules ?? {}).filter(
    ([id, { renderedLength }]) => renderedLength && id !== 'app',
  );
  const assets = output.filter(({ type }) => type === 'asset');
  return [...modules.map(([id]) => id.split('/node_modules/').at(-1)), ...assets.map(({ fileName }) => fileName)];
}

const using = (names) => `import { ${names} } from 'v-list'; console.log(${names});`;

describe('a bundler', () => {
  it('takes no feature and no Lit for vlist alone', async () => {
    const files = await bundle(using('vlist'));
    assert.ok(files.includes('v-list/dist/engine/builder.js'));
    assert.deepEqual(
      files.filter((file) => !file.startsWith('v-list/') || /\/(features|element)\/|masonry/.test(file)),
      [],
    );
  });

  it('takes only the feature that is imported', async () => {
    const files = await bundle(using('vlist, withMasonry'));
    assert.deepEqual(
      files.filter((file) => file.includes('/features/')),
      ['v-list/dist/features/masonry.js'],
    );
  });

  it('drops the entries that have no side effect', async () => {
    const files = await bundle("import 'v-list'; import 'v-list/class'; import 'v-list/types/react';");
    assert.deepEqual(
      files.filter((file) => file.startsWith('v-list/')),
      [],
    );
  });

  for (const [entry, file] of [
    ['element', /^v-list\/dist\/element\.js$/m],
    ['dist/v-list.js', /^v-list\/dist\/v-list\.js$/m],
    ['styles.css', /\.css$/m],
  ]) {
    it(`keeps v-list/${entry}, which is imported for its effect`, async () => {
      assert.match((await bundle(`import 'v-list/${entry}';`)).join('\n'), file);
    });
  }
});
