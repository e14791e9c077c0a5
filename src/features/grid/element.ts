import type { Capability } from '../../contract/host.js';
import { gridConfigOf } from './lanes.js';
import { withGrid } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withGrid({ ...gridConfigOf(element), ...element.config?.grid })],
  }),
} satisfies Capability;
