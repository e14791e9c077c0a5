import type { FeatureContext } from '../../builder/context.js';
import { decorateContent } from '../../builder/late-content.js';
import { ownerOfEvent, takeFocusFromControl } from '../../core/input/event-target.js';
import { togglesIn as togglesOfKind } from '../../core/input/toggles.js';
import { setAttribute } from '../../core/render/dom.js';
import type { DrawnRow } from '../../core/render/extension.js';
import { focusedIn } from '../../core/render/in-use.js';
import type { OpenDetails } from './open-details.js';

export const togglesIn = (part: HTMLElement): HTMLElement[] => togglesOfKind(part, 'detail');

const togglesOf = ({ element, annex }: DrawnRow): HTMLElement[] => [
  ...togglesIn(element),
  ...(annex ? togglesIn(annex.element) : []),
];

/** Has each `data-toggle="detail"` control show and change whether its item's detail is open. */
export function useToggles<T>(context: FeatureContext<T>, open: OpenDetails<T>): void {
  const { dom, points, cursor, extend, update } = context;
  decorateContent(context, (row) => {
    for (const toggle of togglesOf(row)) {
      setAttribute(toggle, 'aria-expanded', !!row.annex);
      setAttribute(toggle, 'aria-controls', row.annex?.element.id);
    }
  });

  /** The focus would be lost with a detail that closes around it. */
  const moveFocusOut = ({ element, annex }: DrawnRow): void => {
    if (!annex?.element.contains(focusedIn(annex.element))) return;
    const toggle = points.input.isOneTabStop ? undefined : togglesIn(element)[0];
    (toggle ?? dom.viewport).focus({ preventScroll: true });
  };
  extend('frame', {
    beforeDraw() {
      for (const row of context.renderer.rows.values()) if (row.annex && !open.has(row.index)) moveFocusOut(row);
      return false;
    },
  });

  extend('input', {
    onClick(event) {
      const row = ownerOfEvent(context, event);
      const path = event.composedPath();
      if (!row?.isLoaded || event.defaultPrevented || !togglesOf(row).some((toggle) => path.includes(toggle))) return;
      // A toggle neither submits a form around the list nor selects its row.
      event.preventDefault();
      if (points.input.isOneTabStop) takeFocusFromControl(context, event);
      update(() => {
        if (points.input.isOneTabStop) cursor.moveTo(row.index, { isShown: cursor.isShown, reveals: false });
        open.toggleAt(row.index);
      });
    },
  });
}
