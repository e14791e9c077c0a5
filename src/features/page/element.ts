import type { FeatureCode } from '../../contract/host.js';
import type { PageProperties } from './definition.js';
import { withPage } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.scroller],
    features: () => [withPage(element.config?.page)],
  }),
} satisfies FeatureCode<PageProperties>;
