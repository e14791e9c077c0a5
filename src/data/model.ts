import { ArraySource } from './array-source.js';
import type { Source } from './source.js';

export type ItemId = string | number;

/** A field name, or a function, that gives an item's identity. */
export type ItemKey<T> = string | ((item: T) => ItemId | null | undefined);

/** A scan costs far less than building a map, so a map pays only after this many look-ups. */
const SCANS_BEFORE_MAP = 8;

/** The current source, and the identity of its items. */
export class Model<T> {
  /** The items given to the list. Features may put another source in front of it. */
  readonly array = new ArraySource<T>();
  source: Source<T> = this.array;
  key: ItemKey<T> = 'id';
  /** From the edited copy of an item that has no id to the object that it is still known by. */
  readonly #originals = new WeakMap<object, unknown>();
  #indexes: Map<ItemId, number> | undefined;
  #scans = 0;
  readonly #onKeyError: (error: unknown) => void;

  constructor(onKeyError: (error: unknown) => void) {
    this.#onKeyError = onKeyError;
  }

  /** The id that the item itself carries, if any. */
  ownId(item: T, key = this.key): ItemId | undefined {
    try {
      const id = typeof key === 'function' ? key(item) : (item as Record<string, ItemId> | null)?.[key];
      return id ?? undefined;
    } catch (error) {
      this.#onKeyError(error);
      return undefined;
    }
  }

  /** What an item is known by from one array to the next. */
  readonly keyOf = (item: T, key?: ItemKey<T>): unknown =>
    this.ownId(item, key) ?? this.#originals.get(item as object) ?? item;

  keyAt(index: number): unknown {
    return this.source.isLoaded(index) ? this.keyOf(this.source.get(index) as T) : undefined;
  }

  /** The id reported to the outside for a loaded item. */
  idAt(index: number): ItemId {
    return this.ownId(this.source.get(index) as T) ?? this.givenIndex(index);
  }

  givenIndex(index: number): number {
    return this.source.givenIndex?.(index) ?? index;
  }

  /** Ids that passed through an attribute or a form come back as text, so `'7'` and `7` find each other. */
  indexOf(id: ItemId): number {
    const index = this.#find(id);
    const twin = typeof id === 'number' ? `${id}` : Number(id);
    return index < 0 && `${twin}` === `${id}` ? this.#find(twin) : index;
  }

  /** A copy of `item` with `changes` applied. A plain value is replaced, and a node, which has no copy, changed. */
  edited(item: T, changes: Partial<T>): T {
    if (typeof item !== 'object' || !item) return changes as T;
    if ('nodeType' in item && 'cloneNode' in item) return Object.assign(item, changes);
    const blank = Array.isArray(item) ? [] : (Object.create(Object.getPrototypeOf(item)) as object);
    // Defined, not assigned, so that neither a setter nor a field named __proto__ runs.
    const copy = Object.defineProperties(blank, Object.getOwnPropertyDescriptors({ ...item, ...changes }));
    if (this.ownId(item) === undefined) this.#originals.set(copy, this.keyOf(item));
    return copy as T;
  }

  forgetIndexes(): void {
    this.#indexes = undefined;
    this.#scans = 0;
  }

  #find(id: ItemId): number {
    if (++this.#scans <= SCANS_BEFORE_MAP) {
      return this.source.findIndex((_, index) => this.idAt(index) === id);
    }
    if (!this.#indexes) {
      const indexes = (this.#indexes = new Map<ItemId, number>());
      this.source.findIndex((_, index) => {
        const itemId = this.idAt(index);
        if (!indexes.has(itemId)) indexes.set(itemId, index);
        return false;
      });
    }
    return this.#indexes.get(id) ?? -1;
  }
}
