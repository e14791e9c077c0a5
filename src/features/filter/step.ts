import type { FacetFilter, FilterStep } from '../../builder/arrangement.js';
import { runAtOnce, SHORT_STRETCH, type Sliced } from '../../common/slices.js';
import { editionOf, type Source, type Splice } from '../../core/data/source.js';
import { indexAfter, splicedNumbers } from '../../core/data/splices.js';
import { fold, withPlainLetters } from '../../values/fold.js';
import { closenessTo, finderOf } from './patterns.js';
import type { SearchTexts } from './search-texts.js';

/** An item is shown if its text holds all the words, and all the tests pass it. */
export interface Query<T> {
  words: readonly string[];
  tests: readonly ((item: T) => unknown)[];
  facetFilter?: FacetFilter<T> | undefined;
  texts: SearchTexts<T>;
  /** The text by whose closeness the items are ordered, if they are. */
  rankedBy?: string | undefined;
}

/** The verdict for an item that only the facets hide. */
const MISSES_FACETS = 255;

export function wordsOf(text: string): string[] {
  return [...new Set(fold(text).match(/\S+/g))];
}

/** Keeps which items match one query. */
export class Matches<T> implements FilterStep<T> {
  edition: object | undefined;
  readonly closenessOf: ((sourceIndex: number) => number) | undefined;
  #given!: Source<T>;
  /**
   * By source index: an item's closeness, `MISSES_FACETS`, or 0 if it does not match. From `#judgedUpTo` on, it says
   * only that it may.
   */
  #verdicts = new Uint8Array();
  #judgedUpTo = 0;
  /** The steps of the queries just before, until this one has taken from them what it can. */
  #earlier: readonly Matches<T>[];
  readonly #query: Query<T>;
  readonly #patterns: Pick<RegExp, 'test'>[];
  readonly #closenessOfText: ((text: string) => number) | undefined;
  readonly #onError: (error: unknown) => void;

  /** @param earlier The latest first. They need not have finished. */
  constructor(query: Query<T>, earlier: readonly Matches<T>[], onError: (error: unknown) => void) {
    this.#query = query;
    this.#patterns = query.words.map(finderOf);
    this.#closenessOfText = query.rankedBy ? closenessTo(query.rankedBy) : undefined;
    this.closenessOf = this.#closenessOfText && ((sourceIndex) => this.#verdicts[sourceIndex] as number);
    this.#earlier = [...new Set(earlier.flatMap((each) => (each.#earlier.length ? each.#earlier : each)))];
    this.#onError = onError;
  }

  keeps(sourceIndex: number): boolean {
    const verdict = this.#verdicts[sourceIndex] as number;
    return verdict > 0 && verdict !== MISSES_FACETS;
  }

  get words(): readonly string[] {
    return this.#query.words;
  }

  get facetFilter(): FacetFilter<T> | undefined {
    return this.#query.facetFilter;
  }

  get verdicts(): Uint8Array {
    return this.#verdicts;
  }

  missesOnlyFacets(sourceIndex: number): boolean {
    return this.#verdicts[sourceIndex] === MISSES_FACETS;
  }

  start(given: Source<T>): void {
    this.begin(given);
    runAtOnce(this.finish());
  }

  begin(given: Source<T>): void {
    // A longer query searches only what a shorter one has left.
    const wider = this.#earlier.find((each) => each.edition === editionOf(given) && this.#narrows(each.#query));
    this.#given = given;
    this.#verdicts = wider ? wider.#verdicts.slice() : new Uint8Array(given.total).fill(1);
    this.#judgedUpTo = 0;
    this.#earlier = [];
    if (this.#patterns.length) this.#query.texts.use(given);
  }

  *finish(): Sliced<void> {
    while (this.#judgedUpTo < this.#verdicts.length) {
      this.#judgeStretch();
      yield;
    }
  }

  follow(splices: readonly Splice[]): void {
    const judgedUpTo = this.#judgedUpTo;
    const isFinished = judgedUpTo === this.#verdicts.length;
    if (this.#patterns.length) this.#query.texts.follow(splices);
    // New items are judged at once, so that what is left to do never grows.
    this.#verdicts = splicedNumbers(this.#verdicts, splices, (sourceIndex) => this.#judge(sourceIndex));
    this.#judgedUpTo = isFinished ? this.#verdicts.length : indexAfter(splices, judgedUpTo);
  }

  /** For any item. One for which a function throws is shown. */
  matches(item: T): boolean {
    try {
      if (this.facetFilter && !this.facetFilter(item)) return false;
      return this.#passesTests(item) && (!this.#patterns.length || this.#isFoundIn(this.#textOf(item)));
    } catch (error) {
      this.#onError(error);
      return true;
    }
  }

  /** Whether it keeps just the items that another step does, or would if that is for other items. */
  keepsSameAs(other: Matches<T>): boolean {
    const [verdicts, others] = [this.#verdicts, other.#verdicts];
    const isCurrent = other.edition === this.edition;
    for (let at = 0; at < verdicts.length; at++)
      if (
        isCurrent
          ? (this.keeps(at) || other.keeps(at)) && verdicts[at] !== others[at]
          : this.keeps(at) !== other.matches(this.#given.get(at) as T)
      )
        return false;
    return true;
  }

  #judgeStretch(): void {
    const verdicts = this.#verdicts;
    let at = this.#judgedUpTo;
    for (let judged = 0; judged < SHORT_STRETCH && at < verdicts.length; at++) {
      if (!verdicts[at]) continue;
      judged++;
      verdicts[at] = this.#judge(at);
    }
    this.#judgedUpTo = at;
  }

  /** As `matches`, with the text that is kept for the item. It gives the verdict. */
  #judge(sourceIndex: number): number {
    const { tests, facetFilter, texts } = this.#query;
    try {
      if (tests.length && !this.#passesTests(this.#given.get(sourceIndex) as T)) return 0;
      const text = this.#patterns.length ? texts.at(sourceIndex) : undefined;
      if (text !== undefined && !this.#isFoundIn(text)) return 0;
      if (facetFilter && !facetFilter(this.#given.get(sourceIndex) as T)) return MISSES_FACETS;
      return text === undefined ? 1 : (this.#closenessOfText?.(text) ?? 1);
    } catch (error) {
      this.#onError(error);
      return 1;
    }
  }

  #textOf(item: T): string {
    return withPlainLetters(this.#query.texts.textOf(item));
  }

  // These loops run before the code is optimised, when each iterator would be garbage.
  #passesTests(item: T): boolean {
    const { tests } = this.#query;
    for (let at = 0; at < tests.length; at++) if (!tests[at]?.(item)) return false;
    return true;
  }

  #isFoundIn(text: string): boolean {
    const patterns = this.#patterns;
    for (let at = 0; at < patterns.length; at++) if (!patterns[at]?.test(text)) return false;
    return true;
  }

  #narrows({ words, tests, texts }: Query<T>): boolean {
    const query = this.#query;
    const isLonger = query.words.join(' ') !== words.join(' ');
    return (
      isLonger &&
      texts === query.texts &&
      words.every((old) => query.words.some((word) => word.includes(old))) &&
      tests.every((test) => query.tests.includes(test))
    );
  }
}
