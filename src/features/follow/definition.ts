import type { FeatureDefinition } from '../../contract/definition.js';
import { flag, type PropertiesOf } from '../../contract/settings.js';
import { withFollowEvents } from './feature.js';

const settings = {
  reverse: flag,
  follow: flag,
};

export type FollowProperties = PropertiesOf<typeof settings>;

export default {
  name: 'follow',
  phase: 'view',
  settings,
  events: ['follow:change'],
  isNeeded: ({ element: { config, follow, reverse } }) => (config?.follow ?? follow) || (config?.reverse ?? reverse),
  code: {
    attach: (host) => ({
      reads: () => [],
      features: () => [withFollowEvents()],
      onEvent: (name) => name === 'follow:change' && host.showState(),
      showState: () => host.internals.states?.[host.list?.following ? 'add' : 'delete']('following'),
    }),
  },
} satisfies FeatureDefinition<FollowProperties>;
