import type { Arrangement, FilterStep, ViewStep } from '../../builder/arrangement.js';
import type { Sliced } from '../../common/slices.js';
import { editionOf, type Source, type Splice } from '../../core/data/source.js';
import { GroupStep } from './group-step.js';
import { SortStep } from './sort-step.js';

/** A step outlasts its view, so that another filter neither sorts nor names groups again. */
const stepsByRule = new WeakMap<object, unknown>();

function stepFor<Rule extends object, Step>(rule: Rule | undefined, Kind: new (rule: Rule) => Step): Step | undefined {
  if (rule && !stepsByRule.has(rule)) stepsByRule.set(rule, new Kind(rule));
  return rule && (stepsByRule.get(rule) as Step);
}

/** The steps that carry out the rules of an arrangement. Those of rules that two arrangements share are the same. */
export class Steps<T> {
  readonly filter: FilterStep<T> | undefined;
  readonly groups: GroupStep<T> | undefined;
  readonly sort: SortStep<T> | undefined;
  readonly #all: ViewStep<T>[];
  readonly #given: Source<T>;

  constructor(given: Source<T>, { filter, groups, sort }: Arrangement<T>) {
    this.#given = given;
    this.filter = filter;
    this.groups = stepFor(groups, GroupStep<T>);
    this.sort = stepFor(sort, SortStep<T>);
    this.#all = [this.filter, this.groups, this.sort].filter((step) => !!step);
  }

  readonly keeps = (sourceIndex: number): boolean => this.filter?.keeps(sourceIndex) ?? true;

  /** Has each step work out what it lacks for the items as they are. */
  *prepare(): Sliced<void> {
    const given = this.#given;
    for (const step of this.#all) {
      const edition = editionOf(given);
      if (step.edition !== edition) {
        if (step.begin) step.begin(given);
        else step.start(given);
        step.edition = edition;
      }
      if (step.finish) yield* step.finish();
    }
  }

  /** Tells the steps of an edit that has been made; with `editionBefore`, only those whose results were for that. */
  follow(splices: readonly Splice[], editionBefore?: object): void {
    for (const step of this.#all) {
      if (editionBefore && step.edition !== editionBefore) continue;
      step.follow(splices);
      step.edition = editionOf(this.#given);
    }
  }

  /** Has each step read all items again. */
  forget(): void {
    for (const step of this.#all) step.edition = undefined;
  }
}
