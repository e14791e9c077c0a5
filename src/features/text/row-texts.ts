import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import { isNode } from '../../core/render/fill.js';
import type { ItemState } from '../../core/render/item-config.js';
import { ownTextOf, textReaderOf } from '../../values/search-text.js';
import { cellText } from '../table/columns.js';
import { readContent, readNode } from './read-content.js';
import { type Layout, layoutOf, TextWriter } from './text-writer.js';

/** As much of a list as it takes to read its rows. */
export type ReadList<T> = Pick<FeatureContext<T>, 'model' | 'points' | 'renderer' | 'events'>;

/** How many drawn rows tell how the page lays out their elements. */
const SAMPLE_SIZE = 8;
const AT_REST = { selected: false, focused: false };

/**
 * The text of items and cells as the rows show it, whether or not they are drawn, with a line for each block. It holds
 * for the templates and the columns that the list has as it is made, so make one for each job.
 *
 * What a template throws is reported, and its text is then empty, as its row is.
 */
export class RowTexts<T> {
  /** A table's columns in their shown order, without hidden ones and those that features add. Unset for other layouts. */
  readonly columns: readonly TableColumn<T>[] | undefined;
  readonly #layouts = new Map<string | undefined, Layout | undefined>();
  readonly #context: ReadList<T>;

  constructor(context: ReadList<T>) {
    this.#context = context;
    this.columns = context.points.rows.columns?.shown();
  }

  /** A table's row has a tab between its cells. */
  ofItem(item: T, index: number, state = this.#stateAt(index)): string {
    if (this.columns) return this.ofCells(item, index, state).join('\t');
    const { template, renderRow, text } = this.#context.points.rows.item;
    try {
      const writer = new TextWriter(this.layoutOf());
      // A child of the element may be hidden only because it is not drawn.
      if (renderRow && isNode(item)) readNode(item, writer, false);
      else if (renderRow || !readContent(template?.(item, index, { ...AT_REST, ...state }), writer))
        writer.isPartial = true;
      if (writer.text || !writer.isPartial) return writer.text;
      // A component draws it, so this is the text that the filter goes by.
      return text ? textReaderOf(text)(item) : ownTextOf(item, this.#context.points.view.hierarchy?.childrenField);
    } catch (error) {
      return this.#report(error);
    }
  }

  /** One text for each of `columns`. */
  ofCells(item: T, index: number, state = this.#stateAt(index)): string[] {
    return (this.columns ?? []).map((column) => this.ofCell(column, item, index, state));
  }

  /** A cell that holds only a control or a component has the text of its field. */
  ofCell(column: TableColumn<T>, item: T, index: number, state = this.#stateAt(index)): string {
    try {
      if (!column.cell) return cellText(column, item);
      const writer = new TextWriter(this.layoutOf(column.key));
      const isRead = readContent(column.cell(item, column, index, { ...AT_REST, ...state }), writer);
      return isRead && (writer.text || !writer.isPartial) ? writer.text : cellText(column, item);
    } catch (error) {
      return this.#report(error);
    }
  }

  /** Empty where a component draws it. */
  ofAnnex(item: T, index: number): string {
    try {
      const writer = new TextWriter(undefined);
      readContent(this.#context.points.rows.annexContent?.(item, index), writer);
      return writer.text;
    } catch (error) {
      return this.#report(error);
    }
  }

  /** That of the header right before an item, if it has one. It is the group's name where a component draws it. */
  ofHeader(index: number): string {
    try {
      const header = this.#context.points.rows.headers?.before?.(index);
      if (!header) return '';
      const writer = new TextWriter(undefined);
      return readContent(header.content, writer) && (writer.text || !writer.isPartial) ? writer.text : `${header.name}`;
    } catch (error) {
      return this.#report(error);
    }
  }

  /** That of the rows, or of the cells of one column. */
  layoutOf(key?: string): Layout | undefined {
    if (!this.#layouts.has(key)) {
      const { renderer, points } = this.#context;
      const rows = [...renderer.rows.values()].filter((row) => row.isLoaded).slice(0, SAMPLE_SIZE);
      const boxes = rows.flatMap(({ element }) =>
        key === undefined ? element : (points.rows.columns?.cellIn(element, key) ?? []),
      );
      this.#layouts.set(key, layoutOf(boxes));
    }
    return this.#layouts.get(key);
  }

  #stateAt(index: number): Partial<ItemState> | undefined {
    const { model, points } = this.#context;
    return model.source.isLoaded(index) ? points.rows.stateOf?.(index) : undefined;
  }

  #report(error: unknown): string {
    this.#context.events.report(error, 'template', `text ${String(error)}`);
    return '';
  }
}
