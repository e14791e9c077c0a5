import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way. Each folder may import only from those listed for it. */
const LAYERS = {
  common: [],
  data: ['common'],
  layout: ['common', 'data'],
  scroll: ['common'],
  render: ['common', 'data', 'layout'],
  engine: ['common', 'data', 'layout', 'scroll', 'render'],
  features: ['common', 'data', 'layout', 'scroll', 'render', 'engine'],
};
const FOLDERS = [...Object.keys(LAYERS), 'element'];

const forbid = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });
const layerPatterns = (folder) => [
  {
    regex: `^lit|^(\\.\\./)+(index|create-list|${FOLDERS.filter((other) => other !== folder && !LAYERS[folder].includes(other)).join('|')})[/.]`,
    message: `${folder}/ may import only from: ${LAYERS[folder].join(', ') || 'itself'}.`,
  },
];
const noOtherFeature = (regex) => ({ regex, message: 'No feature imports another.' });

export default typescript.config(
  { ignores: ['**/dist', '**/node_modules', 'coverage', 'site'] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.{ts,tsx,vue,svelte}'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unsafe-declaration-merging': 'off' },
  },
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended] },
  { files: ['**/*.{vue,svelte}'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/element/**/*.ts'], extends: [lit.configs['flat/recommended'], wc.configs['flat/recommended']] },
  ...Object.keys(LAYERS).map((folder) => forbid([`src/${folder}/**/*.ts`], layerPatterns(folder))),
  forbid(['src/features/*.ts'], [...layerPatterns('features'), noOtherFeature('^\\./')]),
  forbid(['src/features/*/*.ts'], [...layerPatterns('features'), noOtherFeature('^\\.\\./[^.]')]),
  forbid(
    ['src/element/**/*.ts'],
    [
      {
        regex: '^(\\.\\./)+(layout|scroll|render|engine|features)/|^\\.\\./\\.\\./data/',
        message: 'The element uses only the public API.',
      },
    ],
  ),
);
