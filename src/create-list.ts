import { withLiveView } from './builder/arranging.js';
import { createBuilder } from './builder/builder.js';
import type { BuilderConfig } from './builder/config.js';
import type { VListFeature } from './builder/feature.js';
import type { VList } from './builder/list.js';
import type { BatchMethods, SnapshotMethods } from './builder/methods.js';
import { chooseScrollbar } from './builder/scrollbar-choice.js';
import { LIST_NAMES, warningGate } from './builder/warning-gate.js';
import { withAutoSize } from './capabilities/auto-size/feature.js';
import { withBatches } from './capabilities/batches/feature.js';
import { withCheckboxes } from './capabilities/checkboxes/feature.js';
import { withExtras } from './capabilities/extras/feature.js';
import { withFilter } from './capabilities/filter/feature.js';
import type { FilterConfig } from './capabilities/filter/filtering.js';
import { withGrid } from './capabilities/grid/feature.js';
import { type GroupsConfig, withGroups } from './capabilities/groups/feature.js';
import { type MasonryConfig, withMasonry } from './capabilities/masonry/feature.js';
import { type PageConfig, withPage } from './capabilities/page/feature.js';
import type { AsyncConfig, LoadingConfig } from './capabilities/paging/adapter.js';
import { withPaging } from './capabilities/paging/whole-feature.js';
import { type ScaleConfig, withScale } from './capabilities/scale/feature.js';
import { type ScrollbarConfig, withScrollbar } from './capabilities/scrollbar/feature.js';
import { type SelectionConfig, withSelection } from './capabilities/selection/feature.js';
import { type SnapshotConfig, withSnapshots } from './capabilities/snapshots/feature.js';
import { type SortConfig, withSort } from './capabilities/sort/feature.js';
import type { TableConfig } from './capabilities/table/config.js';
import { withTable } from './capabilities/table/feature.js';
import { checkChoice } from './common/errors.js';
import type { VListAdapter } from './data/adapter.js';
import type { VListItem } from './data/model.js';
import type { Filter } from './data/view.js';
import type { GridConfig } from './layout/lanes.js';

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
