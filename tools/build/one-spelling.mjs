import MagicString from 'magic-string';
import { unitsOf } from '../order/units.mjs';
import { nodesIn } from './nodes.mjs';
import { SPARE_NAME } from './short-names.mjs';

/** These do the same with and without `new`. */
const CALLABLE = new Set(['Array', 'Error', 'RegExp', 'TypeError']);

/** The strings that cannot be template literals: names of members and modules, and directives. */
function fixedStringsOf(node) {
  if (/^(Import|Export)(?!Default)/.test(node.type)) return [node.source, node.imported, node.exported];
  return [node.computed ? undefined : node.key, node.directive === undefined ? undefined : node.expression];
}

/**
 * A Rollup plugin for a finished script, before `storedOrder`. One keyword and one quote compress better than three of
 * each. A `var` becomes a `let` only if its value lets it go to the top, ahead of every use. `undefined` gets a
 * name of one letter.
 */
export const oneSpelling = {
  name: 'one-spelling',
  renderChunk(code) {
    const text = new MagicString(code);
    const program = this.parse(code);
    const nodes = [...nodesIn(program)];
    const fixed = new Set(nodes.flatMap(fixedStringsOf));
    const isMovable = (node) => program.body.includes(node) && unitsOf([node]).every((unit) => unit.isMovable);
    for (const node of nodes) {
      const { type, kind, value, callee, start, end } = node;
      if (kind === 'const' || (kind === 'var' && isMovable(node))) text.overwrite(start, start + kind.length, 'let');
      if (type === 'NewExpression' && CALLABLE.has(callee.name) && end > callee.end + 1)
        text.remove(start, callee.start);
      if (node.operator === 'void' && node.argument.value === 0) text.overwrite(start, end, SPARE_NAME);
      const isPlain = type === 'Literal' && typeof value === 'string' && !/`|\$\{/.test(value) && !fixed.has(node);
      if (isPlain) text.overwrite(start, start + 1, '`').overwrite(end - 1, end, '`');
    }
    if (code.includes('void 0')) text.prepend(`let ${SPARE_NAME};`);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
