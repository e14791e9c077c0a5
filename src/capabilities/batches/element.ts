import type { Capability } from '../../element/capability.js';
import { withBatches } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.maxItems],
    features: () => [withBatches({ maxItems: element.config?.maxItems ?? element.maxItems })],
  }),
} satisfies Capability;
