// These stand in the order in which a user's build compresses best.
export { type ScrollbarConfig, withScrollbar } from './capabilities/scrollbar/feature.js';
export { withAutoSize } from './capabilities/auto-size/feature.js';
export { type ScaleConfig, withScale } from './capabilities/scale/feature.js';
export { type GroupHeaderConfig, type GroupsConfig, withGroups } from './capabilities/groups/feature.js';
export { type PageConfig, withPage } from './capabilities/page/feature.js';
export { withTable } from './capabilities/table/feature.js';
export { type MasonryConfig, withMasonry } from './capabilities/masonry/feature.js';
export { withGrid } from './capabilities/grid/feature.js';
export { vlist, type VListBuilder } from './builder/builder.js';
export { type SnapshotConfig, withSnapshots } from './capabilities/snapshots/feature.js';
export { withAsync } from './capabilities/paging/feature.js';
export { type SelectionConfig, type SelectionMode, withSelection } from './capabilities/selection/feature.js';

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
export { type BatchesConfig, withBatches } from './capabilities/batches/feature.js';
export { type CheckboxesConfig, withCheckboxes } from './capabilities/checkboxes/feature.js';
export { withExtras } from './capabilities/extras/feature.js';
export { withFilter } from './capabilities/filter/feature.js';
export type { FilterConfig } from './capabilities/filter/filtering.js';
export type { AsyncConfig, LoadingConfig } from './capabilities/paging/adapter.js';
export { type SortConfig, withSort } from './capabilities/sort/feature.js';
export type { TableConfig } from './capabilities/table/config.js';
export { createEmitter, type Emitter, type EventHandler, type EventMap, type Unsubscribe } from './common/emitter.js';
export { createList, type VListConfig, type VListLayout } from './create-list.js';
export type { AdapterParams, AdapterResponse, VListAdapter } from './data/adapter.js';
export type { ItemId, ItemKey, ItemModel, VListItem } from './data/model.js';
export type { DataChange, Source, Splice } from './data/source.js';
export type { Filter, SortDirection, TableSort, ViewExtension } from './data/view.js';
export type { ErrorViewportSnapshot, VListEvents } from './engine/events.js';
export type { ScrollAlign, ScrollToOptions } from './engine/jumps.js';
export type { Extensions, FrameExtension, InputExtension, Points, SnapshotExtension } from './engine/points.js';
export type { LayoutExtension } from './layout/extension.js';
export type { GridHeightContext, GridSizeContext, ItemSize } from './layout/item-size.js';
export type { GridConfig } from './layout/lanes.js';
export type { Box, ItemSizes, Layout, LayoutInput, LayoutProvider, Range } from './layout/layout.js';
export type { Padding } from './layout/padding.js';
export type { TableColumn } from './render/column.js';
export type { DOMStructure } from './render/dom.js';
export { escapeHtml } from './render/escape-html.js';
export type { DrawnRow, Renderer, RowExtension } from './render/extension.js';
export type { ItemConfig, ItemState, ItemTemplate, Renderable, RowContent } from './render/item-config.js';
export type { ElementPool } from './render/pool.js';
export type { Scroller, ScrollExtension, ScrollView } from './scroll/scroller.js';
export type { ScrollSnapshot } from './scroll/snapshot.js';
