import type { Source, Splice } from '../../core/data/source.js';
import { addedBy, renumbers, spliced } from '../../core/data/splices.js';
import type { ComparePlaces, GroupRule, ViewStep } from '../../core/data/view.js';

const HIDDEN = -1;
/** For more items than this, one pass over all ranks is cheaper than a search for each. */
const FEW = 32;
/** How many edges between groups are asked again to see whether the groups depend on the index. */
const PROBES = 3;

/** Keeps the name of each item's group, and the order of the groups, which is that of their first appearance. */
export class GroupStep<T> implements ViewStep<T> {
  edition: object | undefined;
  readonly gathers: boolean;
  /** By place. */
  names: string[] = [];
  /** By place, the number of the item's group in the shown order. */
  #ranks: number[] = [];
  /** What the last edit did to the groups: nothing, perhaps reorder them, or name them all anew. */
  #state: 'firm' | 'shaken' | 'renamed' = 'firm';
  #nameAt!: (place: number) => string;
  readonly #nameOf: GroupRule<T>['nameOf'];

  constructor({ nameOf, gathers }: GroupRule<T>) {
    this.#nameOf = nameOf;
    this.gathers = gathers;
  }

  /** Orders the groups of two places that are shown. */
  readonly compare: ComparePlaces = (one, other) => (this.#ranks[one] as number) - (this.#ranks[other] as number);

  start(given: Source<T>): void {
    this.#nameAt = (place) => this.#nameOf(given, place);
    this.#nameAll(given.total);
  }

  /** Brings the places that are shown together by group, and keeps their order inside each. */
  arrange(shown: Int32Array): Int32Array {
    const ranks = (this.#ranks = this.#ranksOf([shown]));
    /** Where the next item of each group goes. */
    const next = new Int32Array(shown.length + 1);
    for (const place of shown) (next[(ranks[place] as number) + 1] as number)++;
    for (let rank = 1; rank < next.length; rank++) (next[rank] as number) += next[rank - 1] as number;
    const arranged = new Int32Array(shown.length);
    for (const place of shown) arranged[(next[ranks[place] as number] as number)++] = place;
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

  /** After `follow`, takes in the places that come to be shown. Returns whether those that stay are still in order. */
  admit(entering: readonly number[], staying: Int32Array): boolean {
    const old = this.#ranks;
    const joins = (place: number): boolean => (old[place] = old[this.#fellowOf(place)] ?? HIDDEN) !== HIDDEN;
    if (this.#state === 'renamed') return false;
    if (this.#state === 'firm' && entering.length <= FEW && entering.every(joins)) return true;
    const ranks = (this.#ranks = this.#ranksOf([staying, entering]));
    for (let position = 1; position < staying.length; position++) {
      const place = staying[position] as number;
      const before = staying[position - 1] as number;
      const step = (ranks[place] as number) - (ranks[before] as number);
      if (old[place] === old[before] ? step : step <= 0) return false;
    }
    return true;
  }

  #nameAll(total: number): void {
    this.names = Array.from({ length: total }, (_, place) => this.#nameAt(place));
  }

  /** An earlier place that is shown in the same group, or -1. An item that has one does not decide its group's rank. */
  #fellowOf(place: number): number {
    const { names } = this;
    for (let other = place - 1; other >= 0; other--) {
      if (this.#ranks[other] === HIDDEN) continue;
      if (names[other] === names[place]) return other;
      if (!this.gathers) break;
    }
    return -1;
  }

  #ranksOf(shown: readonly (Int32Array | readonly number[])[]): number[] {
    const { names } = this;
    const ranks = new Array<number>(names.length).fill(HIDDEN);
    for (const places of shown) for (let at = 0; at < places.length; at++) ranks[places[at] as number] = 0;
    const known = new Map<string, number>();
    let count = 0;
    let rank = 0;
    let last: string | undefined;
    names.forEach((name, place) => {
      if (ranks[place] === HIDDEN) return;
      if (name !== last) {
        rank = known.get((last = name)) ?? count++;
        if (this.gathers) known.set(name, rank);
      }
      ranks[place] = rank;
    });
    return ranks;
  }

  /** A function of the index alone, such as one that makes a group of every ten, shows at the edges of groups that moved. */
  #dependsOnIndex(splices: readonly Splice[]): boolean {
    const { names } = this;
    const probes = [names.length - 1];
    const from = addedBy(splices.slice(0, 1)).at(-1) ?? (splices[0] as Splice).index - 1;
    for (let place = from + 1; place < names.length && probes.length <= PROBES * 2; place++)
      if (place && names[place] !== names[place - 1]) probes.push(place - 1, place);
    return probes.some((place) => place >= 0 && this.#nameAt(place) !== names[place]);
  }
}
