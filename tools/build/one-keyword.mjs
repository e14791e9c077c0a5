import MagicString from 'magic-string';
import { unitsOf } from '../order/units.mjs';
import { nodesIn } from './nodes.mjs';

/**
 * A Rollup plugin for a finished script, before `storedOrder`. One keyword compresses better than three. A `var` becomes
 * a `let` only if its value lets it go to the top, ahead of every use.
 */
export const oneKeyword = {
  name: 'one-keyword',
  renderChunk(code) {
    const text = new MagicString(code);
    const program = this.parse(code);
    const isMovable = (node) => program.body.includes(node) && unitsOf([node]).every((unit) => unit.isMovable);
    for (const node of nodesIn(program)) {
      const mayBeLet = node.kind === 'const' || (node.kind === 'var' && isMovable(node));
      if (mayBeLet) text.overwrite(node.start, node.start + node.kind.length, 'let');
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
