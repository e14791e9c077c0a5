import { resolve } from 'node:path';
import MagicString from 'magic-string';
import { nodesIn } from './nodes.mjs';

/** The module that declares them. Nearly all code imports it anyway, so they add no chunk. */
const HOME = resolve('dist/common/numbers.js');
/** Those that are used often enough to pay for a declaration. */
const NAMES = ['abs', 'max', 'min'];

/** A Rollup plugin that reads `Math.max` and its like from variables, whose names a minifier can shorten. */
export const mathNames = {
  name: 'math-names',
  transform(code, id) {
    const text = new MagicString(code);
    const used = new Set();
    for (const { type, object, property, start, end } of nodesIn(this.parse(code))) {
      if (type !== 'MemberExpression' || object.name !== 'Math' || !NAMES.includes(property.name)) continue;
      text.overwrite(start, end, `Math_${property.name}`);
      used.add(`Math_${property.name}`);
    }
    if (id === HOME) text.prepend(NAMES.map((name) => `export const Math_${name} = Math.${name};\n`).join(''));
    else if (used.size) text.prepend(`import { ${[...used]} } from ${JSON.stringify(HOME)};\n`);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
