import { END, isFollowing } from './anchor.js';
import type { Gesture } from './gesture.js';
import type { Place } from './place.js';
import { END_ROUNDING, type ScrollView } from './scroller.js';

/** Milliseconds by which the browser's scrolling may lag behind a change of the length, since it runs on another thread. */
const LAG = 100;
/** No animation is still heading for an end that is this many changes old. */
const MOST_KEPT = 200;

/**
 * A browser aims an animated scroll at the end as it is when the key or the wheel is pressed. If the list grows
 * meanwhile, the scroll stops short of the new end. This remembers the former ends, to tell such a stop from any other,
 * and then has the list follow after all.
 */
export class EndChase<T> {
  readonly #formerEnds: { extent: number; until: number }[] = [];
  /** Whether the extent that was last written ends where the list can follow. */
  #wasTrueEnd = false;
  /** While the reader scrolls towards the end of a list that can follow it: the place's count of moves after their last. */
  #movesOnWayToEnd: number | undefined;
  readonly #place: Place<T>;

  constructor(place: Place<T>) {
    this.#place = place;
  }

  /** Takes in a move of the reader's, in native pixels, once the anchor has followed it. */
  scrolled(moved: number): void {
    this.#movesOnWayToEnd = moved > 0 && this.#place.canFollow ? this.#place.moves : undefined;
  }

  /** Takes in the length that the scrolled element is given, which may be the one that it had. */
  extentWritten(old: number, extent: number): void {
    const ends = this.#formerEnds;
    if (extent !== old && this.#wasTrueEnd) ends.push({ extent: old, until: performance.now() });
    if (ends.length > MOST_KEPT) ends.shift();
    this.#wasTrueEnd = this.#place.canFollow;
  }

  /** Ties a reader to the end whose scroll has stopped where the end was when it began. Returns whether it did. */
  finish({ position, size, after }: ScrollView, gesture: Gesture): boolean {
    const place = this.#place;
    if (this.#movesOnWayToEnd !== place.moves || gesture.isMoving) return false;
    this.#movesOnWayToEnd = undefined;
    const aims = this.#formerEnds.splice(0).filter(({ until }) => until > gesture.startTime - LAG);
    const isAtAim = aims.some(({ extent }) => Math.abs(position + size - after - extent) < END_ROUNDING);
    if (!isAtAim || isFollowing(place)) return false;
    place.moveTo({ index: END, offset: 0 });
    return true;
  }
}
