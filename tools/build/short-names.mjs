import { transform } from 'esbuild';
import { internalNames } from './internal-names.mjs';
import { PLAIN_FIELDS } from './plain-fields.mjs';

/** In the order of their frequency in minified code, since the common ones compress best. */
const LETTERS = [...'etisrnoahlcdufpmgbwvyxk'];
const SHORT_NAMES = ['', ...LETTERS].flatMap((first) => LETTERS.map((last) => first + last));

/** A Rollup plugin that shortens internal property names, which no user's minifier can do safely. */
export function shortNames(entryPaths) {
  let options;
  return {
    name: 'short-names',
    buildStart() {
      const { internal, kept } = internalNames(entryPaths);
      const names = [...PLAIN_FIELDS, ...internal];
      const free = SHORT_NAMES.filter((name) => !kept.has(name));
      const mangleCache = Object.fromEntries(names.map((name, place) => [name, free[place]]));
      options = { mangleProps: new RegExp(`^(${names.join('|')})$`), mangleCache, sourcemap: true };
    },
    renderChunk: (code) => transform(code, options),
  };
}
