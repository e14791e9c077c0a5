// These stand in the order in which a user's build compresses best.
export { type ScrollbarConfig, withScrollbar } from './features/scrollbar/feature.js';
export { withAutoSize } from './features/auto-size/feature.js';
export { type ScaleConfig, withScale } from './features/scale/feature.js';
export { type GroupHeaderConfig, type GroupsConfig, withGroups } from './features/groups/feature.js';
export { type PageConfig, withPage } from './features/page/feature.js';
export { withTable } from './features/table/feature.js';
export { type MasonryConfig, withMasonry } from './features/masonry/feature.js';
export { withGrid } from './features/grid/feature.js';
export { vlist, type VListBuilder } from './builder/builder.js';
export { type SnapshotConfig, withSnapshots } from './features/snapshots/feature.js';
export { withAsync } from './features/paging/feature.js';
export { type SelectionConfig, type SelectionMode, withSelection } from './features/selection/feature.js';

export type {
  BuilderContext,
  BuilderState,
  CompressionContext,
  CompressionState,
  SizeCache,
  ViewportState,
} from './builder/builder-context.js';
export type { BuilderConfig, ResolvedBuilderConfig, ScrollbarOptions, ScrollConfig } from './builder/config.js';
export type { FeatureContext } from './builder/context.js';
export type { VListFeature } from './builder/feature.js';
export type { ReloadOptions, VList } from './builder/list.js';
export type { SelectionState } from './builder/methods.js';
export { type BatchesConfig, withBatches } from './features/batches/feature.js';
export { type CheckboxesConfig, withCheckboxes } from './features/checkboxes/feature.js';
export { withExtras } from './features/extras/feature.js';
export { withFilter } from './features/filter/feature.js';
export type { FilterConfig } from './features/filter/filtering.js';
export type { AsyncConfig, LoadingConfig } from './features/paging/adapter.js';
export { type SortConfig, withSort } from './features/sort/feature.js';
export type { TableConfig } from './features/table/config.js';
export { createEmitter, type Emitter, type EventHandler, type EventMap, type Unsubscribe } from './common/emitter.js';
export { createList, type VListConfig, type VListLayout } from './create-list.js';
export type { AdapterParams, AdapterResponse, VListAdapter } from './contract/adapter.js';
export type { ItemId, ItemKey, ItemModel, VListItem } from './core/data/model.js';
export type { DataChange, Source, Splice } from './core/data/source.js';
export type { Filter, SortDirection, TableSort, ViewExtension } from './core/data/view.js';
export type { ErrorViewportSnapshot, VListEvents } from './core/engine/events.js';
export type { ScrollAlign, ScrollToOptions } from './core/engine/jumps.js';
export type { Extensions, FrameExtension, InputExtension, Points, SnapshotExtension } from './core/engine/points.js';
export type { LayoutExtension } from './core/layout/extension.js';
export type { GridHeightContext, GridSizeContext, ItemSize } from './core/layout/item-size.js';
export type { GridConfig } from './features/grid/lanes.js';
export type { Box, ItemSizes, Layout, LayoutInput, LayoutProvider, Range } from './core/layout/layout.js';
export type { Padding } from './core/layout/padding.js';
export type { TableColumn } from './builder/column.js';
export type { DOMStructure } from './core/render/dom.js';
export { escapeHtml } from './core/render/escape-html.js';
export type { DrawnRow, Renderer, RowExtension } from './core/render/extension.js';
export type { ItemConfig, ItemState, ItemTemplate, Renderable, RowContent } from './core/render/item-config.js';
export type { ElementPool } from './core/render/pool.js';
export type { Scroller, ScrollExtension, ScrollView } from './core/scroll/scroller.js';
export type { ScrollSnapshot } from './core/scroll/snapshot.js';
