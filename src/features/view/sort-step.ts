import type { SortKey, SortRule, ViewStep } from '../../builder/arrangement.js';
import type { Source, Splice } from '../../core/data/source.js';
import { addedBy, spliced } from '../../core/data/splices.js';
import { Kind } from '../../values/kind.js';
import { Comparer } from './comparer.js';
import { sortValueAs } from './kind-values.js';
import { Order } from './order.js';
import { presort } from './presort.js';

/** With fewer items, the collator alone is quicker. */
const PRESORT_FROM = 500;

/** Keeps all items, hidden ones too, in the order of a sort. */
export class SortStep<T> implements ViewStep<T> {
  edition: object | undefined;
  comparer!: Comparer<T>;
  order!: Order;
  /** Whether the last edit showed a field to be of another kind or met a comparator that throws, so that all items were sorted again. */
  isRenewed = false;
  #kinds: Kind[] = [];
  #keys: SortKey<T>[] = [];
  #given!: Source<T>;
  readonly #rule: SortRule<T>;

  constructor(rule: SortRule<T>) {
    this.#rule = rule;
  }

  start(given: Source<T>): void {
    const { keys, locale, root } = this.#rule;
    this.#given = given;
    this.#kinds = [];
    this.#keys = keys.map((key) => {
      if (key.compare) return key;
      const kind = new Kind(key.key, given.items, key.type, locale, root);
      this.#kinds.push(kind);
      return { ...key, toSortValue: (value) => sortValueAs(kind, value) };
    });
    this.#sortAll();
  }

  follow(splices: readonly Splice[]): void {
    const { comparer, order } = this;
    const added = addedBy(splices);
    const items = added.map((sourceIndex) => this.#given.get(sourceIndex));
    this.isRenewed = this.#kinds.filter((kind) => kind.learn(items)).length > 0;
    if (this.isRenewed) return this.#sortAll();
    order.drop(splices, comparer.compare);
    comparer.columns = this.#keys.map((key, rank) =>
      spliced(comparer.columns[rank] as unknown[], splices, (sourceIndex) =>
        comparer.read(this.#given.get(sourceIndex) as T, key),
      ),
    );
    order.insert(added, comparer.compare);
    if ((this.isRenewed = comparer.hasFailed)) this.#sortAll();
  }

  #sortAll(): void {
    const { items, total } = this.#given;
    this.comparer = new Comparer({ ...this.#rule, keys: this.#keys }, items);
    this.order = new Order(new Int32Array(this.comparer.sort(this.#roughOrder())), total);
  }

  #roughOrder(): number[] {
    const { keys, locale } = this.#rule;
    const [{ compare, sign }] = keys as [SortKey<T>];
    const [values] = this.comparer.columns as [unknown[]];
    const isText = (value: unknown): value is string => !compare && typeof value === 'string';
    const texts = values.length < PRESORT_FROM ? [] : values.filter(isText);
    const ofTexts: number[] = [];
    const sourceIndexes: number[] = [];
    values.forEach((value, sourceIndex) => (texts.length && isText(value) ? ofTexts : sourceIndexes).push(sourceIndex));
    if (texts.length) for (const index of presort(texts, locale, sign)) sourceIndexes.push(ofTexts[index] as number);
    return sourceIndexes;
  }
}
