import type { Source } from './source.js';

/** More arguments than this can overflow the stack in a spread call. */
const SPREAD_LIMIT = 10_000;

/** Items in memory. The caller's array is read in place and copied at the first edit. */
export class ArraySource<T> implements Source<T> {
  /** Kept apart from the array's length, which its owner may change behind our back. */
  total = 0;
  #items: readonly T[] = [];
  /** The same array as `#items` while nobody else has seen it, so that edits need no copy. */
  #private: T[] | undefined;

  get items(): readonly T[] {
    this.#private = undefined;
    return this.#items;
  }

  get(index: number): T | undefined {
    return this.#items[index];
  }

  isLoaded(index: number): boolean {
    return index >= 0 && index < this.total;
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    const items = this.#items;
    for (let index = 0; index < this.total; index++) {
      if (test(items[index] as T, index)) return index;
    }
    return -1;
  }

  splice(index: number, removed: number, added: readonly T[]): void {
    const items = this.#items;
    if (this.#private && added.length < SPREAD_LIMIT) {
      this.#private.splice(index, removed, ...added);
    } else {
      // Slicing is skipped where it would copy the whole array a second time.
      const part = (start: number, end: number): readonly T[] =>
        end - start === items.length ? items : items.slice(start, end);
      this.#items = this.#private = part(0, index).concat(added, part(index + removed, this.total));
    }
    this.total += added.length - removed;
  }

  replace(items: readonly T[]): void {
    this.#items = items;
    this.#private = undefined;
    this.total = items.length;
  }
}
