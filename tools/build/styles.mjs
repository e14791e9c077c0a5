import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';

const inSource = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

/** A stylesheet as the source of a module whose default export is its minified text. */
export function cssModule(text) {
  const { code } = transformSync(text, { loader: 'css', minify: true });
  return `export default ${JSON.stringify(code.trim())};`;
}

/** The builder's one stylesheet: the core's rules, and those of each feature that has some. */
export function wholeStylesheet() {
  const own = readdirSync(inSource('features')).map((folder) => `features/${folder}/styles.css`);
  return ['core/render/styles.css', ...own]
    .map(inSource)
    .filter((path) => existsSync(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

/** A Rollup plugin that lets modules import a stylesheet as text. */
export const styles = {
  name: 'styles',
  transform: (text, id) => (id.endsWith('.css') ? { code: cssModule(text), map: { mappings: '' } } : null),
};

/** A Rollup plugin that writes the whole stylesheet as styles.css. */
export const stylesheet = {
  name: 'stylesheet',
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: wholeStylesheet() });
  },
};
