import type { FeatureDefinition } from '../../contract/definition.js';
import type { FilterFromProperties } from '../filter-from/definition.js';

export type PickerProperties = FilterFromProperties;

export default {
  name: 'picker',
  phase: 'form',
  isNeeded: ({ element }) => element.filterFrom && element.popover,
} satisfies FeatureDefinition<PickerProperties>;
