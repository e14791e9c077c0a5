// Splits the auto script so that each chunk is one file with no imports of its own. No request then waits for another,
// and no chunk runs the script a second time when the page has renamed it or given its URL a query.
//
// A chunk is a function, which src/element/chunk-loader.ts runs. It borrows the modules that the script holds and those
// of the shared chunks, which are fetched beside it. Of any other module that it uses, it holds a copy.
import { createHash } from 'node:crypto';
import { dirname, resolve } from 'node:path';
import { rollup } from 'rollup';
import { compiledPathOf, nameOf } from './compiled.mjs';

/** The only module with an `import()`. */
const LAZY_LIST = compiledPathOf('registry/lazy');
const FEATURE_IMPORT = /import\('[./]+(\w+\/([\w-]+)\/element)\.js'\)/g;
const CHUNK_ENTRY = '\0chunk';
const SCRIPT = 'the script';

/** The paths of the modules that an entry reaches with no `import()`. */
async function modulesOf(entry, plugins) {
  const paths = new Set();
  const collect = { name: 'collect', resolveDynamicImport: () => false, moduleParsed: ({ id }) => paths.add(id) };
  const bundle = await rollup({ input: entry, plugins: [collect, ...plugins], treeshake: false });
  await bundle.close();
  return paths;
}

/** Code that makes `lent`: for each module, by its name, the exports that others use. */
function lendingCode(loans = new Map()) {
  const modules = [...loans].map(([path, names], number) => ({ path, names: [...names], local: `module${number}` }));
  const imports = modules.map(({ path, local }) => `import * as ${local} from ${JSON.stringify(path)};`);
  const entries = modules.map(
    ({ path, names, local }) =>
      `${JSON.stringify(nameOf(path))}: { ${names.map((name) => `${name}: ${local}.${name}`)} }`,
  );
  return `${imports.join('\n')}\nconst lent = { ${entries} };`;
}

/**
 * A Rollup plugin.
 *
 * @param plugins What the script is built with, which its chunks are built with too.
 * @param shared The chunks that others borrow from, by name, each with a pattern for the names of its modules. One may
 *   borrow from those after it.
 */
export function wholeChunks(plugins, shared) {
  /** For the script and each shared chunk: the names that are borrowed from each of its modules. */
  const loans = new Map();
  const chunks = new Map();
  let scriptModules;
  let loaderCode;

  const ownerOf = (path) =>
    scriptModules.has(path) ? SCRIPT : Object.keys(shared).find((name) => shared[name].test(nameOf(path)));

  function noteLoans(importedBindings) {
    for (const [path, names] of Object.entries(importedBindings)) {
      const owner = ownerOf(path);
      if (chunks.has(owner)) throw new Error(`The shared chunk ${owner} has to come after those that borrow from it.`);
      const modules = loans.get(owner) ?? new Map();
      loans.set(owner, modules.set(path, new Set([...(modules.get(path) ?? []), ...names])));
    }
  }

  /** @param featurePath Unset for a chunk that only lends. */
  async function buildChunk(context, name, featurePath) {
    const feature = featurePath ? `export { default } from ${JSON.stringify(featurePath)};` : '';
    const entry = {
      name: 'chunk-entry',
      resolveId(source, importer) {
        if (source === CHUNK_ENTRY) return source;
        if (!source.startsWith('.')) return null;
        const path = resolve(dirname(importer), source);
        return (ownerOf(path) ?? name) === name ? null : { id: nameOf(path), external: true };
      },
      load: (id) => (id === CHUNK_ENTRY ? `${feature}${lendingCode(loans.get(name))}export { lent };` : null),
    };
    const bundle = await rollup({
      input: CHUNK_ENTRY,
      treeshake: { moduleSideEffects: false },
      plugins: [entry, ...plugins],
    });
    const { output } = await bundle.generate({
      dir: 'dist/auto',
      format: 'cjs',
      exports: 'named',
      interop: 'esModule',
      esModule: false,
      strict: false,
      banner: 'export default function defineChunk(exports, require) {',
      footer: '}',
      sourcemap: 'hidden',
    });
    await bundle.close();

    const [{ code, map, importedBindings }] = output;
    const bindings = Object.fromEntries(
      Object.entries(importedBindings).map(([module, names]) => [compiledPathOf(module), names]),
    );
    noteLoans(bindings);
    // The hash keeps a cached script from meeting the chunks of another build.
    const fileName = `${name}-${createHash('sha256').update(code).digest('hex').slice(0, 8)}.js`;
    context.emitFile({ type: 'asset', fileName, source: `${code}//# sourceMappingURL=${fileName}.map\n` });
    context.emitFile({
      type: 'asset',
      fileName: `${fileName}.map`,
      source: JSON.stringify({ ...map, file: fileName }),
    });
    const needs = [...new Set(Object.keys(bindings).map(ownerOf))].filter((owner) => owner !== SCRIPT);
    chunks.set(name, { fileName, needs });
  }

  return {
    name: 'whole-chunks',
    async buildStart({ input }) {
      scriptModules = await modulesOf(input[0], plugins);
      const list = await this.fs.readFile(LAZY_LIST, { encoding: 'utf8' });
      const features = new Map(
        [...list.matchAll(FEATURE_IMPORT)].map(([, path, name]) => [name, compiledPathOf(path)]),
      );
      const names = [...[...features.keys()].filter((name) => !shared[name]), ...Object.keys(shared)];
      for (const name of names) await buildChunk(this, name, features.get(name));

      const entries = [...chunks].map(
        ([name, { fileName, needs }]) =>
          `${JSON.stringify(name)}: { load: () => import('./${fileName}'), needs: ${JSON.stringify(needs)} }`,
      );
      loaderCode = `import { createChunkLoader } from '../element/chunk-loader.js';
${lendingCode(loans.get(SCRIPT))}
const loadChunk = createChunkLoader({ ${entries} }, lent);
${list.replace(FEATURE_IMPORT, "loadChunk('$2')")}`;
    },
    load: (path) => (path === LAZY_LIST ? { code: loaderCode, map: { mappings: '' } } : null),
    resolveDynamicImport: () => false,
  };
}
