import type { FeatureCode } from '../../contract/host.js';
import type { CheckboxesProperties } from './definition.js';
import { withCheckboxes } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [JSON.stringify(element.words)],
    features: () => [withCheckboxes({ words: element.words })],
  }),
} satisfies FeatureCode<CheckboxesProperties>;
