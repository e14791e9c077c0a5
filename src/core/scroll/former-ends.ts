/** Milliseconds by which the browser's scrolling may lag behind a change of the length, since it runs on another thread. */
const LAG = 100;
/** No animation is still heading for an end that is this many changes old. */
const MOST_KEPT = 200;

/**
 * A browser aims an animated scroll at the end as it is when the key or the wheel is pressed. If the list grows
 * meanwhile, the scroll stops short of the new end. This remembers the lengths, to tell such a stop from any other.
 */
export class FormerEnds {
  #ends: { extent: number; until: number }[] = [];

  /** Notes that the scrolled element no longer has this length. */
  add(extent: number): void {
    if (this.#ends.push({ extent, until: performance.now() }) > MOST_KEPT) this.#ends.shift();
  }

  /** Gives the lengths that scrolling which began at `time` can have aimed at, and forgets all. */
  takeSince(time: number): number[] {
    return this.#ends.splice(0).flatMap(({ extent, until }) => (until > time - LAG ? extent : []));
  }
}
