import type { Capability } from '../../contract/host.js';
import { withCheckboxes } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [JSON.stringify(element.words)],
    features: () => [withCheckboxes({ words: element.words })],
  }),
} satisfies Capability;
