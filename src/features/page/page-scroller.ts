import { ancestorsOf, listen, windowOf } from '../../common/listen.js';
import { onAnyResize } from '../../core/render/watcher.js';
import { type FindPane, OuterScroller, type PaddingOf } from './outer-scroller.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';

export function usePageScroller<T>(
  { dom, points, watcher, extend, update }: FeatureContext<T>,
  padding: PaddingOf = (_, given, whole) => (parseFloat(given) || 0) * (given.endsWith('%') ? whole / 100 : 1),
  findPane?: FindPane,
): void {
  extend('scroll', { scroller: new OuterScroller(dom, () => points.scroll, padding, findPane), scrollsItself: false });
  extend('frame', {
    connect() {
      // Content above the list that changes height sends no event, but it resizes an ancestor.
      const ancestors = ancestorsOf(dom.root).filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
      for (const ancestor of ancestors) watcher.observe(ancestor, onAnyResize());
      return [
        listen(windowOf(dom.root), 'resize', () => update()),
        () => ancestors.forEach((ancestor) => watcher.unobserve(ancestor)),
      ];
    },
  });
}

/** What `scroll.element` in a config stands for. */
export function withScrollElement<T>(): VListFeature<T> {
  return { name: 'scroll.element', priority: -Infinity, setup: usePageScroller };
}
