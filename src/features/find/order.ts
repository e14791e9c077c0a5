import type { FeatureContext } from '../../builder/context.js';
import type { Hierarchy } from '../../builder/hierarchy.js';
import { listError } from '../../common/errors.js';
import { lastWhere } from '../../common/numbers.js';
import type { ItemModel } from '../../core/data/model.js';
import { loadedIndexesOf } from '../../core/data/source.js';
import { Order } from '../view/order.js';

/** Only an array that makes its items up can be longer. */
const MOST_ITEMS = 30_000_000;

/** The items that a find goes through. An index into them is called a position. */
export interface SearchOrder {
  readonly length: number;
  /** Whether a position is the item's index, so that the splices of a change apply to it. */
  readonly isAsShown: boolean;
  sourceIndexAt(position: number): number;
  /** -1 for an item that has no row until it is revealed. */
  indexAt(position: number): number;
  /** That of the item at `index`, or else of the first after it. */
  positionAt(index: number): number;
  /** Gives an item its row, which may change the order. */
  reveal?(position: number): void;
  /** Whether it still holds after a change, as it does where rows were only revealed or put away. */
  isCurrent?(): boolean;
}

/** What may differ with no change being told: the pages that a source has, and whether more may come. */
export function orderInputs<T>({ model: { source } }: FeatureContext<T>): unknown[] {
  return [source.loadedCount !== undefined && source.items, source.isOpenEnded];
}

/** Every node that the filter leaves, in closed branches too. */
function orderOfTree<T>(model: ItemModel<T>, hierarchy: Hierarchy<T>): SearchOrder {
  const nodes = hierarchy.walk();
  const order = new Order(nodes, model.given.total);
  const sourceIndexAt = (position: number): number => nodes[position] as number;
  return {
    length: nodes.length,
    isAsShown: false,
    sourceIndexAt,
    indexAt: (position) => model.source.indexAt?.(sourceIndexAt(position)) ?? -1,
    positionAt: (index) => (index < model.source.total ? order.positionOf(model.sourceIndexAt(index)) : nodes.length),
    reveal: (position) => void hierarchy.openTo(sourceIndexAt(position)),
    isCurrent: () => hierarchy.walk() === nodes,
  };
}

export function orderOf<T>({ model, points, events }: FeatureContext<T>): SearchOrder {
  const { source } = model;
  if (points.view.hierarchy) return orderOfTree(model, points.view.hierarchy);
  const isTooLong = (source.loadedCount ?? source.total) > MOST_ITEMS;
  if (isTooLong)
    events.report(listError(`a find goes through at most ${MOST_ITEMS.toLocaleString('en')} items.`), 'find', 'find');
  if (source.loadedCount === undefined) {
    const same = (index: number): number => index;
    const sourceIndexAt = (index: number): number => model.sourceIndexAt(index);
    return { length: isTooLong ? 0 : source.total, isAsShown: true, sourceIndexAt, indexAt: same, positionAt: same };
  }
  const indexes = loadedIndexesOf(source);
  const indexAt = (position: number): number => indexes[position] as number;
  return {
    length: indexes.length,
    isAsShown: false,
    sourceIndexAt: (position) => model.sourceIndexAt(indexAt(position)),
    indexAt,
    positionAt: (index) => lastWhere(indexes.length, (position) => indexAt(position) < index) + 1,
  };
}
