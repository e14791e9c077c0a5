import type { FeatureContext } from '../../builder/context.js';
import { toBeginning } from '../../builder/moving.js';
import { END, isFollowing, START } from '../../core/scroll/anchor.js';

/** Notes the reader's place, by the items in view, and returns the function that goes back to it. */
export function bookmark<T>(context: FeatureContext<T>): () => void {
  const { place, model, jumps } = context;
  const wasFollowing = isFollowing(place);
  const boxes =
    place.isSettled && place.visible.length ? place.visible : [{ ...place.anchor, offset: -place.anchor.offset }];
  const wasAtStart = place.anchor.index === START;
  const seen = boxes.map(({ index, offset }) => ({
    index,
    offset,
    key: model.keyAt(index),
    sourceIndex: model.sourceIndexAt(index),
  }));
  return () => {
    if (wasFollowing) return jumps.to({ index: END, offset: 0 });
    if (wasAtStart) return toBeginning(context, false);
    const go = (index: number, offset: number): void => jumps.to({ index, offset: -offset, align: 'raw' });
    // The items of an adapter have yet to come back, and are taken to be where they were.
    const { source, given } = model;
    for (const { key, offset, sourceIndex } of source.loadedCount === undefined ? seen : []) {
      // Unless an edit has moved the item, this saves a search of all.
      const isThere = given.isLoaded(sourceIndex) && model.keyOf(given.get(sourceIndex) as T) === key;
      const index = isThere
        ? (source.indexAt?.(sourceIndex) ?? sourceIndex)
        : source.findIndex((item) => model.keyOf(item) === key);
      if (index >= 0) return go(index, offset);
    }
    go(seen[0]?.index ?? 0, seen[0]?.offset ?? 0);
  };
}
