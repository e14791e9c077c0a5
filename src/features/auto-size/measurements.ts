import type { Points } from '../../builder/extensions.js';
import type { DataChange } from '../../core/data/source.js';
import type { MeasuredSizes } from '../../core/layout/extension.js';
import { DEFAULT_SIZE } from '../../core/layout/item-size.js';
import { ItemValues } from '../../core/layout/item-values.js';

/** The sizes of the items that have been drawn, and an estimate for the rest. */
export class Measurements<T> extends ItemValues implements MeasuredSizes {
  /** True while measured sizes should still correct the estimate. */
  isLearning = true;
  /** Names the conditions under which the sizes were measured. When those change, the sizes are dropped. */
  measuredAs = '';
  readonly #points: Points<T>;

  constructor(points: Points<T>) {
    super();
    this.#points = points;
  }

  prepare(lanes: number): void {
    const { item, rowRole } = this.#points.rows;
    const { horizontal } = this.#points.scroll;
    const measuredAs = [lanes, horizontal, rowRole].join();
    if (measuredAs === this.measuredAs) return;
    this.measuredAs = measuredAs;
    this.isLearning = true;
    this.clear();
    this.estimate = (horizontal ? item.estimatedWidth : item.estimatedHeight) ?? DEFAULT_SIZE;
  }

  override follow(change: DataChange): void {
    super.follow(change);
    this.isLearning ||= !(this.mean > 0);
  }
}
