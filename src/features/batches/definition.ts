import type { FeatureDefinition } from '../../contract/definition.js';
import { count, type PropertiesOf } from '../../contract/settings.js';
import { withBatches } from './feature.js';

const settings = {
  maxItems: count(1),
};

export type BatchesProperties = PropertiesOf<typeof settings, { maxItems: number | undefined }>;

/** Every element has it, so that a batch method can return its result at once. */
export default {
  name: 'batches',
  phase: 'view',
  settings,
  configFields: ['maxItems'],
  isNeeded: () => true,
  code: {
    attach: ({ element }) => ({
      reads: () => [element.maxItems],
      features: () => [withBatches({ maxItems: element.config?.maxItems ?? element.maxItems })],
    }),
  },
} satisfies FeatureDefinition<BatchesProperties>;
