// Prints what each feature adds to the builder, minified and gzipped. Run it after a build.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import * as entry from '../dist/index.js';

function kilobytesOf(...names) {
  const stdin = { contents: `export { ${names} } from './dist/index.js'`, resolveDir: '.' };
  const [file] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  return gzipSync(file.contents, { level: 9 }).length / 1000;
}

const base = kilobytesOf('vlist');
for (const name of Object.keys(entry).filter((each) => each.startsWith('with'))) {
  console.log(`| \`${name}\` | ${(kilobytesOf('vlist', name) - base).toFixed(1)} |`);
}
