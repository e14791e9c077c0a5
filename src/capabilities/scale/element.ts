import type { Capability } from '../../element/capability.js';
import { withScale } from './feature.js';

export default {
  attach: ({ element }) => ({ reads: () => [], features: () => [withScale(element.config?.scale)] }),
} satisfies Capability;
