import { checkScrollbar } from '../scrollbar/choice.js';
import { LIST_NAMES, warningGate } from '../../builder/unknown-options.js';
import { checkChoice } from '../../common/errors.js';
import type { Capability } from '../../contract/host.js';
import styles from '../../core/render/placeholder.css';

export default {
  // A page's own source may have rows that are not loaded.
  styles,
  attach: (host) => ({
    features() {
      const { element, wishes } = host;
      checkChoice('layout', wishes.layout, ['list', 'grid', 'masonry', 'table']);
      if (typeof wishes.scrollbar === 'object') checkScrollbar(wishes.scrollbar, element.config?.scroll);
      return [...(element.features ?? []), ...(element.config?.features ?? [])];
    },
    gate: warningGate(LIST_NAMES),
  }),
} satisfies Capability;
