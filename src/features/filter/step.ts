import type { FilterStep } from '../../builder/arrangement.js';
import type { Source, Splice } from '../../core/data/source.js';
import { spliced } from '../../core/data/splices.js';
import { fold, withPlainLetters } from '../../values/fold.js';
import type { TextOf } from '../../values/search-text.js';

/** An item is shown if its text holds all the words, and all the tests pass it. */
export interface Query<T> {
  words: readonly string[];
  tests: readonly ((item: T) => unknown)[];
  textOf: TextOf<T>;
}

export function wordsOf(text: string): string[] {
  return [...new Set(fold(text).match(/\S+/g))];
}

/** Browsers refuse a very long pattern. */
const LONGEST_PATTERN = 200;

/** Finds a folded word in a text of plain letters. A pattern spares a copy of each text in lower case. */
function finderOf(word: string): Pick<RegExp, 'test'> {
  if (word.length > LONGEST_PATTERN)
    return { test: (text) => text.length >= word.length && text.toLowerCase().includes(word) };
  return new RegExp(word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
}

/** Keeps which items match one query. It takes over what the step before it has worked out. */
export class Matches<T> implements FilterStep<T> {
  edition: object | undefined;
  /** Whether it keeps just the items that the step before it kept. */
  isAsBefore = false;
  #given!: Source<T>;
  /** By source index: the text in plain letters, once it has been needed, and the verdict. */
  #texts: (string | undefined)[] = [];
  #verdicts: boolean[] = [];
  #before: Matches<T> | undefined;
  readonly #query: Query<T>;
  readonly #patterns: Pick<RegExp, 'test'>[];
  readonly #onError: (error: unknown) => void;

  constructor(query: Query<T>, before: Matches<T> | undefined, onError: (error: unknown) => void) {
    this.#query = query;
    this.#patterns = query.words.map(finderOf);
    this.#before = before && (before.#before ?? before);
    this.#onError = onError;
  }

  keeps(sourceIndex: number): boolean {
    return this.#verdicts[sourceIndex] as boolean;
  }

  start(given: Source<T>): void {
    const { items, total, edition = given } = (this.#given = given);
    const before = this.#before?.edition === edition ? this.#before : undefined;
    const hasSameTexts = !!before && before.#query.textOf === this.#query.textOf;
    // A longer query searches only the last result.
    const narrows = hasSameTexts && this.#narrows(before.#query);
    this.#texts = hasSameTexts ? before.#texts : new Array<undefined>(total);
    const old = before && before.#verdicts;
    const verdicts = (this.#verdicts = old ?? new Array<boolean>(total));
    let isAsBefore = true;
    for (let sourceIndex = 0; sourceIndex < total; sourceIndex++) {
      // New items may come with the same predicate made anew.
      const was: boolean =
        old?.[sourceIndex] ?? (!isAsBefore || (this.#before?.matches(items[sourceIndex] as T) ?? true));
      const is: boolean = (was || !narrows) && this.matches(items[sourceIndex] as T, sourceIndex);
      verdicts[sourceIndex] = is;
      isAsBefore &&= is === was;
    }
    this.isAsBefore = isAsBefore;
    this.#before = undefined;
  }

  follow(splices: readonly Splice[]): void {
    this.#texts = spliced(this.#texts, splices, () => undefined);
    this.#verdicts = spliced(this.#verdicts, splices, (sourceIndex) =>
      this.matches(this.#given.get(sourceIndex) as T, sourceIndex),
    );
  }

  /** An item for which a function throws is shown. */
  matches(item: T, sourceIndex?: number): boolean {
    const { tests, textOf } = this.#query;
    const patterns = this.#patterns;
    try {
      // These loops run before the code is optimised, when each iterator would be garbage.
      for (let at = 0; at < tests.length; at++) if (!tests[at]?.(item)) return false;
      if (!patterns.length) return true;
      const text =
        sourceIndex === undefined
          ? withPlainLetters(textOf(item))
          : (this.#texts[sourceIndex] ??= withPlainLetters(textOf(item)));
      for (let at = 0; at < patterns.length; at++) if (!patterns[at]?.test(text)) return false;
    } catch (error) {
      this.#onError(error);
    }
    return true;
  }

  #narrows({ words, tests }: Query<T>): boolean {
    const query = this.#query;
    const isLonger = query.words.join(' ') !== words.join(' ');
    return (
      isLonger &&
      words.every((old) => query.words.some((word) => word.includes(old))) &&
      tests.every((test) => query.tests.includes(test))
    );
  }
}
