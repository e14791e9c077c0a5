import type { Arrangement } from '../../builder/arrangement.js';
import { runAtOnce, type Sliced } from '../../common/slices.js';
import type { ItemModel } from '../../core/data/model.js';
import type { DataChange, ItemEdit } from '../../core/data/source.js';
import { renumbers } from '../../core/data/splices.js';
import { ArrangedSource } from '../view/arranged-source.js';
import { Branches } from './branches.js';
import { completeEdit, removedBy } from './edits.js';
import { type FilteredFolding } from './folding.js';
import type { Nodes } from './nodes.js';
import { NONE } from './renumber.js';
import { ShownRows } from './shown-rows.js';

/** The nodes of a tree as rows, under one filter and one sort. It keeps them through edits and toggles. */
export class TreeView<T> extends ArrangedSource<T> {
  readonly #nodes: Nodes<T>;
  readonly #model: ItemModel<T>;
  readonly #branches: Branches<T>;
  readonly #rows: ShownRows<T>;
  /** The edition of the nodes that the branches are for, and the version of the folding that the rows are for. */
  #edition: object | undefined;
  #version = -1;
  #filtered: FilteredFolding | undefined;
  #walk: Int32Array | undefined;

  constructor(nodes: Nodes<T>, model: ItemModel<T>, arrangement: Arrangement<T>) {
    super(nodes);
    this.#nodes = nodes;
    this.#model = model;
    this.#branches = new Branches(nodes, arrangement);
    this.#rows = new ShownRows(nodes, this.#branches, this.isOpen);
  }

  get branches(): Branches<T> {
    if (this.#edition !== this.#nodes.edition) {
      // This comes first, since a user's function may read the view meanwhile. It then gets the old rows.
      this.#edition = this.#nodes.edition;
      this.#version = this.#nodes.folding.version;
      runAtOnce(this.prepare());
    }
    return this.#branches;
  }

  get rows(): ShownRows<T> {
    const { folding } = this.#nodes;
    const { filter } = this.branches;
    if (this.#version !== folding.version) {
      this.#version = folding.version;
      this.#filtered = filter && folding.under(filter);
      this.shownItems = undefined;
      this.#rows.reset();
    }
    return this.#rows;
  }

  /** Set under a filter. */
  get filtered(): FilteredFolding | undefined {
    void this.rows;
    return this.#filtered;
  }

  get sourceIndexes(): Int32Array {
    return this.rows.nodes;
  }

  override indexAt(sourceIndex: number): number {
    return this.rows.indexOf(sourceIndex);
  }

  override rearrange(): void {
    this.#edition = undefined;
    this.#branches.steps.forget();
    super.rearrange();
  }

  /** The rows are left for the first read, since the reader may open and close branches until then. */
  *prepare(): Sliced<void> {
    yield* this.#branches.arrange();
    this.#edition = this.#nodes.edition;
    this.#version = -1;
    this.#walk = undefined;
  }

  /** What has been chosen for this very node, if anything. */
  choiceFor(node: number): boolean | undefined {
    if (!this.#filtered) return this.#nodes.folding.choiceFor(node);
    const { exceptions } = this.#filtered;
    return exceptions.size ? exceptions.get(this.#model.keyOf(this.#nodes.get(node) as T)) : undefined;
  }

  /** Whether a node shows its children, if it has any. */
  readonly isOpen = (node: number, depth: number): boolean =>
    this.choiceFor(node) ?? this.#filtered?.isOpen ?? depth < this.#nodes.folding.depth;

  /** Call it inside `refold`. */
  choose(node: number, isOpen: boolean): void {
    if (this.#filtered) this.#filtered.exceptions.set(this.#model.keyOf(this.#nodes.get(node) as T), isOpen);
    else this.#nodes.folding.choose(node, isOpen);
  }

  /** Runs a change of what is open, in the branch of `top` alone or else anywhere, and returns what it does to the rows. */
  refold(change: () => void, top = NONE): DataChange {
    const { rows } = this;
    const index = top === NONE ? undefined : rows.indexOf(top);
    change();
    this.#version = ++this.#nodes.folding.version;
    this.shownItems = undefined;
    return index === -1
      ? { splice: { index: 0, removed: 0, added: 0 }, splices: [], map: (each) => each }
      : rows.refold(index);
  }

  /** The rows that there would be with every branch open. */
  walk(): Int32Array {
    const { branches } = this;
    if (this.#walk) return this.#walk;
    const nodes = new Int32Array(this.#nodes.total);
    let count = 0;
    branches.visit(branches.siblings.childrenOf(NONE), 0, (node) => (nodes[count++] = node) >= 0);
    return (this.#walk = nodes.subarray(0, count));
  }

  complete(edit: ItemEdit<T>): ItemEdit<T> {
    return completeEdit(edit, this.#nodes, this.branches.siblings, this.#model);
  }

  edit(change: DataChange, apply: () => void): DataChange {
    const { splices = [], map } = change;
    const { rows } = this;
    const nodes = this.#nodes;
    const isRenumbered = renumbers(splices, nodes.total);
    const relinking = this.#keepingExceptions(change, () => nodes.relink(change, apply));
    this.#edition = nodes.edition;
    this.#walk = this.shownItems = undefined;
    if (!this.#branches.follow(splices, relinking)) return this.#arrangeAnew(map);
    const shown = rows.follow(relinking, map);
    // A lone `splice` promises that no other item has a new source index, by which rows and size functions may go.
    if (isRenumbered) delete shown.splice;
    return shown;
  }

  /** Runs an edit. What was chosen for a node under the filter goes with it, and stays if it gets another key. */
  #keepingExceptions<Result>({ splices = [], map }: DataChange, edit: () => Result): Result {
    const exceptions = this.#filtered?.exceptions;
    if (!exceptions?.size) return edit();
    const keyOf = (node: number): unknown => this.#model.keyOf(this.#nodes.get(node) as T);
    const touched = removedBy(splices).map((node) => ({
      node: map(node),
      key: keyOf(node),
      isOpen: this.choiceFor(node),
    }));
    const result = edit();
    for (const { key } of touched) exceptions.delete(key);
    for (const { node, isOpen } of touched)
      if (node !== NONE && isOpen !== undefined) exceptions.set(keyOf(node), isOpen);
    return result;
  }

  /** Ends an edit that has changed how a field is sorted. To the list, every row is removed and added somewhere else. */
  #arrangeAnew(map: DataChange['map']): DataChange {
    const old = this.#rows.nodes.map(map);
    runAtOnce(this.prepare());
    const { rows } = this;
    const indexes = old.map((node) => (node === NONE ? -1 : rows.indexOf(node)));
    const hidden = new Map<number, unknown>();
    old.forEach((node, index) => node !== NONE && indexes[index] === -1 && hidden.set(index, this.#nodes.get(node)));
    const splices = [
      { index: 0, removed: 0, added: rows.nodes.length },
      { index: 0, removed: old.length, added: 0 },
    ];
    return { splices, hidden, map: (index) => indexes[index] ?? -1 };
  }
}
