import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { compile } from 'svelte-lowest/compiler';
import { build } from 'vite';
import webpack from 'webpack';
import { LOWEST } from '../support/lowest.js';
import { APPS, OUTPUT } from '../support/paths.js';
import { run } from '../support/run.js';

/** Production builds of one app on `v-list/auto`, by two bundlers as they come. */
export async function buildAuto() {
  const root = join(APPS, 'auto');
  await build({ root, base: './', logLevel: 'warn', build: { outDir: join(OUTPUT, 'auto-vite'), emptyOutDir: true } });
  const output = { path: join(OUTPUT, 'auto-webpack'), clean: true, module: true, filename: '[name].js' };
  const entry = join(root, 'main.js');
  const result = await promisify(webpack)({ mode: 'production', entry, output, experiments: { outputModule: true } });
  if (result.hasErrors() || result.hasWarnings()) throw new Error(result.toString('errors-warnings'));
  cpSync(join(root, 'index.html'), join(output.path, 'index.html'));
}

/** Svelte's own plugin would take the newest compiler. */
const lowestSvelte = {
  name: 'lowest-svelte',
  transform: (source, filename) => (filename.endsWith('.svelte') ? compile(source, { filename }).js : undefined),
};

export async function buildLowest() {
  // "use client" means nothing outside a server's bundler.
  const onwarn = (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning);
  await build({
    root: join(APPS, 'lowest'),
    base: './',
    logLevel: 'warn',
    plugins: [lowestSvelte],
    // Vue's own plugin would define these.
    define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
    resolve: { alias: LOWEST, conditions: ['svelte', 'module', 'browser', 'production'] },
    build: { minify: false, rollupOptions: { onwarn }, outDir: join(OUTPUT, 'lowest'), emptyOutDir: true },
  });
}

export async function buildApps(names) {
  if (names.includes('angular')) await run('npx --no -- ngc --project apps/angular');
  await run(`node build/development.js ${names.join(' ')}`, undefined, { NODE_ENV: 'development' });
}
