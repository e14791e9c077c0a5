import { Countdown } from '../../common/countdown.js';
import { rangeOf } from '../layout/layout.js';
import { addModifier } from '../render/dom.js';
import type { Frame } from './frame.js';
import type { Stages } from './stages.js';

type Announced<T> = Pick<Stages<T>, 'dom' | 'events' | 'points' | 'place' | 'map' | 'scrollPosition'> & {
  readonly frame: Frame<T>;
};

/** Compares each finished frame with the one before, and raises the events for what differs. */
export class Announcer<T> {
  visibleRange = rangeOf([]);
  #position = 0;
  #total = 0;
  #unmark: (() => void) | undefined;
  readonly #idle = new Countdown(() => this.#onIdle());
  readonly #stages: Announced<T>;

  constructor(stages: Announced<T>) {
    this.#stages = stages;
  }

  readonly announce = (): void => {
    const { dom, events, place, points, map, scrollPosition, frame } = this.#stages;
    const { emitter } = events;
    const { travel } = frame;
    frame.travel = 0;
    if (scrollPosition !== this.#position) {
      const direction: 'up' | 'down' = (frame.direction =
        (travel || scrollPosition - this.#position) < 0 ? 'up' : 'down');
      this.#position = scrollPosition;
      // Corrections and jumps change the position too, but say nothing about the reader's speed.
      if (travel) frame.speed.add(travel, performance.now());
      emitter.emit('scroll', { scrollPosition, direction });
      this.#emitVelocity();
      events.defer(() => events.notify(points.frame, 'onScroll', scrollPosition, direction));
      this.#unmark ??= addModifier(dom, points.rows.prefix, 'scrolling');
      this.#idle.start(points.frame.idleTimeout);
    }

    const range = rangeOf(place.visible);
    if (range.start !== this.visibleRange.start || range.end !== this.visibleRange.end) {
      this.visibleRange = range;
      emitter.emit('range:change', { range: { ...range } });
    }
    if (map.total !== this.#total) events.defer(() => events.notify(points.frame, 'onContentSize'));
    this.#total = map.total;
  };

  stop(): void {
    this.#idle.stop();
    this.#unmark?.();
    this.#unmark = undefined;
  }

  #onIdle(): void {
    const { speed } = this.#stages.frame;
    const wasMoving = speed.velocity;
    speed.reset();
    this.stop();
    if (wasMoving) this.#emitVelocity();
    this.#stages.events.emitter.emit('scroll:idle', { scrollPosition: this.#position });
  }

  #emitVelocity(): void {
    const { velocity, reliable } = this.#stages.frame.speed;
    this.#stages.events.emitter.emit('velocity:change', { velocity, reliable });
  }
}
