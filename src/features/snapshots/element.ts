import type { Capability } from '../../contract/host.js';
import { withSnapshots } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.restoreKey],
    features: () => [withSnapshots({ autoSave: element.restoreKey, ...element.config?.snapshots })],
  }),
} satisfies Capability;
