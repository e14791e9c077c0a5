import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';

/** Where `tsc` puts one module for each source file. The folder is removed when the build is done. */
export const COMPILED = resolve('dist/.compiled');

export const compiledPathOf = (name) => resolve(COMPILED, `${name}.js`);

/** A module's path inside src/, with no ending. */
export const nameOf = (path) => relative(COMPILED, path).replaceAll('\\', '/').replace(/\.js$/, '');

/** A Rollup plugin: reads the compiled modules with their source maps, and finds their stylesheets in src/. */
export const compiled = {
  name: 'compiled',
  resolveId: (source, importer) =>
    source.endsWith('.css') ? resolve('src', relative(COMPILED, dirname(importer)), source) : null,
  load: (path) =>
    path.startsWith(COMPILED) ? { code: readFileSync(path, 'utf8'), map: readFileSync(`${path}.map`, 'utf8') } : null,
};
