import type { SortKey, SortRule, ViewStep } from '../../builder/arrangement.js';
import type { Source, Splice } from '../../core/data/source.js';
import { addedBy, spliced } from '../../core/data/splices.js';
import { Kind } from '../../values/kind.js';
import { Comparer } from './comparer.js';
import { Order } from './order.js';
import { presortNumbers, presortTexts } from './presort.js';

/** With fewer items, the comparator alone is quicker. */
const PRESORT_FROM = 500;

/** Keeps all items, hidden ones too, in the order of a sort. */
export class SortStep<T> implements ViewStep<T> {
  edition: object | undefined;
  comparer!: Comparer<T>;
  order!: Order;
  /** Whether the last edit showed a field to be of another kind or met a comparator that throws, so that all items were sorted again. */
  isRenewed = false;
  #kinds: Kind[] = [];
  #given!: Source<T>;
  readonly #rule: SortRule<T>;

  constructor(rule: SortRule<T>) {
    this.#rule = rule;
  }

  start(given: Source<T>): void {
    const { keys, locale, warn } = this.#rule;
    this.#given = given;
    // A kind does no work until a value is read, so one for a key with a comparator costs nothing.
    this.#kinds = keys.map(({ key, type }) => new Kind(key, given, { type, locale, warn }));
    this.#sortAll();
  }

  follow(splices: readonly Splice[]): void {
    const { comparer, order } = this;
    const added = addedBy(splices);
    this.isRenewed = this.#kinds.filter((kind) => kind.follow(splices)).length > 0;
    if (this.isRenewed) return this.#sortAll();
    order.drop(splices, comparer.compare);
    comparer.columns = comparer.columns.map((column, rank) =>
      spliced(column, splices, (sourceIndex) => comparer.read(this.#given.get(sourceIndex) as T, rank)),
    );
    order.insert(added, comparer.compare);
    if ((this.isRenewed = comparer.hasFailed)) this.#sortAll();
  }

  #sortAll(): void {
    const { items, total } = this.#given;
    this.comparer = new Comparer(this.#rule, this.#kinds);
    while (!this.comparer.readKeys(items));
    this.order = new Order(new Int32Array(this.comparer.sort(this.#roughOrder())), total);
  }

  /** Stretches that are each nearly in order: the numbers, the texts, and the rest. The sort only has to merge them. */
  #roughOrder(): number[] {
    const { keys, locale } = this.#rule;
    const [{ compare, sign }] = keys as [SortKey<T>];
    const [values] = this.comparer.columns as [unknown[]];
    if (compare || values.length < PRESORT_FROM) return values.map((_, sourceIndex) => sourceIndex);
    const [ofNumbers, ofTexts, rest]: [number[], number[], number[]] = [[], [], []];
    values.forEach((value, sourceIndex) =>
      (typeof value === 'number' ? ofNumbers : typeof value === 'string' ? ofTexts : rest).push(sourceIndex),
    );
    const arranged = <Value>(sourceIndexes: number[], presort: (some: Value[]) => Int32Array): number[] => {
      if (!sourceIndexes.length) return [];
      const order = presort(sourceIndexes.map((sourceIndex) => values[sourceIndex] as Value));
      return sourceIndexes.map((_, position) => sourceIndexes[order[position] as number] as number);
    };
    return arranged<number>(ofNumbers, (numbers) => presortNumbers(numbers, sign)).concat(
      arranged<string>(ofTexts, (texts) => presortTexts(texts, locale, sign)),
      rest,
    );
  }
}
