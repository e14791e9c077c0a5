import { lastWhere } from '../../common/numbers.js';
import type { Splice } from '../../core/data/source.js';
import type { ComparePlaces } from '../../core/data/view.js';

/** A search of the order costs so little that a table of all positions pays only after this many. */
const SEARCHES_BEFORE_TABLE = 8;

/** Up to this many places are taken out one by one. For more, one pass over all is cheaper. */
const FEW = 64;

type Entry = [position: number, place: number];

/** Some of the places among the items as given, in the order in which they are shown. */
export class Order {
  /** By position. */
  places: Int32Array;
  /** The number of items as given. */
  #total: number;
  /** For each place, its position plus 1. */
  #positions: Int32Array | undefined;
  #searches = 0;

  constructor(places: Int32Array, total: number) {
    this.places = places;
    this.#total = total;
  }

  /** -1 for a place that is not in it. */
  positionOf(place: number): number {
    const { places } = this;
    if (this.#searches++ < SEARCHES_BEFORE_TABLE) return places.indexOf(place);
    if (!this.#positions) {
      const positions = (this.#positions = new Int32Array(this.#total));
      places.forEach((each, position) => (positions[each] = position + 1));
    }
    return (this.#positions[place] ?? 0) - 1;
  }

  /**
   * Takes out the places that splices remove or rewrite, and renumbers the rest. Returns those by their position.
   *
   * @param compare Orders the places as they were before the splices.
   */
  drop(splices: readonly Splice[], compare: ComparePlaces): Map<number, number> {
    const touched = splices.reduce((sum, { removed }) => sum + removed, 0);
    const moving = splices.filter(({ removed, added }) => removed !== added);
    const dropped =
      touched <= FEW && moving.length < 2
        ? this.#dropFew(this.#find(splices, compare), moving[0])
        : this.#dropMany(splices);
    this.places = this.places.subarray(0, this.places.length - dropped.size);
    for (const { removed, added } of splices) this.#total += added - removed;
    this.#positions = undefined;
    this.#searches = 0;
    return dropped;
  }

  /** Puts places where they belong, and returns them with their positions, ascending. */
  insert(entering: readonly number[], compare: ComparePlaces): Map<number, number> {
    const old = this.places;
    const sorted = [...entering].sort(compare);
    let least = 0;
    // A comparator may contradict itself. The gaps ascend all the same, so that nothing is overwritten.
    const gaps = sorted.map(
      (place) => (least += lastWhere(old.length - least, (at) => compare(old[least + at] as number, place) < 0) + 1),
    );
    const length = old.length + sorted.length;
    const hasRoom = old.buffer.byteLength >= length * old.BYTES_PER_ELEMENT;
    const buffer = hasRoom ? old.buffer : new Int32Array(Math.ceil(length * 1.25)).buffer;
    const places = (this.places = new Int32Array(buffer, 0, length));
    if (!hasRoom) places.set(old);
    for (let count = sorted.length - 1; count >= 0; count--) {
      const gap = gaps[count] as number;
      places.copyWithin(gap + count + 1, gap, gaps[count + 1] ?? old.length);
      places[gap + count] = sorted[count] as number;
    }
    return new Map(sorted.map((place, count) => [place, (gaps[count] as number) + count]));
  }

  /** The browser shifts a typed array far faster than a loop can. */
  #dropFew(dropped: Entry[], moving: Splice | undefined): Map<number, number> {
    const { places } = this;
    dropped.forEach(([position], count) => places.copyWithin(position - count, position + 1, dropped[count + 1]?.[0]));
    if (moving && moving.index + moving.removed < this.#total) {
      const { index, removed, added } = moving;
      // In a sorted order a branch here would be mispredicted half the time.
      for (let at = 0; at < places.length; at++)
        (places[at] as number) += (added - removed) * Number((places[at] as number) >= index);
    }
    return new Map(dropped);
  }

  /** The places that splices remove or rewrite, by ascending position. */
  #find(splices: readonly Splice[], compare: ComparePlaces): Entry[] {
    const { places } = this;
    const wanted = splices.flatMap(({ index, removed }) =>
      Array.from({ length: removed }, (_, count) => index + count),
    );
    const entryOf = (place: number): Entry => {
      // For one place, the browser's own search is cheaper than the calls of a comparator.
      const position =
        wanted.length < 2 ? 0 : lastWhere(places.length, (at) => compare(places[at] as number, place) <= 0);
      // The place may be hidden, or a comparator may contradict itself.
      return [places[position] === place ? position : places.indexOf(place), place];
    };
    return wanted
      .map(entryOf)
      .filter(([position]) => position >= 0)
      .sort(([one], [other]) => one - other);
  }

  #dropMany(splices: readonly Splice[]): Map<number, number> {
    const { places } = this;
    const renumbered = new Int32Array(this.#total).fill(-1);
    let shift = 0;
    let place = 0;
    for (const { index, removed, added } of [...splices, { index: this.#total, removed: 0, added: 0 }]) {
      for (; place < index; place++) renumbered[place] = place + shift;
      place = index + removed;
      shift += added - removed;
    }
    const dropped = new Map<number, number>();
    for (let position = 0, kept = 0; position < places.length; position++) {
      const next = renumbered[places[position] as number] as number;
      if (next < 0) dropped.set(position, places[position] as number);
      else places[kept++] = next;
    }
    return dropped;
  }
}
