import type { ScrollbarOptions, ScrollConfig } from '../../builder/config.js';

/** The fields of a config that have a say in which scrollbar shows. */
export interface ScrollbarInputs {
  scrollbar?: (ScrollbarOptions & { enabled?: boolean }) | 'custom' | 'native' | 'none' | undefined;
  scroll?: ScrollConfig | undefined;
  page?: object | undefined;
}

/** The options of the custom scrollbar, which is the default unless the page scrolls, or else what shows in its place. */
export function chooseScrollbar({ scrollbar, scroll, page }: ScrollbarInputs): ScrollbarOptions | 'native' | 'none' {
  const fallback = page || scroll?.element ? 'native' : 'custom';
  const chosen = scrollbar ?? (typeof scroll?.scrollbar === 'string' ? scroll.scrollbar : fallback);
  if (typeof chosen === 'object') return chosen.enabled === false ? 'native' : chosen;
  return chosen === 'custom' ? {} : chosen;
}
