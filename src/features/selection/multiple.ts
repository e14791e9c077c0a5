import type { FeatureContext } from '../../builder/context.js';
import { listen } from '../../common/listen.js';
import type { Chooser } from '../../core/engine/points.js';
import { isForControl } from '../../core/input/event-target.js';

/** What an interactive list needs where several items can be chosen. */
export function useMultiple<T>(context: FeatureContext<T>, chooser: Chooser): void {
  const { viewport } = context.dom;
  viewport.ariaMultiSelectable = 'true';
  chooser.onCommand = ({ key, code }) => {
    // A layout with no Latin letters keeps its shortcuts where they are on an English one.
    const isA = /^[ -~]$/.test(key) ? /a/i.test(key) : code === 'KeyA';
    if (isA) chooser.chooseAll?.();
    return isA && !!chooser.chooseAll;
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
