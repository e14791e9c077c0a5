import type { FeatureDefinition } from '../../contract/definition.js';

export default {
  name: 'files',
  phase: 'data',
  events: ['load:start', 'load:progress', 'load:end'],
  isNeeded: ({ dataKind }) => dataKind === 'file',
} satisfies FeatureDefinition;
