import type { Sorter, SortRules, TableSort } from '../../builder/arrangement.js';
import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import { check } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import { sidesOf } from '../../core/layout/padding.js';
import { createDiv, setStyle } from '../../core/render/dom.js';
import { fill, refill } from '../../core/render/fill.js';
import { displayText, loosen, readField } from '../../values/field.js';
import { boundsOf, COLUMNS_PROPERTY, pinProperty, styleCell, styleRow, widthsOf } from './columns.js';
import type { GivenTableConfig, ShownColumn } from './config.js';
import { TableHeader } from './header.js';

/** The cells of one row, what they were built from, and what each shows. */
interface Cells {
  builtAs: string;
  /** Each cell's key, and whether it holds plain text. */
  kinds: string[];
  elements: HTMLElement[];
  contents: unknown[];
}

/** The columns of one table, and their widths. It outlasts reconfiguration. */
export class Table<T> {
  config!: GivenTableConfig<T>;
  columns: readonly ShownColumn<T>[] = [];
  widths: number[] = [];
  sorter: Sorter<T> | undefined;
  readonly header: TableHeader<T> = new TableHeader(this);
  readonly #resized = new Map<string, number>();
  readonly #rows = new WeakMap<HTMLElement, Cells>();
  #cellsAs = '';
  /** The space, the inset and the padding that the widths and the header were last laid out for. */
  #laidOutAs = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
  }

  get prefix(): string {
    return this.#context.config.classPrefix;
  }

  get isGrid(): boolean {
    return this.#context.rawConfig.interactive ?? true;
  }

  get sorts(): readonly TableSort[] {
    return this.sorter?.sorts.map((sort) => ({ ...sort, key: this.#sortedColumn(sort.key)?.key ?? sort.key })) ?? [];
  }

  get sortRules(): SortRules<T> {
    return {
      columnOf: (key) => this.#sortedColumn(key),
      // Columns that come with the data take up a sort that was set before them.
      checkKey: (key) => this.columns.length && this.#checkKey(key),
      isManual: this.config.sort === 'manual',
      onChange: () => this.header.update(),
    };
  }

  report(error: unknown): void {
    this.#context.events.report(error, 'template');
  }

  columnOf(key: string): TableColumn<T> | undefined {
    return this.columns.find((column) => column.key === key);
  }

  canResize(column: TableColumn<T>): boolean {
    return column.resizable ?? this.config.resizable ?? true;
  }

  setColumns(columns: readonly TableColumn<T>[]): void {
    for (const { key, width } of columns) if (width !== this.columnOf(key)?.width) this.#resized.delete(key);
    this.columns = [...columns];
    this.#cellsAs = JSON.stringify([
      this.prefix,
      this.isGrid,
      columns.map(({ key, align, pin, cell }) => [key, align, pin, !!cell]),
    ]);
    this.#laidOutAs = '';
    this.widths = widthsOf(columns, this.#resized, this.#context.geometry.crossSize);
    this.header.update();
  }

  /** The reader's sort: ascending, descending, unsorted. With `adds`, the other keys stay. */
  cycleSort(key: string, adds: boolean): void {
    const { sorts } = this;
    const rank = sorts.findIndex((sort) => sort.key === key);
    const now = sorts[rank]?.direction;
    const direction = now === 'desc' ? null : now ? 'desc' : 'asc';
    const next = adds ? [...sorts] : [];
    next.splice(rank < 0 ? next.length : rank, 1, ...(direction ? [{ key, direction } as const] : []));
    this.#context.update(() => {
      this.sorter?.set(next);
      this.#context.emitter.emit('column:sort', { key, index: this.#indexOf(key), direction });
    });
  }

  resize(key: string, wanted: number): void {
    check(Number.isFinite(wanted), 'the width of resizeColumn', wanted, 'a number of pixels');
    if (!this.columns.length) return void this.#resized.set(key, wanted);
    const column = this.#checkKey(key);
    const context = this.#context;
    const columnIndex = this.columns.indexOf(column);
    const width = clamp(wanted, ...boundsOf(column));
    context.update(() => {
      const previousWidth = this.widths[columnIndex] as number;
      if (width === previousWidth) return;
      // If the columns before it gave way, its edge would not follow the pointer.
      this.columns
        .slice(0, columnIndex)
        .forEach((before, at) => context.frame.isVisible && this.#resized.set(before.key, this.widths[at] as number));
      this.#resized.set(key, width);
      this.setColumns(this.columns);
      context.emitter.emit('column:resize', { key, index: this.#indexOf(key), previousWidth, width });
    });
  }

  /** Fits the columns to the view, and returns whether that changed anything. */
  readonly layOut = (): boolean => {
    const { geometry, dom, renderer, points, frame } = this.#context;
    const { element } = this.header;
    const top = points.scroll.scrollsItself ? 0 : frame.view.inset - element.offsetHeight - (frame.view.padding ?? 0);
    const [, right, , left] = sidesOf(this.#context.rawConfig.padding);
    const laidOutAs = [geometry.crossSize, top, left, right].join();
    if (laidOutAs === this.#laidOutAs) return false;
    this.#laidOutAs = laidOutAs;
    const widths = (this.widths = widthsOf(this.columns, this.#resized, geometry.crossSize));
    const { style } = dom.viewport;
    style.setProperty(COLUMNS_PROPERTY, widths.map((width) => `${width}px`).join(' '));
    let pinned = 0;
    this.columns.forEach(({ pin }, columnIndex) => {
      if (!pin) return;
      style.setProperty(pinProperty(columnIndex), `${pinned}px`);
      pinned += widths[columnIndex] as number;
    });
    const minWidth = `${Math.floor(widths.reduce((sum, width) => sum + width, left + right))}px`;
    dom.content.style.minWidth = minWidth;
    const { headerHeight } = this.config;
    const padding = `0 ${right}px 0 ${left}px`;
    setStyle(element, {
      minWidth,
      padding,
      top: `${top}px`,
      height: headerHeight === undefined ? '' : `${headerHeight}px`,
    });
    this.header.update();
    style.setProperty('--vlist-header-cover', `${element.offsetHeight}px`);
    style.setProperty('--vlist-pin-cover', `${pinned}px`);
    for (const row of renderer.rows.values()) row.measured = undefined;
    return true;
  };

  readonly renderRow = (row: HTMLElement, item: T, index: number): void => {
    const { elements, contents } = this.#cellsOf(row);
    this.columns.forEach((column, columnIndex) => {
      const element = elements[columnIndex] as HTMLElement;
      try {
        if (column.cell) {
          contents[columnIndex] = refill(element, column.cell(item, column, index), contents[columnIndex]);
          return;
        }
        const value = readField(item, column.key);
        const text = displayText(column.show ? column.show(value, item) : value);
        if (text !== contents[columnIndex]) element.textContent = text;
        contents[columnIndex] = text;
      } catch (error) {
        contents[columnIndex] = '';
        fill(element);
        this.report(error);
      }
    });
  };

  readonly releaseRow = (row: HTMLElement): void => {
    if (!this.#context.points.rows.item.recycle)
      for (const element of this.#rows.get(row)?.elements ?? []) fill(element);
  };

  #cellsOf(row: HTMLElement): Cells {
    const known = this.#rows.get(row);
    if (known?.builtAs === this.#cellsAs && known.elements[0]?.parentNode === row) return known;
    // A cell stays through changes of the columns, since it may hold the focus.
    const old = known?.elements.filter((cell) => cell.parentNode === row) ?? [];
    const kinds = this.columns.map(({ key, cell }) => `${!cell} ${key}`);
    const origins = kinds.map((kind) => (old.length ? (known?.kinds.indexOf(kind) ?? -1) : -1));
    const elements = origins.map((origin) => old[origin] ?? createDiv(''));
    for (const cell of known?.elements ?? []) if (!elements.includes(cell)) fill(cell);
    for (const child of [...row.childNodes]) if (!elements.includes(child as HTMLElement)) child.remove();
    styleRow(row);
    this.columns.forEach((column, columnIndex) => {
      const cell = elements[columnIndex] as HTMLElement;
      styleCell(cell, column, columnIndex, `${this.prefix}-table-cell`);
      cell.role = this.isGrid ? 'gridcell' : 'cell';
      cell.dataset.key = column.key;
      if (row.children[columnIndex] !== cell) row.insertBefore(cell, row.children[columnIndex] ?? null);
    });
    const contents = origins.map((origin) => known?.contents[origin]);
    const cells = { builtAs: this.#cellsAs, kinds, elements, contents };
    this.#rows.set(row, cells);
    return cells;
  }

  /** A sort may spell its field as loosely as a binding. */
  #sortedColumn(key: string): TableColumn<T> | undefined {
    return this.columnOf(key) ?? this.columns.find((column) => loosen(column.key) === loosen(key));
  }

  /** Among the columns that were given, which leaves out one that a feature has put before them. */
  #indexOf(key: string): number {
    return (this.#context.points.view.fields as string[]).indexOf(key);
  }

  #checkKey(key: string): TableColumn<T> {
    const column = this.columnOf(key);
    check(column, 'the key of a column', key, `one of ${this.columns.map((each) => each.key).join(', ')}`);
    return column;
  }
}
