import type { CompareSourceIndexes, SortKey, SortRule } from '../../builder/arrangement.js';
import { readField } from '../../values/field.js';
import type { Kind } from '../../values/kind.js';
import { sortValueAs } from './kind-values.js';

/**
 * Orders source indexes by a sort's keys, and ties by source index. In both directions, what does not fit its field's
 * kind follows what does, and blanks come last. In a field of text, numbers are less than texts.
 */
export class Comparer<T> {
  /** For each key, the value at each source index; or the item, for a key with a comparator. */
  columns: unknown[][];
  /** A comparator that has thrown is not asked again, and the items stay as given. */
  hasFailed = false;
  readonly #rule: SortRule<T>;
  readonly #kinds: readonly Kind[];
  /** What a key is read by until all its values have been seen. If one proves that wrong, they are read again. */
  readonly #guesses: (Kind | undefined)[] = [];
  readonly #collators: Intl.Collator['compare'][];

  /** @param kinds The kind of each key. */
  constructor(rule: SortRule<T>, kinds: readonly Kind[]) {
    this.#rule = rule;
    this.#kinds = kinds;
    this.#collators = [false, true].map((numeric) => new Intl.Collator(rule.locale, { numeric }).compare);
    this.columns = kinds.map(() => []);
  }

  /** Reads the keys of at most `limit` more items, and returns whether it has those of all. The items must stay the same meanwhile. */
  readKeys(items: readonly T[], limit = Infinity): boolean {
    let isDone = true;
    this.columns.forEach((column, rank) => {
      const kind = this.#kinds[rank] as Kind;
      if (!column.length && !this.#rule.keys[rank]?.compare) this.#guesses[rank] = kind.guess();
      const guess = this.#guesses[rank];
      const end = Math.min(items.length, column.length + limit);
      while (column.length < end) {
        if (guess) kind.survey(1);
        column.push(this.read(items[column.length] as T, rank));
      }
      if (guess && end === items.length) {
        this.#guesses[rank] = undefined;
        if (!kind.confirms(guess)) column.length = 0;
      }
      isDone &&= column.length === items.length;
    });
    return isDone;
  }

  readonly compare: CompareSourceIndexes = (one, other) => {
    const { keys } = this.#rule;
    for (let rank = 0; rank < keys.length && !this.hasFailed; rank++) {
      const column = this.columns[rank] as unknown[];
      const difference = this.#compareValues(column[one], column[other], rank);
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
  read(item: T, rank: number): unknown {
    const { key, compare } = this.#rule.keys[rank] as SortKey<T>;
    try {
      return compare ? item : sortValueAs(this.#guesses[rank] ?? (this.#kinds[rank] as Kind), readField(item, key));
    } catch (error) {
      this.#rule.onError(error);
      return null;
    }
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
      return (isText ? 1 : -1) * (this.#kinds[rank]?.type === 'text' ? sign : 1);
    // A bigint can be compared with a number, but not subtracted from it.
    if (!isText) return (one as number) < (other as number) ? -sign : (one as number) > (other as number) ? sign : 0;
    // The numeric collator is many times slower, and differs only where both texts have digits.
    const collate = this.#collators[Number(/\d/.test(one as string) && /\d/.test(other as string))];
    return (collate as Intl.Collator['compare'])(one as string, other as string) * sign;
  }
}
