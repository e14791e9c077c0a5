import type { LayoutInput } from '../../core/layout/layout.js';
import type { LaneMemory } from './lane-memory.js';

const BLOCK_LENGTH = 128;

/** Sums of fractions differ in their last digits; that must not break a tie. */
const TIE = 1e-4;

/** The lane with the least (`direction` 1) or greatest (-1) edge, the first or last one on a tie. */
export function openLane(edges: readonly number[], direction: 1 | -1): number {
  let best = 0;
  for (let lane = 1; lane < edges.length; lane++) {
    const lead = ((edges[best] as number) - (edges[lane] as number)) * direction;
    if (lead > TIE * direction) best = lane;
  }
  return best;
}

/**
 * Masonry placed forward from the first tile, each tile in its remembered lane or else the shortest.
 * It runs only as far as it is asked and keeps nothing but the lane ends at every block of tiles.
 */
export class MasonryPlan {
  readonly #input: LayoutInput;
  readonly #memory: LaneMemory;
  readonly #checkpoints: number[][];
  /** The lanes of the block that was last asked about. */
  #block = -1;
  #blockLanes: number[] = [];

  constructor(input: LayoutInput, memory: LaneMemory) {
    this.#input = input;
    this.#memory = memory;
    this.#checkpoints = [new Array<number>(input.lanes).fill(0)];
  }

  /** Where the next tile of each lane starts, once all tiles before `index` are placed. */
  edgesBefore(index: number, lanes?: number[]): number[] {
    const { first, gap, sizes } = this.#input;
    const checkpoints = this.#checkpoints;
    const block = Math.min(this.#blockOf(lanes ? index - 1 : index), checkpoints.length - 1);
    const edges = [...(checkpoints[block] as number[])];
    for (let tile = first + block * BLOCK_LENGTH; tile < index;) {
      const lane = this.#memory.known(tile) ?? openLane(edges, 1);
      (edges[lane] as number) += sizes.get(tile) + gap;
      if (lanes) lanes[(tile - first) % BLOCK_LENGTH] = lane;
      if (++tile - first === checkpoints.length * BLOCK_LENGTH) checkpoints.push([...edges]);
    }
    return edges;
  }

  laneOf(index: number): number {
    const { first, count } = this.#input;
    const block = this.#blockOf(index);
    if (block !== this.#block) {
      this.#block = block;
      this.edgesBefore(first + Math.min(count, (block + 1) * BLOCK_LENGTH), this.#blockLanes);
    }
    return this.#blockLanes[(index - first) % BLOCK_LENGTH] as number;
  }

  /** Drops all that depended on the tile at `index`. */
  forgetFrom(index: number): void {
    this.#checkpoints.splice(this.#blockOf(index) + 1);
    this.#block = -1;
  }

  #blockOf(index: number): number {
    return Math.floor((index - this.#input.first) / BLOCK_LENGTH);
  }
}
