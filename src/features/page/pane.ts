import type { FeatureContext } from '../../builder/context.js';
import { listError } from '../../common/errors.js';
import { boxesAround, windowOf } from '../../common/listen.js';
import { onAnyResize } from '../../core/render/watcher.js';
import { type FindPane, spanOf } from './outer-scroller.js';

/** No pane is this many times as long as the window. A box that is, and overflows a little, has merely grown with the list. */
const PANE_LIMIT = 3;

function reallyScrolls(box: HTMLElement, horizontal: boolean): boolean {
  const { body, documentElement: root } = box.ownerDocument;
  const [size, whole, most] = horizontal
    ? [box.clientWidth, box.scrollWidth, root.clientWidth]
    : [box.clientHeight, box.scrollHeight, windowOf(box).innerHeight];
  return (
    whole > size + 1 &&
    size < most * PANE_LIMIT &&
    /auto|scroll/.test(getComputedStyle(box)[horizontal ? 'overflowX' : 'overflowY']) &&
    // The body's overflow is the window's, unless the root has its own.
    (box !== body || getComputedStyle(root).overflow !== 'visible')
  );
}

/** Returns what finds the pane: `scroll.element`, or else the nearest ancestor that really scrolls, as it is then. */
export function usePane<T>(context: FeatureContext<T>): FindPane {
  const { dom, points, watcher, events } = context;
  const { root } = dom;
  const element = context.rawConfig.scroll?.element as HTMLElement | undefined;
  const given = element?.nodeType && element !== element.ownerDocument.documentElement ? element : undefined;
  context.extend('frame', {
    connect() {
      const { target } = points.scroll.scroller;
      const around = boxesAround(root);
      if (given && root.isConnected && !around.includes(given))
        events.report(listError('the element that is to scroll the list is not around it.'), 'config', 'scroller');
      // Content above the list that changes height sends no event. It resizes an ancestor, or is a child of the pane.
      const watched = new Set<Element>(around);
      const watch = (): void => {
        for (const child of (target as HTMLElement).children ?? []) if (child !== root) watched.add(child);
        for (const box of watched) watcher.observe(box, onAnyResize());
      };
      const arrivals = new MutationObserver(watch);
      if ('nodeType' in target) arrivals.observe(target, { childList: true });
      watch();
      return [() => arrivals.disconnect(), () => watched.forEach((box) => watcher.unobserve(box))];
    },
  });
  return (lead) => {
    const { horizontal } = points.scroll;
    const pane = given ?? boxesAround(dom.viewport).find((box) => reallyScrolls(box, horizontal));
    if (!pane) return undefined;
    const [start, , scale] = spanOf(pane, horizontal);
    const [contentStart, size, contentScale] = spanOf(dom.content, horizontal);
    const border = horizontal ? pane.clientLeft : pane.clientTop;
    const style = getComputedStyle(pane);
    return {
      element: pane,
      span: [(contentStart - start) / scale - border, size / scale, contentScale / scale],
      isReversed: style.flexDirection === 'column-reverse',
      padding: parseFloat(style.getPropertyValue(`padding-${lead}`)),
    };
  };
}
