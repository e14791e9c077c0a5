import { chooseScrollbar } from '../features/scrollbar/choice.js';
import type { VListLayout } from '../create-list.js';
import type { ElementConfig, HostElement } from './properties.js';

/** What the element's settings come to, where a field of its `config` property can overrule them. */
export interface Wishes<T> {
  layout: VListLayout;
  selectionMode: HostElement<T>['selection'];
  isInteractive: boolean;
  isGrouped: boolean;
  /** The options of `withPage`, if it is wanted. */
  page: ElementConfig<T>['page'];
  scrollbar: ReturnType<typeof chooseScrollbar>;
}

export function wishesOf<T>(element: HostElement<T>): Wishes<T> {
  const { config = {}, scrollbar } = element;
  const selectionMode =
    config.selection?.mode ?? (element.selection === 'none' && element.checkboxes ? 'multiple' : element.selection);
  const page = config.page ?? (element.scroller === 'self' ? undefined : {});
  const pageScrolls = element.scroller !== 'self' || config.scroll?.element;
  // Unset, the default applies, which also heeds `scroll.scrollbar` and `page` in the config.
  const ownScrollbar = pageScrolls ? 'native' : scrollbar === 'custom' ? undefined : scrollbar;
  return {
    layout: config.layout ?? element.layout,
    selectionMode,
    isInteractive:
      config.interactive ??
      (element.interactive || selectionMode !== 'none' || !!(element.filterFrom && element.popover)),
    isGrouped: !!(config.groups ?? element.groups ?? element.groupBy),
    page,
    scrollbar: chooseScrollbar({ scrollbar: config.scrollbar ?? ownScrollbar, scroll: config.scroll, page }),
  };
}
