import type { Capability } from '../../element/capability.js';
import { withAutoSize } from './feature.js';

export default {
  attach: () => ({ reads: () => [], features: () => [withAutoSize()] }),
} satisfies Capability;
