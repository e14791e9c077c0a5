import type { TableColumn } from '../../builder/column.js';
import type { FeatureContext } from '../../builder/context.js';
import { clamp } from '../../common/numbers.js';
import { isForControl, rowOfEvent } from '../../core/input/event-target.js';
import { sidesOf } from '../../core/layout/padding.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { RESIZE_STEP } from './header.js';
import type { Table } from './table.js';

/** Adds columns and the header row to the listbox's cursor, after the WAI-ARIA grid pattern. */
export function useCellCursor<T>(context: FeatureContext<T>, table: Table<T>): void {
  const { points, dom, geometry, cursor, extend } = context;
  const at = context.retain('cell cursor', () => ({ column: 0, isInHeader: false }));
  const focusClass = `${table.prefix}-table-cell--focused`;

  let marked: HTMLElement | undefined;
  const mark = (cell: HTMLElement | undefined): void => {
    if (cell !== marked) marked?.classList.remove(focusClass);
    marked = cell;
    cell?.classList.toggle(focusClass, true);
  };
  const cellIn = (row: HTMLElement | undefined): HTMLElement | undefined => {
    at.column = clamp(at.column, 0, table.columns.length - 1);
    return at.isInHeader
      ? table.header.cellAt(at.column)
      : ((row?.children[at.column] as HTMLElement | undefined) ?? row);
  };

  /** Scrolls sideways until the cursor's column is in view and clear of the pinned ones. */
  const revealColumn = (): void => {
    const { widths, columns } = table;
    const sum = (test: (column: TableColumn<T>) => unknown): number =>
      columns
        .slice(0, at.column)
        .reduce((total, column, columnIndex) => total + (test(column) ? (widths[columnIndex] as number) : 0), 0);
    const { viewport } = dom;
    const page = viewport.ownerDocument.documentElement;
    const scroller = points.scroll.scrollsItself ? viewport : page;
    const isLeftward = isRightToLeft(viewport);
    const box = viewport.getBoundingClientRect();
    const scrolled = points.scroll.scrollsItself
      ? Math.abs(viewport.scrollLeft)
      : isLeftward
        ? box.right - page.clientWidth
        : -box.left;
    const start = sum(() => true) + sidesOf(context.rawConfig.padding)[isLeftward ? 1 : 3];
    const least = start + (widths[at.column] as number) - scroller.clientWidth;
    const distance = Math.min(Math.max(scrolled, least), start - sum(({ pin }) => pin)) - scrolled;
    points.scroll.scroller.target.scrollBy({ left: isLeftward ? -distance : distance, behavior: 'instant' });
  };

  /** Returns whether the key was ours. The rest go on to the listbox. */
  const act = ({ key, shiftKey }: KeyboardEvent): boolean => {
    const column = table.columns[at.column];
    const step = ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0) * (isRightToLeft(dom.viewport) ? -1 : 1);
    at.isInHeader ||= !geometry.count;
    if (!column) return false;
    if (step && shiftKey && at.isInHeader) {
      if (table.canResize(column)) table.resize(column.key, (table.widths[at.column] as number) + step * RESIZE_STEP);
    } else if (step) {
      at.column = clamp(at.column + step, 0, table.columns.length - 1);
      if (!at.isInHeader) cursor.moveTo(Math.max(cursor.index, 0));
      revealColumn();
    } else if (key === 'ArrowUp' && (at.isInHeader || (cursor.index === 0 && !shiftKey))) {
      at.isInHeader = true;
    } else if (!at.isInHeader) {
      return false;
    } else if (key === 'Enter' || key === ' ') {
      if (column.sortable) table.cycleSort(column.key, shiftKey);
      else table.header.cellAt(at.column)?.querySelector<HTMLElement>('input,button')?.click();
    } else if (key === 'ArrowDown' && geometry.count) {
      at.isInHeader = false;
      cursor.moveTo(0);
    } else {
      at.isInHeader = !/^(Home|End|PageDown|.)$/.test(key);
      return false;
    }
    cursor.isShown = true;
    return true;
  };

  extend('input', {
    activeIn(row) {
      const cell = cellIn(row);
      mark(cursor.isShown ? cell : undefined);
      return cell;
    },
    onKeydown(event) {
      if (!event.defaultPrevented && !event.altKey && !isForControl(context, event))
        context.update(() => act(event) && event.preventDefault());
    },
    onClick(event) {
      const path = event.composedPath();
      const row = rowOfEvent(context, event);
      const column = [...(row?.element.children ?? [])].findIndex((cell) => path.includes(cell));
      if (column >= 0) Object.assign(at, { column, isInHeader: false });
    },
  });
  extend('rows', {
    isFocused: (index) => cursor.isShown && index === cursor.index && !at.isInHeader,
    release: ({ element }) => element.contains(marked ?? null) && mark(undefined),
  });
  context.destroyHandlers.push(() => mark(undefined));
}
