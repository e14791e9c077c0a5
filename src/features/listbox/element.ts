import type { FeatureCode } from '../../contract/host.js';
import { withListbox } from './feature.js';

export default {
  attach: () => ({ reads: () => [], features: () => [withListbox()] }),
} satisfies FeatureCode;
