import type { FeatureContext } from '../../builder/context.js';
import { editionOf, type Splice } from '../../core/data/source.js';
import type { ChoiceFilter } from './choices.js';
import { Counts } from './counts.js';
import { FieldIndex } from './field-index.js';

/** The items that are read, and those that are counted, in about a millisecond. */
const READING_STRETCH = 2048;
const COUNTING_STRETCH = 65_536;

/** The values of the fields of a list's items, and their counts under the filter that is shown. It follows edits. */
export class Counter {
  /** Grows with each edit. */
  edits = 0;
  /** The edition of the items that the indexes are for. */
  #edition: object | undefined;
  readonly #indexes = new Map<string, FieldIndex>();
  readonly #counts = new Map<string, Counts>();
  readonly #context: FeatureContext<unknown>;

  constructor(context: FeatureContext<unknown>) {
    this.#context = context;
  }

  /** It is complete once `advance` says so. */
  indexOf(field: string): FieldIndex {
    const { given } = this.#context.model;
    if (this.#edition !== editionOf(given)) this.forget();
    this.#edition = editionOf(given);
    if (!this.#indexes.has(field)) this.#indexes.set(field, new FieldIndex(field, given));
    return this.#indexes.get(field) as FieldIndex;
  }

  /** Does a little of the work that is left for a field, and returns whether none is. Anything may change between calls. */
  advance(field: string, isCounted: boolean): boolean {
    const { model, points } = this.#context;
    const index = this.indexOf(field);
    if (!index.read(READING_STRETCH)) return false;
    const step = points.view.filter;
    if (!isCounted || !step) return true;
    // The view brings its steps up to date only when it is read.
    void model.source.total;

    const tests = (step.facetFilter as ChoiceFilter | undefined)?.tests ?? [];
    const others = tests.some((test) => test.field === field)
      ? tests.flatMap((test) => (test.field === field ? [] : { ...test, index: this.indexOf(test.field) }))
      : undefined;
    if (others?.some((other) => !other.index.read(READING_STRETCH))) return false;
    if (this.#counts.get(field)?.step !== step) this.#counts.set(field, new Counts(index, step, others));
    return (this.#counts.get(field) as Counts).count(COUNTING_STRETCH);
  }

  /** For a field that has been counted. A value that no item has counts none. */
  countOf(field: string, text: string): number {
    const { numbers, totals } = this.indexOf(field);
    const number = numbers.get(text);
    if (number === undefined) return 0;
    return (this.#context.points.view.filter ? this.#counts.get(field)?.of(number) : totals[number]) ?? 0;
  }

  forget(): void {
    this.#indexes.clear();
    this.#counts.clear();
  }

  onSplice(splices: readonly Splice[], editionBefore: object | undefined): void {
    if (!editionBefore || editionBefore !== this.#edition) return this.forget();
    this.#edition = this.#context.model.given.edition;
    this.edits++;
    this.#dropOldCounts();
    for (const counts of this.#counts.values()) counts.drop(splices);
    for (const index of this.#indexes.values()) index.follow(splices);
  }

  onChange(): void {
    this.#dropOldCounts();
    for (const counts of this.#counts.values()) counts.admit();
  }

  #dropOldCounts(): void {
    for (const [field, { step }] of this.#counts)
      if (step !== this.#context.points.view.filter) this.#counts.delete(field);
  }
}
