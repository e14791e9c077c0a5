import type { FeatureDefinition } from '../../contract/definition.js';
import { sortControlOf, sourceOf } from '../filter-from/controls.js';
import type { FilterFromProperties } from '../filter-from/definition.js';
import sort, { type SortProperties } from '../sort/definition.js';

export type SortFromProperties = FilterFromProperties & SortProperties;

/** For a `<select data-sort>` among the controls of `filter-from`. */
export default {
  name: 'sort-from',
  phase: 'controls',
  requires: [sort],
  isNeeded: ({ element }) => sortControlOf(sourceOf(element)),
} satisfies FeatureDefinition<SortFromProperties>;
