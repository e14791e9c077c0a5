import type { DataChange } from '../data/source.js';
import type { ItemSize } from './item-size.js';
import type { Box, ItemSizes, Layout, LayoutInput, LayoutProvider } from './layout.js';

/** The sizes of items, of which some are only estimates. */
export interface KnownSizes extends ItemSizes {
  /** `undefined` while the item's size is an estimate. */
  known(index: number): number | undefined;
}

/** Sizes that are found by drawing the items. */
export interface MeasuredSizes extends KnownSizes {
  /** Called before a layout with this many lanes is made. */
  prepare(lanes: number): void;
  /** The indexes that `follow` must be able to map. */
  indexes(): number[];
  follow(change: DataChange): void;
}

/** The `layout` point: how large the items are, and where they lie. */
export interface LayoutExtension<T> {
  provider?: LayoutProvider;
  /** Lays the items out in sections, each with a layout from `create`. */
  divide?(input: LayoutInput, create: (input: LayoutInput) => Layout): Layout;
  /** In place of the config's size. */
  size?: ItemSize<T> | undefined;
  /** Used where there is no `size`. */
  measured?: MeasuredSizes;
  /** Names a layout that has to visit every item, which lowers the limit on their number. */
  visitsAll?: string;
  /** Set where what is drawn has to begin with the view, so that scrolling back draws no rows ahead. */
  drawsFromView?: boolean;
  /** Given by a layout in which an item's lane does not follow from its index. Has the item be in this one. */
  putInLane?(index: number, lane: number): void;
}

/** Where everything lies, in true pixels from the start of the content, padding included. */
export interface ListGeometry {
  readonly count: number;
  /** The length of the whole. */
  readonly size: number;
  readonly lanes: number;
  readonly gap: number;
  /** The lengths that features keep free between the padding and the rows. */
  readonly room: Readonly<{ start: number; end: number }>;
  /** The space that the lanes share. */
  readonly crossSize: number;
  readonly isMeasured: boolean;
  readonly sizes: KnownSizes;
  /** Its offsets leave the padding and the room out. */
  readonly layout: Layout;
  box(index: number): Box;
  boxes(start: number, end: number, overscan: number): Box[];
  /** Whether an item has its final size. */
  isFirm(index: number): boolean;
  /** Throws if the list cannot hold `total` items. */
  checkTotal(total: number): void;
  /** Has the layout made anew from the item at `from` on, and the size function asked again from there up to `to`. */
  invalidate(from?: number, to?: number): void;
  /** Gives up the room of annexes that have gone while their rows were not drawn. */
  forgetAnnexes(isGone: (index: number) => boolean): void;
}
