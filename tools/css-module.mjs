import { transformSync } from 'esbuild';

/** A stylesheet as the source of a module whose default export is its minified text. */
export function cssModule(text) {
  return `export default ${JSON.stringify(transformSync(text, { loader: 'css', minify: true }).code.trim())};`;
}
