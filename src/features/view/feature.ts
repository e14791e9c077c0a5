import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { rearrangerOf } from './rearranger.js';

/** Puts a view in front of items in memory, while any feature has a rule for it. */
function setUpView<T>(context: FeatureContext<T>): void {
  const { points, extend } = context;
  const { views, onSplice, onChange } = rearrangerOf(context);
  extend('view', { step: (given) => views.viewOf(given, points.view), onSplice, onChange });
  extend('frame', { connect: views.settle });
}

/** Carries out the rules that the filter, the groups and the sort give to the `view` point. Each of them requires it. */
export function withView<T>(): VListFeature<T> {
  return builtIn({ name: 'the view', phase: 'view', setup: setUpView });
}

/** A list from `createList` also carries out the rules of a user's feature. */
export function fromConfig<T>(): VListFeature<T> {
  return withView();
}
