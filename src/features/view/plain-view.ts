import { ArrangedSource } from './arranged-source.js';
import { Comparer } from './comparer.js';
import type { Source } from '../../core/data/source.js';
import type { Arrangement } from '../../core/data/view.js';

/** Groups and sorts all items again after any edit. That takes far less code than following the edit. */
class PlainView<T> extends ArrangedSource<T> {
  #places: Int32Array | undefined;
  readonly #arrangement: Arrangement<T>;

  constructor(given: Source<T>, arrangement: Arrangement<T>) {
    super(given);
    this.#arrangement = arrangement;
  }

  override get total(): number {
    return this.given.total;
  }

  override rearrange(): void {
    this.#places = undefined;
    super.rearrange();
  }

  protected get places(): Int32Array {
    if (this.#places) return this.#places;
    const { given } = this;
    const { groups, sort } = this.#arrangement;
    const members = new Map<unknown, number[]>();
    let last: string | undefined;
    for (let place = 0, run = 0; place < given.total; place++) {
      if (last !== (last = groups?.nameOf(given, place))) run++;
      const group = groups?.gathers ? last : run;
      if (!members.get(group)?.push(place)) members.set(group, [place]);
    }
    const comparer = sort && new Comparer(sort, given.items);
    return (this.#places = new Int32Array([...members.values()].flatMap((places) => comparer?.sort(places) ?? places)));
  }
}

export function createPlainView<T>(given: Source<T>, arrangement: Arrangement<T>): Source<T> {
  return arrangement.sort || arrangement.groups?.gathers ? new PlainView(given, arrangement) : given;
}
