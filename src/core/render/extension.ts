import type { Box } from '../layout/layout.js';
import type { ItemConfig, ItemState } from './item-config.js';
import type { ElementPool } from './pool.js';

/** An element that the renderer keeps in order among the rows: a row, its annex, or a section's header. */
export interface Slot {
  readonly element: HTMLElement;
  box: Box;
  /** Its rank in the DOM, or -1 before it is inserted. */
  order: number;
  /** Its measured size; unset while it has to be measured again. */
  measured?: number | undefined;
}

/**
 * An element right under a row, which is measured whatever the row's size is. It belongs to the row's item and shares its
 * box, but a click or a key in it is not one on the item. It has the attribute `data-annex`.
 */
export interface Annex extends Slot {
  /** Set while it is new, and after `refresh()` or a change of config. Whoever fills it takes this back. */
  isStale: boolean;
}

export interface DrawnRow extends Slot {
  /** The current index, which data changes keep up to date. */
  readonly index: number;
  readonly isLoaded: boolean;
  /** What its item is known by, once it is loaded and painted: see `keyOf`. */
  readonly key?: unknown;
  readonly annex?: Annex | undefined;
  /** As of the last frame. */
  readonly sticking?: Sticking | undefined;
}

/** Supplies the elements for the boxes that are the headers of sections. */
export interface HeaderSlots {
  /** The slots for these boxes, in the same order. Any other header is removed. */
  draw(boxes: readonly Box[]): Slot[];
  /** The index of each section's first item, ascending. */
  readonly starts?: readonly number[];
  /** Grows whenever a header may have come, gone or changed its content. */
  readonly invalidations?: number;
  /** The header right before an item, so that its text can be read without drawing it. Unset inside a section. */
  before?(index: number): { name: string; content: unknown } | undefined;
  /** Moves each header to its true offset plus `shift`, in content that is `extent` long. */
  place(shift: number, extent: number): void;
  /** Has every header's template run again. */
  invalidate(): void;
}

/** How a row sticks to the start of the view. */
export interface Sticking {
  /** How far from that start, in pixels, beyond what a header covers. */
  inset: number;
  /** The true offset at which it is pushed out again. */
  end: number;
}

/** What the core takes from the `rows` point. */
export interface DrawingExtension<T> {
  /** Laid over the config's `item`. */
  content?: Pick<ItemConfig<T>, 'template' | 'renderRow' | 'releaseRow' | 'recycle'>;
  /** Says that `renderRow` may run again for an item that is the same object as before. */
  redraws?: boolean;
  /** Names a class for the list's root: `grid` gives `vlist--grid`. Those of all extensions are set. */
  modifier?: string;
  /** The ARIA roles of the viewport and of a row. With the role `row`, stating positions is up to the extension. */
  role?: string;
  rowRole?: string;
  /** Unset where rows cannot be selected. */
  isSelected?: ((index: number) => boolean) | undefined;
  isFocused?(index: number): boolean;
  /** More fields for the state that a template gets. It runs again when one of them changes. */
  stateOf?(index: number): Partial<ItemState>;
  /** Set where the extension writes `aria-posinset` and `aria-setsize`, since the rows are not all one set. */
  statesPosition?: boolean;
  /** Whether a row is tinted in a striped list. */
  isOdd?(index: number): boolean;
  /** Whether a loaded item's row has an `annex`, for `decorate` to fill. Only a vertical list of one lane asks. */
  hasAnnex?(index: number): boolean;
  /** Has a row stick, in a vertical list of one lane. It has to be among those to `keep` while it does. */
  stickingOf?(index: number): Sticking | undefined;
  headers?: HeaderSlots;
  /** Puts the rows and headers into the DOM itself, and returns true, or leaves it to the renderer. */
  arrange?(slots: readonly Slot[]): boolean;
  /** Makes further changes to a row, each time it is drawn. */
  decorate?(row: DrawnRow): void;
  /** The items to draw wherever the view is, beyond those that hold the focus or the text selection. */
  keep?(): number[];
  /** Called for a row as it leaves. */
  release?(row: DrawnRow): void;
  /**
   * Called for a row after `release`, and for a header that leaves. If it returns true, that stays in the DOM as it is,
   * with its annex, until this calls `discard`, once.
   */
  linger?(slot: Slot, discard: () => void): boolean;
}

/** What rows are drawn from: the config, and over it the extensions. */
export interface RowLook<T> extends DrawingExtension<T> {
  all: readonly DrawingExtension<T>[];
  item: ItemConfig<T>;
  prefix: string;
  horizontal: boolean;
  /** Whether rows take their size from their content. */
  isMeasured: boolean;
}

/** What features see of the renderer. */
export interface Renderer {
  readonly pool: ElementPool;
  /** The row of an item, if it is drawn. */
  getElement(index: number): HTMLElement | undefined;
  /** Removes every row. The next frame draws them anew. */
  clear(): void;
}

export interface DrawnRows extends Renderer {
  /** By index. */
  readonly rows: ReadonlyMap<number, DrawnRow>;
  /** The rows, annexes and headers of the last frame, in order. */
  readonly slots: readonly Slot[];
  /** What was last added to the offset of each box to place it in the scrolled element. */
  readonly shift: number;
  /** The parent of the rows. */
  readonly host: HTMLElement;
  /** Counts the calls of `invalidate`, after each of which any row may show something else. */
  readonly invalidations: number;
  /** Has every template run again in the next frame that is drawn. */
  invalidate(): void;
}
