import type { Source } from '../core/data/source.js';

/** Where moved nodes go, seen from another node. With `into` they become its last children. */
export type TreePlacement = 'before' | 'after' | 'into';

export interface NodeState {
  depth: number;
  expanded: boolean;
  hasChildren: boolean;
}

/**
 * What other features can ask of a tree, as `points.view.hierarchy`. Every node is in `model.given`, whether or not its
 * branch is open, and a `node` here is its source index. The roots have the parent -1.
 */
export interface Hierarchy<T> {
  /** The field of nested data that holds an item's children, and so is no part of its own text. */
  readonly childrenField: string | undefined;
  /** The nodes that the filter itself lets through, in closed branches too. Their order is not that of the rows. */
  readonly matches: Pick<Source<T>, 'total' | 'items' | 'sourceIndexAt'>;
  /** About how many pixels a column has to add for the indent. */
  readonly widestInset: number;
  /** The nodes that would be shown with every branch open, in that order. It is the same array until that changes. */
  walk(): Int32Array;
  /** Opens the ancestors of a node and returns its index, or -1 if the filter hides it. */
  openTo(node: number): number;
  parentOf(node: number): number;
  /** 0 for a root. */
  depthOf(node: number): number;
  /** Those that the filter leaves, in the order of their rows. Do not keep the array over an edit. */
  childrenOf(node: number): Int32Array;
  /** Whether `node` is `top` or lies under it. */
  contains(top: number, node: number): boolean;
  /** Also true for a node whose children have yet to be loaded. */
  hasChildren(node: number): boolean;
  isExpanded(node: number): boolean;
  /** What a template is told of a node, whether or not that is shown. */
  stateOf(node: number): NodeState;
  setExpanded(node: number, expanded: boolean): void;
  /**
   * Moves nodes, in this order and each with its branch. `into` -1 makes them the last roots. Returns false, and does
   * nothing, if a node would come to lie under itself.
   */
  move(nodes: readonly number[], placement: TreePlacement, target: number): boolean;
  /** Adds items before the child at `index` of those that are shown, or after the last. */
  insert(parent: number, index: number, items: readonly T[]): void;
  /** Whether a node can be given children. In flat data it needs an id for that. */
  canAdopt(node: number): boolean;
  /** Branches as data that stands alone, by node: nested items with their children as they are now, or all flat ones. */
  extract(tops: readonly number[]): Map<number, T>;
  /** Every node that such data holds. */
  flatten(items: readonly T[]): readonly T[];
  /** For CSS: how far from the start of its row the content of a node at this depth begins. */
  insetAt(depth: number): string;
}
