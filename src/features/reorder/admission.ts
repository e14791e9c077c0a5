import type { FeatureContext } from '../../builder/context.js';
import { listError } from '../../common/errors.js';
import type { ItemId } from '../../core/data/model.js';

/** Why a list cannot take the items of another, if it cannot. */
export function obstacleTo<T>({ model, geometry, points }: FeatureContext<T>, items: readonly T[]): Error | undefined {
  const all = points.view.hierarchy?.flatten(items) ?? items;
  const isTaken = (id: ItemId | undefined): boolean => {
    const sourceIndex = id === undefined ? -1 : model.sourceIndexOf(id);
    // An item with no id goes by its index, which it gives up for an item that has that id.
    return sourceIndex >= 0 && model.ownId(model.given.get(sourceIndex) as T) !== undefined;
  };
  const id = all.map((item) => model.ownId(item)).find(isTaken);
  if (id !== undefined)
    return listError(`the drop was refused, since this list has an item with the id ${id} already.`);
  try {
    geometry.checkTotal(model.given.total + all.length);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
