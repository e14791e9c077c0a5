import type { CompareSourceIndexes } from '../../builder/arrangement.js';
import { inStretches, runAtOnce, type Sliced } from '../../common/slices.js';
import type { Splice } from '../../core/data/source.js';
import { splicedNumbers } from '../../core/data/splices.js';
import type { GroupStep } from './group-step.js';

const HIDDEN = -1;
/** For more items than this, one pass over all ranks is cheaper than a search for each. */
const FEW = 32;

/**
 * The order of the groups in one view. They come as their first shown items do in the array as given, so the order
 * depends on the filter. A group's rank is its number in that order.
 */
export class GroupRanks<T> {
  /** By source index, the rank of the item's group, or `HIDDEN`. */
  #ranks = new Int32Array();
  /** The rank of each name's code. Only where items are gathered is a name one group. */
  #ranksByCode: number[] = [];
  #count = 0;
  /** What the edit that is being followed does: add at the end, leave each group its first item, or anything else. */
  #edit: 'append' | 'inner' | 'other' = 'other';
  readonly #step: GroupStep<T>;

  constructor(step: GroupStep<T>) {
    this.#step = step;
  }

  /** Orders the groups of two source indexes that are shown. */
  readonly compare: CompareSourceIndexes = (one, other) =>
    (this.#ranks[one] as number) - (this.#ranks[other] as number);

  /** Ranks the groups of the source indexes that are shown, and gives those by group, with their order inside each. */
  *arrange(shown: Int32Array): Sliced<Int32Array> {
    yield* this.#rankAll(shown, []);
    const ranks = this.#ranks;
    // A counting sort. At first this holds the size of the group before each, and then where its next item goes.
    const next = new Int32Array(this.#count + 1);
    yield* inStretches(ranks.length, (from, to) => {
      for (let at = from; at < to; at++) if (ranks[at] !== HIDDEN) (next[(ranks[at] as number) + 1] as number)++;
    });
    for (let rank = 1; rank < next.length; rank++) (next[rank] as number) += next[rank - 1] as number;
    const arranged = new Int32Array(shown.length);
    yield* inStretches(shown.length, (from, to) => {
      for (let at = from; at < to; at++) {
        const sourceIndex = shown[at] as number;
        arranged[(next[ranks[sourceIndex] as number] as number)++] = sourceIndex;
      }
    });
    return arranged;
  }

  /** The first half of an edit, before the step has followed it: takes out the items that it removes or rewrites. */
  drop(splices: readonly Splice[]): void {
    const leavesFirsts = ({ index, removed }: Splice): boolean =>
      removed <= FEW &&
      this.#ranks
        .subarray(index, index + removed)
        .every((rank, count) => rank === HIDDEN || this.#fellowOf(index + count) >= 0);
    if (splices[0]?.index === this.#ranks.length) this.#edit = 'append';
    else this.#edit = splices.length <= FEW && splices.every(leavesFirsts) ? 'inner' : 'other';
    this.#ranks = splicedNumbers(this.#ranks, splices, () => HIDDEN);
  }

  /**
   * The second half, after the step has followed: ranks the source indexes that come to be shown, which ascend. Returns
   * whether those that stay are still in order. If not, all have to be arranged anew.
   */
  admit(entering: readonly number[], staying: Int32Array): boolean {
    const old = this.#ranks;
    if (this.#step.isRenewed) return false;
    if (this.#edit === 'append') {
      for (const sourceIndex of entering)
        old[sourceIndex] = this.#rankOfLast(sourceIndex, this.#shownBefore(sourceIndex));
      return true;
    }
    const joins = (sourceIndex: number): boolean =>
      (old[sourceIndex] = old[this.#fellowOf(sourceIndex)] ?? HIDDEN) !== HIDDEN;
    if (this.#edit === 'inner' && entering.length <= FEW && entering.every(joins)) return true;

    runAtOnce(this.#rankAll(staying, entering));
    const ranks = this.#ranks;
    // Neighbours in one group have to be so still, and all others in ascending groups.
    for (let position = 1; position < staying.length; position++) {
      const sourceIndex = staying[position] as number;
      const before = staying[position - 1] as number;
      const step = (ranks[sourceIndex] as number) - (ranks[before] as number);
      if (old[sourceIndex] === old[before] ? step : step <= 0) return false;
    }
    return true;
  }

  /** The nearest source index before this one that is shown, or -1. */
  #shownBefore(sourceIndex: number): number {
    const ranks = this.#ranks;
    let other = sourceIndex - 1;
    while (other >= 0 && ranks[other] === HIDDEN) other--;
    return other;
  }

  /** An earlier source index that is shown in the same group, or -1. An item that has one does not decide its group's rank. */
  #fellowOf(sourceIndex: number): number {
    const { codes, gathers } = this.#step;
    let other = this.#shownBefore(sourceIndex);
    while (gathers && other >= 0 && codes[other] !== codes[sourceIndex]) other = this.#shownBefore(other);
    return codes[other] === codes[sourceIndex] ? other : -1;
  }

  /** The rank for an item that comes after all that have one, of which `before` is the last. */
  #rankOfLast(sourceIndex: number, before: number): number {
    const { codes, gathers } = this.#step;
    const code = codes[sourceIndex] as number;
    if (gathers) return (this.#ranksByCode[code] ??= this.#count++);
    return before >= 0 && code === codes[before] ? (this.#ranks[before] as number) : this.#count++;
  }

  *#rankAll(shown: Int32Array, alsoShown: readonly number[]): Sliced<void> {
    const { codes, names } = this.#step;
    const ranks = (this.#ranks = new Int32Array(codes.length).fill(HIDDEN));
    this.#ranksByCode = new Array<number>(names.length);
    this.#count = 0;
    for (const sourceIndex of alsoShown) ranks[sourceIndex] = 0;
    yield* inStretches(shown.length, (from, to) => {
      for (let at = from; at < to; at++) ranks[shown[at] as number] = 0;
    });
    let before = -1;
    yield* inStretches(ranks.length, (from, to) => {
      for (let sourceIndex = from; sourceIndex < to; sourceIndex++) {
        if (ranks[sourceIndex] === HIDDEN) continue;
        ranks[sourceIndex] = this.#rankOfLast(sourceIndex, before);
        before = sourceIndex;
      }
    });
  }
}
