import type { Report } from '../../common/errors.js';
import type { Model } from '../data/model.js';
import type { DataChange } from '../data/source.js';
import { type Box, rowSizeOf } from '../layout/layout.js';
import { createDiv, setStyle, TRACK } from './dom.js';
import type { DrawnRows, RowLook, Slot } from './extension.js';
import { fill } from './fill.js';
import { focusedIn, selectionEndsIn } from './in-use.js';
import { measureSlot } from './measuring.js';
import { putInOrder } from './order.js';
import { drawnOffsetOf } from './outside.js';
import { ElementPool } from './pool.js';
import { RowPainter } from './row-painter.js';
import { keepInHost, rowParentIn } from './row-parent.js';
import { shapeRow, styleRow } from './row-style.js';
import type { Row } from './row.js';
import { stick, unstick } from './sticking.js';
import type { SizeWatcher } from './watcher.js';

/** Keeps one row in the DOM for each box, in item order. A row belongs to its item until the item leaves. */
export class RowRenderer<T> implements DrawnRows {
  readonly pool = new ElementPool();
  rows = new Map<number, Row<T>>();
  look!: RowLook<T>;
  /** The rows, annexes and headers that were last drawn. */
  slots: readonly Slot[] = [];
  invalidations = 0;
  shift = 0;
  #tracks = '';
  #lanes = 1;
  readonly #model: Model<T>;
  readonly #watcher: SizeWatcher;
  readonly #painter: RowPainter<T>;
  readonly #report: Report;
  readonly #items: HTMLElement;
  /** The element that the rows are in, and their parent, which in WebKit is a child of it. */
  readonly outer: HTMLElement;
  readonly host: HTMLElement;

  constructor(items: HTMLElement, host: HTMLElement, model: Model<T>, watcher: SizeWatcher, report: Report) {
    this.#items = items;
    this.outer = host;
    this.host = host === items ? host : rowParentIn(host);
    this.#model = model;
    this.#watcher = watcher;
    this.#report = report;
    this.#painter = new RowPainter(model, report);
  }

  getElement(index: number): HTMLElement | undefined {
    return this.rows.get(index)?.element;
  }

  /** The row that holds `node`, itself or in its annex. */
  #rowOf(node: Node | null): Row<T> | undefined {
    const holds = ({ element, annex }: Row<T>): boolean => element.contains(node) || !!annex?.element.contains(node);
    return node ? [...this.rows.values()].find(holds) : undefined;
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
      unstick(row);
      const { className } = row.written;
      row.written = className ? { className } : {};
      row.isStale = true;
      if (row.annex) row.annex.isStale = true;
      if (old?.horizontal !== look.horizontal) row.element.style.cssText = '';
      this.#prepare(row.element);
    }
    this.forgetSizes();
    this.#tracks = '';
  }

  /** Has the rows and their annexes measured again. */
  forgetSizes(): void {
    for (const row of this.rows.values()) {
      row.measured = undefined;
      if (row.annex) row.annex.measured = undefined;
    }
  }

  invalidate(): void {
    this.invalidations++;
    for (const row of this.rows.values()) {
      row.painted = undefined;
      if (row.annex) row.annex.isStale = true;
    }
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
    const { horizontal, headers, stickingOf } = this.look;
    this.#lanes = lanes;
    const tracks = `repeat(${lanes},${TRACK})`;
    if (this.#tracks === tracks + gap) return;
    this.#tracks = tracks + gap;
    setStyle(this.#items, {
      display: lanes > 1 || horizontal || headers || stickingOf ? 'grid' : 'block',
      gridTemplate: horizontal ? `${tracks}/${TRACK}` : `${TRACK}/${tracks}`,
      gap: `${gap}px`,
      // Rows that stick have layers of their own, which all stay under a table's header.
      zIndex: stickingOf ? 1 : '',
    });
  }

  /**
   * Draws `boxes` and the rows that must be kept, whose places `boxOf` gives.
   *
   * @param anchorIndex The item that the view is tied to. The view may lie in its annex before that has a size.
   */
  draw(boxes: readonly Box[], boxOf: (index: number) => Box, anchorIndex: number): void {
    const { look, rows } = this;
    const { source } = this.#model;
    const wanted = new Map<number, Box>();
    for (const box of boxes) if (box.section === undefined) wanted.set(box.index, box);
    const rangeLength = wanted.size;
    const keep = (index: number | undefined = -1): void => {
      if (index >= 0 && index < source.total && !wanted.has(index)) wanted.set(index, boxOf(index));
    };

    const focused = focusedIn(this.outer);
    const focusedRow = this.#rowOf(focused);
    keep(focusedRow?.index);
    if (anchorIndex >= 0 && anchorIndex < source.total && this.#hasAnnex(anchorIndex)) keep(anchorIndex);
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
      if (look.hasAnnex ?? row.annex) this.#drawAnnex(row, focused);
      shapeRow(row, look, row === focusedRow && row.element.contains(focused));
      slots.push(row);
      if (row.annex) slots.push(row.annex);
    }
    // The sort is stable, so a header stays before the first item of its group, and an annex after its row.
    if (needsSorting) slots.sort((one, other) => one.box.index - other.box.index);
    this.slots = slots;
    if (!look.arrange?.(slots)) {
      keepInHost(this.host, this.outer, slots.length > 0);
      putInOrder(this.host, slots, focusedRow && slots.find(({ element }) => element.contains(focused)));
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

  /** The annexes whose size is not the one in their box, with 0 for one that has gone. */
  measureAnnexes(): [index: number, size: number][] {
    const resized: [number, number][] = [];
    for (const { index, box, annex, isLoaded } of this.rows.values()) {
      const size = annex ? (annex.measured ?? measureSlot(annex, this.#watcher, false)) : 0;
      // A placeholder keeps the room, so that nothing moves when its item is back.
      if (isLoaded && size !== (box.annexSize ?? 0)) resized.push([index, size]);
    }
    return resized;
  }

  /** Moves each row to its true offset plus `shift`. */
  place(shift: number, extent: number, cover: number): void {
    this.shift = shift;
    const edge = this.look.horizontal ? 'insetInlineStart' : 'top';
    for (const row of this.rows.values()) {
      const { element, box, written, annex } = row;
      const offset = drawnOffsetOf(box.offset + shift, box.size, extent);
      if (annex && written.annexOffset !== offset + rowSizeOf(box))
        annex.element.style.top = `${(written.annexOffset = offset + rowSizeOf(box))}px`;
      if (this.look.stickingOf && stick(row, this.look.stickingOf(row.index), offset, shift, extent, cover)) continue;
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

  #hasAnnex(index: number): boolean {
    const { look } = this;
    return this.#lanes === 1 && !look.horizontal && !!look.hasAnnex?.(index) && this.#model.source.isLoaded(index);
  }

  #drawAnnex(row: Row<T>, focused: Element | null): void {
    if (!this.#hasAnnex(row.index)) return this.releaseAnnex(row);
    if (!row.annex) {
      const element = createDiv('');
      element.dataset.annex = '';
      this.#prepare(element);
      row.annex = { element, box: row.box, order: -1, isStale: true };
      row.written.annexOffset = undefined;
    }
    row.annex.box = row.box;
    row.annex.element.style.zIndex = row.annex.element.contains(focused) ? '1' : '';
  }

  releaseAnnex(row: Row<T>): void {
    const element = row.annex?.element;
    if (!element) return;
    row.annex = undefined;
    this.#watcher.unobserve(element);
    element.remove();
    fill(element);
  }

  #prepare(element: HTMLElement): void {
    if (this.host !== this.#items) element.slot = 'rows';
    styleRow(element, this.look);
  }

  release(row: Row<T>): void {
    this.rows.delete(row.index);
    this.#painter.forget(row);
    for (const extension of this.look.all) extension.release?.(row);
    unstick(row);
    if (this.look.linger?.(row, () => this.#discard(row))) row.isTouched = true;
    else this.#discard(row);
  }

  /** Takes a row that has left out of the DOM, and empties it. */
  #discard(row: Row<T>): void {
    const { element, config } = row;
    this.releaseAnnex(row);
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
