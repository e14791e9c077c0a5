import type { Capability } from '../../contract/host.js';
import { gridConfigOf } from '../grid/lanes.js';
import { withMasonry } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withMasonry({ ...gridConfigOf(element), ...element.config?.masonry })],
  }),
} satisfies Capability;
