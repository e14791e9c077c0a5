import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { decorateContent } from '../../builder/late-content.js';
import type { VListItem } from '../../core/data/model.js';
import { rowOfEvent, takeFocusFromControl } from '../../core/input/event-target.js';
import { setAttribute } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';

/** The `data-select` controls of a row, leaving out those of a list inside it. */
function checkboxesIn(row: HTMLElement): HTMLInputElement[] {
  return [...row.querySelectorAll<HTMLInputElement>('[data-select]')].filter(
    (box) => box.closest('[data-index][aria-selected]') === row,
  );
}

function setUpSelectControls<T>(context: FeatureContext<T>): void {
  const { points, cursor, extend, update } = context;
  const { selectionHandler } = points.input;
  // The listbox's own marker is no selection.
  if (!selectionHandler?.chooseNone) return;
  const show = ({ element, index }: DrawnRow): void => {
    if (!element.querySelector('[data-select]')) return;
    const isSelected = !!points.rows.isSelected?.(index);
    for (const box of checkboxesIn(element)) {
      if ('checked' in box) box.checked = isSelected;
      else setAttribute(box, 'aria-checked', isSelected);
    }
  };

  decorateContent(context, show);
  extend('input', {
    ignoresClick: (row) => checkboxesIn(row).length > 0,
    onClick(event) {
      const row = rowOfEvent(context, event);
      const path = event.composedPath();
      if (!row?.isLoaded || event.defaultPrevented || !checkboxesIn(row.element).some((box) => path.includes(box)))
        return;
      if (points.input.isOneTabStop) takeFocusFromControl(context, event);
      update(() => {
        const from = cursor.index;
        cursor.moveTo(row.index, { isShown: false, reveals: false });
        if (event.shiftKey && selectionHandler.isMultiple) selectionHandler.choose(row.index, 'extend', from);
        else if (!selectionHandler.isMultiple && points.rows.isSelected?.(row.index)) selectionHandler.chooseNone?.();
        else selectionHandler.choose(row.index, 'pick', from);
      });
    },
  });
}

/** Has each `data-select` control show and toggle the selection of its row. */
export function withSelectControls<T>(): VListFeature<T> {
  return builtIn({ name: 'the select controls', phase: 'last', setup: setUpSelectControls });
}

/**
 * Has `data-select` controls work with the selection of a user's own feature.
 *
 * @deprecated Every list has all else that this once added, and `withSelection` brings the controls.
 */
export function withExtras<T = VListItem>(): VListFeature<T> {
  return builtIn({ name: 'withExtras', phase: 'last', requires: [withSelectControls()], setup: () => undefined });
}
