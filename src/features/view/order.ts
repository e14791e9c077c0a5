import type { CompareSourceIndexes } from '../../builder/arrangement.js';
import { ascending, lastWhere } from '../../common/numbers.js';
import { inStretches, runAtOnce, type Sliced } from '../../common/slices.js';
import type { Splice } from '../../core/data/source.js';
import { forEachKept, growthOf, withLength } from '../../core/data/splices.js';

/** A search of the order costs so little that a table of all positions pays only after this many. */
const SEARCHES_BEFORE_TABLE = 8;

/** Up to this many source indexes are taken out one by one. For more, one pass over all is cheaper. */
const FEW = 64;

/** Source indexes that have left or entered an order, each with its position in it. The positions ascend. */
export interface Entries {
  positions: number[];
  sourceIndexes: number[];
}

/** Some of the source indexes, in some order. A position is an index into that order. */
export class Order {
  /** By position. */
  sourceIndexes: Int32Array;
  /** The number of items as given. */
  #total: number;
  /** For each source index, its position plus 1. */
  #positions: Int32Array | undefined;
  #searches = 0;

  constructor(sourceIndexes: Int32Array, total: number) {
    this.sourceIndexes = sourceIndexes;
    this.#total = total;
  }

  /** -1 for a source index that is not in it. */
  positionOf(sourceIndex: number): number {
    if (!this.#positions) {
      if (this.#searches++ < SEARCHES_BEFORE_TABLE) return this.sourceIndexes.indexOf(sourceIndex);
      runAtOnce(this.tabulate());
    }
    return (this.#positions?.[sourceIndex] ?? 0) - 1;
  }

  /** Makes the table with which `positionOf` needs no search, until the next edit. */
  *tabulate(): Sliced<void> {
    const { sourceIndexes } = this;
    const positions = new Int32Array(this.#total);
    yield* inStretches(sourceIndexes.length, (from, to) => {
      for (let position = from; position < to; position++) positions[sourceIndexes[position] as number] = position + 1;
    });
    this.#positions = positions;
  }

  /**
   * Takes out the source indexes that splices remove or rewrite, and gives the rest their new numbers. Returns what it
   * took out, as it was before.
   *
   * @param compare The order as it was before the splices, if that can still be asked. It speeds up the search.
   */
  drop(splices: readonly Splice[], compare?: CompareSourceIndexes): Entries {
    const touched = splices.reduce((sum, { removed }) => sum + removed, 0);
    const moving = splices.filter(({ removed, added }) => removed !== added);
    const isFew = touched <= (compare ? FEW : 1) && moving.length < 2;
    const dropped = isFew ? this.#dropFew(splices, compare, moving[0]) : this.#dropMany(splices);
    this.sourceIndexes = this.sourceIndexes.subarray(0, this.sourceIndexes.length - dropped.positions.length);
    this.#total += growthOf(splices);
    this.#forgetPositions();
    return dropped;
  }

  /** Puts source indexes where they belong. They have to be in order among themselves. */
  insert(entering: number[], compare: CompareSourceIndexes): Entries {
    const positions = this.#gapsFor(entering, compare).map((gap, count) => gap + count);
    return this.insertAt({ positions, sourceIndexes: entering });
  }

  /** Puts source indexes at the positions that they are to have. */
  insertAt(entries: Entries): Entries {
    const oldLength = this.sourceIndexes.length;
    const entering = entries.sourceIndexes;
    const gaps = entries.positions.map((position, count) => position - count);
    const sourceIndexes = (this.sourceIndexes = withLength(this.sourceIndexes, oldLength + entering.length));
    for (let count = entering.length - 1; count >= 0; count--) {
      const gap = gaps[count] as number;
      const end = gaps[count + 1] ?? oldLength;
      if (end > gap) sourceIndexes.copyWithin(gap + count + 1, gap, end);
      sourceIndexes[gap + count] = entering[count] as number;
    }
    this.#forgetPositions();
    return entries;
  }

  #forgetPositions(): void {
    this.#positions = undefined;
    this.#searches = 0;
  }

  /**
   * For each of `entering`, how many of the order come before it. The middle one is placed first, which halves the
   * stretch to search for all others. So the gaps ascend even if a comparator contradicts itself.
   */
  #gapsFor(entering: readonly number[], compare: CompareSourceIndexes): number[] {
    const { sourceIndexes } = this;
    const gaps = entering.map(() => 0);
    const place = (first: number, end: number, least: number, most: number): void => {
      if (first >= end) return;
      const middle = (first + end) >>> 1;
      let low = least;
      for (let high = most; low < high;) {
        const position = (low + high) >>> 1;
        if (compare(sourceIndexes[position] as number, entering[middle] as number) < 0) low = position + 1;
        else high = position;
      }
      gaps[middle] = low;
      place(first, middle, least, low);
      place(middle + 1, end, low, most);
    };
    place(0, entering.length, 0, sourceIndexes.length);
    return gaps;
  }

  /** The browser shifts a typed array far faster than a loop can. */
  #dropFew(splices: readonly Splice[], compare: CompareSourceIndexes | undefined, moving: Splice | undefined): Entries {
    const { sourceIndexes } = this;
    const positions = this.#positionsRemovedBy(splices, compare);
    const dropped = { positions, sourceIndexes: positions.map((position) => sourceIndexes[position] as number) };
    positions.forEach((position, count) =>
      sourceIndexes.copyWithin(position - count, position + 1, positions[count + 1]),
    );
    if (moving && moving.index + moving.removed < this.#total) {
      const { index, removed, added } = moving;
      // In a sorted order a branch here would be mispredicted half the time.
      for (let at = 0; at < sourceIndexes.length; at++)
        (sourceIndexes[at] as number) += (added - removed) * Number((sourceIndexes[at] as number) >= index);
    }
    return dropped;
  }

  /** Ascending. */
  #positionsRemovedBy(splices: readonly Splice[], compare: CompareSourceIndexes | undefined): number[] {
    const { sourceIndexes } = this;
    // For one source index, the browser's own search is cheaper than the calls of a comparator.
    const isOne = splices.length === 1 && splices[0]?.removed === 1;
    const positions: number[] = [];
    for (const { index, removed } of splices) {
      for (let sourceIndex = index; sourceIndex < index + removed; sourceIndex++) {
        const guess =
          compare && !isOne
            ? lastWhere(sourceIndexes.length, (at) => compare(sourceIndexes[at] as number, sourceIndex) <= 0)
            : 0;
        // The source index may be hidden, or a comparator may contradict itself.
        const position = sourceIndexes[guess] === sourceIndex ? guess : sourceIndexes.indexOf(sourceIndex);
        if (position >= 0) positions.push(position);
      }
    }
    return positions.sort(ascending);
  }

  #dropMany(splices: readonly Splice[]): Entries {
    const { sourceIndexes } = this;
    const renumbered = new Int32Array(this.#total).fill(-1);
    forEachKept(splices, this.#total, (from, to, shift) => {
      for (let sourceIndex = from; sourceIndex < to; sourceIndex++) renumbered[sourceIndex] = sourceIndex + shift;
    });
    const dropped: Entries = { positions: [], sourceIndexes: [] };
    for (let position = 0, kept = 0; position < sourceIndexes.length; position++) {
      const sourceIndex = sourceIndexes[position] as number;
      const next = renumbered[sourceIndex] as number;
      if (next >= 0) {
        sourceIndexes[kept++] = next;
      } else {
        dropped.positions.push(position);
        dropped.sourceIndexes.push(sourceIndex);
      }
    }
    return dropped;
  }
}
