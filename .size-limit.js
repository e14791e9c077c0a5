import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';

export const FEATURES =
  'withAsync, withAutoSize, withGrid, withGroups, withMasonry, withPage, withScale, withScrollbar, withSelection, withSnapshots, withTable';

const script = (...path) => ({ path, disablePlugins: ['@size-limit/esbuild'] });
/** test/loading/auto.test.js holds that such a page fetches these files and no others. */
const autoPage = (...chunks) => script('dist/auto/v-list.js', ...chunks.map((name) => `dist/auto/${name}-*.js`));

/** Leaves the element out, and compiles Svelte's components as an app does. */
const componentAlone = {
  name: 'component-alone',
  setup(bundler) {
    bundler.onResolve({ filter: /^lit$|(^\.\.\/auto|\/(element|core|contract|definitions))\.js$/ }, () => ({
      path: 'v-list/auto',
      external: true,
    }));
    bundler.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code,
    }));
  },
};
const component = (framework) => ({
  name: `v-list/${framework}, beyond the element`,
  path: `dist/frameworks/${framework}.js`,
  import: '{ VirtualList }',
  modifyEsbuildConfig: (config) => ({ ...config, format: 'esm', plugins: [componentAlone] }),
  limit: '4.7 kB',
});

/** Each limit is an alarm about 10% above what it measures. Move it when a feature is worth its bytes. */
export default [
  { name: 'a plain list, by the auto script', ...autoPage(), limit: '81 kB' },
  { name: 'masonry from a src with a template', ...autoPage('masonry', 'files', 'templates'), limit: '105 kB' },

  { name: 'vlist alone', path: 'dist/index.js', import: '{ vlist }', limit: '40 kB' },
  { name: 'vlist with eleven features', path: 'dist/index.js', import: `{ vlist, ${FEATURES} }`, limit: '121 kB' },
  { name: 'dist/v-list.js', ...script('dist/v-list.js'), limit: '296 kB' },
  ...['react', 'vue', 'svelte', 'solid'].map(component),
].map((check) => ({ ...check, gzip: true }));
