import { readFileSync, rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { cssModule } from './tools/css-module.mjs';

rmSync('dist', { recursive: true, force: true });

const css = {
  name: 'css',
  transform: (text, id) => (id.endsWith('.css') ? { code: cssModule(text), map: { mappings: '' } } : null),
};

const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: readFileSync('src/styles.css') });
  },
};

/** Lit's browser build needs these two globals as it loads. The bundles must also load where there is no DOM. */
const withoutDom = {
  name: 'without-dom',
  transform(code, id) {
    const [text, standIn] = id.endsWith('/reactive-element.js')
      ? ['extends HTMLElement', 'extends(globalThis.HTMLElement??Object)']
      : id.endsWith('/lit-html.js')
        ? ['=document,', '=globalThis.document??{createTreeWalker(){}},']
        : [];
    if (!text) return null;
    if (!code.includes(text)) this.error(`Expected "${text}" in ${id}.`);
    return { code: code.replace(text, standIn), map: null };
  },
};

const minify = terser({ ecma: 2022, compress: { passes: 2 }, format: { comments: /@license/ } });

export default [
  {
    // One file for each module, so that a bundler can leave out whole features.
    input: ['src/index.ts', 'src/class.ts', 'src/element.ts', 'src/bundle.ts'],
    external: /^lit/,
    output: { dir: 'dist', preserveModules: true, sourcemap: true },
    plugins: [
      css,
      typescript({ declaration: true, outDir: 'dist', inlineSources: true, noEmitOnError: true }),
      stylesheet,
    ],
  },
  {
    input: 'dist/bundle.js',
    treeshake: { moduleSideEffects: true },
    output: [
      { file: 'dist/v-list.js', format: 'es', sourcemap: true },
      { file: 'dist/v-list.iife.js', format: 'iife', name: 'VList', sourcemap: true },
    ],
    plugins: [nodeResolve({ browser: true, exportConditions: ['production'] }), withoutDom, minify],
  },
];
