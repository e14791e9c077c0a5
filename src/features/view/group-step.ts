import type { CompareSourceIndexes, GroupRule, ViewStep } from '../../builder/arrangement.js';
import type { Source, Splice } from '../../core/data/source.js';
import { addedBy, renumbers, spliced } from '../../core/data/splices.js';

const HIDDEN = -1;
/** For more items than this, one pass over all ranks is cheaper than a search for each. */
const FEW = 32;
/** How many edges between groups are asked again to see whether the groups depend on the index. */
const PROBES = 3;

/** Keeps the name of each item's group, and the order of the groups, which is that of their first appearance. */
export class GroupStep<T> implements ViewStep<T> {
  edition: object | undefined;
  readonly gathers: boolean;
  /** By source index. */
  names: string[] = [];
  /** By source index, the number of the item's group in the shown order. */
  #ranks: number[] = [];
  /** What the last edit did to the groups: nothing, perhaps reorder them, or name them all anew. */
  #state: 'firm' | 'shaken' | 'renamed' = 'firm';
  #nameAt!: (sourceIndex: number) => string;
  readonly #nameOf: GroupRule<T>['nameOf'];

  constructor({ nameOf, gathers }: GroupRule<T>) {
    this.#nameOf = nameOf;
    this.gathers = gathers;
  }

  /** Orders the groups of two source indexes that are shown. */
  readonly compare: CompareSourceIndexes = (one, other) =>
    (this.#ranks[one] as number) - (this.#ranks[other] as number);

  start(given: Source<T>): void {
    this.#nameAt = (sourceIndex) => this.#nameOf(given, sourceIndex);
    this.#nameAll(given.total);
  }

  /** Brings the source indexes that are shown together by group, and keeps their order inside each. */
  arrange(shown: Int32Array): Int32Array {
    const ranks = (this.#ranks = this.#ranksOf([shown]));
    /** Where the next item of each group goes. */
    const next = new Int32Array(shown.length + 1);
    for (const sourceIndex of shown) (next[(ranks[sourceIndex] as number) + 1] as number)++;
    for (let rank = 1; rank < next.length; rank++) (next[rank] as number) += next[rank - 1] as number;
    const arranged = new Int32Array(shown.length);
    for (const sourceIndex of shown) arranged[(next[ranks[sourceIndex] as number] as number)++] = sourceIndex;
    return arranged;
  }

  follow(splices: readonly Splice[]): void {
    const mayLeave = ({ index, removed }: Splice): boolean =>
      removed <= FEW &&
      this.#ranks
        .slice(index, index + removed)
        .every((rank, count) => rank === HIDDEN || this.#fellowOf(index + count) >= 0);
    this.#state = splices.length <= FEW && splices.every(mayLeave) ? 'firm' : 'shaken';
    const isRenumbered = renumbers(splices, this.names.length);
    this.names = spliced(this.names, splices, this.#nameAt);
    this.#ranks = spliced(this.#ranks, splices, () => HIDDEN);
    if (!isRenumbered || !this.#dependsOnIndex(splices)) return;
    this.#nameAll(this.names.length);
    this.#state = 'renamed';
  }

  /** After `follow`, takes in the source indexes that come to be shown. Returns whether those that stay are still in order. */
  admit(entering: readonly number[], staying: Int32Array): boolean {
    const old = this.#ranks;
    const joins = (sourceIndex: number): boolean =>
      (old[sourceIndex] = old[this.#fellowOf(sourceIndex)] ?? HIDDEN) !== HIDDEN;
    if (this.#state === 'renamed') return false;
    if (this.#state === 'firm' && entering.length <= FEW && entering.every(joins)) return true;
    const ranks = (this.#ranks = this.#ranksOf([staying, entering]));
    for (let position = 1; position < staying.length; position++) {
      const sourceIndex = staying[position] as number;
      const before = staying[position - 1] as number;
      const step = (ranks[sourceIndex] as number) - (ranks[before] as number);
      if (old[sourceIndex] === old[before] ? step : step <= 0) return false;
    }
    return true;
  }

  #nameAll(total: number): void {
    this.names = Array.from({ length: total }, (_, sourceIndex) => this.#nameAt(sourceIndex));
  }

  /** An earlier source index that is shown in the same group, or -1. An item that has one does not decide its group's rank. */
  #fellowOf(sourceIndex: number): number {
    const { names } = this;
    for (let other = sourceIndex - 1; other >= 0; other--) {
      if (this.#ranks[other] === HIDDEN) continue;
      if (names[other] === names[sourceIndex]) return other;
      if (!this.gathers) break;
    }
    return -1;
  }

  #ranksOf(shown: readonly (Int32Array | readonly number[])[]): number[] {
    const { names } = this;
    const ranks = new Array<number>(names.length).fill(HIDDEN);
    for (const sourceIndexes of shown)
      for (let at = 0; at < sourceIndexes.length; at++) ranks[sourceIndexes[at] as number] = 0;
    const known = new Map<string, number>();
    let count = 0;
    let rank = 0;
    let last: string | undefined;
    names.forEach((name, sourceIndex) => {
      if (ranks[sourceIndex] === HIDDEN) return;
      if (name !== last) {
        rank = known.get((last = name)) ?? count++;
        if (this.gathers) known.set(name, rank);
      }
      ranks[sourceIndex] = rank;
    });
    return ranks;
  }

  /** A function of the index alone, such as one that makes a group of every ten, shows at the edges of groups that moved. */
  #dependsOnIndex(splices: readonly Splice[]): boolean {
    const { names } = this;
    const probes = [names.length - 1];
    const from = addedBy(splices.slice(0, 1)).at(-1) ?? (splices[0] as Splice).index - 1;
    for (let sourceIndex = from + 1; sourceIndex < names.length && probes.length <= PROBES * 2; sourceIndex++)
      if (sourceIndex && names[sourceIndex] !== names[sourceIndex - 1]) probes.push(sourceIndex - 1, sourceIndex);
    return probes.some((sourceIndex) => sourceIndex >= 0 && this.#nameAt(sourceIndex) !== names[sourceIndex]);
  }
}
