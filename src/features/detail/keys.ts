import type { FeatureContext } from '../../builder/context.js';
import { setAttribute } from '../../core/render/dom.js';
import { innerCellOf } from '../../core/render/inner-cell.js';
import { isRightToLeft } from '../../core/scroll/scroller.js';
import { isToggleCell } from './column.js';
import type { OpenDetails } from './open-details.js';
import { togglesIn } from './toggles.js';

/** @param wantedBy Says whether a key opens or closes the detail of the cursor's item. `undefined` leaves it to others. */
function useKey<T>(
  { dom, model, cursor, extend, update }: FeatureContext<T>,
  open: OpenDetails<T>,
  wantedBy: (key: string) => boolean | undefined,
): void {
  extend('input', {
    onKeydown(event) {
      const isPlain = !event.altKey && !event.ctrlKey && !event.metaKey && !event.shiftKey;
      if (event.defaultPrevented || !isPlain || event.composedPath()[0] !== dom.viewport) return;
      const opens = model.source.isLoaded(cursor.index) ? wantedBy(event.key) : undefined;
      if (opens === undefined) return;
      event.preventDefault();
      update(() => {
        open.toggleAt(cursor.index, opens);
        cursor.moveTo(cursor.index);
      });
    },
  });
}

/** Enter works a toggle that is all that the cursor's cell has to work. Space does too in the column of toggles. */
export function useTableKeys<T>(context: FeatureContext<T>, open: OpenDetails<T>): void {
  const { points, renderer, cursor } = context;
  useKey(context, open, (key) => {
    const row = key === 'Enter' || key === ' ' ? renderer.getElement(cursor.index) : undefined;
    const cell = row && points.input.activeIn?.(row);
    if (!cell || (key === ' ' && !isToggleCell(cell))) return undefined;
    const toggles = togglesIn(row).filter((toggle) => cell.contains(toggle));
    const controls = [...cell.querySelectorAll<HTMLElement>('*')].filter(({ tabIndex }) => tabIndex >= 0);
    const isAlone = toggles.length > 0 && controls.every((control) => toggles.includes(control));
    return isAlone ? !open.has(cursor.index) : undefined;
  });
}

/**
 * A listbox may hold nothing but options, and an option cannot expand. So an interactive list with details is a tree grid
 * of one column, in which Right opens a row and Left closes it.
 */
export function useTreeGrid<T>(context: FeatureContext<T>, open: OpenDetails<T>): void {
  const { dom, model, points, renderer, extend } = context;
  const { viewport } = dom;
  useKey(context, open, (key) =>
    key === 'ArrowRight' || key === 'ArrowLeft' ? (key === 'ArrowRight') !== isRightToLeft(viewport) : undefined,
  );
  extend('rows', {
    role: 'treegrid',
    rowRole: 'row',
    decorate({ element, index, annex, isLoaded }) {
      setAttribute(innerCellOf(element), 'role', 'gridcell');
      setAttribute(element, 'aria-rowindex', index + 1);
      // In a tree, these two are about the row's children.
      if (points.view.hierarchy) return;
      setAttribute(element, 'aria-level', 1);
      setAttribute(element, 'aria-expanded', isLoaded ? !!annex : undefined);
    },
  });
  extend('frame', {
    onFrame: () => setAttribute(viewport, 'aria-rowcount', model.source.isOpenEnded ? -1 : model.source.total),
  });
  context.destroyHandlers.push(() => {
    viewport.removeAttribute('aria-rowcount');
    for (const { element } of renderer.rows.values()) {
      element.shadowRoot?.firstElementChild?.removeAttribute('role');
      for (const name of ['aria-rowindex', 'aria-level', 'aria-expanded']) element.removeAttribute(name);
    }
  });
}
