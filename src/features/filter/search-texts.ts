import { SHORT_STRETCH, type Sliced } from '../../common/slices.js';
import type { Source, Splice } from '../../core/data/source.js';
import { spliced } from '../../core/data/splices.js';
import { withPlainLetters } from '../../values/fold.js';
import type { TextOf } from '../../values/search-text.js';

/** The text by which each item is searched. It is made once, and serves every query until the item changes. */
export class SearchTexts<T> {
  readonly textOf: TextOf<T>;
  /** The edition of the items that the texts are for. */
  edition: object | undefined;
  #given!: Source<T>;
  /** By source index, in plain letters. */
  #texts: (string | undefined)[] = [];
  /** All texts before this source index have been made. */
  #madeUpTo = 0;

  constructor(textOf: TextOf<T>) {
    this.textOf = textOf;
  }

  /** Makes sure that the texts are for these items. An item may have been changed in place, so other items share none. */
  use(given: Source<T>): void {
    if (given.edition && given.edition === this.edition) return;
    this.#given = given;
    this.edition = given.edition;
    this.#texts = new Array<undefined>(given.total);
    this.#madeUpTo = 0;
  }

  /** Throws if reading the item does. */
  at(sourceIndex: number): string {
    return (this.#texts[sourceIndex] ??= withPlainLetters(this.textOf(this.#given.get(sourceIndex) as T)));
  }

  /** Takes in the edit that has just been made. Of several queries that share the texts, the first to say so counts. */
  follow(splices: readonly Splice[]): void {
    const { edition } = this.#given;
    if (edition && edition === this.edition) return;
    this.edition = edition;
    this.#texts = spliced(this.#texts, splices, () => undefined);
    this.#madeUpTo = Math.min(this.#madeUpTo, splices[0]?.index ?? Infinity);
  }

  /** Makes the texts that are missing, ahead of need. It goes on through edits. */
  *makeAll(given: Source<T>): Sliced<void> {
    for (this.use(given); this.#madeUpTo < given.total; this.use(given)) {
      const end = Math.min(given.total, this.#madeUpTo + SHORT_STRETCH);
      try {
        while (this.#madeUpTo < end) this.at(this.#madeUpTo++);
      } catch {
        // The search that needs this text reports it.
      }
      yield;
    }
  }
}
