import type { FeatureDefinition } from '../../contract/definition.js';

/** A file whose items are not plain to see has the code fetched too. */
export default {
  name: 'parsers',
  phase: 'data',
  isNeeded: ({ dataKind }) => dataKind === 'script',
} satisfies FeatureDefinition;
