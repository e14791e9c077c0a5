import type { CompareSourceIndexes, SortKey, SortRule } from '../../builder/arrangement.js';
import type { Sliced } from '../../common/slices.js';
import { mergeSort } from './merge-sort.js';
import { presort } from './presort.js';
import type { SortField } from './sort-field.js';

/** With fewer items, the comparator alone is quicker. */
const PRESORT_FROM = 500;

const DIGIT = /\d/;

/**
 * Orders source indexes by a sort's keys, and ties by source index. In both directions, what does not fit its field's
 * kind follows what does, and blanks come last. In a field of text, numbers are less than texts.
 */
export class Comparer<T> {
  /** One for each key. */
  readonly fields: readonly SortField<T>[];
  /** A comparator that has thrown is not asked again, and the items stay as given. */
  hasFailed = false;
  readonly #rule: SortRule<T>;
  readonly #collators: Intl.Collator['compare'][];

  constructor(rule: SortRule<T>, fields: readonly SortField<T>[]) {
    this.#rule = rule;
    this.fields = fields;
    this.#collators = [false, true].map((numeric) => new Intl.Collator(rule.locale, { numeric }).compare);
  }

  readonly compare: CompareSourceIndexes = (one, other) => {
    const { fields } = this;
    for (let rank = 0; rank < fields.length && !this.hasFailed; rank++) {
      const { values } = fields[rank] as SortField<T>;
      const difference = this.#compareValues(values[one], values[other], rank);
      if (difference) return difference;
    }
    return one - other;
  };

  /** Sorts in place. */
  *sort(sourceIndexes: Int32Array): Sliced<void> {
    const { keys, locale } = this.#rule;
    const [[{ compare, sign }], [{ values }]] = [keys as [SortKey<T>], this.fields as [SortField<T>]];
    if (!compare && sourceIndexes.length >= PRESORT_FROM) yield* presort(sourceIndexes, values, locale, sign);
    yield* mergeSort(sourceIndexes, this.compare);
    if (this.hasFailed) sourceIndexes.sort();
  }

  #compareValues(one: unknown, other: unknown, rank: number): number {
    const { compare, sign } = this.#rule.keys[rank] as SortKey<T>;
    if (compare) {
      try {
        return compare(one as T, other as T) * sign;
      } catch (error) {
        this.hasFailed = true;
        this.#rule.onError(error);
        return 0;
      }
    }
    if (one === other) return 0;
    if (one === null || other === null) return one === null ? 1 : -1;
    const isText = typeof one === 'string';
    if (isText !== (typeof other === 'string'))
      return (isText ? 1 : -1) * (this.fields[rank]?.kind.type === 'text' ? sign : 1);
    // A bigint can be compared with a number, but not subtracted from it.
    if (!isText) return (one as number) < (other as number) ? -sign : (one as number) > (other as number) ? sign : 0;
    // The numeric collator is many times slower, and differs only where both texts have digits.
    const collate = this.#collators[Number(DIGIT.test(one) && DIGIT.test(other as string))];
    return (collate as Intl.Collator['compare'])(one, other as string) * sign;
  }
}
