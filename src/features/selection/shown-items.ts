import { loadedIndexesOf, type Source } from '../../core/data/source.js';

/** The index of each of a source's `items`; unset where all are loaded. */
export function sparseIndexesOf<T>(source: Source<T>): number[] | undefined {
  return source.loadedCount === undefined ? undefined : loadedIndexesOf(source);
}

/** The loaded items that a source shows at one moment. Taking note of them costs little, also in a view of millions. */
export interface ShownItems<T> {
  length: number;
  at(itemIndex: number): T;
  /** Set where each is found in the array as given, by these. */
  sourceIndexes: Int32Array | undefined;
}

export function shownItemsOf<T>(source: Source<T>): ShownItems<T> {
  const { given } = source;
  const sourceIndexes = given && !given.givenIndex ? source.sourceIndexes?.slice() : undefined;
  const { items } = given && sourceIndexes ? given : source;
  const at = (itemIndex: number): T => items[sourceIndexes?.[itemIndex] ?? itemIndex] as T;
  return { length: (sourceIndexes ?? items).length, at, sourceIndexes };
}
