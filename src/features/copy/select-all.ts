// WebKit ends a selection of the whole page at the last text that is drawn, where it looks like one that was dragged there.
import { type Cleanup, listen } from '../../common/listen.js';
import { isSameList } from '../../common/memo.js';
import { isCommand } from '../../core/input/commands.js';
import type { Point } from './ends.js';

/** The ends of the selection that the keys for all last made. */
const wholeSelections = new WeakMap<Window, [Point, Point] | undefined>();

export function watchSelectAll(view: Window, read: () => [Point, Point] | undefined): Cleanup[] {
  const onKeydown = (event: KeyboardEvent): void => {
    // The browser selects after the event.
    if (!event.defaultPrevented && isCommand(event, { key: 'a' }))
      view.setTimeout(() => wholeSelections.set(view, read()));
  };
  return [listen(view, 'keydown', onKeydown), () => wholeSelections.delete(view)];
}

export function isWholePage(view: Window, points: [Point, Point]): boolean {
  return isSameList(wholeSelections.get(view)?.flat(), points.flat());
}
