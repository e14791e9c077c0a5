import { readdirSync, readFileSync } from 'node:fs';
import typescript from 'typescript';

const FOLDER = 'src/frameworks';

/** Svelte's components import the bridge by its name. */
export const FRAMEWORK_ENTRIES = ['react', 'vue', 'svelte', 'solid', 'bridge'].map((name) => `frameworks/${name}`);

/** Early versions of Svelte 5 cannot read all of TypeScript, so a component is shipped without its types. */
function withoutTypes(component) {
  const compilerOptions = { target: 'esnext', module: 'esnext', verbatimModuleSyntax: true };
  return component.replace(
    /<script lang="ts">(.*?)<\/script>/s,
    (_, code) => `<script>\n${typescript.transpileModule(code, { compilerOptions }).outputText}</script>`,
  );
}

/** A Rollup plugin for what the frameworks' tools expect of their entries. */
export const frameworks = {
  name: 'frameworks',
  banner: ({ name }) => (name === 'frameworks/react' ? '"use client";' : ''),
  // Svelte's compiler and runtime must be of one version, so its components are compiled by the app.
  resolveId: (source) => (source.endsWith('.svelte') ? { id: source, external: true } : null),
  generateBundle() {
    for (const name of readdirSync(FOLDER).filter((each) => each.endsWith('.svelte'))) {
      const source = withoutTypes(readFileSync(`${FOLDER}/${name}`, 'utf8'));
      this.emitFile({ type: 'asset', fileName: `frameworks/${name}`, source });
    }
  },
};
