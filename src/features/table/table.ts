import { check, checkChoice } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import { displayText, readField } from '../../common/field.js';
import type { Engine } from '../../engine/engine.js';
import type { SortDirection } from '../../engine/events.js';
import type { TableColumn, TableSort } from '../../engine/methods.js';
import { createDiv, setStyle } from '../../render/dom.js';
import { fill, refill } from '../../render/fill.js';
import { boundsOf, COLUMNS_PROPERTY, pinProperty, styleCell, styleRow, widthsOf } from './columns.js';
import { TableHeader } from './header.js';

export interface TableConfig<T> {
  columns: readonly TableColumn<T>[];
  /** With neither this nor `item.height`, rows are measured, which needs `withAutoSize`. */
  rowHeight?: number | ((index: number) => number) | undefined;
  headerHeight?: number | undefined;
  resizable?: boolean | undefined;
  /** `'manual'` leaves the sorting to whoever hears `column:sort`. */
  sort?: 'auto' | 'manual' | undefined;
  /** The words before a column's label on its sort button and its resize handle. */
  words?: { sort?: string | undefined; resize?: string | undefined } | undefined;
}

/** The cells of one row, what they were built from, and what each shows. */
interface Cells {
  builtAs: string;
  /** Each cell's key, and whether it holds plain text. */
  kinds: string[];
  elements: HTMLElement[];
  contents: unknown[];
}

/** The columns, their widths and the sort of one table. It outlasts reconfiguration. */
export class Table<T> {
  config!: TableConfig<T>;
  columns: readonly TableColumn<T>[] = [];
  widths: number[] = [];
  sort: TableSort | null = null;
  /** Brings the items into the order of `sort`. */
  applySort: () => void = () => undefined;
  readonly header: TableHeader<T> = new TableHeader(this);
  readonly #resized = new Map<string, number>();
  readonly #rows = new WeakMap<HTMLElement, Cells>();
  #cellsAs = '';
  /** The space and the inset that the widths and the header were last laid out for. */
  #laidOutAs = '';
  readonly #engine: Engine<T>;

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  get prefix(): string {
    return this.#engine.parts.prefix;
  }

  get isGrid(): boolean {
    return this.#engine.rawConfig.interactive ?? true;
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
    this.widths = widthsOf(columns, this.#resized, this.#engine.geometry.crossSize);
    this.header.update();
  }

  setSort(key: string | null, direction: SortDirection | null = 'asc'): void {
    // Columns that come with the data take up a sort or a width that was set before them.
    if (key !== null && this.columns.length) this.#checkKey(key);
    checkChoice('the direction of setSort', direction, ['asc', 'desc', null]);
    const engine = this.#engine;
    engine.update(() => {
      const old = this.sort;
      this.sort = key !== null && direction ? { key, direction } : null;
      if (old?.key === this.sort?.key && old?.direction === this.sort?.direction) return;
      if (this.config.sort !== 'manual') {
        this.applySort();
        engine.jumps.toBeginning(false);
      }
      this.header.update();
    });
  }

  /** The reader's sort: ascending, descending, unsorted. */
  cycleSort(key: string): void {
    const now = this.sort?.key === key ? this.sort.direction : null;
    const direction = now === 'desc' ? null : now ? 'desc' : 'asc';
    this.#engine.update(() => {
      this.setSort(key, direction);
      this.#engine.events.emitter.emit('column:sort', { key, direction });
    });
  }

  resize(key: string, wanted: number): void {
    check(Number.isFinite(wanted), 'the width of resizeColumn', wanted, 'a number of pixels');
    if (!this.columns.length) return void this.#resized.set(key, wanted);
    const column = this.#checkKey(key);
    const engine = this.#engine;
    const place = this.columns.indexOf(column);
    const width = clamp(wanted, ...boundsOf(column));
    engine.update(() => {
      if (width === this.widths[place]) return;
      // If the columns before it gave way, its edge would not follow the pointer.
      this.columns
        .slice(0, place)
        .forEach((before, at) => engine.frame.isVisible && this.#resized.set(before.key, this.widths[at] as number));
      this.#resized.set(key, width);
      this.setColumns(this.columns);
      engine.events.emitter.emit('column:resize', { key, width });
    });
  }

  /** Fits the columns to the view, and returns whether that changed anything. */
  readonly layOut = (): boolean => {
    const { geometry, dom, renderer, parts, frame } = this.#engine;
    const { element } = this.header;
    const top = parts.scrollsItself ? 0 : frame.view.inset - element.offsetHeight;
    if (this.#laidOutAs === (this.#laidOutAs = `${geometry.crossSize} ${top}`)) return false;
    const widths = (this.widths = widthsOf(this.columns, this.#resized, geometry.crossSize));
    const { style } = dom.viewport;
    style.setProperty(COLUMNS_PROPERTY, widths.map((width) => `${width}px`).join(' '));
    let pinned = 0;
    this.columns.forEach(({ pin }, place) => {
      if (!pin) return;
      style.setProperty(pinProperty(place), `${pinned}px`);
      pinned += widths[place] as number;
    });
    const minWidth = `${Math.floor(widths.reduce((sum, width) => sum + width, parts.crossPadding))}px`;
    dom.content.style.minWidth = minWidth;
    const { headerHeight } = this.config;
    const padding = `0 ${parts.margins[1]}px 0 ${parts.margins[0]}px`;
    setStyle(element, {
      minWidth,
      padding,
      top: `${top}px`,
      height: headerHeight === undefined ? '' : `${headerHeight}px`,
    });
    this.header.update();
    for (const row of renderer.rows.values()) row.measured = undefined;
    return true;
  };

  readonly renderRow = (row: HTMLElement, item: T, index: number): void => {
    const { elements, contents } = this.#cellsOf(row);
    this.columns.forEach((column, place) => {
      const element = elements[place] as HTMLElement;
      try {
        if (column.cell)
          return void (contents[place] = refill(element, column.cell(item, column, index), contents[place]));
        const text = displayText(readField(item, column.key));
        if (text !== contents[place]) element.textContent = contents[place] = text;
      } catch (error) {
        fill(element, (contents[place] = ''));
        this.#engine.events.report(error, 'template');
      }
    });
  };

  readonly releaseRow = (row: HTMLElement): void => {
    if (!this.#engine.parts.item.recycle) for (const element of this.#rows.get(row)?.elements ?? []) fill(element);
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
    this.columns.forEach((column, place) => {
      const cell = elements[place] as HTMLElement;
      styleCell(cell, column, place, `${this.prefix}-table-cell`);
      cell.role = this.isGrid ? 'gridcell' : 'cell';
      cell.dataset.key = column.key;
      if (row.children[place] !== cell) row.insertBefore(cell, row.children[place] ?? null);
    });
    const contents = origins.map((origin) => known?.contents[origin]);
    const cells = { builtAs: this.#cellsAs, kinds, elements, contents };
    this.#rows.set(row, cells);
    return cells;
  }

  #checkKey(key: string): TableColumn<T> {
    const column = this.columnOf(key);
    check(column, 'the key of a column', key, `one of ${this.columns.map((each) => each.key).join(', ')}`);
    return column;
  }
}
