import { makeDraggable } from '../../core/input/drag.js';
import { createDiv, setAttribute, setStyle } from '../../core/render/dom.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import type { Track } from './column-layout.js';
import { boundsOf } from './columns.js';
import type { TableState } from './table-state.js';

/** Pixels by which an arrow key resizes a column. */
export const RESIZE_STEP = 16;

/** 1 for ArrowRight and -1 for ArrowLeft, or the reverse where the columns run leftward; 0 for any other key. */
export function stepOfKey({ key }: KeyboardEvent, element: Element): number {
  const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
  return step && (isRightToLeft(element) ? -step : step);
}

export function createResizeHandle<T>(table: TableState<T>, key: string): HTMLElement {
  const handle = createDiv(`${table.prefix}-table-resizer`);
  const width = (): number => table.layout.trackOf(key)?.width ?? 0;
  /** A column that is pinned at the end grows toward the start. */
  const growth = (): number => (table.layout.trackOf(key)?.pin === 'end' ? -1 : 1);
  setStyle(handle, {
    position: 'absolute',
    insetBlock: 0,
    width: 'var(--vlist-resizer-width,8px)',
    cursor: 'col-resize',
  });
  makeDraggable(handle, (down) => {
    const start = width();
    const scale = (handle.parentElement as HTMLElement).getBoundingClientRect().width / start || 1;
    const sign = (isRightToLeft(handle) ? -1 : 1) * growth();
    return ({ clientX }) => table.resize(key, start + Math.round(((clientX - down.clientX) * sign) / scale));
  });
  handle.ondblclick = (): void => table.fitter.fitToContent(key);
  if (table.isGrid) return handle;
  Object.assign(handle, { role: 'separator', ariaOrientation: 'vertical', tabIndex: 0 });
  handle.onkeydown = (event): void => {
    const step = event.altKey ? 0 : stepOfKey(event, handle);
    if (step) table.resize(key, width() + step * growth() * RESIZE_STEP);
    else if (event.key === 'Enter') table.fitter.fitToContent(key);
    else return;
    event.preventDefault();
  };
  return handle;
}

export function describeResizeHandle<T>(
  handle: HTMLElement,
  table: TableState<T>,
  { column, width, pin }: Track<T>,
): void {
  setStyle(handle, { insetInline: pin === 'end' ? '0 auto' : 'auto 0' });
  handle.classList.toggle(`${table.prefix}-table-resizer--start`, pin === 'end');
  if (table.isGrid) return;
  const [least, most] = boundsOf(column);
  setAttribute(handle, 'aria-label', `${table.config.words?.resize ?? 'Resize'} ${column.label ?? column.key}`);
  setAttribute(handle, 'aria-valuenow', Math.round(width));
  setAttribute(handle, 'aria-valuemin', least);
  setAttribute(handle, 'aria-valuemax', Number.isFinite(most) ? most : Math.max(Math.round(width), 2000));
}
