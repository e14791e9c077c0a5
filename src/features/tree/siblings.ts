import type { CompareSourceIndexes } from '../../builder/arrangement.js';
import { lastWhere } from '../../common/numbers.js';
import { inStretches, type Sliced } from '../../common/slices.js';
import { removalsOf, splicedNumbers } from '../../core/data/splices.js';
import { Order } from '../view/order.js';
import type { Relinking } from './nodes.js';

/** A search for a node's children costs so little that a table for all nodes pays only after this many. */
const SEARCHES_BEFORE_TABLE = 4096;

/** Where the children of each node begin, by its source index plus 1. */
function startsOf(parents: Int32Array): Int32Array {
  const starts = new Int32Array(parents.length + 2);
  for (let node = 0; node < parents.length; node++) (starts[(parents[node] as number) + 2] as number)++;
  for (let at = 1; at < starts.length; at++) (starts[at] as number) += starts[at - 1] as number;
  return starts;
}

/** All nodes in one order: by the source index of their parent, and then as siblings are shown. So children are a run. */
export class Siblings {
  #order = new Order(new Int32Array(), 0);
  #parents: Int32Array = new Int32Array();
  #starts: Int32Array | undefined;
  #searches = 0;

  /** @param ranked All nodes in the order that siblings are to have. By default, that is as given. */
  *arrange(parents: Int32Array, ranked: Int32Array | undefined): Sliced<void> {
    const starts = startsOf(parents);
    const next = starts.slice();
    const nodes = new Int32Array(parents.length);
    yield* inStretches(nodes.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const node = ranked ? (ranked[at] as number) : at;
        nodes[(next[(parents[node] as number) + 1] as number)++] = node;
      }
    });
    this.#order = new Order(nodes, nodes.length);
    this.#parents = parents;
    this.#starts = starts;
  }

  get nodes(): Int32Array {
    return this.#order.sourceIndexes;
  }

  /** The position in `nodes` of the first child. The children end where those of `parent + 1` start. */
  startOf(parent: number): number {
    if (!this.#starts && this.#searches++ > SEARCHES_BEFORE_TABLE) this.#starts = startsOf(this.#parents);
    return this.#starts ? (this.#starts[parent + 1] as number) : this.#search(parent);
  }

  positionOf(node: number): number {
    return this.#order.positionOf(node);
  }

  childrenOf(parent: number): Int32Array {
    return this.nodes.subarray(this.startOf(parent), this.startOf(parent + 1));
  }

  /**
   * Takes in an edit. Rewritten nodes that no longer fit between their neighbours are added to its lifted ones.
   *
   * @param compare Orders siblings. Unset where they are as given.
   */
  follow(relinking: Relinking, parents: Int32Array, compare: CompareSourceIndexes | undefined): void {
    const { taken, lifted, rewritten, before, renumber } = relinking;
    const inOrder: CompareSourceIndexes = (one, other) =>
      (parents[one] as number) - (parents[other] as number) || (compare ? compare(one, other) : one - other);
    this.#parents = parents;
    if (taken.length || lifted.size) {
      this.#remove(new Set([...taken, ...[...lifted].map(before).filter((node) => node >= 0)]));
      renumber(this.nodes);
    }
    const misfits = compare ? this.#misfitsAmong(rewritten, inOrder) : [];
    if (misfits.length) this.#remove(misfits);
    for (const node of misfits) lifted.add(node);
    if (lifted.size) this.#order.insert([...lifted].sort(inOrder), inOrder);
  }

  #search(parent: number): number {
    const [nodes, parents] = [this.nodes, this.#parents];
    return lastWhere(nodes.length, (at) => (parents[nodes[at] as number] as number) < parent) + 1;
  }

  #remove(nodes: Iterable<number>): void {
    const positions = [...nodes].map((node) => this.positionOf(node));
    this.#order = new Order(splicedNumbers(this.nodes, removalsOf(positions)), this.#parents.length);
    this.#starts = undefined;
    this.#searches = 0;
  }

  /** Each is compared with the last node before it that stays, and with the next that was not rewritten. */
  #misfitsAmong(rewritten: readonly number[], inOrder: CompareSourceIndexes): number[] {
    const { nodes } = this;
    const positions = Int32Array.from(rewritten, (node) => this.positionOf(node)).sort();
    const misfits: number[] = [];
    for (let first = 0, end = 1; first < positions.length; first = end++) {
      while (positions[end] === (positions[end - 1] as number) + 1) end++;
      let previous = nodes[(positions[first] as number) - 1];
      const next = nodes[(positions[end - 1] as number) + 1];
      for (const position of positions.subarray(first, end)) {
        const node = nodes[position] as number;
        const fits =
          (previous === undefined || inOrder(previous, node) < 0) && (next === undefined || inOrder(node, next) < 0);
        if (fits) previous = node;
        else misfits.push(node);
      }
    }
    return misfits;
  }
}
