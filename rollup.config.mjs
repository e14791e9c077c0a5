// Bundles the modules that `tsc` has compiled. tools/build.mjs runs the two.
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify as terser } from 'terser';
import { compiled, compiledPathOf, nameOf } from './tools/build/compiled.mjs';
import { FRAMEWORK_ENTRIES, frameworks } from './tools/build/frameworks.mjs';
import { styles, stylesheet } from './tools/build/styles.mjs';
import { wholeChunks } from './tools/build/whole-chunks.mjs';
import { withoutDom } from './tools/build/without-dom.mjs';

const MODULE_ENTRIES = ['index', 'class', 'element', 'auto', ...FRAMEWORK_ENTRIES];

/** The code that several chunks of the auto script use, and that is too large for each to hold a copy of. */
const SHARED_CHUNKS = {
  selection: /^features\/selection\//,
  view: /^features\/view\//,
  // Reading a field or folding a text takes little code, and many chunks need no more of this folder than that.
  values: /^values\/(?!digits|field|fold|formats|item-text|language|patterns|remember|search-text)/,
};

const minify = {
  name: 'minify',
  renderChunk: (code, _, { format }) =>
    terser(code, {
      ecma: 2022,
      module: format !== 'iife',
      // A function that is inlined is made anew at each call, which slows the loops over all items.
      compress: { reduce_funcs: false },
      // A stack trace then has the real names, also where nothing reads the source map.
      keep_classnames: true,
      keep_fnames: true,
      // A classic script is read in the page's encoding.
      format: { comments: '/@license|-ignore|Ignore:/', ascii_only: format === 'iife' },
      sourceMap: { asObject: true },
    }),
};

const forScripts = [
  compiled,
  styles,
  // Our own `sideEffects` names the built files. Taken for the compiled modules, it would drop the element's definition.
  nodeResolve({ browser: true, exportConditions: ['production'], ignoreSideEffectsForRoot: true }),
  withoutDom,
  minify,
];

/**
 * A bundler can leave out a whole file with no doubt, but has to keep a call at the top of one that it takes. So the
 * definitions, which only the element and `createList` use, have a file apart from the code that every list needs.
 */
function chunkOf(path) {
  const name = nameOf(path);
  if (/^(common|core|builder)\//.test(name)) return 'core';
  if (/^contract\//.test(name)) return 'contract';
  return /^registry\/definitions$|\/definition$/.test(name) ? 'definitions' : undefined;
}

/** Any other chunk is named after the folder of its last module, so that a feature has its name in a user's build too. */
function chunkNameOf({ moduleIds }) {
  const last = moduleIds.findLast((id) => id.endsWith('.js'));
  if (!last) return 'chunks/styles.js';
  if (chunkOf(last)) return 'chunks/[name].js';
  const [folder, inner] = nameOf(last).split('/');
  return `chunks/${folder === 'features' ? inner : folder}.js`;
}

export default [
  {
    // What a user's bundler gets. Code that is always used together shares a file, and each feature can be left out.
    input: Object.fromEntries(MODULE_ENTRIES.map((name) => [name, compiledPathOf(name)])),
    external: /^(lit|react|react-dom|solid-js|vue)($|\/)/,
    makeAbsoluteExternalsRelative: false,
    output: {
      dir: 'dist',
      manualChunks: chunkOf,
      onlyExplicitManualChunks: true,
      chunkFileNames: chunkNameOf,
      hoistTransitiveImports: false,
      minifyInternalExports: false,
      sourcemap: true,
    },
    plugins: [compiled, styles, stylesheet, frameworks],
  },
  {
    input: compiledPathOf('bundle'),
    output: [
      { file: 'dist/v-list.js', format: 'es', sourcemap: true },
      { file: 'dist/v-list.iife.js', format: 'iife', name: 'VList', sourcemap: true },
    ],
    plugins: forScripts,
  },
  {
    input: compiledPathOf('auto'),
    makeAbsoluteExternalsRelative: false,
    output: { file: 'dist/auto/v-list.js', format: 'es', sourcemap: true },
    plugins: [wholeChunks(forScripts, SHARED_CHUNKS), ...forScripts],
  },
];
