import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

const inSource = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

/** A stylesheet as the source of a module whose default export is its minified text. */
export function cssModule(text) {
  const { code } = transformSync(text, { loader: 'css', minify: true });
  // The minifier leaves these spaces in custom properties and their fallbacks.
  return `export default ${JSON.stringify(code.trim().replace(/("[^"]*")|(?<=[,(:]) /g, '$1'))};`;
}

/** The builder's one stylesheet: the core's rules, and those of each capability that has some. */
export function wholeStylesheet() {
  const own = readdirSync(inSource('capabilities')).map((folder) => `capabilities/${folder}/styles.css`);
  return ['styles.css', 'render/placeholder.css', 'render/tints.css', 'keyboard/styles.css', ...own]
    .map(inSource)
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

/** A Rollup plugin: lets modules import a stylesheet as text, and writes the whole one as styles.css. */
export const styles = {
  name: 'styles',
  transform: (text, id) => (id.endsWith('.css') ? { code: cssModule(text), map: { mappings: '' } } : null),
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: wholeStylesheet() });
  },
};
