// Children that `loadChildren` has fetched are nodes like any other, but no part of the data that the list was given.
import type { ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { plainKey } from './folding.js';
import { NONE } from './renumber.js';
import type { Shape } from './shape.js';

/** What is known of a node's children: nothing beyond the data, that they were fetched, or that they still have to be. */
export const [AS_GIVEN, LOADED, OWED] = [0, 1, 2];

/** All nodes, and by source index the parent and the origin of each. */
export interface Linked<T> {
  flat: Source<T>;
  parents: Int32Array;
  origins: Uint8Array;
}

function keyOf<T>(model: ItemModel<T>, item: T): unknown {
  return item === undefined ? item : plainKey(model.keyOf(item));
}

/** The children of each node, and all nodes that lie under one whose children were fetched. */
function familiesOf<T>(linked: Linked<T>): { children: Map<number, number[]>; fetched: Set<number> } {
  const children = new Map<number, number[]>();
  const fetched = new Set<number>();
  linked.parents.forEach((parent, node) => {
    if (!children.get(parent)?.push(node)) children.set(parent, [node]);
    if (linked.origins[parent] === LOADED) fetched.add(node);
  });
  for (const node of fetched) for (const child of children.get(node) ?? []) fetched.add(child);
  return { children, fetched };
}

/** The children that were fetched, by the plain key of their parent. */
export function fetchedByKey<T>(linked: Linked<T>, model: ItemModel<T>): Map<unknown, T[]> {
  const byKey = new Map<unknown, T[]>();
  if (!linked.origins.includes(LOADED)) return byKey;
  const { items } = linked.flat;
  const { children, fetched } = familiesOf(linked);
  items.forEach((item, node) => {
    if (linked.origins[node] === LOADED || (fetched.has(node) && children.has(node)))
      byKey.set(
        keyOf(model, item),
        (children.get(node) ?? []).map((child) => items[child] as T),
      );
  });
  return byKey;
}

/** Adds fetched children to new data that still has none for their parent. Returns those parents. */
export function graft<T>(
  { items, parents }: { items: T[]; parents: number[] },
  fetched: ReadonlyMap<unknown, T[]>,
  shape: Shape<T>,
  model: ItemModel<T>,
): number[] {
  const keys = new Set(items.map((item) => keyOf(model, item)));
  const parentKeys = new Set(
    items.map((item, node) =>
      shape.isNested ? keyOf(model, items[parents[node] as number] as T) : plainKey(shape.parentIdOf(item)),
    ),
  );
  const loaded: number[] = [];
  // The loop also reaches what it adds.
  for (const [node, item] of items.entries()) {
    const key = keyOf(model, item);
    const children = parentKeys.has(key) ? undefined : fetched.get(key);
    if (!children) continue;
    parentKeys.add(key);
    loaded.push(node);
    for (const child of children) {
      if (keys.has(keyOf(model, child))) continue;
      items.push(shape.isNested ? child : shape.withParent(child, model.ownId(item)));
      parents.push(node);
    }
  }
  return loaded;
}

/** The nodes in the form of the data, flat or nested, without those that were fetched. */
export function asData<T>(linked: Linked<T>, shape: Shape<T>): T[] {
  const { items } = linked.flat;
  const { children, fetched } = familiesOf(linked);
  if (shape.isNested) {
    const order = [...(children.get(NONE) ?? [])];
    for (const node of order)
      if (linked.origins[node] !== LOADED) for (const child of children.get(node) ?? []) order.push(child);
    const built = [...items];
    const builtUnder = (node: number): T[] => (children.get(node) ?? []).map((child) => built[child] as T);
    for (const node of order.reverse())
      if (linked.origins[node] !== LOADED) built[node] = shape.withChildren(items[node] as T, builtUnder(node));
    return builtUnder(NONE);
  }
  return items.filter((_, node) => !fetched.has(node));
}
