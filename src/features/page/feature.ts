import { builtIn } from '../../builder/built-in.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { checkLength } from '../../common/checks.js';
import { ancestorsOf, listen, windowOf } from '../../common/listen.js';
import type { VListItem } from '../../core/data/model.js';
import { onAnyResize } from '../../core/render/watcher.js';
import { useArrival } from './arrival.js';
import { useGoingBack } from './going-back.js';
import { OuterScroller, type PaddingOf, type Side } from './outer-scroller.js';
import { usePane } from './pane.js';

export interface PageConfig {
  /** Pixels of the window that something covers, such as a fixed bar. The default is the page's CSS `scroll-padding`. */
  scrollPadding?: Partial<Record<Side, number | (() => number)>> | undefined;
}

/** A computed length may still hold percentages inside `calc()` or `max()`, which a matrix can work out. */
function pixelsOf(length: string, whole: number): number {
  if (length === 'auto') return 0;
  const absolute = length.replace(/([\d.]+)%/g, (_, share: string) => `${(Number(share) * whole) / 100}px`);
  return new DOMMatrix(`translate(${absolute || 0})`).e;
}

function usePageScroller<T>(context: FeatureContext<T>, padding: PaddingOf): void {
  const { dom, points, watcher, extend, update } = context;
  const findPane = usePane(context);
  useArrival(context);
  const scroller = new OuterScroller(dom, () => points.scroll, padding, findPane);
  useGoingBack(context, scroller);
  extend('scroll', { scroller, scrollsItself: false });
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

/** Has the page scroll the list, or the nearest ancestor that really scrolls. */
export function withPage<T = VListItem>(config: PageConfig = {}): VListFeature<T> {
  const { scrollPadding = {} } = config;
  return builtIn({
    name: 'withPage',
    phase: 'scroller',
    conflicts: ['withScrollbar'],
    options: [config, 'scrollPadding', { scrollPadding: 'top bottom left right' }],
    check() {
      for (const [side, inset] of Object.entries(scrollPadding)) {
        if (typeof inset !== 'function') checkLength(`withPage scrollPadding.${side}`, inset);
      }
    },
    setup(context: FeatureContext<T>) {
      const paddingOf = (side: Side): number | undefined => {
        const inset = scrollPadding[side];
        try {
          return typeof inset === 'function' ? inset() || 0 : inset;
        } catch (error) {
          context.events.report(error, 'page.scrollPadding', `scrollPadding ${side}`);
          return undefined;
        }
      };
      usePageScroller(context, (side, given, whole) => paddingOf(side) ?? pixelsOf(given, whole));
    },
  });
}

export function fromConfig<T>({ page }: { page?: PageConfig | undefined }): VListFeature<T> | undefined {
  return page && withPage(page);
}
