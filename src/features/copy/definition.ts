import type { FeatureDefinition } from '../../contract/definition.js';
import type { PropertiesOf } from '../../contract/settings.js';
import type { CopyConfig } from './config.js';
import { withCopy } from './feature.js';

export type CopyProperties = PropertiesOf<unknown, { copy: CopyConfig | boolean | undefined }>;

// The code comes with the element. Any list can be copied from, and neither a `copy` event nor `toCsv` can wait for it.
export default {
  name: 'copy',
  phase: 'view',
  configFields: ['copy'],
  isNeeded: ({ element }) => element.config?.copy !== false,
  code: {
    attach: ({ element }) => ({
      reads: () => [element.words?.notCopied, element.words?.restNotCopied],
      features() {
        const options = element.config?.copy;
        return [withCopy({ words: element.words, ...(typeof options === 'object' && options) })];
      },
    }),
  },
} satisfies FeatureDefinition<CopyProperties>;
