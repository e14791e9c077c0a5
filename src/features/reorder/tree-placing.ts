import type { FeatureContext } from '../../builder/context.js';
import type { Hierarchy } from '../../builder/hierarchy.js';
import type { ItemId } from '../../core/data/model.js';
import type { Gap, Leaving } from './gap.js';
import type { Placing } from './placing.js';
import { TreeGaps } from './tree-gaps.js';

export function placingInTree<T>(
  context: FeatureContext<T>,
  hierarchy: Hierarchy<T>,
  gap: Gap,
  leaving: Leaving,
): Placing<T> {
  const { model } = context;
  const { parent, next, position } = new TreeGaps(context, hierarchy, leaving).slotOf(gap);
  const idOf = (node: number): ItemId | null => (node < 0 ? null : model.idOf(model.given.get(node) as T, node));
  const indexOf = (node: number): number => model.source.indexAt?.(node) ?? -1;
  const parentIndex = parent < 0 ? -1 : indexOf(parent);
  // The rows that a closed parent is about to show have no indexes yet.
  const isClosed = gap.side === 'into' && !hierarchy.isExpanded(parent);
  const toIndex = position - leaving.countBefore(isClosed ? gap.index : position);
  const open = (): void => {
    if (parent >= 0) hierarchy.setExpanded(model.sourceIndexAt(parentIndex - leaving.countBefore(parentIndex)), true);
  };
  return {
    destination: { toIndex, beforeId: idOf(next), parentId: idOf(parent) },
    isImpossible: leaving.has(parentIndex) || !hierarchy.canAdopt(parent),
    count() {
      const staying = hierarchy.childrenOf(parent).filter((node) => !leaving.hasNode(node));
      const before = next < 0 ? staying.length : staying.indexOf(next);
      return { before, total: staying.length, ...(parent >= 0 && { parentIndex }) };
    },
    isInPlace: (cargo) =>
      cargo.isAround(position) &&
      cargo.indexes.every((index) => hierarchy.parentOf(model.sourceIndexAt(index)) === parent),
    move(cargo) {
      const nodes = cargo.indexes.map((index) => model.sourceIndexAt(index));
      if (next < 0) hierarchy.move(nodes, 'into', parent);
      else hierarchy.move(nodes, 'before', next);
      open();
      // In flat data they are copies now, which name their new parent.
      const first = model.sourceIndexAt(toIndex);
      return nodes.map((_, count) => model.given.get(first + count) as T);
    },
    insert(items) {
      hierarchy.insert(parent, next < 0 ? Infinity : hierarchy.childrenOf(parent).indexOf(next), items);
      open();
      return items;
    },
  };
}
