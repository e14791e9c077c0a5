import { ItemValues } from './item-values.js';
import type { ItemSizes } from './layout.js';

/** The sizes of the annexes that have been drawn. One that has not takes no room yet, like a row whose estimate is short. */
export class AnnexSizes extends ItemValues {
  get isEmpty(): boolean {
    return !this.chunks.length;
  }

  /** The sizes of whole items, each a row and its annex. */
  addedTo(rows: ItemSizes): ItemSizes {
    return {
      get: (index) => rows.get(index) + this.get(index),
      offset: (index) => rows.offset(index) + this.offset(index),
    };
  }

  forget(isGone: (index: number) => boolean): void {
    this.follow({ map: (index) => (this.get(index) && !isGone(index) ? index : -1) });
  }
}
