import type { Filter } from './builder/arrangement.js';
import { createBuilder } from './builder/builder.js';
import type { BuilderConfig } from './builder/config.js';
import { overlaid } from './builder/feature-list.js';
import type { VListFeature } from './builder/feature.js';
import type { VList } from './builder/list.js';
import type { BatchMethods, GridConfig, SnapshotMethods } from './builder/methods.js';
import { checkChoice } from './common/errors.js';
import type { VListAdapter } from './contract/adapter.js';
import { LAYOUTS, type VListLayout } from './contract/base-settings.js';
import type { VListItem } from './core/data/model.js';
import type { CopyConfig } from './features/copy/config.js';
import type { DetailConfig, DetailTemplate } from './features/detail/config.js';
import type { EdgesConfig } from './features/edges/feature.js';
import type { FilterConfig } from './features/filter/filtering.js';
import type { FindConfig } from './features/find/config.js';
import type { GroupsConfig } from './features/groups/feature.js';
import type { MasonryConfig } from './features/masonry/feature.js';
import type { PageConfig } from './features/page/feature.js';
import type { LoadingConfig } from './features/paging/adapter.js';
import type { PagingOptions } from './features/paging/feature.js';
import type { PrintConfig } from './features/print/feature.js';
import type { ReorderConfig } from './features/reorder/config.js';
import type { ScaleConfig } from './features/scale/feature.js';
import { chooseScrollbar } from './features/scrollbar/choice.js';
import type { ScrollbarConfig } from './features/scrollbar/feature.js';
import type { SelectionConfig } from './features/selection/feature.js';
import type { SnapAlign, SnapConfig } from './features/snap/config.js';
import type { SnapshotConfig } from './features/snapshots/feature.js';
import type { SortConfig } from './features/sort/feature.js';
import type { TableConfig } from './features/table/config.js';
import type { TreeConfig } from './features/tree/config.js';
import type { TransitionConfig } from './features/transition/config.js';
import { configuredFeatures } from './registry/configured.js';
import { CONFIG_FIELDS } from './registry/definitions.js';
import { impliedFeatures } from './vlist.js';

export interface VListConfig<T = VListItem> extends BuilderConfig<T> {
  /** By default, the layout whose options are given, or else a list. */
  layout?: VListLayout | undefined;
  grid?: GridConfig | undefined;
  masonry?: MasonryConfig | undefined;
  table?: TableConfig<T> | undefined;
  adapter?: VListAdapter<T> | undefined;
  loading?: LoadingConfig | undefined;
  paging?: PagingOptions | undefined;
  groups?: GroupsConfig<T> | undefined;
  /** `true` only adds the methods. */
  filter?: FilterConfig<T> | Filter<T> | boolean | undefined;
  /** `true` only adds the methods. */
  find?: FindConfig | boolean | undefined;
  sort?: SortConfig<T> | SortConfig<T>['by'] | boolean | undefined;
  /** Beyond this many items, the oldest are dropped. */
  maxItems?: number | undefined;
  selection?: SelectionConfig | undefined;
  /** Gives a table a column of checkboxes. With no `selection`, it implies `multiple`. */
  checkboxes?: boolean | undefined;
  /** What opens under an item of a list or a table. */
  detail?: DetailConfig<T> | DetailTemplate<T> | undefined;
  /** What lies before the first item and after the last. */
  edges?: EdgesConfig | undefined;
  /** Lets the reader drag items to another place. */
  reorder?: ReorderConfig<T> | boolean | undefined;
  /** Shows nested or flat data as a tree, or with `table` as a tree table. */
  tree?: TreeConfig<T> | undefined;
  /** The custom scrollbar is the default, unless the page scrolls. */
  scrollbar?: ScrollbarConfig | 'custom' | 'native' | 'none' | undefined;
  /** Has the page scroll the list. */
  page?: PageConfig | undefined;
  /** `false` leaves copying to the browser, which sees only the rows that are drawn. */
  copy?: CopyConfig | boolean | undefined;
  /** Has every item printed. It is on by default where the page scrolls the list. */
  print?: PrintConfig | boolean | undefined;
  scale?: ScaleConfig | undefined;
  /** Where in the view an item comes to rest. */
  snap?: SnapConfig | SnapAlign | boolean | undefined;
  /** Animates the rows in view through edits, sorts and filters. */
  transition?: TransitionConfig | boolean | undefined;
  snapshots?: SnapshotConfig | undefined;
  /** More features. One with the name of a built-in feature takes its place. */
  features?: readonly VListFeature<T>[] | undefined;
}

function layoutOf<T>({ layout, table, masonry, grid }: VListConfig<T>): VListLayout {
  if (layout !== undefined && layout !== null) return layout;
  if (table) return 'table';
  if (masonry) return 'masonry';
  return grid ? 'grid' : 'list';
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
  const layout = layoutOf(config);
  checkChoice('layout', layout, LAYOUTS);
  const scrollbar = chooseScrollbar(config);
  const builder = createBuilder<T>(
    scrollbar === 'none' ? { ...config, scroll: { ...config.scroll, scrollbar } } : config,
    () => overlaid(impliedFeatures(config), configuredFeatures({ ...config, layout })),
    CONFIG_FIELDS,
  );
  for (const feature of config.features ?? []) builder.use(feature);
  return (existing ? builder.rebuild(existing) : builder.build()) as VList<T> & SnapshotMethods & BatchMethods<T>;
}
