import { badValue, listError } from '../common/errors.js';
import { clamp, isLength } from '../common/numbers.js';
import type { Model } from '../data/model.js';
import type { DataChange } from '../data/source.js';
import type { Box, Layout, LayoutInput, LayoutProvider } from '../layout/layout.js';
import { SizeIndex } from '../layout/size-index.js';
import type { GridSizeContext, ItemSize } from '../render/item-config.js';
import type { Report } from '../render/row-painter.js';

/** The size of an item about which nothing is known. */
const DEFAULT_SIZE = 40;
/** Offsets stay exact to a fraction of a pixel up to this many items. */
const ITEM_LIMIT = 4_000_000_000;
/** The limit where every item has to be visited. */
const VISITED_ITEM_LIMIT = 10_000_000;

/** A size function that fails for many items is reported for this many. */
const FAULT_LIMIT = 10;

/** What the geometry is made from. Features change it while they are set up. */
export interface GeometryPlan<T> {
  /** Unset for a plain list. */
  provider?: LayoutProvider;
  listProvider: LayoutProvider;
  /** Lays the items out in sections, each with a layout from `create`. */
  divide?: (input: LayoutInput, create: (input: LayoutInput) => Layout) => Layout;
  /** Unset where items are measured. */
  size: ItemSize<T> | undefined;
  estimate: number | undefined;
  /** Names a layout that has to visit every item. */
  visitsAll?: string;
  paddingStart: number;
  paddingEnd: number;
  crossPadding: number;
}

/** Where everything lies, in true pixels from the start of the content, padding included. */
export class Geometry<T> {
  readonly sizes = new SizeIndex();
  plan!: GeometryPlan<T>;
  lanes = 1;
  /** The space that the lanes share. */
  crossSize = 0;
  /** True while measured sizes should still correct the estimate. */
  isLearning = true;
  /** True from a change that moves every lane of known sizes until it has been drawn. */
  isRearranged = false;
  #layout: Layout | undefined;
  #viewSize = 0;
  /** The indexes, end excluded, whose known size has to be asked again. */
  #staleFrom = 0;
  #staleTo = 0;
  /** What the measured sizes are sizes of. */
  #measuredAs = '';
  #gap = 0;
  readonly #model: Model<T>;
  readonly #report: Report;

  constructor(model: Model<T>, report: Report) {
    this.#model = model;
    this.#report = report;
  }

  get isMeasured(): boolean {
    return this.plan.size === undefined;
  }

  get provider(): LayoutProvider {
    return this.plan.provider ?? this.plan.listProvider;
  }

  get count(): number {
    return this.#model.source.total;
  }

  get size(): number {
    return this.layout.size + (this.count && this.plan.paddingStart + this.plan.paddingEnd);
  }

  get layout(): Layout {
    return (this.#layout ??= this.#createLayout());
  }

  box(index: number): Box {
    return this.#pad(this.layout.box(index));
  }

  boxes(start: number, end: number, overscan: number): Box[] {
    const { paddingStart } = this.plan;
    return this.count ? this.layout.boxes(start - paddingStart, end - paddingStart, overscan).map(this.#pad) : [];
  }

  indexAt(offset: number): number {
    return clamp(this.layout.indexAt(offset - this.plan.paddingStart), 0, this.count - 1);
  }

  /** Throws if the list cannot hold `total` items. */
  checkTotal(total: number): void {
    const cause = this.plan.visitsAll ?? (typeof this.plan.size === 'function' ? 'a size function' : '');
    const limit = cause ? VISITED_ITEM_LIMIT : ITEM_LIMIT;
    if (total <= limit) return;
    throw listError(`${total} items are over the limit of ${limit.toLocaleString('en')}${cause && ` with ${cause}`}.`);
  }

  /** Takes the size of the view, and returns whether the rows' width changed. */
  resize(crossSize: number, viewSize: number): boolean {
    const cross = Math.max(0, crossSize - this.plan.crossPadding);
    const isCrossChanged = cross !== this.crossSize;
    if (isCrossChanged || (viewSize !== this.#viewSize && typeof this.plan.size === 'function')) this.invalidate();
    this.isRearranged ||= isCrossChanged && !this.isMeasured;
    this.crossSize = cross;
    this.#viewSize = viewSize;
    return isCrossChanged;
  }

  /** Has the layout made anew, and the known sizes of the items from `from` up to `to` asked again. */
  invalidate(from = 0, to = Infinity): void {
    const isClean = this.#staleFrom >= this.#staleTo;
    this.#staleFrom = isClean ? from : Math.min(from, this.#staleFrom);
    this.#staleTo = isClean ? to : Math.max(to, this.#staleTo);
    this.#layout = undefined;
  }

  follow(change: DataChange): void {
    const { splice } = change;
    if (this.isMeasured) this.sizes.follow(change);
    this.isLearning ||= !(this.sizes.mean > 0);
    // A size function may depend on the index, so all items that moved are asked again.
    this.invalidate(
      splice?.index,
      splice?.removed === splice?.added ? splice && splice.index + splice.added : undefined,
    );
  }

  /** Drops the measured sizes. */
  forgetSizes(): void {
    this.#measuredAs = '';
    this.invalidate();
  }

  #pad = (box: Box): Box => {
    box.offset += this.plan.paddingStart;
    return box;
  };

  #createLayout(): Layout {
    const { plan, provider, sizes, count, isMeasured } = this;
    const { gap } = provider;
    const lanes = (this.lanes = provider.lanes(this.crossSize));
    this.isRearranged ||= gap !== this.#gap && !isMeasured;
    this.#gap = gap;

    const measuredAs = `${typeof plan.size} ${lanes}`;
    if (measuredAs !== this.#measuredAs) {
      this.#measuredAs = measuredAs;
      this.isLearning = true;
      sizes.clear();
      sizes.estimate = plan.estimate ?? DEFAULT_SIZE;
    }
    if (typeof plan.size === 'number') sizes.estimate = plan.size;

    const input = { first: 0, count, lanes, gap, sizes, isMeasured };
    const create = (part: LayoutInput): Layout => provider.create(part);
    const layout = plan.divide?.(input, create) ?? create(input);
    if (typeof plan.size === 'function') this.#askSizes(layout, plan.size);
    this.#staleTo = 0;
    return layout;
  }

  #askSizes(layout: Layout, sizeOf: Exclude<ItemSize<T>, number>): void {
    const { sizes, lanes, crossSize, count } = this;
    const model = this.#model;
    const { gap } = this.provider;
    const columnWidth = Math.max(0, (crossSize - gap * (lanes - 1)) / lanes);
    const context: GridSizeContext | undefined = this.plan.provider && {
      containerWidth: crossSize,
      columns: lanes,
      gap,
      columnWidth,
    };

    let faults = 0;
    // A size function need not expect an item that has not arrived.
    const isWorthReporting = (index: number): boolean => model.source.isLoaded(index) && faults++ < FAULT_LIMIT;
    const ask = (index: number): number => {
      try {
        const size = sizeOf(model.givenIndex(index), context, model.source.get(index));
        if (isLength(size)) return size;
        if (isWorthReporting(index)) {
          this.#report(
            badValue(`the size of item ${index}`, size, 'a number, 0 or more'),
            'item.size',
            `size ${index}`,
          );
        }
      } catch (thrown) {
        if (isWorthReporting(index)) {
          const error = listError(`the size function threw for item ${index}: ${String(thrown)}`, thrown);
          this.#report(error, 'item.size', `size ${index}`);
        }
      }
      return sizes.estimate;
    };

    const to = Math.min(this.#staleTo, count);
    // The item before the first stale one may have shared its row with one that is gone.
    for (let index = Math.max(0, this.#staleFrom - Math.sign(lanes - 1)); index < to;) {
      const band = lanes > 1 ? layout.band?.(index) : undefined;
      const start = band?.start ?? index;
      const end = band?.end ?? index;
      let size = 0;
      for (index = start; index <= end; index++) size = Math.max(size, ask(index));
      for (index = start; index <= end; index++) sizes.set(index, size);
    }
  }
}
