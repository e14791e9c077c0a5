import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { isFollowing } from '../../core/scroll/anchor.js';

function setUpFollow<T>({ place, geometry, emitter, retain, extend }: FeatureContext<T>): void {
  const told = retain('follow', () => ({ following: true, unseen: 0 }));
  let { unseen } = told;
  let total = geometry.count;
  const tell = (): void => {
    const following = isFollowing(place);
    if (following) unseen = 0;
    if (following !== told.following || unseen !== told.unseen)
      emitter.emit('follow:change', { ...Object.assign(told, { following, unseen }) });
  };
  extend('view', {
    tracked: () => [total - 1],
    onChange({ map, splice }) {
      const last = total ? map(total - 1) : -1;
      if (last >= 0) unseen += geometry.count - 1 - last;
      else if (splice && splice.index + splice.removed === total) unseen += Math.max(0, splice.added - splice.removed);
      total = geometry.count;
    },
  });
  extend('frame', { onFrame: tell });
}

/** The events of `follow` and `reverse`. The core's anchor keeps the view at the end. */
export function withFollowEvents<T>(): VListFeature<T> {
  return builtIn({ name: 'follow', phase: 'any', setup: setUpFollow });
}
