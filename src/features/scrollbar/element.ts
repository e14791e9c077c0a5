import type { ScrollbarOptions } from '../../builder/config.js';
import type { Capability } from '../../contract/host.js';
import { scrollbarFeature } from './feature.js';
import styles from './styles.css';

export default {
  styles,
  attach: (host) => ({
    reads: () => [],
    features: () => [scrollbarFeature(host.wishes.scrollbar as ScrollbarOptions)],
  }),
} satisfies Capability;
