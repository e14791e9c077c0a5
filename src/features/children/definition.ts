import type { FeatureDefinition } from '../../contract/definition.js';
import type { ReorderProperties } from '../reorder/definition.js';

export default {
  name: 'children',
  phase: 'data',
  // A list that has none yet may be given some by a drag.
  isNeeded: ({ element, dataKind, lightDom }) => dataKind === 'children' && (lightDom.hasItems || element.reorderGroup),
} satisfies FeatureDefinition<Pick<ReorderProperties, 'reorderGroup'>>;
