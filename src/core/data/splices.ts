import { lastWhere } from '../../common/numbers.js';
import type { DataChange, ItemEdit, Source, Splice } from './source.js';

/** Up to this many values are moved in place. For more, one copy is cheaper. */
const FEW = 8;
/** A typed array that has to grow gets this many times the room that it needs. */
const ROOM = 1.25;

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

/** How many more items there are after the splices. */
export function growthOf(splices: readonly Splice[]): number {
  return splices.reduce((sum, { removed, added }) => sum + added - removed, 0);
}

/** What splices do to the first `count` items alone. Items that are added after those are left out. */
export function splicesBefore(splices: readonly Splice[], count: number): Splice[] {
  return splices
    .filter(({ index }) => index < count)
    .map(({ index, removed, added }) =>
      index + removed > count ? { index, removed: count - index, added: 0 } : { index, removed, added },
    );
}

/** The index of an item after splices. For one that they remove, it is the index of what comes in its place. */
export function indexAfter(splices: readonly Splice[], index: number): number {
  return index + growthOf(splicesBefore(splices, index));
}

/** Gives `values` the new ones, by their index. */
function fillAdded<Value>(
  values: { [index: number]: Value },
  splices: readonly Splice[],
  valueAt: (index: number) => Value,
): void {
  let shift = 0;
  for (const { index, removed, added } of splices) {
    for (let target = index + shift; target < index + shift + added; target++) values[target] = valueAt(target);
    shift += added - removed;
  }
}

/** Calls `visit` for each stretch of the `total` items that splices leave alone, with the distance that it moves. */
export function forEachKept(
  splices: readonly Splice[],
  total: number,
  visit: (from: number, to: number, shift: number) => void,
): void {
  let from = 0;
  let shift = 0;
  for (const { index, removed, added } of splices) {
    if (index > from) visit(from, index, shift);
    from = index + removed;
    shift += added - removed;
  }
  if (total > from) visit(from, total, shift);
}

/** A value for each item, after splices. `values` may be changed, and `valueAt` gives the new ones by their index. */
export function spliced<Value>(
  values: Value[],
  splices: readonly Splice[],
  valueAt: (index: number) => Value,
): Value[] {
  const length = values.length + growthOf(splices);
  let result = values;
  if (!renumbers(splices, values.length)) {
    // An array that is longer afterwards grows as it is filled.
    if (length < values.length) values.length = length;
  } else if (splices.length <= FEW && splices.every(({ added }) => added <= FEW)) {
    for (const { index, removed, added } of [...splices].reverse())
      if (removed !== added) values.splice(index, removed, ...new Array<Value>(added));
  } else {
    result = new Array<Value>(length);
    forEachKept(splices, values.length, (from, to, shift) => {
      for (let index = from; index < to; index++) result[index + shift] = values[index] as Value;
    });
  }
  fillAdded(result, splices, valueAt);
  return result;
}

/** Makes splices of a source. `added` holds their new items, in order. */
export function spliceAll<T>(source: Source<T>, splices: readonly Splice[], added: readonly T[]): void {
  if (source.spliceAll) return source.spliceAll(splices, added);
  let next = 0;
  if (source.edition && splices.length > FEW)
    return source.replace(spliced(source.items.slice(), splices, () => added[next++] as T));
  let end = added.length;
  for (const { index, removed, added: count } of [...splices].reverse()) {
    source.splice(index, removed, added.slice(end - count, end));
    end -= count;
  }
}

/** The splices that remove these indexes, which may come in any order. */
export function removalsOf(indexes: Iterable<number>): Splice[] {
  const splices: Splice[] = [];
  for (const index of Float64Array.from(indexes).sort()) pushSplice(splices, index, 1, 0);
  return splices;
}

/** The edit that puts the items at some source indexes, in this order, before the one at `index`. */
export function moveOf<T>(given: Source<T>, sourceIndexes: readonly number[], index: number): ItemEdit<T> {
  const before = removalsOf(sourceIndexes.filter((sourceIndex) => sourceIndex < index));
  const after = removalsOf(sourceIndexes.filter((sourceIndex) => sourceIndex >= index));
  const splices = [...before, { index, removed: 0, added: sourceIndexes.length }, ...after];
  const targets = new Map(addedBy(splices).map((target, count) => [sourceIndexes[count], target]));
  const added = sourceIndexes.map((sourceIndex) => given.get(sourceIndex) as T);
  return { splices, added, movedTo: (sourceIndex) => targets.get(sourceIndex) as number, before: index };
}

type Numbers = Uint8Array | Int32Array;

/** The same numbers in an array of another length. It keeps room to grow, so that most calls copy nothing. */
export function withLength<Values extends Numbers>(values: Values, length: number): Values {
  const Kind = values.constructor as new (buffer: ArrayBufferLike, offset: number, length: number) => Values;
  const bytes = length * values.BYTES_PER_ELEMENT;
  if (values.buffer.byteLength >= bytes) return new Kind(values.buffer, 0, length);
  const longer = new Kind(new ArrayBuffer(Math.ceil(bytes * ROOM)), 0, length);
  longer.set(values);
  return longer;
}

/** As `spliced`, for a typed array that starts its buffer. With no `valueAt`, the new values are the caller's to write. */
export function splicedNumbers<Values extends Numbers>(
  values: Values,
  splices: readonly Splice[],
  valueAt?: (index: number) => number,
): Values {
  const length = values.length + growthOf(splices);
  const roomy = withLength(values, Math.max(length, values.length));
  // So that nothing is overwritten before it has moved, stretches that go to the right move last, from the end.
  const rightward: [from: number, to: number, shift: number][] = [];
  forEachKept(splices, values.length, (from, to, shift) => {
    if (shift < 0) roomy.copyWithin(from + shift, from, to);
    else if (shift > 0) rightward.push([from, to, shift]);
  });
  for (const [from, to, shift] of rightward.reverse()) roomy.copyWithin(from + shift, from, to);
  const result = withLength(roomy, length);
  if (valueAt) fillAdded(result, splices, valueAt);
  return result;
}
