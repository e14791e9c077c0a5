import { someItemNearEnds, twinOf } from '../../core/data/ids.js';
import type { ItemModel } from '../../core/data/model.js';
import type { DataChange } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';

/** Finds the selected items whose id has come back as its twin, `'7'` for `7`. */
export class Twins<T> {
  /** The edition of the items that was last searched. A sort or a filter brings no twins. */
  #editionSearched: object | undefined;
  #editionFollowed: object | undefined;
  readonly #model: ItemModel<T>;

  constructor(model: ItemModel<T>) {
    this.#model = model;
  }

  /** Says that the items as they are now need no search. */
  passOver(): void {
    this.#editionSearched = this.#model.given.edition;
  }

  /** The items that a change has brought, and whose id is the twin of one of `keys`. */
  broughtBy({ splices }: DataChange, keys: ReadonlyMap<unknown, unknown>): T[] {
    const model = this.#model;
    const { source, given } = model;
    // Rows that come with no edit of the items, as a branch opens, bring no new id.
    const isSameItems = given.edition && given.edition === this.#editionFollowed;
    this.#editionFollowed = given.edition;
    if (splices && isSameItems) return [];
    if (!keys.size || (!splices && given.edition && given.edition === this.#editionSearched)) return [];
    const arrivals: T[] = [];
    if (splices) {
      for (const index of addedBy(splices)) {
        const id = source.isLoaded(index) ? model.ownId(source.get(index) as T) : undefined;
        if (!keys.has(id) && keys.has(twinOf(id))) arrivals.push(source.get(index) as T);
      }
    } else {
      this.#editionSearched = given.edition;
      const twins = new Set([...keys.keys()].map(twinOf).filter((twin) => !keys.has(twin)));
      const types = new Set([...twins].map((twin) => typeof twin));
      if (someItemNearEnds(given, (item) => types.has(typeof model.ownId(item)))) {
        given.findIndex((item) => {
          if (twins.has(model.ownId(item))) arrivals.push(item);
          return arrivals.length === twins.size;
        });
      }
    }
    return arrivals;
  }
}
