// Splits a script so that each `import()` in it is one file with no imports of its own. No request then waits for
// another, and no chunk runs the script a second time when the page has renamed it or given its URL a query.
// What a chunk needs of the script's own code, it borrows from a table that the script leaves under a global symbol.
import { basename, dirname, resolve } from 'node:path';
import MagicString from 'magic-string';
import { rollup } from 'rollup';

const TABLE = '\0table';

const changed = (text) => ({ code: text.toString(), map: text.generateMap({ hires: 'boundary' }) });
const importsOf = (program) => program.body.filter((node) => node.type === 'ImportDeclaration');

async function generate(input, plugins, options) {
  const bundle = await rollup({ input, plugins });
  const { output } = await bundle.generate(options);
  await bundle.close();
  return output;
}

/** Has a chunk read from the table what it imports of `modules`, and adds to `lent` what it came to use. */
function borrow(modules, lent, table) {
  const placeOf = (entry) => (lent.includes(entry) ? lent.indexOf(entry) : lent.push(entry) - 1);
  return {
    name: 'borrow',
    resolveId: (source) => (source.startsWith(TABLE) ? { id: source, external: true, moduleSideEffects: false } : null),
    transform(code, id) {
      const text = new MagicString(code);
      for (const { source, specifiers, start, end } of importsOf(this.parse(code))) {
        const path = resolve(dirname(id), source.value);
        if (!modules[path]) continue;
        const lines = specifiers.map(({ imported: { name } = { name: 'default' }, local }) => {
          const from = modules[path].renderedExports.includes(name) ? TABLE + path : source.value;
          return `import { ${name} as ${local.name} } from ${JSON.stringify(from)};`;
        });
        text.overwrite(start, end, lines.join(''));
      }
      return changed(text);
    },
    renderChunk(code) {
      const text = new MagicString(code);
      const fields = importsOf(this.parse(code)).flatMap(({ source, specifiers, start, end }) => {
        text.remove(start, end);
        const from = JSON.stringify(source.value.slice(TABLE.length));
        return specifiers.map(({ imported, local }) => `${placeOf(`${imported.name} ${from}`)}: ${local.name}`);
      });
      return changed(fields.length ? text.prepend(`const { ${fields} } = ${table};`) : text);
    },
  };
}

/**
 * A Rollup plugin.
 *
 * @param plugins What the script is built with, which its chunks are built with too.
 * @param lastPlugins More of them, which do not change what the script holds.
 * @param versionOf Gives a text that differs between builds, so that two on one page keep their tables apart.
 */
export function wholeChunks(plugins, lastPlugins, versionOf) {
  /** The table's entries, each the name of an export and the quoted path of its module. */
  const lent = [];
  const fileNames = new Map();
  let entry;
  let table;
  return {
    name: 'whole-chunks',
    async buildStart({ input }) {
      entry = resolve(input[0]);
      table = `globalThis[Symbol.for('v-list ${versionOf()}')]`;
      const paths = [];
      const leaveOut = {
        name: 'leave-out',
        resolveDynamicImport(specifier, importer) {
          if (typeof specifier === 'string') paths.push(resolve(dirname(importer), specifier));
          return false;
        },
      };
      const [{ modules }] = await generate(entry, [leaveOut, ...plugins], {});
      for (const path of paths.sort()) {
        // The version keeps a cached script from meeting the chunks of another build.
        const entryFileNames = `${basename(dirname(path))}-${versionOf()}.js`;
        const options = { entryFileNames, dir: 'dist/auto', sourcemap: true };
        const output = await generate(path, [borrow(modules, lent, table), ...plugins, ...lastPlugins], options);
        for (const { fileName, code, source } of output)
          this.emitFile({ type: 'asset', fileName, source: code ?? source });
        fileNames.set(path, output[0].fileName);
      }
    },
    resolveDynamicImport(specifier, importer) {
      if (typeof specifier !== 'string') return null;
      return { id: `./${fileNames.get(resolve(dirname(importer), specifier))}`, external: true };
    },
    transform(code, id) {
      if (id !== entry) return null;
      const imports = lent.map((each, place) => `import { ${each.replace(' ', ` as lent${place} } from `)};`);
      const filling = `${table} ??= [${lent.map((_, place) => `lent${place}`)}];`;
      return changed(new MagicString(code).append(`\n${imports.join('')}${filling}`));
    },
  };
}
