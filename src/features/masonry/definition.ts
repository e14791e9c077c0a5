import type { GridConfig } from '../../builder/methods.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import type { PropertiesOf } from '../../contract/settings.js';
import type { GridProperties } from '../grid/definition.js';

export type MasonryProperties = PropertiesOf<unknown, { masonry: GridConfig | undefined }> & GridProperties;

export default {
  name: 'masonry',
  phase: 'layout',
  configFields: ['masonry'],
  isNeeded: ({ options }) => options.layout === 'masonry',
} satisfies FeatureDefinition<MasonryProperties>;
