import type { FeatureCode } from '../../contract/host.js';
import type { GridProperties } from './definition.js';
import { withGrid } from './feature.js';
import { gridConfigOf } from './lanes.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withGrid({ ...gridConfigOf(element), ...element.config?.grid })],
  }),
} satisfies FeatureCode<GridProperties>;
