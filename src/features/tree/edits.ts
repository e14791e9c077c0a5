import { listError } from '../../common/errors.js';
import type { ItemModel } from '../../core/data/model.js';
import type { ItemEdit, Splice } from '../../core/data/source.js';
import { addedBy, changeOf, growthOf, removalsOf } from '../../core/data/splices.js';
import { AS_GIVEN } from './fetched.js';
import { plainKey } from './folding.js';
import type { Nodes } from './nodes.js';
import { NONE } from './renumber.js';
import type { Siblings } from './siblings.js';

/** An edit that may name the parent of the nodes that it adds or moves. */
export interface TreeEdit<T> extends ItemEdit<T> {
  parent?: number | undefined;
}

export function removedBy(splices: readonly Splice[]): number[] {
  return splices.flatMap(({ index, removed }) => Array.from({ length: removed }, (_, count) => index + count));
}

/** Some nodes and all that lie under them. */
function withDescendants(tops: Iterable<number>, siblings: Siblings): Set<number> {
  const all = new Set(tops);
  // The loop also reaches what it adds.
  for (const node of all)
    for (let at = siblings.startOf(node), end = siblings.startOf(node + 1); at < end; at++)
      all.add(siblings.nodes[at] as number);
  return all;
}

/** Some branches as data that stands alone, by node. An edit has not yet reached the arrays inside nested items. */
export function extractBranches<T>(tops: readonly number[], nodes: Nodes<T>, siblings: Siblings): Map<number, T> {
  const { shape } = nodes;
  const all = [...withDescendants(tops, siblings)];
  const items = new Map(all.map((node) => [node, nodes.get(node) as T]));
  if (!shape.isNested) return items;
  // Backward, each node comes after its children.
  for (const node of all.reverse()) {
    const children = Array.from(siblings.childrenOf(node), (child) => items.get(child) as T);
    items.set(node, shape.withChildren(items.get(node) as T, children));
  }
  return new Map(tops.map((node) => [node, items.get(node) as T]));
}

/** Whether `node` is one of `tops`, or lies under one. */
export function isWithin(parents: Int32Array, node: number, tops: ReadonlySet<number>): boolean {
  for (let each = node; each !== NONE; each = parents[each] as number) if (tops.has(each)) return true;
  return false;
}

/** Has items of flat data name a parent, but for those whose parent comes with them. */
function adopted<T>(items: readonly T[], parent: number, nodes: Nodes<T>, model: ItemModel<T>, mayNest: boolean): T[] {
  const { shape } = nodes;
  const parentId = parent === NONE ? undefined : model.ownId(nodes.get(parent) as T);
  if (parent !== NONE && parentId === undefined)
    throw listError('in flat data, a node with no id cannot have children.');
  const keys = new Set(mayNest ? items.map((item) => plainKey(model.keyOf(item))) : []);
  return items.map((item) => (keys.has(plainKey(shape.parentIdOf(item))) ? item : shape.withParent(item, parentId)));
}

/** An update of nested data that gives nodes other children replaces their branches. What has the same id stays. */
function withNewBranches<T>(edit: ItemEdit<T>, nodes: Nodes<T>, siblings: Siblings, model: ItemModel<T>): ItemEdit<T> {
  const { shape, total } = nodes;
  const updates = new Map(removedBy(edit.splices).map((node, count) => [node, edit.added[count] as T]));
  const renewed = [...updates].filter(([node, item]) => {
    const [old, now] = [shape.ownChildrenOf(nodes.get(node) as T), shape.ownChildrenOf(item)];
    // A function may make a new array each time.
    const isAlike =
      typeof shape.children === 'function' &&
      old?.length === now?.length &&
      old?.every((child, index) => child === now?.[index]);
    return old !== now && !isAlike;
  });
  if (!renewed.length) return edit;

  const gone = withDescendants(
    renewed.flatMap(([node]) => [...siblings.childrenOf(node)]),
    siblings,
  );
  const rewritten = [...updates].filter(([node]) => !gone.has(node));
  const splices = [...rewritten.map(([index]) => ({ index, removed: 1, added: 1 })), ...removalsOf(gone)].sort(
    (one, other) => one.index - other.index,
  );
  const added = rewritten.map(([, item]) => item);
  const { map } = changeOf(splices);
  const placement = new Map<number, number>();
  const arrivals = new Map<unknown, number>();
  for (const [node, item] of renewed.filter(([each]) => !gone.has(each))) {
    nodes.origins[node] = AS_GIVEN;
    const { items, parents } = shape.flatten(shape.childrenOf(item) ?? []);
    const first = total + growthOf(splices) + placement.size;
    items.forEach((child, count) => {
      placement.set(first + count, parents[count] === NONE ? map(node) : first + (parents[count] as number));
      arrivals.set(model.keyOf(child), first + count);
      added.push(child);
    });
  }
  if (placement.size) splices.push({ index: total, removed: 0, added: placement.size });
  const targets = new Map<number, number>();
  for (const node of gone) {
    const key = model.keyOf(nodes.get(node) as T);
    targets.set(node, arrivals.get(key) ?? NONE);
    arrivals.delete(key);
  }
  nodes.placement = placement;
  return { splices, added, movedTo: (node) => targets.get(node) ?? NONE };
}

/** Gives the edit of all nodes that an edit of some entails, and tells `nodes` where those of nested data go. */
export function completeEdit<T>(
  edit: TreeEdit<T>,
  nodes: Nodes<T>,
  siblings: Siblings,
  model: ItemModel<T>,
): ItemEdit<T> {
  const { splices, added, movedTo, before } = edit;
  const { shape, parents } = nodes;
  const parent = edit.parent ?? parents[before ?? NONE] ?? NONE;
  if (!added.length) return { splices: removalsOf(withDescendants(removedBy(splices), siblings)), added };

  if (movedTo) {
    if (isWithin(parents, parent, new Set(removedBy(splices))))
      throw listError('a node cannot be moved into its own branch.');
    if (!shape.isNested) return { ...edit, added: adopted(added, parent, nodes, model, false) };
    const parentAfter = parent === NONE ? NONE : changeOf(splices).map(parent);
    nodes.placement = new Map(addedBy(splices).map((node) => [node, parentAfter]));
    return edit;
  }

  const { index, removed } = splices[0] as Splice;
  if (removed) return shape.isNested ? withNewBranches(edit, nodes, siblings, model) : edit;
  if (!shape.isNested)
    return edit.parent === undefined ? edit : { splices, added: adopted(added, parent, nodes, model, true) };
  const { items, parents: inner } = shape.flatten(added);
  const parentAfter = parent < index ? parent : parent + items.length;
  nodes.placement = new Map(inner.map((each, count) => [index + count, each === NONE ? parentAfter : index + each]));
  return { splices: [{ index, removed: 0, added: items.length }], added: items };
}
