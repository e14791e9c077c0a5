import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import { isForControl } from '../../core/input/event-target.js';

/** What an interactive list needs where several items can be chosen. */
export function useMultiple<T>(context: FeatureContext<T>): void {
  const { viewport } = context.dom;
  viewport.ariaMultiSelectable = 'true';
  const chooseAll = (): boolean => {
    const { selectionHandler } = context.points.input;
    if (!selectionHandler?.chooseAll || !context.geometry.count) return false;
    context.update(() => selectionHandler.chooseAll?.());
    return true;
  };
  context.extend('input', { commands: [{ key: 'a', run: chooseAll }] });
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
