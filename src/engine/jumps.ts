import { check, checkChoice } from '../common/errors.js';
import { type Cleanup, nextFrame, windowOf } from '../common/listen.js';
import { clamp, isLength } from '../common/numbers.js';
import type { Engine } from './engine.js';
import { type Anchor, END, START } from './place.js';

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

/** Instant and smooth jumps. Both only move the anchor. */
export class Jumps<T> {
  #cancelFrame: Cleanup | undefined;
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  toIndex(index: number, given?: ScrollAlign | ScrollToOptions): void {
    const { align = 'start', behavior, duration = 300 } = typeof given === 'string' ? { align: given } : (given ?? {});
    check(typeof index === 'number' && !Number.isNaN(index), 'the index of scrollToIndex', index, 'a number');
    checkChoice('align', align, Object.keys(ALIGNMENTS));
    check(isLength(duration), 'duration', duration, 'a number of milliseconds, 0 or more');
    const engine = this.#engine;
    engine.update(() => {
      // A jump into an empty list waits for its items.
      const count = engine.geometry.count || Number.MAX_SAFE_INTEGER;
      const whole = Math.floor(index);
      const wraps = engine.config.wrap && engine.geometry.count && Number.isFinite(whole);
      const target = wraps ? ((whole % count) + count) % count : clamp(whole, 0, count - 1);
      const anchor: Anchor = { index: target, offset: 0, align: ALIGNMENTS[align] };
      const prefersStill = (): boolean =>
        windowOf(engine.dom.root).matchMedia('(prefers-reduced-motion: reduce)').matches;
      const glides =
        behavior === 'smooth' && duration && engine.frame.isVisible && engine.geometry.count && !prefersStill();
      if (glides) this.#glide(anchor, duration);
      else this.to(anchor);
    });
  }

  to(anchor: Anchor): void {
    const engine = this.#engine;
    engine.update(() => {
      this.cancel();
      engine.place.moveTo(anchor);
      engine.frame.isJumping = true;
      engine.announcer.velocity.reset();
    });
  }

  /** Goes to where other data begins. A page stays where it is unless the reader is inside the list. */
  toBeginning(isAtEnd: boolean): void {
    const { place, frame, parts } = this.#engine;
    if (!parts.scrollsItself && place.anchor.index === END && place.anchor.offset >= frame.view.size) return;
    this.to(isAtEnd ? { index: END, offset: 0 } : { index: START, offset: Math.min(0, place.position) });
  }

  cancel(): void {
    this.#cancelFrame?.();
    this.#engine.place.destination = undefined;
  }

  /** Each frame covers a share of what is left, so sizes measured on the way only bend the speed. */
  #glide(destination: Anchor, duration: number): void {
    const engine = this.#engine;
    const { place, frame } = engine;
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
      this.#cancelFrame = nextFrame(engine.dom.root, () => engine.update(step));
    };
    schedule();
  }
}
