export { createList, type VListConfig } from './create-list.js';
export { vlist } from './vlist.js';

export { withAutoSize } from './features/auto-size/feature.js';
export { type BatchesConfig, withBatches } from './features/batches/feature.js';
export { type CheckboxesConfig, withCheckboxes } from './features/checkboxes/feature.js';
export type { CopyConfig } from './features/copy/config.js';
export { withCopy } from './features/copy/feature.js';
export type { DetailConfig } from './features/detail/config.js';
export { withDetail } from './features/detail/feature.js';
export { type EdgesConfig, withEdges } from './features/edges/feature.js';
export { withFilter } from './features/filter/feature.js';
export type { FilterConfig } from './features/filter/filtering.js';
export type { FindConfig } from './features/find/config.js';
export { withFind } from './features/find/feature.js';
export { withGrid } from './features/grid/feature.js';
export { type GroupHeaderConfig, type GroupsConfig, withGroups } from './features/groups/feature.js';
export { type MasonryConfig, withMasonry } from './features/masonry/feature.js';
export { type PageConfig, withPage } from './features/page/feature.js';
export type { AsyncConfig, LoadingConfig } from './features/paging/adapter.js';
export { withAsync } from './features/paging/feature.js';
export { type PrintConfig, withPrint } from './features/print/feature.js';
export type { ReorderConfig } from './features/reorder/config.js';
export { withReorder } from './features/reorder/feature.js';
export { type ScaleConfig, withScale } from './features/scale/feature.js';
export { type ScrollbarConfig, withScrollbar } from './features/scrollbar/feature.js';
export { withExtras } from './features/selection/controls.js';
export { type SelectionConfig, type SelectionMode, withSelection } from './features/selection/feature.js';
export type { SnapConfig } from './features/snap/config.js';
export { withSnap } from './features/snap/feature.js';
export { type SnapshotConfig, withSnapshots } from './features/snapshots/feature.js';
export { type SortConfig, withSort } from './features/sort/feature.js';
export type { TableConfig } from './features/table/config.js';
export { withTable } from './features/table/feature.js';
export type { TreeConfig } from './features/tree/config.js';
export { withTree } from './features/tree/feature.js';
export type { TransitionConfig } from './features/transition/config.js';
export { withTransition } from './features/transition/feature.js';

export type { Filter, SortDirection, TableSort } from './builder/arrangement.js';
export type {
  BuilderContext,
  BuilderState,
  CompressionContext,
  CompressionState,
  SizeCache,
  ViewportState,
} from './builder/builder-context.js';
export type { VListBuilder } from './builder/builder.js';
export type { ShownColumns, TableColumn, TotalName } from './builder/column.js';
export type { BuilderConfig, ResolvedBuilderConfig, ScrollbarOptions, ScrollConfig } from './builder/config.js';
export type { FeatureContext } from './builder/context.js';
export type { ReorderMove, VListEvents } from './builder/events.js';
export type {
  Extensions,
  InputExtension,
  Points,
  RowExtension,
  SnapshotExtension,
  SnapshotPart,
  ViewExtension,
} from './builder/extensions.js';
export type { VListFeature } from './builder/feature.js';
export type { Hierarchy } from './builder/hierarchy.js';
export type { ReloadOptions, VList } from './builder/list.js';
export type { CsvOptions, GridConfig, SelectionState, SelectionSummary } from './builder/methods.js';
export { createEmitter, type Emitter, type EventHandler, type EventMap, type Unsubscribe } from './common/emitter.js';
export type { AdapterParams, AdapterResponse, VListAdapter } from './contract/adapter.js';
export type { VListLayout } from './contract/base-settings.js';
export type { ItemId, ItemKey, ItemModel, VListItem } from './core/data/model.js';
export type { DataChange, Source, Splice } from './core/data/source.js';
export type { ErrorViewportSnapshot } from './core/engine/events.js';
export type { ScrollAlign, ScrollToOptions } from './core/engine/jumps.js';
export type { FrameExtension } from './core/engine/points.js';
export type { Command } from './core/input/commands.js';
export type { LayoutExtension } from './core/layout/extension.js';
export type { GridHeightContext, GridSizeContext, ItemSize } from './core/layout/item-size.js';
export type { Box, ItemSizes, Layout, LayoutInput, LayoutProvider, Range } from './core/layout/layout.js';
export type { Padding } from './core/layout/padding.js';
export type { DOMStructure } from './core/render/dom.js';
export type { Annex, DrawnRow, Renderer } from './core/render/extension.js';
export { escapeHtml } from './core/render/fill.js';
export type { ItemConfig, ItemState, ItemTemplate, Renderable, RowContent } from './core/render/item-config.js';
export type { ElementPool } from './core/render/pool.js';
export type { Scroller, ScrollExtension, ScrollView } from './core/scroll/scroller.js';
export type { ScrollSnapshot } from './core/scroll/snapshot.js';
