import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  QuickFilterModule,
  RowApiModule,
} from 'ag-grid-community';

const { compare } = new Intl.Collator(undefined, { numeric: true });
const modules = [
  ClientSideRowModelModule,
  ClientSideRowModelApiModule,
  ColumnApiModule,
  QuickFilterModule,
  RowApiModule,
];

/** With the options that its docs give for speed: row ids, transactions, delta sorting and a cached quick filter. */
export function mount(view, { shape, columns, height, items, sortKey, searchKey }) {
  const columnDefs = columns.map(({ key, label, width }) => ({
    field: key,
    headerName: label,
    width,
    ...(key === sortKey && { sort: 'asc' }),
    ...(key === 'name' && { comparator: compare }),
    ...(key !== searchKey && { getQuickFilterText: () => '' }),
  }));
  const options = {
    columnDefs,
    rowData: items,
    rowHeight: height,
    headerHeight: height,
    animateRows: false,
    deltaSort: true,
    cacheQuickFilter: true,
    ...(!/cities|places/.test(shape) && { getRowId: ({ data }) => data.id }),
  };
  const grid = createGrid(view.appendChild(document.createElement('div')), options, { modules });
  return {
    sortBy: (key) => grid.applyColumnState({ state: [{ colId: key, sort: 'asc' }] }),
    headerOf: (key) => view.querySelector(`[role=columnheader][col-id=${key}] .ag-header-cell-label`),
    filter: (text) => grid.setGridOption('quickFilterText', text),
    update: (update) => grid.applyTransaction({ update }),
    remove: (remove) => grid.applyTransaction({ remove }),
    count: () => grid.getDisplayedRowCount(),
  };
}
