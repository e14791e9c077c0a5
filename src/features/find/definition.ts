import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';
import type { FindConfig } from './config.js';

export { countMatches } from './count.js';

const settings = { findable: flag };

export type FindProperties = PropertiesOf<typeof settings, { find: FindConfig | boolean | undefined }>;

export default {
  name: 'find',
  phase: 'view',
  settings,
  configFields: ['find'],
  events: ['find:change'],
  isNeeded: ({ element }) => element.findable || element.config?.find,
} satisfies FeatureDefinition<FindProperties>;
