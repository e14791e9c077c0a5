import { badValue, listError, type Report } from '../../common/errors.js';
import { clamp, isLength } from '../../common/numbers.js';
import type { Model } from '../data/model.js';
import type { DataChange, Source } from '../data/source.js';
import { AnnexSizes } from './annex-sizes.js';
import { Bands } from './bands.js';
import type { KnownSizes, LayoutExtension, ListGeometry } from './extension.js';
import type { GridSizeContext, ItemSize } from './item-size.js';
import type { Box, Layout, LayoutInput, LayoutProvider } from './layout.js';
import { SizeIndex } from './size-index.js';

/** Offsets stay exact to a fraction of a pixel up to this many items. */
const ITEM_LIMIT = 4_000_000_000;
/** The limit where every item has to be visited. */
const VISITED_ITEM_LIMIT = 10_000_000;

/** A size function that fails for many items is reported for this many. */
const FAULT_LIMIT = 10;

/** What the geometry is made from: the config, and over it the extensions. */
export interface GeometryPlan<T> extends LayoutExtension<T> {
  /** Of a plain list. */
  gap: number;
  /** Stands in where the size function fails. */
  estimate: number;
  /** The size of each item as a share of the view. A `size` wins over it. */
  viewShare?: number | undefined;
  paddingStart: number;
  paddingEnd: number;
  crossPadding: number;
}

export class Geometry<T> implements ListGeometry {
  plan!: GeometryPlan<T>;
  lanes = 1;
  gap = 0;
  crossSize = 0;
  /** True from a change that moves every lane of known sizes until it has been drawn. */
  isRearranged = false;
  readonly room = { start: 0, end: 0 };
  readonly annexSizes = new AnnexSizes();
  #layout: Layout | undefined;
  #viewSize = 0;
  /** The indexes, end excluded, whose known size has to be asked again. */
  #staleFrom = 0;
  #staleTo = 0;
  /** The items before this index lie as they did in the last layout. */
  #unchangedUpTo = 0;
  readonly #knownSizes = new SizeIndex();
  readonly #model: Model<T>;
  readonly #report: Report;

  constructor(model: Model<T>, report: Report) {
    this.#model = model;
    this.#report = report;
  }

  get isMeasured(): boolean {
    return this.plan.size === undefined && !this.plan.viewShare;
  }

  get sizes(): KnownSizes {
    return (this.isMeasured && this.plan.measured) || this.#knownSizes;
  }

  /** Which edges of the rows are not those of the items. */
  get cuts(): Pick<Source<T>, 'lacksStart' | 'lacksEnd'> {
    return this.#model.given;
  }

  get count(): number {
    return this.#model.source.total;
  }

  get size(): number {
    const { plan, room } = this;
    const hasContent = this.count || room.start || room.end;
    return this.layout.size + (hasContent && this.#lead + room.end + plan.paddingEnd);
  }

  /** The length before the first row. */
  get #lead(): number {
    return this.plan.paddingStart + this.room.start;
  }

  get layout(): Layout {
    return (this.#layout ??= this.#createLayout());
  }

  box(index: number): Box {
    return this.#pad(this.layout.box(index));
  }

  boxes(start: number, end: number, overscan: number): Box[] {
    const lead = this.#lead;
    return this.count ? this.layout.boxes(start - lead, end - lead, overscan).map(this.#pad) : [];
  }

  indexAt(offset: number): number {
    return clamp(this.layout.indexAt(offset - this.#lead), 0, this.count - 1);
  }

  isFirm(index: number): boolean {
    return this.#model.source.isLoaded(index) && (!this.isMeasured || this.sizes.known(index) !== undefined);
  }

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
    const followsView = typeof this.plan.size === 'function' || !!this.plan.viewShare;
    if (isCrossChanged || (viewSize !== this.#viewSize && followsView)) this.invalidate();
    this.isRearranged ||= isCrossChanged && !this.isMeasured;
    this.crossSize = cross;
    this.#viewSize = viewSize;
    return isCrossChanged;
  }

  invalidate(from = 0, to = Infinity): void {
    this.#layout = undefined;
    this.#unchangedUpTo = Math.min(from, this.#unchangedUpTo);
    if (from >= to) return;
    const isClean = this.#staleFrom >= this.#staleTo;
    this.#staleFrom = isClean ? from : Math.min(from, this.#staleFrom);
    this.#staleTo = isClean ? to : Math.max(to, this.#staleTo);
  }

  setAnnexSize(index: number, size: number): void {
    // A layout that was made while there were none does not look at them.
    if (this.annexSizes.isEmpty || !this.#layout) this.invalidate(index, index);
    this.annexSizes.set(index, size);
    this.#layout?.resized?.(index);
  }

  forgetAnnexes(isGone: (index: number) => boolean): void {
    this.annexSizes.forget(isGone);
    this.invalidate(0, 0);
  }

  follow(change: DataChange): void {
    const { splice, splices } = change;
    this.plan.measured?.follow(change);
    this.annexSizes.follow(change);
    if (splice && !splice.removed && !splice.added) return this.invalidate(Infinity);
    // A size function may depend on the index, so all items that moved are asked again.
    if (splice) this.invalidate(splice.index, splice.removed === splice.added ? splice.index + splice.added : Infinity);
    else this.invalidate(typeof this.plan.size === 'function' ? 0 : splices?.[0]?.index);
  }

  #pad = (box: Box): Box => {
    box.offset += this.#lead;
    if (!this.annexSizes.isEmpty && box.section === undefined) box.annexSize = this.annexSizes.get(box.index);
    return box;
  };

  #createLayout(): Layout {
    const { plan, annexSizes, count, isMeasured } = this;
    const provider: LayoutProvider = plan.provider ?? {
      gap: plan.gap,
      lanes: () => 1,
      create: (input) => new Bands(input),
    };
    const { gap } = provider;
    const lanes = (this.lanes = provider.lanes(this.crossSize));
    this.isRearranged ||= gap !== this.gap && !isMeasured;
    this.gap = gap;

    if (isMeasured) plan.measured?.prepare(lanes);
    if (typeof plan.size !== 'function') this.#knownSizes.clear();
    this.#knownSizes.estimate = this.#commonSize();

    if (lanes > 1) annexSizes.clear();
    const sizes = annexSizes.isEmpty ? this.sizes : annexSizes.addedTo(this.sizes);
    const input = { first: 0, count, lanes, gap, sizes, isMeasured, unchangedUpTo: this.#unchangedUpTo };
    this.#unchangedUpTo = Infinity;
    const create = (part: LayoutInput): Layout => provider.create(part);
    const layout = plan.divide?.(input, create) ?? create(input);
    if (typeof plan.size === 'function') this.#askSizes(layout, plan.size);
    this.#staleTo = 0;
    return layout;
  }

  /** The size of every item, or an estimate where they differ. */
  #commonSize(): number {
    const { size, viewShare, estimate } = this.plan;
    // A view that has no size yet gets one only from items that have some.
    if (size === undefined && viewShare) return viewShare * this.#viewSize || estimate;
    return typeof size === 'number' ? size : estimate;
  }

  #askSizes(layout: Layout, sizeOf: Exclude<ItemSize<T>, number>): void {
    const { lanes, gap, crossSize, count } = this;
    const sizes = this.#knownSizes;
    const model = this.#model;
    const columnWidth = Math.max(0, (crossSize - gap * (lanes - 1)) / lanes);
    const context: GridSizeContext | undefined = this.plan.provider && {
      containerWidth: crossSize,
      columns: lanes,
      gap,
      columnWidth,
    };

    let faults = 0;
    const fail = (index: number, createError: () => Error): void => {
      // A size function need not expect an item that has not arrived.
      if (model.source.isLoaded(index) && faults++ < FAULT_LIMIT)
        this.#report(createError(), 'item.size', `size ${index}`);
    };
    const ask = (index: number): number => {
      try {
        const size = sizeOf(model.givenIndex(index), context, model.source.get(index));
        if (isLength(size)) return size;
        fail(index, () => badValue(`the size of item ${index}`, size, 'a number, 0 or more'));
      } catch (thrown) {
        fail(index, () => listError(`the size function threw for item ${index}: ${String(thrown)}`, thrown));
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
