import { type Cleanup, nextFrame } from '../../common/listen.js';

/** How many new functions in quick succession are run before the next is taken for an echo. */
const PATIENCE = { withNoEffect: 3, inAll: 20 };

/**
 * A framework that keeps rows in its state renders when `renderRow` is called, and so sets a new inline `renderRow`,
 * which is to be called in turn. Nothing tells that echo from a real change but that it comes at once and changes no
 * row. So such a run is broken off, and the last function is run once more when it is quiet, in case it was real.
 */
export class RenderLoopGuard {
  #calls = 0;
  #idleCalls = 0;
  /** `owed`: a function was passed over. `paid`: it has been run after all, and its echo is expected. */
  #debt: 'owed' | 'paid' | undefined;
  #cancel: Cleanup | undefined;
  readonly #node: Node;
  readonly #redraw: () => boolean;

  /** @param redraw Runs the current function for each row, and returns whether that changed any at once. */
  constructor(node: Node, redraw: () => boolean) {
    this.#node = node;
    this.#redraw = redraw;
  }

  onReplaced(): void {
    if (this.#debt === 'paid') return this.stop();
    if (this.#idleCalls >= PATIENCE.withNoEffect || this.#calls >= PATIENCE.inAll) {
      this.#debt = 'owed';
      return;
    }
    this.#calls++;
    this.#idleCalls = this.#redraw() ? 0 : this.#idleCalls + 1;
    this.#awaitQuiet();
  }

  stop(): void {
    this.#cancel?.();
    this.#calls = this.#idleCalls = 0;
    this.#debt = undefined;
  }

  /** A framework has rendered within two frames. */
  #awaitQuiet(): void {
    this.#cancel?.();
    this.#cancel = nextFrame(this.#node, () => {
      this.#cancel = nextFrame(this.#node, () => {
        if (this.#debt !== 'owed') return this.stop();
        this.#debt = 'paid';
        this.#redraw();
        this.#awaitQuiet();
      });
    });
  }
}
