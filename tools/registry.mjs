// Writes src/registry/ from the folders of src/features/, so that no list of features is kept by hand.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const FOLDERS = readdirSync('src/features').sort();
const having = (file) => FOLDERS.filter((folder) => existsSync(`src/features/${folder}/${file}.ts`));
const pathOf = (folder, file) => `'../features/${folder}/${file}.js'`;
const nameOf = (folder) => folder.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const defaultImports = (file) => having(file).map((folder) => `import ${nameOf(folder)} from ${pathOf(folder, file)};`);
const configured = having('feature').filter((folder) =>
  readFileSync(`src/features/${folder}/feature.ts`, 'utf8').includes('export function fromConfig'),
);

const FILES = {
  definitions: `import type { FeatureDefinition } from '../contract/definition.js';
${defaultImports('definition').join('\n')}

const ALL = [${having('definition').map(nameOf)}];

/** The properties that any of the definitions reads. The element has to declare them all. */
export type Properties = (typeof ALL)[number] extends FeatureDefinition<infer Read> ? Read : never;

export const DEFINITIONS = ALL as readonly FeatureDefinition<Properties>[];

/** The fields that \`createList\` and the element's \`config\` take beyond the builder's own. */
export const CONFIG_FIELDS = ['layout', 'features', ...DEFINITIONS.flatMap(({ configFields = [] }) => configFields)];`,

  eager: `import type { FeatureCode } from '../contract/host.js';
${defaultImports('element').join('\n')}
import type { Properties } from './definitions.js';

export const EAGER: Record<string, FeatureCode<Properties>> = { ${having('element').map((folder) => (folder.includes('-') ? `'${folder}': ` : '') + nameOf(folder))} };`,

  lazy: `export const LAZY: Record<string, () => Promise<{ default: unknown }>> = { ${having('element').map((folder) => `'${folder}': () => import(${pathOf(folder, 'element')})`)} };`,

  configured: `import type { VListFeature } from '../builder/feature.js';
${configured.map((folder) => `import { fromConfig as ${nameOf(folder)} } from ${pathOf(folder, 'feature')};`).join('\n')}

/** The fields that any of the features reads. */
type Config<T> = ${configured.map((folder) => `ConfigOf<typeof ${nameOf(folder)}<T>>`).join(' & ')};
type ConfigOf<FromConfig> = FromConfig extends (config: infer Fields) => unknown ? Fields : never;

/** The features that a config of \`createList\` calls for. */
export function configuredFeatures<T>(config: Config<T>): VListFeature<T>[] {
  const all: ((config: Config<T>) => VListFeature<T> | undefined)[] = [${configured.map(nameOf)}];
  return all.flatMap((fromConfig) => fromConfig(config) || []);
}`,
};

mkdirSync('src/registry', { recursive: true });
for (const [name, code] of Object.entries(FILES)) {
  const filepath = `src/registry/${name}.ts`;
  const text = `// \`npm run manifest\` writes this file from the folders of src/features/.\n${code}`;
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}
