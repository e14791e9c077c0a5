import type { ItemId } from '../core/data/model.js';
import type { ItemEdit } from '../core/data/source.js';
import { changeOf, spliceAll } from '../core/data/splices.js';
import type { EditType } from '../core/data/view.js';
import type { FeatureContext } from './context.js';

/** Makes an edit of the items as given, with all that it entails. Returns the items that are gone. */
export function editItems<T>({ model, edit }: Pick<FeatureContext<T>, 'model' | 'edit'>, wanted: ItemEdit<T>): T[] {
  const { source, given } = model;
  const { splices, added, movedTo } = source.complete?.(wanted) ?? wanted;
  const gone: T[] = [];
  for (const { index, removed, added: count } of splices)
    for (let at = index; removed !== count && at < index + removed; at++)
      if ((movedTo?.(at) ?? -1) < 0) gone.push(given.get(at) as T);
  edit(changeOf(splices, movedTo), () => spliceAll(given, splices, added));
  return gone;
}

/** Tells the features of an edit that no method of the list has made, and so sends no event. */
export function tellOfEdit<T>(
  { events, points }: FeatureContext<T>,
  type: EditType,
  removed: readonly T[],
  sourceIndex: number,
): void {
  events.call(points.view.all.map((extension) => () => extension.onEdit?.(type, removed, sourceIndex)));
}

/** Tells the features of an edit by an id that no item has. A removal has no `changes`. */
export function tellOfMiss<T>(
  { events, points }: Pick<FeatureContext<T>, 'events' | 'points'>,
  id: ItemId,
  changes?: Partial<T>,
): void {
  events.call(points.view.all.map((extension) => () => extension.onMissedEdit?.(id, changes)));
}
