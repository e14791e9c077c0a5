import type { Source } from '../../core/data/source.js';
import { fold } from '../../values/fold.js';

/** Milliseconds after which a letter starts a new search. */
const PAUSE = 700;

/** Finds an item by the first letters of its text, as a `<select>` does. */
export class TypeAhead {
  /** Whether what has been typed, but for spaces at its end, is the start of an item. */
  hasMatch = false;
  #typed = '';
  #lastTime = -Infinity;

  get isActive(): boolean {
    return performance.now() - this.#lastTime < PAUSE;
  }

  reset(): void {
    this.#lastTime = -Infinity;
  }

  /** The index of the next loaded item from `cursor` on that matches what has been typed, in the first of its `texts` that any does, or -1. */
  search<T>(letter: string, source: Source<T>, cursor: number, texts: ((item: T) => string)[]): number {
    const typed = (this.#typed = fold((this.isActive ? this.#typed : '') + letter).trimStart());
    // One letter, pressed again and again, walks through the items that start with it.
    const isWalking = [...typed].every((each) => each === typed[0]);
    const prefix = isWalking ? typed.slice(0, 1) : typed;
    const from = cursor + (isWalking ? 1 : 0);
    let found = -1;
    for (const textOf of texts) {
      const matches = (item: T): boolean => fold(textOf(item)).trimStart().startsWith(prefix);
      if (found < 0) found = source.findIndex((item, index) => index >= from && matches(item));
      if (found < 0) found = source.findIndex((item, index) => index < from && matches(item));
    }
    this.#lastTime = performance.now();
    this.hasMatch = found >= 0 || (letter === ' ' && this.hasMatch);
    return found;
  }
}
