import type { VListItem } from '../core/data/model.js';
import type { Source } from '../core/data/source.js';
import type { ItemSize } from '../core/layout/item-size.js';
import type { LayoutProvider, Range } from '../core/layout/layout.js';
import type { ItemTemplate } from '../core/render/item-config.js';
import type { Scroller } from '../core/scroll/scroller.js';
import type { FeatureContext } from './context.js';

export interface ViewportState {
  scrollPosition: number;
  containerSize: number;
  /** The length that the browser scrolls. */
  totalSize: number;
  /** The true length of the list. */
  actualSize: number;
  isCompressed: boolean;
  compressionRatio: number;
  visibleRange: Range;
  renderRange: Range;
}

export interface CompressionState {
  isCompressed: boolean;
  actualSize: number;
  virtualSize: number;
  /** `virtualSize / actualSize`. */
  ratio: number;
}

export interface CompressionContext {
  scrollPosition: number;
  totalItems: number;
  containerSize: number;
  rangeStart: number;
}

export interface BuilderState {
  readonly viewportState: ViewportState;
  readonly lastRenderRange: Range;
  readonly cachedCompression: CompressionState;
  readonly isInitialized: boolean;
  readonly isDestroyed: boolean;
}

/** Where items lie along the scroll axis, in true pixels, with gaps, headers and padding counted. */
export interface SizeCache {
  getOffset(index: number): number;
  getSize(index: number): number;
  indexAtOffset(offset: number): number;
  getTotalSize(): number;
  getTotal(): number;
  /** Asks for every size again, and takes in a change in the source's total. */
  rebuild(): void;
  isVariable(): boolean;
}

/** What a feature gets in `setup`: the stages and the points, and short ways to the common uses of them. */
export interface BuilderContext<T = VListItem> extends FeatureContext<T> {
  readonly state: BuilderState;
  readonly sizeCache: SizeCache;
  readonly dataManager: Source<T>;
  readonly scrollController: Scroller;

  readonly afterScroll: ((position: number, direction: 'up' | 'down') => void)[];
  /** A handler that calls `preventDefault()` keeps the list from choosing the item or acting on the key. */
  readonly clickHandlers: ((event: MouseEvent) => void)[];
  readonly keydownHandlers: ((event: KeyboardEvent) => void)[];
  readonly resizeHandlers: ((width: number, height: number) => void)[];
  readonly contentSizeHandlers: (() => void)[];

  replaceTemplate(template: ItemTemplate<T>): void;
  replaceDataManager(source: Source<T>): void;
  replaceScrollController(scroller: Scroller): void;
  setLayout(provider: LayoutProvider): void;
  setSizeConfig(size: ItemSize<T>): void;

  /** The loaded items in a range. */
  getItemsForRange(range: Range): T[];
  getAllLoadedItems(): T[];
  getVirtualTotal(): number;
  getContainerWidth(): number;
  getScrollTarget(): HTMLElement | Window;
  getCachedCompression(): CompressionState;
  getCompressionContext(): CompressionContext;

  rebuildSizeCache(): void;
  /** Has every template run again in the next frame that is drawn. */
  invalidateRendered(): void;
  renderIfNeeded(): void;
  forceRender(): void;
}
