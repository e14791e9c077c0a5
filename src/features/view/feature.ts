import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { isSameList } from '../../common/memo.js';
import type { Source } from '../../core/data/source.js';
import { createLiveView } from './live-view.js';

interface Made<T> {
  inputs: unknown[];
  view: Source<T>;
}

/** Puts a view in front of items in memory, while any feature has a rule for it. */
function setUpView<T>({ points, retain, extend }: FeatureContext<T>): void {
  // Features are set up one after another, so `step` makes views on the way that are never read. Keeping the one that
  // is shown too lets a new config that comes to the same rules go on with it.
  const made = retain<{ shown?: Made<T> | undefined; latest?: Made<T> | undefined }>('view', () => ({}));

  const step = (given: Source<T>): Source<T> => {
    const { filter, groups, sort, arranger, createView = createLiveView } = points.view;
    const isInMemory = given.loadedCount === undefined;
    if (arranger || !isInMemory || !(filter ?? groups ?? sort)) {
      made.latest = undefined;
      return given;
    }
    const inputs = [given, filter, groups, sort, createView];
    const known = [made.shown, made.latest].find((each) => isSameList(each?.inputs, inputs));
    made.latest = known ?? { inputs, view: createView(given, points.view) };
    return made.latest.view;
  };

  extend('view', { step });
  extend('frame', {
    connect() {
      made.shown = made.latest;
    },
  });
}

/** Carries out the rules that the filter, the groups and the sort give to the `view` point. Each of them requires it. */
export function withView<T>(): VListFeature<T> {
  return builtIn({ name: 'the view', phase: 'view', setup: setUpView });
}

/** A list from `createList` also carries out the rules of a user's feature. */
export function fromConfig<T>(): VListFeature<T> {
  return withView();
}
