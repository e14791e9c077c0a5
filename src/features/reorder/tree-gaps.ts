// What a gap between the rows of a tree means, and how keys go from one to another.
import type { FeatureContext } from '../../builder/context.js';
import type { Hierarchy } from '../../builder/hierarchy.js';
import { clamp, lastWhere } from '../../common/numbers.js';
import type { Step } from '../listbox/navigation.js';
import { type Gap, type Leaving, positionOf } from './gap.js';

/** A place among the nodes, which are named by their source indexes. */
export interface Slot {
  /** -1 among the roots. */
  parent: number;
  /** The sibling that it lies before, or -1 after the last. */
  next: number;
  depth: number;
  /** The number of rows before it, once its parent is open. */
  position: number;
}

/** The index after the last row that lies under the one at `index`. */
export function branchEndOf<T>({ model, points }: FeatureContext<T>, index: number): number {
  const { hierarchy } = points.view;
  const top = model.sourceIndexAt(index);
  if (!hierarchy?.isExpanded(top)) return index + 1;
  const isUnder = (distance: number): boolean => hierarchy.contains(top, model.sourceIndexAt(index + distance));
  return index + lastWhere(model.source.total - index, isUnder) + 1;
}

export class TreeGaps<T> {
  readonly #context: FeatureContext<T>;
  readonly #hierarchy: Hierarchy<T>;
  readonly #leaving: Leaving;

  constructor(context: FeatureContext<T>, hierarchy: Hierarchy<T>, leaving: Leaving) {
    this.#context = context;
    this.#hierarchy = hierarchy;
    this.#leaving = leaving;
  }

  /** The least and the greatest depth after a row. There are several where branches end. */
  depthsAfter(index: number): [least: number, greatest: number] {
    const own = this.#depthAt(index);
    return [this.#depthAt(this.#staying(index + 1, 1)), Math.max(own, this.#depthAt(index + 1))];
  }

  slotOf(gap: Gap): Slot {
    const { model } = this.#context;
    const hierarchy = this.#hierarchy;
    const { index, side } = gap;
    if (!model.source.total) return { parent: -1, next: -1, depth: 0, position: 0 };
    const node = model.sourceIndexAt(index);
    const own = hierarchy.depthOf(node);
    if (side === 'into') {
      const position = hierarchy.isExpanded(node)
        ? branchEndOf(this.#context, index)
        : index + 1 + this.#rowsUnder(node);
      return { parent: node, next: -1, depth: own + 1, position };
    }
    const depth = side === 'before' ? own : clamp(gap.depth ?? Infinity, ...this.depthsAfter(index));
    let parent = node;
    for (let level = own; level >= depth; level--) parent = hierarchy.parentOf(parent);
    const nextIndex = this.#staying(positionOf(gap), 1);
    const next = nextIndex < model.source.total ? model.sourceIndexAt(nextIndex) : -1;
    return {
      parent,
      next: next >= 0 && hierarchy.parentOf(next) === parent ? next : -1,
      depth,
      position: positionOf(gap),
    };
  }

  /** One level in, under the sibling before, or one out, after the parent. Unset where there is none. */
  across(gap: Gap, step: Step): Gap | undefined {
    const { model } = this.#context;
    const { parent, depth } = this.slotOf(gap);
    if (step < 0) return parent < 0 ? undefined : this.#afterBranch(model.source.indexAt?.(parent) as number);
    const index = gap.side === 'into' ? -1 : this.#staying(positionOf(gap) - 1, -1);
    if (index < 0 || this.#depthAt(index) < depth) return undefined;
    return this.#depthAt(index) === depth ? { index, side: 'into' } : { index, side: 'after', depth: depth + 1 };
  }

  /** Past the next sibling of a row with all that lies under it, or where there is none, out of the parent. */
  pastSibling(index: number, step: Step): Gap | undefined {
    const { model } = this.#context;
    const hierarchy = this.#hierarchy;
    const parent = hierarchy.parentOf(model.sourceIndexAt(index));
    const beside = this.#staying(index, step);
    let node = beside >= 0 && beside < model.source.total ? model.sourceIndexAt(beside) : -1;
    while (node >= 0 && hierarchy.parentOf(node) !== parent) node = hierarchy.parentOf(node);
    const passed = node < 0 ? parent : node;
    if (passed < 0) return undefined;
    const row = model.source.indexAt?.(passed) as number;
    return step < 0 ? { index: row, side: 'before' } : this.#afterBranch(row);
  }

  #afterBranch(index: number): Gap {
    return { index: branchEndOf(this.#context, index) - 1, side: 'after', depth: this.#depthAt(index) };
  }

  /** The nearest row from `index` on that does not move. It may lie outside the list. */
  #staying(index: number, step: Step): number {
    while (this.#leaving.has(index)) index += step;
    return index;
  }

  /** 0 past the end. */
  #depthAt(index: number): number {
    const { model } = this.#context;
    return index < model.source.total ? this.#hierarchy.depthOf(model.sourceIndexAt(index)) : 0;
  }

  /** How many rows a closed node shows when it is opened. */
  #rowsUnder(node: number): number {
    const hierarchy = this.#hierarchy;
    const nodes = [...hierarchy.childrenOf(node)];
    // The loop also reaches what it adds.
    for (const each of nodes)
      if (hierarchy.isExpanded(each)) for (const child of hierarchy.childrenOf(each)) nodes.push(child);
    return nodes.length;
  }
}

/** Unset for a list that is no tree. */
export function treeGapsOf<T>(context: FeatureContext<T>, leaving: Leaving): TreeGaps<T> | undefined {
  const { hierarchy } = context.points.view;
  return hierarchy && new TreeGaps(context, hierarchy, leaving);
}
