import type { FeatureDefinition } from '../../contract/definition.js';
import type { PropertiesOf } from '../../contract/settings.js';
import { type ScaleConfig, withScale } from './feature.js';

export type ScaleProperties = PropertiesOf<unknown, { scale: ScaleConfig | undefined }>;

export default {
  name: 'scale',
  phase: 'layout',
  configFields: ['scale'],
  isNeeded: () => true,
  code: { attach: ({ element }) => ({ reads: () => [], features: () => [withScale(element.config?.scale)] }) },
} satisfies FeatureDefinition<ScaleProperties>;
