import type { FeatureContext } from '../../builder/context.js';
import type { DrawnRow } from '../../core/render/extension.js';
import type { Measurements } from './measurements.js';

/** Milliseconds for which a row of no size is taken to be waiting for a framework to fill it. */
const FILL_TIME = 200;
/** How many empty rows in a row are at first believed to have no size. */
const FIRST_RUN_LIMIT = 16;
/** Milliseconds for which a longer run is given to fill, before one of twice the length is believed. */
const RUN_TIME = 1000;

/**
 * Decides whether a row that measures nothing really has no size. If such rows were all believed, they would bring on
 * every other row of the list, each with its request for data or a picture. If none were, hidden items would leave gaps.
 */
export class EmptyRows<T> {
  readonly #emptySince = new WeakMap<DrawnRow, number>();
  /** The empty rows that this round of measuring has met since the last row with a size. */
  #run: DrawnRow[] = [];
  #runLimit = FIRST_RUN_LIMIT;
  /** The run that was too long, and has been given time. Meanwhile every empty row keeps its estimate. */
  #awaited: DrawnRow[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Set when sizes were taken back in this round, so that the layout has changed. */
  hasTakenBack = false;
  readonly #context: FeatureContext<T>;
  readonly #sizes: Measurements<T>;

  constructor(context: FeatureContext<T>, sizes: Measurements<T>) {
    this.#context = context;
    this.#sizes = sizes;
  }

  /** Whether the row was empty when it was last measured, and so must be measured again. */
  wasEmpty(row: DrawnRow): boolean {
    return this.#emptySince.has(row);
  }

  startRound(): void {
    this.#run = [];
    this.hasTakenBack = false;
  }

  /** Takes each row in order with what it measures, and returns its size, or nothing if that cannot be told yet. */
  judge(row: DrawnRow, size: number): number | undefined {
    if (size) {
      this.#run = [];
      // Rows of this list do fill late, so from now on even one empty row is given time.
      if (this.#awaited.includes(row)) this.#runLimit = 0;
      return size;
    }
    if ([...row.element.querySelectorAll('img')].some((image) => !image.complete)) return undefined;
    if (this.#isBeingDrawn(row)) return undefined;
    if (!this.#mayFillLater(row)) return 0;
    if (this.#awaited.length) return undefined;
    if (this.#run.push(row) <= this.#runLimit * this.#context.geometry.lanes) return 0;
    this.#await(this.#run);
    return undefined;
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** Frameworks and custom elements draw a moment after they are asked to. */
  #isBeingDrawn(row: DrawnRow): boolean {
    const { element } = row;
    const { points, frame } = this.#context;
    const isUnfilled = !!points.rows.item.renderRow && !element.firstElementChild;
    if (!isUnfilled && ![...element.querySelectorAll('*')].some((child) => child.localName.includes('-'))) return false;
    if (!this.#emptySince.has(row)) this.#emptySince.set(row, performance.now());
    if (performance.now() - (this.#emptySince.get(row) as number) > FILL_TIME) return false;
    frame.followUp();
    return true;
  }

  /** A row that has text, or says that it is hidden or how tall it is, has no size on purpose. */
  #mayFillLater({ element }: DrawnRow): boolean {
    if (!element.hasChildNodes()) return !!this.#context.points.rows.item.renderRow;
    return !element.textContent.trim() && !element.querySelector('[hidden], [style*="height"]');
  }

  #await(run: DrawnRow[]): void {
    const { geometry, renderer, update } = this.#context;
    this.#awaited = run;
    this.hasTakenBack = true;
    for (const { index } of run) {
      if (this.#sizes.known(index) !== 0) continue;
      this.#sizes.unset(index);
      geometry.layout.resized?.(index);
    }
    this.#timer = setTimeout(() => {
      const stillDrawn = run.filter((row) => renderer.rows.get(row.index) === row);
      if (stillDrawn.some(({ measured }) => !measured)) this.#runLimit = Math.max(FIRST_RUN_LIMIT, this.#runLimit * 2);
      this.#awaited = [];
      update();
    }, RUN_TIME);
  }
}
