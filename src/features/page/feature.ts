import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { usePageScroller } from './page-scroller.js';
import { checkLength } from '../../common/checks.js';
import type { VListItem } from '../../core/data/model.js';
import type { Side } from './outer-scroller.js';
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

/** Has the page scroll the list, or the nearest ancestor that really scrolls. */
export function withPage<T = VListItem>(config: PageConfig = {}): VListFeature<T> {
  const { scrollPadding = {} } = config;
  return {
    name: 'withPage',
    priority: 5,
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
      usePageScroller(context, (side, given, whole) => paddingOf(side) ?? pixelsOf(given, whole), usePane(context));
    },
  };
}
