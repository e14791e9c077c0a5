import { checkLength, type VListItem } from '../engine/config.js';
import type { VListFeature } from '../engine/feature.js';
import { usePageScroller } from '../engine/page-scroller.js';
import type { Side } from '../scroll/window-scroller.js';

export interface PageConfig {
  /** Pixels of the window that something covers, such as a fixed bar. The default is the page's CSS `scroll-padding`. */
  scrollPadding?: Partial<Record<Side, number | (() => number)>> | undefined;
}

/** Has the page scroll the list. */
export function withPage<T = VListItem>({ scrollPadding = {} }: PageConfig = {}): VListFeature<T> {
  return {
    name: 'withPage',
    priority: 5,
    conflicts: ['withScrollbar'],
    check() {
      for (const [side, inset] of Object.entries(scrollPadding)) {
        if (typeof inset !== 'function') checkLength(`withPage scrollPadding.${side}`, inset);
      }
    },
    setup({ engine }) {
      usePageScroller(engine, (side) => {
        const inset = scrollPadding[side];
        try {
          return typeof inset === 'function' ? inset() || 0 : inset;
        } catch (error) {
          engine.events.report(error, 'page.scrollPadding', `scrollPadding ${side}`);
          return undefined;
        }
      });
    },
  };
}
