import type { FeatureDefinition } from '../../contract/definition.js';
import { facetControlsOf, sourceOf } from '../filter-from/controls.js';
import type { FilterFromProperties } from '../filter-from/definition.js';

export type FacetsProperties = FilterFromProperties;

export default {
  name: 'facets',
  phase: 'controls',
  isNeeded: ({ element }) => facetControlsOf(sourceOf(element), element).length,
} satisfies FeatureDefinition<FacetsProperties>;
