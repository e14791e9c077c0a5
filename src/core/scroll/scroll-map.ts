import { clamp } from '../../common/numbers.js';

/** Maps a position on a range of length `from` to one of length `to`. Swapping the two inverts it. */
export type Curve = (position: number, from: number, to: number, viewSize: number) => number;

/**
 * Relates true pixels to the browser's: `true position = native position + bias`.
 * Rows are drawn at their true offset minus the bias, so changing the native position and the bias
 * by opposite amounts moves the thumb and nothing else.
 */
export class ScrollMap {
  native = 0;
  bias = 0;
  /** The length of the scrolled element. */
  extent = 0;
  /** The greatest extent, and the curve that fits a longer list into it. */
  limit = Infinity;
  curve: Curve | undefined;
  /** The true length of the list and of the view. */
  total = 0;
  viewSize = 0;

  get isCompressed(): boolean {
    return !!this.curve && this.total > this.#cap;
  }

  /** Where the thumb belongs for a true position. */
  toNative(position: number): number {
    return this.#map(position, this.total, this.#cap);
  }

  /** The true position that the thumb points at. */
  toTrue(native: number): number {
    return this.#map(native, this.#cap, this.total);
  }

  /** The extent at which the native end is the true end under the current bias, as far as the limit allows. */
  extentFor(bias: number): number {
    return clamp(Math.round(this.total - bias), 0, this.#cap);
  }

  /** Whether the view is within `margin` of an end that the native and the true position disagree about. */
  isCornered(position: number, margin: number): boolean {
    const disagree = (native: number, truth: number): boolean =>
      Math.min(native, truth) < margin + 1 && Math.abs(native - truth) > 1;
    const { native, total, viewSize } = this;
    const nativeRest = this.extentFor(position - native) - viewSize - native;
    return disagree(native, position) || disagree(nativeRest, total - viewSize - position);
  }

  /** A cap below a few views would leave nothing to scroll. */
  get #cap(): number {
    return Math.max(this.limit, this.viewSize * 2);
  }

  #map(position: number, from: number, to: number): number {
    const { viewSize, curve } = this;
    return curve && this.isCompressed ? curve(position, from - viewSize, to - viewSize, viewSize) : position;
  }
}
