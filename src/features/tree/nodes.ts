import type { Report } from '../../common/errors.js';
import { ArraySource } from '../../core/data/array-source.js';
import type { ItemModel } from '../../core/data/model.js';
import { type DataChange, editionOf, type Source, type Splice, spliceChange } from '../../core/data/source.js';
import { addedBy, spliceAll, splicedNumbers } from '../../core/data/splices.js';
import { AS_GIVEN, asData, fetchedByKey, graft, type Linked, LOADED } from './fetched.js';
import { Folding } from './folding.js';
import { ParentIds } from './parent-ids.js';
import { movingOf, NONE, type Renumber, renumberer, undoing } from './renumber.js';
import type { Shape } from './shape.js';

/** What an edit has done to the tree. Nodes have their new source indexes, unless a name says otherwise. */
export interface Relinking {
  /** The old source indexes of the nodes that were removed or moved. */
  taken: number[];
  /** The nodes that need a place among their siblings: new and moved ones, and those with another parent. */
  lifted: Set<number>;
  /** Those that were only rewritten. */
  rewritten: number[];
  /** The nodes that have lost a child. */
  formerParents: number[];
  renumber: Renumber;
  /** The old source index of a node, or -1 for a new one. */
  before(node: number): number;
}

/** A node as it was before an edit, with its source index then and afterwards. */
interface Touched<T> {
  from: number;
  to: number;
  item: T;
  parent: number;
  mark: number;
  origin: number;
}

/**
 * Every node of a tree as one flat source, with the parent of each. Siblings are in the order of their source indexes.
 * Edits are made here, and reach the data that the nodes were read from only when that is about to be read again.
 */
export class Nodes<T> implements Source<T> {
  readonly folding: Folding<T>;
  /** For the next edit of nested data: the parent of each node that it adds, all by their source indexes afterwards. */
  placement: ReadonlyMap<number, number> | undefined;
  #data: Source<T> = new ArraySource();
  #shape!: Shape<T>;
  readonly #flat = new ArraySource<T>();
  #parents = new Int32Array();
  #origins = new Uint8Array();
  #ids: ParentIds<T> | undefined;
  /** The edition of the data, and the key, with which the nodes were read. Unset to have the same data read again. */
  #read: { edition: object; key: unknown } | undefined;
  #isEdited = false;
  #isEditing = false;
  readonly #model: ItemModel<T>;

  constructor(model: ItemModel<T>) {
    this.#model = model;
    this.folding = new Folding(this.#flat, model);
  }

  get shape(): Shape<T> {
    return this.#shape;
  }

  get total(): number {
    return this.#current.total;
  }

  get items(): readonly T[] {
    return this.#current.items;
  }

  get edition(): object {
    return this.#current.edition;
  }

  get isOpenEnded(): boolean {
    return !!this.#data.isOpenEnded;
  }

  /** By source index. */
  get parents(): Int32Array {
    void this.#current;
    return this.#parents;
  }

  /** The nodes of flat data that name a parent and yet are roots. */
  get strays(): Int32Array {
    void this.#current;
    return this.#ids?.strays ?? new Int32Array();
  }

  /** By source index: `AS_GIVEN`, `LOADED` or `OWED`. */
  get origins(): Uint8Array {
    void this.#current;
    return this.#origins;
  }

  get(node: number): T | undefined {
    return this.#current.get(node);
  }

  isLoaded(node: number): boolean {
    return this.#current.isLoaded(node);
  }

  findIndex(test: (item: T, node: number) => boolean): number {
    return this.#current.findIndex(test);
  }

  splice(index: number, removed: number, items: readonly T[]): void {
    if (this.#isEditing) this.#flat.splice(index, removed, items);
    else this.relink(spliceChange({ index, removed, added: items.length }), () => this.splice(index, removed, items));
  }

  spliceAll(splices: readonly Splice[], added: readonly T[]): void {
    spliceAll(this.#flat, splices, added);
  }

  replace(items: readonly T[]): void {
    this.#data.replace(items);
  }

  rearrange(): void {
    this.#readAgain();
    this.#data.rearrange?.();
  }

  /** Says what to read the nodes from, and how. */
  over(data: Source<T>, shape: Shape<T>): this {
    const hasOtherIds = !shape.isNested && this.#read && this.#read.key !== this.#model.key;
    if (data === this.#data && shape === this.#shape && !hasOtherIds) return this;
    this.#readAgain();
    this.#data = data;
    this.#shape = shape;
    return this;
  }

  /** Drops the children that were fetched, so that they are fetched again. */
  forgetLoaded(): void {
    if (!this.origins.includes(LOADED)) return;
    this.#readAgain();
    this.#origins.fill(AS_GIVEN);
  }

  reportStrays(report: Report): void {
    // A parent may yet come with the rest of a file.
    if (!this.isOpenEnded) this.#ids?.reportStrays(report);
  }

  /** Gives the data the edits, in its own form and without the children that were fetched. */
  writeBack(): void {
    if (!this.#isCurrent || !this.#isEdited) return;
    this.#data.replace(asData(this.#linked, this.#shape));
    this.#isEdited = false;
    if (this.#read) this.#read.edition = editionOf(this.#data);
  }

  /** Runs an edit that makes `change` to the nodes, and links those that it touches. */
  relink(change: DataChange, apply: () => void): Relinking {
    const { splices = [], map } = change;
    const flat = this.#current;
    const { folding, placement } = this;
    const moving = movingOf(splices);
    const renumber = renumberer(change, flat.total);
    const note = (from: number): Touched<T> => ({
      from,
      to: map(from),
      item: flat.get(from) as T,
      parent: this.#parents[from] as number,
      mark: folding.marks[from] as number,
      origin: this.#origins[from] as number,
    });
    const [taken, rewritten] = [moving, splices.filter(({ removed, added }) => removed === added)].map((some) =>
      some.flatMap(({ index, removed }) => Array.from({ length: removed }, (_, count) => note(index + count))),
    ) as [Touched<T>[], Touched<T>[]];
    this.placement = undefined;
    this.#isEditing = this.#isEdited = true;
    try {
      apply();
    } finally {
      this.#isEditing = false;
    }

    const added = addedBy(moving);
    const lifted = new Set(added);
    const formerParents: number[] = [];
    const movedFrom = new Map<number, number>();
    const parents = (this.#parents = splicedNumbers(this.#parents, moving, () => NONE));
    this.#origins = splicedNumbers(this.#origins, moving, () => AS_GIVEN);
    folding.marks = splicedNumbers(folding.marks, moving, () => 0);
    renumber(parents, (child) => lifted.add(child));
    for (const { from, to, parent, mark, origin } of taken) {
      const formerParent = parent === NONE ? NONE : map(parent);
      formerParents.push(formerParent);
      if (to === NONE) continue;
      movedFrom.set(to, from);
      parents[to] = formerParent;
      folding.marks[to] = mark;
      this.#origins[to] = origin;
    }
    for (const node of added) if (!movedFrom.has(node)) folding.claim(node);
    placement?.forEach((parent, node) => (parents[node] = parent));

    const ids = this.#ids;
    if (ids) {
      const oldParents = new Map<number, number>();
      const unsure = new Set(lifted);
      ids.renumber(renumber);
      for (const { to, item } of taken) if (to === NONE) ids.remove(item, NONE);
      for (const { to, item } of rewritten) {
        const now = flat.get(to) as T;
        const isRenamed = this.#model.ownId(now) !== this.#model.ownId(item);
        if (isRenamed || this.#shape.parentIdOf(now) !== this.#shape.parentIdOf(item)) unsure.add(to);
        if (!isRenamed) continue;
        ids.remove(item, to);
        parents.forEach((parent, child) => parent === to && unsure.add(child));
      }
      for (const node of unsure) ids.add(node);
      if (unsure.size || taken.length) {
        ids.link(Int32Array.from(unsure), parents, (node, parent) => {
          if (!oldParents.has(node)) oldParents.set(node, parents[node] as number);
          parents[node] = parent;
        });
      }
      oldParents.forEach((parent, node) => {
        if (parent === parents[node]) return;
        lifted.add(node);
        formerParents.push(parent);
      });
    }
    const undo = undoing(moving);
    return {
      taken: taken.map(({ from }) => from),
      lifted,
      rewritten: rewritten.flatMap(({ to }) => (lifted.has(to) ? [] : to)),
      formerParents,
      renumber,
      before: (node) => movedFrom.get(node) ?? undo(node),
    };
  }

  get #isCurrent(): boolean {
    return this.#read?.edition === editionOf(this.#data);
  }

  /** Has the same data read again, with the edits so far. New data is about to be read in any case. */
  #readAgain(): void {
    if (!this.#isCurrent) return;
    this.writeBack();
    this.#read = undefined;
  }

  get #current(): ArraySource<T> {
    if (!this.#isCurrent) this.#readData();
    return this.#flat;
  }

  /** The nodes as they stand, without a look at whether the data has changed. */
  get #linked(): Linked<T> {
    return { flat: this.#flat, parents: this.#parents, origins: this.#origins };
  }

  #readData(): void {
    const [flat, shape] = [this.#flat, this.#shape];
    if (this.#read) shape.forgetMoves();
    // This comes first, since a user's function may read the list meanwhile.
    this.#read = { edition: editionOf(this.#data), key: this.#model.key };
    this.#isEdited = false;
    const fetched = fetchedByKey(this.#linked, this.#model);
    this.folding.putAside();
    const { items, parents } = shape.isNested
      ? shape.flatten(this.#data.items)
      : { items: this.#data.items.slice(), parents: [] };
    const loaded = fetched.size ? graft({ items, parents }, fetched, shape, this.#model) : [];
    flat.replace(items);
    this.#origins = new Uint8Array(items.length);
    for (const node of loaded) this.#origins[node] = LOADED;
    const linked = (this.#parents = shape.isNested ? Int32Array.from(parents) : new Int32Array(items.length));
    this.#ids = shape.isNested ? undefined : new ParentIds(flat, shape, this.#model);
    if (this.#ids) {
      for (let node = 0; node < items.length; node++) this.#ids.add(node);
      this.#ids.link(
        linked.map((_, node) => node),
        linked,
        (node, parent) => (linked[node] = parent),
      );
    }
    this.folding.takeUp();
  }
}
