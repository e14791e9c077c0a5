import type { CompareSourceIndexes } from '../../builder/arrangement.js';
import { lastWhere } from '../../common/numbers.js';
import type { Splice } from '../../core/data/source.js';

/** A search of the order costs so little that a table of all positions pays only after this many. */
const SEARCHES_BEFORE_TABLE = 8;

/** Up to this many source indexes are taken out one by one. For more, one pass over all is cheaper. */
const FEW = 64;

type Entry = [position: number, place: number];

/** Some of the source indexes among the items as given, in the order in which they are shown. */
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
    const { sourceIndexes } = this;
    if (this.#searches++ < SEARCHES_BEFORE_TABLE) return sourceIndexes.indexOf(sourceIndex);
    if (!this.#positions) {
      const positions = (this.#positions = new Int32Array(this.#total));
      sourceIndexes.forEach((each, position) => (positions[each] = position + 1));
    }
    return (this.#positions[sourceIndex] ?? 0) - 1;
  }

  /**
   * Takes out the source indexes that splices remove or rewrite, and renumbers the rest. Returns those by their position.
   *
   * @param compare Orders the source indexes as they were before the splices.
   */
  drop(splices: readonly Splice[], compare: CompareSourceIndexes): Map<number, number> {
    const touched = splices.reduce((sum, { removed }) => sum + removed, 0);
    const moving = splices.filter(({ removed, added }) => removed !== added);
    const dropped =
      touched <= FEW && moving.length < 2
        ? this.#dropFew(this.#find(splices, compare), moving[0])
        : this.#dropMany(splices);
    this.sourceIndexes = this.sourceIndexes.subarray(0, this.sourceIndexes.length - dropped.size);
    for (const { removed, added } of splices) this.#total += added - removed;
    this.#positions = undefined;
    this.#searches = 0;
    return dropped;
  }

  /** Puts source indexes where they belong, and returns them with their positions, ascending. */
  insert(entering: readonly number[], compare: CompareSourceIndexes): Map<number, number> {
    const old = this.sourceIndexes;
    const sorted = [...entering].sort(compare);
    let least = 0;
    // A comparator may contradict itself. The gaps ascend all the same, so that nothing is overwritten.
    const gaps = sorted.map(
      (sourceIndex) =>
        (least += lastWhere(old.length - least, (at) => compare(old[least + at] as number, sourceIndex) < 0) + 1),
    );
    const length = old.length + sorted.length;
    const hasRoom = old.buffer.byteLength >= length * old.BYTES_PER_ELEMENT;
    const buffer = hasRoom ? old.buffer : new Int32Array(Math.ceil(length * 1.25)).buffer;
    const sourceIndexes = (this.sourceIndexes = new Int32Array(buffer, 0, length));
    if (!hasRoom) sourceIndexes.set(old);
    for (let count = sorted.length - 1; count >= 0; count--) {
      const gap = gaps[count] as number;
      sourceIndexes.copyWithin(gap + count + 1, gap, gaps[count + 1] ?? old.length);
      sourceIndexes[gap + count] = sorted[count] as number;
    }
    return new Map(sorted.map((sourceIndex, count) => [sourceIndex, (gaps[count] as number) + count]));
  }

  /** The browser shifts a typed array far faster than a loop can. */
  #dropFew(dropped: Entry[], moving: Splice | undefined): Map<number, number> {
    const { sourceIndexes } = this;
    dropped.forEach(([position], count) =>
      sourceIndexes.copyWithin(position - count, position + 1, dropped[count + 1]?.[0]),
    );
    if (moving && moving.index + moving.removed < this.#total) {
      const { index, removed, added } = moving;
      // In a sorted order a branch here would be mispredicted half the time.
      for (let at = 0; at < sourceIndexes.length; at++)
        (sourceIndexes[at] as number) += (added - removed) * Number((sourceIndexes[at] as number) >= index);
    }
    return new Map(dropped);
  }

  /** The source indexes that splices remove or rewrite, by ascending position. */
  #find(splices: readonly Splice[], compare: CompareSourceIndexes): Entry[] {
    const { sourceIndexes } = this;
    const wanted = splices.flatMap(({ index, removed }) =>
      Array.from({ length: removed }, (_, count) => index + count),
    );
    const entryOf = (sourceIndex: number): Entry => {
      // For one source index, the browser's own search is cheaper than the calls of a comparator.
      const position =
        wanted.length < 2
          ? 0
          : lastWhere(sourceIndexes.length, (at) => compare(sourceIndexes[at] as number, sourceIndex) <= 0);
      // The source index may be hidden, or a comparator may contradict itself.
      return [sourceIndexes[position] === sourceIndex ? position : sourceIndexes.indexOf(sourceIndex), sourceIndex];
    };
    return wanted
      .map(entryOf)
      .filter(([position]) => position >= 0)
      .sort(([one], [other]) => one - other);
  }

  #dropMany(splices: readonly Splice[]): Map<number, number> {
    const { sourceIndexes } = this;
    const renumbered = new Int32Array(this.#total).fill(-1);
    let shift = 0;
    let sourceIndex = 0;
    for (const { index, removed, added } of [...splices, { index: this.#total, removed: 0, added: 0 }]) {
      for (; sourceIndex < index; sourceIndex++) renumbered[sourceIndex] = sourceIndex + shift;
      sourceIndex = index + removed;
      shift += added - removed;
    }
    const dropped = new Map<number, number>();
    for (let position = 0, kept = 0; position < sourceIndexes.length; position++) {
      const next = renumbered[sourceIndexes[position] as number] as number;
      if (next < 0) dropped.set(position, sourceIndexes[position] as number);
      else sourceIndexes[kept++] = next;
    }
    return dropped;
  }
}
