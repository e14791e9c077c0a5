import type { FeatureContext } from '../../builder/context.js';
import { END, isFollowing } from '../../core/scroll/anchor.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import { saveParts } from './parts.js';

const FORMAT_VERSION = 1;

function placeOf<T>({ place, model, geometry }: FeatureContext<T>): ScrollSnapshot {
  const { source } = model;
  const { anchor } = place;
  const isArriving = source.isOpenEnded && source.loadedCount === undefined;
  // A jump that waits for its row of a file is where the reader will be. The total has a restore wait for that row too.
  if (isArriving && anchor.align !== undefined && anchor.index >= source.total && anchor.index !== END)
    return { index: anchor.index, offsetInItem: anchor.offset, total: anchor.index + 1 };
  // A jump in a hidden list has not been drawn, but it is where the reader will find themselves.
  const top = place.isSettled ? place.visible[0] : undefined;
  const index = top?.index ?? Math.max(0, Math.min(anchor.index, source.total - 1));
  const id = source.isLoaded(index) ? model.ownId(source.get(index) as T) : undefined;
  const isInRoom = !top && place.isSettled && source.total && anchor.index < 0 && geometry.room.start;
  const offset = isInRoom ? place.position - geometry.box(index).offset : anchor.offset;
  return {
    index,
    offsetInItem: (top ? -top.offset : offset) || 0,
    ...(id !== undefined && { id }),
    total: source.total,
    ...(isFollowing(place) && { atEnd: true }),
  };
}

export function takeSnapshot<T>(context: FeatureContext<T>): ScrollSnapshot {
  context.catchUp();
  const snapshot: ScrollSnapshot = { ...placeOf(context), version: FORMAT_VERSION };
  for (const extension of context.points.snapshot.all) extension.save?.(snapshot);
  const parts = saveParts(context);
  if (parts) snapshot.parts = parts;
  return snapshot;
}
