import { checkChoice } from './common/errors.js';
import { vlist } from './engine/builder.js';
import type { BuilderConfig, VListItem } from './engine/config.js';
import type { VListFeature } from './engine/feature.js';
import type { VList } from './engine/list.js';
import type { GridConfig, SnapshotMethods } from './engine/methods.js';
import type { AsyncConfig, LoadingConfig, VListAdapter } from './features/async/adapter.js';
import { withAsync } from './features/async/index.js';
import { withAutoSize } from './features/auto-size.js';
import { withGrid } from './features/grid.js';
import { type GroupsConfig, withGroups } from './features/groups/index.js';
import { type MasonryConfig, withMasonry } from './features/masonry.js';
import { type PageConfig, withPage } from './features/page.js';
import { type ScaleConfig, withScale } from './features/scale.js';
import { type ScrollbarConfig, withScrollbar } from './features/scrollbar/index.js';
import { type SelectionConfig, withSelection } from './features/selection/index.js';
import { type SnapshotConfig, withSnapshots } from './features/snapshots.js';
import { withTable } from './features/table/index.js';
import type { TableConfig } from './features/table/table.js';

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
  selection?: SelectionConfig | undefined;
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
  scrollbar: VListConfig['scrollbar'],
): (VListFeature<T> | false | undefined)[] {
  const { grid, masonry, table, adapter, groups, selection, page } = config;
  const layout = config.layout ?? (table ? 'table' : masonry ? 'masonry' : grid ? 'grid' : 'list');
  checkChoice('layout', layout, ['list', 'grid', 'masonry', 'table']);
  const pageScrolls = page || config.scroll?.element;
  const isCustom = scrollbar === 'custom' || (typeof scrollbar === 'object' && scrollbar.enabled !== false);
  return [
    layout === 'grid' && withGrid(grid ?? { columns: 'auto' }),
    layout === 'masonry' && withMasonry(masonry ?? { columns: 'auto' }),
    layout === 'table' && withTable(table as TableConfig<T>),
    adapter && withAsync({ ...config.paging, adapter, loading: config.loading }),
    groups && withGroups(groups),
    selection && withSelection(selection),
    page && withPage(page),
    (scrollbar ? isCustom : !pageScrolls) && withScrollbar(typeof scrollbar === 'object' ? scrollbar : {}),
    withAutoSize(),
    withScale(config.scale),
    withSnapshots(config.snapshots),
  ];
}

/**
 * Builds a list from one config object, with the features that it calls for.
 *
 * @param existing A list to reconfigure in place, as `rebuild` does.
 */
export function createList<T = VListItem>(config: VListConfig<T>, existing?: VList<T>): VList<T> & SnapshotMethods {
  const { scroll, features = [] } = config;
  const isOwn = (feature: VListFeature<T>): boolean => !features.some((extra) => extra?.name === feature.name);
  const scrollbar = config.scrollbar ?? (typeof scroll?.scrollbar === 'string' ? scroll.scrollbar : undefined);
  const builder = vlist<T>(scrollbar === 'none' ? { ...config, scroll: { ...scroll, scrollbar } } : config);
  for (const feature of featuresOf(config, scrollbar)) if (feature && isOwn(feature)) builder.use(feature);
  for (const feature of features) builder.use(feature);
  return (existing ? builder.rebuild(existing) : builder.build()) as VList<T> & SnapshotMethods;
}
