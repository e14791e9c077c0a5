import type { Arrangement, CompareSourceIndexes, FilterStep } from '../../builder/arrangement.js';
import { inStretches, type Sliced } from '../../common/slices.js';
import type { Splice } from '../../core/data/source.js';
import { addedBy, splicedNumbers, withLength } from '../../core/data/splices.js';
import { closestFirst } from '../view/live-view.js';
import { Steps } from '../view/steps.js';
import type { Nodes, Relinking } from './nodes.js';
import { movingOf, NONE } from './renumber.js';
import { Siblings } from './siblings.js';

/** The tree as a filter and a sort leave it, whatever is open. The filter keeps its matches and their ancestors. */
export class Branches<T> {
  readonly steps: Steps<T>;
  readonly siblings = new Siblings();
  /** How many nodes the filter itself lets through. */
  matchCount = 0;
  /** By source index. Unset with no filter. */
  #kept: Uint8Array | undefined;
  /** Under a filter, the children of the parents that were asked for since the last edit. */
  readonly #keptChildren = new Map<number, Int32Array>();
  /** By source index, where a node last was among its siblings. It is checked before it is used. */
  #ranks = new Int32Array();
  readonly #nodes: Nodes<T>;

  constructor(nodes: Nodes<T>, { filter, sort }: Arrangement<T>) {
    this.#nodes = nodes;
    this.steps = new Steps(nodes, { filter, sort });
  }

  get filter(): FilterStep<T> | undefined {
    return this.steps.filter;
  }

  readonly keeps = (node: number): boolean => !this.#kept || this.#kept[node] === 1;

  *arrange(): Sliced<void> {
    yield* this.steps.prepare();
    const { parents } = this.#nodes;
    const { filter, sort } = this.steps;
    let ranked = sort?.order.sourceIndexes;
    if (filter?.closenessOf) ranked = yield* closestFirst(ranked ?? parents.map((_, node) => node), this.#closenessOf);
    yield* this.siblings.arrange(parents, ranked);
    this.#keptChildren.clear();
    this.matchCount = filter ? 0 : parents.length;
    if (!filter) return;
    const kept = (this.#kept = new Uint8Array(parents.length));
    yield* inStretches(kept.length, (from, to) => {
      for (let match = from; match < to; match++) {
        if (!filter.keeps(match)) continue;
        this.matchCount++;
        for (let node = match; node !== NONE && !kept[node]; node = parents[node] as number) kept[node] = 1;
      }
    });
  }

  /** In the order of their rows. */
  childrenOf(parent: number): Int32Array {
    const all = this.siblings.childrenOf(parent);
    if (!this.#kept || !all.length) return all;
    if (!this.#keptChildren.has(parent)) this.#keptChildren.set(parent, all.filter(this.keeps));
    return this.#keptChildren.get(parent) as Int32Array;
  }

  hasChildren(node: number): boolean {
    const { siblings } = this;
    return this.#kept ? this.childrenOf(node).length > 0 : siblings.startOf(node + 1) > siblings.startOf(node);
  }

  /** A node's index in `siblings`, which are the children of its parent. */
  rankOf(node: number, siblings: Int32Array): number {
    if (siblings[this.#ranks[node] as number] !== node) {
      const ranks = (this.#ranks = withLength(this.#ranks, this.#nodes.total));
      for (let rank = 0; rank < siblings.length; rank++) ranks[siblings[rank] as number] = rank;
    }
    return this.#ranks[node] as number;
  }

  /** Visits some siblings and what lies under them, each before its children, as far as `descends` allows. */
  visit(tops: Int32Array, depth: number, descends: (node: number, depth: number) => boolean): void {
    const { siblings } = this;
    const { nodes } = siblings;
    const kept = this.#kept;
    /** For each level above, where to go on in `nodes` and where to stop. */
    const path: number[] = [];
    for (const top of tops) {
      if ((kept && !kept[top]) || !descends(top, depth)) continue;
      let position = siblings.startOf(top);
      let end = siblings.startOf(top + 1);
      while (position < end || path.length) {
        if (position === end) {
          end = path.pop() as number;
          position = path.pop() as number;
          continue;
        }
        const node = nodes[position++] as number;
        if ((kept && !kept[node]) || !descends(node, depth + 1 + path.length / 2)) continue;
        const start = siblings.startOf(node);
        const stop = siblings.startOf(node + 1);
        if (start === stop) continue;
        path.push(position, end);
        position = start;
        end = stop;
      }
    }
  }

  /**
   * Takes in an edit, and adds to its lifted nodes those that it sorts elsewhere or that the filter now keeps or drops.
   * Returns false if all nodes have to be arranged anew.
   */
  follow(splices: readonly Splice[], relinking: Relinking): boolean {
    const { steps, siblings } = this;
    const { filter, sort, keeps } = steps;
    const { parents } = this.#nodes;
    const { lifted, rewritten, formerParents, before } = relinking;
    for (const { index, removed } of splices)
      for (let node = index; node < index + removed; node++) if (keeps(node)) this.matchCount--;
    steps.follow(splices);
    this.matchCount += addedBy(splices).filter(keeps).length;
    this.#keptChildren.clear();
    if (sort?.isRenewed) return false;
    siblings.follow(relinking, parents, (sort ?? filter?.closenessOf) && this.#compare);
    if (!this.#kept) return true;

    const kept = (this.#kept = splicedNumbers(this.#kept, movingOf(splices), () => 0));
    const unsure = new Set([
      ...rewritten,
      ...lifted,
      ...formerParents,
      ...[...lifted].map((node) => parents[node] as number),
    ]);
    const flipped = new Set<number>();
    // The loop also reaches what it adds, even a node that it has been at before.
    for (const node of unsure) {
      unsure.delete(node);
      if (node === NONE || (keeps(node) || siblings.childrenOf(node).some(this.keeps)) === this.keeps(node)) continue;
      kept[node] = 1 - (kept[node] as number);
      if (!flipped.delete(node)) flipped.add(node);
      unsure.add(parents[node] as number);
    }
    for (const node of flipped) if (before(node) !== NONE) lifted.add(node);
    return true;
  }

  readonly #closenessOf = (node: number): number => {
    const { filter } = this.steps;
    return filter?.closenessOf && filter.keeps(node) ? filter.closenessOf(node) : 0;
  };

  readonly #compare: CompareSourceIndexes = (one, other) => {
    const { sort } = this.steps;
    return this.#closenessOf(other) - this.#closenessOf(one) || (sort ? sort.compare(one, other) : one - other);
  };
}
