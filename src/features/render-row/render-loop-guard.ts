import { type Cleanup, nextFrame } from '../../common/listen.js';

/** How many new functions in quick succession are run before the run counts as a loop. */
const PATIENCE = { withNoEffect: 3, inAll: 20 };

/**
 * Breaks an endless loop with a framework that keeps rows in its state: a call of `renderRow` has it render, that sets a
 * new inline `renderRow`, and a new function is called for each row. The only sign of the loop is that new functions come
 * at once and change no row. One of them may have been a real change, so the last is run when things are quiet.
 */
export class RenderLoopGuard {
  #calls = 0;
  #idleCalls = 0;
  /** `waiting`: a function was passed over. `run`: it has been run after all, so the next one is only the loop again. */
  #skipped: 'waiting' | 'run' | undefined;
  #cancel: Cleanup | undefined;
  readonly #node: Node;
  readonly #redraw: () => boolean;

  /** @param redraw Runs the current function for each row, and returns whether that changed any at once. */
  constructor(node: Node, redraw: () => boolean) {
    this.#node = node;
    this.#redraw = redraw;
  }

  onReplaced(): void {
    if (this.#skipped === 'run') return this.stop();
    if (this.#idleCalls >= PATIENCE.withNoEffect || this.#calls >= PATIENCE.inAll) {
      this.#skipped = 'waiting';
      return;
    }
    this.#calls++;
    this.#idleCalls = this.#redraw() ? 0 : this.#idleCalls + 1;
    this.#awaitQuiet();
  }

  stop(): void {
    this.#cancel?.();
    this.#calls = this.#idleCalls = 0;
    this.#skipped = undefined;
  }

  /** A framework renders within two frames, so after two with no new function the run is over. */
  #awaitQuiet(): void {
    this.#cancel?.();
    this.#cancel = nextFrame(this.#node, () => {
      this.#cancel = nextFrame(this.#node, () => {
        if (this.#skipped !== 'waiting') return this.stop();
        this.#skipped = 'run';
        this.#redraw();
        this.#awaitQuiet();
      });
    });
  }
}
