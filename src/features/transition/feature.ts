import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { check } from '../../common/errors.js';
import { isLength } from '../../common/numbers.js';
import type { VListItem } from '../../core/data/model.js';
import type { TransitionConfig } from './config.js';
import { Transitions } from './transitions.js';

function setUpTransitions<T>(context: FeatureContext<T>, duration: number): void {
  const { onChange, keep, linger, onFrame, stop } = new Transitions(context, duration);
  context.extend('view', { onChange });
  context.extend('rows', { keep, linger });
  context.extend('frame', {
    onFrame,
    // Paper would hold a row as faint as it is at that moment.
    beforeDraw() {
      if (context.frame.isFlowing) stop();
      return false;
    },
  });
  context.destroyHandlers.push(stop);
}

/** Slides and fades the rows in view when items are added, removed or put in another order. */
export function withTransition<T = VListItem>(config: TransitionConfig = {}): VListFeature<T> {
  const { duration = 200 } = config;
  return builtIn({
    name: 'withTransition',
    phase: 'any',
    options: [config, 'duration'],
    check: () => check(isLength(duration), 'withTransition duration', duration, 'a number of milliseconds, 0 or more'),
    reads: ({ orientation }) => [orientation],
    setup: (context) => duration && setUpTransitions(context, duration),
  });
}

export function fromConfig<T>({
  transition,
}: {
  transition?: TransitionConfig | boolean | undefined;
}): VListFeature<T> | undefined {
  return transition ? withTransition(transition === true ? {} : transition) : undefined;
}
