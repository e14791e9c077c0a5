import { isSameList } from '../../common/memo.js';
import { createLiveView } from './live-view.js';
import { createPlainView } from './plain-view.js';
import type { Source } from '../../core/data/source.js';
import type { CreateView, ViewExtension } from '../../core/data/view.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';

interface Made<T> {
  inputs: unknown[];
  view: Source<T>;
}

/** Puts a view in front of items in memory, while any feature has a rule for it. */
function useView<T>({ points, retain, extend }: FeatureContext<T>, fallback: CreateView<T>): void {
  // Features are set up one after another, so views are made on the way that are never read.
  const made = retain<{ shown?: Made<T> | undefined; latest?: Made<T> | undefined }>('view', () => ({}));
  const step = (given: Source<T>): Source<T> => {
    const { filter, groups, sort, arranger, createView = fallback } = points.view;
    if (arranger !== step) return given;
    const inputs = [given, filter, groups, sort, createView];
    made.latest =
      given.loadedCount === undefined && (filter ?? groups ?? sort)
        ? ([made.shown, made.latest].find((each) => isSameList(each?.inputs, inputs)) ?? {
            inputs,
            view: createView(given, points.view),
          })
        : undefined;
    return made.latest?.view ?? given;
  };
  extend('view', { step, arranger: step } satisfies ViewExtension<T>);
  extend('frame', { connect: () => void (made.shown = made.latest) });
}

/** Groups and sorts with little code, unless another feature brings the live view. */
export function usePlainView<T>(context: FeatureContext<T>): void {
  useView(context, createPlainView);
}

export function useLiveView<T>(context: FeatureContext<T>): void {
  context.extend('view', { createView: createLiveView });
  useView(context, createLiveView);
}

/** The live view as a feature of its own: after the filter, the groups and the sort, and before a user's features. */
export function withLiveView<T>(): VListFeature<T> {
  return { name: 'the view', priority: 45, setup: useLiveView };
}

/** A feature that brings a view with it. On the element, the view is a capability of its own. */
export function arranging<T, Methods>(
  feature: VListFeature<T, Methods>,
  use: (context: FeatureContext<T>) => void,
): VListFeature<T, Methods> {
  return {
    ...feature,
    setup(context) {
      feature.setup(context);
      use(context);
    },
  };
}
