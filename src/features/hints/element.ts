import { badValue } from '../../common/errors.js';
import { warnOfField } from '../../common/hints.js';
import type { Capability } from '../../contract/host.js';
import { allowedOf } from './allowed.js';

/** The words for mistakes, which a page with none does not fetch. */
export default {
  attach: (host) => ({
    warnOfField,
    beforeSync() {
      for (const [name, label, setting, given] of host.values.refusals.splice(0))
        host.outbox.keepError(badValue(label, given, allowedOf(name, setting)), 'attribute');
    },
  }),
} satisfies Capability;
