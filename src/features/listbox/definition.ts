import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';

const settings = {
  interactive: flag,
  focusOnClick: flag,
};

export type ListboxProperties = PropertiesOf<typeof settings>;

export default {
  name: 'listbox',
  phase: 'selection',
  settings,
  isNeeded: ({ options }) => options.isInteractive,
} satisfies FeatureDefinition<ListboxProperties>;
