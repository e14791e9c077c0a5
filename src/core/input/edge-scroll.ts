import { clamp } from '../../common/numbers.js';
import { SLACK } from './drag.js';

/** Within this many pixels of an edge a drag scrolls, and in a short view within this share of it. */
const EDGE = 48;
const EDGE_SHARE = 0.25;
/** Pixels a millisecond at the very edge, before the speed has grown. */
const SPEED = 0.8;
/** The speed grows only while the pointer is further than this into the edge's stretch, so that one can also go slowly. */
const DEEP = 0.4;
/** Milliseconds until it starts to grow, and then for each doubling. */
const PATIENCE = 500;
const DOUBLING = 250;
/** At the top speed, the whole content goes by in this many milliseconds. */
const CROSSING = 1500;
/** A frame that took more milliseconds than this goes no further for it. */
const LONGEST_FRAME = 100;

/** Says how far to scroll while something is dragged near the edges of a view, along one axis. */
export class EdgeScroll {
  /** The least and the greatest that the pointer has been. */
  #low: number;
  #high: number;
  #lastTime: number | undefined;
  /** Milliseconds that the pointer has been deep in the stretch of the edge at `#side`. */
  #held = 0;
  #side = 0;

  /** @param pointer Where the drag began. It scrolls toward an edge only once it has moved that way. */
  constructor(pointer: number) {
    this.#low = this.#high = pointer;
  }

  /**
   * The pixels to scroll in this frame, above 0 toward the end. Call it once in each frame.
   *
   * @param view Its edges, measured as `pointer` is.
   * @param length That of the content.
   */
  distanceFor(pointer: number, view: { start: number; end: number }, length: number, now = performance.now()): number {
    const time = Math.min(now - (this.#lastTime ?? now), LONGEST_FRAME);
    this.#lastTime = now;
    this.#low = Math.min(this.#low, pointer);
    this.#high = Math.max(this.#high, pointer);
    const reach = Math.min(EDGE, (view.end - view.start) * EDGE_SHARE);
    const side = pointer < (view.start + view.end) / 2 ? -1 : 1;
    const isMeant = (side < 0 ? this.#high - pointer : pointer - this.#low) > SLACK;
    const distance = side < 0 ? pointer - view.start : view.end - pointer;
    const depth = isMeant && reach > 0 ? clamp(1 - distance / reach, 0, 1) : 0;
    this.#held = depth > DEEP && side === this.#side ? this.#held + time : 0;
    this.#side = side;
    if (!depth) return 0;
    const growth = 2 ** (Math.max(0, this.#held - PATIENCE) / DOUBLING);
    return side * depth * time * Math.min(SPEED * growth, Math.max(SPEED, length / CROSSING));
  }
}
