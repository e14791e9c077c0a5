import type { Capability } from '../../contract/host.js';
import { withKeyExtras } from './key-extras.js';
import { withListbox } from './feature.js';
import cursorStyles from './styles.css';
import tintStyles from '../../core/render/tints.css';

export default {
  styles: tintStyles + cursorStyles,
  // A selection, or a page's own feature, needs its styles also in a list that is not interactive.
  attach: (host) => ({
    reads: () => [host.wishes.isInteractive],
    features: () => (host.wishes.isInteractive ? [withListbox(), withKeyExtras()] : []),
  }),
} satisfies Capability;
