import { lastWhere } from '../../common/numbers.js';
import type { Box, Layout, LayoutInput, Range } from './layout.js';

/** Rows of no size are drawn, so that their growth is noticed, but only this many. */
const EMPTY_ROW_LIMIT = 256;

/**
 * Rows of `lanes` cells each: a list, a table or a grid. Every cell carries the size of its row in
 * the size index, so a row's offset is the sum before it divided by the lanes, and this class
 * keeps no state of its own.
 */
export class Bands implements Layout {
  readonly #input: LayoutInput;
  readonly #rows: number;

  constructor(input: LayoutInput) {
    this.#input = input;
    this.#rows = Math.ceil(input.count / input.lanes);
  }

  get size(): number {
    const last = this.#rows - 1;
    return last < 0 ? 0 : this.#offset(last) + this.#size(last);
  }

  box(index: number): Box {
    const { first, lanes } = this.#input;
    const row = Math.floor((index - first) / lanes);
    return { index, offset: this.#offset(row), size: this.#size(row), lane: (index - first) % lanes, row };
  }

  boxes(start: number, end: number, overscan: number): Box[] {
    const { first, count, lanes, gap } = this.#input;
    const boxes: Box[] = [];
    // Rows of no size that lie exactly at the start belong to the span.
    let row = Math.max(0, this.#rowAt(start - 1e-3));
    if (row < this.#rows && this.#offset(row) < start && this.#offset(row) + this.#size(row) <= start) row++;
    row = Math.max(0, row - overscan);
    let offset = this.#offset(row);
    let emptyRows = 0;
    for (let beyond = 0; row < this.#rows && (offset < end || beyond++ < overscan); row++) {
      let size = this.#size(row);
      if (!size && !gap && ++emptyRows > EMPTY_ROW_LIMIT) {
        row = Math.max(row, this.#rowAt(offset + 1e-3));
        size = this.#size(row);
      }
      for (let lane = 0; lane < lanes && row * lanes + lane < count; lane++) {
        boxes.push({ index: first + row * lanes + lane, offset, size, lane, row });
      }
      offset += size + gap;
    }
    return boxes;
  }

  indexAt(offset: number): number {
    return this.#input.first + Math.max(0, this.#rowAt(offset)) * this.#input.lanes;
  }

  band(index: number): Range {
    const { first, count, lanes } = this.#input;
    const start = index - ((index - first) % lanes);
    return { start, end: Math.min(start + lanes, first + count) - 1 };
  }

  #rowAt(offset: number): number {
    const isReached = (row: number): boolean => this.#offset(row) <= offset;
    const { first, gap, sizes } = this.#input;
    // Where all rows have one size, and at the start of any list, this saves the search.
    const guess = Math.floor(offset / (sizes.get(first) + gap));
    if (guess >= 0 && guess < this.#rows && isReached(guess) && !isReached(guess + 1)) return guess;
    return offset < 0 ? -1 : lastWhere(this.#rows, isReached);
  }

  #offset(row: number): number {
    const { first, lanes, gap, sizes } = this.#input;
    return (sizes.offset(first + row * lanes) - sizes.offset(first)) / lanes + row * gap;
  }

  /** The mean of the cells, which differ only after an edit has moved them and until they are drawn again. */
  #size(row: number): number {
    const { first, count, lanes, sizes } = this.#input;
    const cells = Math.min(lanes, count - row * lanes);
    let sum = 0;
    for (let lane = 0; lane < cells; lane++) sum += sizes.get(first + row * lanes + lane);
    return sum / cells;
  }
}
