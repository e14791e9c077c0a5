import { checkScrollbar } from '../../builder/scrollbar-choice.js';
import { LIST_NAMES, warningGate } from '../../builder/warning-gate.js';
import { checkChoice } from '../../common/errors.js';
import type { Capability } from '../../element/capability.js';
import styles from '../../render/placeholder.css';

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
