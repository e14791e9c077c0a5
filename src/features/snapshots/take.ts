import type { FeatureContext } from '../../builder/context.js';
import { isFollowing } from '../../core/scroll/anchor.js';
import type { ScrollSnapshot } from '../../core/scroll/snapshot.js';
import { saveParts } from './parts.js';

const FORMAT_VERSION = 1;

export function takeSnapshot<T>(context: FeatureContext<T>): ScrollSnapshot {
  const { place, model, geometry, points, catchUp } = context;
  catchUp();
  const { source } = model;
  const { anchor } = place;
  // A jump in a hidden list has not been drawn, but it is where the reader will find themselves.
  const top = place.isSettled ? place.visible[0] : undefined;
  const index = top?.index ?? Math.max(0, Math.min(anchor.index, source.total - 1));
  const id = source.isLoaded(index) ? model.ownId(source.get(index) as T) : undefined;
  const isInRoom = !top && place.isSettled && source.total && anchor.index < 0 && geometry.room.start;
  const offset = isInRoom ? place.position - geometry.box(index).offset : anchor.offset;
  const snapshot: ScrollSnapshot = {
    index,
    offsetInItem: (top ? -top.offset : offset) || 0,
    ...(id !== undefined && { id }),
    total: source.total,
    ...(isFollowing(place) && { atEnd: true }),
    version: FORMAT_VERSION,
  };
  for (const extension of points.snapshot.all) extension.save?.(snapshot);
  const parts = saveParts(context);
  if (parts) snapshot.parts = parts;
  return snapshot;
}
