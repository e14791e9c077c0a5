import type { Capability } from '../../element/capability.js';
import { withSnapshots } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.restoreKey],
    features: () => [withSnapshots({ autoSave: element.restoreKey, ...element.config?.snapshots })],
  }),
} satisfies Capability;
