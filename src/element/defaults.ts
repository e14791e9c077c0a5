import { withLongRuns } from '../builder/long-runs.js';
import { withRowExtras } from '../builder/row-extras.js';
import { withAutoSize } from '../capabilities/auto-size/feature.js';
import { withScale } from '../capabilities/scale/feature.js';
import { takeSnapshot } from '../capabilities/snapshots/take.js';
import type { Capability } from './capability.js';

/** The features that every element has. */
export default {
  attach: ({ element }) => ({
    reads: () => [],
    features: () => [
      withAutoSize(),
      withRowExtras(),
      withLongRuns(),
      withScale(element.config?.scale),
      // Taking a snapshot cannot wait for code, as restoring one can. The whole feature takes the place of this.
      {
        name: 'withSnapshots',
        setup: (context) => context.methods.set('getScrollSnapshot', () => takeSnapshot(context)),
      },
    ],
  }),
} satisfies Capability;
