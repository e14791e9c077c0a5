import type { Cleanup } from '../common/listen.js';
import type { DataChange } from '../data/source.js';
import { Bands } from '../layout/bands.js';
import type { LayoutProvider } from '../layout/layout.js';
import type { Shape } from '../render/dom.js';
import type { RenderLook } from '../render/renderer.js';
import { ElementScroller } from '../scroll/element-scroller.js';
import type { Curve } from '../scroll/scroll-map.js';
import type { Scroller, ScrollParts } from '../scroll/scroller.js';
import { type BuilderConfig, type ResolvedBuilderConfig, sidesOf } from './config.js';
import type { GeometryPlan } from './geometry.js';
import type { ScrollSnapshot, TableSort } from './methods.js';

/** How the reader chooses items. The listbox has a plain one, and `withSelection` brings its own. */
export interface Chooser {
  isSelected(index: number): boolean;
  /** `extend` is a choice with Shift held; `enter` is one made with the Enter key. */
  choose(index: number, how: 'pick' | 'extend' | 'enter', from: number): void;
  chooseAll?(): void;
  isMultiple?: boolean;
}

/** A feature's share in snapshots. */
export interface Snapshotter {
  save?(snapshot: ScrollSnapshot): void;
  /** Called at once, whether or not the data has arrived. */
  begin?(snapshot: ScrollSnapshot): void;
  /** Called when the snapshot's item is there, `shift` places from where it was. */
  finish?(snapshot: ScrollSnapshot, shift: number): void;
}

/**
 * Everything that a feature can supply to a stage of the pipeline, made afresh from the config
 * each time the list is configured. No part replaces the loop that runs them.
 */
export interface Parts<T> extends GeometryPlan<T>, RenderLook<T>, Shape {
  size: GeometryPlan<T>['size'];
  scroller: Scroller;
  scrollParts: ScrollParts;
  /** Elements that stay for as long as each configuration names them. One with no parent goes before the content. */
  chrome: HTMLElement[];
  /** Set where what is drawn has to begin with the view, so that scrolling back draws no rows ahead. */
  drawsFromView?: boolean;
  curve?: Curve;
  extentLimit: number;
  /** The viewport's role. */
  role: string;
  chooser?: Chooser | null;
  /** The element to make active in place of the cursor's row, which is given if it is drawn. */
  activeIn?: (row: HTMLElement | undefined) => HTMLElement | undefined;
  focusOnClick: boolean;
  /** Whether rows of unknown size get measured. */
  canMeasure: boolean;
  /** Each measures what was just drawn, and returns whether a size changed. */
  measurers: (() => boolean)[];
  /** Each names the indexes that it must be able to map when the data is replaced. Called just before. */
  trackers: (() => number[])[];
  changeHandlers: ((change: DataChange) => void)[];
  /** Called with the index of an item that `removeItem` is about to remove. */
  removeHandlers: ((index: number) => void)[];
  /** Called when a frame is whole, before its events go out. */
  frameHandlers: (() => void)[];
  /** Called whenever the list finds itself under new ancestors or in a new window. */
  connectors: (() => Cleanup)[];
  /** Takes the place of the plain `reload`. */
  reload?: (skipInitialLoad: boolean) => Promise<void>;
  /** Puts the view at a snapshot. */
  restore?: (snapshot: unknown) => void;
  snapshotters: Snapshotter[];
  /** The group of an item, by its place in the array as given. */
  groupOf?: (givenIndex: number) => string;
  /** Has the source sort itself, in place of a sort in memory. */
  sortRemotely?: (sort: TableSort | null) => void;
  afterScroll: ((position: number, direction: 'up' | 'down') => void)[];
  clickHandlers: ((event: MouseEvent) => void)[];
  keydownHandlers: ((event: KeyboardEvent) => void)[];
  resizeHandlers: ((width: number, height: number) => void)[];
  contentSizeHandlers: (() => void)[];
  destroyHandlers: (() => void)[];
}

export function createParts<T>(
  config: BuilderConfig<T>,
  resolved: ResolvedBuilderConfig,
  scrollParts: ScrollParts,
): Parts<T> {
  const { item, scroll, interactive = true } = config;
  const { horizontal } = resolved;
  const [top, right, bottom, left] = sidesOf(config.padding);
  const margins = horizontal ? ([top, bottom] as const) : ([left, right] as const);
  const listProvider: LayoutProvider = { gap: item.gap ?? 0, lanes: () => 1, create: (input) => new Bands(input) };
  return {
    listProvider,
    size: horizontal ? item.width : item.height,
    estimate: horizontal ? item.estimatedWidth : item.estimatedHeight,
    paddingStart: horizontal ? left : top,
    paddingEnd: horizontal ? right : bottom,
    crossPadding: margins[0] + margins[1],

    prefix: resolved.classPrefix,
    item,
    role: interactive ? 'listbox' : 'list',
    rowRole: interactive ? 'option' : 'listitem',
    isOdd: (index) => index % 2 === 1,
    canMeasure: false,
    focusOnClick: !!config.focusOnClick,

    horizontal,
    margins,
    scrollParts,
    scroller: new ElementScroller(scrollParts, horizontal),
    scrollsItself: true,
    scrollsAcross: false,
    hidesScrollbar: scroll?.scrollbar === 'none',
    stableGutter: scroll?.gutter === 'stable',
    extentLimit: Infinity,

    chrome: [],
    decorators: [],
    keepers: [],
    releasers: [],
    measurers: [],
    trackers: [],
    changeHandlers: [],
    removeHandlers: [],
    frameHandlers: [],
    connectors: [],
    snapshotters: [],
    afterScroll: [],
    clickHandlers: [],
    keydownHandlers: [],
    resizeHandlers: [],
    contentSizeHandlers: [],
    destroyHandlers: [],
  };
}
