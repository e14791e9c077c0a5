import { measureElement } from './dom.js';
import type { Slot } from './extension.js';
import type { SizeWatcher } from './watcher.js';

/** Computed styles and the observer round differently, by up to this many pixels. */
const ROUNDING = 0.05;

/** Measures a slot now, and keeps its `measured` size up to date until its element is unobserved. */
export function measureSlot(
  slot: Pick<Slot, 'element' | 'measured'>,
  watcher: SizeWatcher,
  horizontal: boolean,
): number {
  watcher.observe(slot.element, ({ borderBoxSize: [box] }) => {
    // A row without a box is hidden with the whole list, or by its own style.
    if (!box || (!box.inlineSize && !box.blockSize && !slot.element.parentElement?.checkVisibility?.())) return false;
    const size = horizontal ? box.inlineSize : box.blockSize;
    if (Math.abs(size - (slot.measured ?? 0)) <= ROUNDING) return false;
    slot.measured = size;
    return true;
  });
  return (slot.measured = measureElement(slot.element, horizontal));
}
