import type { DataChange, Splice } from '../../core/data/source.js';
import { changeOf, forEachKept, renumbers } from '../../core/data/splices.js';

/** Stands for no node: the parent of a root, or the new number of a node that is gone. */
export const NONE = -1;

/**
 * Gives source indexes their numbers after an edit, and leaves negative values alone.
 *
 * @param onTaken Hears the position of each one that the edit has removed or moved.
 */
export type Renumber = (sourceIndexes: Int32Array, onTaken?: (position: number) => void) => void;

/** Those that do more than rewrite items in place. */
export function movingOf(splices: readonly Splice[]): Splice[] {
  return splices.filter(({ removed, added }) => removed !== added);
}

/** @param total The number of items before the edit. */
export function renumberer({ splices = [], map }: DataChange, total: number): Renumber {
  const moving = movingOf(splices);
  if (!renumbers(moving, total) && moving.every(({ removed }) => !removed)) return () => undefined;
  const { index, removed, added } = moving[0] as Splice;
  let table: Int32Array | undefined;
  if (moving.length > 1) {
    const numbers = (table = new Int32Array(total).fill(NONE));
    forEachKept(moving, total, (from, to, shift) => {
      for (let node = from; node < to; node++) numbers[node] = node + shift;
    });
  }
  return (values, onTaken) => {
    for (let position = 0; position < values.length; position++) {
      const node = values[position] as number;
      if (node < index) continue;
      const next = table ? (table[node] as number) : node < index + removed ? NONE : node + added - removed;
      values[position] = next === NONE ? map(node) : next;
      if (next === NONE) onTaken?.(position);
    }
  };
}

/** Gives the source index that an item had before splices, or -1 for one that they add. */
export function undoing(splices: readonly Splice[]): (sourceIndex: number) => number {
  let shift = 0;
  const inverse = splices.map(({ index, removed, added }) => {
    const splice = { index: index + shift, removed: added, added: removed };
    shift += added - removed;
    return splice;
  });
  return changeOf(inverse).map;
}
