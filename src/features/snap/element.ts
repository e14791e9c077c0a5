import type { FeatureCode } from '../../contract/host.js';
import { toSnapConfig } from './config.js';
import { snapOf, type SnapProperties } from './definition.js';
import { withSnap } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.snap],
    features: () => [withSnap(toSnapConfig(snapOf(element) || true))],
  }),
} satisfies FeatureCode<SnapProperties>;
