// What a drop means, and how it is carried out.
import type { FeatureContext } from '../../builder/context.js';
import { editItems } from '../../builder/edits.js';
import type { ReorderMove } from '../../builder/events.js';
import type { ItemId } from '../../core/data/model.js';
import { givenIndexIn } from '../../core/data/source.js';
import { moveAt, removeAt } from '../batches/edits.js';
import { type Cargo, type Leaving, NONE_LEAVING } from './cargo.js';
import { type Gap, positionOf } from './gap.js';
import { groupAt, holdGroupOrder, regrouped } from './groups.js';

/** The source index before which items go that are dropped in a gap, or -1 while the rows there are not loaded. */
function sourceIndexFor<T>(context: FeatureContext<T>, gap: Gap, leaving: Leaving): number {
  const { model } = context;
  const { source, given } = model;
  let next = positionOf(gap);
  while (leaving.has(next)) next++;
  if (!source.total) return given.total;
  if (!source.isLoaded(gap.index) || (next < source.total && !source.isLoaded(next))) return -1;
  // The items of gathered groups may lie mixed, so that the next group begins before this one has ended.
  const isMixed = next < source.total && model.sourceIndexAt(next) < model.sourceIndexAt(gap.index);
  return isMixed ? given.total : model.sourceIndexAt(next);
}

/** Where a drop in a gap puts the items. Unset while the rows there are not loaded. */
export function destinationOf<T>(
  context: FeatureContext<T>,
  gap: Gap,
  leaving: Leaving,
): Pick<ReorderMove<T>, 'toIndex' | 'beforeId' | 'group'> | undefined {
  const { model } = context;
  const { given } = model;
  const before = sourceIndexFor(context, gap, leaving);
  if (before < 0) return undefined;
  const position = model.source.total ? positionOf(gap) : 0;
  const group = groupAt(context, gap.index);
  return {
    toIndex: position - leaving.countBefore(position),
    beforeId: before < given.total ? model.idOf(given.get(before) as T, givenIndexIn(given, before)) : null,
    ...(group !== undefined && { group }),
  };
}

/** Whether a drop in the list that the items come from would leave all as it is. */
export function isInPlace<T>(context: FeatureContext<T>, gap: Gap, cargo: Cargo<T>): boolean {
  const { geometry, points } = context;
  const { first, last, count } = cargo;
  const position = positionOf(gap);
  const isBeside = last - first < count && position >= first && position <= last + 1;
  const isInGroup = (index: number): boolean => groupAt(context, index) === groupAt(context, gap.index);
  const isInLane = (): boolean => !points.layout.putInLane || geometry.box(first).lane === geometry.box(gap.index).lane;
  return isBeside && isInGroup(first) && isInGroup(last) && isInLane();
}

/** The id of an item that a list has already, shown or not. */
export function takenIdOf<T>({ model }: FeatureContext<T>, items: readonly T[]): ItemId | undefined {
  const isTaken = (id: ItemId | undefined): boolean => {
    const sourceIndex = id === undefined ? -1 : model.sourceIndexOf(id);
    // An item with no id goes by its index, which it gives up for an item that has that id.
    return sourceIndex >= 0 && model.ownId(model.given.get(sourceIndex) as T) !== undefined;
  };
  return items.map((item) => model.ownId(item)).find(isTaken);
}

/** The items as they are to be in the group of a gap. */
function itemsFor<T>(context: FeatureContext<T>, gap: Gap, items: T[], field: string | undefined): T[] {
  if (!field || groupAt(context, gap.index) === undefined) return items;
  const member = context.model.source.get(gap.index) as T;
  return items.map((item) => regrouped(context, item, member, field));
}

function sourceIndexesOf<T>({ model }: FeatureContext<T>, cargo: Cargo<T>): number[] {
  return cargo.indexes.map((index) => model.sourceIndexAt(index));
}

/** Moves the cargo within its list, and returns its items as they are then. */
export function moveWithin<T>(context: FeatureContext<T>, cargo: Cargo<T>, gap: Gap, field: string | undefined): T[] {
  const items = itemsFor(context, gap, cargo.contents.items, field);
  holdGroupOrder(context, cargo, cargo.indexes);
  moveAt(context, sourceIndexesOf(context, cargo), sourceIndexFor(context, gap, cargo), items);
  return items;
}

export function takeOut<T>(context: FeatureContext<T>, cargo: Cargo<T>): void {
  holdGroupOrder(context, cargo, cargo.indexes);
  removeAt(context, sourceIndexesOf(context, cargo));
}

/** Adds items from another list, and returns them as they are then. */
export function putIn<T>(context: FeatureContext<T>, given: T[], gap: Gap, field: string | undefined): T[] {
  const items = itemsFor(context, gap, given, field);
  const index = sourceIndexFor(context, gap, NONE_LEAVING);
  editItems(context, { splices: [{ index, removed: 0, added: items.length }], added: items, before: index });
  context.edited('insert', [], index);
  return items;
}
