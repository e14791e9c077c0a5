import type { FeatureDefinition } from '../../contract/definition.js';
import type { FilterFromProperties } from '../filter-from/definition.js';
import type { FormControlProperties } from '../form-control/definition.js';
import type { SelectionProperties } from '../selection/definition.js';

export type PickerProperties = FilterFromProperties & FormControlProperties & SelectionProperties;

export default {
  name: 'picker',
  phase: 'form',
  isNeeded: ({ element }) => element.filterFrom && element.popover,
} satisfies FeatureDefinition<PickerProperties>;
