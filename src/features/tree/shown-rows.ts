import type { DataChange, Source, Splice } from '../../core/data/source.js';
import { changeOf, splicedNumbers, withLength } from '../../core/data/splices.js';
import { Order } from '../view/order.js';
import type { Branches } from './branches.js';
import type { Nodes, Relinking } from './nodes.js';
import { NONE } from './renumber.js';

/** A list of rows grows by this factor, since to copy a million several times is what opening a branch would cost. */
const GROWTH = 16;

/** Rows in order: the node of each, and its depth. */
class RowList {
  nodes = new Int32Array();
  depths = new Int32Array();
  length = 0;
  readonly #most: number;

  constructor(most: number) {
    this.#most = most;
  }

  push(node: number, depth: number): void {
    if (this.length === this.nodes.length) {
      const room = Math.min(this.#most, (this.length + 1) * GROWTH);
      this.nodes = withLength(this.nodes, room);
      this.depths = withLength(this.depths, room);
    }
    this.nodes[this.length] = node;
    this.depths[this.length++] = depth;
  }
}

/** A splice of the rows. Those that it adds are a run of a list, from `start` on. */
interface RowSplice extends Splice {
  start: number;
}

const plain = ({ index, removed, added }: Splice): Splice => ({ index, removed, added });

function endOfBranch(depths: Int32Array, index: number, length: number): number {
  const depth = depths[index] as number;
  let end = index + 1;
  while (end < length && (depths[end] as number) > depth) end++;
  return end;
}

/** A change that works out what it hides only for whoever asks, since that may be a million items. */
function hiding<T>(
  change: DataChange,
  given: Source<T>,
  hiddenNodes: () => Iterable<[index: number, node: number]>,
): DataChange {
  let hidden: Map<number, unknown> | undefined;
  const read = (): Map<number, unknown> =>
    (hidden ??= new Map([...hiddenNodes()].map(([index, node]) => [index, given.get(node)])));
  return Object.defineProperty(change, 'hidden', { get: read });
}

/** The rows of a tree: the nodes that the filter keeps and whose ancestors are all open. A branch is a run of them. */
export class ShownRows<T> {
  /** By index. */
  depths: Int32Array = new Int32Array();
  #order = new Order(new Int32Array(), 0);
  readonly #given: Nodes<T>;
  readonly #branches: Branches<T>;
  readonly #isOpen: (node: number, depth: number) => boolean;

  constructor(given: Nodes<T>, branches: Branches<T>, isOpen: (node: number, depth: number) => boolean) {
    this.#given = given;
    this.#branches = branches;
    this.#isOpen = isOpen;
  }

  /** By index. */
  get nodes(): Int32Array {
    return this.#order.sourceIndexes;
  }

  indexOf(node: number): number {
    return this.#order.positionOf(node);
  }

  /** The index after the last row that lies under the one at `index`. */
  endOf(index: number): number {
    return endOfBranch(this.depths, index, this.depths.length);
  }

  /** Makes all rows anew. */
  reset(): void {
    const { nodes, depths, length } = this.#list(this.#branches.siblings.childrenOf(NONE), 0);
    this.#order = new Order(nodes.subarray(0, length), this.#given.total);
    this.depths = depths.subarray(0, length);
  }

  /** Follows branches that have opened or closed: under the row at `index`, its own included, or else anywhere. */
  refold(index?: number): DataChange {
    const { nodes, depths } = this;
    const [from, to] = index === undefined ? [0, nodes.length] : [index, this.endOf(index)];
    const tops = index === undefined ? this.#branches.siblings.childrenOf(NONE) : nodes.slice(index, index + 1);
    const now = this.#list(tops, index === undefined ? 0 : (depths[index] as number));
    const old = nodes.slice(from, to);
    const runs: RowSplice[] = [];
    // Both have the same order. After a row that they share, whichever goes on deeper has that row open.
    for (let at = from, next = 0; at < to;) {
      const depth = depths[at++] as number;
      next++;
      const wasOpen = at < to && (depths[at] as number) > depth;
      const isOpen = next < now.length && (now.depths[next] as number) > depth;
      if (wasOpen === isOpen) continue;
      const removed = wasOpen ? this.endOf(at - 1) - at : 0;
      const added = isOpen ? endOfBranch(now.depths, next - 1, now.length) - next : 0;
      runs.push({ index: at, removed, added, start: next });
      at += removed;
      next += added;
    }
    this.#splice(runs, now);

    const splices = runs.map(plain);
    const change = changeOf(splices);
    const gapAt = change.gapAt as (index: number) => number;
    // What comes in the place of a hidden row is the one that has closed over it.
    change.gapAt = (each) => gapAt(each) - 1;
    change.hiddenSourceIndexes = (): Int32Array => {
      const sourceIndexes = new Int32Array(to);
      sourceIndexes.set(old, from);
      return sourceIndexes;
    };
    return hiding(change, this.#given, function* () {
      for (const splice of splices)
        for (let at = splice.index; at < splice.index + splice.removed; at++) yield [at, old[at - from] as number];
    });
  }

  /**
   * Follows an edit that the branches have taken in. The rows of each lifted node's branch are taken out, and put in
   * again where they now belong.
   *
   * @param map Gives a node's source index now from the one before.
   */
  follow({ taken, lifted, rewritten, before, renumber }: Relinking, map: DataChange['map']): DataChange {
    const leaving = Int32Array.from([...taken, ...[...lifted].map(before)], (node) =>
      node === NONE ? -1 : this.indexOf(node),
    );
    const removals: RowSplice[] = [];
    /** The nodes of the rows that leave and still exist, by their old index. */
    const survivors = new Map<number, number>();
    let end = 0;
    for (const index of leaving.sort()) {
      if (index < end) continue;
      end = this.endOf(index);
      removals.push({ index, removed: end - index, added: 0, start: 0 });
      for (let at = index; at < end; at++) {
        const node = map(this.nodes[at] as number);
        if (node !== NONE) survivors.set(at, node);
      }
    }
    if (taken.length || lifted.size) {
      this.#splice(removals, new RowList(0));
      renumber(this.nodes);
    }
    const rewrites = rewritten
      .map((node) => ({ index: this.indexOf(node), removed: 1, added: 1 }))
      .filter(({ index }) => index >= 0);
    const { insertions, entering } = this.#place(lifted);
    this.#splice(insertions, entering);

    // So far the indexes are those among the rows that stayed.
    const splices = [...insertions, ...rewrites].sort((one, other) => one.index - other.index);
    let [passed, shift] = [0, 0];
    for (const splice of splices) {
      // Rows that come where others went are added before those are removed.
      for (let next; (next = removals[passed]) && next.index - shift < splice.index + splice.removed; passed++)
        shift += next.removed;
      splice.index += shift;
    }
    const all = [...splices, ...removals].map(plain).sort((one, other) => one.index - other.index);
    const indexes = new Map([...survivors].map(([index, node]) => [index, this.indexOf(node)]));
    const hasMoves = [...indexes.values()].some((index) => index >= 0);
    const change = changeOf(all, hasMoves ? (index) => indexes.get(index) ?? -1 : undefined);
    return hiding(change, this.#given, () => [...survivors].filter(([index]) => indexes.get(index) === -1));
  }

  /** Finds where the lifted nodes go among the rows that are there, and lists the rows of their branches. */
  #place(lifted: ReadonlySet<number>): { insertions: RowSplice[]; entering: RowList } {
    const { siblings, keeps } = this.#branches;
    const { parents } = this.#given;
    const tops: { node: number; parentIndex: number; depth: number; position: number; gap: number }[] = [];
    for (const node of lifted) {
      const parent = parents[node] as number;
      if (!keeps(node) || lifted.has(parent)) continue;
      const parentIndex = parent === NONE ? -1 : this.indexOf(parent);
      const depth = (this.depths[parentIndex] ?? -1) + 1;
      if (parent === NONE || (parentIndex >= 0 && this.#isOpen(parent, depth - 1)))
        tops.push({ node, parentIndex, depth, position: siblings.positionOf(node), gap: 0 });
    }

    // Each goes before its next sibling that is shown, or else after its parent's branch.
    const gaps = new Map<number, number>();
    for (const top of tops.sort((one, other) => other.position - one.position)) {
      const later = siblings.nodes.subarray(top.position + 1, siblings.startOf((parents[top.node] as number) + 1));
      const next = later.find(keeps);
      if (next !== undefined) top.gap = gaps.get(next) ?? this.indexOf(next);
      else top.gap = top.parentIndex < 0 ? this.nodes.length : this.endOf(top.parentIndex);
      gaps.set(top.node, top.gap);
    }

    const entering = new RowList(this.#given.total);
    const insertions: RowSplice[] = [];
    tops.sort((one, other) => one.gap - other.gap || other.depth - one.depth || one.position - other.position);
    for (const { node, depth, gap } of tops) {
      const { length } = entering;
      this.#list(Int32Array.of(node), depth, entering);
      if (insertions.at(-1)?.index !== gap) insertions.push({ index: gap, removed: 0, added: 0, start: length });
      (insertions.at(-1) as Splice).added += entering.length - length;
    }
    return { insertions, entering };
  }

  #list(tops: Int32Array, topDepth: number, rows = new RowList(this.#given.total)): RowList {
    const isOpen = this.#isOpen;
    this.#branches.visit(tops, topDepth, (node, depth) => {
      rows.push(node, depth);
      return isOpen(node, depth);
    });
    return rows;
  }

  #splice(splices: readonly RowSplice[], entering: RowList): void {
    const nodes = splicedNumbers(this.nodes, splices);
    const depths = splicedNumbers(this.depths, splices);
    let shift = 0;
    for (const { index, removed, added, start } of splices) {
      if (added) {
        nodes.set(entering.nodes.subarray(start, start + added), index + shift);
        depths.set(entering.depths.subarray(start, start + added), index + shift);
      }
      shift += added - removed;
    }
    this.depths = depths;
    this.#order = new Order(nodes, this.#given.total);
  }
}
