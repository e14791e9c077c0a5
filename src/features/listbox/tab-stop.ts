import type { FeatureContext } from '../../builder/context.js';
import { listen, windowOf } from '../../common/listen.js';
import { isTab, ownerOfEvent } from '../../core/input/event-target.js';
import { focusedIn } from '../../core/render/in-use.js';

/** Focuses the first thing in `part` that takes the focus. Trying tells, also for a custom element. */
function focusInside(part: HTMLElement | undefined, viewport: HTMLElement): boolean {
  return [...(part?.querySelectorAll<HTMLElement>('*') ?? [])].some((element) => {
    element.focus();
    return focusedIn(viewport) !== viewport;
  });
}

/**
 * Keeps the controls in rows from being Tab stops of their own. From the list, Tab reaches only the cursor's row in a
 * listbox, and none in a grid, where Enter or F2 goes into a cell. It reaches that row's annex in both. Escape comes out again.
 */
export function useOneTabStop<T>(context: FeatureContext<T>): (event: KeyboardEvent) => void {
  const { dom, points, renderer, cursor, extend } = context;
  const { viewport } = dom;
  /** In a tree grid the cursor may be on whole rows. */
  const isGrid = (): boolean =>
    points.rows.role === 'treegrid' ? !!points.input.activeIn : !/^(listbox|tree)$/.test(points.rows.role ?? '');

  /** Rows are inert just while the browser looks for the next stop, so that nothing in their content is rewritten. */
  const onAnyKeydown = (event: KeyboardEvent): void => {
    if (!isTab(event)) return;
    const path = event.composedPath();
    const { element: row, annex } =
      ownerOfEvent(context, event) ?? (path.includes(viewport) ? renderer.rows.get(cursor.index) : undefined) ?? {};
    const isOpen = (element: HTMLElement): boolean =>
      path.includes(element) ||
      element === annex?.element ||
      (element === row ? !isGrid() : row?.getAttribute('aria-describedby') === element.id);
    const closed = renderer.slots.map(({ element }) => element).filter((element) => !element.inert && !isOpen(element));
    for (const element of closed) element.inert = true;
    setTimeout(() => closed.forEach((element) => (element.inert = false)));
  };
  extend('frame', { connect: () => listen(windowOf(viewport), 'keydown', onAnyKeydown, { capture: true }) });

  return (event) => {
    const { key } = event;
    if (event.defaultPrevented || event.isComposing) return;
    const row = ownerOfEvent(context, event);
    const hasPopup = (): boolean =>
      [row, row?.annex].some((slot) => slot?.element.querySelector(':popover-open,dialog[open]'));
    if (row && (key === 'F2' || (key === 'Escape' && !hasPopup()))) {
      viewport.focus({ preventScroll: true });
      cursor.moveTo(row.index);
      event.preventDefault();
    } else if (event.composedPath()[0] === viewport && (key === 'F2' || (key === 'Enter' && isGrid()))) {
      if (cursor.index >= 0) cursor.moveTo(cursor.index);
      const cursorRow = renderer.getElement(cursor.index);
      if (focusInside(points.input.activeIn?.(cursorRow) ?? cursorRow, viewport)) event.preventDefault();
    }
  };
}
