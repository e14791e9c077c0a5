import { withFollowEvents } from '../../builder/follow.js';
import type { Capability } from '../../element/capability.js';

export default {
  attach: (host) => ({
    reads: () => [],
    features: () => [withFollowEvents()],
    onEvent: (name) => name === 'follow:change' && host.showState(),
    showState: () => host.internals.states?.[host.list?.following ? 'add' : 'delete']('following'),
  }),
} satisfies Capability;
