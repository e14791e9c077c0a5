import { builtIn } from '../../builder/built-in.js';
import type { TableColumn } from '../../builder/column.js';
import { addMethods, type FeatureContext } from '../../builder/context.js';
import type { RowExtension, ViewExtension } from '../../builder/extensions.js';
import type { VListFeature } from '../../builder/feature.js';
import type { KeyMethods, TableMethods } from '../../builder/methods.js';
import { checkLength, checkSize } from '../../common/checks.js';
import { checkChoice, listError } from '../../common/errors.js';
import { isSameList } from '../../common/memo.js';
import type { VListLayout } from '../../contract/base-settings.js';
import type { VListItem } from '../../core/data/model.js';
import { setAttribute } from '../../core/render/dom.js';
import { withSort } from '../sort/feature.js';
import { useCellCursor } from './cell-cursor.js';
import { keepColumnsInUse } from './columns-in-use.js';
import { checkColumns, completed } from './columns.js';
import type { GivenColumns, GivenTableConfig, TableConfig } from './config.js';
import { showCutText } from './cut-text.js';
import { HeaderInput } from './header-input.js';
import { unclipMenus } from './menus.js';
import { joinSnapshots } from './snapshot.js';
import { Table } from './table.js';

/** Gives the table its columns, and returns the function that gives it others. */
function useColumns<T>(context: FeatureContext<T>, table: Table<T>): (columns: GivenColumns<T>) => void {
  const { points, extend } = context;
  const { body, config } = table;
  const view: ViewExtension<T> = {};
  const rows: RowExtension<T> = {
    modifier: 'table',
    // A tree may come or go while the table stays.
    get role() {
      if (!table.isGrid) return 'table';
      return points.view.hierarchy ? 'treegrid' : 'grid';
    },
    rowRole: 'row',
    redraws: true,
    columns: {
      shown: () => table.ownTracks.map(({ column }) => column),
      cellIn: (row, key) => body.cellRowOf(row)?.cells.get(key)?.element,
      reveal: (key, stretch) => table.reveal(key, stretch),
      neededWidths: () => table.layout.tracks.map(({ neededWidth }) => neededWidth),
    },
    decorate(row) {
      const { element, index, isLoaded } = row;
      setAttribute(element, 'aria-rowindex', index + 2);
      element.classList.toggle(`${table.prefix}-table-row`, true);
      if (isLoaded) body.follow(row);
      else for (const child of element.children) setAttribute(child, 'role', table.isGrid ? 'gridcell' : 'cell');
    },
  };
  const leadsNow = (): TableColumn<T>[] => points.rows.all.flatMap(({ leadColumn }) => leadColumn ?? []);
  let leads = leadsNow();
  let latest = config.columns;
  const setColumns = (given: GivenColumns<T>): void => {
    latest = given;
    const columns = given.map((column) => completed(column, config));
    table.setColumns(columns, leads);
    // Cells that hold only text have no state, so a row of them can be rewritten for the next item.
    const recycle = table.layout.tracks.every(({ column }) => !column.cell || column.recycle);
    rows.content = { template: undefined, renderRow: body.renderRow, releaseRow: body.releaseRow, recycle };
    extend('rows', rows);
    view.fields = columns.flatMap(({ key, hidden }) => (hidden ? [] : key));
    extend('view', view);
    table.sorter?.setRules(table.sortRules, (key) => !columns.length || !!table.columnOf(key));
    table.header.update();
  };
  setColumns(config.columns);
  extend('frame', {
    // Other features may give and take lead columns at any time.
    connect() {
      if (isSameList(leads, leadsNow())) return;
      leads = leadsNow();
      setColumns(latest);
    },
  });
  return setColumns;
}

/** Keeps the header and the footer at the ends of the view, and tells the rows how much of it they cover. */
function useBars<T>({ dom, points, frame, model, extend }: FeatureContext<T>, table: Table<T>): void {
  const { viewport } = dom;
  const { element: header } = table.header;
  const { element: footer } = table.footer;
  let placedAs = '';
  if (!header.parentNode) dom.content.before(header);
  extend('scroll', { scrollsAcross: true, header, footer });
  extend('view', table.footer.extension);
  extend('frame', {
    onFrame() {
      const { isOpenEnded, total } = model.source;
      const { inset, endInset = 0, padding = 0 } = frame.view;
      const { isShown } = table.footer;
      setAttribute(viewport, 'aria-rowcount', isOpenEnded ? -1 : total + (isShown ? 2 : 1));
      if (isShown) setAttribute(footer, 'aria-rowindex', total + 2);
      if (placedAs === `${inset} ${endInset} ${padding}`) return;
      placedAs = `${inset} ${endInset} ${padding}`;
      const [above, below] = [header.offsetHeight, footer.offsetHeight];
      const { scrollsItself, scroller } = points.scroll;
      // What sticks in a pane does so inside its padding.
      const pane = 'nodeType' in scroller.target ? getComputedStyle(scroller.target) : undefined;
      header.style.top = `${scrollsItself ? 0 : inset - above - padding}px`;
      footer.style.bottom = `${scrollsItself ? 0 : endInset - below - parseFloat(pane?.paddingBottom ?? '0')}px`;
      viewport.style.setProperty('--vlist-header-cover', `${above}px`);
      viewport.style.setProperty('--vlist-footer-cover', `${below}px`);
    },
  });
}

function setUpTable<T>(context: FeatureContext<T>, config: GivenTableConfig<T>): void {
  const { renderer, methods, extend, update } = context;
  const table = context.retain('vlist:table', () => new Table(context));
  const headerInput = context.retain('vlist:header input', () => new HeaderInput(table, context));
  const { sort } = config;
  // The reader's sort stays for as long as the config's does.
  const isNewSort = JSON.stringify(sort) !== JSON.stringify((table.config as GivenTableConfig<T> | undefined)?.sort);
  table.config = config;
  table.sorter = context.points.view.sorter;

  // These come first, so that a cell that is in use stays through the new columns.
  keepColumnsInUse(context, table);
  unclipMenus(context, table);
  const showCursorCell = showCutText(context, table);
  if (table.isGrid) useCellCursor(context, table, headerInput, showCursorCell);
  const setColumns = useColumns(context, table);
  useBars(context, table);
  if (config.rowHeight !== undefined) extend('layout', { size: config.rowHeight });
  extend('frame', {
    beforeDraw: table.beforeDraw,
    measure: table.fitter.measure,
    viewsAhead: table.drawn.viewsAhead,
    connect: () => [headerInput.connect(), ...table.sideways.listen(() => table.drawn.isWatched && update())],
  });
  joinSnapshots(context, table);
  context.destroyHandlers.push(() => {
    if (context.uses('withTable')) return;
    table.sorter?.setRules({});
    headerInput.stop();
    table.remove();
  });

  const api: Omit<TableMethods<T>, keyof KeyMethods> = {
    resizeColumn: (key, width) => table.resize(key, width),
    moveColumn: (key, index) => table.move(key, index),
    getColumnWidths: () => Object.fromEntries(table.ownTracks.map(({ column, width }) => [column.key, width])),
    updateColumns(columns) {
      checkColumns(columns);
      update(() => {
        setColumns(columns);
        renderer.invalidate();
      });
    },
  };
  addMethods(context, api);
  if (isNewSort && sort && typeof sort === 'object')
    (methods.get('setSort') as KeyMethods['setSort'])(sort.key, sort.direction);
}

/** Shows each item as a row of cells, under a header that sorts, resizes and moves the columns. */
export function withTable<T = VListItem>(config: GivenTableConfig<T>): VListFeature<T, TableMethods<T>> {
  return builtIn({
    name: 'withTable',
    phase: 'table',
    requires: [withSort()],
    conflicts: ['withGrid', 'withMasonry'],
    options: [
      config,
      'columns rowHeight headerHeight resizable movableColumns sort minColumnWidth maxColumnWidth words',
    ],
    check({ orientation }) {
      if (orientation === 'horizontal')
        throw listError("withTable cannot be combined with orientation: 'horizontal'. Remove one of them.");
      checkColumns(config?.columns);
      checkSize('withTable rowHeight', config.rowHeight);
      for (const name of ['headerHeight', 'minColumnWidth', 'maxColumnWidth'] as const)
        checkLength(`withTable ${name}`, config[name]);
      if (typeof config.sort !== 'object') checkChoice('withTable sort', config.sort ?? 'auto', ['auto', 'manual']);
    },
    setup: (context) => setUpTable(context, config),
  });
}

export function fromConfig<T>(config: {
  layout: VListLayout;
  table?: TableConfig<T> | undefined;
}): VListFeature<T> | undefined {
  return config.layout === 'table' ? withTable(config.table as TableConfig<T>) : undefined;
}
