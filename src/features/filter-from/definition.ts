import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf, text } from '../../contract/settings.js';
import filter from '../filter/definition.js';

const settings = {
  filterFrom: { ...text, reflect: true },
  autoHighlight: flag,
  clearOnSelect: flag,
};

export type FilterFromProperties = PropertiesOf<typeof settings>;

export default {
  name: 'filter-from',
  phase: 'controls',
  settings,
  requires: [filter],
  isNeeded: ({ element }) => element.filterFrom,
} satisfies FeatureDefinition<FilterFromProperties>;
