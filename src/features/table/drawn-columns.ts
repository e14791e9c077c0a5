import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import type { CellRow } from './cell-row.js';
import { ColumnWindow } from './column-window.js';
import type { DrawnTable } from './ruler.js';
import type { Sideways, SidewaysView } from './sideways.js';

/** A wide table draws rows ahead only as far as it keeps to this many cells. Columns drawn ahead may add a third. */
const CELL_BUDGET = 400;

/** Follows a table as it scrolls sideways: which of its columns are drawn, and the shadows of the pinned ones. */
export class DrawnColumns<T> {
  /** Each gives the keys of columns to draw wherever the view is. See `ColumnWindow.update`. */
  readonly keepers = new Set<(mayDrop: boolean) => (string | undefined)[]>();
  /** As of the last frame. It is read only while `isWatched`. */
  #view: SidewaysView = { start: 0, size: 0, sign: 1 };
  #edgesAs = '';
  #wasFlowing = false;
  readonly #table: DrawnTable<T>;
  readonly #sideways: Sideways<T>;
  readonly #context: FeatureContext<T>;

  constructor(table: DrawnTable<T>, sideways: Sideways<T>, context: FeatureContext<T>) {
    this.#table = table;
    this.#sideways = sideways;
    this.#context = context;
  }

  /** Whether only the columns near the view are drawn. */
  get isWide(): boolean {
    return ColumnWindow.isNeededFor(this.#table.layout);
  }

  /** Whether scrolling sideways changes what is drawn. */
  get isWatched(): boolean {
    return this.isWide || this.#table.layout.pinned.length > 0;
  }

  /** Reads where the view is, and returns whether the rows have to take other columns. */
  follow(): boolean {
    const { frame } = this.#context;
    if (this.isWatched && !frame.isHurried && !frame.isFlowing) {
      this.#view = this.#sideways.read();
      this.#showEdges();
    }
    return this.choose();
  }

  /** Rows that are drawn ahead of a scroll are dear in a wide table. */
  readonly viewsAhead = (): number => {
    const { place, config } = this.#context;
    const rowCount = place.visible.length + 1;
    const spareRows = CELL_BUDGET / this.#table.window.drawn.tracks.length - rowCount - 2 * config.overscan;
    return this.isWide ? clamp(spareRows / rowCount, 0, 1) : 1;
  };

  forgetEdges(): void {
    this.#edgesAs = '';
  }

  /** Returns whether the columns to draw are other ones than before. */
  choose(): boolean {
    const { window, layout, header, footer } = this.#table;
    const [oldFirst] = window.drawn.tracks;
    const keep = (mayDrop: boolean): (string | undefined)[] => [...this.keepers].flatMap((each) => each(mayDrop));
    const { isFlowing } = this.#context.frame;
    // Heights that were found with every column drawn, or that would be needed then, say nothing of the others.
    const isOtherMode = isFlowing || this.#wasFlowing;
    this.#wasFlowing = isFlowing;
    if (!window.update(layout, isFlowing ? undefined : this.#view, keep)) return false;
    const isSameLayout = !isOtherMode && !!oldFirst && layout.tracks[oldFirst.index] === oldFirst;
    const rows: CellRow<T>[] = [header.cellRow, footer.cellRow];
    if (this.#context.geometry.isMeasured || !isSameLayout) rows.push(...this.#table.body.cellRows);
    // A row that shrank as its tallest cell left would move all that comes after it.
    const heights = rows.map((row) => (isSameLayout ? row.readHeight() : ''));
    rows.forEach((row, position) => row.holdHeight(heights[position]));
    header.show(!isSameLayout);
    footer.show();
    return true;
  }

  /** The side of a pinned column casts a shadow while it covers others. */
  #showEdges(): void {
    const { layout } = this.#table;
    const { start, size, sign } = this.#view;
    const covers = (side: string): boolean =>
      layout.pinned.some(
        (track) => track.pin === side && Math.abs(layout.drawnOffsetOf(track, start, size) - track.offset) >= 1,
      );
    const directions = { start: covers('start') ? sign : 0, end: covers('end') ? -sign : 0 };
    const edgesAs = `${directions.start} ${directions.end}`;
    if (edgesAs === this.#edgesAs) return;
    this.#edgesAs = edgesAs;
    for (const [side, direction] of Object.entries(directions))
      this.#context.dom.viewport.style.setProperty(`--vlist-table-edge-${side}`, direction ? `${direction}` : '');
  }
}
