import { badValue, listError, type Report } from '../../common/errors.js';
import { isId, type ItemId } from '../../core/data/ids.js';
import type { ItemModel } from '../../core/data/model.js';
import { readField } from '../../values/field.js';
import { changesFor, withField } from '../../values/write-field.js';
import type { TreeConfig } from './config.js';
import { NONE } from './renumber.js';

/** Nodes in a row, each with the position of its parent among them. */
export interface Flattened<T> {
  items: T[];
  parents: number[];
}

const NO_CHILDREN: readonly never[] = [];

/** Reads from the items how they hang together. An item that cannot be read is reported, and is a root or a leaf. */
export class Shape<T> {
  readonly children: TreeConfig<T>['children'];
  readonly parent: TreeConfig<T>['parent'];
  /** Where the parent is given by a function, nothing can be written to an item that is moved. By its key. */
  readonly #moved = new Map<unknown, { named: ItemId | undefined; parentId: ItemId | undefined }>();
  /** Likewise the children of a copy, where those are given by a function. */
  readonly #rebuilt = new WeakMap<object, readonly T[]>();
  /** Set once the field of the children has been found as it is spelled, so that no leaf is searched for another spelling. */
  #readChildren: ((item: T) => unknown) | undefined;
  readonly #model: ItemModel<T>;
  readonly #report: Report;

  constructor({ children, parent }: TreeConfig<T>, model: ItemModel<T>, report: Report) {
    this.children = children;
    this.parent = parent;
    this.#model = model;
    this.#report = report;
  }

  get isNested(): boolean {
    return !this.parent;
  }

  /** `undefined` if the item has no array for them. */
  childrenOf(item: T): readonly T[] | undefined {
    return (typeof this.children === 'function' && this.#rebuilt.get(item as object)) || this.ownChildrenOf(item);
  }

  /** Those that the item itself holds, whatever edits have made of them since. */
  ownChildrenOf(item: T): readonly T[] | undefined {
    const { children } = this;
    if (!children) return undefined;
    const value = this.read(item, this.#readChildren ?? children);
    if (value && !this.#readChildren && typeof children === 'string') {
      const readPlainly = (each: T): unknown => (each as Record<string, unknown> | null)?.[children];
      if (this.read(item, readPlainly) === value) this.#readChildren = readPlainly;
    }
    if (Array.isArray(value)) return value as T[];
    if (typeof value === 'object' && value) {
      const error = badValue(`the children of ${this.#nameOf(item)}`, value, 'an array');
      this.#report(error, 'tree', error.message);
    }
    return undefined;
  }

  /** `undefined` for a root. */
  parentIdOf(item: T): ItemId | undefined {
    const named = this.#namedParentOf(item);
    const move = this.#moved.size ? this.#moved.get(this.#model.keyOf(item)) : undefined;
    return move && move.named === named ? move.parentId : named;
  }

  /** An item of flat data that names this parent: itself, or a copy. */
  withParent(item: T, parentId: ItemId | undefined): T {
    const { parent } = this;
    if (String(this.parentIdOf(item) ?? '') === String(parentId ?? '')) return item;
    if (typeof parent === 'string') return withField(this.#model, item, parent, parentId ?? null);
    this.#moved.set(this.#model.keyOf(item), { named: this.#namedParentOf(item), parentId });
    return item;
  }

  /** An item of nested data that has these children: itself, or a copy. */
  withChildren(item: T, wanted: readonly T[]): T {
    const { children } = this;
    const own = this.childrenOf(item) ?? NO_CHILDREN;
    if (own.length === wanted.length && own.every((child, index) => child === wanted[index])) return item;
    if (typeof children === 'string') return this.#model.edited(item, changesFor(item, children, wanted));
    const copy = this.#model.edited(item, {});
    this.#rebuilt.set(copy as object, wanted);
    return copy;
  }

  forgetMoves(): void {
    this.#moved.clear();
  }

  /** Nested items with all that lies under them, each before its children. */
  flatten(tops: readonly T[]): Flattened<T> {
    const items: T[] = [];
    const parents: number[] = [];
    const path = [{ siblings: tops, next: 0, parent: NONE }];
    const ancestors = new Set<T>();
    for (let level = path[0]; level; level = path.at(-1)) {
      if (level.next === level.siblings.length) {
        ancestors.delete(items[level.parent] as T);
        path.pop();
        continue;
      }
      const item = level.siblings[level.next++] as T;
      const children = this.childrenOf(item);
      if (children?.length && ancestors.has(item)) {
        const message = `${this.#nameOf(item)} is among its own descendants, and is shown only once.`;
        this.#report(listError(message), 'tree', message);
        continue;
      }
      parents.push(level.parent);
      items.push(item);
      if (!children?.length) continue;
      ancestors.add(item);
      path.push({ siblings: children, next: 0, parent: items.length - 1 });
    }
    return { items, parents };
  }

  read(item: T, reader: string | ((item: T) => unknown)): unknown {
    try {
      return typeof reader === 'string' ? readField(item, reader) : reader(item);
    } catch (error) {
      this.#report(error, 'tree', `tree ${String(error)}`);
      return undefined;
    }
  }

  #namedParentOf(item: T): ItemId | undefined {
    const value = this.parent && this.read(item, this.parent);
    // Some data has the parent itself there.
    const id = typeof value === 'object' && value ? this.#model.ownId(value as T) : value;
    return isId(id) && id !== '' ? id : undefined;
  }

  #nameOf(item: T): string {
    const id = this.#model.ownId(item);
    return id === undefined ? 'a node with no id' : `the node ${id}`;
  }
}
