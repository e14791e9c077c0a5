import type { SortKey, SortRule } from '../../builder/arrangement.js';
import { inStretches, SHORT_STRETCH, type Sliced } from '../../common/slices.js';
import type { Splice } from '../../core/data/source.js';
import { spliced } from '../../core/data/splices.js';
import { displayText, readField } from '../../values/field.js';
import { Kind } from '../../values/kind.js';
import { sortValueAs } from './kind-values.js';

/** Stands for a value that could not be read. It equals nothing, so it is always read again. */
const UNREAD = NaN;

/** What shows whether a value has been changed in place. */
function stampOf(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  return value instanceof Date ? value.getTime() : displayText(value);
}

/**
 * What each item is sorted by under one key, in either direction. It has its own array of the items, so that it can be
 * worked out in slices while the list is being edited, and be told of the edits afterwards.
 */
export class SortField<T> {
  /** The edition of the list's items that `items` is a copy of. */
  edition: object;
  items: T[];
  /** By source index: a `SortValue`, or under a key with a comparator the item. Complete once `read` is done. */
  values: unknown[] = [];
  readonly kind: Kind;
  /** By source index, the field as it was when it was read. */
  #stamps: unknown[] = [];
  readonly #key: SortKey<T>;
  readonly #rule: SortRule<T>;

  constructor(key: SortKey<T>, rule: SortRule<T>, items: readonly T[], edition: object) {
    this.#key = key;
    this.#rule = rule;
    this.items = items.slice();
    this.edition = edition;
    // A kind does no work until a value is read, so one for a key with a comparator costs nothing.
    this.kind = new Kind(key.key, this, { type: key.type, locale: rule.locale, warn: rule.warn });
  }

  get(sourceIndex: number): T | undefined {
    return this.items[sourceIndex];
  }

  /** Whether it holds the values of this key too. */
  serves({ key, type, compare }: SortKey<T>, { locale, root }: SortRule<T>): boolean {
    const [own, rule] = [this.#key, this.#rule];
    return (
      key === own.key && type === own.type && compare === own.compare && locale === rule.locale && root === rule.root
    );
  }

  /** Reads the values that are missing. The items have to stay as they are meanwhile. */
  *read(): Sliced<void> {
    const { kind, items } = this;
    if (this.#key.compare) this.values = items;
    if (this.values.length === items.length) return;
    // The values are read as a sample suggests while all are surveyed. If that proves wrong, they are read again.
    const guess = kind.guess();
    yield* this.#readAll(guess ?? kind);
    if (guess && !kind.confirms(guess)) yield* this.#readAll(kind);
  }

  /** Does ahead of time what the kind would otherwise do at once, when many items have come or gone. */
  *survey(): Sliced<void> {
    while (!this.#key.compare && !this.kind.survey(SHORT_STRETCH)) yield;
  }

  /**
   * Takes in an edit. Returns false if that has changed how the other values are read, and then `read` has to run again.
   *
   * @param added The items that the splices put in.
   */
  follow(splices: readonly Splice[], added: readonly T[], edition: object): boolean {
    let next = 0;
    const items = (this.items = spliced(this.items, splices, () => added[next++] as T));
    this.edition = edition;
    if (this.#key.compare) {
      this.values = items;
    } else if (this.kind.follow(splices)) {
      this.values = [];
      return false;
    } else {
      const stamps = (this.#stamps = spliced(this.#stamps, splices, () => UNREAD));
      this.values = spliced(this.values, splices, (sourceIndex) => this.#readAt(sourceIndex, this.kind, stamps));
    }
    return true;
  }

  /** The source indexes of the items whose field is no longer what it was when it was read. */
  findChanged(): number[] {
    const { items } = this;
    const stamps = this.#stamps;
    const changed: number[] = [];
    for (let at = 0; at < stamps.length; at++) {
      try {
        if (stampOf(readField(items[at], this.#key.key)) === stamps[at]) continue;
      } catch {
        // Reading it again reports this.
      }
      changed.push(at);
    }
    return changed;
  }

  *#readAll(kind: Kind): Sliced<void> {
    const { length } = this.items;
    const [values, stamps] = [new Array<unknown>(length), new Array<unknown>(length)];
    const readUpTo = (from: number, to: number): void => {
      for (let at = from; at < to; at++) {
        // One after the other, the survey and the reading parse a value once.
        if (kind !== this.kind) this.kind.survey(1);
        values[at] = this.#readAt(at, kind, stamps);
      }
    };
    yield* inStretches(length, readUpTo, SHORT_STRETCH);
    this.values = values;
    this.#stamps = stamps;
  }

  #readAt(sourceIndex: number, kind: Kind, stamps: unknown[]): unknown {
    try {
      const value = readField(this.items[sourceIndex], this.#key.key);
      stamps[sourceIndex] = stampOf(value);
      return sortValueAs(kind, value);
    } catch (error) {
      stamps[sourceIndex] = UNREAD;
      this.#rule.onError(error);
      return null;
    }
  }
}
