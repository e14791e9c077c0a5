import { withLongRuns } from '../../builder/long-runs.js';
import { withRowExtras } from '../../builder/row-extras.js';
import type { Capability } from '../../element/capability.js';

export default {
  attach: () => ({ reads: () => [], features: () => [withRowExtras(), withLongRuns()] }),
} satisfies Capability;
