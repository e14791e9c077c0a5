import { check, checkChoice } from '../../common/errors.js';
import { type Cleanup, nextFrame, prefersReducedMotion } from '../../common/listen.js';
import { clamp, isLength } from '../../common/numbers.js';
import type { Model } from '../data/model.js';
import { type Anchor, END } from '../scroll/anchor.js';
import type { Frame } from './frame.js';
import type { Stages } from './stages.js';

export type ScrollAlign = 'start' | 'center' | 'end' | 'nearest';

export interface ScrollToOptions {
  align?: ScrollAlign;
  behavior?: 'auto' | 'smooth';
  /** Milliseconds, for a smooth jump. */
  duration?: number;
}

const ALIGNMENTS = { start: 0, center: 0.5, end: 1, nearest: 'nearest' } as const;
/** A smooth jump over more views than this skips ahead, and glides only the last of them. */
const GLIDE_VIEWS = 3;
/** More items than any list has. */
const NO_END = 1e15;

/** Instant and smooth jumps. Both only move the anchor. */
export interface ListJumps {
  /** As `scrollToIndex`. */
  toIndex(index: number, alignOrOptions?: ScrollAlign | ScrollToOptions): void;
  to(anchor: Anchor): void;
  /** Goes there smoothly in `duration` milliseconds, or at once for a reader who prefers reduced motion. */
  glide(anchor: Anchor, duration: number): void;
  /** Goes to a true position, as the reader's own scrolling. */
  toPosition(position: number): void;
  /** Stops a smooth jump where it is. */
  cancel(): void;
}

type Moved<T> = Pick<Stages<T>, 'dom' | 'points' | 'geometry' | 'place' | 'update'> & {
  readonly frame: Frame<T>;
  readonly model: Model<T>;
};

/** Throws for bad options, and gives them as an object. */
export function checkJump(given: ScrollAlign | ScrollToOptions | undefined): ScrollToOptions {
  const options = typeof given === 'string' ? { align: given } : { ...given };
  const { align = 'start', duration = 0 } = options;
  checkChoice('align', align, Object.keys(ALIGNMENTS));
  check(isLength(duration), 'duration', duration, 'a number of milliseconds, 0 or more');
  return options;
}

export class Jumps<T> implements ListJumps {
  #cancelFrame: Cleanup | undefined;
  readonly #stages: Moved<T>;

  constructor(stages: Moved<T>) {
    this.#stages = stages;
  }

  toIndex(index: number, given?: ScrollAlign | ScrollToOptions): void {
    check(typeof index === 'number' && !Number.isNaN(index), 'the index of scrollToIndex', index, 'a number');
    const options = checkJump(given);
    const { align = 'start', behavior, duration = 300 } = options;
    const { update, geometry, points, place, frame, model } = this.#stages;
    update(() => {
      // A jump into an empty list waits for its items, and so does one beyond the rows of a file that is arriving.
      const isArriving = model.array.isOpenEnded && index !== END && index >= 0;
      const count = (!isArriving && geometry.count) || NO_END;
      const whole = Math.floor(index);
      const wraps = points.scroll.wrap && !isArriving && geometry.count && Number.isFinite(whole);
      const target = wraps ? ((whole % count) + count) % count : clamp(whole, 0, count - 1);
      const glides = behavior === 'smooth' && this.#mayGlide(duration);
      // The last item of a stream is soon not the last, and in masonry it need not reach the end.
      const chasesEnd =
        glides && place.canFollow && target === count - 1 && geometry.box(target).size <= frame.view.size;
      const isToEnd = chasesEnd || (index === END && align === 'end' && (geometry.count || place.follows));
      const isFree = !options.align || align === 'nearest';
      const anchor: Anchor = isToEnd
        ? { index: END, offset: 0 }
        : ((isFree ? points.scroll.anchorFor?.(target, align === 'nearest') : undefined) ?? {
            index: target,
            offset: 0,
            align: ALIGNMENTS[align],
          });
      if (glides) this.#glide(anchor, duration);
      else this.to(anchor);
    });
  }

  to(anchor: Anchor): void {
    const { update, place, frame } = this.#stages;
    update(() => {
      this.cancel();
      place.moveTo(anchor);
      frame.isJumping = true;
      frame.speed.reset();
    });
  }

  glide(anchor: Anchor, duration: number): void {
    this.#stages.update(() => (this.#mayGlide(duration) ? this.#glide(anchor, duration) : this.to(anchor)));
  }

  toPosition(position: number): void {
    const { update, place, frame } = this.#stages;
    update(() => {
      this.cancel();
      frame.travel += position - place.position;
      frame.isJumping = true;
      place.scrollTo(position);
    });
  }

  cancel(): void {
    this.#cancelFrame?.();
    this.#stages.place.destination = undefined;
  }

  #mayGlide(duration: number): boolean {
    const { frame, geometry, dom } = this.#stages;
    return duration > 0 && frame.isVisible && geometry.count > 0 && !prefersReducedMotion(dom.root);
  }

  /** Each frame covers a share of what is left, so a size that is measured on the way changes only the speed. */
  #glide(destination: Anchor, duration: number): void {
    const { place, dom, update, frame } = this.#stages;
    this.cancel();
    place.destination = destination;
    const startTime = performance.now();
    let left = 1;
    const step = (): void => {
      // The reader's own scrolling, read just before this, ends the jump.
      if (place.destination !== destination) return;
      const progress = (performance.now() - startTime) / duration;
      if (progress >= 1 || !frame.isVisible) return this.to(destination);
      const { view } = frame;
      const target = place.limit(place.targetOf(destination, view), view);
      const reach = view.size * GLIDE_VIEWS;
      const nextLeft = (1 + Math.cos(progress * Math.PI)) / 2;
      place.scrollTo(target - (clamp(target - place.position, -reach, reach) * nextLeft) / left);
      left = nextLeft;
      frame.isJumping = true;
      schedule();
    };
    const schedule = (): void => {
      this.#cancelFrame = nextFrame(dom.root, () => update(step));
    };
    schedule();
  }
}
