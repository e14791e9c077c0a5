import type { FeatureCode } from '../../contract/host.js';
import { gridConfigOf } from '../grid/lanes.js';
import type { MasonryProperties } from './definition.js';
import { withMasonry } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withMasonry({ ...gridConfigOf(element), ...element.config?.masonry })],
  }),
} satisfies FeatureCode<MasonryProperties>;
