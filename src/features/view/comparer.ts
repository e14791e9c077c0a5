import type { CompareSourceIndexes, SortKey, SortRule } from '../../builder/arrangement.js';
import { displayText, readField } from '../../values/field.js';

/** What a field is sorted by. `null` is a blank. */
export type SortValue = number | string | null;

export function sortValueOf(value: unknown): SortValue {
  const text = typeof value === 'number' || value instanceof Date ? undefined : displayText(value).trim();
  // Files often hold numbers as text, and a collator knows nothing of signs and decimals.
  if (text !== undefined && !/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return text || null;
  return Number.isNaN(Number(value)) ? null : Number(value);
}

/** Orders source indexes by a sort's keys, and ties by source index. Numbers come before text, and blanks last in both directions. */
export class Comparer<T> {
  /** For each key, the value at each source index; or the item, for a key with a comparator. */
  columns: unknown[][];
  /** A comparator that has thrown is not asked again, and the items stay as given. */
  hasFailed = false;
  readonly #rule: SortRule<T>;
  readonly #collators: Intl.Collator['compare'][];

  constructor(rule: SortRule<T>, items: readonly T[]) {
    this.#rule = rule;
    this.#collators = [false, true].map((numeric) => new Intl.Collator(rule.locale, { numeric }).compare);
    this.columns = rule.keys.map((key) => Array.from(items, (item) => this.read(item, key)));
  }

  readonly compare: CompareSourceIndexes = (one, other) => {
    const { keys } = this.#rule;
    for (let rank = 0; rank < keys.length && !this.hasFailed; rank++) {
      const column = this.columns[rank] as unknown[];
      const difference = this.#compareValues(column[one], column[other], keys[rank] as SortKey<T>);
      if (difference) return difference;
    }
    return one - other;
  };

  /** Sorts in place. */
  sort(sourceIndexes: number[]): number[] {
    sourceIndexes.sort(this.compare);
    return this.hasFailed ? sourceIndexes.sort(this.compare) : sourceIndexes;
  }

  /** An item's entry in the column of a key. */
  read(item: T, { key, compare, toSortValue = sortValueOf }: SortKey<T>): unknown {
    try {
      return compare ? item : toSortValue(readField(item, key));
    } catch (error) {
      this.#rule.onError(error);
      return null;
    }
  }

  #compareValues(one: unknown, other: unknown, { compare, sign }: SortKey<T>): number {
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
    if (typeof one === 'number') return typeof other === 'number' ? (one - other) * sign : -sign;
    if (typeof other === 'number') return sign;
    // The numeric collator is many times slower, and differs only where both texts have digits.
    const collate = this.#collators[Number(/\d/.test(one as string) && /\d/.test(other as string))];
    return (collate as Intl.Collator['compare'])(one as string, other as string) * sign;
  }
}
