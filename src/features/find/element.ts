import type { FeatureController } from '../../contract/controller.js';
import type { FeatureCode, Host } from '../../contract/host.js';
import type { FindProperties } from './definition.js';
import { withFind } from './feature.js';
import styles from './styles.css';

export default {
  styles,
  attach: ({ element }: Host<FindProperties>): FeatureController => ({
    reads: () => [element.findable, JSON.stringify(element.words)],
    features() {
      const { findable, words, config } = element;
      return [withFind({ findable, words, ...(typeof config?.find === 'object' && config.find) })];
    },
  }),
} satisfies FeatureCode<FindProperties>;
