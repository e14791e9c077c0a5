import type { DataChange } from '../../core/data/source.js';
import { ItemValues } from '../../core/layout/item-values.js';
import type { ItemSizes } from '../../core/layout/layout.js';

/** The share of seen tiles that must have gone or moved before their lanes are given up. */
const UPHEAVAL = 0.25;

/** The lane of every masonry tile that has been seen. */
export class LaneMemory extends ItemValues {
  #lanes = 0;

  /** Lanes mean nothing once their number changes. */
  setLaneCount(lanes: number): void {
    if (lanes !== this.#lanes) this.clear();
    this.#lanes = lanes;
  }

  /**
   * Follows a data change. A filter or a sort can leave most survivors in one lane; then, and only
   * then, all tiles are placed afresh.
   *
   * @param tolerance How far, in pixels, a lane may run ahead of the shortest.
   */
  followOrForget(change: DataChange, sizes: ItemSizes, tolerance: number): void {
    const targets = change.splices ? [] : this.indexes().map(change.map);
    const disturbed = targets.filter((target, position) => target <= (targets[position - 1] ?? -1)).length;
    this.follow(change);
    if (disturbed <= targets.length * UPHEAVAL) return;
    const ends = new Array<number>(this.#lanes).fill(0);
    for (const index of this.indexes()) {
      const lane = this.get(index);
      const end = ends[lane] as number;
      if (end - Math.min(...ends) > tolerance) return this.clear();
      ends[lane] = end + sizes.get(index);
    }
  }
}
