import type { Frame } from './frame.js';
import type { Stages } from './stages.js';

/** After this many edits in one task, the browser is spared a layout for each further one. */
const CALM_EDITS = 32;

type Edited<T> = Pick<Stages<T>, 'points' | 'geometry' | 'update'> & { readonly frame: Frame<T> };

/**
 * Returns the function to call after each edit. In a burst of edits, rows are still drawn after each, but the scroller
 * is read and moved only after the last, since both make the browser lay the page out.
 */
export function watchEditBursts<T>(stages: Edited<T>): () => void {
  /** Since the last microtask. */
  let edits = 0;
  const endBurst = (): void => {
    const wasHurried = edits > CALM_EDITS;
    edits = 0;
    stages.frame.isHurried = false;
    if (wasHurried) stages.update();
  };
  return () => {
    const { frame, points, geometry } = stages;
    if (!edits) queueMicrotask(endBurst);
    edits++;
    // A short list, or one that the page scrolls, may change the size of its own view with any edit.
    frame.isHurried = edits > CALM_EDITS && points.scroll.scrollsItself && geometry.size > frame.view.size * 2;
  };
}
