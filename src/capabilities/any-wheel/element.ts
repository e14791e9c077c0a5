import { withAnyWheel } from '../../builder/any-wheel.js';
import type { Capability } from '../../element/capability.js';

export default {
  attach: ({ element }) => ({ reads: () => [element.orientation, element.layout], features: () => [withAnyWheel()] }),
} satisfies Capability;
