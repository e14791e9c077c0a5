import type { Capability } from '../../element/capability.js';
import { withCheckboxes } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [JSON.stringify(element.words)],
    features: () => [withCheckboxes({ words: element.words })],
  }),
} satisfies Capability;
