import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = 'src/frameworks';

/** Svelte's components import the bridge by its name. */
export const FRAMEWORK_ENTRIES = ['react', 'vue', 'svelte', 'solid', 'bridge'].map((name) => `frameworks/${name}`);

/** A Rollup plugin for what the frameworks' tools expect of their entries. */
export const frameworks = {
  name: 'frameworks',
  banner: ({ name }) => (name === 'frameworks/react' ? '"use client";' : ''),
  // Svelte's compiler and runtime must be of one version, so its components are compiled by the app.
  resolveId: (source) => (source.endsWith('.svelte') ? { id: source, external: true } : null),
  generateBundle() {
    for (const name of readdirSync(FOLDER).filter((each) => each.endsWith('.svelte')))
      this.emitFile({ type: 'asset', fileName: `frameworks/${name}`, source: readFileSync(`${FOLDER}/${name}`) });
  },
};
