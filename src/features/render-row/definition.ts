import type { FeatureDefinition } from '../../contract/definition.js';
import { callback, type PropertiesOf } from '../../contract/settings.js';
import type { ItemConfig } from '../../core/render/item-config.js';

const settings = {
  renderRow: { ...callback<ItemConfig<unknown>['renderRow']>(), isLookedUp: true },
  releaseRow: { ...callback<ItemConfig<unknown>['releaseRow']>(), isLookedUp: true },
};

export type RenderRowProperties = PropertiesOf<typeof settings>;

export default {
  name: 'render-row',
  phase: 'content',
  settings,
  isNeeded: ({ element }) => element.renderRow,
} satisfies FeatureDefinition<RenderRowProperties>;
