import type { Report } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import type { Model } from '../data/model.js';
import type { DataChange } from '../data/source.js';
import type { Box } from '../layout/layout.js';
import { setStyle, TRACK } from './dom.js';
import type { DrawnRows, RowLook, Slot } from './extension.js';
import { fill } from './fill.js';
import { focusedIn, selectionEndsIn } from './in-use.js';
import { putInOrder } from './order.js';
import { ElementPool } from './pool.js';
import { RowPainter } from './row-painter.js';
import { keepInHost, rowParentIn } from './row-parent.js';
import type { Row } from './row.js';

/** A row that is kept far from the view is drawn at most this many pixels outside the content. */
const OUTSIDE = 1e5;

/** Keeps one row in the DOM for each box, in item order. A row belongs to its item until the item leaves. */
export class RowRenderer<T> implements DrawnRows {
  readonly pool = new ElementPool();
  rows = new Map<number, Row<T>>();
  look!: RowLook<T>;
  /** The rows and headers that were last drawn. */
  slots: readonly Slot[] = [];
  #tracks = '';
  readonly #model: Model<T>;
  readonly #painter: RowPainter<T>;
  readonly #report: Report;
  readonly #items: HTMLElement;
  /** The element that the rows are in, and their parent, which in WebKit is a child of it. */
  readonly outer: HTMLElement;
  readonly host: HTMLElement;

  constructor(items: HTMLElement, host: HTMLElement, model: Model<T>, report: Report) {
    this.#items = items;
    this.outer = host;
    this.host = host === items ? host : rowParentIn(host);
    this.#model = model;
    this.#report = report;
    this.#painter = new RowPainter(model, report);
  }

  getElement(index: number): HTMLElement | undefined {
    return this.rows.get(index)?.element;
  }

  /** The row that holds `node`. */
  #rowOf(node: Node | null): Row<T> | undefined {
    return node ? [...this.rows.values()].find((row) => row.element.contains(node)) : undefined;
  }

  clear(): void {
    for (const row of this.rows.values()) this.release(row);
    this.slots = [];
    this.pool.clear();
    (this.look as RowLook<T> | undefined)?.headers?.draw([]);
    keepInHost(this.host, this.outer, false);
  }

  /** Takes a new look. Rows stay, unless another kind of content now fills them. */
  setLook(look: RowLook<T>): void {
    const old = this.look as RowLook<T> | undefined;
    if (old && old.item.renderRow !== look.item.renderRow) this.clear();
    if (look.headers !== old?.headers) old?.headers?.draw([]);
    this.pool.clear();
    this.look = look;
    for (const row of this.rows.values()) {
      const { className } = row.written;
      row.written = className ? { className } : {};
      row.isStale = true;
      row.measured = undefined;
      if (old?.horizontal !== look.horizontal) row.element.style.cssText = '';
      this.#prepare(row.element);
    }
    this.#tracks = '';
  }

  invalidate(): void {
    for (const row of this.rows.values()) row.painted = undefined;
    (this.look as RowLook<T> | undefined)?.headers?.invalidate();
  }

  follow(change: DataChange): void {
    const rows = new Map<number, Row<T>>();
    for (const row of this.rows.values()) {
      const index = change.map(row.index);
      if (index < 0) {
        this.release(row);
      } else {
        row.isStale ||= !change.splice;
        rows.set(index, row);
      }
      row.index = index;
    }
    this.rows = rows;
  }

  /** Lanes are CSS grid tracks, so that rows take a new width without our help. */
  setLanes(lanes: number, gap: number): void {
    const { horizontal, headers } = this.look;
    const tracks = `repeat(${lanes},${TRACK})`;
    if (this.#tracks === tracks + gap) return;
    this.#tracks = tracks + gap;
    setStyle(this.#items, {
      display: lanes > 1 || horizontal || headers ? 'grid' : 'block',
      gridTemplate: horizontal ? `${tracks}/${TRACK}` : `${TRACK}/${tracks}`,
      gap: `${gap}px`,
    });
  }

  /** Draws `boxes` and the rows that must be kept, whose places `boxOf` gives. */
  draw(boxes: readonly Box[], boxOf: (index: number) => Box): void {
    const { look, rows } = this;
    const { source } = this.#model;
    const wanted = new Map<number, Box>();
    for (const box of boxes) if (box.section === undefined) wanted.set(box.index, box);
    const rangeLength = wanted.size;
    const keep = (index: number | undefined = -1): void => {
      if (index >= 0 && index < source.total && !wanted.has(index)) wanted.set(index, boxOf(index));
    };

    const focusedRow = this.#rowOf(focusedIn(this.outer));
    keep(focusedRow?.index);
    for (const extension of look.all) extension.keep?.().forEach(keep);
    if ([...rows.keys()].some((index) => !wanted.has(index))) {
      for (const node of selectionEndsIn(this.outer)) keep(this.#rowOf(node)?.index);
    }
    for (const row of rows.values()) {
      if (!wanted.has(row.index) || row.isLoaded !== source.isLoaded(row.index)) this.release(row);
    }

    const slots: Slot[] = look.headers?.draw(boxes.filter((box) => box.section !== undefined)) ?? [];
    const needsSorting = slots.length || wanted.size > rangeLength;
    for (const box of wanted.values()) {
      const row = rows.get(box.index) ?? this.#create(box);
      row.box = box;
      this.#shape(row, row === focusedRow);
      slots.push(row);
    }
    // The sort is stable, so a header stays before the first item of its group.
    if (needsSorting) slots.sort((one, other) => one.box.index - other.box.index);
    this.slots = slots;
    if (!look.arrange?.(slots)) {
      keepInHost(this.host, this.outer, slots.length > 0);
      putInOrder(this.host, slots, focusedRow && rows.get(focusedRow.index) === focusedRow ? focusedRow : undefined);
    }
    // Rows are filled once they are in the DOM, where frameworks expect to find them.
    for (const index of wanted.keys()) this.#painter.paint(rows.get(index) as Row<T>, look);
  }

  /** Brings the content of the rows that are there up to date, without asking where they lie. */
  repaint(): void {
    for (const row of this.rows.values()) {
      if (row.isLoaded === this.#model.source.isLoaded(row.index)) this.#painter.paint(row, this.look);
      else this.release(row);
    }
  }

  /** Moves each row to its true offset plus `shift`. */
  place(shift: number, extent: number): void {
    const edge = this.look.horizontal ? 'insetInlineStart' : 'top';
    for (const { element, box, written } of this.rows.values()) {
      const offset = clamp(box.offset + shift, -OUTSIDE - box.size, extent + OUTSIDE);
      if (written.offset !== undefined && Math.abs(offset - written.offset) < 0.01) continue;
      written.offset = offset;
      element.style[edge] = `${offset}px`;
    }
    this.look.headers?.place(shift, extent);
  }

  #create(box: Box): Row<T> {
    const { index } = box;
    const element = this.pool.acquire();
    if (!element.style.position) this.#prepare(element);
    const isLoaded = this.#model.source.isLoaded(index);
    const row: Row<T> = {
      element,
      box,
      index,
      isLoaded,
      order: -1,
      key: undefined,
      config: this.look.item,
      written: {},
    };
    this.rows.set(index, row);
    return row;
  }

  /** No transform and no containment: a row stays an ordinary box that menus can reach out of. */
  #prepare(element: HTMLElement): void {
    const { horizontal, item } = this.look;
    if (this.host !== this.#items) element.slot = 'rows';
    setStyle(element, {
      boxSizing: 'border-box',
      // Horizontal rows stay in the flow, all in one column, so that the list can take its height from them.
      ...(horizontal
        ? {
            position: 'relative',
            justifySelf: 'start',
            height: typeof item.height === 'number' ? `${item.height}px` : '',
          }
        : { position: 'absolute', left: 0, right: 0 }),
    });
  }

  #shape({ element: { style }, box, written, isLoaded }: Row<T>, isRaised: boolean): void {
    const { horizontal } = this.look;
    const size = this.look.isMeasured && isLoaded ? -1 : box.size;
    if (written.size !== size) {
      written.size = size;
      style[horizontal ? 'width' : 'height'] = size >= 0 ? `${size}px` : horizontal ? 'max-content' : '';
    }
    if (written.lane !== box.lane) {
      written.lane = box.lane;
      const line = box.lane + 1;
      style.gridArea = horizontal ? `${line}/1` : `auto/${line}/auto/${line + 1}`;
    }
    if (written.isRaised !== isRaised) style.zIndex = isRaised ? '1' : '';
    written.isRaised = isRaised;
  }

  release(row: Row<T>): void {
    const { element, config } = row;
    this.rows.delete(row.index);
    this.#painter.forget(row);
    for (const extension of this.look.all) extension.release?.(row);
    const isForeign = !!config.renderRow && row.isLoaded;
    try {
      if (isForeign) config.releaseRow?.(element);
    } catch (error) {
      this.#report(error, 'template');
    }
    // Rows in a recycling pool all hold an item's content; in any other pool all are empty.
    const recycles = config.recycle && this.look.item.recycle;
    const isReusable = recycles ? row.isLoaded : !isForeign;
    if (isReusable && !row.isTouched) return this.pool.release(element, recycles);
    element.remove();
    // A framework may still hold the row, and empty it later.
    if (!isForeign) fill(element);
  }
}
