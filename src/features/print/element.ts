import type { FeatureCode } from '../../contract/host.js';
import type { PrintProperties } from './definition.js';
import { withPrint } from './feature.js';

export default {
  attach: ({ element }) => ({
    reads: () => [element.printLimit, element.words?.notPrinted, element.words?.notLoaded],
    features() {
      const options = element.config?.print;
      return [
        withPrint({ limit: element.printLimit, words: element.words, ...(typeof options === 'object' && options) }),
      ];
    },
  }),
} satisfies FeatureCode<PrintProperties>;
