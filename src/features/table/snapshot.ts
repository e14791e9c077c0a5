import type { TableSort } from '../../builder/arrangement.js';
import type { FeatureContext } from '../../builder/context.js';
import { check } from '../../common/errors.js';
import { listen } from '../../common/listen.js';
import { isLength } from '../../common/numbers.js';
import type { Table } from './table.js';

/** A table's part of a snapshot. Later versions have to restore it. */
interface TableSnapshot {
  sorts?: TableSort[];
  /** Only those that the reader has set. */
  widths?: Record<string, number>;
  /** The keys, if the reader has moved a column. */
  order?: string[];
  /** Pixels that the table was scrolled sideways. */
  scrolled?: number;
}

interface Scroll {
  /** As of the last scroll event, for a table that is hidden or has left the document. */
  last: number;
  /** Where to scroll once rows have been drawn, and so the columns have their widths. */
  wanted?: number | undefined;
}

function isTableSnapshot(saved: unknown): saved is TableSnapshot {
  const { sorts = [], widths = {}, order = [], scrolled = 0 } = Object(saved) as TableSnapshot;
  return (
    Object(saved) === saved &&
    Array.isArray(sorts) &&
    sorts.every((sort) => typeof sort?.key === 'string' && (sort.direction === 'asc' || sort.direction === 'desc')) &&
    Object(widths) === widths &&
    Object.values(widths).every(isLength) &&
    Array.isArray(order) &&
    order.every((key) => typeof key === 'string') &&
    isLength(scrolled)
  );
}

/** Has snapshots carry the sort, the widths, the order of the columns and how far they are scrolled. */
export function joinSnapshots<T>(context: FeatureContext<T>, table: Table<T>): void {
  const { dom, points, model, emitter, extend } = context;
  const scroll = context.retain<Scroll>('vlist:sideways scroll', () => ({ last: 0 }));
  const scrolledNow = (): number => (points.scroll.scrollsItself ? Math.round(Math.abs(dom.viewport.scrollLeft)) : 0);
  const hasBox = (): boolean => dom.viewport.clientWidth > 0;

  const save = (): TableSnapshot => ({
    sorts: (table.sorter?.sorts ?? []).map((sort) => ({ ...sort })),
    widths: Object.fromEntries(table.resized),
    ...(table.order.keys && { order: [...table.order.keys] }),
    scrolled: scroll.wanted ?? (hasBox() ? scrolledNow() : scroll.last),
  });

  const restoreSorts = (saved: readonly TableSort[]): void => {
    const { sorter } = table;
    const before = sorter?.sorts ?? [];
    // The program may sort by a field that has no column. Columns that come with the data drop the keys that they lack.
    const isKnown = ({ key }: TableSort): boolean =>
      !table.hasColumns || !!table.sortedColumn(key) || before.some((sort) => sort.key === key);
    const sorts = saved.filter(isKnown).map(({ key, direction }) => ({ key, direction }));
    if (JSON.stringify(sorts) === JSON.stringify(before)) return;
    sorter?.set(sorts);
    if (table.config.sort !== 'manual') return;
    // Otherwise the header would show a sort that the rows do not have.
    for (const { key, direction } of sorts.length ? sorts : before.slice(0, 1))
      emitter.emit('column:sort', { key, index: table.indexOf(key), direction: sorts.length ? direction : null });
  };

  const restore = (saved: unknown): void => {
    check(isTableSnapshot(saved), "the table's part of a snapshot", saved, 'as getScrollSnapshot() returned it');
    const { sorts, widths = {}, order, scrolled } = saved;
    table.resized.clear();
    for (const [key, width] of Object.entries(widths)) table.resized.set(key, width);
    table.order.keys = order && [...order];
    table.layOut();
    scroll.wanted = scrolled;
    if (sorts) restoreSorts(sorts);
  };

  extend('snapshot', { part: { name: 'table', save, restore } });
  extend('frame', {
    connect() {
      // A browser forgets the scroll position of what is moved in the DOM.
      if (scroll.last && !scrolledNow()) scroll.wanted ??= scroll.last;
      return listen(dom.viewport, 'scroll', () => hasBox() && (scroll.last = scrolledNow()), { passive: true });
    },
    measure() {
      const { wanted: scrolled } = scroll;
      if (scrolled === undefined || !model.source.total || !table.body.cellRows.length) return false;
      scroll.wanted = undefined;
      if (!points.scroll.scrollsItself || scrolled === scrolledNow()) return false;
      table.sideways.scrollBy(scrolled - scrolledNow());
      return true;
    },
  });
}
