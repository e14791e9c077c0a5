import { clamp, lastWhere } from '../../common/numbers.js';
import type { Box, Layout, LayoutInput } from '../../core/layout/layout.js';
import type { LaneMemory } from './lane-memory.js';
import { MasonryPlan, openLane } from './masonry-plan.js';

/** Up to this many tiles, placing them all from the start is cheap enough to do even where an estimate would serve. */
const CHEAP_PLAN = 5000;
/** Shown tiles further than this many rows from the one asked about have no say in its place. */
const PIN_ROWS = 200;
/** Rows placed beyond the reach on each side, for overscan. */
const SPARE_ROWS = 8;
/** Ends the search for the view's edge among tiles of no size. */
const ROW_LIMIT = 256;

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/**
 * Tiles in lanes. Only a window of tiles around the reader is placed. It grows both ways from the
 * tiles shown in the last frame, lane by lane, so no change above the view moves any lane in it.
 *
 * Lanes grown upward do not reach the start level. Each stops there on its own while the others
 * scroll on, which is the only way to close the difference with neither a jump nor a hole.
 */
export class Masonry implements Layout {
  readonly #input: LayoutInput;
  readonly #memory: LaneMemory;
  readonly #plan: MasonryPlan;
  /** The window, in item order, and the index of its first tile. */
  #tiles: Box[] = [];
  #start: number;
  /** Per lane: where the window's first tile starts, and where a tile after its last would. */
  #heads: number[] = [];
  #tails: number[] = [];
  #plannedSize: number | undefined;

  constructor(input: LayoutInput, memory: LaneMemory) {
    this.#input = input;
    this.#memory = memory;
    this.#plan = new MasonryPlan(input, memory);
    this.#start = input.first;
  }

  get size(): number {
    const { first, count, gap, isMeasured } = this.#input;
    const end = first + count;
    const tails = this.#tails;
    if (!count) return 0;
    if (this.#end === end) return Math.max(...tails) - gap;
    const estimate =
      !isMeasured && count <= CHEAP_PLAN
        ? (this.#plannedSize ??= Math.max(...this.#plan.edgesBefore(end)))
        : this.#meanOffset(end);
    return Math.max(estimate, ...tails) - gap;
  }

  box(index: number): Box {
    const tile = this.#tiles[index - this.#start];
    if (tile) return { ...tile };
    // Outside the window a guess will do, as long as it stays outside.
    const size = this.#input.sizes.get(index);
    const guess = this.#meanOffset(index);
    const offset =
      index < this.#start
        ? Math.min(guess, ...this.#heads.map((head) => head - size))
        : Math.max(guess, ...this.#tails);
    return { index, offset, size, lane: this.#memory.known(index) ?? 0 };
  }

  boxes(start: number, end: number, overscan: number): Box[] {
    const { first, lanes } = this.#input;
    if (this.#start === first) this.#shiftLanes(this.#heads.map((head) => Math.min(0, Math.max(0, start) - head)));
    const tiles = this.#tiles;
    let from = tiles.findIndex((tile) => tile.offset + tile.size > start || tile.offset >= start);
    if (from < 0) from = tiles.length;
    const to = Math.max(from, tiles.findLastIndex((tile) => tile.offset < end) + 1);
    while (to + overscan * lanes > tiles.length && this.#append());
    return tiles.slice(Math.max(0, from - overscan * lanes), to + overscan * lanes).map((tile) => ({ ...tile }));
  }

  indexAt(offset: number): number {
    const { first, count } = this.#input;
    return (
      first +
      Math.max(
        0,
        lastWhere(count, (at) => this.#meanOffset(first + at) <= offset),
      )
    );
  }

  prepare(index: number, reach: number, shown: readonly Box[]): void {
    const { first, count, lanes, isMeasured } = this.#input;
    const pins = this.#pins(index, shown);
    this.#tiles = [];
    this.#start = pins.length ? Math.min(...pins.map((pin) => pin.index)) : index;
    const isPlanned = !isMeasured || (!pins.length && index - first <= CHEAP_PLAN);
    this.#heads = isPlanned ? this.#plan.edgesBefore(this.#start) : new Array<number>(lanes).fill(0);
    this.#tails = [...this.#heads];
    if (pins.length) this.#holdPins(pins);

    while (this.#start > index && this.#prepend(isPlanned));
    while (this.#end <= index && this.#append());
    const { offset, size } = this.box(index);
    const limit = ROW_LIMIT * lanes;
    while (Math.max(...this.#heads) > offset - reach && index - this.#start < limit && this.#prepend(isPlanned));
    while (Math.min(...this.#tails) < offset + size + reach && this.#end - index < limit && this.#append());
    for (let spare = SPARE_ROWS * lanes; spare--;) {
      this.#prepend(isPlanned);
      this.#append();
    }

    // However the tiles before the window are spread, the mean of the lanes' lengths is known.
    const origin =
      this.#start === first ? -Math.min(...this.#heads) : this.#meanOffset(this.#start) - mean(this.#heads);
    if (count && Math.abs(origin) > 1e-3) this.#shiftLanes(this.#heads.map(() => origin));
  }

  resized(index: number): void {
    this.#plan.forgetFrom(index);
  }

  get #end(): number {
    return this.#start + this.#tiles.length;
  }

  #meanOffset(index: number): number {
    const { first, lanes, gap, sizes } = this.#input;
    return (sizes.offset(index) - sizes.offset(first) + (index - first) * gap) / lanes;
  }

  /** For each lane, the tile that must not move: the first in view, or else the last before it. */
  #pins(index: number, shown: readonly Box[]): Box[] {
    const { first, count, lanes } = this.#input;
    const pins = new Map<number, Box>();
    for (const box of shown) {
      const isOurs = clamp(box.index, first, first + count - 1) === box.index;
      if (isOurs && Math.abs(box.index - index) < PIN_ROWS * lanes && this.#memory.known(box.index) === box.lane) {
        const pin = pins.get(box.lane);
        if (!pin || pin.offset + pin.size <= 0.5) pins.set(box.lane, box);
      }
    }
    return [...pins.values()];
  }

  /** Places the tiles from the first pin to the last, then slides each lane until its pin is where it was. */
  #holdPins(pins: Box[]): void {
    // A lane with no pin keeps its distance from the lane of the first one.
    const lead = pins.find((pin) => pin.index === this.#start) as Box;
    const leadShift = lead.offset - (this.#heads[lead.lane] as number);
    const shifts = this.#heads.map(() => leadShift);
    for (const pin of pins) shifts[pin.lane] = pin.offset - (this.#heads[pin.lane] as number);
    this.#shiftLanes(shifts);

    const last = Math.max(...pins.map((pin) => pin.index));
    while (this.#end <= last && this.#append());
    shifts.fill(0);
    for (const pin of pins) shifts[pin.lane] = pin.offset - this.box(pin.index).offset;
    this.#shiftLanes(shifts);
  }

  #append(): boolean {
    const { first, count, gap, sizes, isMeasured } = this.#input;
    const index = this.#end;
    if (index >= first + count) return false;
    const lane = this.#memory.known(index) ?? (isMeasured ? openLane(this.#tails, 1) : this.#plan.laneOf(index));
    const tile = { index, offset: this.#tails[lane] as number, size: sizes.get(index), lane };
    this.#tails[lane] = tile.offset + tile.size + gap;
    this.#tiles.push(tile);
    return true;
  }

  #prepend(isPlanned: boolean): boolean {
    const { first, gap, sizes } = this.#input;
    if (this.#start <= first) return false;
    const index = --this.#start;
    const lane = this.#memory.known(index) ?? (isPlanned ? this.#plan.laneOf(index) : openLane(this.#heads, -1));
    const size = sizes.get(index);
    const offset = ((this.#heads[lane] as number) -= size + gap);
    this.#tiles.unshift({ index, offset, size, lane });
    return true;
  }

  #shiftLanes(shifts: readonly number[]): void {
    for (const tile of this.#tiles) tile.offset += shifts[tile.lane] as number;
    shifts.forEach((shift, lane) => {
      (this.#heads[lane] as number) += shift;
      (this.#tails[lane] as number) += shift;
    });
  }
}
