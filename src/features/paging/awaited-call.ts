import type { Edge } from '../../builder/extensions.js';
import type { ReaderPlace } from '../../core/scroll/anchor.js';

interface Call {
  /** Where the reader is told of it. */
  edge: Edge;
  /** `moves` is the place's count at that time. */
  failure?: { again(): void; moves: number };
}

/** The page's last jump or reload, while it waits for rows out of sight or has failed to get them. */
export class AwaitedCall {
  #call: Call | undefined;
  readonly #place: ReaderPlace;

  constructor(place: ReaderPlace) {
    this.#place = place;
  }

  begin(edge: Edge): void {
    this.#call = { edge };
  }

  /** @param again Makes the call once more. */
  fail(edge: Edge, again: () => void): void {
    this.#call = { edge, failure: { again, moves: this.#place.moves } };
  }

  /** Returns whether there was one. */
  end(): boolean {
    const call = this.#call;
    this.#call = undefined;
    return !!call;
  }

  /** A reader who has moved since a call failed has given it up. */
  endIfLeft(): void {
    const failure = this.#call?.failure;
    if (failure && failure.moves !== this.#place.moves) this.end();
  }

  stateAt(edge: Edge): 'awaited' | 'failed' | undefined {
    if (this.#call?.edge !== edge) return undefined;
    return this.#call.failure ? 'failed' : 'awaited';
  }

  /** @param edge Leaves out a call that is told of at the other one. */
  retry(edge?: Edge): void {
    if (!edge || edge === this.#call?.edge) this.#call?.failure?.again();
  }
}
