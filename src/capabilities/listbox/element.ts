import type { Capability } from '../../element/capability.js';
import { withKeyExtras } from '../../keyboard/key-extras.js';
import { withListbox } from '../../keyboard/listbox.js';
import cursorStyles from '../../keyboard/styles.css';
import tintStyles from '../../render/tints.css';

export default {
  styles: tintStyles + cursorStyles,
  // A selection, or a page's own feature, needs its styles also in a list that is not interactive.
  attach: (host) => ({
    reads: () => [host.wishes.isInteractive],
    features: () => (host.wishes.isInteractive ? [withListbox(), withKeyExtras()] : []),
  }),
} satisfies Capability;
