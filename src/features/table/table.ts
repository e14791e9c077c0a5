import type { Sorter, SortRules, TableSort } from '../../builder/arrangement.js';
import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import { badValue, check } from '../../common/errors.js';
import { clamp } from '../../common/numbers.js';
import { sidesOf } from '../../core/layout/padding.js';
import { setAttribute, setStyle } from '../../core/render/dom.js';
import { loosen } from '../../values/field.js';
import { TableBody } from './body.js';
import { CellStyle, insetProperty } from './cell-row.js';
import { ColumnLayout, type Track } from './column-layout.js';
import { ColumnOrder } from './column-order.js';
import { ColumnWindow } from './column-window.js';
import { boundsOf } from './columns.js';
import type { GivenTableConfig, ShownColumn } from './config.js';
import { DrawnColumns } from './drawn-columns.js';
import { Fitter } from './fitter.js';
import { TableFooter } from './footer.js';
import { TableHeader } from './header.js';
import { Sideways } from './sideways.js';

/** A message lists no more keys than this. */
const MOST_KEYS_NAMED = 40;

/** The columns of one table as the reader has arranged them, and the parts that draw them. It outlasts reconfiguration. */
export class Table<T> {
  config!: GivenTableConfig<T>;
  sorter: Sorter<T> | undefined;
  layout = new ColumnLayout<T>({ columns: [], resized: new Map(), fitOf: () => undefined, space: 0 });
  styles!: Record<'header' | 'body' | 'footer', CellStyle<T>>;
  readonly order = new ColumnOrder();
  /** The widths that the reader has set, by key. */
  readonly resized = new Map<string, number>();
  readonly window = new ColumnWindow<T>();
  readonly sideways: Sideways<T>;
  readonly drawn: DrawnColumns<T>;
  readonly header: TableHeader<T>;
  readonly body: TableBody<T>;
  readonly footer: TableFooter<T>;
  readonly fitter: Fitter<T>;
  /** The given columns by key, hidden ones too, and those that features have put before them. */
  #given = new Map<string, ShownColumn<T>>();
  #leads: readonly ShownColumn<T>[] = [];
  /** The space and the padding that the columns were last laid out for. */
  #laidOutAs = '';
  readonly #context: FeatureContext<T>;

  constructor(context: FeatureContext<T>) {
    this.#context = context;
    this.sideways = new Sideways(context);
    this.drawn = new DrawnColumns(this, this.sideways, context);
    this.header = new TableHeader(this);
    this.body = new TableBody(this, context);
    this.footer = new TableFooter(this, context);
    this.fitter = new Fitter(this, context);
  }

  get prefix(): string {
    return this.#context.config.classPrefix;
  }

  get isGrid(): boolean {
    return this.#context.rawConfig.interactive ?? true;
  }

  get hasColumns(): boolean {
    return this.#given.size > 0;
  }

  /** The shown columns but for those that a feature has put first. Events and `moveColumn` count these. */
  get ownTracks(): readonly Track<T>[] {
    return this.layout.tracks.slice(this.#leads.length);
  }

  get sorts(): readonly TableSort[] {
    return this.sorter?.sorts.map((sort) => ({ ...sort, key: this.sortedColumn(sort.key)?.key ?? sort.key })) ?? [];
  }

  get sortRules(): SortRules<T> {
    return {
      columnOf: (key) => this.sortedColumn(key),
      // Columns that come with the data take up a sort that was set before them.
      checkKey: (key) => this.hasColumns && this.#checkKey(key),
      isManual: this.config.sort === 'manual',
      onChange: () => this.header.update(),
    };
  }

  report(error: unknown): void {
    this.#context.events.report(error, 'template');
  }

  columnOf(key: string): ShownColumn<T> | undefined {
    return this.#given.get(key);
  }

  /** A sort may spell its field as loosely as a binding. */
  sortedColumn(key: string): ShownColumn<T> | undefined {
    return this.columnOf(key) ?? [...this.#given.values()].find((column) => loosen(column.key) === loosen(key));
  }

  canResize(column: TableColumn<T>): boolean {
    return column.resizable ?? this.config.resizable ?? true;
  }

  canMove(column: ShownColumn<T>): boolean {
    return !!this.config.movableColumns && !column.isLead;
  }

  /** The cell that holds a node, of this table and not of one inside it. */
  cellAround(node: Node | null): HTMLElement | undefined {
    for (let inner = node as HTMLElement | null; inner; inner = inner.parentElement)
      if (this.#isCell(inner)) return inner;
    return undefined;
  }

  cellOfEvent(event: Event): HTMLElement | undefined {
    return (event.composedPath() as HTMLElement[]).find((target) => this.#isCell(target));
  }

  setColumns(columns: readonly ShownColumn<T>[], leads: readonly TableColumn<T>[]): void {
    const { prefix } = this;
    const role = this.isGrid ? 'gridcell' : 'cell';
    for (const { key, width } of columns)
      if (this.#given.has(key) && width !== this.columnOf(key)?.width) this.resized.delete(key);
    this.#given = new Map(columns.map((column) => [column.key, column]));
    this.#leads = columns.length ? leads.map((column) => ({ ...column, isLead: true })) : [];
    this.order.follow([...this.#given.keys()]);
    this.styles = {
      header: new CellStyle(`${prefix}-table-header-cell`, 'columnheader'),
      body: new CellStyle(`${prefix}-table-cell`, role),
      footer: new CellStyle(`${prefix}-table-footer-cell`, role),
    };
    this.fitter.setColumns(columns);
    this.footer.setColumns(columns);
    this.layOut();
    this.drawn.choose();
  }

  /** The reader's sort: ascending, descending, unsorted. With `adds`, the other keys stay. */
  cycleSort(key: string, adds: boolean): void {
    const { sorts } = this;
    const rank = sorts.findIndex((sort) => sort.key === key);
    const now = sorts[rank]?.direction;
    const direction = now === 'desc' ? null : now ? 'desc' : 'asc';
    const next = adds ? [...sorts] : [];
    next.splice(rank < 0 ? next.length : rank, 1, ...(direction ? [{ key, direction } as const] : []));
    const tell = (): void => this.#context.emitter.emit('column:sort', { key, index: this.indexOf(key), direction });
    this.#context.update(() => {
      if (this.sorter?.request) return this.sorter.request(next, tell);
      this.sorter?.set(next);
      tell();
    });
  }

  /** A click on a header, or the key that stands for one. A handler may prevent the sort. */
  activate(key: string, event: MouseEvent | KeyboardEvent): void {
    const column = this.columnOf(key);
    if (!column) return;
    this.#context.emitter.emit('column:click', { key, event });
    if (column.sortable && !event.defaultPrevented) this.cycleSort(key, event.shiftKey);
  }

  resize(key: string, wanted: number): void {
    check(Number.isFinite(wanted), 'the width of resizeColumn', wanted, 'a number of pixels');
    if (!this.hasColumns) return void this.resized.set(key, wanted);
    const bounded = clamp(wanted, ...boundsOf(this.#checkKey(key)));
    const { update, frame, emitter } = this.#context;
    update(() => {
      const track = this.layout.trackOf(key);
      if (bounded === track?.width) return;
      // If the columns before it gave way, its edge would not follow the pointer.
      const held = track && frame.isVisible && track.pin !== 'end' ? this.layout.tracks.slice(0, track.index) : [];
      for (const { column, width } of held)
        if (column.width === undefined && !this.resized.has(column.key)) this.resized.set(column.key, width);
      this.resized.set(key, bounded);
      this.layOut();
      const width = this.layout.trackOf(key)?.width;
      if (track && width !== undefined && width !== track.width)
        emitter.emit('column:resize', { key, index: this.indexOf(key), previousWidth: track.width, width });
    });
  }

  /** Gives a column the place of the shown one at `index`. */
  move(key: string, index: number): void {
    const { update, events, emitter } = this.#context;
    if (!this.columnOf(key)) return events.report(badValue('the key of moveColumn', key, this.#knownKeys()), 'table');
    if (!Number.isInteger(index))
      return events.report(badValue('the index of moveColumn', index, 'a whole number'), 'table');
    update(() => {
      const { ownTracks } = this;
      const from = this.indexOf(key);
      const other = ownTracks[clamp(index, 0, ownTracks.length - 1)]?.column.key ?? key;
      if (other === key) return;
      this.order.move(key, other, index > (from < 0 ? ownTracks.length - 1 : from));
      this.layOut();
      if (this.indexOf(key) !== from) emitter.emit('column:move', { key, index: this.indexOf(key) });
    });
  }

  /** Scrolls sideways until a column is in view and clear of the pinned ones. */
  reveal(key: string | undefined, stretch?: { offset: number; width: number }): void {
    const track = this.layout.trackOf(key);
    if (!track) return;
    const { start, size } = this.sideways.read();
    const shown = stretch ? { ...track, offset: track.offset + stretch.offset, width: stretch.width } : track;
    this.sideways.scrollBy(this.layout.distanceTo(shown, start, size));
  }

  /** Among `ownTracks`, or -1 for a hidden column. */
  indexOf(key: string): number {
    const track = this.layout.trackOf(key);
    return track ? track.index - this.#leads.length : -1;
  }

  /** Works out where the columns lie. The next frame that is drawn puts the cells there. */
  layOut(): void {
    const { geometry, dom, rawConfig } = this.#context;
    const { style } = dom.viewport;
    const [, right, , left] = sidesOf(rawConfig.padding);
    const shown = this.order
      .arranged()
      .map((key) => this.columnOf(key) as ShownColumn<T>)
      .filter(({ hidden }) => !hidden);
    const layout = (this.layout = new ColumnLayout({
      columns: [
        ...this.#leads,
        ...shown.filter(({ pin }) => pin !== 'end'),
        ...shown.filter(({ pin }) => pin === 'end'),
      ],
      resized: this.resized,
      fitOf: this.fitter.fitOf,
      space: geometry.crossSize,
    }));
    this.#laidOutAs = [geometry.crossSize, left, right].join();
    for (const track of layout.pinned) style.setProperty(insetProperty(track), `${track.inset}px`);
    style.setProperty('--vlist-pin-cover', `${layout.coverAt({ index: Infinity }, 'start')}px`);
    style.setProperty('--vlist-pin-cover-end', `${layout.coverAt({ index: -1 }, 'end')}px`);
    const minWidth = `${Math.floor(layout.width + left + right)}px`;
    dom.content.style.minWidth = minWidth;
    for (const { element } of [this.header, this.footer])
      setStyle(element, { minWidth, padding: `0 ${right}px 0 ${left}px` });
    setAttribute(dom.viewport, 'aria-colcount', layout.tracks.length || undefined);
  }

  /** Follows the width of the view and where it is, and returns whether the rows have to take other columns. */
  readonly beforeDraw = (): boolean => {
    const { geometry, rawConfig } = this.#context;
    const [, right, , left] = sidesOf(rawConfig.padding);
    if ([geometry.crossSize, left, right].join() !== this.#laidOutAs) this.layOut();
    const hasOtherColumns = this.drawn.follow();
    this.footer.write();
    return hasOtherColumns;
  };

  /** Takes away all that the table has put outside the rows. */
  remove(): void {
    const { viewport, content } = this.#context.dom;
    this.header.element.remove();
    this.footer.remove();
    this.fitter.stop();
    for (const name of ['aria-rowcount', 'aria-colcount']) viewport.removeAttribute(name);
    content.style.minWidth = '';
    for (const name of [...viewport.style])
      if (/^--vlist-(table|pin|header|footer)-(pin|edge|cover)/.test(name)) viewport.style.removeProperty(name);
    this.drawn.forgetEdges();
  }

  #isCell(element: HTMLElement): boolean {
    const row = element.parentElement ?? undefined;
    const cellRow =
      [this.header, this.footer].find((part) => part.element === row)?.cellRow ?? this.body.cellRowOf(row);
    return !!cellRow && cellRow.cells.get(element.dataset?.key as string)?.element === element;
  }

  #knownKeys(): string {
    const keys = [...this.#given.keys()];
    if (!keys.length) return 'that of a column, of which there are none yet';
    return `one of ${keys.slice(0, MOST_KEYS_NAMED).join(', ')}${keys.length > MOST_KEYS_NAMED ? ', …' : ''}`;
  }

  #checkKey(key: string): TableColumn<T> {
    const column = this.columnOf(key);
    if (!column) throw badValue('the key of a column', key, this.#knownKeys());
    return column;
  }
}
