import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { isFollowing } from '../../core/scroll/anchor.js';
import { Unseen } from './unseen.js';

function setUpFollow<T>(context: FeatureContext<T>): void {
  const { place, emitter, retain, extend } = context;
  const told = retain('vlist:follow', () => ({ following: true, unseen: 0 }));
  const counter = retain('vlist:unseen', () => new Unseen(context));
  const tell = (following: boolean, unseen: number): void => {
    if (following !== told.following || unseen !== told.unseen)
      emitter.emit('follow:change', { ...Object.assign(told, { following, unseen }) });
  };
  extend('view', {
    tracked: () => counter.tracked(),
    onChange: (change) => counter.follow(change),
    onEdit: () => counter.countGone(),
  });
  extend('frame', { onFrame: () => tell(isFollowing(place), counter.afterFrame()) });
  context.destroyHandlers.push(() => {
    if (context.uses('follow')) return;
    counter.forget();
    if (!context.isDestroyed) tell(false, 0);
  });
}

/** The events of `follow` and `reverse`. The core's anchor keeps the view at the end. */
export function withFollowEvents<T>(): VListFeature<T> {
  return builtIn({ name: 'follow', phase: 'any', setup: setUpFollow });
}
