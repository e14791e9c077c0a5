import { builtIn } from '../../builder/built-in.js';
import type { ScrollbarOptions, ScrollConfig } from '../../builder/config.js';
import type { FeatureContext } from '../../builder/context.js';
import type { VListFeature } from '../../builder/feature.js';
import { checkLength } from '../../common/checks.js';
import { listError } from '../../common/errors.js';
import { listen } from '../../common/listen.js';
import type { VListItem } from '../../core/data/model.js';
import { chooseScrollbar, type ScrollbarInputs } from './choice.js';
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

function checkScrollbar(options: ScrollbarOptions, scroll: ScrollConfig | undefined): void {
  if (scroll?.element)
    throw listError('withScrollbar cannot be combined with withPage or scroll.element. Remove one of them.');
  for (const field of ['autoHideDelay', 'minThumbSize', 'hoverZoneWidth'] as const)
    checkLength(`withScrollbar ${field}`, options[field]);
}

/** Draws a scrollbar in place of the native one. Scrolling itself stays native. */
export function withScrollbar<T = VListItem>(given: ScrollbarConfig = {}): VListFeature<T> {
  return builtIn({
    name: 'withScrollbar',
    phase: 'any',
    conflicts: ['withPage'],
    check: ({ scroll }) => checkScrollbar(given, scroll),
    options: [given, `${Object.keys(DEFAULTS).join(' ')} enabled`],
    setup(context: FeatureContext<T>) {
      const { scroll } = context.rawConfig;
      const { viewport, content } = context.dom;
      const overlay = context.retain('vlist:scrollbar', () => new Overlay(context));
      if (given.enabled === false) return overlay.element.remove();
      const entries = [typeof scroll?.scrollbar === 'object' ? scroll.scrollbar : {}, given].flatMap(Object.entries);
      const options = {
        ...DEFAULTS,
        ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)),
      } as typeof DEFAULTS;
      overlay.options = options;
      context.extend('scroll', { hidesScrollbar: true });
      if (!overlay.element.parentNode) content.append(overlay.element);
      context.extend('frame', { onFrame: overlay.update });
      context.destroyHandlers.push(
        listen(viewport, 'scroll', overlay.onScroll, { passive: true }),
        listen(viewport, 'pointerenter', () => options.showOnViewportEnter && overlay.reveal()),
        listen(viewport, 'pointermove', (event) => overlay.hover(event), { passive: true }),
        listen(viewport, 'pointerleave', () => overlay.hover()),
        () => {
          overlay.stop();
          if (!context.uses('withScrollbar')) overlay.element.remove();
        },
      );
    },
  });
}

export function fromConfig<T>(config: ScrollbarInputs): VListFeature<T> | undefined {
  const scrollbar = chooseScrollbar(config);
  return typeof scrollbar === 'object' ? withScrollbar(scrollbar) : undefined;
}
