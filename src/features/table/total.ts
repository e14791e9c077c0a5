import type { TotalName } from '../../builder/column.js';
import type { Source, Splice } from '../../core/data/source.js';
import { spliced } from '../../core/data/splices.js';
import { readField } from '../../values/field.js';
import { Kind, type KindOptions } from '../../values/kind.js';
import { parseNumber } from '../../values/parse-number.js';
import { isMissing, SIMPLE, valueOf } from '../../values/traits.js';
import { ExactSum } from './exact-sum.js';

/** A sum of greater terms could overflow, after which none could be taken out again. */
const GREATEST_TERM = 1e290;

/** An item that counts toward a total, with its field and what that comes to. */
export interface Term<T> {
  item: T;
  value: unknown;
  amount: number;
}

/** The items that a total is of. */
export type Counted<T> = Pick<Source<T>, 'total' | 'items' | 'sourceIndexAt'>;

/**
 * One column's total over the items that are shown. It keeps what each item's field comes to, by source index, so that
 * an edit reads only the items that it touches, and another filter or sort reads none.
 */
export class Total<T> {
  /** NaN for an item that has nothing to add. */
  #amounts: number[] = [];
  /** Whether each item is in the total. Unset until they have been added up for the view as it is. */
  #isCounted: boolean[] | undefined;
  #countedItems = 0;
  #termCount = 0;
  #sum = new ExactSum();
  /** The least or greatest amount, a field that has it, and how many do. Unset when it has to be looked for. */
  #extreme: { amount: number; value: unknown; count: number } | undefined;
  /** That of the first amount that named one. */
  #currency: string | undefined;
  readonly #kind: Kind;
  readonly #name: TotalName;
  readonly #field: string;
  readonly #given: Source<T>;
  readonly #options: KindOptions;

  constructor(name: TotalName, field: string, given: Source<T>, options: KindOptions) {
    this.#name = name;
    this.#field = field;
    this.#given = given;
    this.#options = options;
    this.#kind = new Kind(field, given, options);
  }

  /** Reads up to `limit` more items, and returns whether it has read all. Only then does it have a result. */
  read(limit: number): boolean {
    const amounts = this.#amounts;
    const { total } = this.#given;
    for (const end = Math.min(total, amounts.length + limit); amounts.length < end;)
      amounts.push(this.#amountAt(amounts.length));
    return amounts.length === total;
  }

  get hasBegun(): boolean {
    return this.#amounts.length > 0;
  }

  /** Takes in an edit of the items as given. Those that it adds count once `admit` has heard that they are shown. */
  follow(splices: readonly Splice[]): void {
    const isCounted = this.#isCounted;
    const isReadOtherwise = this.#kind.follow(splices);
    if (isReadOtherwise || !isCounted) {
      this.#amounts.length = isReadOtherwise ? 0 : Math.min(this.#amounts.length, splices[0]?.index ?? Infinity);
      this.#isCounted = undefined;
      return;
    }
    for (const { index, removed } of splices)
      for (let at = index; at < index + removed; at++) if (isCounted[at]) this.#record(at, -1);
    this.#amounts = spliced(this.#amounts, splices, (sourceIndex) => this.#amountAt(sourceIndex));
    this.#isCounted = spliced(isCounted, splices, () => false);
  }

  admit(sourceIndex: number): void {
    if (!this.#isCounted || this.#isCounted[sourceIndex]) return;
    this.#isCounted[sourceIndex] = true;
    this.#record(sourceIndex, 1);
  }

  /** Says that other items may be shown. */
  rearrange(shown: Counted<T>): void {
    const { total } = this.#given;
    if (shown.total !== total || this.#countedItems !== total) this.#isCounted = undefined;
  }

  /** A number, or for `min` and `max` the field as it is stored. `undefined` if there is none. */
  resultFor(shown: Counted<T>): unknown {
    if (!this.#isCounted || this.#countedItems !== shown.total) this.#addUp(shown);
    if (this.#name === 'count') return this.#termCount;
    if (this.#name === 'sum') return this.#sum.value;
    if (!this.#termCount) return undefined;
    if (this.#name === 'mean') return Number((this.#sum.value / this.#termCount).toPrecision(15));
    if (!this.#extreme) this.#findExtreme();
    return this.#extreme?.value;
  }

  /** The first few items that have an amount, shown or not, as examples of how the field is written. */
  firstTerms(count: number): Term<T>[] {
    const terms: Term<T>[] = [];
    for (let at = 0; at < this.#amounts.length && terms.length < count; at++) {
      const amount = this.#amounts[at] as number;
      if (!Number.isNaN(amount)) terms.push({ item: this.#given.get(at) as T, value: this.#valueAt(at), amount });
    }
    return terms;
  }

  #addUp(shown: Counted<T>): void {
    this.#isCounted = this.#amounts.map(() => false);
    this.#countedItems = this.#termCount = 0;
    this.#sum = new ExactSum();
    this.#extreme = undefined;
    for (let index = 0, { total } = shown; index < total; index++) this.admit(shown.sourceIndexAt?.(index) ?? index);
  }

  #record(sourceIndex: number, weight: 1 | -1): void {
    const amount = this.#amounts[sourceIndex] as number;
    const extreme = this.#extreme;
    this.#countedItems += weight;
    if (Number.isNaN(amount)) return;
    this.#termCount += weight;
    if (this.#name === 'sum' || this.#name === 'mean') this.#sum.add(amount, weight);
    if (!extreme) return;
    if (amount === extreme.amount) extreme.count += weight;
    if (!extreme.count) this.#extreme = undefined;
    else if (this.#beats(amount, extreme.amount))
      this.#extreme = { amount, value: this.#valueAt(sourceIndex), count: 1 };
  }

  #beats(amount: number, other: number): boolean {
    return this.#name === 'min' ? amount < other : amount > other;
  }

  #findExtreme(): void {
    const [amounts, isCounted] = [this.#amounts, this.#isCounted as boolean[]];
    let [best, bestAt, count] = [NaN, -1, 0];
    for (let at = 0; at < amounts.length; at++) {
      const amount = amounts[at] as number;
      if (!isCounted[at] || Number.isNaN(amount)) continue;
      if (amount === best) count++;
      else if (bestAt < 0 || this.#beats(amount, best)) [best, bestAt, count] = [amount, at, 1];
    }
    this.#extreme = { amount: best, value: this.#valueAt(bestAt), count };
  }

  #valueAt(sourceIndex: number): unknown {
    try {
      return readField(this.#given.get(sourceIndex), this.#field);
    } catch {
      // Drawing the row reports it.
      return undefined;
    }
  }

  #checkCurrency(text: string): void {
    const { locale, warn } = this.#options;
    const currency = SIMPLE.test(text) ? undefined : parseNumber(text, locale)?.affixes.currency;
    if (currency && currency !== (this.#currency ??= currency))
      warn?.(`"${this.#field}" has amounts in several currencies. Its ${this.#name} does not convert them.`);
  }

  #amountAt(sourceIndex: number): number {
    const value = this.#valueAt(sourceIndex);
    const [kind, name] = [this.#kind, this.#name];
    const isNone =
      typeof value === 'number' ? Number.isNaN(value) : Array.isArray(value) ? !value.length : isMissing(value);
    // Among names, "Nan" and "NA" are names.
    if (name === 'count') return !isNone || (valueOf(value) !== undefined && kind.type === 'text') ? 1 : NaN;
    if (isNone) return NaN;
    const isOrdered = (name === 'min' || name === 'max') && typeof value !== 'number' && kind.type !== 'text';
    const amount =
      typeof value === 'number' ? value : isOrdered ? Number(kind.read(value)) : kind.readAs(value, 'number');
    if (Math.abs(amount) < GREATEST_TERM) {
      if (typeof value === 'string' && !isOrdered) this.#checkCurrency(value.trim());
      return amount;
    }
    this.#options.warn?.(
      `The ${name} of "${this.#field}" leaves out values that cannot be read as amounts.`,
      'data-type',
    );
    return NaN;
  }
}
