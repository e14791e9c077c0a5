// Lets Node import the TypeScript source, for the tests of pure code: node --import ./tools/typescript-hooks.mjs
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { transformSync } from 'esbuild';

// Node runs the hooks below in a thread of their own, where it imports this file again.
if (isMainThread) register(import.meta.url);

export function resolve(specifier, context, next) {
  const isInSource = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return next(isInSource ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const path = fileURLToPath(url);
  const options = { loader: 'ts', target: 'es2022', sourcemap: 'inline', sourcefile: path };
  return { format: 'module', shortCircuit: true, source: transformSync(readFileSync(path, 'utf8'), options).code };
}
