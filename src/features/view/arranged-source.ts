import { givenIndexIn, type Source } from '../../core/data/source.js';

/** Shows some of the items of another source, in another order, without changing it. */
export abstract class ArrangedSource<T> implements Source<T> {
  readonly reorders = true;
  readonly given: Source<T>;
  protected shownItems: readonly T[] | undefined;

  constructor(given: Source<T>) {
    this.given = given;
  }

  /** By shown index. Nothing is worked out before it is read. */
  abstract get sourceIndexes(): Int32Array;

  get total(): number {
    return this.sourceIndexes.length;
  }

  get isOpenEnded(): boolean {
    return !!this.given.isOpenEnded;
  }

  get items(): readonly T[] {
    const { sourceIndexes } = this;
    const { items } = this.given;
    return (this.shownItems ??= Array.from(
      { length: sourceIndexes.length },
      (_, index) => items[sourceIndexes[index] as number] as T,
    ));
  }

  get(index: number): T | undefined {
    return this.given.get(this.sourceIndexAt(index));
  }

  isLoaded(index: number): boolean {
    return index >= 0 && index < this.total;
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    const { items } = this.given;
    return this.sourceIndexes.findIndex((sourceIndex, index) => test(items[sourceIndex] as T, index));
  }

  sourceIndexAt(index: number): number {
    return this.sourceIndexes[index] ?? this.given.total;
  }

  placeAt(index: number): number {
    return this.sourceIndexAt(index);
  }

  indexAt(sourceIndex: number): number {
    return this.sourceIndexes.indexOf(sourceIndex);
  }

  givenIndex(index: number): number {
    return givenIndexIn(this.given, this.sourceIndexAt(index));
  }

  /** For a source in front of this one. New items go, as given, before the item shown at `index`. */
  splice(index: number, removed: number, items: readonly T[]): void {
    this.given.splice(index || removed ? this.sourceIndexAt(index) : 0, removed, items);
    this.rearrange();
  }

  replace(items: readonly T[]): void {
    this.given.replace(items);
    this.rearrange();
  }

  rearrange(): void {
    this.shownItems = undefined;
    this.given.rearrange?.();
  }
}
