import type { FeatureCode } from '../../contract/host.js';
import type { TransitionProperties } from './definition.js';
import { withTransition } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.orientation],
    features() {
      const given = element.config?.transition;
      return [withTransition(typeof given === 'object' ? given : {})];
    },
  }),
} satisfies FeatureCode<TransitionProperties>;
