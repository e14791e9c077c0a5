import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import { clamp } from '../../common/numbers.js';
import { isForControl, rowOfEvent } from '../../core/input/event-target.js';
import { focusedIn } from '../../core/render/in-use.js';
import type { Track } from './column-layout.js';
import type { HeaderInput } from './header-input.js';
import { RESIZE_STEP, stepOfKey } from './resize-handle.js';
import type { Table } from './table.js';

/** Where the cursor is across the table. The list's own cursor has its row. */
interface CellPosition {
  key: string | undefined;
  /** Where that column last was, for when it goes. */
  columnIndex: number;
  part: 'header' | 'body' | 'footer';
}

/**
 * Adds columns, the header and the footer to the listbox's cursor, after the WAI-ARIA grid pattern.
 *
 * @param onShow Hears in each frame which cell shows the cursor, if one does.
 */
export function useCellCursor<T>(
  context: FeatureContext<T>,
  table: Table<T>,
  headerInput: HeaderInput<T>,
  onShow: (cell: HTMLElement | undefined) => void,
): void {
  const { dom, geometry, cursor, extend, update } = context;
  const { viewport } = dom;
  const at = context.retain<CellPosition>('vlist:cell cursor', () => ({
    key: undefined,
    columnIndex: 0,
    part: 'body',
  }));
  const focusClass = `${table.prefix}-table-cell--focused`;

  const moveTo = (track: Track<T> | undefined): Track<T> | undefined => {
    if (track) Object.assign(at, { key: track.column.key, columnIndex: track.index });
    return track;
  };
  const trackAt = (index: number): Track<T> | undefined =>
    table.layout.tracks[clamp(index, 0, table.layout.tracks.length - 1)];
  /** Until the reader picks a column, the cursor is in whichever comes first. */
  const current = (): Track<T> | undefined =>
    at.key === undefined ? trackAt(0) : moveTo(table.layout.trackOf(at.key) ?? trackAt(at.columnIndex));

  let marked: HTMLElement | undefined;
  const mark = (cell: HTMLElement | undefined): void => {
    if (cell !== marked) marked?.classList.remove(focusClass);
    marked = cell;
    cell?.classList.toggle(focusClass, true);
  };
  const cellIn = (row: HTMLElement | undefined): HTMLElement | undefined => {
    if (at.part === 'footer' && !table.footer.isShown) at.part = 'body';
    const cellRow = at.part === 'body' ? table.body.cellRowOf(row) : table[at.part].cellRow;
    return cellRow?.cells.get(current()?.column.key as string)?.element ?? row;
  };

  const actInHeader = (event: KeyboardEvent, { column, width }: Track<T>): boolean => {
    const { key, shiftKey } = event;
    const step = stepOfKey(event, viewport);
    if (step && shiftKey) {
      if (table.canResize(column)) table.resize(column.key, width + step * RESIZE_STEP);
    } else if (key === 'Enter' || key === ' ') {
      const control = !column.sortable && table.header.cellOf(column.key)?.querySelector<HTMLElement>('input,button');
      if (control) control.click();
      else table.activate(column.key, event);
    } else {
      return false;
    }
    return true;
  };

  /** Returns whether the key was ours. The rest go on to the listbox. */
  const act = (event: KeyboardEvent): boolean => {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const track = current();
    const step = stepOfKey(event, viewport);
    const { count } = geometry;
    if (!count && at.part === 'body') at.part = 'header';
    if (!track) return false;
    if (at.part === 'header') moveTo(track);
    if (event.altKey) return at.part === 'header' && headerInput.moveByKey(track.column.key, event);
    if (at.part === 'header' && actInHeader(event, track)) return true;
    if (step) {
      moveTo(trackAt(track.index + step * (ctrlKey || metaKey ? Infinity : 1)));
      update(() => {
        if (at.part === 'body') cursor.moveTo(Math.max(cursor.index, 0));
        table.reveal(at.key);
      });
    } else if (at.part === 'body') {
      if (key === 'ArrowUp' && cursor.index === 0 && !shiftKey) at.part = 'header';
      else if (key === 'ArrowDown' && cursor.index === count - 1 && !shiftKey && table.footer.isShown)
        at.part = 'footer';
      else return false;
    } else if (key === (at.part === 'header' ? 'ArrowDown' : 'ArrowUp')) {
      const index = at.part === 'header' ? 0 : count - 1;
      at.part = count ? 'body' : at.part === 'header' && table.footer.isShown ? 'footer' : 'header';
      if (count) cursor.moveTo(index);
    } else if (!/^(ArrowUp|ArrowDown|Enter| )$/.test(key)) {
      if (/^(Home|End|PageDown|.)$/.test(key) || (key === 'PageUp' && at.part === 'footer')) at.part = 'body';
      return false;
    }
    return true;
  };

  const enterCellOf = (event: Event): void => {
    if (rowOfEvent(context, event) && moveTo(table.layout.trackOf(table.cellOfEvent(event)?.dataset.key)))
      at.part = 'body';
  };

  /** A reader who comes back by Tab finds the cursor in the columns that they have scrolled to. */
  const onFocus = ({ relatedTarget }: FocusEvent): void => {
    const { layout } = table;
    const track = current();
    if (!track || table.cellAround(relatedTarget as Node | null) || !viewport.matches(':focus-visible')) return;
    const { start, size } = table.sideways.read();
    const isInView = (each: Track<T>): boolean => Math.abs(layout.distanceTo(each, start, size)) < each.width / 2;
    if (!isInView(track)) update(() => moveTo(layout.tracks.find(isInView)));
  };

  const keep = (): (string | undefined)[] => (focusedIn(viewport) === viewport ? [current()?.column.key] : []);
  table.drawn.keepers.add(keep);
  extend('input', {
    activeIn(row) {
      const cell = cellIn(row);
      mark(cursor.isShown ? cell : undefined);
      onShow(marked);
      return cell;
    },
    onKeydown(event) {
      if (event.defaultPrevented || isForControl(context, event) || !act(event)) return;
      event.preventDefault();
      update(() => (cursor.isShown = true));
    },
    onClick: enterCellOf,
  });
  extend('rows', {
    isFocused: (index) => cursor.isShown && index === cursor.index && at.part === 'body',
    release: ({ element }) => element.contains(marked ?? null) && mark(undefined),
  });
  context.destroyHandlers.push(listen(viewport, 'focus', onFocus), listen(dom.root, 'focusin', enterCellOf), () => {
    table.drawn.keepers.delete(keep);
    mark(undefined);
  });
}
