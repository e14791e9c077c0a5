import { readField } from '../common/field.js';
import type { ItemId, ItemKey, TableColumn, VListAdapter, VListConfig } from '../index.js';
import type { Rows } from './rows.js';
import type { SettingsElement } from './settings-element.js';

/** What the config needs beyond the element's own properties. */
export interface ConfigInput<T> {
  container: HTMLElement;
  rows: Rows<T>;
  templates: HTMLTemplateElement[];
  items: readonly T[] | undefined;
  itemsAreElements: boolean;
  adapter: VListAdapter<T> | undefined;
  tableColumns: readonly TableColumn<T>[];
  selection: Omit<NonNullable<VListConfig<T>['selection']>, 'mode'>;
}

function keyOf<T>({ itemKey }: SettingsElement<T>, itemsAreElements: boolean): ItemKey<T> | undefined {
  if (typeof itemKey === 'string' && itemKey.includes('.'))
    return (item) => readField(item, itemKey) as ItemId | undefined;
  if (itemKey || !itemsAreElements) return itemKey;
  return (item) => (item as HTMLElement).dataset?.id || (item as HTMLElement).id || undefined;
}

export function selectionModeOf<T>({ selection, config }: SettingsElement<T>): SettingsElement<T>['selection'] {
  return config?.selection?.mode ?? selection;
}

/** The builder's config for the element as it is now. Fields of the `config` property win. */
export function listConfigOf<T>(element: SettingsElement<T>, input: ConfigInput<T>): VListConfig<T> {
  const {
    layout,
    columns,
    gap,
    minColumnWidth,
    overscan,
    padding,
    reverse,
    wrap,
    focusOnClick,
    words,
    config = {},
  } = element;
  const { rows, templates, itemsAreElements } = input;
  const lanes = { columns: typeof columns === 'number' ? columns : ('auto' as const), gap, minColumnWidth };
  const groups = rows.groups(templates);
  const mode = selectionModeOf(element);
  const pageScrolls = element.scroller === 'page' || !!config.scroll?.element;
  const scrollbar = pageScrolls ? 'native' : element.scrollbar;
  // A server sorts only if its URL says by what.
  const isPagedUrl = !!input.adapter && !element.adapter;
  const canSort = !isPagedUrl || !!element.src?.includes('{sort}') || config.table?.sort === 'manual';
  const tableColumns = input.tableColumns.map((column) => ({
    ...column,
    sortable: canSort && (column.sortable ?? element.sortable),
  }));

  return {
    layout,
    orientation: layout === 'table' ? 'vertical' : element.orientation,
    overscan,
    padding,
    reverse,
    focusOnClick,
    interactive: element.interactive || mode !== 'none',
    adapter: input.adapter,
    groups,
    // Unset, the builder's default applies, which also heeds `scroll.scrollbar` and `page` in the config.
    scrollbar: scrollbar === 'custom' ? undefined : scrollbar,
    ...config,
    container: input.container,
    rowHost: element,
    items: input.items,
    item: {
      height: element.itemHeight,
      width: element.itemWidth,
      estimatedHeight: element.estimatedHeight,
      estimatedWidth: element.estimatedWidth,
      gap,
      striped: element.striped,
      placeholderLabel: words?.loading,
      key: keyOf(element, itemsAreElements),
      ...rows.content(templates, itemsAreElements),
      ...config.item,
    },
    scroll: { wrap, ...config.scroll },
    grid: { ...lanes, ...config.grid },
    masonry: { ...lanes, ...config.masonry },
    table: { columns: tableColumns, headerHeight: groups ? undefined : element.headerHeight, words, ...config.table },
    paging: { pageSize: element.pageSize, ...config.paging },
    page: element.scroller === 'page' ? (config.page ?? {}) : config.page,
    snapshots: { autoSave: element.restoreKey, ...config.snapshots },
    selection: mode === 'none' ? undefined : { mode, ...input.selection, ...config.selection },
    features: [...(element.features ?? []), ...(config.features ?? [])],
  };
}
