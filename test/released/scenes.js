// The lists whose snapshots are kept. The fixtures depend on them, so a scene may be added but not changed.
import 'v-list/element';
import { create, makeItems, mount, pagedAdapter, sized } from '../helpers/lists.js';
import { frames, until } from '../helpers/page.js';
import { isLoaded, rowsOf, viewportOf, visibleRows } from '../helpers/view.js';

export const STORAGE_KEY = 'released';
const selection = { mode: 'multiple' };

export async function settled(list) {
  await until(() => isLoaded(list));
  await frames();
}

async function scrollInto(list, index) {
  list.scrollToIndex(index);
  await settled(list);
  viewportOf(list).scrollTop += 17;
  await settled(list);
}

/**
 * `open` makes the list, and `use` leaves it as a reader might. Where there is a `reopen`, the snapshot is restored
 * into that list instead, whose data has changed since.
 */
export const SCENES = {
  'a list of known sizes': {
    open: () => create('list', 'known'),
    use: (list) => scrollInto(list, 700),
  },
  'a measured list with a selection': {
    open: () => create('list', 'measured', { selection }),
    use: (list) => (list.select(5, 701, 703), scrollInto(list, 700)),
  },
  'a list with text for ids that has since grown at its start': {
    open: (items = makeItems(2000)) =>
      create('list', 'known', { selection, items: items.map((item) => ({ ...item, id: `item-${item.id}` })) }),
    use: (list) => (list.select('item-702'), scrollInto(list, 700)),
    reopen() {
      return this.open(makeItems(2025, -25));
    },
  },
  'a grid': {
    open: () => create('grid', 'known'),
    use: (list) => scrollInto(list, 900),
  },
  'a measured masonry': {
    open: () => create('masonry', 'measured'),
    use: (list) => scrollInto(list, 700),
  },
  'a list in groups': {
    open: () =>
      create('list', 'known', {
        groups: {
          getGroupForIndex: (index) => `Group ${Math.floor(index / 10)}`,
          header: { height: 30, template: (group) => group },
        },
      }),
    use: (list) => scrollInto(list, 708),
  },
  'a sorted table': {
    open() {
      const columns = [{ key: 'size', cell: sized, sortable: true }];
      const list = create('table', 'known', { selection, table: { columns, headerHeight: 40, rowHeight: 100 } });
      list.setSort('size', 'desc');
      return list;
    },
    use: (list) => (list.select(list.getItemAt(701).id), scrollInto(list, 700)),
  },
  'a chat at its end that has since grown': {
    open: (items = makeItems(2000)) => create('list', 'measured', { reverse: true, items }),
    use: settled,
    reopen() {
      return this.open(makeItems(2500));
    },
  },
  'a paged list with all but one selected': {
    open: () => create('list', 'measured', { selection, adapter: pagedAdapter(5000) }),
    async use(list) {
      await scrollInto(list, 3000);
      list.selectAll();
      list.deselect(3002);
    },
  },
  'a feed of unknown length': {
    open: () =>
      create('list', 'known', {
        adapter: { read: async ({ offset, limit }) => ({ items: makeItems(limit, offset), hasMore: true }) },
      }),
    async use(list) {
      await until(() => (list.scrollToIndex(list.total - 1), list.total > 400));
      await scrollInto(list, 300);
    },
  },
};

/** One list, as the builder and as the element make it, that keeps its snapshot in `sessionStorage`. */
export const STORING = {
  autoSave: () => create('masonry', 'measured', { selection, snapshots: { autoSave: STORAGE_KEY } }),
  'restore-key': () =>
    mount(
      `<v-list restore-key="${STORAGE_KEY}" layout="masonry" columns="3" selection="multiple" style="width:400px;height:400px">
        <template><div style="height:{{size}}px">{{name}}</div></template>
      </v-list>`,
      { items: makeItems(2000) },
    ),
};

export const useStoring = (list) => (list.select(5, 1201), scrollInto(list, 1200));

/** What the reader sees. Lanes are counted, because their widths depend on the browser's scrollbar. */
export function pictureOf(list) {
  const rows = visibleRows(list);
  const lanes = [...new Set(rows.map(({ cross }) => cross))].sort((one, other) => one - other);
  const selectedRows = rowsOf(list).filter((row) => row.ariaSelected === 'true');
  return {
    rows: rows.map(({ id, cross, start }) => ({ id, lane: lanes.indexOf(cross), offset: Math.round(start) || 0 })),
    selectedInView: selectedRows.map((row) => row.dataset.id).filter((id) => rows.some((row) => row.id === id)),
    selectedRanges: list.getSelectedRanges?.() ?? [],
  };
}
