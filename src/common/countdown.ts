/** A timer that is cheap to start again in every frame, since that only moves its deadline. */
export class Countdown {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #deadline = 0;
  readonly #onEnd: () => void;

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  get isRunning(): boolean {
    return this.#timer !== undefined;
  }

  /** @param delay Milliseconds. */
  start(delay: number): void {
    const deadline = performance.now() + delay;
    if (deadline < this.#deadline) this.stop();
    this.#deadline = deadline;
    this.#timer ??= setTimeout(this.#onTimer, delay);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  readonly #onTimer = (): void => {
    const left = this.#deadline - performance.now();
    this.#timer = left > 1 ? setTimeout(this.#onTimer, left) : undefined;
    if (left <= 1) this.#onEnd();
  };
}
