import type { Capability } from '../../element/capability.js';
import { gridConfigOf } from '../../layout/lanes.js';
import { withMasonry } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withMasonry({ ...gridConfigOf(element), ...element.config?.masonry })],
  }),
} satisfies Capability;
