import { transform } from 'esbuild';
import MagicString from 'magic-string';

/** Turns what follows the name of a minified function into the shortest arrow function. */
function writeArrow(text, id, params, body) {
  if (params.length === 1 && params[0].type === 'Identifier')
    text.remove(id.end, params[0].start).remove(params[0].end, body.start);
  text.appendRight(body.start, '=>');
  const { type, argument } = body.body[0] ?? {};
  if (type !== 'ReturnStatement' || !argument || body.body.length > 1) return;
  const start = body.body[0].start + 'return'.length;
  const value = text.original.slice(start, body.end - 1);
  const needsBrackets = argument.type === 'SequenceExpression' || value.startsWith('{');
  text.overwrite(body.start, start + Number(value.startsWith(' ')), needsBrackets ? '(' : '', { contentOnly: true });
  text.overwrite(body.end - 1, body.end, needsBrackets ? ')' : '');
}

/**
 * A Rollup plugin, for before `storedOrder`, which puts these declarations before all that runs. As expressions they are
 * shorter, and a class has no scope for its name, for which esbuild would name the variables of methods unlike those of
 * functions in a user's build.
 */
export const expressions = {
  name: 'expressions',
  renderChunk(code) {
    const text = new MagicString(code);
    for (const { type, superClass, generator, async, id, params, body, start, end } of this.parse(code).body) {
      const isClass = type === 'ClassDeclaration' && !superClass;
      const isArrow =
        type === 'FunctionDeclaration' && !generator && !async && !/\b(this|arguments)\b/.test(code.slice(start, end));
      if (!isClass && !isArrow) continue;
      if (isArrow) writeArrow(text, id, params, body);
      // The minifier's source map has a place for the name, and not always one for the keyword.
      text.remove(start, id.start).overwrite(id.start, id.end, `const ${id.name}=${isClass ? 'class' : ''}`);
      text.appendLeft(end, ';');
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};

/**
 * A Rollup plugin that writes the code as esbuild will in a user's build, so that `storedOrder` works on that text. It
 * would drop the comments that tell bundlers to leave an import alone.
 */
export const asUsersBuild = {
  name: 'as-users-build',
  renderChunk: (code) =>
    code.includes('webpackIgnore')
      ? null
      : transform(code, { format: 'esm', minify: true, target: 'es2022', sourcemap: true }),
};
