import { listError } from '../../common/errors.js';
import { listen } from '../../common/listen.js';
import { checkLength, type ScrollbarOptions, type VListItem } from '../../engine/config.js';
import type { VListFeature } from '../../engine/feature.js';
import { Overlay } from './overlay.js';

/** @deprecated Use `ScrollbarOptions`, and leave the feature out in place of `enabled: false`. */
export interface ScrollbarConfig extends ScrollbarOptions {
  enabled?: boolean;
}

const DEFAULTS: Required<ScrollbarOptions> = {
  autoHide: true,
  autoHideDelay: 1000,
  minThumbSize: 30,
  showOnHover: true,
  hoverZoneWidth: 16,
  showOnViewportEnter: true,
};

/** Draws a scrollbar in place of the native one. Scrolling itself stays native. */
export function withScrollbar<T = VListItem>(given: ScrollbarConfig = {}): VListFeature<T> {
  return {
    name: 'withScrollbar',
    conflicts: ['withPage'],
    check({ scroll }) {
      if (scroll?.element)
        throw listError('withScrollbar cannot be combined with withPage or scroll.element. Remove one of them.');
      for (const field of ['autoHideDelay', 'minThumbSize', 'hoverZoneWidth'] as const)
        checkLength(`withScrollbar ${field}`, given[field]);
    },
    setup({ engine, rawConfig: { scroll }, dom: { viewport, content }, destroyHandlers }) {
      if (given.enabled === false) return;
      const { parts } = engine;
      const overlay = engine.retain('scrollbar', () => new Overlay(engine));
      const entries = [typeof scroll?.scrollbar === 'object' ? scroll.scrollbar : {}, given].flatMap(Object.entries);
      const options = {
        ...DEFAULTS,
        ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
      } as typeof DEFAULTS;
      overlay.options = options;
      parts.hidesScrollbar = true;
      if (!overlay.element.parentNode) content.append(overlay.element);
      parts.chrome.push(overlay.element);
      parts.frameHandlers.push(overlay.update);
      destroyHandlers.push(
        listen(viewport, 'scroll', overlay.reveal, { passive: true }),
        listen(viewport, 'pointerenter', () => options.showOnViewportEnter && overlay.reveal()),
        listen(viewport, 'pointermove', (event) => overlay.hover(event), { passive: true }),
        listen(viewport, 'pointerleave', () => overlay.hover()),
        () => overlay.stop(),
      );
    },
  };
}
