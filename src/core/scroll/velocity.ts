/** A longer pause, in milliseconds, starts a new movement. */
const STALE_AFTER = 100;
const SAMPLE_COUNT = 5;
const RELIABLE_FROM = 3;

/** The speed of scrolling over the last few frames. */
export class Velocity {
  /** Absolute, in pixels per millisecond. */
  velocity = 0;
  reliable = false;
  #samples: { time: number; distance: number }[] = [];

  add(distance: number, time: number): void {
    if (time - (this.#samples.at(-1)?.time ?? time) > STALE_AFTER) this.reset();
    const samples = (this.#samples = [...this.#samples.slice(1 - SAMPLE_COUNT), { time, distance }]);
    // The oldest sample only marks when the others began.
    const travelled = samples.slice(1).reduce((sum, sample) => sum + Math.abs(sample.distance), 0);
    const elapsed = time - (samples[0]?.time ?? time);
    this.velocity = elapsed ? travelled / elapsed : 0;
    this.reliable = samples.length >= RELIABLE_FROM;
  }

  reset(): void {
    this.#samples = [];
    this.velocity = 0;
    this.reliable = false;
  }
}
