import type { Engine } from '../core/engine/engine.js';
import { rangeOf } from '../core/layout/layout.js';
import type { BuilderContext, CompressionState, ViewportState } from './builder-context.js';
import type { FeatureContext } from './context.js';
import type { Extensions } from './extensions.js';

/** Makes the context of a user's feature a `BuilderContext`, with the members that features for vlist 1.x expect. */
export function addShortcuts<T>(context: FeatureContext<T>, engine: Engine<T>): void {
  const { dom, geometry, model, map, announcer, place, renderer, frame, update, replace } = engine;
  const { extend, points } = context;
  const boxOf = (index: number): { offset: number; size: number } =>
    index >= 0 && index < geometry.count ? geometry.box(index) : { offset: index < 0 ? 0 : geometry.size, size: 0 };
  /** One extension for each point, however often a shortcut is called. */
  const own: Partial<Extensions<T>> = {};
  const change = <Name extends keyof Extensions<T>>(point: Name, changes: Extensions<T>[Name]): void => {
    own[point] ??= changes;
    extend(point, Object.assign(own[point], changes));
  };
  const relayout = (changes: Extensions<T>['layout']): void =>
    update(() => {
      change('layout', changes);
      geometry.invalidate();
    });
  // The source may be a feature's own, and have changed in any way.
  const rebuild = (): void => replace(() => undefined);

  const getCachedCompression = (): CompressionState => {
    const { isCompressed, total: actualSize } = map;
    const virtualSize = isCompressed ? map.extentFor(0) : actualSize;
    return { isCompressed, actualSize, virtualSize, ratio: isCompressed ? virtualSize / actualSize : 1 };
  };

  const shortcuts: Omit<BuilderContext<T>, keyof FeatureContext<T>> = {
    get dataManager() {
      return model.source;
    },
    get scrollController() {
      return points.scroll.scroller;
    },
    state: {
      get viewportState(): ViewportState {
        const { isCompressed, actualSize, virtualSize, ratio } = getCachedCompression();
        return {
          scrollPosition: engine.scrollPosition,
          containerSize: frame.view.size,
          totalSize: virtualSize,
          actualSize,
          isCompressed,
          compressionRatio: ratio,
          visibleRange: { ...announcer.visibleRange },
          renderRange: rangeOf(place.shown),
        };
      },
      get lastRenderRange() {
        return rangeOf(place.shown);
      },
      get cachedCompression() {
        return getCachedCompression();
      },
      get isInitialized() {
        return engine.isLive;
      },
      get isDestroyed() {
        return engine.isDestroyed;
      },
    },
    sizeCache: {
      getOffset: (index) => boxOf(index).offset,
      getSize: (index) => boxOf(index).size,
      indexAtOffset: (offset) => geometry.indexAt(offset),
      getTotalSize: () => geometry.size,
      getTotal: () => geometry.count,
      rebuild,
      isVariable: () => geometry.isMeasured || typeof points.layout.size === 'function',
    },

    afterScroll: [],
    clickHandlers: [],
    keydownHandlers: [],
    resizeHandlers: [],
    contentSizeHandlers: [],

    replaceTemplate: (template) =>
      update(() => {
        change('rows', { content: { template } });
        renderer.invalidate();
      }),
    replaceDataManager: (source) => replace(() => change('view', { step: () => source })),
    replaceScrollController: (scroller) =>
      update(() => {
        change('scroll', { scroller });
        frame.isDisplaced = true;
      }),
    setLayout: (provider) => relayout({ provider }),
    setSizeConfig: (size) => relayout({ size }),

    getItemsForRange({ start, end }) {
      const { source } = model;
      const items: T[] = [];
      for (let index = Math.max(0, start); index <= end && index < source.total; index++) {
        if (source.isLoaded(index)) items.push(source.get(index) as T);
      }
      return items;
    },
    getAllLoadedItems: () => [...model.source.items],
    getVirtualTotal: () => geometry.count,
    getContainerWidth: () => dom.viewport.clientWidth,
    getScrollTarget: () => points.scroll.scroller.target,
    getCachedCompression,
    getCompressionContext: () => ({
      scrollPosition: engine.scrollPosition,
      totalItems: geometry.count,
      containerSize: frame.view.size,
      rangeStart: rangeOf(place.shown).start,
    }),

    rebuildSizeCache: rebuild,
    invalidateRendered: () => renderer.invalidate(),
    renderIfNeeded: () => update(),
    forceRender: () => update(() => renderer.invalidate()),
  };
  Object.defineProperties(context, Object.getOwnPropertyDescriptors(shortcuts));
  extend('input', { onClick: shortcuts.clickHandlers, onKeydown: shortcuts.keydownHandlers });
  extend('frame', {
    onScroll: shortcuts.afterScroll,
    onResize: shortcuts.resizeHandlers,
    onContentSize: shortcuts.contentSizeHandlers,
  });
}
