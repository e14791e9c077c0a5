import type { Capability } from '../../element/capability.js';
import { takeSnapshot } from './take.js';

/** Taking a snapshot cannot wait for code, as restoring one can. The whole feature takes the place of this. */
export default {
  attach: () => ({
    reads: () => [],
    features: () => [
      {
        name: 'withSnapshots',
        setup: (context) => context.methods.set('getScrollSnapshot', () => takeSnapshot(context)),
      },
    ],
  }),
} satisfies Capability;
