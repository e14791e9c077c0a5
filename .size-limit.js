const FEATURES =
  'withAsync, withAutoSize, withGrid, withGroups, withMasonry, withPage, withScale, withScrollbar, withSelection, withSnapshots, withTable';

export default [
  { name: 'vlist alone', path: 'dist/index.js', import: '{ vlist }', limit: '22.5 kB' },
  { name: 'vlist with all features', path: 'dist/index.js', import: `{ vlist, ${FEATURES} }`, limit: '41.5 kB' },
  { name: 'dist/v-list.js', path: 'dist/v-list.js', disablePlugins: ['@size-limit/esbuild'], limit: '61 kB' },
].map((check) => ({ ...check, gzip: true }));
