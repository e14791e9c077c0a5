import type { FeatureContext } from '../../builder/context.js';
import { editItems } from '../../builder/edits.js';
import { givenIndexIn } from '../../core/data/source.js';
import { moveAt } from '../batches/edits.js';
import { type Gap, type Leaving, positionOf } from './gap.js';
import { groupAt, holdGroupOrder, regrouped } from './groups.js';
import type { Placing } from './placing.js';

/** The source index before which items go that are dropped in a gap, or -1 while the rows there are not loaded. */
function sourceIndexFor<T>({ model }: FeatureContext<T>, gap: Gap, leaving: Leaving): number {
  const { source, given } = model;
  let next = positionOf(gap);
  while (leaving.has(next)) next++;
  if (!source.total) return given.total;
  if (!source.isLoaded(gap.index) || (next < source.total && !source.isLoaded(next))) return -1;
  // The items of gathered groups may lie mixed, so that the next group begins before this one has ended.
  const isMixed = next < source.total && model.sourceIndexAt(next) < model.sourceIndexAt(gap.index);
  return isMixed ? given.total : model.sourceIndexAt(next);
}

/** Unset while the rows at the gap are not loaded. */
export function placingInList<T>(
  context: FeatureContext<T>,
  gap: Gap,
  leaving: Leaving,
  groupField: string | undefined,
): Placing<T> | undefined {
  const { model, geometry, points } = context;
  const { source, given } = model;
  const next = sourceIndexFor(context, gap, leaving);
  if (next < 0) return undefined;
  const position = source.total ? positionOf(gap) : 0;
  const toIndex = position - leaving.countBefore(position);
  const group = groupAt(context, gap.index);
  const intoGroup = (items: T[]): T[] =>
    groupField && group !== undefined
      ? items.map((item) => regrouped(context, item, source.get(gap.index) as T, groupField))
      : items;
  return {
    destination: {
      toIndex,
      beforeId: next < given.total ? model.idOf(given.get(next) as T, givenIndexIn(given, next)) : null,
      ...(group !== undefined && { group }),
    },
    isImpossible: false,
    count: () => ({ before: toIndex, total: source.total - leaving.countBefore(Infinity) }),
    isInPlace: (cargo) =>
      cargo.isAround(position) &&
      cargo.indexes.every((index) => groupAt(context, index) === group) &&
      (!points.layout.putInLane || geometry.box(cargo.first).lane === geometry.box(gap.index).lane),
    move(cargo) {
      const { indexes } = cargo;
      const items = intoGroup(cargo.contents.items);
      holdGroupOrder(context, cargo, indexes);
      const sourceIndexes = indexes.map((index) => model.sourceIndexAt(index));
      moveAt(context, sourceIndexes, sourceIndexFor(context, gap, cargo), items);
      return items;
    },
    insert(arrivals) {
      const items = intoGroup(arrivals);
      editItems(context, { splices: [{ index: next, removed: 0, added: items.length }], added: items });
      context.edited('insert', [], next);
      return items;
    },
  };
}
