import { ancestorsOf, listen, windowOf } from '../common/listen.js';
import { onAnyResize } from '../render/watcher.js';
import { type Side, WindowScroller } from '../scroll/window-scroller.js';
import type { Engine } from './engine.js';

/** @param padding The scroll padding of a side, or `undefined` to take the page's. */
export function usePageScroller<T>(
  engine: Engine<T>,
  padding: (side: Side) => number | undefined = () => undefined,
): void {
  const { parts, watcher, dom } = engine;
  parts.scroller = new WindowScroller(parts.scrollParts, parts.horizontal, padding);
  if (!parts.scrollsItself) return;
  parts.scrollsItself = false;
  parts.connectors.push(
    () => listen(windowOf(dom.root), 'resize', () => engine.update()),
    () => {
      // Content above the list that changes height sends no event, but it resizes an ancestor.
      const ancestors = ancestorsOf(dom.root).filter((node): node is Element => node.nodeType === Node.ELEMENT_NODE);
      for (const ancestor of ancestors) watcher.observe(ancestor, onAnyResize());
      return () => ancestors.forEach((ancestor) => watcher.unobserve(ancestor));
    },
  );
}
