import { listError, type Report } from '../../common/errors.js';
import { type ItemId, twinOf } from '../../core/data/ids.js';
import type { ItemModel } from '../../core/data/model.js';
import type { Source } from '../../core/data/source.js';
import { withLength } from '../../core/data/splices.js';
import { NONE, type Renumber } from './renumber.js';
import type { Shape } from './shape.js';

/** Finds the parents in flat data by their ids, and keeps track of the nodes for which that fails. */
export class ParentIds<T> {
  /** The nodes that name a parent and yet are roots, since that is missing or they are part of a cycle. */
  strays = new Int32Array();
  /** An id keeps its slot through edits, so that those renumber a typed array and not a map. */
  readonly #slots = new Map<ItemId, number>();
  #nodesBySlot = new Int32Array();
  readonly #freeSlots: number[] = [];
  #slotCount = 0;
  /** For each node, the number of the last climb that passed it. */
  #climbs = new Int32Array();
  #climbCount = 0;
  #hasNewStrays = false;
  readonly #nodes: Source<T>;
  readonly #shape: Shape<T>;
  readonly #model: ItemModel<T>;

  constructor(nodes: Source<T>, shape: Shape<T>, model: ItemModel<T>) {
    this.#nodes = nodes;
    this.#shape = shape;
    this.#model = model;
  }

  /** Of a repeated id, the first counts. */
  add(node: number): void {
    const id = this.#model.ownId(this.#nodes.get(node) as T);
    if (id === undefined || this.#slots.has(id)) return;
    const slot = this.#freeSlots.pop() ?? this.#slotCount++;
    if (slot >= this.#nodesBySlot.length)
      this.#nodesBySlot = withLength(this.#nodesBySlot, slot * 2 + 16).fill(NONE, slot);
    this.#nodesBySlot[slot] = node;
    this.#slots.set(id, slot);
  }

  /** @param node Its source index since the last `renumber`, which is -1 for an item that is gone. */
  remove(item: T, node: number): void {
    const id = this.#model.ownId(item) as ItemId;
    const slot = this.#slots.get(id);
    if (slot === undefined || this.#nodesBySlot[slot] !== node) return;
    this.#nodesBySlot[slot] = NONE;
    this.#slots.delete(id);
    this.#freeSlots.push(slot);
  }

  renumber(renumber: Renumber): void {
    renumber(this.#nodesBySlot.subarray(0, this.#slotCount));
    renumber(this.strays);
  }

  /**
   * Looks up the parents of some nodes, and of the strays, which may have got theirs now.
   *
   * @param setParent Writes to `parents`. It may be called twice for a node.
   */
  link(wanted: Int32Array, parents: Int32Array, setParent: (node: number, parent: number) => void): void {
    const oldStrays = this.strays.filter((node) => node !== NONE);
    const nodes = new Int32Array(wanted.length + oldStrays.length);
    nodes.set(wanted);
    nodes.set(oldStrays, wanted.length);
    const strays = new Set<number>();
    nodes.forEach((node) => {
      const id = this.#shape.parentIdOf(this.#nodes.get(node) as T);
      const parent = this.#find(id);
      if (id !== undefined && parent === NONE) strays.add(node);
      setParent(node, parent);
    });

    // A climb ends at a root, at the path of an earlier one, or in a cycle, at its own path.
    const climbs = (this.#climbs = withLength(this.#climbs, Math.max(parents.length, this.#climbs.length)));
    const firstClimb = this.#climbCount + 1;
    for (let at = 0; at < nodes.length; at++) {
      let node = nodes[at] as number;
      const climb = ++this.#climbCount;
      for (; node !== NONE && (climbs[node] as number) < firstClimb; node = parents[node] as number)
        climbs[node] = climb;
      if (node === NONE || climbs[node] !== climb) continue;
      for (let next; (next = parents[node] as number) !== NONE; node = next) {
        strays.add(node);
        setParent(node, NONE);
      }
    }
    this.strays = Int32Array.from(strays);
    this.#hasNewStrays = strays.size > 0;
  }

  reportStrays(report: Report): void {
    if (!this.#hasNewStrays) return;
    this.#hasNewStrays = false;
    const namesParent = (node: number): boolean => `${this.#shape.parentIdOf(this.#nodes.get(node) as T)}` !== '0';
    if (!this.#slots.size && this.strays.some(namesParent)) {
      const message =
        'the tree is shown flat, since no node has an id for its children to name. Name the field of the ids with item-key.';
      return report(listError(message), 'tree', 'no ids');
    }
    for (const node of this.strays) {
      const item = this.#nodes.get(node) as T;
      const [id, parentId] = [this.#model.idOf(item, node), this.#shape.parentIdOf(item)];
      const isMissing = this.#find(parentId) === NONE;
      // Many databases write 0 for no parent.
      if (isMissing && `${parentId}` === '0') continue;
      const cause = isMissing ? `its parent ${parentId} is missing` : 'it is part of a cycle';
      report(listError(`the node ${id} is shown as a root, since ${cause}.`), 'tree', `stray ${id}`);
    }
  }

  #find(id: ItemId | undefined): number {
    const slot = id === undefined ? undefined : (this.#slots.get(id) ?? this.#slots.get(twinOf(id)));
    return slot === undefined ? NONE : (this.#nodesBySlot[slot] as number);
  }
}
