import type { FeatureDefinition } from '../../contract/definition.js';

export default {
  name: 'children',
  phase: 'data',
  isNeeded: ({ dataKind, lightDom }) => dataKind === 'children' && lightDom.hasItems,
} satisfies FeatureDefinition;
