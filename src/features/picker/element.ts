import { builtIn } from '../../builder/built-in.js';
import type { FeatureCode } from '../../contract/host.js';
import { useCombobox } from './combobox.js';
import type { PickerProperties } from './definition.js';
import styles from './styles.css';

export default {
  styles,
  attach: (host) => ({
    reads: () => [host.options.isInteractive, host.options.selectionMode, host.services.searchFields?.()[0]],
    features() {
      const field = host.services.searchFields?.()[0];
      if (!field || !host.options.isInteractive) return [];
      return [
        builtIn({ name: 'picker', phase: 'controls', setup: (context) => useCombobox(context, host.element, field) }),
      ];
    },
  }),
} satisfies FeatureCode<PickerProperties>;
