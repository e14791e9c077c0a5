import type { Capability } from '../../element/capability.js';
import { gridConfigOf } from '../../layout/lanes.js';
import { withGrid } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => Object.values(gridConfigOf(element)),
    features: () => [withGrid({ ...gridConfigOf(element), ...element.config?.grid })],
  }),
} satisfies Capability;
