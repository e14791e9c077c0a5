import type { FeatureContext } from '../../builder/context.js';
import type { SelectionSummary } from '../../builder/methods.js';
import { ascending } from '../../common/numbers.js';
import { fillWords } from '../../common/words.js';
import { loadedIndexesOf } from '../../core/data/source.js';
import { languageOf } from '../../values/language.js';
import { RowTexts } from '../text/row-texts.js';
import { toHtmlTable, toLine } from './cells.js';
import type { CopyConfig } from './config.js';

/** About as many as a spreadsheet takes. The clipboard has to be filled in one go. */
const COPY_LIMIT = 1_000_000;

/** The indexes of the loaded items from `start` to `end`, both included. */
export function* loadedBetween<T>(
  { model: { source } }: FeatureContext<T>,
  start: number,
  end: number,
): Generator<number> {
  if (source.loadedCount === undefined) for (let index = start; index <= end; index++) yield index;
  else
    yield* loadedIndexesOf(source)
      .filter((index) => index >= start && index <= end)
      .sort(ascending);
}

interface Chosen {
  /** Those of the selected items that are shown and loaded, in their order. */
  indexes: number[];
  /** How many more are selected but not loaded. */
  missing: number;
  /** Set where all were asked for, and the list does not know yet how many there are. */
  mayLackMore: boolean;
}

export function selectionOf<T>(context: FeatureContext<T>): Chosen {
  const { points, model, methods } = context;
  const shownCount = points.input.selectionHandler?.count?.() ?? Infinity;
  const { isSelected } = points.rows;
  const indexes: number[] = [];
  if (!isSelected) return { indexes, missing: 0, mayLackMore: false };
  for (const index of loadedBetween(context, 0, model.source.total - 1)) {
    if (indexes.length >= shownCount) break;
    if (isSelected(index)) indexes.push(index);
  }
  const count = model.source.loadedCount === undefined ? 0 : Number(methods.get('getSelectionCount')?.() ?? 0);
  const summary = model.source.isOpenEnded ? (methods.get('getSelectionSummary')?.() as SelectionSummary) : undefined;
  return { indexes, missing: Math.max(0, count - indexes.length), mayLackMore: !!summary?.all };
}

/** Rows that are on their way to the clipboard. A row of a list is one cell. */
export class Excerpt<T> {
  readonly texts: RowTexts<T>;
  readonly #rows: string[][] = [];
  readonly #context: FeatureContext<T>;
  readonly #config: CopyConfig;

  constructor(context: FeatureContext<T>, config: CopyConfig) {
    this.texts = new RowTexts(context);
    this.#context = context;
    this.#config = config;
  }

  get isFull(): boolean {
    return this.#rows.length >= COPY_LIMIT;
  }

  get text(): string {
    return this.#rows.map((cells) => (this.texts.columns ? toLine(cells, '\t') : cells[0])).join('\n');
  }

  /** Unset for a list, whose text says all. */
  get html(): string | undefined {
    return this.texts.columns && toHtmlTable(this.#rows);
  }

  cellsOf(index: number): string[] {
    const item = this.#context.model.source.get(index) as T;
    return this.texts.columns ? this.texts.ofCells(item, index) : [this.texts.ofItem(item, index)];
  }

  add(cells: string[]): void {
    if (cells.length) this.#rows.push(cells);
  }

  /** Says that items are missing here: to whoever pastes it, and to the page. */
  leaveOut(count: number): void {
    if (count <= 0) return;
    const { dom, events } = this.#context;
    const words = this.#config.words?.notCopied ?? '[Items not copied: {count}]';
    const cause = this.isFull ? `a copy has ${COPY_LIMIT.toLocaleString('en')} rows at most` : 'they are not loaded';
    events.warn(`Some items were not copied, since ${cause}.`);
    this.add([fillWords(words, { count: count.toLocaleString(languageOf(dom.root)) })]);
  }

  /** The same at the end, for items that the list has yet to learn of. */
  leaveOutRest(): void {
    this.#context.events.warn('Some items may not have been copied, since the list has not loaded all.');
    this.add([this.#config.words?.restNotCopied ?? '[Items that have not been loaded are not copied]']);
  }
}
