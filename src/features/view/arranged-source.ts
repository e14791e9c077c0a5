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
  protected abstract get places(): Int32Array;

  get total(): number {
    return this.places.length;
  }

  get items(): readonly T[] {
    const { places } = this;
    const { items } = this.given;
    return (this.shownItems ??= Array.from(
      { length: places.length },
      (_, index) => items[places[index] as number] as T,
    ));
  }

  get(index: number): T | undefined {
    return this.given.get(this.placeAt(index));
  }

  isLoaded(index: number): boolean {
    return index >= 0 && index < this.total;
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    const { items } = this.given;
    return this.places.findIndex((place, index) => test(items[place] as T, index));
  }

  placeAt(index: number): number {
    return this.places[index] ?? this.given.total;
  }

  indexAt(place: number): number {
    return this.places.indexOf(place);
  }

  givenIndex(index: number): number {
    return givenIndexIn(this.given, this.placeAt(index));
  }

  /** For a source in front of this one. New items go, as given, before the item shown at `index`. */
  splice(index: number, removed: number, items: readonly T[]): void {
    this.given.splice(index || removed ? this.placeAt(index) : 0, removed, items);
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
