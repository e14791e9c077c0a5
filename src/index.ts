export { createList, type VListConfig, type VListLayout } from './create-list.js';
export type { ItemId, ItemKey } from './data/model.js';
export type { Source } from './data/source.js';
export { vlist, type VListBuilder } from './engine/builder.js';
export type {
  BuilderConfig,
  Padding,
  ResolvedBuilderConfig,
  ScrollbarOptions,
  ScrollConfig,
  VListItem,
} from './engine/config.js';
export { createEmitter, type Emitter, type EventHandler, type EventMap, type Unsubscribe } from './engine/emitter.js';
export type { ErrorViewportSnapshot, SortDirection, VListEvents } from './engine/events.js';
export type {
  BuilderContext,
  BuilderState,
  CompressionContext,
  CompressionState,
  SizeCache,
  ViewportState,
  VListFeature,
} from './engine/feature.js';
export type { ScrollAlign, ScrollToOptions } from './engine/jumps.js';
export type { ReloadOptions, VList } from './engine/list.js';
export type { GridConfig, ScrollSnapshot, SelectionState, TableColumn, TableSort } from './engine/methods.js';
export type {
  AdapterParams,
  AdapterResponse,
  AsyncConfig,
  LoadingConfig,
  VListAdapter,
} from './features/async/adapter.js';
export { withAsync } from './features/async/index.js';
export { withAutoSize } from './features/auto-size.js';
export { withGrid } from './features/grid.js';
export { type GroupHeaderConfig, type GroupsConfig, withGroups } from './features/groups/index.js';
export { type MasonryConfig, withMasonry } from './features/masonry.js';
export { type PageConfig, withPage } from './features/page.js';
export { type ScaleConfig, withScale } from './features/scale.js';
export { type ScrollbarConfig, withScrollbar } from './features/scrollbar/index.js';
export { type SelectionConfig, type SelectionMode, withSelection } from './features/selection/index.js';
export { type SnapshotConfig, withSnapshots } from './features/snapshots.js';
export { withTable } from './features/table/index.js';
export type { TableConfig } from './features/table/table.js';
export type { Box, ItemSizes, Layout, LayoutInput, LayoutProvider, Range } from './layout/layout.js';
export type { DOMStructure } from './render/dom.js';
export { escapeHtml } from './render/escape-html.js';
export type {
  GridHeightContext,
  GridSizeContext,
  ItemConfig,
  ItemSize,
  ItemState,
  ItemTemplate,
  Renderable,
  RowContent,
} from './render/item-config.js';
export type { ElementPool } from './render/pool.js';
export type { Renderer } from './render/renderer.js';
export type { Scroller, ScrollView } from './scroll/scroller.js';
