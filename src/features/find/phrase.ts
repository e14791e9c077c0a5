import { fold } from '../../values/fold.js';
import { escaped, LONGEST_PATTERN } from '../filter/patterns.js';

/** Stands between two cells of a row, and is in no phrase. */
export const BARRIER = '\0';

/** Text to look for in texts of plain letters. A space in it stands for any white space. */
export class Phrase {
  readonly #folded: string;
  /** The first finds where a match may start, and each of the others has to go on from there. */
  readonly #patterns: RegExp[] = [];

  private constructor(folded: string) {
    this.#folded = folded;
    for (let from = 0; from < folded.length; from += LONGEST_PATTERN) {
      let source = escaped(folded.slice(from, from + LONGEST_PATTERN)).replaceAll(' ', '\\s+');
      // A run of spaces at the start would be tried again from each of its spaces.
      if (!from) source = source.replace(/^\\s\+/, '\\s');
      this.#patterns.push(new RegExp(source, from ? 'iy' : 'gi'));
    }
  }

  /** There is none for a text of only white space and marks. */
  static of(text: string): Phrase | undefined {
    const folded = fold(text).replaceAll(BARRIER, '').replace(/\s+/g, ' ');
    return folded.trim() ? new Phrase(folded) : undefined;
  }

  /** Whether it can only be in texts that the other is in. */
  narrows(other: Phrase): boolean {
    return this.#folded.includes(other.#folded);
  }

  /** Counts its matches, which do not overlap, and tells `visit` where each lies. */
  countIn(text: string, visit?: (start: number, end: number) => void): number {
    const first = this.#patterns[0] as RegExp;
    let count = 0;
    first.lastIndex = 0;
    // Unlike `exec`, `test` makes no object for a match.
    if (!visit && this.#patterns.length === 1) {
      while (first.test(text)) count++;
      return count;
    }
    for (let match = first.exec(text); match; match = first.exec(text)) {
      const end = this.#endFrom(text, first.lastIndex);
      first.lastIndex = end < 0 ? match.index + 1 : end;
      if (end < 0) continue;
      count++;
      visit?.(match.index, end);
    }
    return count;
  }

  /** Where a match ends whose first pattern ends at `offset`, or -1 if the rest does not follow. */
  #endFrom(text: string, offset: number): number {
    for (const pattern of this.#patterns.slice(1)) {
      pattern.lastIndex = offset;
      if (!pattern.test(text)) return -1;
      offset = pattern.lastIndex;
    }
    return offset;
  }
}
