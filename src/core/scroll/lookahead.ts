import { clamp } from '../../common/numbers.js';

/** How many frames of scrolling one drawing is to last for. */
const FRAMES_AHEAD = 5;

/**
 * During sustained scrolling, a span that reaches beyond the view and stands still while the view crosses it. Rows
 * are then drawn in batches, so most frames change no row; and a browser that scrolls ahead of script finds rows there.
 */
export class Lookahead {
  /** Pixels of the span before and after the view. */
  before = 0;
  after = 0;
  /** The view's last move, and how far a new span would reach at that speed. Both are negative toward the start. */
  #distance = 0;
  #reach = 0;

  /** Whether one more move like the last would leave the span, though a new span would hold it. */
  get isRunningOut(): boolean {
    const left = this.#distance < 0 ? this.before : this.after;
    return left < Math.abs(this.#distance) && Math.abs(this.#distance) <= Math.abs(this.#reach);
  }

  /**
   * Takes in a move of the view, and returns whether the span still holds it.
   *
   * @param limit The furthest that a new span may reach, in pixels.
   */
  advance(distance: number, limit: number): boolean {
    this.before += distance;
    this.after -= distance;
    this.#distance = distance;
    this.#reach = clamp(distance * FRAMES_AHEAD, -limit, limit);
    if (this.before >= 0 && this.after >= 0) return true;
    this.renew();
    return false;
  }

  /** Starts a new span from where the view is. */
  renew(): void {
    this.before = Math.max(0, -this.#reach);
    this.after = Math.max(0, this.#reach);
  }

  reset(): void {
    this.before = this.after = this.#distance = this.#reach = 0;
  }
}
