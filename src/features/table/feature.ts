import { builtIn } from '../../builder/built-in.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { RowExtension, ViewExtension } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { KeyMethods, TableMethods } from '../../builder/methods.js';
import { checkLength, checkSize } from '../../common/checks.js';
import { checkChoice, listError } from '../../common/errors.js';
import type { VListLayout } from '../../contract/base-settings.js';
import type { VListItem } from '../../core/data/model.js';
import { setAttribute } from '../../core/render/dom.js';
import { withSort } from '../sort/feature.js';
import { useCellCursor } from './cell-cursor.js';
import { checkColumns, completed } from './columns.js';
import type { GivenTableConfig, TableConfig } from './config.js';
import { Table } from './table.js';

/** Shows each item as a row of cells, under a header that sorts and resizes the columns. */
export function withTable<T = VListItem>(config: GivenTableConfig<T>): VListFeature<T, TableMethods<T>> {
  return builtIn({
    name: 'withTable',
    phase: 'table',
    requires: [withSort()],
    conflicts: ['withGrid', 'withMasonry'],
    options: [config, 'columns rowHeight headerHeight resizable sort minColumnWidth maxColumnWidth words'],
    check({ orientation }) {
      if (orientation === 'horizontal')
        throw listError("withTable cannot be combined with orientation: 'horizontal'. Remove one of them.");
      checkColumns(config?.columns);
      checkSize('withTable rowHeight', config.rowHeight);
      for (const name of ['headerHeight', 'minColumnWidth', 'maxColumnWidth'] as const)
        checkLength(`withTable ${name}`, config[name]);
      if (typeof config.sort !== 'object') checkChoice('withTable sort', config.sort ?? 'auto', ['auto', 'manual']);
    },
    setup(context: FeatureContext<T>) {
      const { model, renderer, dom, methods, extend } = context;
      const table = context.retain('table', () => new Table(context));
      const { element: header } = table.header;
      const { sort } = config;
      // The reader's sort stays for as long as the config's does.
      const isNewSort =
        JSON.stringify(sort) !== JSON.stringify((table.config as GivenTableConfig<T> | undefined)?.sort);
      table.config = config;
      table.sorter = context.points.view.sorter;

      const view: ViewExtension<T> = {};
      const rows: RowExtension<T> = {
        modifier: 'table',
        role: table.isGrid ? 'grid' : 'table',
        rowRole: 'row',
        redraws: true,
        decorate({ element, index, isLoaded }) {
          setAttribute(element, 'aria-rowindex', index + 2);
          element.classList.toggle(`${table.prefix}-table-row`, true);
          if (!isLoaded)
            for (const child of element.children) setAttribute(child, 'role', table.isGrid ? 'gridcell' : 'cell');
        },
      };
      const lead = context.points.rows.leadColumn;
      const setColumns = (given: GivenTableConfig<T>['columns']): void => {
        const own = given.map((column) => completed(column, config));
        const columns = lead && own.length ? [lead, ...own] : own;
        table.setColumns(columns);
        // Cells that hold only text have no state, so a row of them can be rewritten for the next item.
        const recycle = columns.every((column) => !column.cell || column.recycle);
        rows.content = { template: undefined, renderRow: table.renderRow, releaseRow: table.releaseRow, recycle };
        extend('rows', rows);
        view.fields = given.map(({ key }) => key);
        extend('view', view);
        table.sorter?.setRules(table.sortRules, (key) => !columns.length || !!table.columnOf(key));
        table.header.update();
      };
      setColumns(config.columns);

      if (!header.parentNode) dom.content.before(header);
      if (config.rowHeight !== undefined) extend('layout', { size: config.rowHeight });
      extend('scroll', { scrollsAcross: true, header });
      extend('frame', {
        measure: table.layOut,
        onFrame: () =>
          setAttribute(dom.viewport, 'aria-rowcount', model.source.isOpenEnded ? -1 : model.source.total + 1),
      });
      if (table.isGrid) useCellCursor(context, table);
      context.destroyHandlers.push(() => {
        if (context.uses('withTable')) return;
        table.sorter?.setRules({});
        header.remove();
        dom.viewport.removeAttribute('aria-rowcount');
        dom.content.style.minWidth = '';
        for (const name of ['--vlist-header-cover', '--vlist-pin-cover']) dom.viewport.style.removeProperty(name);
      });

      const api: Omit<TableMethods<T>, keyof KeyMethods> = {
        resizeColumn: (key, width) => table.resize(key, width),
        getColumnWidths: () =>
          Object.fromEntries(
            table.columns.flatMap(({ key }, columnIndex) =>
              key === lead?.key ? [] : [[key, table.widths[columnIndex] as number]],
            ),
          ),
        updateColumns(columns) {
          checkColumns(columns);
          context.update(() => {
            setColumns(columns);
            renderer.invalidate();
          });
        },
      };
      addMethods(context, api);
      if (isNewSort && sort && typeof sort === 'object')
        (methods.get('setSort') as KeyMethods['setSort'])(sort.key, sort.direction);
    },
  });
}

export function fromConfig<T>(config: {
  layout: VListLayout;
  table?: TableConfig<T> | undefined;
}): VListFeature<T> | undefined {
  return config.layout === 'table' ? withTable(config.table as TableConfig<T>) : undefined;
}
