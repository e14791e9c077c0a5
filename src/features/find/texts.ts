import type { TableColumn } from '../../builder/column.js';
import type { NodeState } from '../../builder/hierarchy.js';
import type { Splice } from '../../core/data/source.js';
import { spliced } from '../../core/data/splices.js';
import { withPlainLetters } from '../../values/fold.js';
import { type ReadList, RowTexts } from '../text/row-texts.js';
import { BARRIER, type Phrase } from './phrase.js';

/** The key of the part that is a row's annex. That of a cell is its column's, and a row with no cells has none. */
export const ANNEX = Symbol('annex');
/** A group's header counts as a part of the group's first item, and comes before that item's row. */
export const HEADER = Symbol('header');

export type PartKey = string | typeof ANNEX | typeof HEADER | undefined;

/** Where in an item a match is. */
export interface Spot {
  part: PartKey;
  /** How many matches come before it in that part. */
  nth: number;
}

const NO_STATE = {};

const codeOf = ({ depth, expanded, hasChildren }: NodeState): number =>
  depth * 4 + (expanded ? 2 : 0) + (hasChildren ? 1 : 0);

const plain = (text: string): string => withPlainLetters(text).trim();

/** The texts in which a find looks. That of a row is made once, and serves every phrase until its item changes. */
export class FindTexts<T> {
  readonly rows: RowTexts<T>;
  /** Rows that are drawn tell which elements are blocks, so texts that were made with none may differ. */
  readonly isGuessed: boolean;
  /** By source index. */
  #texts: (string | undefined)[] = [];
  /** In a tree, the code of the state that each text was made for. That can change while its item stays the same. */
  #states: (number | undefined)[] = [];
  /** The edition of the items that the texts are for. */
  #edition: object | undefined;
  #showsIndex: boolean | undefined;
  #showsExpanded: boolean | undefined;
  readonly #context: ReadList<T>;

  constructor(context: ReadList<T>) {
    this.#context = context;
    this.rows = new RowTexts(context);
    this.isGuessed = !context.renderer.rows.size;
  }

  /** The values that the texts depend on, beside the items. */
  static inputsOf<T>({ points: { rows }, renderer }: ReadList<T>): unknown[] {
    const { template, renderRow, text } = rows.item;
    return [renderer.invalidations, template, renderRow, text, rows.annexContent, ...(rows.columns?.shown() ?? [])];
  }

  /** Whether the text of an item changes with its index, as with line numbers. The first item stands for all. */
  get showsIndex(): boolean {
    const { source } = this.#context.model;
    if (source.total < 2 || !source.isLoaded(0)) return false;
    const first = this.#context.model.sourceIndexAt(0);
    const textAt = (index: number): string =>
      this.#make(first, index, this.#context.points.view.hierarchy?.stateOf(first));
    return (this.#showsIndex ??= textAt(0) !== textAt(1));
  }

  /** Whether the text of a node changes as it opens. The first branch that was read stands for all. */
  get showsExpanded(): boolean {
    return !!this.#showsExpanded;
  }

  /** @param index -1 for an item that has no row. */
  count(phrase: Phrase, sourceIndex: number, index: number): number {
    const count = this.countInHeader(phrase, index) + phrase.countIn(this.#ofRow(sourceIndex, Math.max(index, 0)));
    return this.#hasAnnex(index) ? count + phrase.countIn(this.#ofAnnex(index)) : count;
  }

  countInHeader(phrase: Phrase, index: number): number {
    const text = this.rows.ofHeader(index);
    return text ? phrase.countIn(plain(text)) : 0;
  }

  /** Where the match is that has `nth` others before it in a shown item. */
  spotOf(phrase: Phrase, index: number, nth: number): Spot {
    const { model } = this.#context;
    const { columns } = this.rows;
    const inHeader = this.countInHeader(phrase, index);
    if (nth < inHeader) return { part: HEADER, nth };
    nth -= inHeader;
    const parts = columns
      ? this.rows.ofCells(model.source.get(index) as T, index).map(plain)
      : [this.#ofRow(model.sourceIndexAt(index), index)];
    for (const [columnIndex, text] of parts.entries()) {
      const count = phrase.countIn(text);
      if (nth < count) return { part: columns?.[columnIndex]?.key, nth };
      nth -= count;
    }
    return { part: ANNEX, nth };
  }

  /** Takes in an edit of the items as given. */
  follow(splices: readonly Splice[], editionBefore: object | undefined): void {
    if (!editionBefore || editionBefore !== this.#edition) return;
    this.#edition = this.#context.model.given.edition;
    this.#texts = spliced(this.#texts, splices, () => undefined);
    if (this.#states.length) this.#states = spliced(this.#states, splices, () => undefined);
  }

  forget(): void {
    this.#edition = undefined;
  }

  #ofRow(sourceIndex: number, index: number): string {
    const { given } = this.#context.model;
    const state = this.#context.points.view.hierarchy?.stateOf(sourceIndex);
    if (!given.edition) return this.#make(sourceIndex, index, state);
    if (given.edition !== this.#edition) {
      this.#texts = new Array<undefined>(given.total);
      this.#states = state ? new Array<undefined>(given.total) : [];
    }
    this.#edition = given.edition;
    if (state && this.#states[sourceIndex] !== codeOf(state)) {
      const text = (this.#texts[sourceIndex] = this.#make(sourceIndex, index, state));
      this.#states[sourceIndex] = codeOf(state);
      if (state.hasChildren)
        this.#showsExpanded ??= text !== this.#make(sourceIndex, index, { ...state, expanded: !state.expanded });
    }
    return (this.#texts[sourceIndex] ??= this.#make(sourceIndex, index, state));
  }

  #make(sourceIndex: number, index: number, state: Partial<NodeState> = NO_STATE): string {
    const { rows } = this;
    const item = this.#context.model.given.get(sourceIndex) as T;
    const { columns } = rows;
    if (!columns) return plain(rows.ofItem(item, index, state));
    // This runs for every item before it is optimised, when callbacks and an array of the cells would double its cost.
    let text = '';
    for (let at = 0; at < columns.length; at++)
      text += rows.ofCell(columns[at] as TableColumn<T>, item, index, state).trim() + BARRIER;
    return withPlainLetters(text);
  }

  #hasAnnex(index: number): boolean {
    return index >= 0 && !!this.#context.points.rows.hasAnnex?.(index);
  }

  #ofAnnex(index: number): string {
    return plain(this.rows.ofAnnex(this.#context.model.source.get(index) as T, index));
  }
}
