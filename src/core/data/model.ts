import { ArraySource } from './array-source.js';
import { givenIndexIn, type Source } from './source.js';

export type ItemId = string | number;

export interface VListItem {
  id: ItemId;
  [field: string]: unknown;
}

/** A field name, or a function, that gives an item's identity. */
export type ItemKey<T> = string | ((item: T) => ItemId | null | undefined);

/** A search costs far less than building a map, so a map pays only after this many passes' worth of them. */
const PASSES_BEFORE_MAP = 4;

/** Up to this many items are searched from the start, so that of a repeated id the first is found. */
const SHORT_LIST = 10_000;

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
  /** Where each id was when this was made. Edits are not written into it: a search goes outward from there. */
  #sourceIndexes: Map<ItemId, number> | undefined;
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
    try {
      const id = typeof key === 'function' ? key(item) : (item as Record<string, ItemId> | null)?.[key];
      return id ?? undefined;
    } catch (error) {
      this.#onKeyError(error);
      return undefined;
    }
  }

  readonly keyOf = (item: T, key?: ItemKey<T>): unknown =>
    this.ownId(item, key) ?? this.#originals.get(item as object) ?? item;

  keyAt(index: number): unknown {
    return this.source.isLoaded(index) ? this.keyOf(this.source.get(index) as T) : undefined;
  }

  idAt(index: number): ItemId {
    return this.ownId(this.source.get(index) as T) ?? this.givenIndex(index);
  }

  givenIndex(index: number): number {
    return givenIndexIn(this.source, index);
  }

  indexOf(id: ItemId): number {
    const sourceIndex = this.sourceIndexOf(id);
    return this.source.indexAt?.(sourceIndex) ?? sourceIndex;
  }

  /** Ids that passed through an attribute or a form come back as text, so `'7'` and `7` find each other. */
  sourceIndexOf(id: ItemId): number {
    const other = typeof id === 'number' ? `${id}` : Number(id);
    const twin = `${other}` === `${id}` ? other : id;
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
  }

  #find(id: ItemId, twin: ItemId): number {
    const { given } = this;
    const count = given.loadedCount ?? given.total;
    const idAt = (sourceIndex: number): ItemId =>
      this.ownId(given.get(sourceIndex) as T) ?? givenIndexIn(given, sourceIndex);
    if (this.#work > count * PASSES_BEFORE_MAP) {
      const sourceIndexes = (this.#sourceIndexes = new Map<ItemId, number>());
      given.findIndex(
        (_, sourceIndex) => !sourceIndexes.has(idAt(sourceIndex)) && !sourceIndexes.set(idAt(sourceIndex), sourceIndex),
      );
      this.#work = 0;
      this.#isComplete = true;
    }
    const known = this.#sourceIndexes?.get(id);
    if (this.#isComplete) return known ?? -1;
    // 0, -1, 1, -2 and so on from the start. Edits tend to stay in one region.
    for (
      let step = 0, sourceIndex = known ?? this.#lastFound;
      count > SHORT_LIST && step < count;
      sourceIndex += ++step % 2 ? -step : step
    ) {
      this.#work++;
      if (given.isLoaded(sourceIndex) && [id, twin].includes(idAt(sourceIndex))) return (this.#lastFound = sourceIndex);
    }
    this.#work += count;
    const sourceIndex = given.findIndex((_, each) => idAt(each) === id);
    return sourceIndex < 0 ? sourceIndex : (this.#lastFound = sourceIndex);
  }
}
