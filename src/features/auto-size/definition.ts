import type { FeatureDefinition } from '../../contract/definition.js';
import { withAutoSize } from './feature.js';

export default {
  name: 'auto-size',
  phase: 'layout',
  isNeeded: () => true,
  code: { attach: () => ({ reads: () => [], features: () => [withAutoSize()] }) },
} satisfies FeatureDefinition;
