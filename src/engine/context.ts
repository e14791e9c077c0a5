import type { Engine } from './engine.js';
import type { BuilderContext, CompressionState, ViewportState } from './feature.js';

/** The view of the engine that features get, for one configuration. */
export function createContext<T>(engine: Engine<T>): BuilderContext<T> {
  const { dom, parts, geometry, model, map, announcer, renderer, frame } = engine;
  const boxOf = (index: number): { offset: number; size: number } =>
    index >= 0 && index < geometry.count ? geometry.box(index) : { offset: index < 0 ? 0 : geometry.size, size: 0 };
  const relayout = (change?: () => void): void =>
    engine.update(() => {
      change?.();
      geometry.invalidate();
    });
  // The source may be a feature's own, and have changed in any way.
  const rebuild = (): void => engine.replace(() => undefined);

  const getCachedCompression = (): CompressionState => {
    const { isCompressed, total: actualSize } = map;
    const virtualSize = isCompressed ? map.extentFor(0) : actualSize;
    return { isCompressed, actualSize, virtualSize, ratio: isCompressed ? virtualSize / actualSize : 1 };
  };

  return {
    engine,
    dom,
    emitter: engine.events.emitter,
    rawConfig: engine.rawConfig,
    config: engine.config,
    renderer,
    get dataManager() {
      return model.source;
    },
    get scrollController() {
      return parts.scroller;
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
          renderRange: announcer.renderRange,
        };
      },
      get lastRenderRange() {
        return announcer.renderRange;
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
      isVariable: () => typeof parts.size !== 'number',
    },

    afterScroll: parts.afterScroll,
    clickHandlers: parts.clickHandlers,
    keydownHandlers: parts.keydownHandlers,
    resizeHandlers: parts.resizeHandlers,
    contentSizeHandlers: parts.contentSizeHandlers,
    destroyHandlers: parts.destroyHandlers,
    methods: new Map(),

    replaceTemplate: (template) =>
      engine.update(() => {
        parts.item = { ...parts.item, template };
        renderer.invalidate();
      }),
    replaceDataManager: (source) => engine.replace(() => (model.source = source)),
    replaceScrollController: (scroller) =>
      engine.update(() => {
        parts.scroller = scroller;
        frame.isDisplaced = true;
        if (engine.isLive) engine.connect(false);
      }),
    setLayout: (provider) => relayout(() => (parts.provider = provider)),
    setSizeConfig: (size) => relayout(() => (parts.size = size)),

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
    getScrollTarget: () => parts.scroller.target,
    getCachedCompression,
    getCompressionContext: () => ({
      scrollPosition: engine.scrollPosition,
      totalItems: geometry.count,
      containerSize: frame.view.size,
      rangeStart: announcer.renderRange.start,
    }),

    rebuildSizeCache: rebuild,
    invalidateRendered: () => renderer.invalidate(),
    renderIfNeeded: () => engine.update(),
    forceRender: () => engine.update(() => renderer.invalidate()),
  };
}
