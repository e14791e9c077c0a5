import { lastWhere } from '../../common/numbers.js';
import type { DataChange, Splice } from './source.js';

/** Up to this many values are moved in place. For more, one copy is cheaper. */
const FEW = 8;

/**
 * The change that ascending splices make.
 *
 * @param movedTo The new index of an item that they remove, or -1 if it is gone.
 */
export function changeOf(splices: readonly Splice[], movedTo?: (index: number) => number): DataChange {
  let growth = 0;
  const shifts = splices.map(({ removed, added }) => (growth += added - removed));
  const lastAt = (index: number): number =>
    lastWhere(splices.length, (each) => (splices[each] as Splice).index <= index);
  return {
    ...(splices.length < 2 && !movedTo && { splice: splices[0] ?? { index: 0, removed: 0, added: 0 } }),
    splices,
    gapAt: (index) => (splices[lastAt(index)]?.index ?? index) + (shifts[lastAt(index) - 1] ?? 0),
    map(index) {
      const last = lastAt(index);
      const splice = splices[last];
      const isRemoved = splice && index < splice.index + splice.removed && splice.removed !== splice.added;
      return isRemoved ? (movedTo?.(index) ?? -1) : index + (shifts[last] ?? 0);
    },
  };
}

/** Adds a splice that only removes or only adds, as part of the last one where it goes on with that. */
export function pushSplice(splices: Splice[], index: number, removed: number, added: number): void {
  const last = splices.at(-1);
  if (!last || !last.added !== !added || last.index + last.removed !== index) splices.push({ index, removed, added });
  else Object.assign(last, { removed: last.removed + removed, added: last.added + added });
}

/** The indexes that splices add or rewrite, ascending, as they are afterwards. */
export function addedBy(splices: readonly Splice[]): number[] {
  const indexes: number[] = [];
  let shift = 0;
  for (const { index, removed, added } of splices) {
    for (let count = 0; count < added; count++) indexes.push(index + shift + count);
    shift += added - removed;
  }
  return indexes;
}

/** Whether splices give any item that stays another index. `total` is the number of items before. */
export function renumbers(splices: readonly Splice[], total: number): boolean {
  return splices.some(({ index, removed, added }) => removed !== added && index + removed < total);
}

/** A value for each item, after splices. `values` may be changed, and `valueAt` gives the new ones by their index. */
export function spliced<Value>(
  values: Value[],
  splices: readonly Splice[],
  valueAt: (index: number) => Value,
): Value[] {
  const isInPlace =
    splices.every(({ removed, added }) => removed === added) ||
    (splices.length <= FEW && splices.every(({ added }) => added <= FEW));
  const growth = splices.reduce((sum, { removed, added }) => sum + added - removed, 0);
  const result = isInPlace ? values : new Array<Value>(values.length + growth);
  let shift = 0;
  let from = 0;
  const copyUpTo = (end: number): void => {
    if (!isInPlace) for (; from < end; from++) result[from + shift] = values[from] as Value;
  };
  for (const { index, removed, added } of splices) {
    copyUpTo(index);
    if (isInPlace && removed !== added) values.splice(index + shift, removed, ...new Array<Value>(added));
    for (let target = index + shift; target < index + shift + added; target++) result[target] = valueAt(target);
    from = index + removed;
    shift += added - removed;
  }
  copyUpTo(values.length);
  return result;
}
