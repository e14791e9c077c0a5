import { withLongRuns } from '../core/engine/edit-bursts.js';
import { withRowExtras } from '../core/input/context-menu.js';
import { withAutoSize } from '../features/auto-size/feature.js';
import { withScale } from '../features/scale/feature.js';
import { takeSnapshot } from '../features/snapshots/take.js';
import type { Capability } from '../contract/host.js';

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
