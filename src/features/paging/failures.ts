import { covers, keyOf, type Read } from './read.js';
import { pauseAfter } from './retries.js';

interface Failure {
  read: Read;
  count: number;
  /** Whether the pause after it is over. */
  isDue: boolean;
  /** Unset once the tries are used up. */
  timer?: ReturnType<typeof setTimeout>;
}

/** The reads that have failed, by their key, and the pause before each is tried again. */
export class Failures {
  readonly #byKey = new Map<number, Failure>();

  get size(): number {
    return this.#byKey.size;
  }

  get(read: Read): Readonly<Failure> | undefined {
    return this.#byKey.get(keyOf(read));
  }

  /** Whether a row is on a page whose tries are used up. */
  hasGivenUpOn(index: number): boolean {
    return [...this.#byKey.values()].some(({ timer, read }) => !timer && covers(read, index));
  }

  /** Returns whether it is the read's first failure. `onDue` runs after the pause, if there is to be another try. */
  add(read: Read, error: unknown, onDue: () => void): boolean {
    const count = this.get(read)?.count ?? 0;
    const failure: Failure = { read, count: count + 1, isDue: false };
    const delay = pauseAfter(error, count);
    this.#byKey.set(keyOf(read), failure);
    if (delay !== undefined) {
      failure.timer = setTimeout(() => {
        failure.isDue = true;
        onDue();
      }, delay);
    }
    return !count;
  }

  forget(test: (key: number) => boolean): void {
    for (const [key, { timer }] of this.#byKey) {
      if (!test(key)) continue;
      clearTimeout(timer);
      this.#byKey.delete(key);
    }
  }
}
