import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';

/** After this many edits in a row, the browser is spared a layout for each. */
const CALM_EDITS = 32;

function setUpLongRuns<T>({ frame, points, geometry, extend, update }: FeatureContext<T>): void {
  /** Since the last microtask. */
  let edits = 0;
  const calmDown = (): void => {
    const wasBusy = edits > CALM_EDITS;
    edits = 0;
    frame.isHurried = false;
    if (wasBusy) update();
  };
  extend('view', {
    onEdit() {
      if (!edits++) queueMicrotask(calmDown);
      frame.isHurried = edits > CALM_EDITS && points.scroll.scrollsItself && geometry.size > frame.view.size * 2;
    },
  });
}

/** In a long run of edits, rows are still drawn after each, but the scroller is read and moved only after the last. */
export function withLongRuns<T>(): VListFeature<T> {
  return { name: 'long runs', setup: setUpLongRuns };
}
