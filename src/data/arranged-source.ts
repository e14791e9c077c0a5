import type { Source } from './source.js';

/** Returns the indexes of `order`, which are places in the array as given, in the order to show them. */
export type Arranger = (order: number[]) => number[];

/** Shows the items of another source in another order, without changing it. */
export class ArrangedSource<T> implements Source<T> {
  readonly reorders = true;
  /** Run in turn: groups are gathered, and then each is sorted. */
  readonly arrangers: Arranger[] = [];
  readonly given: Source<T>;
  #order: number[] | undefined;
  #items: readonly T[] | undefined;

  constructor(given: Source<T>) {
    this.given = given;
  }

  get total(): number {
    return this.given.total;
  }

  get items(): readonly T[] {
    return (this.#items ??= this.#arranged.map((index) => this.given.get(index) as T));
  }

  get(index: number): T | undefined {
    return this.given.get(this.givenIndex(index));
  }

  isLoaded(index: number): boolean {
    return this.given.isLoaded(index);
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    return this.#arranged.findIndex((given, index) => test(this.given.get(given) as T, index));
  }

  givenIndex(index: number): number {
    return this.#arranged[index] ?? this.total;
  }

  /** New items go, in the array as given, before the item shown at `index`. */
  splice(index: number, removed: number, items: readonly T[]): void {
    this.given.splice(index || removed ? this.givenIndex(index) : 0, removed, items);
    this.rearrange();
  }

  replace(items: readonly T[]): void {
    this.given.replace(items);
    this.rearrange();
  }

  rearrange(): void {
    this.#order = this.#items = undefined;
  }

  get #arranged(): number[] {
    return (this.#order ??= this.arrangers.reduce(
      (order, arrange) => arrange(order),
      Array.from({ length: this.total }, (_, index) => index),
    ));
  }
}

/** `source` with one more arranger. It leaves `source` itself as it is. */
export function arrange<T>(source: Source<T>, arranger: Arranger): ArrangedSource<T> {
  const isArranged = source instanceof ArrangedSource;
  const arranged = new ArrangedSource<T>(isArranged ? (source as ArrangedSource<T>).given : source);
  arranged.arrangers.push(...(isArranged ? source.arrangers : []), arranger);
  return arranged;
}
