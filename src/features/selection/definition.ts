import type { FeatureDefinition } from '../../contract/definition.js';
import { choice, flag, type PropertiesOf, text } from '../../contract/settings.js';
import type { SelectionConfig } from './feature.js';

const settings = {
  selection: { ...choice('none', 'single', 'multiple'), isFormState: true },
  name: { ...text, reflect: true, isFormState: true },
  required: { ...flag, reflect: true, isFormState: true },
  pruneSelection: flag,
};

export type SelectionProperties = PropertiesOf<typeof settings, { selection: SelectionConfig | undefined }>;

export default {
  name: 'selection',
  phase: 'selection',
  settings,
  configFields: ['selection'],
  events: ['selection:change'],
  isNeeded: ({ element, options, values }) =>
    options.selectionMode !== 'none' || element.required || values.get('customValidity'),
} satisfies FeatureDefinition<SelectionProperties>;
