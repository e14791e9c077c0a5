import { type Cleanup, whenIdle } from '../../common/listen.js';
import type { Sliced } from '../../common/slices.js';

/** The most milliseconds to take at a time, so that a key that comes meanwhile is not kept waiting. */
const LONGEST_SLICE = 8;

/** Does work ahead of need while the page has nothing else to do. A browser that cannot tell when that is does none. */
export class IdleWork {
  #cancel: Cleanup | undefined;

  /** Takes the place of any work before it. */
  start(node: Node, work: Sliced<void>): void {
    this.stop();
    this.#cancel = whenIdle(node, (idle) => {
      const cancel = this.#cancel;
      const deadline = performance.now() + Math.min(LONGEST_SLICE, idle.timeRemaining());
      // A user's function in the work may have it stopped or replaced.
      while (!work.next().done && this.#cancel === cancel)
        if (performance.now() > deadline) return this.start(node, work);
    });
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }
}
