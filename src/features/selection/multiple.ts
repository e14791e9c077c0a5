import type { FeatureContext } from '../../builder/context.js';
import type { SelectionHandler } from '../../builder/extensions.js';
import { listen } from '../../common/listen.js';
import { isForControl } from '../../core/input/event-target.js';

/** What an interactive list needs where several items can be chosen. */
export function useMultiple<T>(context: FeatureContext<T>, selectionHandler: SelectionHandler): void {
  const { viewport } = context.dom;
  viewport.ariaMultiSelectable = 'true';
  selectionHandler.onCommand = ({ key, code }) => {
    // A layout with no Latin letters keeps its shortcuts where they are on an English one.
    const isA = /^[ -~]$/.test(key) ? /a/i.test(key) : code === 'KeyA';
    if (isA) selectionHandler.chooseAll?.();
    return isA && !!selectionHandler.chooseAll;
  };
  context.destroyHandlers.push(
    listen(viewport, 'mousedown', (event) => {
      // Shift and a click would otherwise select the text of all rows in the range.
      if (!event.shiftKey || isForControl(context, event)) return;
      event.preventDefault();
      viewport.focus({ preventScroll: true });
    }),
    () => viewport.removeAttribute('aria-multiselectable'),
  );
}
