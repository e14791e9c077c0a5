import type { FeatureContext } from '../../builder/context.js';
import { listen, windowOf } from '../../common/listen.js';
import type { Anchor } from '../../core/scroll/anchor.js';
import type { OuterScroller } from './outer-scroller.js';

/**
 * After Back, a router scrolls the page to the pixel where it was. Other rows lie there now, since those before them
 * are estimated anew, so such a scroll is taken to mean the snapshot's place.
 */
export function useGoingBack<T>(context: FeatureContext<T>, scroller: OuterScroller): void {
  const { dom, place, jumps, events, extend } = context;
  let restored: { anchor: Anchor; moves: number; scrolled: number } | undefined;
  const forget = (): void => void (restored = undefined);
  extend('snapshot', {
    part: { name: 'page', save: () => scroller.scrolled || undefined, restore() {} },
    finish({ parts }) {
      const scrolled = parts?.page;
      restored =
        typeof scrolled === 'number' ? { anchor: { ...place.anchor }, moves: place.moves, scrolled } : undefined;
    },
  });
  extend('frame', {
    onFrame() {
      if (!restored || restored.moves === place.moves) return;
      const { anchor, scrolled } = restored;
      forget();
      if (place.anchor.align !== undefined || !scroller.wasSentTo(scrolled)) return;
      events.defer(() => {
        jumps.to({ ...anchor });
        // The browser and the router may each have a turn.
        restored = { anchor, scrolled, moves: place.moves };
      });
    },
    // What the reader does is meant as it is, wherever it leads.
    connect: () =>
      (['keydown', 'pointerdown', 'wheel'] as const).map((type) =>
        listen(windowOf(dom.root), type, forget, { capture: true, passive: true }),
      ),
  });
}
