import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

const FOLDER = 'src/frameworks';
const ENTRIES = ['react', 'vue', 'svelte', 'solid'];

/** The types have been checked by the first build. */
const withoutTypes = {
  name: 'without-types',
  resolveId(source, importer) {
    if (!importer) return null;
    if (!/^\..*\.js$/.test(source) || source === '../auto.js') return { id: source, external: true };
    return resolve(dirname(importer), source.replace(/js$/, 'ts'));
  },
  transform: (code, path) =>
    transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile: basename(path) }),
};

/** Svelte's compiler and runtime must be of one version, so its components are compiled by the app. */
const svelteSources = {
  name: 'svelte-sources',
  generateBundle() {
    for (const fileName of readdirSync(FOLDER).filter((name) => name.endsWith('.svelte')))
      this.emitFile({ type: 'asset', fileName, source: readFileSync(`${FOLDER}/${fileName}`) });
  },
};

/**
 * The Rollup build of the frameworks' entries. They use the element by its public names only, so they are built apart
 * and have no bearing on the other entries.
 */
export const frameworks = (minify) => ({
  // Svelte's components import the bridge by its name.
  input: [...ENTRIES, 'bridge'].map((name) => `${FOLDER}/${name}.ts`),
  preserveEntrySignatures: 'allow-extension',
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist/frameworks',
    chunkFileNames: '[name].js',
    hoistTransitiveImports: false,
    sourcemap: true,
    banner: ({ name }) => (name === 'react' ? "'use client';" : ''),
  },
  plugins: [withoutTypes, svelteSources, minify],
});
