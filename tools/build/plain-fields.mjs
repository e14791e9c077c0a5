import MagicString from 'magic-string';
import { nodesIn } from './nodes.mjs';

export const PLAIN_FIELDS = Array.from({ length: 23 }, (_, place) => `_${place}`);

/**
 * A Rollup plugin that turns private members into plain ones, named by `PLAIN_FIELDS`, which need no `#` and no
 * declaration. A class that extends another keeps its own, since they could clash with what it inherits.
 */
export const plainFields = {
  name: 'plain-fields',
  renderChunk(code) {
    const text = new MagicString(code);
    for (const { type, superClass, body, kind, start } of nodesIn(this.parse(code))) {
      // One keyword compresses better than two. At the top level, `const` tells bundlers that a value can be inlined.
      if (kind === 'const' && code[start - 1] !== '\n' && start) text.overwrite(start, start + 'const'.length, 'let');
      if (type !== 'ClassDeclaration' || superClass) continue;
      const uses = [...nodesIn(body)].filter((node) => node.type === 'PrivateIdentifier');
      const countOf = (name) => uses.filter((use) => use.name === name).length;
      const names = [...new Set(uses.map((use) => use.name))].sort((one, other) => countOf(other) - countOf(one));
      if (names.length > PLAIN_FIELDS.length) continue;
      for (const use of uses) text.overwrite(use.start, use.end, PLAIN_FIELDS[names.indexOf(use.name)]);
      for (const member of body.body)
        if (member.type === 'PropertyDefinition' && !member.value) text.remove(member.start, member.end);
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
