import type { Capability } from '../../contract/host.js';
import { withBatches } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.maxItems],
    features: () => [withBatches({ maxItems: element.config?.maxItems ?? element.maxItems })],
  }),
} satisfies Capability;
