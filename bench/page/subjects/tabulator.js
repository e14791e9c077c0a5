import { DataTreeModule, FilterModule, SortModule, Tabulator } from 'tabulator-tables';
import 'tabulator-tables/dist/css/tabulator.min.css';
import './tabulator.css';

Tabulator.registerModule([DataTreeModule, FilterModule, SortModule]);
const { compare } = new Intl.Collator(undefined, { numeric: true });

/** Its docs advise blocking redraws around a batch. It does not sort again by itself after an update. */
export function mount(view, { columns, height, items, sortKey, searchKey, tree }) {
  let isOpen = !!tree?.isOpen;
  const table = new Tabulator(view.appendChild(document.createElement('div')), {
    data: items,
    height: view.clientHeight,
    rowHeight: height,
    ...(columns.length > 30 && { renderHorizontal: 'virtual' }),
    columns: columns.map(({ key, label, width }) => ({
      field: key,
      title: label,
      width,
      sorter: key === 'name' ? compare : 'number',
    })),
    ...(tree && { dataTree: true, dataTreeChildField: 'children', dataTreeStartExpanded: () => isOpen }),
    initialSort: sortKey && [{ column: sortKey, dir: 'asc' }],
  });
  const atOnce = async (work) => {
    table.blockRedraw();
    await work();
    table.restoreRedraw();
  };
  return {
    sortBy: (key) => table.setSort(key, 'asc'),
    headerOf: (key) => table.getColumn(key).getElement(),
    filter: (text) => table.setFilter(searchKey, 'like', text),
    update: (changed) => atOnce(() => table.updateData(changed).then(() => table.setSort(sortKey, 'asc'))),
    remove: (removed) => atOnce(() => table.deleteRow(removed.map(({ id }) => id))),
    // It has no method for this, and opening row after row takes far longer than starting anew.
    expandAll() {
      isOpen = true;
      return table.setData(items);
    },
    count: () => table.getDataCount(),
  };
}
