import { withAnyWheel } from './feature.js';
import type { Capability } from '../../contract/host.js';

export default {
  attach: ({ element }) => ({ reads: () => [element.orientation, element.layout], features: () => [withAnyWheel()] }),
} satisfies Capability;
