import { withAnyWheel } from '../any-wheel/feature.js';
import type { VListFeature } from '../../builder/feature.js';
import { withFollowEvents } from '../follow/feature.js';
import { withLongRuns } from '../../core/engine/edit-bursts.js';
import { withRowExtras } from '../../core/input/context-menu.js';
import { withSelectControls } from '../selection/controls.js';
import type { VListItem } from '../../core/data/model.js';
import { withKeyExtras } from '../listbox/key-extras.js';

/**
 * Gives a list from `vlist` what the element and `createList` always have: one Tab stop, type-ahead by what rows show,
 * `setCursor`, `data-select`, `item:contextmenu`, `follow:change`, `scroll.wheel: 'any'`, long lines that stay scrolled sideways,
 * and long runs of edits with no layout for each.
 */
export function withExtras<T = VListItem>(): VListFeature<T> {
  return {
    name: 'withExtras',
    priority: Infinity,
    setup(context) {
      const { interactive = true, follow, reverse, scroll } = context.rawConfig;
      const parts = [withRowExtras<T>(), withLongRuns<T>(), withSelectControls<T>()];
      if (interactive) parts.push(withKeyExtras());
      if (follow || reverse) parts.push(withFollowEvents());
      if (scroll?.wheel === 'any') parts.push(withAnyWheel());
      // The element has each as a feature of its own.
      for (const part of parts) if (!context.uses(part.name)) part.setup(context);
    },
  };
}
