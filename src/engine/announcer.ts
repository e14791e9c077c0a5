import { Countdown } from '../common/countdown.js';
import type { Range } from '../layout/layout.js';
import { Velocity } from '../scroll/velocity.js';
import type { Engine } from './engine.js';

function rangeOf(boxes: readonly { index: number }[]): Range {
  return { start: boxes[0]?.index ?? 0, end: boxes.at(-1)?.index ?? -1 };
}

/** Compares each finished frame with the one before, and raises the events for what differs. */
export class Announcer<T> {
  readonly velocity = new Velocity();
  direction: 'up' | 'down' = 'down';
  visibleRange = rangeOf([]);
  #position = 0;
  #total = 0;
  readonly #idle = new Countdown(() => this.#onIdle());
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  get renderRange(): Range {
    return rangeOf(this.#engine.place.shown);
  }

  readonly announce = (): void => {
    const { events, frame, place, parts, map, scrollPosition } = this.#engine;
    const { emitter } = events;
    const { travel } = frame;
    frame.travel = 0;
    if (scrollPosition !== this.#position) {
      const direction = (this.direction = (travel || scrollPosition - this.#position) < 0 ? 'up' : 'down');
      this.#position = scrollPosition;
      // Corrections and jumps change the position too, but say nothing about the reader's speed.
      if (travel) this.velocity.add(travel, performance.now());
      emitter.emit('scroll', { scrollPosition, direction });
      this.#emitVelocity();
      events.defer(() => events.call(parts.afterScroll, scrollPosition, direction));
      this.#idle.start(this.#engine.rawConfig.scroll?.idleTimeout ?? 150);
    }

    const range = rangeOf(place.visible);
    if (range.start !== this.visibleRange.start || range.end !== this.visibleRange.end) {
      this.visibleRange = range;
      emitter.emit('range:change', { range: { ...range } });
    }
    if (map.total !== this.#total) events.defer(() => events.call(parts.contentSizeHandlers));
    this.#total = map.total;
  };

  stop(): void {
    this.#idle.stop();
  }

  #onIdle(): void {
    const wasMoving = this.velocity.velocity;
    this.velocity.reset();
    if (wasMoving) this.#emitVelocity();
    this.#engine.events.emitter.emit('scroll:idle', { scrollPosition: this.#position });
  }

  #emitVelocity(): void {
    const { velocity, reliable } = this.velocity;
    this.#engine.events.emitter.emit('velocity:change', { velocity, reliable });
  }
}
