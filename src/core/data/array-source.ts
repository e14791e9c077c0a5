import type { Source } from './source.js';

/** With more pieces than this, or fewer items than that, one copy is cheaper than reading through pieces. */
const PIECE_LIMIT = 32;
const SMALL_TOTAL = 10_000;

/** A stretch of an array that is never changed. The length is kept apart, since its owner may push to it. */
interface Piece<T> {
  array: readonly T[];
  start: number;
  length: number;
}

function pieceOf<T>(array: readonly T[]): Piece<T> {
  return { array, start: 0, length: array.length };
}

function joined<T>(pieces: Piece<T>[]): Piece<T> {
  return pieceOf(([] as T[]).concat(...pieces.map(({ array, start, length }) => array.slice(start, start + length))));
}

/** Items in memory. The caller's array is read in place, and an edit only cuts it into pieces. */
export class ArraySource<T> implements Source<T> {
  total = 0;
  edition = {};
  /** Set while a file arrives. */
  isOpenEnded = false;
  #pieces: Piece<T>[] = [pieceOf([])];

  get items(): readonly T[] {
    if (this.#pieces.length > 1) this.#pieces = [joined(this.#pieces)];
    return (this.#pieces[0] as Piece<T>).array;
  }

  get(index: number): T | undefined {
    for (const { array, start, length } of this.#pieces) {
      if (index < length) return array[start + index];
      index -= length;
    }
    return undefined;
  }

  isLoaded(index: number): boolean {
    return index >= 0 && index < this.total;
  }

  findIndex(test: (item: T, index: number) => boolean): number {
    let index = 0;
    for (const { array, start, length } of this.#pieces) {
      for (let at = start; at < start + length; at++, index++) {
        if (test(array[at] as T, index)) return index;
      }
    }
    return -1;
  }

  splice(index: number, removed: number, added: readonly T[]): void {
    // The added piece is there even if empty, so a lone piece is always a whole array.
    let pieces = [...this.#cut(0, index), pieceOf([...added]), ...this.#cut(index + removed, this.total)];
    this.total += added.length - removed;
    const { total } = this;
    if (pieces.length > PIECE_LIMIT || total < SMALL_TOTAL) {
      // Edits at the ends leave most of a long list in one piece, which is not copied.
      const main = pieces.findIndex(({ array, length }) => length * 2 > Math.max(array.length, total, SMALL_TOTAL * 2));
      pieces =
        main < 0
          ? [joined(pieces)]
          : [joined(pieces.slice(0, main)), pieces[main] as Piece<T>, joined(pieces.slice(main + 1))];
    }
    this.#pieces = pieces;
    this.rearrange();
  }

  replace(items: readonly T[]): void {
    this.total = items.length;
    this.#pieces = [pieceOf(items)];
    this.rearrange();
  }

  rearrange(): void {
    this.edition = {};
  }

  /** The pieces that hold the items from `from` up to `to`. */
  #cut(from: number, to: number): Piece<T>[] {
    let offset = 0;
    return this.#pieces.flatMap((piece) => {
      const skipped = Math.max(0, from - offset);
      const length = Math.min(piece.length, to - offset) - skipped;
      offset += piece.length;
      return length > 0 ? { array: piece.array, start: piece.start + skipped, length } : [];
    });
  }
}
