import { checkChoice, listError } from '../../common/errors.js';
import { arrange, type ArrangedSource } from '../../data/arranged-source.js';
import { checkLength, checkSize, type VListItem } from '../../engine/config.js';
import type { VListFeature } from '../../engine/feature.js';
import type { TableMethods } from '../../engine/methods.js';
import { setAttribute } from '../../render/dom.js';
import { useCellCursor } from './cell-cursor.js';
import { checkColumns } from './columns.js';
import { sortOrder } from './sorting.js';
import { Table, type TableConfig } from './table.js';

/** Shows each item as a row of cells, under a header that sorts and resizes the columns. */
export function withTable<T = VListItem>(config: TableConfig<T>): VListFeature<T, TableMethods<T>> {
  return {
    name: 'withTable',
    // After groups, inside each of which it sorts.
    priority: 40,
    conflicts: ['withGrid', 'withMasonry'],
    check({ orientation }) {
      if (orientation === 'horizontal')
        throw listError("withTable cannot be combined with orientation: 'horizontal'. Remove one of them.");
      checkColumns(config?.columns);
      checkSize('withTable rowHeight', config.rowHeight);
      checkLength('withTable headerHeight', config.headerHeight);
      checkChoice('withTable sort', config.sort ?? 'auto', ['auto', 'manual']);
    },
    setup({ engine, methods, dom, destroyHandlers }) {
      const { parts, model, events, renderer } = engine;
      const table = engine.retain('table', () => new Table(engine));
      table.config = config;
      const given = model.source;

      table.applySort = (): void => {
        const { sort } = table;
        const column = sort && config.sort !== 'manual' ? table.columnOf(sort.key) : undefined;
        if (parts.sortRemotely) return parts.sortRemotely(column ? sort : null);
        const sorted: ArrangedSource<T> = arrange(given, (order) => {
          try {
            return column
              ? sortOrder(order, sorted.given.items, column, sort?.direction === 'desc' ? -1 : 1, parts.groupOf)
              : order;
          } catch (error) {
            events.report(error, 'table.compare');
            return order;
          }
        });
        engine.replace(() => {
          // Edits made while sorted went past the source in between, which may hold an order of its own.
          given.rearrange?.();
          model.source = column ? sorted : given;
        });
      };
      const setColumns = (columns: TableConfig<T>['columns']): void => {
        table.setColumns(columns);
        if (table.sort && columns.length && !table.columnOf(table.sort.key)) table.sort = null;
        // Cells that hold only text have no state, so a row of them can be rewritten for the next item.
        const recycle = columns.every((column) => !column.cell || column.recycle);
        renderer.pool.clear();
        parts.item = {
          ...parts.item,
          template: undefined,
          renderRow: table.renderRow,
          releaseRow: table.releaseRow,
          recycle,
        };
        table.applySort();
      };
      setColumns(config.columns);

      parts.size = config.rowHeight ?? parts.size;
      parts.role = table.isGrid ? 'grid' : 'table';
      parts.rowRole = 'row';
      parts.isTableRow = true;
      parts.scrollsAcross = true;
      parts.scrollParts.header = table.header.element;
      parts.chrome.push(table.header.element);
      parts.measurers.unshift(table.layOut);
      parts.decorators.push(({ element, index, isLoaded }) => {
        setAttribute(element, 'aria-rowindex', index + 2);
        element.classList.toggle(`${parts.prefix}-table-row`, true);
        if (!isLoaded)
          for (const child of element.children) setAttribute(child, 'role', table.isGrid ? 'gridcell' : 'cell');
      });
      parts.frameHandlers.push(() =>
        setAttribute(dom.viewport, 'aria-rowcount', model.source.isOpenEnded ? -1 : model.source.total + 1),
      );
      if (table.isGrid) useCellCursor(engine, table);
      destroyHandlers.push(() => {
        dom.viewport.removeAttribute('aria-rowcount');
        dom.content.style.minWidth = '';
      });

      const api: TableMethods<T> = {
        setSort: (key, direction) => table.setSort(key, direction),
        getSort: () => table.sort && { ...table.sort },
        resizeColumn: (key, width) => table.resize(key, width),
        getColumnWidths: () =>
          Object.fromEntries(table.columns.map(({ key }, place) => [key, table.widths[place] as number])),
        updateColumns(columns) {
          checkColumns(columns);
          engine.update(() => {
            setColumns(columns);
            renderer.invalidate();
          });
        },
      };
      for (const [name, method] of Object.entries(api)) methods.set(name, method as () => unknown);
    },
  };
}
