import { ArraySource } from './array-source.js';
import { type ItemId, SHORT_LIST, someItemNearEnds, StandInIds, Survey, twinOf } from './ids.js';
import { type DataChange, givenIndexIn, type Source } from './source.js';

export type { ItemId };

export interface VListItem {
  id: ItemId;
  [field: string]: unknown;
}

/** A field name, or a function, that gives an item's identity. */
export type ItemKey<T> = string | ((item: T) => ItemId | null | undefined);

/** A search costs far less than building a map, so a map pays only after this many passes' worth of them. */
const PASSES_BEFORE_MAP = 4;

/** The shown items, and their identity. */
export interface ItemModel<T> {
  readonly source: Source<T>;
  /** All items, in the order in which they were given. An index into it is called a source index. */
  readonly given: Source<T>;
  readonly key: ItemKey<T>;
  /** The id that the item itself carries, if any. */
  ownId(item: T): ItemId | undefined;
  /** What an item is known by from one array to the next: its id under `key`, or else itself. */
  keyOf(item: T, key?: ItemKey<T>): unknown;
  keyAt(index: number): unknown;
  /** The id that is reported to the outside for a loaded item. */
  idAt(index: number): ItemId;
  /** The same for an item at this index of the array as given. */
  idOf(item: T, givenIndex: number): ItemId;
  givenIndex(index: number): number;
  /** -1 if no item that is loaded and shown has this id. */
  indexOf(id: ItemId): number;
  /** -1 if no loaded item has this id, shown or not. */
  sourceIndexOf(id: ItemId): number;
  /** Past the end, it gives the end of the items as given. */
  sourceIndexAt(index: number): number;
  /** @deprecated Use `sourceIndexOf`. */
  placeOf(id: ItemId): number;
  /** @deprecated Use `sourceIndexAt`. */
  placeAt(index: number): number;
  /** A copy of `item` with `changes` applied, which is known by the same key. */
  edited(item: T, changes: Partial<T>): T;
  /** Has an object with no id be known by the key of another from now on. */
  knowAs(item: T, key: unknown): void;
  /** Says that a source dropped items from memory without a change. */
  forgetIndexes(): void;
}

export class Model<T> implements ItemModel<T> {
  /** The items given to the list. Features may put another source in front of it. */
  readonly array = new ArraySource<T>();
  source: Source<T> = this.array;
  key: ItemKey<T> = 'id';
  /** From the edited copy of an item that has no id to the object that it is still known by. */
  readonly #originals = new WeakMap<object, unknown>();
  /** Whether any id is a number, or the twin of one. */
  readonly #numerals = new Survey<T>((item) => {
    const id = this.#givenId(item, this.key);
    return twinOf(id) !== id;
  }, 1);
  /** One empty id names an item, such as the option "None". Several are blank cells, or drafts. */
  readonly #blanks = new Survey<T>((item) => this.#givenId(item, this.key) === '', 2);
  readonly #standIns = new StandInIds();
  /** Where each id was when this was made. Edits are not written into it: a search goes outward from there. */
  #sourceIndexes: Map<ItemId | undefined, number> | undefined;
  /** Whether the map has every id that there is. */
  #isComplete = false;
  /** The number of items looked at since the map was made. */
  #work = 0;
  #lastFound = 0;
  readonly #onKeyError: (error: unknown) => void;

  constructor(onKeyError: (error: unknown) => void) {
    this.#onKeyError = onKeyError;
  }

  get given(): Source<T> {
    return this.source.given ?? this.source;
  }

  ownId(item: T, key = this.key): ItemId | undefined {
    const id = this.#givenId(item, key);
    return id === '' && this.#blanks.findsEnough(this.given, this.key) ? undefined : id;
  }

  readonly keyOf = (item: T, key?: ItemKey<T>): unknown =>
    this.ownId(item, key) ?? this.#originals.get(item as object) ?? item;

  keyAt(index: number): unknown {
    return this.source.isLoaded(index) ? this.keyOf(this.source.get(index) as T) : undefined;
  }

  idAt(index: number): ItemId {
    const item = this.source.get(index) as T;
    return this.ownId(item) ?? this.idOf(item, this.givenIndex(index));
  }

  idOf(item: T, givenIndex: number): ItemId {
    return this.#knownId(item, givenIndex) ?? this.#standIns.create(this.keyOf(item), givenIndex);
  }

  givenIndex(index: number): number {
    return givenIndexIn(this.source, index);
  }

  indexOf(id: ItemId): number {
    const sourceIndex = this.sourceIndexOf(id);
    return this.source.indexAt?.(sourceIndex) ?? sourceIndex;
  }

  /** An id finds its twin, if no item has the id itself. */
  sourceIndexOf(id: ItemId): number {
    const { given } = this;
    // An id from a snapshot may name an item that has not been asked for its id yet.
    const hint = StandInIds.indexIn(id);
    if (hint !== undefined && given.isLoaded(hint) && this.idOf(given.get(hint) as T, givenIndexIn(given, hint)) === id)
      return hint;
    const twin = twinOf(id);
    const sourceIndex = this.#find(id, twin);
    return sourceIndex < 0 && twin !== id ? this.#find(twin, id) : sourceIndex;
  }

  sourceIndexAt(index: number): number {
    const { source } = this;
    return source.placeAt?.(index) ?? source.sourceIndexAt?.(index) ?? Math.min(index, source.total);
  }

  placeOf(id: ItemId): number {
    return this.sourceIndexOf(id);
  }

  placeAt(index: number): number {
    return this.sourceIndexAt(index);
  }

  /** A plain value is replaced, and a node, which has no copy, changed. */
  edited(item: T, changes: Partial<T>): T {
    if (typeof item !== 'object' || !item) return changes as T;
    if ('nodeType' in item && 'cloneNode' in item) return Object.assign(item, changes);
    const blank = Array.isArray(item) ? [] : (Object.create(Object.getPrototypeOf(item)) as object);
    // Defined, not assigned, so that neither a setter nor a field named __proto__ runs.
    const copy = Object.defineProperties(blank, Object.getOwnPropertyDescriptors({ ...item, ...changes }));
    if (this.ownId(item) === undefined) this.knowAs(copy as T, this.keyOf(item));
    return copy as T;
  }

  knowAs(item: T, key: unknown): void {
    this.#originals.set(item as object, key);
  }

  forgetIndexes(): void {
    this.#isComplete = false;
    if (this.given.edition) return;
    this.#numerals.doubt();
    this.#blanks.doubt();
  }

  /** Runs an edit that makes `change` to the items as given. */
  applyEdit(change: DataChange, apply: () => void): void {
    const { given, key } = this;
    this.#numerals.follow(given, key, change, () => this.#blanks.follow(given, key, change, apply));
  }

  #givenId(item: T, key: ItemKey<T>): ItemId | undefined {
    try {
      const id = typeof key === 'function' ? key(item) : (item as Record<string, ItemId> | null)?.[key];
      return Number.isNaN(id) ? undefined : (id ?? undefined);
    } catch (error) {
      this.#onKeyError(error);
      return undefined;
    }
  }

  /**
   * An item with no id goes by its index, unless other items have numbers for ids: then it needs a stand-in, and this
   * gives nothing until it has one.
   */
  #knownId(item: T, givenIndex: number): ItemId | undefined {
    const id = this.ownId(item) ?? this.#standIns.find(this.#originals.get(item as object) ?? item);
    if (id !== undefined) return id;
    if (!this.#numerals.findsEnough(this.given, this.key)) return givenIndex;
    return Object(item) === item ? undefined : this.#standIns.create(item, givenIndex);
  }

  #find(id: ItemId, twin: ItemId): number {
    const { given } = this;
    const count = given.loadedCount ?? given.total;
    const idAt = (sourceIndex: number): ItemId | undefined =>
      this.#knownId(given.get(sourceIndex) as T, givenIndexIn(given, sourceIndex));
    if (this.#work > count * PASSES_BEFORE_MAP) {
      const sourceIndexes = (this.#sourceIndexes = new Map());
      given.findIndex((_, sourceIndex) => {
        const each = idAt(sourceIndex);
        if (!sourceIndexes.has(each)) sourceIndexes.set(each, sourceIndex);
        return false;
      });
      this.#work = 0;
      this.#isComplete = true;
    }
    const known = this.#sourceIndexes?.get(id);
    if (this.#isComplete) return known ?? -1;
    // A long list whose ids are of one type is not searched to its end for the other. Its two ends tell whether it is one.
    const isOfOneType = (): boolean => !someItemNearEnds(given, (item) => typeof this.ownId(item) === typeof id);
    const isMatch = (found: ItemId | undefined): boolean => found === id || (found === twin && isOfOneType());
    // Edits tend to stay in one region, so a long list is searched outward from the last hit: 0, -1, 1, -2 and so on.
    const start = known ?? this.#lastFound;
    for (let step = 0; count > SHORT_LIST && step < count; step++) {
      const sourceIndex = start + (step % 2 ? -(step + 1) / 2 : step / 2);
      this.#work++;
      if (given.isLoaded(sourceIndex) && isMatch(idAt(sourceIndex))) return (this.#lastFound = sourceIndex);
    }
    // A short one is searched from the start, so that of a repeated id the first is found.
    this.#work += count;
    const sourceIndex = given.findIndex((_, each) => idAt(each) === id);
    if (sourceIndex >= 0) this.#lastFound = sourceIndex;
    return sourceIndex;
  }
}
