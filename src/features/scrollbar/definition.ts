import type { ScrollbarOptions } from '../../builder/config.js';
import type { FeatureDefinition } from '../../contract/definition.js';
import type { HostElement } from '../../contract/host.js';
import { choice, type PropertiesOf } from '../../contract/settings.js';
import type { PageProperties } from '../page/definition.js';
import { chooseScrollbar, type ScrollbarInputs } from './choice.js';
import { withScrollbar } from './feature.js';
import styles from './styles.css';

const settings = {
  scrollbar: choice('custom', 'native', 'none'),
};

export type ScrollbarProperties = PropertiesOf<typeof settings, { scrollbar: ScrollbarInputs['scrollbar'] }> &
  PageProperties;

/** The options of the element's custom scrollbar, or else what shows in its place. */
export function scrollbarOf(element: HostElement<ScrollbarProperties>): ReturnType<typeof chooseScrollbar> {
  const { config, scroller, scrollbar } = element;
  const pageScrolls = scroller !== 'self' || config?.scroll?.element;
  // Left unset, the default applies, which also heeds `scroll.scrollbar` and `page` in the config.
  const own = scrollbar === 'custom' ? undefined : scrollbar;
  return chooseScrollbar({ ...config, scrollbar: config?.scrollbar ?? (pageScrolls ? 'native' : own) });
}

export default {
  name: 'scrollbar',
  phase: 'layout',
  settings,
  configFields: ['scrollbar'],
  isNeeded: ({ element }) => typeof scrollbarOf(element) === 'object',
  code: {
    styles,
    attach: ({ element }) => ({
      reads: () => [],
      features: () => [withScrollbar(scrollbarOf(element) as ScrollbarOptions)],
    }),
  },
} satisfies FeatureDefinition<ScrollbarProperties>;
