import type { TotalName } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import type { DataChange, Source, Splice } from '../../core/data/source.js';
import { addedBy } from '../../core/data/splices.js';
import { displayText } from '../../values/field.js';
import { languageOf } from '../../values/language.js';
import type { ShownColumn } from './config.js';
import { type Counted, Total } from './total.js';
import { writeLike } from './write-like.js';

/** So many items are read at once. The rest are read over the next frames, a slice in each, so that the page goes on. */
const FIRST_SLICE = 250_000;
const LATER_SLICE = 40_000;
/** How many values show how a column is written. */
const EXAMPLES = 30;

/** The named totals of a table's columns. Each is worked out when it is first asked for, and then follows the edits. */
export class Totals<T> {
  readonly #totals = new Map<string, { total: Total<T>; madeAs: string }>();
  /** The edition of the items that they are of. */
  #edition: object | undefined;
  #shown: Source<T> | undefined;
  /** By source indexes, until the view has followed it. */
  #lastEdit: readonly Splice[] = [];
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  get hasAllItems(): boolean {
    const { isOpenEnded, loadedCount, total } = this.#context.model.given;
    return !isOpenEnded && (loadedCount ?? total) >= total;
  }

  /** The shown items, or in a tree the filter's matches, in closed branches too. */
  get counted(): Counted<T> {
    const { model, points } = this.#context;
    return points.view.hierarchy?.matches ?? model.source;
  }

  /** Empty while not all items are there, and `undefined` if it has to be asked again in the next frame. */
  textOf(column: ShownColumn<T>, name: TotalName): string | undefined {
    const { dom } = this.#context;
    if (!this.hasAllItems || column.isLoading) return '';
    const locale = languageOf(dom.root);
    const total = this.#totalOf(column, name, locale);
    if (!total.read(total.hasBegun ? LATER_SLICE : FIRST_SLICE)) return undefined;
    const result = total.resultFor(this.counted);
    if (result === undefined) return '';
    if (name === 'count') return (result as number).toLocaleString(locale);
    const examples = total.firstTerms(EXAMPLES);
    // A format may want to know of an item, such as its currency.
    if (column.show && examples[0]) return displayText(column.show(result, examples[0].item));
    if (name === 'min' || name === 'max') return displayText(result);
    return writeLike(result as number, examples, name === 'mean', locale);
  }

  /** Forgets the totals of other columns than these. */
  keepOnly(isKept: (key: string) => boolean): void {
    for (const key of this.#totals.keys()) if (!isKept(key)) this.#totals.delete(key);
  }

  onSplice(splices: readonly Splice[], edition: object | undefined): void {
    if (!edition || edition !== this.#edition) return this.#totals.clear();
    this.#edition = this.#context.model.given.edition;
    this.#lastEdit = splices;
    for (const { total } of this.#totals.values()) total.follow(splices);
  }

  onChange({ splices }: DataChange): void {
    const { model, points } = this.#context;
    const { given, source } = model;
    const edit = this.#lastEdit;
    this.#lastEdit = [];
    // With the same view and no edit, it is a `refresh()`, which says that items have changed inside.
    const isRefresh = !splices && source === this.#shown;
    this.#shown = source;
    if (isRefresh || !given.edition || given.edition !== this.#edition) this.#totals.clear();
    if (!this.#totals.size) return;
    const entered = points.view.hierarchy
      ? addedBy(edit).filter((sourceIndex) => points.view.filter?.keeps(sourceIndex) ?? true)
      : addedBy(splices ?? []).map((index) => source.sourceIndexAt?.(index) ?? index);
    for (const { total } of this.#totals.values()) {
      if (!splices) total.rearrange(this.counted);
      for (const sourceIndex of entered) total.admit(sourceIndex);
    }
  }

  #totalOf({ key, type }: ShownColumn<T>, name: TotalName, locale: string | undefined): Total<T> {
    const { model, events } = this.#context;
    const { given } = model;
    if (given.edition !== this.#edition) this.#totals.clear();
    this.#edition = given.edition;
    this.#shown = model.source;
    const madeAs = [name, type, locale].join();
    let known = this.#totals.get(key);
    if (known?.madeAs !== madeAs) {
      known = { total: new Total(name, key, given, { type, locale, warn: events.warn }), madeAs };
      this.#totals.set(key, known);
    }
    return known.total;
  }
}
