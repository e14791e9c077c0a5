import { withFollowEvents } from './feature.js';
import type { Capability } from '../../contract/host.js';

export default {
  attach: (host) => ({
    reads: () => [],
    features: () => [withFollowEvents()],
    onEvent: (name) => name === 'follow:change' && host.showState(),
    showState: () => host.internals.states?.[host.list?.following ? 'add' : 'delete']('following'),
  }),
} satisfies Capability;
