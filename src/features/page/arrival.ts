import type { FeatureContext } from '../../builder/context.js';
import { ancestorsOf, windowOf } from '../../common/listen.js';
import { END, START } from '../../core/scroll/anchor.js';

/** Whether the view is where a jump to `target` leaves it: with that at its start, or at its end if the page is too short. */
function restsOn(target: Element, scroller: HTMLElement | Window): boolean {
  const { documentElement, scrollingElement } = target.ownerDocument;
  const pane = 'nodeType' in scroller ? scroller : undefined;
  const { scrollTop, scrollHeight, clientHeight } = pane ?? scrollingElement ?? documentElement;
  const padding = parseFloat(getComputedStyle(pane ?? documentElement).scrollPaddingTop) || 0;
  const margin = parseFloat(getComputedStyle(target).scrollMarginTop) || 0;
  const viewTop = pane ? pane.getBoundingClientRect().top + pane.clientTop : 0;
  const distance = target.getBoundingClientRect().top - viewTop - padding - margin;
  const isAtEnd = scrollTop + clientHeight > scrollHeight - 2;
  return Math.abs(distance) < 2 || (isAtEnd && distance > 0 && distance < clientHeight);
}

/** Keeps a reader who is at something after the list, or at the URL's target, there when the list's items arrive. */
export function useArrival<T>(context: FeatureContext<T>): void {
  const { dom, points, frame, place, geometry, jumps, events, extend } = context;
  const state = context.retain('vlist:page arrival', () => ({ isEmpty: true, watchesTarget: true }));

  /** The URL's target, if the page is at it and it lies beside the list. */
  const targetInView = (): Element | undefined => {
    const target = windowOf(dom.root).document.querySelector(':target');
    const { scroller, horizontal } = points.scroll;
    if (!target || horizontal || ancestorsOf(dom.root).includes(target) || context.rawConfig.rowHost?.contains(target))
      return undefined;
    return restsOn(target, scroller.target) ? target : undefined;
  };

  extend('view', {
    // The page is still laid out as it was before the change.
    onChange() {
      const wasEmpty = state.isEmpty;
      state.isEmpty = !geometry.count;
      if (state.isEmpty || !frame.isVisible) return;
      const isUnmoved = place.anchor.align === undefined;
      const beyond = wasEmpty && place.anchor.index === START ? frame.view.position - dom.content.offsetHeight : -1;
      const target = state.watchesTarget && isUnmoved ? targetInView() : undefined;
      state.watchesTarget = !!target;
      // A view that begins just where an empty list lies is at its start, and not after it.
      if (beyond >= 1 && !points.scroll.horizontal) jumps.to({ index: END, offset: frame.view.size + beyond });
      if (target) events.defer(() => target.scrollIntoView({ behavior: 'instant' }));
    },
  });
}
