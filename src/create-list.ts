import { withLiveView } from './features/view/feature.js';
import { createBuilder } from './builder/builder.js';
import type { BuilderConfig } from './builder/config.js';
import type { VListFeature } from './builder/feature.js';
import type { VList } from './builder/list.js';
import type { BatchMethods, SnapshotMethods } from './builder/methods.js';
import { chooseScrollbar } from './features/scrollbar/choice.js';
import { LIST_NAMES, warningGate } from './builder/unknown-options.js';
import { withAutoSize } from './features/auto-size/feature.js';
import { withBatches } from './features/batches/feature.js';
import { withCheckboxes } from './features/checkboxes/feature.js';
import { withExtras } from './features/extras/feature.js';
import { withFilter } from './features/filter/feature.js';
import type { FilterConfig } from './features/filter/filtering.js';
import { withGrid } from './features/grid/feature.js';
import { type GroupsConfig, withGroups } from './features/groups/feature.js';
import { type MasonryConfig, withMasonry } from './features/masonry/feature.js';
import { type PageConfig, withPage } from './features/page/feature.js';
import type { AsyncConfig, LoadingConfig } from './features/paging/adapter.js';
import { withPaging } from './features/paging/whole-feature.js';
import { type ScaleConfig, withScale } from './features/scale/feature.js';
import { type ScrollbarConfig, withScrollbar } from './features/scrollbar/feature.js';
import { type SelectionConfig, withSelection } from './features/selection/feature.js';
import { type SnapshotConfig, withSnapshots } from './features/snapshots/feature.js';
import { type SortConfig, withSort } from './features/sort/feature.js';
import type { TableConfig } from './features/table/config.js';
import { withTable } from './features/table/feature.js';
import { checkChoice } from './common/errors.js';
import type { VListAdapter } from './contract/adapter.js';
import type { VListItem } from './core/data/model.js';
import type { Filter } from './core/data/view.js';
import type { GridConfig } from './features/grid/lanes.js';

export type VListLayout = 'list' | 'grid' | 'masonry' | 'table';

export interface VListConfig<T = VListItem> extends BuilderConfig<T> {
  /** By default, the layout whose options are given, or else a list. */
  layout?: VListLayout | undefined;
  grid?: GridConfig | undefined;
  masonry?: MasonryConfig | undefined;
  table?: TableConfig<T> | undefined;
  adapter?: VListAdapter<T> | undefined;
  loading?: LoadingConfig | undefined;
  paging?: Pick<AsyncConfig<T>, 'pageSize' | 'maxCachedItems' | 'total'> | undefined;
  groups?: GroupsConfig<T> | undefined;
  /** `true` only adds the methods. */
  filter?: FilterConfig<T> | Filter<T> | boolean | undefined;
  sort?: SortConfig<T> | SortConfig<T>['by'] | boolean | undefined;
  /** Beyond this many items, the oldest are dropped. */
  maxItems?: number | undefined;
  selection?: SelectionConfig | undefined;
  /** Gives a table a column of checkboxes for the selection. */
  checkboxes?: boolean | undefined;
  /** The custom scrollbar is the default, unless the page scrolls. */
  scrollbar?: ScrollbarConfig | 'custom' | 'native' | 'none' | undefined;
  /** Has the page scroll the list. */
  page?: PageConfig | undefined;
  scale?: ScaleConfig | undefined;
  snapshots?: SnapshotConfig | undefined;
  /** More features. One with the name of a built-in feature takes its place. */
  features?: readonly VListFeature<T>[] | undefined;
}

function featuresOf<T>(
  config: VListConfig<T>,
  scrollbar: ReturnType<typeof chooseScrollbar>,
): (VListFeature<T> | false | undefined)[] {
  const { grid, masonry, table, adapter, groups, filter = false, sort = false, selection, page } = config;
  const layout = config.layout ?? (table ? 'table' : masonry ? 'masonry' : grid ? 'grid' : 'list');
  checkChoice('layout', layout, ['list', 'grid', 'masonry', 'table']);
  return [
    layout === 'grid' && withGrid(grid ?? { columns: 'auto' }),
    layout === 'masonry' && withMasonry(masonry ?? { columns: 'auto' }),
    layout === 'table' && withTable(table as TableConfig<T>),
    adapter && withPaging({ ...config.paging, adapter, loading: config.loading }),
    groups && withGroups(groups),
    filter !== false && withFilter(filter === true ? {} : filter),
    (sort !== false || layout === 'table') && withSort(typeof sort === 'boolean' ? {} : sort),
    config.checkboxes && withCheckboxes(),
    withLiveView(),
    withBatches({ maxItems: config.maxItems }),
    selection && withSelection(selection),
    (page ?? config.scroll?.element) && withPage(page),
    typeof scrollbar === 'object' && withScrollbar(scrollbar),
    withAutoSize(),
    withExtras(),
    withScale(config.scale),
    withSnapshots(config.snapshots),
  ];
}

/**
 * Builds a list from one config object, with the features that it calls for.
 *
 * @param existing A list to reconfigure in place, as `rebuild` does.
 */
export function createList<T = VListItem>(
  config: VListConfig<T>,
  existing?: VList<T>,
): VList<T> & SnapshotMethods & BatchMethods<T> {
  const { scroll, features = [] } = config;
  const isOwn = (feature: VListFeature<T>): boolean => !features.some((extra) => extra?.name === feature.name);
  const scrollbar = chooseScrollbar(config);
  const builder = createBuilder<T>(
    scrollbar === 'none' ? { ...config, scroll: { ...scroll, scrollbar } } : config,
    warningGate(LIST_NAMES),
  );
  for (const feature of featuresOf(config, scrollbar)) if (feature && isOwn(feature)) builder.use(feature);
  for (const feature of features) builder.use(feature);
  return (existing ? builder.rebuild(existing) : builder.build()) as VList<T> & SnapshotMethods & BatchMethods<T>;
}
