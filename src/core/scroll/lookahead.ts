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

  /**
   * Takes in a move of the view, and returns whether the span still holds it.
   *
   * @param limit The furthest that a new span may reach, in pixels.
   */
  advance(distance: number, limit: number): boolean {
    this.before += distance;
    this.after -= distance;
    if (this.before >= 0 && this.after >= 0) return true;
    const reach = clamp(distance * FRAMES_AHEAD, -limit, limit);
    this.before = Math.max(0, -reach);
    this.after = Math.max(0, reach);
    return false;
  }

  reset(): void {
    this.before = this.after = 0;
  }
}
