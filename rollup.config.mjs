import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { minify as terser } from 'terser';
import { asUsersBuild, expressions } from './tools/build/expressions.mjs';
import { frameworks } from './tools/build/frameworks.mjs';
import { frequentNames } from './tools/build/frequent-names.mjs';
import { mathNames } from './tools/build/math-names.mjs';
import { oneSpelling } from './tools/build/one-spelling.mjs';
import { plainFields } from './tools/build/plain-fields.mjs';
import { remembered } from './tools/build/remembered.mjs';
import { replaceModules } from './tools/build/replace-modules.mjs';
import { shortNames, variableNames } from './tools/build/short-names.mjs';
import { storedOrder } from './tools/build/stored-order.mjs';
import { styles } from './tools/build/styles.mjs';
import { wholeChunks } from './tools/build/whole-chunks.mjs';
import { withoutDom } from './tools/build/without-dom.mjs';

rmSync('dist', { recursive: true, force: true });

const CONSTANTS = { 'Node.ELEMENT_NODE': 1, 'Node.DOCUMENT_FRAGMENT_NODE': 11 };
const MODULE_ENTRIES = ['index', 'development', 'class', 'element', 'auto'];
const ENTRIES = [...MODULE_ENTRIES, 'bundle'].map((name) => `src/${name}.ts`);

/** In this process, since starting a worker for each of many small chunks takes longer than they do. */
const minifyWith = (compress) => ({
  name: 'minify',
  renderChunk(code, _, { format }) {
    const options = {
      ecma: 2022,
      module: format === 'es',
      compress: { passes: 2, keep_fargs: false, pure_getters: true, global_defs: CONSTANTS, ...compress },
      mangle: { nth_identifier: variableNames },
      // A classic script is read in the page's encoding.
      format: { comments: '/@license|-ignore|Ignore:/', ascii_only: format !== 'es' },
      sourceMap: { asObject: true },
    };
    return remembered([code, options], () => terser(code, options));
  },
});
const minify = minifyWith({});
const [order, autoOrder] = ['dist', 'dist/auto'].map(storedOrder);
const withLit = [nodeResolve({ browser: true, exportConditions: ['production'] }), withoutDom, minify];

const litStandIn = {
  name: 'lit-stand-in',
  resolveId: (source) => (source === 'lit' ? resolve('dist/element/lit-stand-in.js') : null),
};

/** The script with everything holds the code of every chunk, and the build's tools decide what the chunks borrow. */
const versionOf = () =>
  ['dist/v-list.js', 'tools/build/whole-chunks.mjs']
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256'))
    .digest('hex')
    .slice(0, 8);

const SHARED_CHUNKS = [
  ['engine/engine', 'core'],
  ['element/controller', 'shell'],
  ['capabilities/scrollbar/feature', 'defaults'],
];

/** A capability's chunk is named after its folder, also in a user's build. */
function chunkNameOf({ name, moduleIds }) {
  const holds = (file) => moduleIds.includes(resolve(`dist/${file}.js`));
  const [, shared] = SHARED_CHUNKS.find(([file]) => holds(file)) ?? [];
  const folder = /capabilities.([\w-]+)/.exec(moduleIds.at(-1))?.[1] ?? name;
  return `chunks/${shared ?? (name === 'feature' ? `${folder}-feature` : folder)}.js`;
}

export default [
  {
    // The typings, and one file for each module, which the builds below start from.
    input: [...ENTRIES, 'src/auto-script.ts', 'src/element/lit-stand-in.ts'],
    external: /^lit/,
    output: { dir: 'dist', preserveModules: true, sourcemap: true },
    plugins: [
      styles,
      typescript({ declaration: true, outDir: 'dist', inlineSources: true, noEmitOnError: true }),
      plainFields,
      shortNames(ENTRIES),
    ],
  },
  {
    input: 'dist/bundle.js',
    treeshake: { moduleSideEffects: true },
    output: [
      {
        file: 'dist/v-list.js',
        format: 'es',
        sourcemap: true,
        plugins: [frequentNames, expressions, oneSpelling, order],
      },
      { file: 'dist/v-list.iife.js', format: 'iife', name: 'VList', sourcemap: true },
    ],
    plugins: withLit,
  },
  {
    input: 'dist/auto-script.js',
    treeshake: { moduleSideEffects: true },
    makeAbsoluteExternalsRelative: false,
    output: { file: 'dist/auto/v-list.js', format: 'es', sourcemap: true },
    plugins: [
      wholeChunks([litStandIn, ...withLit], [oneSpelling, autoOrder], versionOf),
      litStandIn,
      ...withLit,
      oneSpelling,
      autoOrder,
    ],
  },
  {
    // What a user's bundler gets. Code that is always used together shares a file, and each feature can be left out.
    input: {
      ...Object.fromEntries(MODULE_ENTRIES.map((name) => [name, `dist/${name}.js`])),
      // This keeps what every builder has apart from what only some have, so that it is ordered by itself.
      'chunks/builder': 'dist/builder/builder.js',
    },
    external: /^lit/,
    output: { dir: 'dist', chunkFileNames: chunkNameOf, hoistTransitiveImports: false, sourcemap: true },
    plugins: [
      replaceModules('dist', (path) => !/^(auto[\\/]|v-list\.)/.test(path)),
      mathNames,
      // Inlined functions get rare names from a user's minifier.
      minifyWith({ reduce_funcs: false }),
      expressions,
      asUsersBuild,
      order,
    ],
  },
  // React's entry begins with a directive.
  // The components read a getter of the element for its effect.
  frameworks(minifyWith({ directives: false, pure_getters: false })),
];
