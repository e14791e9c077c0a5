import type { FilterStep } from '../../builder/arrangement.js';
import type { Splice } from '../../core/data/source.js';
import { addedBy, splicedNumbers, splicesBefore, withLength } from '../../core/data/splices.js';
import type { Cell, FieldIndex } from './field-index.js';

/** What is chosen for another field. */
export interface OtherChoice {
  index: FieldIndex;
  accepts: (text: string, entry: unknown) => boolean;
}

/** How many items each value of a field has under one filter, leaving aside what is chosen for that field itself. */
export class Counts {
  readonly step: FilterStep<unknown>;
  /** By the number of a value. */
  #counts = new Int32Array();
  /** By source index, whether an item counts, for those that have been judged. Those are always the first ones. */
  #flags = new Uint8Array();
  /** The source indexes that an edit has added among those, until the filter has judged them. */
  #entering: number[] = [];
  readonly #index: FieldIndex;
  readonly #others: readonly OtherChoice[] | undefined;

  /** @param others Unset if nothing is chosen for the field itself, so that just the shown items count. */
  constructor(index: FieldIndex, step: FilterStep<unknown>, others: readonly OtherChoice[] | undefined) {
    this.step = step;
    this.#index = index;
    this.#others = others;
  }

  of(number: number): number {
    return this.#counts[number] ?? 0;
  }

  /** Judges at most `limit` more items, and returns whether it has seen all. The indexes have to be complete. */
  count(limit: number): boolean {
    const total = this.#index.cells.length;
    const from = this.#flags.length;
    const to = Math.min(total, from + limit);
    this.#flags = withLength(this.#flags, to);
    this.#makeRoom();
    this.#judge(from, to);
    return to === total;
  }

  /** The first half of an edit, before the indexes follow it. */
  drop(edit: readonly Splice[]): void {
    const splices = splicesBefore(edit, this.#flags.length);
    for (const { index, removed } of splices)
      for (let at = index; at < index + removed; at++)
        if (this.#flags[at]) this.#add(this.#index.cells[at] as Cell, -1);
    this.#flags = splicedNumbers(this.#flags, splices, () => 0);
    this.#entering = addedBy(splices);
  }

  /** The second half, once the indexes and the filter have followed. */
  admit(): void {
    this.#makeRoom();
    for (const sourceIndex of this.#entering.splice(0)) this.#judge(sourceIndex, sourceIndex + 1);
  }

  #makeRoom(): void {
    const { length } = this.#counts;
    this.#counts = withLength(this.#counts, this.#index.texts.length).fill(0, length);
  }

  #judge(from: number, to: number): void {
    const { step } = this;
    const { cells } = this.#index;
    const flags = this.#flags;
    const others = this.#others;
    const { verdicts } = step;
    flags.fill(0, from, to);
    for (let at = from; at < to; at++) {
      if (verdicts && !verdicts[at]) continue;
      const counts = step.keeps(at) || (others && step.missesOnlyFacets?.(at) && passesAll(others, at));
      if (!counts) continue;
      flags[at] = 1;
      this.#add(cells[at] as Cell, 1);
    }
  }

  #add(cell: Cell, amount: number): void {
    const counts = this.#counts;
    if (typeof cell === 'number') (counts[cell] as number) += amount;
    else for (const number of cell) (counts[number] as number) += amount;
  }
}

function passes({ index: { cells, texts, samples }, accepts }: OtherChoice, sourceIndex: number): boolean {
  const cell = cells[sourceIndex] as Cell;
  if (typeof cell === 'number') return accepts(texts[cell] as string, samples[cell]);
  for (const number of cell) if (accepts(texts[number] as string, samples[number])) return true;
  return false;
}

function passesAll(choices: readonly OtherChoice[], sourceIndex: number): boolean {
  for (let at = 0; at < choices.length; at++) if (!passes(choices[at] as OtherChoice, sourceIndex)) return false;
  return true;
}
